import os
import re
import subprocess
import sys
import zipfile

import pytest
from pypdf import PdfReader

from exgen import ExgenError, generate_sheets
from exgen.answers.compare import is_right
from exgen.record.store import load_record
from tests.helpers import (
    PROPPED,
    edited,
    givens_of,
    ids,
    pdf_text,
    read_rows,
    snapshot,
    write_course,
    write_roster,
    write_rows,
)


@pytest.fixture
def course(tmp_path):
    assignment, roster = write_course(tmp_path)

    def generate(out="hw", **options):
        return generate_sheets(assignment, roster, tmp_path / out, **{"format": "html"} | options)

    return generate


@pytest.mark.slow
@pytest.mark.parametrize(("lang", "word"), [("en", "Signs"), ("ja", "符号")])
def test_the_files_of_a_class(tmp_path, lang, word):
    out = tmp_path / "hw"
    generate_sheets("beams", write_roster(tmp_path / "class.csv", ids(2)), out, lang=lang)
    own = ("worksheet.pdf", "answers.csv", "check.html")
    kept = (
        "keys/S001.pdf",
        "keys/S002.pdf",
        "worksheets.pdf",
        "key.csv",
        "givens.csv",
        "record.db",
    )
    assert set(snapshot(out)) == {f"students/{s}/{name}" for s in ids(2) for name in own} | {
        f"instructor/{name}" for name in kept
    }
    rows = read_rows(out / "students/S002/answers.csv")
    assert list(rows[0]) == ["student_id", "sheet", "item", "question", "answer", "unit"]
    text, givens = pdf_text(out / "students/S002/worksheet.pdf"), givens_of(out)["S002"]
    for expected in ("S002", "Made-up S002", rows[0]["sheet"], word, "1%"):
        assert expected in text
    assert f"{givens['Q4.M']}kN" in text.replace(" ", "")
    key = pdf_text(out / "instructor/keys/S002.pdf")
    assert all(row in key for row in ("DF", "FEM"))
    pages = [len(PdfReader(out / f"students/{s}/worksheet.pdf").pages) for s in ids(2)]
    assert len(PdfReader(out / "instructor/worksheets.pdf").pages) == sum(n + n % 2 for n in pages)


@pytest.mark.slow
def test_a_script_that_writes_pdfs_exits_cleanly_and_leaves_no_temporary_files(tmp_path):
    assignment, roster = write_course(tmp_path, students=1)
    (tmp_path / "temp").mkdir()
    script = "import exgen, sys; exgen.generate_sheets(*sys.argv[1:])"
    arguments = [sys.executable, "-c", script, assignment, roster, tmp_path / "hw"]
    done = subprocess.run(arguments, env=os.environ | {"TMPDIR": str(tmp_path / "temp")})
    assert done.returncode == 0
    assert not list((tmp_path / "temp").iterdir())


def test_the_key_follows_from_the_printed_givens(tmp_path, course):
    course()
    givens = givens_of(tmp_path / "hw")
    for row in read_rows(tmp_path / "hw/instructor/key.csv"):
        w, L = (float(givens[row["student_id"]][name]) for name in ("Q1.w", "Q1.L"))
        expected = {"Q1.M_AB": -w * L**2 / 8, "Q1.V_B": 3 * w * L / 8}[row["item"]]
        assert float(row["answer"]) == pytest.approx(expected, rel=1e-5)


def test_a_longer_reordered_roster_changes_nobody_else(tmp_path, course):
    course()
    before = snapshot(tmp_path / "hw")
    write_roster(tmp_path / "roster.csv", ["S009", "S003", "S001"])
    done = course()
    after = snapshot(tmp_path / "hw")
    assert done.added == ("S009",)
    assert any("S002" in warning for warning in done.warnings)
    assert all(after[name] == data for name, data in before.items() if "S00" in name)
    assert list(givens_of(tmp_path / "hw")) == ["S001", "S002", "S003", "S009"]


