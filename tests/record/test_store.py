import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from exgen import ExgenError, generate_sheets, grade_class
from exgen.record.store import load_record, save_record
from tests.helpers import ids, read_rows, snapshot, write_course, write_roster

RECORDS = Path(__file__).parents[1] / "records"
RELEASED = sorted(RECORDS.glob("format-*"))


@pytest.fixture
def record(tmp_path):
    assignment, roster = write_course(tmp_path)
    generate_sheets(assignment, roster, tmp_path / "hw", format="html", keys="none")
    return tmp_path / "hw/instructor/record.db"


def execute(path, statement):
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(statement)


def change_a_digit(path):
    data = path.read_bytes()
    at = data.index(b'"values":[-') + len(b'"values":[-')
    path.write_bytes(data[:at] + (b"8" if data[at : at + 1] != b"8" else b"7") + data[at + 1 :])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("damage", "says"),
    [
        (lambda path: path.write_bytes(b""), "damaged"),
        (lambda path: path.write_bytes(b"not a database" * 500), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:9000]), "damaged"),
        (change_a_digit, "damaged"),
        (lambda path: execute(path, "DELETE FROM variants WHERE student_id = 'S002'"), "damaged"),
        (lambda path: execute(path, "DROP TABLE sheets"), "damaged"),
        (lambda path: execute(path, "PRAGMA user_version = 999"), "newer exgen"),
    ],
)
def test_a_bad_record_is_refused_and_left_as_it_is(tmp_path, record, damage, says):
    damage(record)
    before = snapshot(tmp_path / "hw")
    with pytest.raises(ExgenError, match=f"record.db: .*{says}"):
        grade_class(tmp_path / "hw", record.with_name("key.csv"))
    with pytest.raises(ExgenError, match=f"record.db: .*{says}"):
        generate_sheets(tmp_path / "assignment.toml", tmp_path / "roster.csv", tmp_path / "hw")
    assert snapshot(tmp_path / "hw") == before


def test_a_record_comes_back_as_it_was_saved(tmp_path, record):
    save_record(tmp_path / "again.db", load_record(record))
    assert load_record(tmp_path / "again.db") == load_record(record)


def test_every_format_version_has_its_fixture():
    from exgen.record.store import FORMAT_VERSION

    assert [path.name for path in RELEASED] == [f"format-{n + 1}" for n in range(FORMAT_VERSION)]


@pytest.mark.slow
@pytest.mark.parametrize("fixture", RELEASED, ids=lambda path: path.name)
def test_a_released_record_is_graded_the_same(tmp_path, fixture):
    """Never edit these fixtures: a later version must give the marks that they hold."""
    (tmp_path / "instructor").mkdir()
    shutil.copy(fixture / "record.db", tmp_path / "instructor")
    grade_class(tmp_path, fixture / "simulated-answers.csv", feedback=True, format="html")
    columns = ("student_id", "item", "verdict", "points", "max_points")
    marks = read_rows(tmp_path / "results/marks.csv")
    assert [{name: row[name] for name in columns} for row in marks] == read_rows(
        fixture / "expected-marks.csv"
    )


@pytest.mark.slow
def test_a_released_folder_takes_a_latecomer_though_the_bank_has_changed(tmp_path):
    fixture, instructor = RECORDS / "beams-format-1", tmp_path / "hw/instructor"
    instructor.mkdir(parents=True)
    shutil.copy(fixture / "record.db", instructor)
    roster = write_roster(tmp_path / "class.csv", ids(3))
    assert generate_sheets("beams", roster, tmp_path / "hw", keys="worked").added == ("S003",)
    assert read_rows(instructor / "givens.csv") == read_rows(fixture / "givens.csv")
    graded = grade_class(tmp_path / "hw", fixture / "key.csv")
    assert [grade.score for grade in graded.grades] == pytest.approx([25] * 3)


@pytest.mark.slow
def test_a_folder_of_format_2_keeps_its_submissions_and_takes_a_latecomer(tmp_path):
    fixture, instructor = RECORDS / "mixed-format-2", tmp_path / "hw/instructor"
    instructor.mkdir(parents=True)
    for name in ("record.db", "handed-in.json"):
        shutil.copy(fixture / name, instructor)
    roster = write_roster(tmp_path / "class.csv", ids(3))
    generate_sheets(str(fixture / "mixed.toml"), roster, tmp_path / "hw", format="html")
    assert read_rows(instructor / "givens.csv") == read_rows(fixture / "givens.csv")
    header, *rows = (fixture / "key.csv").read_text(encoding="utf-8-sig").splitlines()
    late = tmp_path / "late.csv"
    late.write_text("\n".join([header, *(row for row in rows if "S003" in row)]), encoding="utf-8")
    grades = grade_class(tmp_path / "hw", late, add=True).grades
    assert [grade.score / grade.max_score for grade in grades] == pytest.approx([1] * 3)
