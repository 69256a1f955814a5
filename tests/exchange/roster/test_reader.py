import re

import pytest

from exgen.exchange.roster.reader import read_roster
from exgen.exchange.roster.students import Student
from exgen.support.errors import ExgenError
from tests.exchange import samples
from tests.exchange.samples import ONE, TWO, ods, workbook, write

PLAIN = "student_id,name\n0024017,Sample Student 1\nB24T001,見本 二\n"
FAR_CELL = (
    '<table:table-row table:number-rows-repeated="900000"><table:table-cell office:value="1"'
    ' office:value-type="float" table:number-columns-repeated="900"/></table:table-row>'
)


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
    "Sakai, Japanese": samples.SAKAI_JA,
    "Sakai gradebook": samples.SAKAI_GRADEBOOK,
    "Moodle worksheet, German": samples.GERMAN_WORKSHEET,
    "Brightspace": samples.BRIGHTSPACE,
    "Gradescope": samples.GRADESCOPE,
    "manaba": workbook(samples.MANABA),
    "ods": ods(line.split(",") for line in PLAIN.splitlines()),
    "xls": samples.XLS,
    "50 title rows": "A title\n" * 50 + PLAIN,
    "blocks": "学籍番号,氏名,,学籍番号,氏名\n0024017,Sample Student 1,,B24T001,見本 二\n",
    "blocks beside a serial number": "No,学籍番号,氏名,学籍番号,氏名\n"
    "1,0024017,Sample Student 1,B24T001,見本 二\n",
    "numbered blocks": "No,学籍番号,氏名,No,学籍番号,氏名,No,学籍番号,氏名\n"
    "1,0024017,Sample Student 1,2,B24T001,見本 二,3,,\n",
    **{
        names: f"学籍番号,{names}\n0024017,サンプル,Sample Student 1\nB24T001,ミホン ニ,見本 二\n"
        for names in ("カナ氏名,漢字氏名", "氏名（カナ）,氏名（漢字）", "学生氏名カナ,学生氏名")
    },
    "姓 and 名 twice": "学籍番号,姓（カナ）,名（カナ）,姓,名\n0024017,,,Student 1,Sample\n"
    "B24T001,ミホン,ニ,見本,二\n",
}


@pytest.mark.parametrize("kind", ROSTERS)
def test_every_kind_of_roster_gives_the_same_class(read, kind):
    found = [(student.id, student.name) for student in read(ROSTERS[kind]).students]
    assert found == [(ONE, "Sample Student 1"), (TWO, "見本 二")]


@pytest.mark.parametrize("number", ["101", "101.0"])
def test_canvas_id_is_an_alias_and_the_test_student_is_left_out(read, number):
    roster = read(samples.CANVAS.replace("101", number))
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


@pytest.mark.parametrize("options", [{}, {"id_column": "学籍番号"}])
def test_blocks_side_by_side_are_read_down_each_in_turn(read, options):
    roster = read("学籍番号,氏名,,学籍番号,氏名\nS1,a,,S3,c\nS2,b,,,\n", **options)
    assert roster.students == (Student("S1", "a"), Student("S2", "b"), Student("S3", "c"))


def test_a_student_without_a_number_goes_by_address(read):
    roster = read(samples.WORKSHEET_JA.replace(TWO, ""))
    assert [student.id for student in roster.students] == [ONE, "m2@example.edu"]
    assert re.search("empty in row 3.*m2@example.edu", roster.notes[1])


@pytest.mark.parametrize(
    ("content", "note"),
    [("student_id,Who\nS1,a\n", "no names were found"), (PLAIN + "S3,\n", "no name in row 4")],
)
def test_missing_names_are_reported(read, content, note):
    assert note in read(content).notes[0]


def test_kana_serve_where_there_are_no_kanji(read):
    assert read("学籍番号,カナ氏名,漢字氏名\nS1,ミホン,\n").students[0].name == "ミホン"


PARTICIPANTS = (
    '"First name","Last name","Email address",Groups\n'
    "Made-up,Lecturer,staff@example.edu,\n二,見本,m2@example.edu,\n二,見本,m3@example.edu,\n"
)


@pytest.mark.parametrize("who", ["STAFF@example.edu", "staff", "Made-up Lecturer"])
def test_someone_can_be_left_out(read, who):
    assert "--exclude" in read(PARTICIPANTS).notes[-1]
    roster = read(PARTICIPANTS, exclude=[who])
    assert [student.id for student in roster.students] == ["m2@example.edu", "m3@example.edu"]
    assert "row 2: left out staff@example.edu" in roster.notes[-1]


@pytest.mark.parametrize(
    ("who", "says"), [("staf@example.edu", "nobody.*staff@"), ("見本 二", "m2@.*m3@.*exact id")]
)
def test_leaving_out_never_guesses(read, who, says):
    with pytest.raises(ExgenError, match=says):
        read(PARTICIPANTS, exclude=[who])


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
        (samples.WORKSHEET_JA.replace(TWO, ONE), 'duplicate.*choose "メールアドレス" with --id-c'),
        ("A title, long\n" * 60 + PLAIN.replace(",", ";"), "row 61, but at most 50 title rows"),
        ("学籍番号,氏名,学籍番号,得点\n1,a,2,b\n", "under one such heading"),
        (ods([["student_id"]], FAR_CELL), "at most 200,000 rows"),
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
