import shutil

import pytest

from exgen import ExgenError, generate_sheets, grade_class
from tests.commands.homework import Homework, moves
from tests.helpers import write_course, write_rows

DUE = "due = 2026-12-01 17:00:00\n"
DAILY = DUE + 'late_penalty = "10% per day"\n'


def as_named(hw, name):
    """S001's right answers, under the name that an LMS gives the file."""
    target = hw.inbox / name
    target.parent.mkdir(exist_ok=True)
    shutil.move(hw.hand_in("S001", *hw.right("S001")), target)


def outcome(hw, **options):
    hw.grade(**options)
    row = hw.grades()["S001"]
    return float(row["score"]), row["late"], float(row["late_penalty"])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("penalty", "time", "expected"),
    [
        ('"10% per day"', "2026-12-01-17-00-59", (2, "no", 0)),
        ('"10% per day"', "2026-12-01-17-01-00", (1.8, "yes", 0.2)),
        ('"10% per day"', "2026-12-02-17-00-00", (1.8, "yes", 0.2)),
        ('"10% per day"', "2026-12-02-17-01-00", (1.6, "yes", 0.4)),
        ('"10% per day"', "2027-01-01-00-00-00", (0, "yes", 2)),
        ('"25%"', "2026-12-09-09-00-00", (1.5, "yes", 0.5)),
        ("0.25", "2026-12-09-09-00-00", (1.5, "yes", 0.5)),
        ('"0.5 points per hour"', "2026-12-01-19-30-00", (0.5, "yes", 1.5)),
    ],
)
def test_what_lateness_costs(tmp_path, penalty, time, expected):
    hw = Homework(tmp_path, f"{DUE}late_penalty = {penalty}")
    as_named(hw, f"HW_S001_attempt_{time}_answers.csv")
    assert outcome(hw) == expected


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("answers.csv", (2, "unknown", 0)),
        ("madeups001_LATE_501_9001_answers.csv", (1.8, "yes", 0.2)),
        ("madeups001_501_9001_answers.csv", (2, "no", 0)),
        ("1001-55 - Made-up S001 - Dec 3, 2026 900 AM/answers.csv", (1.6, "yes", 0.4)),
        ("1001-55 - Made-up S001 - Dec 1, 2026 459 PM/answers.csv", (2, "no", 0)),
    ],
)
def test_each_systems_own_times_and_flags(tmp_path, name, expected):
    hw = Homework(tmp_path, DAILY)
    as_named(hw, name)
    assert outcome(hw) == expected


@pytest.mark.slow
@pytest.mark.parametrize(
    ("due", "time", "late"),
    [
        (DUE, "2026/12/01 5:30:00 午後 GMT+9", "yes"),
        (DUE, "12/1/2026 16:59:00", "no"),
        (DUE, "02/12/2026 09:00:00", "yes"),
        (DUE, "12/11/2026 09:00:00", "unknown"),  # 12 November, or 11 December
        (DUE, "2026-12-01", "unknown"),
        ("due = 2026-12-01\n", "2026-12-01 23:30", "no"),
        ('due = "2026/12/1 9:00"\n', "2026-12-01 09:30", "yes"),
        ("due = 2026-12-01T17:00:00+09:00\n", "2026-12-01T08:30:00Z", "yes"),
        ("due = 2026-12-01T17:00:00+09:00\n", "2026-12-01 18:30:00 +1100", "no"),
    ],
)
def test_a_forms_timestamps(tmp_path, due, time, late):
    hw = Homework(tmp_path, due)
    write_rows(hw.inbox / "form.csv", ("Timestamp", "student_id", "Q1.V_B"), [(time, "S001", 5)])
    assert outcome(hw)[1] == late


@pytest.mark.slow
@pytest.mark.parametrize(
    "time", ["Wednesday, 2 December 2026, 5:30 PM", "2026年 12月 2日(水曜日) 17:30"]
)
@pytest.mark.parametrize("as_gradebook", [True, False])
def test_moodles_grading_worksheet_gives_the_time(tmp_path, time, as_gradebook):
    hw = Homework(tmp_path, DAILY)
    as_named(hw, "Made-up S001_7_assignsubmission_file/answers.csv")
    header = (
        "Identifier,Full name,ID number,Status,Grade,Maximum grade,Grade can be changed,"
        "Last modified (submission),Last modified (grade)"
    )
    row = ("Participant 7", "Made-up S001", "S001", "Submitted", "", "100.00", "Yes", time, "-")
    worksheet = write_rows(tmp_path / "worksheet.csv", header.split(","), [row])
    if as_gradebook:
        graded = hw.grade(gradebook=worksheet)
        assert ",80," in (hw.out / "results/gradebook.csv").read_text("utf-8")
    else:
        graded = grade_class(hw.out, [hw.inbox, worksheet])
    assert graded.grades[0].lateness.handed_in == "2026-12-02 17:30"
    assert graded.grades[0].score == pytest.approx(1.6)


