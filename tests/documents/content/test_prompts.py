import pytest

import exgen
from exgen.documents.content.instructions import instructions
from exgen.documents.content.prompts import describe_items, describe_problem
from exgen.documents.content.question import blank_question
from tests.helpers import (
    PROPPED,
    bank_problem,
    edited,
    instance_at,
    key_at,
    problem_of,
    write_course,
)

TEXT = "The beam carries {{ w }} over {{ L }}."


def question(source, lang="en"):
    problem = problem_of(source)
    return blank_question(instance_at(problem, L=4, w=10), key_at(problem, L=4, w=10), lang)


def last_box(ask, lang="en"):
    return question(f"{PROPPED}[[ask]]\n{ask}", lang).boxes[-1]


def test_a_formula_reaches_none_of_a_students_files(tmp_path):
    ask = '[[ask]]\nname = "sigma"\nvalue = "M_AB / 0.31337"\nunit = "kN*m"'
    assignment, roster = write_course(tmp_path, PROPPED + ask, students=1)
    exgen.generate_sheets(assignment, roster, tmp_path / "out", format="html", keys="none")
    files = list((tmp_path / "out" / "students").glob("*/*"))
    assert len(files) == 3
    assert [file.name for file in files if b"31337" in file.read_bytes()] == []


@pytest.mark.parametrize(
    ("ask", "prompt"),
    [
        ('name = "R"\nvalue = "V_A"', "vertical reaction at A"),
        ('name = "R"\nvalue = "V_A + V_B"', ""),
        ('name = "M_peak_max"\nvalue = "M_AB_mid"', ""),
        ('name = "M"\nvalue = "abs(M_AB)"', "size, without a sign"),
        ('name = "R"\nvalue = "-V_A"\npositive = "down"', "(downward positive)"),
    ],
)
def test_the_words_of_a_box_without_a_prompt(ask, prompt):
    assert last_box(ask).prompt == prompt


def test_a_ratio_is_labelled_by_results_but_never_by_givens():
    assert last_box('name = "r"\nratio = ["V_A", "V_B"]').label == "V_{A}:V_{B}"
    with_givens = edited(PROPPED, ("[given]", "[given]\na = 5\nb = 3"))
    assert question(with_givens + '[[ask]]\nname = "r"\nratio = ["a", "b"]').boxes[-1].label == "r"


def test_a_given_that_is_asked_for_is_not_added_to_the_text():
    source = edited(PROPPED, (TEXT, "Find w."), ("w = { from", "w = { symbol = true, from"))
    assert "10" in question(source).text
    assert "10" not in question(source + '[[ask]]\nname = "w"\nunit = "kN/m"').text


def signs(source):
    problem = problem_of(source)
    return instructions([instance_at(problem, L=4, w=10)], [key_at(problem, L=4, w=10)], "en")[0]


def test_no_sign_is_stated_for_a_result_whose_size_is_asked():
    size = edited(PROPPED, ('name = "M_AB"', 'name = "M"\nvalue = "abs(M_AB)"'))
    assert "end moment" in signs(PROPPED)
    assert "end moment" not in signs(size)


def test_a_frames_bending_moment_has_its_own_convention():
    column = edited(
        PROPPED,
        ('B = "L"', 'B = [0, "L"]'),
        ('"slope-deflection"', '"statics"'),
        (', B = "roller"', ""),
        ('w = "w"', 'w = "w", direction = "right"'),
        ('"V_B"', '"H_A"'),
        ('"M_AB"', '"M_AB_mid"'),
    )
    assert "tension on the right" in signs(column)
    assert "sagging" not in signs(column)


def test_items_are_described_in_words_that_hold_for_everyone():
    floor = describe_items(bank_problem("beams/floor-beam").entry, "en")
    assert floor["L_max"] == "longest span"
    assert floor["delta_1"].replace(" ", "").replace("_", "") in (
        "deflection,L=L1",
        "deflection,L=L₁",
    )
    entry = problem_of(edited(PROPPED, ('"Propped"', "'A {{ \"long\" if L > 5 }} beam'"))).entry
    assert describe_items(entry, "ja")["V_B"] == "支点 B の鉛直反力"
    assert describe_problem(entry, "en") == "A … beam"
