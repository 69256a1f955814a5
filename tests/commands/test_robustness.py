"""Files held open, gradings at once, and hash seeds, on every system."""

import os
from pathlib import Path

import pytest

from exgen import ExgenError, generate_sheets, grade_class
from exgen.support.locks import locked
from tests.helpers import run, snapshot, write_course


@pytest.mark.slow
def test_the_same_record_of_formulas_under_any_hash_seed(tmp_path):
    _, roster = write_course(tmp_path)
    for seed in "12":
        arguments = ["beams", "--roster", roster, "--seed", "s", "--format", "html", "--lang", "ja"]
        environment = os.environ | {"PYTHONHASHSEED": seed}
        assert (
            run("generate", *arguments, "--out", tmp_path / seed, env=environment).returncode == 0
        )
    assert snapshot(tmp_path / "1") == snapshot(tmp_path / "2")


def test_a_file_held_open_by_excel(tmp_path, monkeypatch):
    """Only Windows locks an open file, so its refusal to replace one is played here."""
    assignment, roster = write_course(tmp_path)
    out = tmp_path / "hw"
    generate_sheets(assignment, roster, out, format="html", keys="none")
    grade_class(out, out / "students")
    before, replace = snapshot(out / "results"), Path.replace

    def as_on_windows(source, target):
        if target.name == "grades.csv":
            raise PermissionError(13, "Permission denied")
        return replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", as_on_windows)
        with pytest.raises(ExgenError, match=r"grades.csv: .*open in Excel"):
            grade_class(out, out / "instructor/key.csv")
    assert snapshot(out / "results") == before
    assert len(grade_class(out, out / "instructor/key.csv").moved) == 6


@pytest.mark.slow
def test_two_gradings_do_not_mix_their_results(tmp_path):
    assignment, roster = write_course(tmp_path)
    out = tmp_path / "hw"
    generate_sheets(assignment, roster, out, format="html", keys="none")
    with locked(out / "results"):
        done = run("grade", out, out / "instructor/key.csv")
    assert done.returncode == 1
    assert "another exgen is working" in done.stderr
