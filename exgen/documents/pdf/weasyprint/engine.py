"""Running WeasyPrint, with its fonts and parsed styles kept from one page to the next."""

import atexit
import gc
import logging
import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, lru_cache
from pathlib import Path
from tempfile import gettempdir
from typing import Any

from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration

from exgen.documents.content.model import Page, PageOptions
from exgen.documents.fonts import with_boxes
from exgen.documents.html.pages import fill_template, options_css
from exgen.documents.html.templating import stylesheet
from exgen.documents.paper import POINTS_PER_PIXEL, TextArea
from exgen.documents.pdf.weasyprint.fetcher import FETCHER, LOG
from exgen.documents.pdf.weasyprint.fonts import FONT_FACES
from exgen.documents.pdf.weasyprint.typesetter import PrintTypesetter
from exgen.support.errors import ExgenError
from exgen.support.files import reporting

LEAST_ROOM = 150  # points
_CORNERS = (
    '<div id="start"></div><div id="right" style="margin-left:100%"></div>'
    '<div id="foot" style="position:absolute;bottom:0"></div>'
)
# A notice about later versions of WeasyPrint, and one about a template's decorative image.
_HARMLESS = ("instead of HarfBuzz-Subset", "has no required alt description")

LOG.addFilter(lambda record: not any(notice in str(record.msg) for notice in _HARMLESS))


def write(page: Page, options: PageOptions, key: bool) -> bytes:
    with reporting(Path(gettempdir())):  # WeasyPrint keeps its fonts there
        sheets, area = _styles(options)
    with _refusing(logging.ERROR, str(options.templates or "The page")), _fixed_date():
        html = with_boxes(fill_template(page, options, PrintTypesetter(area), key=key))
        pdf: bytes = _render(html, sheets).write_pdf(pdf_tags=True)
    return pdf


def _render(html: str, sheets: list[CSS]) -> Any:
    source = HTML(string=html, url_fetcher=FETCHER, base_url="file:///")
    return source.render(font_config=_fonts(), stylesheets=sheets, pdf_tags=True)


def _css(text: str) -> CSS:
    return CSS(string=text, font_config=_fonts(), url_fetcher=FETCHER, base_url="file:///")


@cache
def _fonts() -> FontConfiguration:
    configuration = FontConfiguration()
    CSS(string=FONT_FACES, font_config=configuration, url_fetcher=FETCHER)
    atexit.register(_release_fonts)
    return configuration


def _release_fonts() -> None:
    """Left to Python's own shutdown, Pango may be unloaded first, and the process crashes."""
    _fonts.cache_clear()
    gc.unfreeze()
    gc.collect()


@lru_cache(maxsize=8)
def _styles(options: PageOptions) -> tuple[list[CSS], TextArea]:
    # blocks.css is shared with the browser, so some of its rules are not meant for WeasyPrint.
    with _complaints(logging.WARNING):
        sheets = [_css(options_css(options)), _css(stylesheet("blocks.css", options.templates))]
    for name in ("boxes.css", "print.css", "page.css", "pdf.css", "custom.css"):
        with _refusing(logging.WARNING, str(Path(options.templates or "", name))):
            sheets.append(_css(stylesheet(name, options.templates)))
    return sheets, _text_area(sheets, options)


def _text_area(sheets: list[CSS], options: PageOptions) -> TextArea:
    """Measured on an empty page, since a template may change the margins."""
    anchors = _render(_CORNERS, sheets).pages[0].anchors
    start, right, foot = (anchors.get(name, (0, 0)) for name in ("start", "right", "foot"))
    width, height = right[0] - start[0], foot[1] - start[1]
    area = TextArea(POINTS_PER_PIXEL * width, POINTS_PER_PIXEL * height)
    if min(area) < LEAST_ROOM:
        raise ExgenError(
            f"{options.templates}: the styles leave no room on the page. Reduce margins."
        )
    return area


@contextmanager
def _complaints(level: int) -> Iterator[list[str]]:
    """What WeasyPrint logs at this level or above."""
    messages: list[str] = []

    def collect(record: logging.LogRecord) -> bool:
        if record.levelno >= level:
            messages.append(record.getMessage())
        return record.levelno < level

    LOG.addFilter(collect)
    try:
        yield messages
    finally:
        LOG.removeFilter(collect)


@contextmanager
def _refusing(level: int, place: str) -> Iterator[None]:
    """WeasyPrint only logs a rule or an image that it drops. Here that is an error."""
    with _complaints(level) as messages:
        yield
    if messages:
        raise ExgenError(f"{place}: {messages[0][:300].rstrip('.')}. Correct or remove it.")


@contextmanager
def _fixed_date() -> Iterator[None]:
    """fontTools stamps a font that it subsets with the time, unless told which to use."""
    if "SOURCE_DATE_EPOCH" in os.environ:
        yield
        return
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        del os.environ["SOURCE_DATE_EPOCH"]
