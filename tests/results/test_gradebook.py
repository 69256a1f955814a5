import pytest

from exgen.exchange.submissions.model import CollectedSubmissions, Submission
from exgen.grading.marks import Grade, Mark
from exgen.problems.assignment import Assignment
from exgen.results.gradebook import GradebookOptions, gradebook_copy
from exgen.support.errors import ExgenError
from tests.exchange.samples import CLASS, ONE, THREE, TWO, notice_text, write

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
    assert "out of 4" in notice_text(filled)


def test_a_zero_is_written_and_a_missing_student_is_not(copy):
    filled = copy(grade(ONE, 0, 4), grade(TWO, None, 4, "missing"), grade(THREE, 0, 0))
    assert filled.data.decode() == EXPORT.format(0, "", "")


def test_a_mark_to_review_is_written_and_listed_unless_its_author_is_in_doubt(copy):
    grades = [grade(ONE, 1, 4, "review"), grade(TWO, 2, 4, "review"), grade(THREE, 3, 4)]
    filled = copy(*grades, disputed=[TWO], maximum=10)
    assert filled.data.decode() == EXPORT.format(2.5, "", 7.5)
    assert f"export.csv: the copy has marks for {ONE}, who are to review" in notice_text(filled)


def test_a_maximum_need_not_be_whole(copy):
    assert copy(grade(ONE, 2.5, 2.5)).data.decode() == EXPORT.format(2.5, "", "")
    assert copy(grade(ONE, 2, 4), maximum=0.5).data.decode() == EXPORT.format(0.25, "", "")


def test_the_chosen_columns_and_the_language_are_used(tmp_path):
    path = write(tmp_path / "export.csv", f"Kennung,HW,Quiz\n{ONE},,\n")
    options = GradebookOptions(path, column="Quiz", id_column="Kennung")
    assignment, collected = Assignment("HW", (), lang="ja"), CollectedSubmissions({}, (), CLASS)
    filled = gradebook_copy(options, assignment, [grade(ONE, 3, 4)], collected)
    assert filled.data.endswith(b",,3\n")
    assert "列「Quiz」に 1 人分" in notice_text(filled)


@pytest.mark.parametrize("maximum", [0, -1, float("nan"), float("inf")])
def test_an_impossible_maximum_is_refused(tmp_path, maximum):
    with pytest.raises(ExgenError, match="--gradebook-max"):
        GradebookOptions(tmp_path, maximum=maximum)
