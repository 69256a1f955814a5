"""Boxes of positioned glyphs and rules. Lengths are in ems, with y upwards from the baseline."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from exgen.documents.fonts import glyph


class Run(NamedTuple):
    """Characters of one font and style, each at its natural advance from the last."""

    x: float
    y: float
    style: str
    size: float
    text: str
    width: float


class Rule(NamedTuple):
    x: float
    y: float
    width: float
    height: float


class Box(NamedTuple):
    width: float = 0.0
    ascent: float = 0.0
    descent: float = 0.0
    runs: tuple[Run, ...] = ()
    rules: tuple[Rule, ...] = ()
    overhang: float = 0.0  # how far a slanted last letter leans past the width


Placed = tuple[float, float, Box]


@lru_cache(maxsize=8192)
def letters(text: str, style: str = "roman", size: float = 1.0) -> Box:
    glyphs = [glyph(character, style) for character in text]
    if not glyphs:
        return Box()
    runs, x = [], 0.0
    for _, pairs in groupby(zip(text, glyphs, strict=True), lambda pair: pair[1].font):
        characters, found = zip(*pairs, strict=True)
        width = size * sum(g.advance for g in found)
        runs.append(Run(x, 0.0, style, size, "".join(characters), width))
        x += width
    ascent, descent = max(g.top for g in glyphs), -min(g.bottom for g in glyphs)
    overhang = max(0.0, glyphs[-1].right - glyphs[-1].advance)
    return Box(x, size * ascent, size * descent, tuple(runs), (), size * overhang)


def rule(width: float, height: float) -> Box:
    return Box(width, height, 0.0, (), (Rule(0.0, 0.0, width, height),))


def combine(width: float, parts: Iterable[Placed]) -> Box:
    """One box holding each part at its (x, y), in reading order."""
    runs: list[Run] = []
    rules: list[Rule] = []
    ascent = descent = 0.0
    for x, y, box in parts:
        ascent, descent = max(ascent, box.ascent + y), max(descent, box.descent - y)
        runs += [Run(dx + x, dy + y, f, size, text, w) for dx, dy, f, size, text, w in box.runs]
        if box.rules:
            rules += [Rule(dx + x, dy + y, w, h) for dx, dy, w, h in box.rules]
    return Box(width, ascent, descent, tuple(runs), tuple(rules))


def beside(boxes: Iterable[Box]) -> Box:
    parts, x = [], 0.0
    for box in boxes:
        if box.runs or box.rules:
            parts.append((x, 0.0, box))
        x += box.width + box.overhang
    return combine(x, parts)


def centred(parts: Iterable[tuple[float, Box]], width: float) -> Box:
    return combine(width, (((width - box.width) / 2, y, box) for y, box in parts))