def test_a_variant_follows_from_seed_student_and_problem_alone(tmp_path, course):
    course("first", seed="secret")
    write_roster(tmp_path / "roster.csv", ["S003", "S007"])
    (tmp_path / "assignment.toml").write_text(
        'title = "Other"\nproblems = ["beams/pinned-end", "./propped.toml"]'
    )
    course("second", seed="secret")
    first, second = (givens_of(tmp_path / out)["S003"] for out in ("first", "second"))
    assert (first["Q1.L"], first["Q1.w"]) == (second["Q2.L"], second["Q2.w"])


def test_the_default_seed_is_random_and_stays_out_of_students_folders(tmp_path, course):
    (tmp_path / "assignment.toml").write_text(
        'title = "HW"\nself_check = true\nproblems = ["./propped.toml"]'
    )
    course("first"), course("second")
    assert givens_of(tmp_path / "first") != givens_of(tmp_path / "second")
    seed = load_record(tmp_path / "first/instructor/record.db").seed
    for data in snapshot(tmp_path / "first/students/S001").values():
        assert seed.encode() not in data
        assert b"Made-up S002" not in data


@pytest.mark.parametrize(
    ("change", "options", "says"),
    [
        (("to = 60", "to = 70"), {}, r"problem Q1 \(.*propped.toml\) has changed.*exgen rekey"),
        (None, {"seed": "other"}, "another seed"),
        (None, {"lang": "ja"}, "issued in 'en'"),
    ],
)
def test_a_change_is_refused_and_nothing_is_overwritten(tmp_path, course, change, options, says):
    course(seed="first")
    before = snapshot(tmp_path / "hw")
    if change:
        (tmp_path / "propped.toml").write_text(edited(PROPPED, change))
    with pytest.raises(ExgenError, match=says):
        course(**options)
    assert snapshot(tmp_path / "hw") == before


def test_saving_a_problem_on_windows_is_no_change(tmp_path, course):
    course()
    (tmp_path / "propped.toml").write_bytes(PROPPED.replace("\n", "\r\n").encode("utf-8-sig"))
    assert course().added == ()


def test_worksheets_without_their_record_are_not_mixed_with_new_keys(tmp_path, course):
    course()
    (tmp_path / "hw/instructor/record.db").unlink()
    with pytest.raises(ExgenError, match="Restore the record"):
        course()


def test_a_new_header_or_name_redraws_pages_with_the_same_numbers(tmp_path, course):
    course()
    givens = givens_of(tmp_path / "hw")
    filled = tmp_path / "hw/students/S001/answers.csv"
    filled.write_text("the student's work")
    write_course(tmp_path, settings='header = "Structures II"')
    write_rows(tmp_path / "roster.csv", ("student_id", "name"), [("S001", "Made-up Anew")])
    course()
    page = (tmp_path / "hw/students/S001/worksheet.html").read_text("utf-8")
    assert "Structures II" in page
    assert "Made-up Anew" in page
    assert givens_of(tmp_path / "hw") == givens
    assert filled.read_text() == "the student's work"


def test_ids_that_excel_stripped_are_not_newcomers(tmp_path, course):
    write_roster(tmp_path / "roster.csv", ["0024017"])
    course()
    write_roster(tmp_path / "roster.csv", ["24017"])
    assert course().students == ("0024017",)


def test_another_export_of_the_same_class_adds_nobody(tmp_path, course):
    roster, address = tmp_path / "roster.csv", "one@example.invalid"
    write_rows(
        roster, ("ID number", "Full name", "Email address"), [("B01", "Made-up One", address)]
    )
    course()
    header = ("Identifier", "Full name", "Email address", "Grade")
    write_rows(roster, header, [("Participant 71", "One Made-up", address, "")])
    assert course().students == ("B01",)
    assert (tmp_path / "hw/instructor/moodle-worksheets.zip").exists()


