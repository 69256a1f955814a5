import math
import random
from dataclasses import replace

import pytest

from exgen.answers.key import Tolerance
from exgen.grading.diagnosis import hint, is_slip, slip_name
from exgen.support.messages import _read
from tests.grading.keys import cantilever, floor_beam, marks, number, problem_of, tags, two_spans


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (("-37.5", "105", "-105", "150"), ["fem-simple-moment"] * 4),
        (("-27.5", "65", "-65", "103"), ["equal-stiffness"] * 4),
        # M_AB and M_CB are the same after either slip; the other two tell them apart.
        (("-40", "40", "-90", "90"), ["fem-only"] * 4),
        (("-40", "70", "-70", "90"), ["no-carry-over", "", "", "no-carry-over"]),
        (("-40", "", "", "90"), ["fem-only", "", "", "fem-only"]),
        (("-25000", "70000", "-70", "0.1"), ["power-of-ten", "power-of-ten", "", "power-of-ten"]),
        (("25", "70", "-70", "100"), ["sign", "", "", ""]),
        (("-33.1", "81.7", "-52.9", "117"), [""] * 4),
    ],
)
def test_slips_on_two_spans(texts, expected):
    assert tags(two_spans(), *texts) == expected


def test_slips_in_formulas_and_ratios():
    assert tags(cantilever(), "-PL^2/2EI", "0.167PL^3/EI") == ["sign", "centroid"]
    assert tags(cantilever(), "5PL^2/EI", "PL^2/6EI") == ["power-of-ten", ""]
    assert tags(floor_beam(), "0.444", "4.17", "17.4", "1:5.36:15.6") == [
        *["section-swapped"] * 3,
        "cubed",
    ]


def test_reversed_signs_are_named_as_such_with_the_slip_that_would_explain_them():
    mark = marks(two_spans(), "25", "-70", "70", "-100")[0]
    assert mark.diagnosis == "sign"
    assert hint("sign", "en") in mark.note
    assert hint("fem-sign", "en") in mark.note
    assert marks(two_spans(), "25", "70", "-70", "100")[0].note == hint("sign", "en")


def test_a_slip_that_also_explains_which_signs_are_right_beats_sign():
    problem = problem_of(number("a", 31, [("fem-sign", -31)]), number("b", 47))
    assert tags(problem, "-31", "47") == ["fem-sign", ""]
    assert tags(problem, "-31", "-47") == ["sign", "sign"]


def test_the_authors_own_slip_wins_a_tie_and_gives_its_hint():
    item = number("a", 31, [("upside-down", -31), ("fem-sign", -31)])
    (mark,) = marks(problem_of(item, hints={"upside-down": "Which way is up?"}), "-31")
    assert (mark.diagnosis, mark.note) == ("upside-down", "Which way is up?")


@pytest.mark.parametrize(
    ("right", "text", "tag"),
    [
        (21.25, "21", "early-rounding"),
        (21.25, "20", "early-rounding"),
        (-0.01278, "-0.013", "early-rounding"),
        (-0.01278, "-0.012", "early-rounding"),
        (96.2, "100", "early-rounding"),
        (21.25, "22", ""),
        (21.25, "20.9", ""),
        (21.25, "-21", ""),
        (18.7, "10", ""),
        (100, "95", ""),
    ],
)
def test_the_key_cut_short(right, text, tag):
    assert tags(problem_of(number("a", right)), text) == [tag]


def test_rounding_and_a_slip_of_method_are_told_apart_only_by_other_answers():
    problem = problem_of(number("a", 21.25, [("fem-only", 20)]), number("b", 77.5))
    assert tags(problem, "20") == ["fem-only", ""]
    assert hint("early-rounding", "en") in marks(problem, "20")[0].note
    assert tags(problem, "20", "77.5") == ["fem-only", ""]
    assert tags(problem, "20", "80") == ["early-rounding"] * 2


def test_a_round_number_beside_an_answer_that_is_far_out_is_not_blamed_on_rounding():
    problem = problem_of(number("a", 21.25), number("b", 77.5))
    assert tags(problem, "21", "43.1") == ["", ""]


def test_degrees_for_radians_and_back():
    assert tags(problem_of(number("t", 0.005, unit="rad")), "0.286") == ["power-of-ten"]
    assert tags(problem_of(number("t", math.degrees(0.005), unit="deg")), "0.005") == [
        "power-of-ten"
    ]
    assert tags(problem_of(number("t", 0.005, unit="m")), "0.286") == [""]


def test_a_lone_match_must_be_as_close_as_hand_working():
    problem = problem_of(number("a", 50, [("slip", 81.23)]), number("b", 30, [("slip", 44.44)]))
    assert tags(problem, "81.3") == ["slip", ""]
    assert tags(problem, "81.7") == ["", ""]
    assert tags(problem, "81.7", "44.7") == ["slip", "slip"]
    # It would have spoilt b too, so that step is right. An author's slip may be made in one place.
    assert tags(problem, "81.2", "30") == ["", ""]
    own = replace(problem, hints={"slip": "Mine."})
    assert tags(own, "81.2", "30") == ["slip", ""]
    assert tags(own, "81.3", "30") == ["", ""]
    assert tags(problem, "81.2", "37.9") == ["", ""]


