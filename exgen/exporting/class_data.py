"""Storing a class's sheets in little room. templates/check/class/class_data.js unpacks them.

Sheets are alike in two ways. Long pieces of HTML recur, such as a letter's outline, and are stored
once. And one student's problem resembles the next's, so each is compressed as the continuation of
an example of that problem, which is stored once too.
"""

import json
import zlib
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from exgen.answers.storage import Json
from exgen.documents.html.obfuscation import obfuscate
from exgen.exporting.encryption import encrypt, entry_name, to_base64

_MARK = '"'  # HTML is cut at these, so each attribute's value is a piece
_SHORTEST_SHARED = 40  # a shorter piece costs no more than its number


class Section(NamedTuple):
    """The head of a sheet, or one of its problems."""

    html: str
    data: Json
    layouts: str = "null"  # for "Check my working", as JSON


@dataclass(frozen=True)
class StudentPart:
    sections: list[Section]  # the head first
    key: bytes
    index: dict[str, str]  # the student's entries in the page's index


def class_data(parts: Sequence[StudentPart]) -> Json:
    """Sorted by names that are random, so that nothing tells the order of the class."""
    sections = [section for part in parts for section in part.sections]
    pieces = _numbered(_shared_pieces(parts))
    layouts = _numbered(section.layouts for section in sections)

    def stored(section: Section) -> str:
        html, number = _abridged(section.html, pieces), layouts[section.layouts]
        return compact_json({"html": html, "layouts": number, **section.data})

    # The head says whose sheet it is, so it has no example.
    example = min(parts, key=lambda part: part.key)
    starts = [_StreamStart("null"), *(_StreamStart(stored(each)) for each in example.sections[1:])]
    sheets = {
        entry_name(part.key): [
            encrypt(start.continued(stored(section)), part.key, f"section {number}")
            for number, (start, section) in enumerate(zip(starts, part.sections, strict=True))
        ]
        for part in parts
    }
    shared = {"pieces": list(pieces), "layouts": list(map(json.loads, layouts))}
    return {
        "index": dict(sorted(entry for part in parts for entry in part.index.items())),
        "sheets": dict(sorted(sheets.items())),
        "starts": [to_base64(start.compressed) for start in starts],
        "shared": obfuscate(shared, compressed=True),
    }


def compact_json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


class _StreamStart:
    """The start of a compressed `[example, own]`. Browsers take no preset dictionary."""

    def __init__(self, example: str) -> None:
        self._stream = zlib.compressobj(zlib.Z_BEST_COMPRESSION)
        start = self._stream.compress(f"[{example},".encode())
        self.compressed = start + self._stream.flush(zlib.Z_SYNC_FLUSH)

    def continued(self, own: str) -> bytes:
        stream = self._stream.copy()
        return stream.compress(f"{own}]".encode()) + stream.flush()


def _shared_pieces(parts: Sequence[StudentPart]) -> Iterable[str]:
    """Those that several students have, so never one with an id or a sheet code."""
    own = ({p for each in part.sections for p in each.html.split(_MARK)} for part in parts)
    counts = Counter(piece for pieces in own for piece in pieces)
    return (each for each, count in counts.items() if count > 1 and len(each) >= _SHORTEST_SHARED)


def _numbered(texts: Iterable[str]) -> dict[str, int]:
    return {text: number for number, text in enumerate(sorted(set(texts)))}


def _abridged(html: str, shared: dict[str, int]) -> list[str | int]:
    """With the numbers looked up and all joined by the mark, this is the HTML again."""
    pieces: list[str | int] = []
    for piece in html.split(_MARK):
        if piece not in shared and pieces and isinstance(pieces[-1], str):
            pieces[-1] += _MARK + piece
        else:
            pieces.append(shared.get(piece, piece))
    return pieces
