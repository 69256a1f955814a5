"""Prose: text with `$...$` maths and `**bold**`, as model.py describes it."""

import re
from collections.abc import Callable
from functools import lru_cache
from html import escape

from markupsafe import Markup

from exgen.documents.maths import check_tex
from exgen.documents.maths.mathml import mathml
from exgen.documents.maths.parse import parse
from exgen.documents.maths.plain import plain
from exgen.documents.passages import Passage, Span, split_parts, tie_units
from exgen.support.errors import ExgenError

_PIECE = re.compile(
    r"\\(?P<escaped>[$*\\])|(?P<fence>\$\$?)(?P<tex>(?:\\.|[^$\\])++)(?P=fence)"
    r"|(?P<stars>\*\*)|(?P<text>[^$*\\]+|.)",
    re.DOTALL,
)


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


@lru_cache(maxsize=2048)
def passages(text: str) -> tuple[Passage, ...]:
    """The text as it is laid out: parts (1), (2) apart, and each value tied to its unit."""
    found = split_parts(paragraphs(text))
    return tuple(each._replace(spans=tie_units(each.spans)) for each in found)


def prose_markup(text: str, maths: Callable[[str], str]) -> Markup:
    """Phrasing content, so it may stand inside a <p>, a heading or a label."""
    html = ""
    for passage in passages(text):
        inner = _markup(passage.spans, maths)
        classes = ["paragraph"] if passage.starts_paragraph and html else []
        if passage.number:
            classes.append("part")
            # The spaces are for a template whose styles do not set parts apart.
            inner = f' <span class="part-number">{passage.number} </span>{inner} '
        html += f'<span class="{" ".join(classes)}">{inner}</span>' if classes else inner
    return Markup(html)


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
