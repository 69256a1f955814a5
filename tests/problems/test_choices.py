"""Multiple choice: the author's options, and values that come from slips."""

from collections import Counter
from itertools import pairwise

import pytest
import sympy

import exgen
from exgen import ExgenError
from exgen.answers.cell import AnswerCell
from exgen.documents.content.question import blank_question
from exgen.grading.marking import mark_problem
from exgen.problems.assignment import Assignment
from exgen.problems.draw import draw_variant
from exgen.problems.keys import problem_key
from exgen.problems.neighbours import neighbour_rate, right_text
from tests.helpers import (
    PROPPED,
    edited,
    items_at,
    key_at,
    problem_of,
    question_at,
    read_rows,
    right_option,
    write_course,
)

ROD = """
title = "Rod"
text = "{{ P }} on {{ A }}."
[given]
P = { from = 10, to = 80, step = 1, unit = "kN" }
A = { value = 200, unit = "mm^2" }
[[ask]]
name = "sigma"
value = "P / A"
unit = "MPa"
[[ask]]
name = "state"
options = [
  { text = "It yields", right = "sigma > 235000" },
  { text = "It stays elastic", right = "sigma <= 235000" },
  { text = "It melts" },
]
"""
CHOICES = edited(PROPPED, ('unit = "kN*m"', 'unit = "kN*m"\nchoices = 5'))
BOTH = CHOICES + "choices = 4\n"
IN_LETTERS = edited(
    PROPPED,
    ("L = { from = 3, to = 9, step = 0.5,", "L = { symbol = true,"),
    ("w = { from = 5, to = 60, step = 1,", "w = { symbol = true,"),
    ('unit = "kN*m"', "choices = 5"),
    ('unit = "kN"\n', ""),
)
CHI_SQUARED = {2: 13.8, 4: 18.5}  # by degrees of freedom: exceeded once in a thousand


def drawn(source, count):
    problem = problem_of(source)
    variants = [draw_variant(problem, ("seed", str(number))) for number in range(count)]
    return [(each, problem_key(each, "Q1", Assignment("", ()))) for each in variants]


def assert_uniform(numbers, options):
    counts, expected = Counter(numbers), len(numbers) / options
    deviations = ((counts[str(n)] - expected) ** 2 / expected for n in range(1, options + 1))
    assert sum(deviations) < CHI_SQUARED[options - 1]


def marked(key, *answers):
    cells = {f"Q1.{i.name}": AnswerCell(str(a)) for i, a in zip(key.items, answers, strict=True)}
    return mark_problem(key, cells, "en")


def number_of(item, text):
    return [choice.split()[0] for choice in item.choices].index(text) + 1


def test_options_are_shuffled_and_the_key_follows_them():
    sheets = drawn(ROD, 90)
    for variant, key in sheets:
        options = blank_question(variant.instance, key, "en").boxes[1].options
        yields = variant.instance.drawn["P"] > 47  # 235 MPa on 200 mm²
        right = options[int(key.items[1].key.text) - 1]
        assert right == ("It yields" if yields else "It stays elastic")
    assert_uniform([key.items[1].key.text for _, key in sheets], 3)


def test_a_variant_near_the_boundary_is_drawn_again():
    source = edited(ROD, ("from = 10, to = 80, step = 1", "choose = [47.1, 60]"))
    assert {variant.instance.drawn["P"] for variant, _ in drawn(source, 8)} == {60}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (("sigma <= 235000", "sigma > 0"), "options 1 and 2 are right"),
        (("sigma > 235000", "sigma < 0"), "no option is right"),
    ],
)
def test_exactly_one_option_must_be_right(change, message):
    with pytest.raises(ExgenError, match=rf"ask\[2\]: {message}.*line 11"):
        drawn(edited(ROD, change, ("from = 10, to = 80, step = 1", "value = 60")), 1)


