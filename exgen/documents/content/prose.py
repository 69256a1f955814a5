"""Prose: text with `$...$` maths and `**bold**`, as documents/content.py describes it."""

import re
from collections.abc import Callable
from functools import lru_cache
from html import escape
from typing import NamedTuple

from markupsafe import Markup

from exgen.documents.maths import check_tex
from exgen.documents.maths.mathml import mathml
from exgen.documents.maths.parse import parse
from exgen.documents.maths.plain import plain
from exgen.support.errors import ExgenError

_PIECE = re.compile(
    r"\\(?P<escaped>[$*\\])|(?P<fence>\$\$?)(?P<tex>(?:\\.|[^$\\])++)(?P=fence)"
    r"|(?P<stars>\*\*)|(?P<text>[^$*\\]+|.)",
    re.DOTALL,
)


class Span(NamedTuple):
    text: str
    maths: bool = False
    bold: bool = False


@lru_cache(maxsize=2048)
def paragraphs(text: str) -> tuple[tuple[Span, ...], ...]:
    parts = re.split(r"\n\s*\n", text.replace("\r\n", "\n").strip("\n"))
    return tuple(_spans(part) for part in parts)


def _spans(paragraph: str) -> tuple[Span, ...]:
    pieces = list(_PIECE.finditer(paragraph))
    # Stars without a partner are only stars.
    paired = sum(bool(piece["stars"]) for piece in pieces) // 2 * 2
    spans, bold = [], False
    for piece in pieces:
        if piece["text"] == "$":
            raise ExgenError(
                f'The $ in "{paragraph[max(0, piece.start() - 20) : piece.end() + 20]}" has no '
                "partner. Close the maths with another $, or write \\$ for a dollar sign."
            )
        if piece["stars"] and paired:
            bold, paired = not bold, paired - 1
        else:
            spans.append(
                Span(piece["tex"] or piece["escaped"] or piece[0], bool(piece["tex"]), bold)
            )
    return tuple(spans)


def prose_markup(text: str, maths: Callable[[str], str]) -> Markup:
    """Phrasing content, so it may stand inside a <p>, a heading or a label."""
    first, *rest = (_markup(spans, maths) for spans in paragraphs(text))
    return Markup(first + "".join(f'<span class="paragraph">{more}</span>' for more in rest))


def _markup(spans: tuple[Span, ...], maths: Callable[[str], str]) -> str:
    html = ""
    for span in spans:
        part = str(maths(span.text)) if span.maths else escape(span.text).replace("\n", "<br>")
        html += f"<strong>{part}</strong>" if span.bold else part
    return html.replace("</strong><strong>", "")


def prose_html(text: str) -> Markup:
    return prose_markup(text, mathml)


def maths_html(tex: str, *, display: bool = False) -> Markup:
    return Markup(mathml(tex, display=display))


def prose_text(text: str) -> str:
    """Readable plain text, for a CSV cell or the terminal."""
    return "\n\n".join(
        "".join(plain(parse(span.text)) if span.maths else span.text for span in spans)
        for spans in paragraphs(text)
    )


def check_prose(text: str) -> None:
    """Raise ExgenError if a $ has no partner or the maths cannot be set."""
    for spans in paragraphs(text):
        for span in spans:
            if span.maths:
                check_tex(span.text)


def escape_prose(text: str) -> str:
    """Prose that reads as exactly this plain text."""
    return re.sub(r"([$*\\])", r"\\\1", text)
