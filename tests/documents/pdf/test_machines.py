"""PDFs on machines with no fonts, or with a Japanese locale. Each runs in a process of its own."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from PIL import ImageChops, ImageStat

from exgen.documents.content.model import PageOptions
from exgen.documents.pdf import write_pdf
from tests.documents.pdf.pdfium import copied, glyph, picture
from tests.documents.sample_pages import sheet

pytestmark = pytest.mark.slow

# An earlier student's sheet comes first, since fonts are kept from one page to the next.
SCRIPT = """
import sys
from tests.documents.pdf.test_machines import japanese_sheet
japanese_sheet(*sys.argv[1:], name="\\u4f50\\u85e4")
sys.stdout.buffer.write(japanese_sheet(*sys.argv[1:]))
"""


def japanese_sheet(engine, templates=None, name="山田 太郎"):
    options = PageOptions("ja", engine=engine, templates=templates and Path(templates))
    return write_pdf(sheet("ja", questions=1, name=name), options)


def elsewhere(environment, script, *arguments):
    command = [sys.executable, "-W", "ignore", "-c", script, *map(str, arguments)]
    return subprocess.check_output(command, env=os.environ | environment)


@pytest.fixture
def no_fonts(tmp_path):
    (tmp_path / "fonts.conf").write_text(f"<fontconfig><dir>{tmp_path}/none</dir></fontconfig>")
    return {"FONTCONFIG_FILE": str(tmp_path / "fonts.conf")}


@pytest.fixture(scope="module")
def locale(tmp_path_factory):
    """The environment of a Japanese locale with the given encoding."""
    folder = tmp_path_factory.mktemp("locales")

    def environment(encoding):
        name = f"ja_JP.{encoding}"
        if not (folder / name).exists():
            command = ["localedef", "--no-warnings=ascii", "-i", "ja_JP", "-f", encoding]
            subprocess.run([*command, folder / name], check=True)
        return {"LOCPATH": str(folder), "LC_ALL": name, "PYTHONUTF8": "0"}

    return environment


def assert_same_picture(first, second):
    assert ImageChops.difference(picture(first), picture(second)).getbbox() is None


def test_japanese_needs_no_installed_font(engine, no_fonts):
    assert_same_picture(elsewhere(no_fonts, SCRIPT, engine), japanese_sheet(engine))


def test_a_name_that_no_font_has_is_found_out(no_fonts):
    script = "from exgen.documents.fonts import *; print(ascii(missing_glyphs('a\\u0e2a')))"
    assert elsewhere(no_fonts, script).strip() == rb"'\u0e2a'"


def test_a_font_family_that_is_not_installed_leaves_the_name_right(
    engine, no_fonts, locale, tmp_path
):
    (tmp_path / "custom.css").write_text('.student { font-family: "Yu Mincho", serif }')
    pdf = elsewhere(no_fonts | locale("UTF-8"), SCRIPT, engine, tmp_path)
    assert "山田太郎" in copied(pdf)
    # The glyphs are compared too: the wrong ones would be copied as the right text.
    expected = japanese_sheet(engine)
    for character in "山田太郎":
        difference = ImageChops.difference(glyph(pdf, character), glyph(expected, character))
        assert ImageStat.Stat(difference).mean[0] < 15


def test_a_shift_jis_locale_and_a_japanese_temporary_folder(engine, no_fonts, locale, tmp_path):
    folder = os.fsencode(tmp_path) + "/山田".encode("shift_jis")
    os.mkdir(folder)  # noqa: PTH102 (the name is bytes)
    environment = no_fonts | locale("SHIFT_JIS") | {"TMPDIR": os.fsdecode(folder)}
    pdf = elsewhere(environment, SCRIPT, engine)
    assert len(pdf) < 500_000
    assert_same_picture(pdf, japanese_sheet(engine))
