"""Prose and maths as the data that templates/typst/text.typ sets."""

from functools import lru_cache
from typing import Any

from exgen.documents.content.prose import passages
from exgen.documents.maths import breaks
from exgen.documents.maths.parse import parse
from exgen.documents.maths.plain import plain
from exgen.documents.maths.tree import Row
from exgen.documents.maths.typst import source
from exgen.documents.passages import Span

Data = dict[str, Any]


@lru_cache(maxsize=2048)
def prose(text: str) -> list[Data]:
    """One entry for each paragraph or numbered part."""
    return [
        {"number": passage.number, "spans": [each for s in passage.spans for each in _span(s)]}
        for passage in passages(text)
        if passage.spans
    ]


@lru_cache(maxsize=4096)
def formula(tex: str) -> Data:
    """Kept on one line."""
    return _equation(parse(tex))


@lru_cache(maxsize=2048)
def displayed(tex: str, width: float) -> list[list[Data]]:
    """Clauses, each in pieces, between which a line may break. `width` is in ems."""
    row = parse(tex)
    if breaks.rough_width(row) <= width:
        return [[_equation(row)]]
    return [_pieces(clause, width) for clause in breaks.clauses(row) or [()]]


def _span(span: Span) -> list[str | Data]:
    parts: list[str | Data] = [span.text]
    if span.maths:
        parts = [*_pieces(parse(span.text), breaks.UNBROKEN)]
    return [{"strong": parts}] if span.bold else parts


def _pieces(row: Row, width: float) -> list[Data]:
    pieces = [row] if breaks.rough_width(row) <= width else breaks.pieces(row)
    return [
        {
            "source": source(piece, continued=index > 0),
            "alt": _alt(piece),
            "gap": breaks.space_before(piece) if index else 0,
            "wide": breaks.rough_width(piece) > width,
        }
        for index, piece in enumerate(pieces)
    ]


def _equation(row: Row) -> Data:
    return {"source": source(row), "alt": _alt(row)}


def _alt(row: Row) -> str:
    return plain(row).strip() or "–"  # PDF/UA refuses an empty description
