import json
import os
import subprocess
import sys

import pytest

from exgen import list_bank
from tests.helpers import pdf_text, read_rows, run, write_course

pytestmark = pytest.mark.slow

FIGURE_3_7 = """
[structure]
nodes = { A = 0, B = 4, C = 10 }
supports = { A = "fixed", B = "roller", C = "fixed" }
loads = [{ type = "uniform", on = "AB", w = 30 }, { type = "uniform", on = "BC", w = 30 }]
"""
CANTILEVER = """
[structure]
nodes = { A = 0, B = "L" }
supports = { A = "fixed" }
loads = [{ type = "point", node = "B", P = "P" }]
"""
MECHANISM = """
[structure]
nodes = { A = 0, B = 2, C = 4 }
supports = { A = "pin", C = "roller" }
hinges = ["B"]
"""


@pytest.fixture
def structures(tmp_path):
    for name, source in (("numbers", FIGURE_3_7), ("letters", CANTILEVER), ("loose", MECHANISM)):
        (tmp_path / f"{name}.toml").write_text(source)
    return tmp_path


@pytest.fixture
def without_pango(tmp_path):
    """An environment in which WeasyPrint fails to load just as it does without Pango."""
    (tmp_path / "broken").mkdir()
    (tmp_path / "broken/weasyprint.py").write_text("raise OSError('cannot load library pango')")
    return os.environ | {"PYTHONPATH": os.pathsep.join([str(tmp_path / "broken"), *sys.path])}


def test_help_imports_no_heavy_library():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "exgen", "--help"],
        capture_output=True,
        text=True,
    )
    imported = {line.split("|")[-1].strip().split(".")[0] for line in done.stderr.splitlines()}
    assert "generate" in done.stdout
    assert "typer" in imported
    assert not imported & {"sympy", "numpy", "pint", "typst", "weasyprint"}


@pytest.mark.parametrize(
    ("arguments", "status", "says"),
    [
        (["generate", "beams"], 2, "roster"),
        (["generate", "beams", "--roster", "r", "--out", "o", "--lang", "fr"], 2, "fr"),
        (["generate", "beams", "--roster", "r", "--out", "o", "--jobs", "0"], 2, "jobs"),
        (["generate", "beams", "--roster", "absent.csv", "--out", "o"], 1, "absent.csv"),
        (["grade", "nowhere", "x.csv"], 1, "no record here"),
        (["preview", "beams/cantilver"], 1, "Did you mean 'beams/cantilever'"),
        (["check", "."], 1, "check.html"),
        (["grade", "hw", "x.csv", "--hold-answers"], 2, "goes with"),
        (["override", "hw", "S1", "Q1.M"], 2, "POINTS"),
    ],
)
def test_exit_status(tmp_path, arguments, status, says):
    done = run(*arguments, cwd=tmp_path)
    assert done.returncode == status
    assert says in done.stderr
    assert not list(tmp_path.iterdir())


def test_solve_prints_a_line_of_json_for_each_file(structures):
    done = run("solve", "numbers.toml", "loose.toml", "letters.toml", "--json", cwd=structures)
    numbers, loose, letters = map(json.loads, done.stdout.splitlines())
    assert done.returncode == 1
    assert [numbers["results"][f"M_{end}"] for end in ("AB", "BA", "BC", "CB")] == [
        -25,
        70,
        -70,
        100,
    ]
    assert loose["file"] == "loose.toml"
    assert "mechanism" in loose["error"]
    assert letters["results"]["delta_B"] == "L**3*P/(3*EI)"


def test_solve_by_a_named_method_to_a_table_and_a_pdf(structures):
    arguments = [
        "numbers.toml",
        "--method",
        "moment-distribution",
        "--pdf",
        "w.pdf",
        "--lang",
        "ja",
    ]
    done = run("solve", *arguments, cwd=structures)
    assert ["M_BA", "70"] in [line.split() for line in done.stdout.splitlines()]
    assert all(word in pdf_text(structures / "w.pdf") for word in ("固定法", "DF", "0.6"))
    refused = run("solve", "numbers.toml", "--method", "mohr", cwd=structures)
    assert refused.returncode == 1
    assert "indeterminate" in refused.stderr


def test_list_shows_the_whole_bank():
    shown = {line.split()[0] for line in run("list").stdout.splitlines() if line.startswith(" ")}
    assert shown == {listing.name for listing in list_bank()}
    assert "beams/pinned-end" in shown


def test_a_new_course_works_at_once(tmp_path):
    assert run("init", tmp_path / "course").returncode == 0
    for arguments in (
        "preview propped.toml --lang ja",
        "validate assignment.toml --draws 5",
        "generate assignment.toml --roster roster.csv --out hw",
        "practice propped.toml --variants 2",
        "tolerance hw 2%",
        "drop hw Q2",
        "override hw S001 Q1.V_A 0 --reason late",
        "reissue hw S002",
        "rekey hw assignment.toml",
        "check hw/students/S003 hw/instructor/key.csv",
        "grade hw hw/instructor/key.csv",
    ):
        done = run(*arguments.split(), cwd=tmp_path / "course")
        assert done.returncode == 0, done.stderr
    assert "Marked 3 of 3 students" in done.stdout
    grades = read_rows(tmp_path / "course/hw/results/grades.csv")
    assert [row["score"] for row in grades] == ["2", "3", "3"]
    again = run("init", tmp_path / "course")
    assert again.returncode == 1
    assert "exists already" in again.stderr


def test_only_weasyprint_needs_pango(tmp_path, without_pango):
    assignment, roster = write_course(tmp_path, settings="self_check = true", students=1)
    arguments, out = ["generate", assignment, "--roster", roster, "--out"], tmp_path / "hw"
    refused = run(*arguments, out, "--engine", "weasyprint", env=without_pango)
    assert refused.returncode == 1
    assert "--format html" in refused.stderr
    assert not out.exists()
    assert "determined programmer" in run(*arguments, out, env=without_pango).stdout
    assert "Propped" in pdf_text(out / "students/S001/worksheet.pdf")
    grading = ["grade", out, out / "instructor/key.csv", "--feedback"]
    graded = run(*grading, "--engine", "weasyprint", env=without_pango)
    assert graded.returncode == 0
    assert "written as HTML" in graded.stderr
    assert (out / "results/feedback/S001.html").exists()
