import pytest

from exgen import (
    ExgenError,
    check_answers,
    rekey_class,
    set_tolerance,
)
from tests.commands.homework import Homework
from tests.helpers import (
    PROPPED,
    edited,
    givens_of,
    snapshot,
    write_course,
)


def test_rekeying_keeps_the_givens_and_the_worksheets(tmp_path):
    hw = Homework(tmp_path, problem=edited(PROPPED, ('B = "roller"', 'B = "fixed"')))
    answers = hw.hand_in("S001", *hw.right("S001"))
    hw.grade()
    assert hw.grades()["S001"]["score"] == "0"
    givens, sheet = givens_of(hw.out), snapshot(hw.out)["students/S001/worksheet.html"]
    (tmp_path / "propped.toml").write_text(edited(PROPPED, ("to = 60", "to = 500")))
    assert rekey_class(hw.out, hw.assignment) == {"Q1.M_AB": 3, "Q1.V_B": 3}
    assert len(hw.grade().moved) == 2
    assert hw.grades()["S001"]["score"] == "2"
    assert givens_of(hw.out) == givens
    assert snapshot(hw.out)["students/S001/worksheet.html"] == sheet
    checked = check_answers(hw.out / "students/S001", answers)
    assert [mark.verdict for mark in checked.marks] == ["correct"] * 2


@pytest.mark.parametrize(
    ("change", "says"),
    [
        (('unit = "m"', 'unit = "cm"'), "given.L.unit"),
        (("[given]", "[given]\nx = { choose = [1] }"), "given.x"),
        (('name = "V_B"', 'name = "V_A"'), "exgen drop"),
        (('unit = "kN*m"', 'unit = "N*m"'), "ask M_AB: .*kN·m.* N·m"),
        (('w = "w"', 'w = "2*w"'), "structure.loads: students were shown"),
        (('B = "L"', 'B = "L + 1"'), "structure.nodes.B: students were shown"),
    ],
)
def test_rekeying_cannot_change_what_students_saw(hw, change, says):
    before = snapshot(hw.out)
    (hw.root / "propped.toml").write_text(edited(PROPPED, change))
    with pytest.raises(ExgenError, match=says):
        rekey_class(hw.out, hw.assignment)
    assert snapshot(hw.out) == before


def test_rekeying_takes_self_check_and_overrules_an_older_tolerance(hw):
    hw.hand_in("S001", 1.03 * hw.right("S001")[0], "")
    set_tolerance(hw.out, "5%")
    write_course(hw.root, settings='tolerance = "2%"')
    rekey_class(hw.out, hw.assignment)
    hw.grade()
    assert hw.marks("S001")[0]["verdict"] == "wrong"
    with pytest.raises(ExgenError, match="self-check is off"):
        check_answers(hw.out / "students/S001")


def test_a_printed_constant_cannot_change(tmp_path):
    constant = edited(PROPPED, ("from = 5, to = 60, step = 1,", "value = 10,"))
    hw = Homework(tmp_path, problem=constant)
    (tmp_path / "propped.toml").write_text(edited(constant, ("value = 10", "value = 12")))
    with pytest.raises(ExgenError, match=r"given.w: students were shown 10 kN/m.* 12 kN/m"):
        rekey_class(hw.out, hw.assignment)


def test_a_wrong_formula_is_corrected_and_its_answers_stop_being_right(tmp_path):
    wrong = edited(PROPPED, ('name = "V_B"', 'name = "V_B"\nvalue = "5*w*L/8"'))
    hw = Homework(tmp_path, problem=wrong)
    hw.hand_in("S001", *hw.right("S001"))
    hw.hand_in("S002", "", hw.right("S002")[1] * 5 / 3)
    (tmp_path / "propped.toml").write_text(edited(wrong, ("5*w", "3*w")))
    changed = rekey_class(hw.out, hw.assignment)
    assert (changed, changed.warnings) == ({"Q1.V_B": 3}, ())
    assert [grade.score for grade in hw.grade().grades] == [2, 0, 0]


def test_whoever_solved_the_printed_figure_keeps_the_marks_through_every_rekey(tmp_path):
    hw = Homework(tmp_path, problem=edited(PROPPED, ('B = "roller"', 'B = "fixed"')))
    w, L = hw.loads("S001")
    hw.hand_in("S001", -w * L**2 / 12, w * L / 2)
    (tmp_path / "propped.toml").write_text(PROPPED)
    (warning,) = rekey_class(hw.out, hw.assignment).warnings
    assert "supports.B" in warning
    assert hw.grade().grades[0].score == 2
    assert rekey_class(hw.out, hw.assignment) == {}
    assert hw.grade().grades[0].score == 2
