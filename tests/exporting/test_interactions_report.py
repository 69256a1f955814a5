import pytest

from exgen import grade_class
from tests.exporting.classes import issue, right_answers, sheet_code
from tests.exporting.reports import JAPANESE, attempt, write_report

ALICE = ("Madeup Alice", "B24T001", "asmith@example.ac.jp")
KEN = ("Ken Madeup", "24017", "ktaka@example.ac.jp")
TEACHER = ("Madeup Teacher", "", "teacher@example.ac.jp")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return issue(
        tmp_path_factory.mktemp("class"), settings='due = "2026-12-01 17:00"\nlate_penalty = "50%"'
    )


def responses(folder, student, **typed):
    code, right = sheet_code(folder, student), right_answers(folder, student)
    answers = {name: typed.get(name, right[f"Q1.{name}"]) for name in ("M_AB", "V_B")}
    return [f"{code} student_id [{student}]", *(f"{code} Q1.{n} [{a}]" for n, a in answers.items())]


def graded(folder, *files):
    done = grade_class(folder, files)
    return {each.student_id: each for each in done.grades}, " ".join(
        n.message for n in done.notices
    )


@pytest.mark.parametrize("suffix", [".txt", ".xlsx", ".ods"])
def test_each_format_is_marked_again_whatever_the_browser_scored(folder, tmp_path, suffix):
    rows = [
        attempt(ALICE, responses(folder, "B24T001")),
        attempt(KEN, responses(folder, "0024017", M_AB="0", V_B="x<'1' & \"2\"")),
    ]
    grades, _ = graded(folder, write_report(tmp_path / f"report{suffix}", rows))
    assert (grades["B24T001"].status, grades["B24T001"].score) == ("graded", 2)
    assert grades["B24T001"].lateness.late == "no"
    assert [mark.given for mark in grades["0024017"].marks] == ["0", "x<'1' & \"2\""]
    assert (grades["0024017"].score, grades["B24T002"].status) == (0, "missing")


@pytest.mark.parametrize(
    ("time", "options"),
    [
        ("Tuesday, 1 December 2026, 5:01 PM", {}),
        ("1 December 2026, 5:01 PM", {}),
        ("2026年 12月 1日(火曜日) 17:01", {"headings": JAPANESE}),
    ],
)
def test_the_latest_attempt_with_answers_counts_with_its_time(folder, tmp_path, time, options):
    rows = [
        attempt(ALICE, responses(folder, "B24T001", M_AB="", V_B=""), 11, time),
        attempt(ALICE, responses(folder, "B24T001"), 10, time),
        attempt(ALICE, responses(folder, "B24T001", V_B="1"), 9),
    ]
    grade = graded(folder, write_report(tmp_path / "report.txt", rows, **options))[0]["B24T001"]
    assert [mark.verdict for mark in grade.marks] == ["correct", "correct"]
    assert (grade.status, grade.lateness.handed_in, grade.lateness.penalty) == (
        "graded",
        "2026-12-01 17:01",
        1,
    )


def test_work_on_a_classmates_sheet_counts_for_neither(folder, tmp_path):
    report = write_report(tmp_path / "report.txt", [attempt(ALICE, responses(folder, "B24T002"))])
    grades, notices = graded(folder, report)
    assert (grades["B24T001"].status, grades["B24T002"].status) == ("review", "missing")
    assert "but gives the id B24T002" in notices


def test_a_teachers_trial_is_not_taken_for_the_students_work(folder, tmp_path):
    rows = [
        attempt(TEACHER, responses(folder, "B24T002")),
        attempt(TEACHER, responses(folder, "B24T001"), 2),
        attempt(ALICE, responses(folder, "B24T001", M_AB="")),
    ]
    grades, notices = graded(folder, write_report(tmp_path / "report.txt", rows))
    assert (grades["B24T001"].score, grades["B24T002"].status) == (1, "review")
    assert "who is not in the class" in notices


def test_a_report_with_names_alone_is_checked_by_them(folder, tmp_path):
    rows = [attempt(("Alice Madeup", "", ""), responses(folder, "0024017"))]
    grades, _ = graded(folder, write_report(tmp_path / "report.txt", rows))
    assert (grades["B24T001"].status, grades["0024017"].status) == ("review", "missing")


def test_an_answer_that_lacks_a_part_goes_to_review(folder, tmp_path):
    cells = responses(folder, "B24T001")
    cells[2] = cells[2].replace(" [", " 1/2 [")
    grade = graded(folder, write_report(tmp_path / "r.txt", [attempt(ALICE, cells)]))[0]["B24T001"]
    assert (grade.status, grade.marks[1].verdict) == ("review", "unreadable")


def test_another_packages_report_is_named_as_such(folder, tmp_path):
    own = write_report(tmp_path / "own.txt", [attempt(ALICE, responses(folder, "B24T001"))])
    other = write_report(tmp_path / "other.txt", [attempt(KEN, ["−25 kN·m"])])
    grades, notices = graded(folder, own, other)
    assert grades["0024017"].status == "missing"
    assert "no answers from a package that exgen export wrote" in notices
