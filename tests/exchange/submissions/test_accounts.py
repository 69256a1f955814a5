"""The zips of learning management systems."""

import pytest

from exgen.exchange.roster.students import Student
from tests.exchange import samples
from tests.exchange.samples import (
    CLASS,
    ONE,
    THREE,
    TWO,
    answers,
    hand_in,
    in_review,
    moments,
    notice_text,
    write,
    zipped,
)

# Where each system puts a file of the first student, and one of the second.
LAYOUTS = {
    "Canvas": ("student1sample_101_5001_{}", "見本二_102_5002_{}"),
    "Moodle": ("Renamed_71_assignsubmission_file/{}", "二 見本_72_assignsubmission_file_/{}"),
    "Moodle, flat": ("Renamed_71_assignsubmission_file_{}", "見本 二_72_assignsubmission_file_{}"),
    "Blackboard": (
        "HW_1_s_one_attempt_2026-03-08-10-00-00_{}",
        "HW_1_two_attempt_2026-03-09-10-00-00_{}",
    ),
    "manaba": ("0024017@u123/{}", "u456@B24T001/{}"),
    "Sakai": (
        "HW, part (a)/Student 1, Sample(s_one)/Submission attachment(s)/{}",
        "HW, part (a)/見本 二, (B24T001)/提出物の添付/{}",
    ),
    "Sakai, flat": (
        "HW/Student 1, Sample(s_one)_Submission attachment(s)_{}",
        "HW/見本, 二(two)_Submission attachment(s)_{}",
    ),
    "Canvas quiz": ("student1sample101_question_88_9001_{}", "見本二102_question_88_9002_{}"),
    "Brightspace": (
        "1001-55 - Sample Student 1 - Dec 1, 2026 900 AM/{}",
        "1002-55 - 二 見本 - Dec 1, 2026 1130 PM - {}",
    ),
    "folders": ("0024017/{}", "B24T001/{}"),
}
PLAIN = [Student(student.id) for student in CLASS]


@pytest.fixture
def download(tmp_path):
    return lambda files, *args, **more: hand_in(tmp_path, {"all.zip": zipped(files)}, *args, **more)


@pytest.fixture(params=LAYOUTS)
def places(request):
    return [place.format for place in LAYOUTS[request.param]]


def test_the_system_says_whose_a_file_is(download, places):
    first, second = places
    collected = download(
        {first("answers.csv"): answers(ONE, 1), second("解答.csv"): "item,answer\nQ1.M_BA,2\n"}
    )
    assert moments(collected) == {ONE: "1", TWO: "2"}
    assert collected.submissions[TWO].source.endswith("all.zip!" + second("解答.csv"))
    assert collected.notices == ()


def test_a_file_that_claims_another_id_cannot_replace_that_students_work(download, places):
    first, second = places
    collected = download({first("a.csv"): answers(ONE, 1), second("a.csv"): answers(ONE, 2)})
    assert moments(collected) == {ONE: "1", TWO: "2"}
    assert in_review(collected) == collected.disputed == {TWO}
    assert f"who is {TWO}, but gives the id {ONE}" in notice_text(collected)


def test_names_inside_a_students_own_zip_do_not_change_the_sender(download, places):
    first, second = places
    collected = download({second("mine.zip"): zipped({first("a.csv"): answers(ONE, 2)})})
    assert moments(collected) == {TWO: "2"}
    assert in_review(collected) == {TWO}


def test_only_the_worksheet_was_handed_in(download, places):
    first, second = places
    files = {first("a.csv"): answers(ONE, 1), first("worksheet.pdf"): "%PDF"}
    collected = download(files | {second("worksheet.pdf"): "%PDF"})
    assert [(notice.student_id, notice.review) for notice in collected.notices] == [(TWO, True)]


