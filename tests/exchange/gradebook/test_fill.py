import io
import re
import zipfile

import pytest
from openpyxl import load_workbook
from openpyxl.chart import BarChart
from openpyxl.styles import Font

from exgen.exchange.gradebook.columns import points
from exgen.exchange.gradebook.fill import fill_gradebook
from exgen.exchange.roster.students import Student
from exgen.support.errors import ExgenError
from tests.exchange import samples
from tests.exchange.samples import CLASS, ONE, THREE, TWO, edited, notice_text, ods, workbook, write


@pytest.fixture
def fill(tmp_path):
    """Gives the first student 7.5 out of 10, and the others nothing."""

    def filled(content, scores=None, students=CLASS, title="Homework 1", suffix=".csv", **options):
        path = write(tmp_path / f"export{suffix}", content)
        return fill_gradebook(path, students, scores or {ONE: 7.5}, 10, title=title, **options)

    return filled


def column_of(filled):
    return re.match('filled the column "(.*?)"', filled.notices[0].message)[1]


EXPORTS = {
    "Canvas": (samples.CANVAS, "A,,9.50", "A,15,9.50"),
    "Moodle": (samples.MOODLE, "-,3.00", "7.5,3.00"),
    "Moodle worksheet": (samples.WORKSHEET, '"Submitted",,', '"Submitted",75,'),
    "Moodle worksheet, Japanese": (samples.WORKSHEET_JA, "提出済み,,", "提出済み,75,"),
    "Blackboard": (samples.BLACKBOARD, '""\r\n"見本"', '"1.5"\r\n"見本"'),
    "Sakai": (samples.SAKAI, '"Sample",""', '"Sample","7.5"'),
    "Sakai, Japanese": (samples.SAKAI_JA, '"Sample",""', '"Sample","7.5"'),
    "Sakai gradebook": (samples.SAKAI_GRADEBOOK, "Student 1,,,", "Student 1,15,,"),
    "Moodle worksheet, German": (samples.GERMAN_WORKSHEET, "Abgegeben,,", 'Abgegeben,"37,5",'),
    "Brightspace": (samples.BRIGHTSPACE, "m1@example.edu,,", "m1@example.edu,30,"),
    "Gradescope": (samples.GRADESCOPE, "m1@example.edu,,", "m1@example.edu,37.5,"),
    "Gradescope, one assignment": ("SID,Total Score,Max Points\n0024017,,4.0\n", ",,", ",3,"),
    "blocks": ("学籍番号,得点,,学籍番号,得点\nB24T001,1,,0024017\n", "0024017", "0024017,7.5"),
    "comments": ("student_id,Homework 1 notes,Homework 1 mark\n24017,,\n", ",,", ",,7.5"),
    "semicolons": ("student_id;Homework 1;Test\n24017;;2,5\n", ";;", ";7,5;"),
    "quoted decimal commas": ('student_id,Homework 1,Test\n24017,,"2,5"', ",,", ',"7,5",'),
    "short row": ('student_id,name,note,score\n\n0024017,"a\n""b"",c"\r\n', 'c"\r', 'c",,7.5\r'),
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("kind", EXPORTS)
def test_only_the_grade_cell_changes(fill, kind, encoding):
    export, before, after = EXPORTS[kind]
    assert export.count(before) == 1
    assert fill(export.encode(encoding)).data == export.replace(before, after).encode(encoding)


def test_both_cp932_codes_of_one_character_survive(fill):
    start = (
        "学籍番号,氏名,得点\r\nB24T001,".encode("cp932") + b"\xfb\xfc,%s\r\n0024017,\xee\xe0,%s\r\n"
    )
    assert fill(start % (b"", b"1"), {ONE: 7.5, TWO: 0}).data == start % (b"0", b"7.5")


def test_a_workbook_keeps_its_other_cells_and_formatting(fill):
    def embolden(sheet):
        sheet["G7"].font = Font(bold=True)
        sheet["I7"] = '=HYPERLINK("0024017@s_one","開く")'

    export = workbook(samples.MANABA, embolden)
    filled = fill(export)
    before, after = (load_workbook(io.BytesIO(data)).active for data in (export, filled.data))
    before["G7"] = 7.5
    assert list(after.values) == list(before.values)
    assert after["G7"].font.bold
    assert column_of(filled) == "# 合計点"
    assert "keeps its formulas but not their saved results" in notice_text(filled)


def test_scaling_or_the_lack_of_a_maximum_is_stated(fill):
    assert "scaled from 10 to the export's maximum of 20" in notice_text(fill(samples.CANVAS))
    assert "states no maximum, so the marks are out of 10" in notice_text(fill(samples.SAKAI))
    (notice,) = fill(samples.CANVAS, {TWO: 1}, title="homework 10").notices
    assert notice.message == (
        'filled the column "Homework 10 (12)" (marks written: 1).'
        " The marks are out of 10, which is also the export's maximum."
    )


@pytest.mark.parametrize(
    ("most", "mark"),
    [("1,000", "750"), ("1.000,00", "750"), ("0", "7.5"), ("2.0E+01", "15"), ("２０", "15")],
)
def test_a_maximum_in_any_notation(fill, most, mark):
    assert f"A,{mark},9.50".encode() in fill(samples.CANVAS.replace("20.00", f'"{most}"')).data


def test_replacing_a_mark_is_stated(fill):
    assert "replaces what this column held in row 5" in notice_text(fill(samples.CANVAS, {TWO: 1}))


def test_the_unmatched_are_listed_on_both_sides(fill):
    export = samples.MOODLE.replace("B24T001,,,m2@", "X9,,,x9@")
    filled = fill(export, {TWO: 1, THREE: 2})
    assert filled.data == export.encode()
    assert "row 3 (X9 見本 二)" in notice_text(filled)
    assert f"no one row fits {THREE}" in notice_text(filled)
    assert [notice.student_id for notice in filled.notices if notice.student_id] == [TWO, THREE]


def test_a_row_without_a_number_may_be_matched_by_name(fill):
    filled = fill(samples.WORKSHEET, {TWO: 1}, [Student(TWO, "見本　二")])
    assert b'"No submission",10,' in filled.data
    assert f"by name alone: {TWO}" in notice_text(filled)


def test_two_rows_for_one_student_are_both_left(fill):
    export = "student_id,score\n24017,\n024017,\n"
    assert fill(export).data == export.encode()


@pytest.mark.parametrize(
    ("options", "column"),
    [
        ({"title": "Homework 1: beams"}, "Homework 1 (11)"),
        ({"column": "Homework 10"}, "Homework 10 (12)"),
        ({"column": "Homework 10 (12)"}, "Homework 10 (12)"),
    ],
)
def test_finding_the_column(fill, options, column):
    assert column_of(fill(samples.CANVAS, **options)) == column


@pytest.mark.parametrize(
    "options", [{"title": "Beams"}, {"column": "HW"}, {"column": "SIS User ID"}]
)
def test_an_unclear_column_is_refused_with_the_candidates(fill, options):
    candidates = r'--gradebook-column: one of "Homework 1 \(11\)", "Homework 10 \(12\)"\.'
    with pytest.raises(ExgenError, match=candidates):
        fill(samples.CANVAS, **options)


@pytest.mark.parametrize(
    "export",
    [
        "student_id,name\n0024017,x\n",
        "No,student_id,name,Year\n1,0024017,x,2\n",
        "student_id,name,Year\n0024017,x,2\n",
        "student_id,Homework 2\n0024017,5\n",
        "student_id,Homework 2\n0024017,\n",
        samples.MOODLE.replace("Homework 1", "Homework 2").replace("Statics (Real)", "Statics"),
        "Student,ID,SIS User ID,Section,Quiz (7)\nx,101,0024017,A,3\n",
        "Student,ID,SIS User ID,Section,HW,Quiz (7)\nx,101,0024017,A,,\n",
    ],
)
def test_other_data_is_never_taken_for_the_grade_column(fill, export):
    with pytest.raises(ExgenError, match="--gradebook-column"):
        fill(export)


def test_the_title_wins_over_a_column_with_an_id(fill):
    export = "Student,ID,SIS User ID,Section,Notes,Homework 1,Quiz 2 (241017)\nx,101,0024017,A,,,\n"
    assert fill(export).data.endswith(b"A,,7.5,\n")


def test_a_column_with_another_name_is_named_when_it_is_filled(fill):
    export = "Student,ID,SIS User ID,Section,Notes,Quiz (7),Final Score\nx,101,0024017,A,,,\n"
    filled = fill(export)
    assert filled.data.endswith(b"A,,7.5,\n")
    assert re.search('"Quiz \\(7\\)".*not called "Homework 1"', notice_text(filled))
    assert fill(filled.data).data == filled.data


def test_a_chosen_title_is_never_sakais_comments(fill):
    assert column_of(fill(samples.SAKAI_GRADEBOOK, column="Homework 1")) == "Homework 1 [20]"


@pytest.mark.parametrize(("score", "mark"), [(1.23, "1.23"), (10 / 3, "3.33"), (20 / 3, "6.67")])
def test_marks_are_rounded_to_two_decimals(fill, score, mark):
    assert fill("student_id,score\n24017,\n", {ONE: score}).data.endswith(f",{mark}\n".encode())


def test_each_row_is_scaled_to_its_own_maximum(fill):
    export = "student_id,score,max points\n0024017,{},20\nB24T001,{},3\nB24T002,{},\n"
    filled = fill(export.format("", "", ""), dict.fromkeys([ONE, TWO, THREE], 7.5))
    assert filled.data.decode() == export.format(15, 2.25, 7.5)
    assert re.search("maximum of 3, 20. The export states no maximum", notice_text(filled))


@pytest.mark.parametrize(
    ("export", "cell", "overruled"),
    [(samples.MOODLE, "75,3.00", False), (samples.CANVAS, "A,75,9.50", True)],
)
def test_the_maximum_can_be_given(fill, export, cell, overruled):
    filled = fill(export, maximum=100)
    assert cell.encode() in filled.data
    assert "scaled from 10 to 100, as --gradebook-max says" in notice_text(filled)
    assert ("itself gives a maximum of 20" in notice_text(filled)) == overruled
    assert "states no maximum" not in notice_text(filled)


def test_an_excused_student_keeps_the_cell(fill):
    export = samples.CANVAS.replace("A,,9.50", "A,EX,9.50")
    filled = fill(export)
    assert filled.data == export.encode()
    assert f"kept for {ONE}, whom it shows as excused" in notice_text(filled)


def test_a_blackboard_percentage_column_gets_percentages(fill):
    filled = fill(samples.BLACKBOARD.replace("Pts: 2 Score", "Pts: 2 Percentage"))
    assert b'"Yes"\t""\t"75"' in filled.data
    assert "counts as 100 and not 2 points" in notice_text(filled)
    assert "display to Score" in notice_text(
        fill(samples.BLACKBOARD.replace("2 Score", "2 Letter"))
    )


def test_a_namesake_with_another_address_is_not_matched(fill):
    export = samples.WORKSHEET.replace("m2@", "other@")
    assert fill(export, {TWO: 1}, CLASS[1:]).data == export.encode()


@pytest.mark.parametrize("make", [workbook, ods])
def test_moodle_gets_csv_whatever_it_exported(fill, make):
    rows = [
        ["ID number", "Assignment: Homework 1 (Real)", "Department"],
        [ONE, "-"],
        [TWO, "-", "=x"],
    ]
    filled = fill(make(rows), suffix=".ods")
    assert filled.suffix == ".csv"
    assert filled.data.decode("utf-8-sig").split("\r\n")[1:3] == [f"{ONE},7.5,", f"{TWO},-,'=x"]
    assert re.search(
        "grading worksheet is the better file(?s:.*)is a CSV file", notice_text(filled)
    )


def test_a_binary_workbook_is_copied_as_csv(fill):
    lines = fill(samples.XLS, suffix=".xls").data.decode().splitlines()
    assert lines[1:] == [f"{ONE},Sample Student 1,7.5", f"{TWO},見本 二,4.5"]


def test_manaba_gets_a_workbook_whatever_it_exported(fill):
    filled = fill(ods([cell or "" for cell in row] for row in samples.MANABA), suffix=".ods")
    sheet = load_workbook(io.BytesIO(filled.data)).active
    assert (filled.suffix, sheet["A1"].value, sheet["G7"].value) == (".xlsx", "#name", 7.5)
    assert "is an .xlsx workbook" in notice_text(filled)


def test_macros_are_kept_and_charts_are_mentioned(fill):
    book = workbook([["student_id", "score"], [ONE]], lambda sheet: sheet.add_chart(BarChart()))
    plain, enabled = (
        b"openxmlformats-officedocument.spreadsheetml.sheet.",
        b"ms-excel.sheet.macroEnabled.",
    )
    package = io.BytesIO(edited(book, "[Content_Types].xml", plain, enabled))
    with zipfile.ZipFile(package, "a") as archive:
        archive.writestr("xl/vbaProject.bin", "made-up macro")
    filled = fill(package.getvalue(), suffix=".xlsm")
    copy = zipfile.ZipFile(io.BytesIO(filled.data))
    assert (filled.suffix, copy.read("xl/vbaProject.bin")) == (".xlsm", b"made-up macro")
    assert enabled in copy.read("[Content_Types].xml")
    assert "charts" in notice_text(filled)
    assert "formulas" not in notice_text(filled)


@pytest.mark.parametrize(
    ("header", "cells", "options", "column"),
    [
        ("Year,,Quiz", "2,,", {}, "Quiz"),
        ("Homework 1 group,Quiz", "red,", {}, "Quiz"),
        ("Homework 1,Homework 1 retake", ",", {}, "Homework 1"),
        ("HW 1,HW-1", ",", {"column": "HW-1"}, "HW-1"),
        ("HW 1,HW 1 notes", ",", {"column": "hw1"}, "HW 1"),
        ("Result,Result 2", "pass,", {"column": "Result"}, "Result"),
        ("Result,Quiz", "pass,", {"column": "result"}, "Result"),
    ],
)
def test_finding_the_column_in_a_plain_spreadsheet(fill, header, cells, options, column):
    assert column_of(fill(f"student_id,{header}\n{ONE},{cells}\n", **options)) == column


def test_a_column_of_marks_may_hold_a_few_words(fill):
    export = f"student_id,Homework 1,Quiz\n{ONE},3,\n{TWO},absent,\n"
    assert fill(export).data == export.replace(",3,", ",7.5,").encode()


@pytest.mark.parametrize(
    ("header", "options", "says"),
    [
        ("student_id,Quiz", {"column": "Exam"}, 'is called "Exam".*one of "Quiz"'),
        ("student_id,name", {}, '"Homework 1" cannot be worked out.*after adding it to the file'),
    ],
)
def test_a_refusal_names_the_cause(fill, header, options, says):
    with pytest.raises(ExgenError, match=says):
        fill(f"{header}\n{ONE},\n", **options)


@pytest.mark.parametrize("text", ["absent", "3 of 4", "1" * 21, ""])
def test_what_is_no_number_of_points(text):
    assert points(text) is None


def test_semicolons_imply_a_decimal_comma_unless_the_file_shows_a_point(fill):
    assert fill("student_id;score\n24017;\n").data.endswith(b";7,5\n")
    assert fill("student_id;score;Quiz\n24017;;2.5\n").data.endswith(b";7.5;2.5\n")


def test_the_sheet_that_lists_the_class_is_the_one_filled(fill):
    book = workbook([["student_id", "score"], [ONE]], lambda s: s.parent.create_sheet("Cover", 0))
    assert load_workbook(io.BytesIO(fill(book).data))["Sheet"]["B2"].value == 7.5


def test_the_copy_keeps_the_suffix_and_notices_name_the_export(fill, tmp_path):
    filled = fill(samples.BLACKBOARD, {ONE: 1, THREE: 1}, suffix=".xls")
    assert filled.suffix == ".xls"
    assert {notice.source for notice in filled.notices} == {str(tmp_path / "export.xls")}
