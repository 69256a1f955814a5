from exgen.problems.senses import positive_senses
from tests.helpers import PROPPED, bank_problem, edited, items_at, problem_of


def test_results_have_the_senses_of_the_sign_conventions():
    assert positive_senses(bank_problem("statics/overhang")) == {
        "V_A": "up", "V_B": "up", "Q_BA": "clockwise", "M_B": "sagging", "M_AB_mid": "sagging",
        "Q_diagram": "", "M_diagram": "",
    }  # fmt: skip
    assert positive_senses(bank_problem("frames/portal-forces"))["N_AB"] == "tension"
    assert positive_senses(bank_problem("statics/inclined-load")) == {
        "H_A": "right", "V_A": "up", "RM_A": "clockwise",
    }  # fmt: skip


def test_an_ask_that_repeats_another_takes_its_sense():
    assert positive_senses(bank_problem("beams/cantilever"))["delta"] == "down"
    assert set(positive_senses(bank_problem("beams/fixed-end-moment")).values()) == {"clockwise"}


def test_expressions_ratios_and_a_frames_bending_have_none():
    floor = positive_senses(bank_problem("beams/floor-beam"))
    assert (floor["ratio"], floor["L_max"]) == ("", "")
    frame = edited(
        PROPPED, ('B = "L"', 'B = [0, "L"]'), ('"M_AB"', '"M_AB_mid"\nvalue = "M_AB_mid"')
    )
    frame += '[[ask]]\nname = "R"\nvalue = "-V_A"'
    assert positive_senses(problem_of(frame)) == {"M_AB_mid": "", "V_B": "up", "R": ""}


def test_the_key_carries_the_sense():
    items = items_at(problem_of(PROPPED), L=4, w=10)
    assert [item.form.positive for item in items.values()] == ["clockwise", "up"]
