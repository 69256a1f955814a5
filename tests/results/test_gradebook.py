import pytest

from exgen.exchange.submissions.model import CollectedSubmissions, Submission
from exgen.grading.marks import Grade, Mark
from exgen.problems.assignment import Assignment
from exgen.results.gradebook import GradebookOptions, gradebook_copy
from tests.exchange.samples import CLASS, ONE, THREE, TWO, told, write

EXPORT = "student_id,HW\n0024017,{}\nB24T001,{}\nB24T002,{}\n"


def grade(student_id, score, most, status="graded"):
    marks = () if score is None else (Mark("Q1.M", "", "", "correct", score, most),)
    return Grade(student_id, "", status, marks, most)


@pytest.fixture
def copy(tmp_path):
    def filled(*grades, disputed=(), **options):
        path = write(tmp_path / "export.csv", EXPORT.format("", "", ""))
        submissions = {each: Submission(each, "", {}, disputed=True) for each in disputed}
        collected = CollectedSubmissions(submissions, (), CLASS)
        return gradebook_copy(
            GradebookOptions(path, **options), Assignment("HW", ()), grades, collected
        )

    return filled


def test_unequal_maxima_are_brought_to_the_largest(copy):
    filled = copy(grade(ONE, 3, 4), grade(TWO, 2, 3), grade(THREE, 3, 3))
    assert filled.data.decode() == EXPORT.format(3, 2.67, 4)
    assert "out of 4" in told(filled)


def test_a_zero_is_written_and_a_missing_student_is_not(copy):
    filled = copy(grade(ONE, 0, 4), grade(TWO, None, 4, "missing"), grade(THREE, 0, 0))
    assert filled.data.decode() == EXPORT.format(0, "", "")


def test_a_mark_to_review_is_written_and_listed_unless_its_author_is_in_doubt(copy):
    grades = [grade(ONE, 1, 4, "review"), grade(TWO, 2, 4, "review"), grade(THREE, 3, 4)]
    filled = copy(*grades, disputed=[TWO], maximum=10)
    assert filled.data.decode() == EXPORT.format(2.5, "", 7.5)
    assert f"export.csv: the copy has marks for {ONE}, who are to review" in told(filled)
