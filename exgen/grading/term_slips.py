"""Slips in one term of an equation that a student's numbers fail. Its twin is term_slips.js.

Each term is left out, reversed or given another arm in turn. A change that makes the equation
hold is a slip that leads to those numbers.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from exgen.answers.key import Term, Values
from exgen.answers.notation import constants
from exgen.grading.answer import ReadAnswer
from exgen.grading.checks import FailedCheck
from exgen.grading.diagnosis import Sentence
from exgen.grading.digits import NOISE
from exgen.grading.fit import NEIGHBOURHOOD

MOST_CHANCE: float = constants("diagnosis")["most_chance"]
_PLAIN: list[str] = constants("tags")["plain_term_slips"]
_WRONG_COEFFICIENTS: list[float] = constants("diagnosis")["wrong_coefficients"]


class _Outcome(NamedTuple):
    """Where one slip would put the answer."""

    tag: str
    place: str
    gap: float  # from the typed value, as a share of it
    window: float  # the gap that rounding can account for


def term_slips(
    answer: ReadAnswer, failed: Sequence[FailedCheck], lengths: Values
) -> list[Sentence]:
    """Those that give `answer` to its digits, unless so many lie near that it could be luck."""
    if any(each.check.tag and each.check.target == answer.item.name for each in failed):
        failed = [each for each in failed if each.check.tag]  # its own step can be tested
    outcomes = [each for check in failed for each in _outcomes(answer, check, lengths)]
    matches = [each for each in outcomes if abs(each.gap) <= each.window]
    matches.sort(key=lambda each: each.tag not in _PLAIN)
    if not matches:
        return []
    # Wrong arms are many, so they do not count against a match of a plainer kind.
    is_plain = matches[0].tag in _PLAIN
    rivals = [each for each in outcomes if not is_plain or each.tag in _PLAIN]
    window = matches[0].window
    near = {
        math.floor(each.gap / window) for each in rivals if window < abs(each.gap) <= NEIGHBOURHOOD
    }
    if (len(near) + 1) * 2 * window > MOST_CHANCE:
        return []
    return list(dict.fromkeys(Sentence(each.tag, (each.place,)) for each in matches))


def _outcomes(answer: ReadAnswer, failed: FailedCheck, lengths: Values) -> Iterator[_Outcome]:
    name, check = answer.item.name, failed.check
    own = sum(v for term, v in zip(check.terms, failed.values, strict=True) if term.answer == name)
    if not own or check.target not in ("", name):
        return
    residual, error = sum(failed.values), sum(failed.errors)
    for term, value, term_error in zip(check.terms, failed.values, failed.errors, strict=True):
        for tag, factor in _changes(term, lengths) if term.place and value else ():
            if term.answer == name and factor <= 0:
                continue  # that would be the answer's own sign, or no equation for it
            size = own * factor if term.answer == name else own
            gap = (residual + (factor - 1) * value) / size
            window = (error + (abs(factor) - 1) * term_error) / abs(size) + NOISE
            if abs(gap) <= max(window, NEIGHBOURHOOD):
                yield _Outcome(tag, term.place, gap, window)


def _changes(term: Term, lengths: Values) -> Iterator[tuple[str, float]]:
    """Each slip's tag, and the factor that it puts on the term."""
    yield from (("term-omitted", 0.0), ("term-sign", -1.0))
    if term.place.startswith(("bending:", "spring:")):
        yield from (("work-coefficient", factor) for factor in _WRONG_COEFFICIENTS)
    elif term.place.startswith("bar:"):
        yield from (("bar-length", length / term.arm) for length in (1.0, *lengths))
    elif term.place.startswith("couple:"):
        yield from (("couple-times-arm", length) for length in lengths)
    elif term.arm:
        yield "arm-omitted", 1 / term.arm
        yield from (("wrong-arm", length / term.arm) for length in lengths)
