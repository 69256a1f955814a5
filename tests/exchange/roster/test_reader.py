import pytest

from exgen.exchange.roster.reader import read_roster
from exgen.exchange.roster.students import Student
from exgen.support.errors import ExgenError
from tests.exchange import samples
from tests.exchange.samples import ONE, TWO, workbook, write

PLAIN = "student_id,name\n0024017,Sample Student 1\nB24T001,見本 二\n"


@pytest.fixture
def read(tmp_path):
    return lambda content, **options: read_roster(write(tmp_path / "class.csv", content), **options)


ROSTERS = {
    "plain": PLAIN,
    "utf-16 with tabs": PLAIN.replace(",", "\t").encode("utf-16"),
    "semicolons": "sep=;\n" + PLAIN.replace(",", ";"),
    "old Mac line ends": PLAIN.replace("\n", "\r"),
    "titles and gaps": "Mechanics, autumn\nName:,a lecturer\n\n" + PLAIN.replace("\n", "\n,\n\n"),
    "order and case": " NAME , Student ID \nSample Student 1, 0024017\n見本\xa0二,B24T001",
    "学籍番号": PLAIN.replace("student_id,name", "学籍番号,氏名").encode("cp932"),
    "学生番号": PLAIN.replace("student_id,name", "学生番号（半角）,氏　名") + "合計 2名",
    "serial ID": "ID,Student Number,Name\n1,0024017,Sample Student 1\n2,B24T001,見本 二",
    "kept as text": PLAIN.replace("0024017", '="0024017"') + "student_id,name\n---\n",
    "xlsx": workbook(
        [["Class"], [], ["student_id", "name"], [24017, "Sample Student 1"], [TWO, "見本 二"]],
        lambda sheet: setattr(sheet["A4"], "number_format", "0000000"),
    ),
    "Moodle": samples.MOODLE,
    "Moodle, Surname": samples.MOODLE.replace("Last name", "Surname"),
    "Moodle worksheet, Japanese": samples.WORKSHEET_JA,
    "Blackboard": samples.BLACKBOARD.encode("utf-16"),
    "Sakai": samples.SAKAI,
    "manaba": workbook(samples.MANABA),
}


@pytest.mark.parametrize("kind", ROSTERS)
def test_every_kind_of_roster_gives_the_same_class(read, kind):
    found = [(student.id, student.name) for student in read(ROSTERS[kind]).students]
    assert found == [(ONE, "Sample Student 1"), (TWO, "見本 二")]


def test_canvas_id_is_an_alias_and_the_test_student_is_left_out(read):
    roster = read(samples.CANVAS)
    assert roster.students == (
        Student(ONE, "Student 1, Sample", {"login": "s_one", "canvas": "101"}),
        Student(TWO, "見本 二", {"login": "two", "canvas": "102"}),
    )
    assert '"SIS User ID"' in roster.notes[0]
    assert "row 6: left out Canvas's test student" in roster.notes[1]


def test_a_moodle_worksheet_without_numbers_goes_by_address(read):
    roster = read(samples.WORKSHEET)
    assert roster.students[1] == Student("m2@example.edu", "見本 二", {"participant": "82"})
    assert "--id-column" in roster.notes[0]


def test_the_counter_of_microsoft_forms_is_no_id(read):
    roster = read("ID,Start time,Completion time,Email,Name\n1,,,m2@example.edu,見本 二\n")
    assert roster.students == (Student("m2@example.edu", "見本 二"),)


def test_a_long_quoted_roster_whose_title_has_commas(read):
    rows = "".join(f'"S{n}";"Student, Sample"\n' for n in range(60))
    assert len(read(f'Mechanics, autumn\n"student_id";"name"\n{rows}').students) == 60


def test_a_code_page_is_stated(read):
    assert "read as cp1252" in read("student_id,name\n1,Müller".encode("cp1252")).notes[0]


def test_id_column_settles_it(read):
    assert read("Student,Name\nx1,A\n", id_column="Student").students == (Student("x1", "A"),)
    assert read("Title\nKennung;Name\nx1;A\n", id_column="kennung").students == (
        Student("x1", "A"),
    )
    assert [s.id for s in read(samples.CANVAS, id_column="SIS Login ID").students] == [
        "s_one",
        "two",
    ]
    with pytest.raises(ExgenError, match=r'no column "Nr".*"student_id", "name"'):
        read(PLAIN, id_column="Nr")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (PLAIN + "\nｂ２４ｔ００１,x\n", "duplicate id B24T001 in rows 3, 5"),
        (PLAIN + ",x\n ,y\n", "empty in rows 4, 5"),
        (samples.MOODLE.replace(TWO, ""), 'empty in row 3.*"Email address" with --id-column'),
        (PLAIN + "2.40E+11,x\n", "rounded the id in row 4"),
        (PLAIN + "x" * 201, "row 4 is over 200"),
        (PLAIN + '"a\nb",x\n', "row 4 holds a line break"),
        (PLAIN + 'S3,"x\nS4,y\n', "row 4: a quotation mark"),
        ("name,student_id\nStudent, Sample,S1\n", "row 2: there are more cells"),
        ("学籍番号,学生番号\n1,2\n", "Choose one with --id-column"),
        ("S1,Sample Student 1\nS2,Sample Student 2\n", "no column of student ids.*--id-column"),
        ("student_id,name\n", "no students"),
        ("", "empty"),
        (b"\xd0\xcf\x11\xe0 binary", "Save the table as .xlsx"),
        (b"PK\x03\x04 cut short", "not a readable .xlsx"),
        ("student_id" + "," * 2000, "at most"),
    ],
    ids=lambda value: str(value)[-24:],
)
def test_a_bad_roster_is_refused_with_the_place(read, content, message):
    with pytest.raises(ExgenError, match=rf"class\.csv.*{message}"):
        read(content)


def test_a_missing_roster_is_refused(tmp_path):
    with pytest.raises(ExgenError, match=r"none\.csv: cannot be read"):
        read_roster(tmp_path / "none.csv")
