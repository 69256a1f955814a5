import io
import zipfile

from exgen.exchange.lms.moodle import moodle_zip
from exgen.exchange.roster.students import Student
from tests.exchange.samples import ONE, THREE, TWO, write


def test_each_participant_gets_their_own_files(tmp_path):
    students = [
        Student(ONE, "../Sample_9_Student", {"participant": "81"}),
        Student(TWO, "見本 二", {"participant": "82"}),
        Student(THREE),
    ]
    files = {s.id: [write(tmp_path / s.id / "worksheet.pdf", s.id)] for s in students}
    archive = zipfile.ZipFile(io.BytesIO(moodle_zip(files, students)))
    assert {name: archive.read(name).decode() for name in archive.namelist()} == {
        "Sample 9 Student_81_assignsubmission_file_/worksheet.pdf": ONE,
        "見本 二_82_assignsubmission_file_/worksheet.pdf": TWO,
    }
    assert moodle_zip(files, students[2:]) is None
