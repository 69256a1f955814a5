import re
import shutil
import unicodedata
import zipfile

import pytest

from exgen import (
    ExgenError,
    check_answers,
    generate_sheets,
    grade_class,
    override_mark,
)
from tests.commands.homework import Homework, moves
from tests.helpers import (
    ids,
    pdf_text,
    read_rows,
    write_course,
    write_roster,
    write_rows,
)


@pytest.mark.slow
def test_the_key_scores_full_marks_and_so_does_the_key_to_three_digits(tmp_path):
    out = tmp_path / "hw"
    roster = write_roster(tmp_path / "class.csv", ids(20))
    generate_sheets("beams", roster, out, keys="none", format="html")
    rows = read_rows(out / "instructor/key.csv")
    for row in rows:
        row["answer"] = re.sub(r"\d+\.\d+", lambda number: f"{float(number[0]):.3g}", row["answer"])
    short = write_rows(tmp_path / "short.csv", list(rows[0]), [row.values() for row in rows])
    for submission in (out / "instructor/key.csv", short):
        assert grade_class(out, submission).notices == ()
        grades = read_rows(out / "results/grades.csv")
        assert [(row["percent"], row["status"]) for row in grades] == [("100", "graded")] * 20


def test_blank_unreadable_wrong_and_missing_are_told_apart(hw):
    hw.hand_in("S001", "", "12 or 13")
    hw.hand_in("S002", 0, hw.right("S002")[1])
    (hw.inbox / "broken.csv").write_bytes(b"\x00\xff\x00%PDF")
    graded = hw.grade()
    assert [mark["verdict"] for mark in hw.marks("S001")] == ["blank", "unreadable"]
    assert [mark["verdict"] for mark in hw.marks("S002")] == ["wrong", "correct"]
    assert list(hw.grades()["S002"].values()) == [
        "S002",
        "Made-up S002",
        "1",
        "2",
        "50",
        "graded",
        "1",
    ]
    assert list(hw.grades()["S003"].values()) == [
        "S003",
        "Made-up S003",
        "",
        "2",
        "",
        "missing",
        "",
    ]
    assert any("broken.csv" in notice.source for notice in graded.notices)
    assert ",".join(hw.marks("S001")[0]).startswith(
        "student_id,item,given,read_as,expected,verdict,points,max_points,diagnosis,note"
    )


def test_grading_reads_only_the_record(hw):
    hw.hand_in("S001", *hw.right("S001"))
    record = (hw.out / "instructor/record.db").read_bytes()
    (hw.root / "propped.toml").unlink()
    shutil.rmtree(hw.out)
    (hw.out / "instructor").mkdir(parents=True)
    (hw.out / "instructor/record.db").write_bytes(record)
    hw.grade(feedback=True)
    assert hw.grades()["S001"]["percent"] == "100"
    assert (hw.out / "instructor/record.db").read_bytes() == record


@pytest.mark.parametrize(("settings", "points"), [("", "0.5"), ("follow_through = 0.8", "0.8")])
def test_diagnosis_and_follow_through_on_a_problem_with_no_hints(tmp_path, settings, points):
    hw = Homework(tmp_path, settings)
    w, L = hw.loads("S001")
    moment = -w * L**2 / 12  # stopped at the fixed-end moment
    hw.hand_in("S001", f"{moment:.4g}", f"{w * L / 2 + moment / L:.4g}")
    hw.grade()
    first, second = hw.marks("S001")
    assert (first["verdict"], second["verdict"]) == ("wrong", "follow_through")
    assert second["points"] == points
    w, L = hw.loads("S002")
    hw.hand_in("S002", f"{-3 * w * L**2 / 16:.4g}", "")  # wL²/8 for wL²/12
    hw.grade()
    assert hw.marks("S002")[0]["diagnosis"] == "fem-simple-moment"


def test_a_spoilt_cell_goes_to_review_until_it_is_overridden(hw):
    hw.hand_in("S001", "8-Mar", hw.right("S001")[1])
    (notice,) = hw.grade().notices
    assert "S001.csv" in notice.source
    assert "exgen override" in notice.message
    assert hw.grades()["S001"]["status"] == "review"
    override_mark(hw.out, "s001", "Q1.M_AB", 1, "right on paper")
    assert moves(hw.grade()) == [("S001", "Q1.M_AB", "0 of 1", "1 of 1")]
    assert moves(hw.grade()) == []
    assert (hw.grades()["S001"]["status"], hw.grades()["S001"]["percent"]) == ("graded", "100")
    assert "right on paper" in hw.marks("S001")[0]["note"]
    override_mark(hw.out, "S001", "Q1.M_AB", None)
    assert moves(hw.grade()) == [("S001", "Q1.M_AB", "1 of 1", "0 of 1")]


def test_a_late_or_withdrawn_submission_is_one_move(hw):
    first = hw.hand_in("S001", *hw.right("S001"))
    hw.grade()
    first.unlink()
    hw.hand_in("S002", "", hw.right("S002")[1])
    assert moves(hw.grade()) == [
        ("S001", "all", "2 of 2", "none"),
        ("S002", "all", "none", "1 of 2"),
    ]


def test_a_result_never_replaces_an_input(hw):
    export = write_rows(hw.root / "grades.csv", ("student_id", "HW"), [("S001", "")])
    with pytest.raises(ExgenError, match="would replace it"):
        hw.grade(gradebook=export, out=hw.root)
    assert read_rows(export) == [{"student_id": "S001", "HW": ""}]


