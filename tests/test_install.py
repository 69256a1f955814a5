"""exgen as users get it: installed outside the checkout, where only the package is at hand."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.helpers import read_rows

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[1]
SHIPPED = ("pyproject.toml", "README.md", "exgen", "banks", "templates")


def call(*arguments, **options):
    done = subprocess.run(list(map(str, arguments)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def launcher(site):
    script = site / "bin/exgen"
    return [script.with_suffix(".exe")] if os.name == "nt" else [sys.executable, script]


def wheel(tmp_path):
    call(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT)
    return next(tmp_path.glob("exgen-*.whl"))


def git_url(tmp_path):
    repository = tmp_path / "repository"
    repository.mkdir()
    for name in SHIPPED:
        copy = shutil.copytree if (ROOT / name).is_dir() else shutil.copy
        copy(ROOT / name, repository / name)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for step in (["init"], ["add", "."], [*identity, "commit", "-m", "Snapshot"]):
        call("git", *step, cwd=repository)
    return f"git+{repository.as_uri()}"


@pytest.mark.parametrize(("source", "lang"), [(wheel, "en"), (git_url, "ja")])
def test_the_demo_runs_outside_the_checkout(tmp_path, source, lang):
    site = tmp_path / "site"
    call(sys.executable, "-m", "pip", "install", "--no-deps", "--target", site, source(tmp_path))
    there = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    found = call(
        sys.executable, "-c", "import exgen.support.resources as r; print(r.BANKS)", **there
    )
    assert Path(found.strip()).is_relative_to(site)
    told = call(*launcher(site), "demo", "--lang", lang, **there)
    assert "simulated" in told
    sights = [line.split()[0] for line in told.partition("look at:\n")[2].splitlines()]
    assert len(sights) > 5
    assert all((tmp_path / sight).is_file() for sight in sights)
    results = tmp_path / "exgen-demo/results"
    marks = read_rows(results / "marks.csv")
    verdicts = {"correct", "follow_through", "wrong", "blank", "unreadable"}
    assert {mark["verdict"] for mark in marks} == verdicts
    slips = {"sign", "power-of-ten", "fem-simple-moment", "section-swapped", "conjugate-ends"}
    assert {mark["diagnosis"] for mark in marks} >= slips
    grades = {row["student_id"]: row for row in read_rows(results / "grades.csv")}
    assert (grades["DEMO01"]["percent"], grades["DEMO12"]["status"]) == ("100", "missing")
