"""What grading says, and in which language."""

import re

import pytest

from exgen import override_mark
from exgen.support.messages import catalogue
from tests.commands.homework import Homework
from tests.helpers import ids, write_rows


@pytest.fixture
def export(tmp_path):
    return write_rows(tmp_path / "export.csv", ("student_id", "HW"), [(s, "") for s in ids(3)])


def outdated(graded):
    return re.findall(r"earlier grading. Grade again with --(\w+)", str(graded.notices))


@pytest.mark.slow
def test_outdated_results_are_reported_until_they_are_written_again(hw, export):
    hw.hand_in("S001", *hw.right("S001"))
    hw.grade(gradebook=export, feedback=True)
    assert outdated(hw.grade()) == []
    hw.hand_in("S002", *hw.right("S002"))
    assert outdated(hw.grade()) == outdated(hw.grade()) == ["feedback", "gradebook"]
    assert outdated(hw.grade(gradebook=export)) == outdated(hw.grade()) == ["feedback"]
    assert outdated(hw.grade(feedback=True)) == outdated(hw.grade()) == []


def test_a_review_says_what_points_the_answer_has(hw):
    moment, reaction = hw.right("S001")
    hw.hand_in("S001", "8-Mar", reaction)
    assert "It has no points until you decide" in hw.grade().notices[0].message
    override_mark(hw.out, "S001", "Q1.M_AB", 0.5, "half right on paper")
    hw.hand_in("S001", moment, reaction)
    (notice,) = hw.grade().notices
    assert re.search(r"It has 1 of 1 points.*S001 Q1.M_AB POINTS.*Q1.M_AB --undo", notice.message)


def test_a_japanese_class_gets_japanese_notices(tmp_path, export):
    hw = Homework(tmp_path, 'language = "ja"')
    hw.hand_in("S001", "8-Mar", 1)
    (hw.inbox / "S002.csv").write_text("student_id,item,answer,unit\nS002,Q1.M_AB,12,5\n")
    (hw.inbox / "S003.csv").write_bytes(b"a\n\xff\0")
    (hw.inbox / "other.zip").write_text("not a zip")
    notices = hw.grade(gradebook=export).notices
    assert len(notices) == 6
    for text in (*(notice.message for notice in notices), hw.marks("S002")[0]["note"]):
        assert not re.search("[a-z]+ [a-z]+ [a-z]+ [a-z]+", text), text


def test_both_languages_fill_in_the_same_values():
    english, japanese = (
        {
            name: set(re.findall(r"<<(\w+)>>", text))
            for name, text in catalogue("notices", lang).items()
        }
        for lang in ("en", "ja")
    )
    assert english == japanese


def test_a_fraction_in_marks_csv_stays_text_in_excel(hw):
    hw.hand_in("S001", "3/8", "2:3")
    hw.grade()
    assert [mark["given"] for mark in hw.marks("S001")] == ["'3/8", "'2:3"]


def test_the_gradebooks_maximum_can_be_given(hw, export):
    hw.hand_in("S001", "", hw.right("S001")[1])
    hw.grade(gradebook=export, gradebook_max=15)
    assert "S001,7.5" in (hw.out / "results/gradebook.csv").read_text("utf-8")
