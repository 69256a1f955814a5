"""A student's own numbers, put into the equations of the working. Its twin is checks.js."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from exgen.answers.key import Check
from exgen.answers.notation import constants
from exgen.grading.answer import ReadAnswer
from exgen.grading.diagnosis import Sentence
from exgen.grading.digits import NOISE
from exgen.grading.fit import rounding

SLACK: float = constants("diagnosis")["check_slack"]


class FailedCheck(NamedTuple):
    check: Check
    values: list[float]  # of its terms
    errors: list[float]  # how far the rounding of the answers may have moved each


class _Typed(NamedTuple):
    value: float
    typing_error: float
    stopping_error: float


def failed_checks(checks: Sequence[Check], answers: Sequence[ReadAnswer]) -> list[FailedCheck]:
    """Those that hold a wrong answer and miss by more than rounding or a stopped table explains."""
    if not checks:
        return []
    typed = {
        each.item.name: _Typed(each.values[0], _typing_error(each), _stopping_error(each))
        for each in answers
        if not each.kind.is_scale_free
    }
    wrong = {each.item.name for each in answers if not each.right}
    typed[""] = _Typed(1.0, 0.0, 0.0)  # of the terms that are plain numbers
    failed = []
    for check in checks:
        names = {term.answer for term in check.terms}
        if names & wrong and names <= typed.keys() and (failure := _failure(check, typed)):
            failed.append(failure)
    return failed


def first_fact(name: str, failed: Sequence[FailedCheck]) -> list[Sentence]:
    """The sentence of the first failed check that bears on an answer; for "", on any."""
    for check, _, _ in failed:
        names = [check.target] if check.target else ["", *(term.answer for term in check.terms)]
        if check.tag and name in names:
            return [Sentence(check.tag, (check.place,))]
    return []


def _failure(check: Check, typed: Mapping[str, _Typed]) -> FailedCheck | None:
    values, errors, slack = [], [], 0.0
    for size, name, _, _ in check.terms:
        value, error, stopping = typed[name]
        values.append(size * value)
        errors.append(abs(size) * error)
        if name:
            slack += SLACK * abs(size * value) + abs(size) * stopping
    slack += sum(errors) + NOISE * max(map(abs, values))
    return FailedCheck(check, values, errors) if abs(sum(values)) > slack else None


def _typing_error(answer: ReadAnswer) -> float:
    """How far from the typed value the one that the student worked with may be."""
    value = answer.values[0]
    if answer.right:
        return abs(value - answer.item.key.values[0])
    return abs(value) * rounding(answer) if value else 0.0


def _stopping_error(answer: ReadAnswer) -> float:
    """The most that stopping a moment distribution table leaves."""
    key = answer.item.key
    return max([abs(values[0] - key.values[0]) for values in key.also], default=0.0)
