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
