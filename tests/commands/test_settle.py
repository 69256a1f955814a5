import pytest

from exgen import ExgenError, grade_class, settle_submission
from exgen.commands.settle import dismiss_notices
from tests.commands.homework import Homework
from tests.helpers import run


@pytest.fixture
def hw(tmp_path):
    """S001's right answers are in a file that is named after S002. S003 handed in a photo."""
    hw = Homework(tmp_path)
    hw.hand_in("S001", *hw.right("S001")).rename(hw.inbox / "S002.csv")
    (hw.inbox / "S003.jpg").write_bytes(b"\xff\xd8")
    hw.grade()
    return hw


def outcome(hw, *files):
    return [(grade.status, grade.score) for grade in grade_class(hw.out, files, add=True).grades]


def test_accepted_work_gets_its_feedback_and_stays_accepted_when_it_is_added_again(hw):
    assert outcome(hw)[0] == ("review", 2)
    settle_submission(hw.out, "s001", accept=True)
    assert outcome(hw, hw.inbox)[0] == ("graded", 2)
    grade_class(hw.out, add=True, feedback=True)
    assert (hw.out / "results/feedback/S001.html").is_file()


def test_other_answers_are_in_doubt_again_and_displace_nothing(hw):
    settle_submission(hw.out, "S001", accept=True)
    other = hw.hand_in("S001", "5", "5").replace(hw.inbox / "S002.csv")
    assert outcome(hw, other.parent)[0] == ("review", 2)


def test_discarded_work_is_missing(hw):
    for student in ("S001", "S003"):
        settle_submission(hw.out, student, accept=False)
    assert outcome(hw) == [("missing", 0)] * 3
    with pytest.raises(ExgenError, match="nothing to settle"):
        settle_submission(hw.out, "S001", accept=True)


def test_dismissing_leaves_the_notices_about_students(hw):
    (hw.inbox / "stray.csv").write_text("student_id,Q1.V_B\nX999,5\n")
    assert "" in {notice.student_id for notice in hw.grade().notices}
    dismiss_notices(hw.out)
    assert {each.student_id for each in grade_class(hw.out, add=True).notices} == {"S001", "S003"}


@pytest.mark.slow
def test_the_command_needs_one_decision(hw):
    assert run("settle", hw.out, "S001", "--accept", "--discard").returncode == 2
    assert run("settle", hw.out, "S001", "--discard").returncode == 0
    assert outcome(hw)[0] == ("missing", 0)