def test_a_variant_whose_options_read_the_same_is_drawn_again():
    changes = [("It yields", "{{ P }}"), ("It melts", "{{ F }}")]
    changes += [("from = 10, to = 80, step = 1", "choose = [10, 20]")]
    source = edited(ROD, *changes, ("[given]", '[given]\nF = { value = 10, unit = "kN" }'))
    assert {variant.instance.drawn["P"] for variant, _ in drawn(source, 8)} == {20}


def test_an_option_can_be_right_for_everyone():
    source = edited(ROD, ('"sigma > 235000"', "false"), ('"sigma <= 235000"', "true"))
    assert right_option(problem_of(source), P=80) == "It stays elastic"


def test_a_number_that_picks_the_wording_is_not_printed():
    source = edited(
        ROD,
        ("on {{ A }}.", "on {{ A }} {{ 'pulls' if case == 1 else 'pushes' }}."),
        ("[given]", "[given]\ncase = { choose = [1, 2] }"),
        ("sigma > 235000", "case == 1"),
        ("sigma <= 235000", "case == 2"),
    )
    assert "case" not in question_at(problem_of(source), P=10, case=2).text


def test_an_option_follows_from_the_students_own_stress():
    problem = problem_of(ROD)
    options, key = question_at(problem, P=30).boxes[1].options, key_at(problem, P=30)
    verdicts = {text: marked(key, 301, number)[1].verdict for number, text in enumerate(options, 1)}
    assert verdicts == {
        "It yields": "follow_through",
        "It stays elastic": "correct",
        "It melts": "wrong",
    }


@pytest.mark.slow
@pytest.mark.parametrize("source", [CHOICES, IN_LETTERS], ids=["number", "formula"])
def test_the_keys_rank_is_uniform_and_every_wrong_choice_has_a_diagnosis(source):
    keys = [key for _, key in drawn(source, 150)]
    assert_uniform([key.items[0].key.text for key in keys], 5)
    for key in keys[:25]:
        texts = [choice.split()[0] for choice in key.items[0].choices]
        sizes = [float(sympy.sympify(text).subs({"w": 1, "L": 1})) for text in texts]
        assert all(b - a > 0.1 * max(abs(a), abs(b)) for a, b in pairwise(sizes))
        marks = [marked(key, number, "")[0] for number in range(1, 6)]
        assert [mark.verdict for mark in marks].count("correct") == 1
        assert all(mark.diagnosis and mark.note for mark in marks if mark.verdict != "correct")


def test_the_right_choice_is_the_closed_form():
    assert right_text(items_at(problem_of(CHOICES), L=4, w=10)["M_AB"]) == "-20.0 kN*m"
    assert right_option(problem_of(IN_LETTERS.rpartition("[[ask]]")[0])) == r"$-\frac{wL^{2}}{8}$"


def test_a_slips_value_is_offered_with_its_diagnosis():
    """wL²/12 is the moment of a beam that is fixed at both ends."""
    fixed = edited(CHOICES, ("from = 3, to = 9, step = 0.5", "value = 6"))
    fixed = edited(fixed, ("from = 5, to = 60, step = 1", "value = 10"))
    keys = [key for _, key in drawn(fixed, 12) if "-30.0 kN*m" in key.items[0].choices]
    assert keys
    for key in keys:
        assert marked(key, number_of(key.items[0], "-30.0"), "")[0].diagnosis != "coefficient"


def test_a_later_answer_follows_from_the_value_chosen():
    key = key_at(problem_of(CHOICES), L=4, w=10)
    for number, choice in enumerate(key.items[0].choices, 1):
        reaction = 20 + float(choice.split()[0]) / 4
        if reaction and str(number) != key.items[0].key.text:
            assert marked(key, number, reaction)[1].verdict == "follow_through"


