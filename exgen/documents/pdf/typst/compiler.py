"""Running Typst on the shipped templates and one page's data."""

import json
import re
from functools import cache
from tempfile import TemporaryDirectory

import typst

from exgen.documents.content.model import Page, PageOptions
from exgen.documents.fonts import FILES, font_path, printable, unpackaged, with_boxes
from exgen.documents.pdf.typst.pages import page_data
from exgen.support.errors import ExgenError
from exgen.support.resources import TEMPLATES

# Joined in this order: with an empty root, one file cannot import another.
_TEMPLATES = ("text.typ", "blocks.typ", "questions.typ", "pages.typ")
# A control character as JSON writes it. The group holds any escaped backslashes before it.
_ESCAPED_CONTROL = re.compile(r"\\(?<!\\\\)((?:\\\\)*)(?:u00[01].|[bfrt])")
_to_json = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":")).encode


def write(page: Page, options: PageOptions, key: bool) -> bytes:
    data = _to_json(page_data(page, options, key))
    data = printable(_ESCAPED_CONTROL.sub(r"\1 ", data))
    needs_system_fonts = bool(unpackaged(data))
    data = with_boxes(data) if needs_system_fonts else data
    literal = data.replace("\\", "\\\\").replace('"', '\\"')
    # The source differs only in this one string, so Typst reuses its work on earlier pages.
    source = f'{_template()}\n#document-of(json(bytes("{literal}")))'
    try:
        pdf = _compiler(needs_system_fonts).compile(source.encode(), pdf_standards=["ua-1"])
    except typst.TypstError as error:
        raise ExgenError(
            f"Typst cannot write this page: {error.message}. Try --engine weasyprint."
        ) from error
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _template() -> str:
    return "\n".join((TEMPLATES / "typst" / name).read_text("utf-8") for name in _TEMPLATES)


@cache
def _compiler(system_fonts: bool) -> typst.Compiler:
    """Listing the system's fonts is slow, so it waits for a character that needs one."""
    folders = [font_path(name).parent for name in FILES]
    fonts = typst.Fonts(include_system_fonts=system_fonts, font_paths=folders)
    # The root is removed at once, which leaves no file for a document to read.
    with TemporaryDirectory() as root:
        return typst.Compiler(root=root, font_paths=fonts)
