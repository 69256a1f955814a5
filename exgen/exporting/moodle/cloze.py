"""Moodle's syntax for answer boxes inside a question's text, such as {2:NUMERICAL:=-25:0.25}."""

import math
from collections.abc import Sequence
from fractions import Fraction
from html import escape
from typing import NamedTuple

_FINEST_SHARE = 1000  # points are taken as fractions with at most this denominator


class Alternative(NamedTuple):
    answer: str  # from `number_range` or `cloze_text`
    is_right: bool
    hint: str = ""  # HTML without maths


class ClozeBox(NamedTuple):
    type: str  # Moodle's name for it
    alternatives: Sequence[Alternative]  # the first that matches counts

    def text(self, weight: int) -> str:
        alternatives = (
            ("=" if right else "%0%") + answer + (f"#{cloze_text(hint)}" if hint else "")
            for answer, right, hint in self.alternatives
        )
        return f"{{{weight}:{self.type}:{'~'.join(alternatives)}}}"


def number_range(value: float, allowed: float) -> str:
    """Moodle takes only absolute tolerances."""
    return f"{value + 0.0:.12g}:{allowed:.12g}"


def cloze_text(html: str) -> str:
    """Moodle decodes entities once and then drops the backslash of \\} and \\#."""
    text = escape(html, quote=False).replace("}", r"\}").replace("#", r"\#").replace("~", "&#126;")
    return f"{text} " if text.endswith("\\") else text


def whole_weights(points: Sequence[float]) -> list[int]:
    """In proportion to the points. Moodle shows the answer of a box with a fractional weight."""
    least = min(points)
    shares = [Fraction(each / least).limit_denominator(_FINEST_SHARE) for each in points]
    scale = math.lcm(*(share.denominator for share in shares))
    if all(math.isclose(each, round(each)) for each in points):
        return [round(each) for each in points]
    return [int(share * scale) for share in shares]
