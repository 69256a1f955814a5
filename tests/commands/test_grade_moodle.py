"""A made-up class, in files shaped like those of Moodle 4.5."""

import re
import shutil
import zipfile

import pytest

from exgen import generate_sheets, grade_class
from tests.exchange.samples import notice_text, write, zipped
from tests.helpers import read_rows, write_course

HEADER = (
    '\ufeffIdentifier,"Full name","ID number",Status,Grade,"Maximum grade","Grade can be changed",'
    '"Last modified (submission)","Last modified (grade)","Feedback comments"\n'
)
NAMES = {"S001": "Sample Student", "S002": "花子 見本", "S003": "花子 見本"}


class Course:
    """The roster is a grading worksheet in which S001, S002 and S003 are participants 1 to 3."""

    def __init__(self, root):
        self.root, self.out = root, root / "hw"
        assignment, _ = write_course(root)
        self.roster = self.worksheet(1, "No submission -  - ", name="roster.csv")
        generate_sheets(assignment, self.roster, self.out, format="html", keys="none")

    def worksheet(self, first, status="Submitted for grading -  - ", change="Yes", name="w.csv"):
        rows = (
            f'"Participant {number}","{NAMES[each]}",{each},"{status}",,100.00,{change},-,-,\n'
            for number, each in enumerate(NAMES, first)
        )
        return write(self.root / name, HEADER + "".join(rows))

    def grade(self, uploads, **options):
        """`uploads` gives, for each participant, whose key they hand in under that one's name."""
        header, *key = (self.out / "instructor/key.csv").read_text("utf-8").splitlines()
        files = {
            f"{NAMES[each]}_{number}_assignsubmission_file_a.csv": "\n".join(
                [header, *(line for line in key if line.startswith(each))]
            )
            for number, each in uploads.items()
        }
        download = write(self.root / "download.zip", zipped(files))
        return grade_class(self.out, download, feedback=True, **options)

    def filled_in(self):
        return [row["Grade"] for row in read_rows(self.out / "results/gradebook.csv")]

    def feedback(self):
        """Whose page goes to each participant."""
        names = zipfile.ZipFile(self.out / "results/moodle-feedback.zip").namelist()
        return {int(name.split("_")[1]): re.search(r"S\d{3}(?=\.html)", name)[0] for name in names}


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    return Course(tmp_path_factory.mktemp("moodle"))


@pytest.fixture
def course(issued):
    shutil.rmtree(issued.out / "results", ignore_errors=True)
    return issued


def statuses(graded):
    return [grade.status for grade in graded.grades]


def test_namesakes_are_told_apart_by_the_worksheet(course):
    graded = course.grade({1: "S001", 3: "S003"}, gradebook=course.worksheet(1))
    assert statuses(graded) == ["graded", "missing", "graded"]
    assert (course.filled_in(), course.feedback()) == (["100", "", "100"], {1: "S001", 3: "S003"})
    (notice,) = graded.notices
    assert re.search('"Grade".*from 2 to the export\'s maximum of 100', notice.message)


def test_a_worksheet_from_before_the_submissions_is_to_be_downloaded_again(course):
    graded = course.grade({1: "S001"}, gradebook=course.roster)
    assert re.search('"No submission" in row 2,.*download it again', notice_text(graded))


def test_rows_that_moodle_has_locked_are_left_and_reported(course):
    graded = course.grade({1: "S001"}, gradebook=course.worksheet(1, change="No"))
    assert course.filled_in() == ["", "", ""]
    assert '"Grade can be changed" is No for S001' in notice_text(graded)


def test_a_namesakes_file_gives_nobody_a_mark_or_feedback(course):
    graded = course.grade({1: "S001", 3: "S002"}, gradebook=course.worksheet(1))
    assert statuses(graded) == ["graded", "missing", "review"]
    assert (course.filled_in(), course.feedback()) == (["100", "", ""], {1: "S001"})
    assert not (course.out / "results/feedback/S003.html").exists()
    assert "S003 gets no mark in a gradebook copy and no feedback" in notice_text(graded)


def test_without_this_assignments_worksheet_a_namesake_is_in_doubt(course):
    graded = course.grade({11: "S001", 13: "S002"})
    assert statuses(graded) == ["graded", "review", "missing"]
    assert course.feedback() == {11: "S001"}
    assert "the roster, which was another assignment's" in notice_text(graded)


@pytest.mark.parametrize("first", [11, 3], ids=["other numbers", "the same numbers, shifted"])
def test_another_assignments_worksheet_is_named_and_not_filled(course, first):
    graded = course.grade({1: "S001", 3: "S003"}, gradebook=course.worksheet(first))
    assert "w.csv: this is another assignment's grading worksheet" in notice_text(graded)
    assert course.feedback() == {1: "S001", 3: "S003"}
    assert not (course.out / "results/gradebook.csv").exists()


def test_an_anonymous_worksheet_is_filled_by_the_downloads_numbers(course):
    rows = "".join(f'"Participant {number}",,100.00\n' for number in (15, 16))
    export = write(course.root / "w.csv", f'Identifier,Grade,"Maximum grade"\n{rows}')
    course.grade({16: "S001"}, gradebook=export)
    assert (course.filled_in(), course.feedback()) == (["", "100"], {16: "S001"})