def test_a_list_among_a_students_own_files_sets_no_time(tmp_path):
    hw = Homework(tmp_path, DAILY)
    as_named(hw, "Made-up S001_7_assignsubmission_file/answers.csv")
    forged = hw.inbox / "Made-up S001_7_assignsubmission_file/grades.csv"
    write_rows(forged, ("student_id", "Submission date"), [("S001", "2026-11-01 09:00")])
    assert outcome(hw)[1] == "unknown"


def test_an_unknown_time_is_said(tmp_path):
    hw = Homework(tmp_path, DAILY)
    as_named(hw, "answers.csv")
    assert any("not known for S001" in notice.message for notice in hw.grade().notices)


@pytest.mark.slow
def test_an_extension_moves_the_penalty_and_rewrites_no_sheet(tmp_path):
    hw = Homework(tmp_path, DAILY)
    as_named(hw, "HW_S001_attempt_2026-12-03-09-00-00_answers.csv")
    hw.grade()
    sheet = hw.out / "students/S001/worksheet.html"
    written = sheet.stat().st_mtime_ns
    _, roster = write_course(
        tmp_path, settings=DAILY + "extensions = { s001 = 2026-12-03, X9 = 2026-12-03 }"
    )
    assert any("X9" in each for each in generate_sheets(hw.assignment, roster, hw.out).warnings)
    assert moves(hw.grade()) == [("S001", "late_penalty", "0.4", "0")]
    assert sheet.stat().st_mtime_ns == written


def test_a_flag_alone_does_not_count_against_an_extension(tmp_path):
    hw = Homework(tmp_path, DAILY + "extensions = { S001 = 2026-12-05 }")
    as_named(hw, "madeups001_LATE_501_9001_answers.csv")
    assert outcome(hw) == (2, "unknown", 0)


def test_without_a_deadline_a_flag_is_only_reported(hw):
    as_named(hw, "madeups001_LATE_501_9001_answers.csv")
    graded = hw.grade()
    assert any("handed in late" in notice.message for notice in graded.notices)
    assert (graded.grades[0].score, "late" in hw.grades()["S001"]) == (2, False)


@pytest.mark.parametrize(
    ("settings", "says"),
    [
        ('due = "next Friday"', "due: .*2026-12-01"),
        ('due = "12/01/2026"', "due: "),
        (DUE + "late_penalty = 10", "late_penalty: .*10% per day"),
        (DUE + 'late_penalty = "150%"', "late_penalty: "),
        ("extensions = { S001 = 2026-12-05 }", "extensions: .*Add due"),
    ],
)
def test_a_deadline_that_cannot_be_read_is_refused(tmp_path, settings, says):
    with pytest.raises(ExgenError, match=f"assignment.toml: {says}"):
        Homework(tmp_path, settings)


def test_the_report_shows_what_lateness_cost_beside_the_score(tmp_path):
    hw = Homework(tmp_path, DAILY)
    as_named(hw, "HW_S001_attempt_2026-12-01-17-01-00_answers.csv")
    hw.grade()
    assert "Late −0.2" in (hw.out / "results/report.html").read_text("utf-8")


SAKAI = "HW/Up, Made(S001)"
GRADESCOPE = """\
submission_100200:
  :submitters:
  - :name: Made-up Other
  :created_at: 2026-11-30 01:00:00.000000000 Z
submission_100300:
  :submitters:
  - :name: Made-up S001
  :created_at: 2026-12-02 08:05:00.861687000 Z
"""


@pytest.mark.slow
@pytest.mark.parametrize(
    ("folder", "record", "text", "expected"),
    [
        (
            f"{SAKAI}/Submission attachment(s)",
            f"{SAKAI}/timestamp.txt",
            "2026-12-01T08:05:00.12Z",
            1.8,
        ),
        (f"{SAKAI}/Submission attachment(s)", f"{SAKAI}/timestamp.txt", "20261201080500123", 1.8),
        ("submission_100300", "submission_metadata.yml", GRADESCOPE, 1.6),
        # A student's own file of that name says nothing.
        (
            f"{SAKAI}/Submission attachment(s)",
            f"{SAKAI}/Submission attachment(s)/timestamp.txt",
            "20261201080500123",
            2,
        ),
        ("submission_100300", "submission_100300/submission_metadata.yml", GRADESCOPE, 2),
    ],
)
def test_times_in_a_downloads_own_records(tmp_path, folder, record, text, expected):
    """08:05 UTC is 17:05 in the deadline's zone."""
    hw = Homework(tmp_path, 'due = 2026-12-01 17:00:00+09:00\nlate_penalty = "10% per day"')
    (hw.inbox / folder).mkdir(parents=True)
    as_named(hw, f"{folder}/answers.csv")
    (hw.inbox / record).write_text(text)
    assert outcome(hw)[:2] == (expected, "unknown" if expected == 2 else "yes")