def test_kinds_of_key(tmp_path, course):
    key = tmp_path / "hw/instructor/keys/S001.html"
    course(keys="none")
    assert not key.exists()
    course(keys="short")
    assert not re.search("slope-deflection", key.read_text("utf-8"), re.IGNORECASE)
    course(keys="worked")
    assert re.search("slope-deflection", key.read_text("utf-8"), re.IGNORECASE)


def test_hostile_ids_and_names_stay_text(tmp_path, course):
    rows = [("../x", "<script>alert(1)</script>"), ("CON", "=1+1 $x$ {{ 7*7 }}")]
    write_rows(tmp_path / "roster.csv", ("student_id", "name"), rows)
    course()
    folders = list((tmp_path / "hw/students").iterdir())
    assert len(folders) == 2
    assert not (tmp_path / "hw/x").exists()
    pages = "".join((folder / "worksheet.html").read_text("utf-8") for folder in folders)
    assert "&lt;script&gt;alert(1)" in pages
    assert "=1+1 $x$ {{ 7*7 }}" in pages


def test_too_few_variants_warns_and_still_issues(tmp_path, course):
    few = edited(PROPPED, ("to = 9", "to = 3"), ("to = 60", "to = 6"))
    write_course(tmp_path, few, students=6)
    done = course()
    assert len(done.students) == 6
    assert any("too few distinct variants" in warning for warning in done.warnings)


@pytest.mark.slow
def test_a_neighbours_answers_rarely_pass_in_a_class_of_sixty(tmp_path):
    roster = write_roster(tmp_path / "class.csv", ids(60))
    done = generate_sheets("beams", roster, tmp_path / "hw", seed="s", keys="none", format="html")
    assert done.warnings == ()
    sheets = load_record(tmp_path / "hw/instructor/record.db").sheets.values()
    for position in range(6):
        keys = [{item.name: item for item in sheet.keys[position].items} for sheet in sheets]
        passed = [
            name in other
            and (
                other[name].key.text == item.key.text
                if item.form.kind == "formula"
                else is_right(other[name].key.values, item.form, item.key)
            )
            for own in keys
            for other in keys
            if other is not own
            for name, item in own.items()
        ]
        assert sum(passed) / len(passed) <= 0.05


def test_a_problem_listed_twice_gives_everyone_two_different_questions(tmp_path):
    few = edited(PROPPED, ("to = 9", "to = 3.5"), ("to = 60", "to = 6"))
    assignment, roster = write_course(tmp_path, few, students=20)
    assignment.write_text('title = "HW"\nproblems = ["./propped.toml", "./propped.toml"]')
    generate_sheets(assignment, roster, tmp_path / "hw", seed="s", format="html", keys="none")
    for givens in givens_of(tmp_path / "hw").values():
        assert (givens["Q1.L"], givens["Q1.w"]) != (givens["Q2.L"], givens["Q2.w"])


def test_an_ask_that_is_zero_for_everyone_is_warned_of(tmp_path):
    pinned_end = edited(PROPPED, ('name = "M_AB"', 'name = "M_BA"'))
    assignment, roster = write_course(tmp_path, pinned_end)
    done = generate_sheets(assignment, roster, tmp_path / "hw", format="html", keys="none")
    assert any("Q1" in warning and "M_BA" in warning for warning in done.warnings)


def test_another_assignments_moodle_worksheet_is_warned_of_and_misaddresses_nobody(
    tmp_path, course
):
    def issue(*rows):
        write_rows(tmp_path / "roster.csv", ("Identifier", "Full name", "ID number"), rows)
        return " ".join(course().warnings)

    assert "participant" not in issue(
        ("Participant 1", "Made-up A", "A1"), ("Participant 2", "Made-up B", "B2")
    )
    assert "participant numbers have changed" in issue(("Participant 2", "Made-up A", "A1"))
    with zipfile.ZipFile(tmp_path / "hw/instructor/moodle-worksheets.zip") as archive:
        assert {name.split("_assign")[0] for name in archive.namelist()} == {"Made up A_2"}
