import io

import pytest
from openpyxl import load_workbook
from openpyxl.styles import Font

from exgen.exchange.gradebook.fill import fill_gradebook
from exgen.exchange.roster.students import Student
from exgen.support.errors import ExgenError
from tests.exchange import samples
from tests.exchange.samples import CLASS, ONE, THREE, TWO, told, workbook, write


@pytest.fixture
def fill(tmp_path):
    """Gives the first student 7.5 out of 10, and the others nothing."""

    def filled(content, scores=None, students=CLASS, title="Homework 1", **options):
        path = write(tmp_path / "export.csv", content)
        return fill_gradebook(path, students, scores or {ONE: 7.5}, 10, title=title, **options)

    return filled


EXPORTS = {
    "Canvas": (samples.CANVAS, "A,,9.50", "A,15,9.50"),
    "Moodle": (samples.MOODLE, "-,3.00", "7.5,3.00"),
    "Moodle worksheet": (samples.WORKSHEET, '"Submitted",,', '"Submitted",75,'),
    "Moodle worksheet, Japanese": (samples.WORKSHEET_JA, "提出済み,,", "提出済み,75,"),
    "Blackboard": (samples.BLACKBOARD, '""\r\n"見本"', '"1.5"\r\n"見本"'),
    "Sakai": (samples.SAKAI, '"Sample",""', '"Sample","7.5"'),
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
        sheet["F6"].font = Font(bold=True)
        sheet["H6"] = '=HYPERLINK("0024017@s_one","開く")'

    export = workbook(samples.MANABA, embolden)
    filled = fill(export)
    before, after = (load_workbook(io.BytesIO(data)).active for data in (export, filled.data))
    before["F6"] = 7.5
    assert list(after.values) == list(before.values)
    assert after["F6"].font.bold
    assert filled.column == "# 合計点"


def test_scaling_or_the_lack_of_a_maximum_is_stated(fill):
    assert "scaled from 10 to the export's maximum of 20" in told(fill(samples.CANVAS))
    assert "states no maximum, so the marks are out of 10" in told(fill(samples.SAKAI))
    assert fill(samples.CANVAS, {TWO: 1}, title="homework 10").notices == ()


@pytest.mark.parametrize(("most", "mark"), [("1,000", "750"), ("1.000,00", "750"), ("0", "7.5")])
def test_a_maximum_in_any_notation(fill, most, mark):
    assert f"A,{mark},9.50".encode() in fill(samples.CANVAS.replace("20.00", f'"{most}"')).data


def test_replacing_a_mark_is_stated(fill):
    assert "replaces what this column held in row 5" in told(fill(samples.CANVAS, {TWO: 1}))


def test_the_unmatched_are_listed_on_both_sides(fill):
    export = samples.MOODLE.replace("B24T001,,,m2@", "X9,,,x9@")
    filled = fill(export, {TWO: 1, THREE: 2})
    assert filled.data == export.encode()
    assert "row 3 (X9 見本 二)" in told(filled)
    assert [notice.student_id for notice in filled.notices if notice.student_id] == [TWO, THREE]


def test_a_row_without_a_number_may_be_matched_by_name(fill):
    filled = fill(samples.WORKSHEET, {TWO: 1}, [Student(TWO, "見本　二")])
    assert b'"No submission",10,' in filled.data
    assert f"by name alone: {TWO}" in told(filled)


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
    assert fill(samples.CANVAS, **options).column == column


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
    ],
)
def test_other_data_is_never_taken_for_the_grade_column(fill, export):
    with pytest.raises(ExgenError, match="--gradebook-column"):
        fill(export)