@pytest.mark.parametrize(
    ("late", "early"),
    [
        ("x_102_1000_a.csv", "x_102_999_z.csv"),
        ("7-5 - 見本 二 - Dec 1, 2026 100 PM/a.csv", "7-5 - 見本 二 - Dec 1, 2026 1230 PM/a.csv"),
        ("7-5 - 見本 二 - Dec 1, 2026 900 AM/a.csv", "7-5 - 見本 二 - Nov 30, 2026 900 PM/a.csv"),
        ("HW_two_attempt_2026-03-10-09-00-00_a.csv", "Z_two_attempt_2026-03-09-23-00-00_a.csv"),
    ],
)
def test_the_systems_own_order_needs_no_review(download, late, early):
    collected = download({late: answers(TWO, 2), early: answers(TWO, 1)})
    assert moments(collected) == {TWO: "2"}
    assert early in notice_text(collected)
    assert in_review(collected) == set()


def test_the_systems_own_files_are_passed_over(download):
    folder = "HW/Student 1, Sample(s_one)/"
    files = {
        "reportlist.xlsx": samples.workbook(samples.MANABA),
        "HW/grades.csv": samples.SAKAI,
        folder + "timestamp.txt": "20260308",
        folder + "comments.txt": "",
        folder + "Student 1, Sample(s_one)_submissionText.html": "\ufeff",
        folder + "Feedback Attachment(s)/worksheet.pdf": "%PDF",
        "HW_two_attempt_2026-03-09-10-00-00.txt": "Name: 見本 二 (two)",
        "HW_two_attempt_2026-03-09-10-00-00_a.csv": answers(TWO, 2),
    }
    collected = download(files)
    assert (moments(collected), collected.notices) == ({TWO: "2"}, ())


def test_text_typed_into_blackboard_is_not_lost(download):
    assert in_review(download({"HW_two_attempt_2026-03-09-10-00-00.txt": "M = 12"})) == {TWO}


def test_a_students_own_file_name_is_not_taken_for_canvas(download):
    collected = download({"answers_24017_1220_final.csv": answers(ONE, 1)})
    assert (moments(collected), collected.notices) == ({ONE: "1"}, ())


@pytest.mark.parametrize(
    "name",
    [
        "hw_2026_12_20.zip",
        "hw_20261220_1030_all.zip",
        "hw_3_1_all.zip",
        "Mechanics, autumn (2026)/all.zip",
        "hw1@uni/all.zip",
        "gradebook_C1_HW_2026-03-09-10-00-00.zip",
    ],
)
def test_the_instructors_own_names_are_not_taken_for_an_account(tmp_path, name):
    files = {"a.csv": answers(ONE, 1), "x_102_5001_a.csv": answers(TWO, 2)}
    collected = hand_in(tmp_path, {name: zipped(files)})
    assert (moments(collected), collected.notices) == ({ONE: "1", TWO: "2"}, ())


def test_unknown_accounts_are_believed_and_that_is_said(download):
    collected = download({"A_5_assignsubmission_file/a.csv": answers(TWO, 1)}, PLAIN)
    assert (moments(collected), in_review(collected)) == ({TWO: "1"}, set())
    assert f"checked against the Moodle account for {TWO}. Give" in notice_text(collected)
    assert collected.students[1].aliases == {"participant": "5"}


@pytest.mark.parametrize(
    ("second", "claimed", "doubted"), [("B_6", TWO, {TWO}), ("A_5", THREE, {TWO, THREE})]
)
def test_unknown_accounts_that_conflict_go_to_review(download, second, claimed, doubted):
    files = {
        "A_5_assignsubmission_file/a.csv": answers(TWO, 1),
        f"{second}_assignsubmission_file/b.csv": answers(claimed, 2),
    }
    collected = download(files, PLAIN)
    assert in_review(collected) == collected.disputed == doubted
    assert [student.aliases for student in collected.students] == [{}, {}, {}]


def test_a_stranger_cannot_replace_a_known_account(download):
    collected = download({"x_102_5001_a.csv": answers(TWO, 1), "y_555_5002_a.csv": answers(TWO, 2)})
    assert moments(collected) == {TWO: "1"}
    assert "this student's account is 102" in notice_text(collected)
    assert collected.disputed == set()


def test_the_gradebook_supplies_the_accounts(download, tmp_path):
    export = write(tmp_path / "in" / "export.csv", samples.CANVAS)
    collected = download({"x_102_5001_a.csv": answers(ONE, 2)}, PLAIN, gradebook=export)
    assert moments(collected) == {TWO: "2"}
    assert "export.csv" not in notice_text(collected)