def test_a_lone_match_among_crowded_slips_needs_the_other_answers_to_agree():
    crowd = [(f"m{n}", 100 + 4 * n) for n in range(10)]
    problem = problem_of(number("a", 150, crowd), number("b", 30, [("m2", 44.4)]))
    assert tags(problem, "108", "30") == ["", ""]
    assert tags(problem, "108", "44.4") == ["m2", "m2"]


def test_slips_that_tie_are_both_offered():
    problem = problem_of(number("a", 59.1, [("fem-only", 47.5), ("equal-stiffness", 47.5)]))
    (mark,) = marks(problem, "47.5")
    assert mark.diagnosis == "fem-only"
    assert hint("fem-only", "en") in mark.note
    assert hint("equal-stiffness", "en") in mark.note


def test_one_number_typed_twice_confirms_nothing():
    problem = problem_of(number("a", 50, [("slip", 81.23)]), number("b", -50, [("slip", -81.23)]))
    assert tags(problem, "81.7", "-81.7") == ["", ""]


def test_zero_is_no_evidence_but_shares_a_diagnosis_that_others_establish():
    problem = problem_of(number("a", 12, [("slip", 0)]), number("b", 24, [("slip", 31.7)]))
    assert tags(problem, "0") == ["", ""]
    assert tags(problem, "0", "31.7") == ["slip", "slip"]


def test_a_carry_over_forgotten_at_the_wall_alone():
    assert tags(two_spans(), "-40", "70", "-70", "100") == ["no-carry-over", "", "", ""]
    # A moment of 11 at B, spans L and 2L, C pinned: 4, 8 and 3. Without the 3/4, M_BA is 22/3.
    wall = number("M_AB", 4, [("fem-only", 0), ("no-carry-over", 0)])
    joint = number("M_BA", 8, [("fem-only", 0), ("no-carry-over", 22 / 3)])
    problem = problem_of(wall, joint)
    assert tags(problem, "0", "8") == ["no-carry-over", ""]
    assert tags(problem, "0", "0") == tags(problem, "0", "5.1") == tags(problem, "0") == ["", ""]


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (("51", "30"), ["early-rounding", ""]),
        (("50.9", "30"), ["", ""]),
        (("52.1", "30"), ["", ""]),
        (("52.1", "29.1"), ["early-rounding"] * 2),
        (("53.1", "29.1"), ["", ""]),
        (("51.4", "37.7"), ["", ""]),
        (("51.4",), ["", ""]),
    ],
)
def test_answers_that_are_all_nearly_right_were_rounded_on_the_way(texts, expected):
    assert tags(problem_of(number("a", 50), number("b", 30)), *texts) == expected


def test_rounding_is_not_blamed_for_what_a_slip_of_method_gives_exactly():
    problem = problem_of(number("a", 53.4, [("slip", 52)]), number("b", 30, [("slip", 44.4)]))
    assert tags(problem, "52", "30") == ["", ""]
    assert tags(problem, "55", "30") == ["early-rounding", ""]


def test_of_two_close_slips_the_exact_one_wins():
    item = number("a", 50, [("close", 81.3), ("exact", 81.22)])
    assert tags(problem_of(item), "81.2") == ["exact"]


def test_neither_the_floor_nor_a_wide_tolerance_makes_a_match():
    assert tags(problem_of(number("a", 2, [("slip", 0.37)], floors=(0.1,))), "0.31") == [""]
    wide = number("a", 50, [("slip", 81.2)], tolerance=Tolerance(0.1))
    assert tags(problem_of(wide), "78.3") == [""]


def test_a_slip_that_is_right_by_the_key_is_dropped():
    assert tags(problem_of(number("a", 99.96, [("slip", 100.9)])), "101") == [""]


@pytest.mark.slow
def test_random_wrong_answers_are_seldom_given_a_slip():
    draw = random.Random(5)

    def item(name):
        right = draw.uniform(10, 100)
        return number(name, right, [(f"m{n}", right * draw.uniform(0.3, 3)) for n in range(10)])

    found = []
    for _ in range(1000):
        problem = problem_of(*map(item, "abcd"))
        texts = [f"{each.key.values[0] * draw.uniform(0.3, 3):.3g}" for each in problem.items]
        found += tags(problem, *texts)
    assert sum(tag.startswith("m") for tag in found) <= 0.02 * len(found)


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_every_shipped_slip_has_a_hint_and_a_name(lang):
    for area in ("slips", "diagnosis"):
        assert _read(area, lang).keys() == _read(area, "en").keys()
        for tag in (name[5:] for name in _read(area, lang) if name.startswith("name-")):
            assert hint(tag, lang)
            assert "<<" not in hint(tag, lang)
            assert is_slip(tag) == (area == "slips") != tag.startswith("check-")
    assert slip_name("my-own", lang) == "my-own"
    assert hint("sign", lang, {"sign": "Mine."}) == "Mine."