@pytest.mark.parametrize(("separator", "encoding"), [(",", "cp1252"), (";", "utf-8-sig")])
def test_moves_and_outdated_files_are_found_after_excel_saved_the_marks(hw, separator, encoding):
    export = write_rows(hw.root / "export.csv", ("student_id", "HW"), [(s, "") for s in ids(3)])
    hw.hand_in("S001", *hw.right("S001"))
    hw.grade(gradebook=export, feedback=True)
    marks = hw.out / "results/marks.csv"
    marks.write_bytes(marks.read_text("utf-8-sig").replace(",", separator).encode(encoding))
    override_mark(hw.out, "S001", "Q1.V_B", 0, "copied")
    graded = hw.grade()
    assert moves(graded) == [("S001", "Q1.V_B", "1 of 1", "0 of 1")]
    assert [notice.message.split()[-1] for notice in graded.notices] == [
        "--feedback.",
        "--gradebook.",
    ]


@pytest.mark.parametrize(
    "table",
    [
        "student_id,item,answer,comment\nS001,Q1.M_AB,12,5\n",
        "student_id,item,question,answer,unit\nS001,Q1.M_AB,-24.05,,kN·m\n",
    ],
)
def test_an_answer_that_strayed_into_another_column_goes_to_review(hw, table):
    (hw.inbox / "answers.csv").write_text(table, "utf-8")
    hw.grade()
    assert (hw.marks("S001")[0]["verdict"], hw.grades()["S001"]["status"]) == (
        "unreadable",
        "review",
    )


def test_a_file_from_a_strangers_canvas_account_gives_nobody_a_mark(tmp_path):
    header = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section", "HW (1)")
    export = write_rows(
        tmp_path / "canvas.csv", header, [("Made-up, One", 105, "S001", "s1", "", "")]
    )
    generate_sheets(write_course(tmp_path)[0], export, tmp_path / "hw", format="html", keys="none")
    with zipfile.ZipFile(tmp_path / "in.zip", "w") as download:
        download.write(tmp_path / "hw/instructor/key.csv", "studenttest_999_5005_answers.csv")
    (grade,) = grade_class(tmp_path / "hw", tmp_path / "in.zip").grades
    assert (grade.status, grade.marks) == ("review", ())


def test_feedback_gives_or_holds_back_the_answers(hw):
    moment, _ = hw.right("S001")
    hw.hand_in("S001", f"{-moment:.2f}", "<b>1</b>")
    answer = f"{hw.right('S001')[1]:.4g}"
    page = hw.out / "results/feedback/S001.pdf"
    hw.grade(feedback=True, format="pdf")
    assert list(page.parent.iterdir()) == [page]
    shown = unicodedata.normalize("NFKC", pdf_text(page))  # maths is set in italic letters
    assert [text for text in (answer, "<b>1</b>", "sign", "θ") if text not in shown] == []
    hw.grade(feedback=True, format="pdf", hold_answers=True)
    assert answer not in pdf_text(page)
    assert "sign" in pdf_text(page)


def test_a_moodle_class_from_download_to_upload(tmp_path):
    header = ("Identifier", "Full name", "ID number", "Status", "Grade", "Maximum Grade")
    people = [(f"Participant 7{n}", f"Made-up {n}", f"S00{n}", "", "", "100.00") for n in (1, 2)]
    export = write_rows(tmp_path / "Grades.csv", header, people)
    assignment, _ = write_course(tmp_path)
    out = tmp_path / "hw"
    generate_sheets(assignment, export, out, format="html")
    handed_out = zipfile.ZipFile(out / "instructor/moodle-worksheets.zip").namelist()
    assert "Made up 1_71_assignsubmission_file_/answers.csv" in handed_out
    right = [row for row in read_rows(out / "instructor/key.csv") if row["student_id"] == "S001"]
    with zipfile.ZipFile(tmp_path / "download.zip", "w") as download:
        download.writestr(
            "Made-up 1_71_assignsubmission_file/answers.csv",
            f"student_id,item,answer\nS001,Q1.M_AB,{right[0]['answer']}\nS001,Q1.V_B,\n",
        )
    grade_class(out, tmp_path / "download.zip", gradebook=export, feedback=True)
    grades = [row["Grade"] for row in read_rows(out / "results/gradebook.csv")]
    assert (float(grades[0]), grades[1]) == (50, "")
    returned = zipfile.ZipFile(out / "results/moodle-feedback.zip").namelist()
    assert returned == ["Made up 1_71_assignsubmission_file_/S001.html"]


def test_a_student_checks_from_their_own_folder_alone(hw, tmp_path):
    moment, reaction = hw.right("S001")
    own = shutil.copytree(hw.out / "students/S001", tmp_path / "elsewhere")
    shutil.copy(hw.hand_in("S001", -moment, reaction), own / "answers.csv")
    graded = hw.grade().grades[0].marks
    shutil.rmtree(hw.out)
    assert check_answers(own).marks == graded
    assert [mark.diagnosis for mark in graded] == ["sign", ""]


def test_there_is_no_self_check_by_default(tmp_path):
    hw = Homework(tmp_path, settings="")
    with pytest.raises(ExgenError, match="self-check is off"):
        check_answers(hw.out / "students/S001")
