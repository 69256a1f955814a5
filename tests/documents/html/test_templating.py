import re
import socket
from io import BytesIO
from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfReader

from exgen.documents.content.model import PageOptions
from exgen.documents.html.pages import write_html
from exgen.documents.pdf import write_pdf
from exgen.support.errors import ExgenError
from tests.documents.sample_pages import sheet

both = pytest.mark.parametrize(
    "write", [write_html, pytest.param(write_pdf, marks=pytest.mark.slow)]
)


@pytest.fixture
def folder(tmp_path):
    """A folder of templates, beside files that it must not reach."""
    (tmp_path / "outside.txt").write_text("private")
    (tmp_path / "look").mkdir()
    for path in (tmp_path / "outside.png", tmp_path / "look" / "logo.png"):
        Image.new("RGB", (8, 8), "red").save(path)
    return tmp_path / "look"


def with_template(folder, text, name="worksheet.html"):
    (folder / name).write_text(text, encoding="utf-8")
    return PageOptions(templates=folder)


@pytest.mark.slow
def test_the_examples_in_the_docs(folder):
    docs = (Path(__file__).parents[3] / "docs/reference/page-design.md").read_text(encoding="utf-8")
    with_template(folder, re.search(r"```css\n(.*?)```", docs, re.DOTALL)[1], "custom.css")
    custom = with_template(
        folder, re.search(r"```jinja\n(.*?)```", docs, re.DOTALL)[1], "page.html"
    )
    first = PdfReader(BytesIO(write_pdf(sheet(), custom))).pages[0]
    assert len(first.images) == 1
    assert "Department of Civil Engineering" in first.extract_text()
    assert "Propped cantilever" in first.extract_text()
    html = write_html(sheet(), custom)
    assert 'src="data:image/png;base64,' in html
    assert "darkgreen" in html


@both
@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("\n{% if %}", "Expected an expression"),
        ("\n{{ shet.name }}", "'shet' is undefined"),
        ("\n{{ 1 / 0 }}", "division by zero"),
        ("\n{{ say('nonesuch') }}", "nonesuch"),
        ("\n{{ prose.__globals__.keys() }}", "unsafe"),
        ("\n{{ look.templates.parent }}", "'look' is undefined"),
        ("\n{% include '../outside.txt' %}", "no template ../outside.txt"),
        ("\n{% include 'exgen/../messages/pages.toml' %}", "no template"),
        ("\n{% extends 'worksheet.html' %}", "exgen/worksheet.html"),
    ],
)
def test_a_mistake_is_reported_with_its_file_and_line(folder, write, text, reason):
    with pytest.raises(ExgenError, match=rf"worksheet\.html, line 2: .*{re.escape(reason)}"):
        write(sheet(), with_template(folder, text))


@both
@pytest.mark.parametrize(
    "name", ["../outside.png", "{outside}", "file://{outside}", "link.png", "absent.png"]
)
@pytest.mark.parametrize(
    ("file", "text"),
    [("worksheet.html", '<img src="%s">'), ("custom.css", "p{background:url(%s)}")],
)
def test_only_images_in_the_folder_are_read(folder, write, name, file, text):
    outside = folder.parent / "outside.png"
    (folder / "link.png").symlink_to(outside)
    with pytest.raises(ExgenError, match="not an image in that folder"):
        write(sheet(), with_template(folder, text % name.format(outside=outside), file))


@pytest.mark.parametrize(
    "text",
    [
        '<link rel="stylesheet" href="%s">',
        '<link rel="attachment" href="%s">',
        '<a rel="attachment" href="%s">a</a>',
        '<object data="%s"></object>',
        '<style>@import "%s";</style>',
        "<style>@font-face { font-family: a; src: url(%s) }</style>",
        '<svg width="9" height="9"><image href="%s" width="9" height="9"/></svg>',
    ],
)
def test_weasyprint_opens_nothing_else(folder, text):
    with pytest.raises(ExgenError, match="fetches nothing"):
        write_pdf(sheet(), with_template(folder, text % (folder.parent / "outside.txt").as_uri()))


def test_no_request_reaches_a_server(folder):
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.setblocking(False)
        link = f'<link rel="stylesheet" href="http://127.0.0.1:{server.getsockname()[1]}/a.css">'
        with pytest.raises(ExgenError, match="fetches nothing"):
            write_pdf(sheet(), with_template(folder, link))
        with pytest.raises(BlockingIOError):
            server.accept()


def test_a_misspelt_rule_is_not_dropped_silently(folder):
    with pytest.raises(ExgenError, match=r"custom\.css: .*colour.* at 3:"):
        write_pdf(sheet(), with_template(folder, "/* a\nb */\nh1 { colour: red }", "custom.css"))


@both
def test_a_damaged_image_is_refused_by_its_name(folder, write):
    (folder / "logo.png").write_bytes(b"not an image")
    with pytest.raises(ExgenError, match=r"logo\.png: this image is damaged"):
        write(sheet(), with_template(folder, '<img src="logo.png">'))


@both
def test_a_missing_folder_is_refused(tmp_path, write):
    with pytest.raises(ExgenError, match="no such folder"):
        write(sheet(), PageOptions(templates=tmp_path / "absent"))
