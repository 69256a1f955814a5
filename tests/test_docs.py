"""The examples in the docs work, and their links lead somewhere."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import typer

import exgen
from exgen.cli.program import app
from exgen.problems.bank import load_assignment

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(ROOT.glob("docs/**/*.md"))]


def blocks(language):
    pattern = re.compile(rf"^ *```{language}\n(.*?)^ *```", re.MULTILINE | re.DOTALL)
    return [
        pytest.param(block, id=f"{page.name}-{count}")
        for page in PAGES
        for count, block in enumerate(pattern.findall(page.read_text("utf-8")), 1)
    ]


@pytest.mark.slow
@pytest.mark.parametrize("block", blocks("toml"))
def test_toml(tmp_path, block):
    path = tmp_path / "example.toml"
    path.write_text(block, "utf-8")
    (tmp_path / "rod.svg").write_text(blocks("xml")[0].values[0], "utf-8")
    if "[[ask]]" in block:
        (found,) = exgen.validate_problems(path, draws=30)
        assert found.marks_lost == 0
    elif "[structure]" in block:
        assert exgen.solve_structure(path).results
    else:
        (tmp_path / "look").mkdir()
        shutil.copy(ROOT / "docs/images/look-logo.svg", tmp_path / "logo.svg")
        whole = (
            block if "problems" in block else f'{block}title = "T"\nproblems = ["beams/cantilever"]'
        )
        path.write_text(whole, "utf-8")
        assert load_assignment(str(path)).entries


@pytest.mark.slow
@pytest.mark.parametrize("block", blocks("python"))
def test_python(tmp_path, block):
    done = subprocess.run([sys.executable, "-c", block], cwd=tmp_path, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()


@pytest.mark.slow
@pytest.mark.parametrize("block", blocks("console"))
def test_commands_are_well_formed(block):
    commands = typer.main.get_command(app).commands
    for line in filter(str.strip, block.splitlines()):
        program, *words = shlex.split(line, comments=True)
        if program == "exgen":
            assert commands[words[0]].make_context(words[0], words[1:]).args == []


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text("utf-8")):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [
        page.name for page in PAGES[1:] if page.relative_to(ROOT).as_posix() not in readme
    ] == []
