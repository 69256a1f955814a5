"""Drive WeasyPrint, keeping its fonts and parsed styles warm from one page to the next."""

import logging
import os
from base64 import b64decode
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, lru_cache
from html import unescape
from typing import Any, NamedTuple
from urllib.parse import unquote_to_bytes

from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from exgen.documents.content import Look
from exgen.documents.pages import Page, fill_template, paper_css
from exgen.documents.pdf.displays import Room
from exgen.documents.pdf.textfonts import Repertoire, font_faces, repertoire
from exgen.documents.pdf.typesetter import PdfTypesetter, Places
from exgen.documents.templating import stylesheet
from exgen.errors import ExgenError

POINTS_PER_PIXEL = 0.75
LEAST_ROOM = 150
_CORNERS = (
    '<div id="start"></div><div id="right" style="margin-left:100%"></div>'
    '<div id="foot" style="position:absolute;bottom:0"></div>'
)

_LOG = logging.getLogger("weasyprint")
# A notice about later versions of WeasyPrint, which the version in use does not need.
_LOG.addFilter(lambda record: "instead of HarfBuzz-Subset" not in str(record.msg))


class Fetcher(URLFetcher):  # type: ignore[misc]
    """Serves the given files and data: URLs. It opens no file and no connection."""

    def __init__(self, files: dict[str, bytes]) -> None:
        super().__init__(allowed_protocols=())
        self.files = files

    def fetch(self, url: str, headers: object = None) -> URLFetcherResponse:
        if url in self.files:
            return URLFetcherResponse(url, self.files[url])
        if not url.startswith("data:"):
            _LOG.error("A template asks for %s, but exgen fetches nothing", url)
            raise ValueError("refused")
        kind, _, data = url.removeprefix("data:").partition(",")
        body = b64decode(data) if kind.endswith(";base64") else unquote_to_bytes(data)
        return URLFetcherResponse(url, body, {"Content-Type": kind.partition(";")[0]})


class Styles(NamedTuple):
    sheets: list[CSS]
    source: str
    room: Room


def write(page: Page, look: Look, key: bool) -> bytes:
    styles = _styles(look)
    setter = PdfTypesetter(styles.room)
    html = fill_template(page, look, setter, key=key)
    wanted = repertoire(unescape(html) + styles.source)
    # Another's template may name installed fonts, which are too big to embed whole.
    whole = wanted.complete and look.templates is None
    with _refusing(logging.ERROR, str(look.templates or "The page")), _fixed_date():
        document = _render(html, styles.sheets, wanted)
        places = [_take_places(sheet) for sheet in document.pages]
        return bytes(
            document.write_pdf(full_fonts=whole, finisher=lambda _, pdf: setter.paint(pdf, places))
        )


def _render(html: str, sheets: list[CSS], wanted: Repertoire) -> Any:
    source = HTML(string=html, url_fetcher=_fetcher(), base_url="file:///")
    return source.render(font_config=_fonts(wanted), stylesheets=sheets)


def _take_places(page: Any) -> Places:
    """Where the boxes landed. Their anchors are removed, or each would be a PDF destination."""
    return {
        name: (POINTS_PER_PIXEL * corner[0], POINTS_PER_PIXEL * corner[1])
        for name in list(page.anchors)
        if name.startswith("exgen-") and (corner := page.anchors.pop(name))
    }


@cache
def _fetcher() -> Fetcher:
    return Fetcher({})


@lru_cache(maxsize=4)
def _fonts(wanted: Repertoire) -> FontConfiguration:
    rules, files = font_faces(wanted)
    fonts, fetcher = FontConfiguration(), _fetcher()
    fetcher.files = files
    CSS(string=rules, font_config=fonts, url_fetcher=fetcher)
    return fonts


@lru_cache(maxsize=8)
def _styles(look: Look) -> Styles:
    sheets, source = [CSS(string=paper_css(look))], ""
    for name in ("page.css", "pdf.css", "custom.css"):
        text = stylesheet(name, look.templates)
        with _refusing(logging.WARNING, str(look.templates / name if look.templates else name)):
            sheets.append(CSS(string=text, url_fetcher=_fetcher(), base_url="file:///"))
        source += text
    return Styles(sheets, source, _room(sheets, look))


def _room(sheets: list[CSS], look: Look) -> Room:
    """Measured on an empty page, since a template may change the margins."""
    html = _CORNERS.replace('id="', 'id="exgen-')
    places = _take_places(_render(html, sheets, repertoire("")).pages[0])
    start, right, foot = (places.get(f"exgen-{n}", (0, 0)) for n in ("start", "right", "foot"))
    room = Room(right[0] - start[0], foot[1] - start[1])
    if min(room) < LEAST_ROOM:
        raise ExgenError(f"{look.templates}: the styles leave no room on the page. Reduce margins.")
    return room


@contextmanager
def _refusing(level: int, place: str) -> Iterator[None]:
    """WeasyPrint only logs a rule or an image that it drops. Here that is an error."""
    complaints: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            complaints.append(record.getMessage())

    collector = Collector(level)
    _LOG.addHandler(collector)
    try:
        yield
    finally:
        _LOG.removeHandler(collector)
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
