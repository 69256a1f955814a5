"""Finding the numbered parts of a text, and the spaces at which it must not break."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

# "(2)" at the start of a line or a sentence, or as the next entry of a list.
_PART = re.compile(
    r"(?:^|\n|(?<=[.?!:;,])\s|(?<=[。？！：；、，．])|(?<=[,;] and)\s|(?<=[,;] or)\s)\s*"
    r"(?P<number>[(（](?P<digits>\d{1,2})[)）])\s*(?=[^\s,.;、。のとをで])"
)
_UNIT = r"(?:[kMG]?(?:N|Pa)|[mck]?m|[tk]g?f|kg|t|kips?|ft|lbf?|[pk]si|rad)(?![A-Za-z])"
_SPACE_BEFORE_UNIT = re.compile(rf"(?<=[\d\0]) (?={_UNIT})")
_SLASH_IN_UNIT = re.compile(rf"(\u00a0{_UNIT}/)(?=\w)")
_FORMULA = "\0"  # stands for a span of maths while text is searched


class Span(NamedTuple):
    text: str
    maths: bool = False
    bold: bool = False


class Passage(NamedTuple):
    """Text that starts on a line of its own."""

    spans: tuple[Span, ...]
    number: str = ""  # such as "(1)", for a numbered part
    starts_paragraph: bool = False


def split_parts(paragraphs: Sequence[tuple[Span, ...]]) -> list[Passage]:
    """Parts count only if there are at least two, numbered in order from (1)."""
    starts: list[list[re.Match[str]]] = [[] for _ in paragraphs]
    count = 0
    for found, spans in zip(starts, paragraphs, strict=True):
        for match in _PART.finditer(_searchable(spans)):
            if int(match["digits"]) == count + 1:
                found.append(match)
                count += 1
    return [
        passage._replace(starts_paragraph=index == 0)
        for found, spans in zip(starts, paragraphs, strict=True)
        for index, passage in enumerate(_cut(spans, found if count > 1 else []))
    ]


def tie_units(spans: tuple[Span, ...]) -> tuple[Span, ...]:
    """Put a no-break space between a value and a unit typed after it, and a joiner in kN/m."""
    text = _SPACE_BEFORE_UNIT.sub("\u00a0", _searchable(spans))
    return tuple(
        span if span.maths else span._replace(text=_SLASH_IN_UNIT.sub("\\1\u2060", span.text))
        for span in _slice(spans, text, 0, len(text))
    )


def _cut(spans: tuple[Span, ...], starts: list[re.Match[str]]) -> Iterator[Passage]:
    text = _searchable(spans)
    position, number = 0, ""
    for match in starts:
        if match.start() > position:
            yield Passage(_slice(spans, text, position, match.start()), number)
        position, number = match.end(), match["number"]
    # A line after the last part, such as "Take E = ...", belongs to them all.
    if number and (end := text.find("\n", position)) > 0:
        yield Passage(_slice(spans, text, position, end), number)
        position, number = end + 1, ""
    yield Passage(_slice(spans, text, position, len(text)), number)


def _searchable(spans: tuple[Span, ...]) -> str:
    return "".join(_FORMULA if span.maths else span.text for span in spans)


def _slice(spans: tuple[Span, ...], text: str, start: int, end: int) -> tuple[Span, ...]:
    """The spans between two positions in their searchable text."""
    kept, position = [], 0
    for span in spans:
        after = position + (1 if span.maths else len(span.text))
        if part := text[max(start, position) : min(end, after)]:
            kept.append(span if span.maths else span._replace(text=part))
        position = after
    return tuple(kept)
