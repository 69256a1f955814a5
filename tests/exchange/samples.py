"""A made-up class, and files as its students and their systems would write them."""

import io
import os
import zipfile
from pathlib import Path

from openpyxl import Workbook

from exgen.exchange.roster.students import Student
from exgen.exchange.submissions.collect import collect
from exgen.exchange.submissions.model import ExpectedSheet

ONE, TWO, THREE = "0024017", "B24T001", "B24T002"
CLASS = (
    Student(ONE, "Sample Student 1", {"canvas": "101", "login": "s_one", "participant": "71"}),
    Student(TWO, "見本 二", {"canvas": "102", "login": "two", "email": "m2@example.edu"}),
    Student(THREE, "Sample Student 3"),
)
ISSUED = {
    ONE: ExpectedSheet("K7QA", ("Q1.M_BA", "Q1.d")),
    TWO: ExpectedSheet("K7QB", ("Q1.M_BA", "Q1.d")),
    THREE: ExpectedSheet("K7QC", ("Q1.M_BA", "Q1.M_CB")),
}
HEADER = "student_id,sheet,item,question,answer,unit"


def answers(student_id, answer, sheet=None):
    """An answers.csv with this text, unquoted, as the answer to Q1.M_BA."""
    sheet = ISSUED[student_id].sheet if sheet is None else sheet
    return f"{HEADER}\r\n{student_id},{sheet},Q1.M_BA,Moment at B,{answer},kN·m\r\n"


def write(path, content, saved=1_700_000_000):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    os.utime(path, (saved, saved))
    return path