def test_a_namesake_outside_the_class_is_not_taken_for_the_student(download):
    collected = download({"見本二_555_5002_a.csv": "item,answer\nQ1.M_BA,2\n"})
    assert (collected.submissions, in_review(collected)) == ({}, {TWO})


@pytest.mark.parametrize("layout", ["見本二_7_5002_{}", "7-5 - 見本 二 - Dec 1, 2026 900 AM/{}"])
def test_an_account_that_fits_two_namesakes_is_disputed(download, layout):
    twins = [Student(TWO, "見本 二"), Student(THREE, "見本 二")]
    collected = download({layout.format("a.csv"): answers(TWO, 1)}, twins)
    assert in_review(collected) == collected.disputed == {TWO}
    assert f"could be any of {TWO}, {THREE}" in notice_text(collected)


def test_a_slip_in_ones_own_id_is_reviewed_but_not_disputed(download):
    collected = download({"x_102_5001_a.csv": answers("B24T01", 1, "K7QB")})
    assert (in_review(collected), collected.disputed) == ({TWO}, set())


def test_a_classmates_sheet_code_is_disputed_and_an_unknown_one_is_not(download):
    files = {"x_102_5001_a.csv": answers(TWO, 1, "K7QA"), "y_101_5002_a.csv": answers(ONE, 1, "Z")}
    collected = download(files)
    assert (in_review(collected), collected.disputed) == ({ONE, TWO}, {TWO})


def test_a_file_given_by_itself_settles_a_dispute(tmp_path):
    files = {"all.zip": zipped({"x_102_5001_a.csv": answers(ONE, 1)}), "b.csv": answers(TWO, 2)}
    collected = hand_in(tmp_path, files)
    assert (moments(collected), collected.disputed) == ({TWO: "2"}, set())


@pytest.mark.parametrize("name", ["x_102_text.html", "x_102_link.html", "x_LATE_102_text.html"])
def test_text_or_a_link_in_canvas_goes_to_review(download, name):
    assert in_review(download({name: "<p>M = 12</p>"})) == {TWO}


def test_a_late_file_in_canvas_is_marked_and_flagged(download):
    collected = download({"x_LATE_102_5001_a.csv": answers(TWO, 1)})
    assert (moments(collected), in_review(collected)) == ({TWO: "1"}, set())
    assert collected.submissions[TWO].time.late


def test_a_canvas_quiz_by_a_name_that_ends_in_a_digit(download):
    files = {"samplestudent3777_question_88_9001_a.csv": "item,answer\nQ1.M_BA,3\n"}
    assert moments(download(files)) == {THREE: "3"}


def test_both_ids_of_a_japanese_sakai_list_are_known(download, tmp_path):
    export = write(tmp_path / "grades.csv", samples.SAKAI_JA)
    files = {"HW/見本, 二(two)/提出物の添付/a.csv": answers(ONE, 2)}
    assert download(files, PLAIN, gradebook=export).disputed == {TWO}


def test_gradescope_names_nobody_and_that_is_said(download):
    files = {"submission_4567801/a.csv": answers(TWO, 1), "submission_metadata.yml": "---"}
    (notice,) = download(files).notices
    assert f"could not be checked for {TWO}" in notice.message


@pytest.mark.parametrize(
    "files",
    [
        {"all.csv": f"student_id,Q1.M_BA\n{ONE},1\n{TWO},2\n{THREE},3\n"},
        {f"{n}.csv": answers(who, n) for n, who in enumerate([ONE, TWO, THREE], 1)},
        {
            "a.zip": zipped(
                {f"{w}/a.csv": answers(w, n) for n, w in enumerate([ONE, TWO, THREE], 1)}
            )
        },
    ],
    ids=["table", "files", "zip"],
)
def test_a_folder_for_the_class_may_be_named_like_a_student(tmp_path, files):
    collected = hand_in(tmp_path, {f"b24t002/{name}": each for name, each in files.items()})
    assert (moments(collected), collected.notices) == ({ONE: "1", TWO: "2", THREE: "3"}, ())