def test_choices_around_an_answer_of_zero():
    source = edited(CHOICES, ('"M_AB"', '"M_BA"'))
    for _, key in drawn(source, 6):
        assert len(set(key.items[0].choices)) == 5
        assert right_text(key.items[0]) == "0 kN*m"


def test_a_copied_number_that_passes_by_chance_is_no_weakness():
    only_options = edited(ROD, ('[[ask]]\nname = "sigma"\nvalue = "P / A"\nunit = "MPa"\n', ""))
    assert neighbour_rate([k for _, k in drawn(only_options.replace("sigma", "P / A"), 20)]) == 0


def test_choices_whose_value_never_varies_are_a_weakness():
    assert neighbour_rate([k for _, k in drawn(IN_LETTERS.rpartition("[[ask]]")[0], 6)]) == 1


def test_validate_warns_of_an_option_that_is_always_right(tmp_path):
    (tmp_path / "rod.toml").write_text(ROD.replace("235000", "235"), "utf-8")
    (found,) = exgen.validate_problems(tmp_path / "rod.toml", draws=30)
    assert any("option 1 of state is right in every variant" in each for each in found.warnings)


@pytest.mark.slow
def test_an_exams_files_are_the_same_whichever_option_is_right(tmp_path):
    handouts = []
    for number, (first, second) in enumerate([("true", "false"), ("false", "true")]):
        source = edited(ROD, ('"sigma > 235000"', first), ('"sigma <= 235000"', second))
        assignment, roster = write_course(tmp_path / str(number), source, students=1)
        out = tmp_path / f"out{number}"
        exgen.generate_sheets(assignment, roster, out, seed="s", keys="none", format="html")
        (folder,) = (out / "students").iterdir()
        code = read_rows(folder / "answers.csv")[0]["sheet"]
        files = sorted(folder.iterdir())
        handouts.append([path.read_text("utf-8").replace(code, "") for path in files])
    assert handouts[0] == handouts[1]


@pytest.mark.slow
def test_rekey_keeps_the_choices_that_were_printed(tmp_path):
    assignment, roster = write_course(tmp_path, BOTH)
    out = tmp_path / "out"
    exgen.generate_sheets(assignment, roster, out, seed="s", keys="none", format="html")
    before = read_rows(out / "instructor" / "key.csv")
    slip = '[[slip]]\ntag = "t"\nhint = "h"\nanswers = { M_AB = "0.7 * M_AB", V_B = "1.7 * V_B" }'
    write_course(tmp_path, BOTH + slip)
    assert exgen.rekey_class(out, assignment) == {}
    assert read_rows(out / "instructor" / "key.csv") == before
    write_course(tmp_path, edited(BOTH, ('"V_B"', '"V_B"\nvalue = "1.06 * V_B"')))
    with pytest.raises(ExgenError, match="not among the choices"):
        exgen.rekey_class(out, assignment)


@pytest.mark.slow
def test_a_pair_of_opposite_signs_does_not_point_to_the_key():
    in_pair = []
    for _, key in drawn(PROPPED + "choices = 5\n", 120):
        sizes = [float(choice.split()[0]) for choice in key.items[1].choices]
        if pair := [size for size in sizes if size and -size in sizes]:
            in_pair.append(sizes[int(key.items[1].key.text) - 1] in pair)
    assert len(in_pair) > 20
    assert sum(in_pair) / len(in_pair) < 0.5


def test_choices_of_a_ratio():
    sheets = drawn(PROPPED + '[[ask]]\nname = "r"\nratio = ["V_A", "V_B"]\nchoices = 5\n', 12)
    for variant, key in sheets:
        item = key.items[2]
        assert right_text(item) == "5:3"
        shares = [float(b) / float(a) for a, b in (each.split(":") for each in item.choices)]
        assert all(high > 1.1 * low for low, high in pairwise(shares))
        assert "$5:3$" in blank_question(variant.instance, key, "en").boxes[2].options
    assert len({key.items[2].key.text for _, key in sheets}) > 2
