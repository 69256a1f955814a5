import pytest

from exgen import ExgenError, grade_class, override_mark, reissue_sheet, remove_student
from tests.commands.homework import Homework
from tests.helpers import snapshot


@pytest.fixture
def hw(tmp_path):
    hw = Homework(tmp_path, "due = 2026-12-01\nextensions = { S002 = 2026-12-05 }")
    reissue_sheet(hw.out, "S002")
    hw.hand_in("S001", *hw.right("S001"))
    hw.hand_in("S002", "5", "5")
    stolen = hw.hand_in("S003", "5", "5")
    stolen.rename(stolen.with_name("S002 answers.csv"))
    hw.grade()
    override_mark(hw.out, "S002", "Q1.V_B", 1, "a private reason")
    (hw.root / "book.csv").write_text("student_id,HW\nS001,\nS002,\n")
    hw.grade(feedback=True, gradebook=hw.root / "book.csv")
    return hw


def traces(hw):
    files = snapshot(hw.out).items()
    return [
        name
        for name, data in files
        if b"S002" in name.encode() + data or b"a private reason" in data
    ]


def test_no_trace_is_left_and_nobody_else_changes(hw):
    before = snapshot(hw.out)
    assert len(traces(hw)) > 10
    remove_student(hw.out, "s002")
    assert traces(hw) == []
    assert all(snapshot(hw.out)[name] == data for name, data in before.items() if "S001" in name)
    assert list(hw.grades()) == ["S001", "S003"]
    graded = grade_class(hw.out, add=True)
    assert (graded.grades[0].score, graded.moved) == (2, ())


def test_the_same_command_finishes_a_run_that_was_cut_short(hw):
    blocked = hw.out / "instructor/.record.db.partial"
    blocked.mkdir()
    with pytest.raises(ExgenError, match=r"record\.db"):
        remove_student(hw.out, "S002")
    blocked.rmdir()
    remove_student(hw.out, "S002")
    assert not any(b"S002" in data for data in snapshot(hw.out).values())


def test_an_unknown_id_changes_nothing(hw):
    before = snapshot(hw.out)
    with pytest.raises(ExgenError, match="no sheet was issued to 'S009'"):
        remove_student(hw.out, "S009")
    assert snapshot(hw.out) == before
