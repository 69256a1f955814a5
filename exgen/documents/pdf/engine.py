"""Drive WeasyPrint, keeping its fonts and parsed styles warm from one page to the next."""

import gc
import logging
import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from html import unescape
from typing import Any, NamedTuple

from weasyprint import CSS, HTML

from exgen.documents.content.model import PageOptions
from exgen.documents.fonts import missing_glyphs
from exgen.documents.html.pages import Page, fill_template, paper_css
from exgen.documents.html.templating import stylesheet
from exgen.documents.pdf.displays import Room
from exgen.documents.pdf.fetcher import FETCHER, LOG
from exgen.documents.pdf.textfonts import Family, Library, families
from exgen.documents.pdf.typesetter import PdfTypesetter, Places
from exgen.support.errors import ExgenError

POINTS_PER_PIXEL = 0.75
LEAST_ROOM = 150
_CORNERS = (
    '<div id="exgen-start"></div><div id="exgen-right" style="margin-left:100%"></div>'
    '<div id="exgen-foot" style="position:absolute;bottom:0"></div>'
)

_LIBRARY = Library()

# A notice about later versions of WeasyPrint, which the version in use does not need.
LOG.addFilter(lambda record: "instead of HarfBuzz-Subset" not in str(record.msg))


class Styles(NamedTuple):
    sheets: list[CSS]
    source: str
    room: Room


def write(page: Page, options: PageOptions, key: bool) -> bytes:
    styles = _styles(options)
    setter = PdfTypesetter(styles.room, options)
    with _refusing(logging.ERROR, str(options.templates or "The page")), _fixed_date(), _no_gc():
        html = fill_template(page, options, setter, key=key)
        for character in missing_glyphs(html):  # which would otherwise vanish without a trace
            html = html.replace(character, "□")
        wanted, complete = families(unescape(html) + styles.source)
        document = _render(html, styles.sheets, wanted)
        places = [_take_places(sheet) for sheet in document.pages]
        pdf: bytes = document.write_pdf(
            # Other text, or another's template, may use installed fonts, too big to embed whole.
            full_fonts=complete and options.templates is None,
            finisher=lambda _, pdf: setter.paint(pdf, places),
        )
    return pdf


def _render(html: str, sheets: list[CSS], wanted: list[Family]) -> Any:
    fonts = _LIBRARY.load(wanted)
    source = HTML(string=html, url_fetcher=FETCHER, base_url="file:///")
    return source.render(font_config=_LIBRARY.configuration, stylesheets=[fonts, *sheets])


def _take_places(page: Any) -> Places:
    """Where the boxes landed. Their anchors are removed, or each would be a PDF destination."""
    return {
        name: (POINTS_PER_PIXEL * corner[0], POINTS_PER_PIXEL * corner[1])
        for name in list(page.anchors)
        if name.startswith("exgen-") and (corner := page.anchors.pop(name))
    }


@lru_cache(maxsize=8)
def _styles(options: PageOptions) -> Styles:
    sheets, source = [CSS(string=paper_css(options))], ""
    for name in ("page.css", "pdf.css", "custom.css"):
        text = stylesheet(name, options.templates)
        with _refusing(
            logging.WARNING, str(options.templates / name if options.templates else name)
        ):
            sheets.append(CSS(string=text, url_fetcher=FETCHER, base_url="file:///"))
        source += text
    return Styles(sheets, source, _room(sheets, options))


def _room(sheets: list[CSS], options: PageOptions) -> Room:
    """Measured on an empty page, since a template may change the margins."""
    places = _take_places(_render(_CORNERS, sheets, families("")[0]).pages[0])
    start, right, foot = (places.get(f"exgen-{n}", (0, 0)) for n in ("start", "right", "foot"))
    room = Room(right[0] - start[0], foot[1] - start[1])
    if min(room) < LEAST_ROOM:
        raise ExgenError(
            f"{options.templates}: the styles leave no room on the page. Reduce margins."
        )
    return room


@contextmanager
def _refusing(level: int, place: str) -> Iterator[None]:
    """WeasyPrint only logs a rule or an image that it drops. Here that is an error."""
    complaints: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            complaints.append(record.getMessage())

    collector = Collector(level)
    LOG.addHandler(collector)
    try:
        yield
    finally:
        LOG.removeHandler(collector)
    if complaints:
        raise ExgenError(f"{place}: {complaints[0][:300].rstrip('.')}. Correct or remove it.")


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


@contextmanager
def _no_gc() -> Iterator[None]:
    """Nearly all that a page allocates lives until it is written, so collecting is wasted time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()
