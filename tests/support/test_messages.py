import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from exgen.support.messages import catalogue
from exgen.support.resources import TEMPLATES
from tests.helpers import write_course

AREAS = sorted(path.stem for path in (TEMPLATES / "messages/en").glob("*.toml"))


def names(lang, area):
    text = (TEMPLATES / "messages" / lang / f"{area}.toml").read_text("utf-8")
    return set(re.findall(r"^([\w-]+) =", text, re.MULTILINE))


@pytest.mark.parametrize("area", AREAS)
def test_japanese_has_every_message(area):
    assert names("ja", area) == names("en", area) == set(catalogue(area, "en"))


@pytest.mark.slow
def test_a_new_language_is_a_folder_of_messages_that_falls_back_on_english(tmp_path):
    for name in ("exgen", "templates", "banks"):
        shutil.copytree(Path(__file__).parents[2] / name, tmp_path / name)
    (tmp_path / "templates/messages/de").mkdir()
    (tmp_path / "templates/messages/de/pages.toml").write_text('student_id = "Matrikelnummer"')
    assignment, roster = write_course(tmp_path / "course", students=1)
    arguments = [assignment, "--roster", roster, "--out", "hw", "--lang", "de", "--format", "html"]
    subprocess.run(
        [sys.executable, "-m", "exgen", "generate", *arguments], cwd=tmp_path, check=True
    )
    page = (tmp_path / "hw/students/S001/worksheet.html").read_text("utf-8")
    assert "Matrikelnummer" in page
    assert "Sheet code" in page