def zipped(members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def workbook(rows, adjust=None):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    if adjust:
        adjust(book.active)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def ods(rows, more=""):
    """An OpenDocument spreadsheet of text cells. `more` is further rows, as XML."""
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    body = "".join(
        f"<table:table-row>{''.join(map(cell.format, r))}</table:table-row>" for r in rows
    )
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    content = (
        f"<office:document-content {spaces}><office:body><office:spreadsheet>"
        f'<table:table table:name="Class">{body}{more}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "content.xml": content, "META-INF/manifest.xml": "<m/>"})


def edited(package, member, old, new):
    """A workbook with some of its XML replaced."""
    archive = zipfile.ZipFile(io.BytesIO(package))
    members = {name: archive.read(name) for name in archive.namelist()}
    assert old in members[member]
    return zipped(members | {member: members[member].replace(old, new)})


def hand_in(folder, files, students=CLASS, **options):
    for name, content in files.items():
        write(folder / "in" / name, content)
    return collect([folder / "in"], students, ISSUED, **options)


def moments(collected):
    """Each student's answer to Q1.M_BA."""
    return {key: each.answers["Q1.M_BA"].text for key, each in collected.submissions.items()}


def in_review(collected):
    return {notice.student_id for notice in collected.notices if notice.review}


def notice_text(result):
    return "\n".join(f"{notice.source}: {notice.message}" for notice in result.notices)


XLS = (Path(__file__).parent / "made-up-class.xls").read_bytes()  # student_id,name,Homework 1
CANVAS = (
    "Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (11),Homework 10 (12),Current Score\r\n"
    ",,,,,Manual Posting,,\r\n"
    "    Points Possible,,,,,20.00,10.00,(read only)\r\n"
    '"Student 1, Sample",101,0024017,s_one,A,,9.50,95.00\r\n'
    "見本 二,102,B24T001,two,A,4.50,,80.00\r\n"
    '"Student, Test",999,,5f3a9c,A,,,\r\n'
)
MOODLE = (
    '"First name","Last name","ID number",Institution,Department,"Email address",'
    '"Assignment: Homework 1 (Real)","Quiz: Statics (Real)","Course total (Real)",'
    '"Last downloaded from this course"\n'
    'Sample,"Student 1",0024017,,,m1@example.edu,-,3.00,3.00,1700000000\n'
    "二,見本,B24T001,,,m2@example.edu,-,4.00,4.00,1700000000\n"
)
WORKSHEET = (
    '\ufeffIdentifier,"Full name","Email address",Status,Grade,"Maximum Grade"\n'
    '"Participant 81","Sample Student 1",0024017@example.edu,"Submitted",,100.00\n'
    '"Participant 82","見本 二",m2@example.edu,"No submission",,100.00\n'
)
WORKSHEET_JA = (
    "ID,フルネーム,IDナンバ,メールアドレス,ステータス,評点,最大評点\n"
    "参加者81,Sample Student 1,0024017,m1@example.edu,提出済み,,100.00\n"
    "参加者82,見本 二,B24T001,m2@example.edu,提出なし,,100.00\n"
)
BLACKBOARD = (
    '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Availability"\t'
    '"Total [Total Pts: up to 2 Score] |574281"\t"HW [Total Pts: 2 Score] |574283"\r\n'
    '"Student 1"\t"Sample"\t"s_one"\t"0024017"\t"Yes"\t""\t""\r\n'
    '"見本"\t"二"\t"two"\t"B24T001"\t"Yes"\t""\t""\r\n'
)
SAKAI = (
    '"Homework 1","SCORE_GRADE_TYPE"\n""\n'
    '"Display ID","ID","Last Name","First Name","grade","Submission date","Late submission"\n'
    '"0024017","s_one","Student 1","Sample","","2026-04-02T04:00:05Z","On time"\n'
    '"B24T001","two","見本","二","","",""\n'
)
SAKAI_JA = SAKAI.replace(
    '"Display ID","ID","Last Name","First Name","grade"', '"ID","ID","姓","名","成績"'
)
SAKAI_GRADEBOOK = (
    "Student ID,Name,Homework 1 [20],* Homework 1,# Course Grade\n"
    "0024017,Sample Student 1,,,\nB24T001,見本 二,,,\n"
)
BRIGHTSPACE = (
    "OrgDefinedId,Username,Last Name,First Name,Email,"
    "Homework 1 Points Grade <Numeric MaxPoints:40 Weight:10>,End-of-Line Indicator\n"
    "#0024017,#s_one,Student 1,Sample,m1@example.edu,,#\n#B24T001,#two,見本,二,m2@example.edu,,#\n"
)
GRADESCOPE = (
    "First Name,Last Name,SID,Email,Homework 1,Homework 1 - Max Points,"
    "Homework 1 - Submission Time,Exam,Exam - Max Points\n"
    "Sample,Student 1,0024017,m1@example.edu,,50.0,,,100.0\n"
    "二,見本,B24T001,m2@example.edu,,50.0,,,100.0\n"
)
GERMAN_WORKSHEET = (
    'ID,"Vollständiger Name",Matrikelnummer,E-Mail-Adresse,Status,Bewertung,Bestwertung,'
    '"Bewertung kann geändert werden"\n'
    'Teilnehmer/in81,"Sample Student 1",0024017,m1@example.edu,Abgegeben,,"50,00",Ja\n'
    'Teilnehmer/in82,"見本 二",B24T001,m2@example.edu,"Keine Abgabe",,"50,00",Ja\n'
)
MANABA = [
    ["#name", "課題1"],
    ["#course", 27048, "構造力学"],
    ["#comment"],
    ["#title courseoid", "role", "userid", "numid", "name", "name_en", "grade", "comment"],
    [
        f"# {each}"
        for each in [
            "内部コースID",
            "ロール",
            "ユーザID",
            "学籍番号",
            "氏名",
            "氏名（英語）",
            "合計点",
            "講評",
        ]
    ],
    [27048, "担当教員", "t1", None, "見本 教員"],
    [27048, "履修生", "s_one", "0024017", "Sample Student 1"],
    [27048, "履修生", "two", "B24T001", "見本 二", "MIHON Ni"],
    ["#end"],
]
