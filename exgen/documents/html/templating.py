"""Page templates: the shipped ones, or an instructor's, which can read only their own folder."""

import re
import traceback
from functools import cache
from html import unescape
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from jinja2 import FunctionLoader, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from exgen.documents.wording import points_text
from exgen.support.errors import ExgenError
from exgen.support.pictures import SUFFIXES, file_inside, load_picture, read_limited
from exgen.support.resources import TEMPLATES

SHIPPED = TEMPLATES / "pages"
_IMG = re.compile(r"""(<img\b[^<>]*?\ssrc\s*=\s*)("[^"]*"|'[^']*'|[^\s>]+)""", re.IGNORECASE)
_URL = re.compile(r"""(\burl\(\s*)("[^"]*"|'[^']*'|[^\s)]+)""", re.IGNORECASE)
_CSS_COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)


def render(name: str, folder: Path | None, context: dict[str, Any]) -> str:
    try:
        html = _environment(folder).get_template(name).render(context)
    except ExgenError:
        raise
    except Exception as error:
        if folder is None:
            raise
        raise ExgenError(_explain(error, folder / name)) from error
    return _embed(_IMG, html, folder) if folder else html


def stylesheet(name: str, folder: Path | None) -> str:
    source = _source(name, folder)
    assert source is not None
    # Line breaks stay, so that a complaint about a rule gives its line in the file.
    css = _CSS_COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), source[0])
    return _embed(_URL, css, folder) if folder else css


@cache
def _environment(folder: Path | None) -> ImmutableSandboxedEnvironment:
    if folder is not None and not folder.is_dir():
        raise ExgenError(f"{folder}: there is no such folder of templates. Check its name.")
    environment = ImmutableSandboxedEnvironment(
        loader=FunctionLoader(lambda name: _source(name, folder)),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["css_string"] = _css_string
    environment.filters["number"] = points_text
    return environment


def _css_string(html: str) -> str:
    """A block's text for the inside of a CSS string, which nothing in it can end."""
    text = " ".join(unescape(html).split())
    return re.sub(r"""["'<>&\\]""", lambda match: f"\\{ord(match[0]):x} ", text)


def _source(name: str, folder: Path | None) -> tuple[str, str, None] | None:
    """The text and path of a template. `exgen/NAME` is always the shipped one."""
    places = [SHIPPED] if folder is None or name.startswith("exgen/") else [folder, SHIPPED]
    for place in places:
        if path := file_inside(place, name.removeprefix("exgen/")):
            try:
                return read_limited(path).decode("utf-8-sig"), str(path), None
            except UnicodeDecodeError:
                raise ExgenError(f"{path}: this is not UTF-8 text. Save it as UTF-8.") from None
    return None


def _embed(pattern: re.Pattern[str], text: str, folder: Path) -> str:
    """Put each image that the text names into the text, so that a page is one file."""

    def embedded(match: re.Match[str]) -> str:
        name = unquote(unescape(match[2].strip("\"'")))
        if name.startswith("data:"):
            return match[0]
        path = file_inside(folder, name)
        if path is None or path.suffix.lower() not in SUFFIXES:
            raise ExgenError(
                f"{folder}: a template asks for {name}, which is not an image in that folder. "
                "exgen fetches nothing: put a PNG, JPEG, GIF or SVG file there and give its name."
            )
        return f'{match[1]}"{load_picture(name, folder).uri}"'

    return pattern.sub(embedded, text)


def _explain(error: Exception, page: Path) -> str:
    """Jinja puts a template's own file and line into the traceback."""
    if isinstance(error, TemplateSyntaxError):
        return f"{error.filename}, line {error.lineno}: {error.message}"
    frames = [
        frame
        for frame in traceback.extract_tb(error.__traceback__)
        if Path(frame.filename).is_relative_to(page.parent.resolve())
        and not frame.filename.endswith(".py")
    ]
    place = f"{frames[-1].filename}, line {frames[-1].lineno}" if frames else str(page)
    if isinstance(error, TemplateNotFound):
        return f"{place}: there is no template {error.name} in this folder."
    if isinstance(error, RecursionError):
        return f'{place}: the template uses itself. The shipped one is "exgen/{page.name}".'
    return f"{place}: {error}. docs/reference/page-design.md lists what a template can use."
