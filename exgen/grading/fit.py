"""How well one slip accounts for one answer. Its twin in the browser is fit.js."""

import math
from enum import IntEnum
from typing import NamedTuple

from exgen.answers.compare import is_right
from exgen.answers.key import Values
from exgen.answers.notation import constants
from exgen.answers.storage import slips_near
from exgen.grading.answer import ReadAnswer
from exgen.grading.digits import NOISE, has_digits, rounding_error, unit_of_digit

_TAGS, _LIMITS = constants("tags"), constants("diagnosis")  # constants.toml explains each

SIGN: str = _TAGS["sign"]
# These multiply the key. They say how an answer is wrong, not why, so they hold whatever the cause.
SCALING_TAGS: tuple[str, ...] = (SIGN, _TAGS["power_of_ten"])
ROUNDED_ANSWER: str = _TAGS["rounded_answer"]
NO_CARRY_OVER: str = _TAGS["no_carry_over"]

NEAR: float = _LIMITS["near"]
WORKING_ERROR: float = _LIMITS["working_error"]
COEFFICIENT_ERROR: float = _LIMITS["coefficient_error"]
NEIGHBOURHOOD: float = _LIMITS["neighbourhood"]
FLOORS_LOST: int = _LIMITS["floors_lost"]
LARGEST_POWER: int = _LIMITS["largest_power"]
DEGREE = math.pi / 180
WRONG_ANGLE = {"rad": 1 / DEGREE, "deg": DEGREE}


class Fit(IntEnum):
    MISS = 0  # the slip leads to another value
    ZERO = 1  # both are 0, which is also what people type when they are stuck
    NEAR = 2
    CLOSE = 3  # as close as hand working gets
    EXACT = 4  # to the digits typed


class Candidate(NamedTuple):
    """One way of making one slip, as `Slip` identifies it."""

    tag: str
    case: int = 0
    place: str = ""


def candidates(answer: ReadAnswer) -> list[Candidate]:
    """The slips whose value is within NEAR of a wrong answer."""
    slips, first = answer.item.slips, answer.values[0]
    if not any(answer.values):
        return [Candidate(s.tag, s.case, s.place) for s in slips if _fit(answer, s.values)]
    if not answer.kind.is_scale_free:  # most are ruled out by their first value, and far quicker
        slips = slips_near(slips, first, 2 * NEAR * abs(first))
    near = [slip for slip in slips if _gap(answer, slip.values) <= NEAR + NOISE]
    tags = [tag for tag in SCALING_TAGS if _is_scaled_key(answer, tag)]
    tags += [ROUNDED_ANSWER] if _is_rounded_key(answer) else []
    return [*(Candidate(s.tag, s.case, s.place) for s in near), *map(Candidate, tags)]


def fit(answer: ReadAnswer, slip: Candidate) -> Fit | None:
    """None if the slip would not have made this answer wrong."""
    item, (tag, case, _) = answer.item, slip
    if tag == NO_CARRY_OVER and not case and answer.right:
        return None
    if tag == ROUNDED_ANSWER:
        if not answer.kind.is_scalar or not any(answer.values):
            return None
        return Fit.EXACT if _is_rounded_key(answer) else Fit.MISS
    targets = [each.values for each in item.slips if each.case == case and each.tag == tag]
    targets += [] if case else _scaled_keys(answer, tag)
    ranked = sorted([(_fit(answer, target), target) for target in targets], reverse=True)
    return next((found for found, aim in ranked if not is_right(aim, item.form, item.key)), None)


def chance(answer: ReadAnswer) -> float:
    """How often a number of this size would fit one of the item's slips exactly, by luck."""
    slips = answer.item.slips
    neighbours = {slip.values for slip in slips if _gap(answer, slip.values) <= NEIGHBOURHOOD}
    return len(neighbours) * 2 * rounding(answer)


def is_near_key(answer: ReadAnswer, share: float) -> bool:
    """Whether a number or a ratio misses the key by no more than rough working would."""
    key = answer.item.key
    if answer.kind.is_sampled or answer.values[0] * key.values[0] <= 0:
        return False
    lost = abs(answer.values[0] - key.values[0])
    cancels = any(lost <= FLOORS_LOST * floor for floor in key.floors)
    return cancels or _gap(answer, key.values) <= share + NOISE


def rounding(answer: ReadAnswer) -> float:
    """The share of a non-zero answer that writing it down may have lost."""
    return rounding_error(answer.values[0]) if answer.kind.is_scalar else COEFFICIENT_ERROR


def _fit(answer: ReadAnswer, target: Values) -> Fit:
    if not any(answer.values):
        floor = max(answer.item.key.floors, default=0.0)
        return Fit.ZERO if max(map(abs, target)) <= floor else Fit.MISS
    gap = _gap(answer, target) - NOISE
    if gap > NEAR:
        return Fit.MISS
    lost = rounding(answer)
    if gap <= lost:
        return Fit.EXACT
    return Fit.CLOSE if gap <= lost + WORKING_ERROR else Fit.NEAR


def _gap(answer: ReadAnswer, target: Values) -> float:
    """The largest difference between the values and the target, as a share of the value."""
    values = answer.values
    if len(values) == 1:
        return abs(1 - target[0] / values[0])
    scale = 1.0
    if answer.kind.is_scale_free:
        pivot = _largest(target)
        scale = values[pivot] / target[pivot] if target[pivot] else 0.0
    return max(
        abs(1 - scale * aim / value) if value else (math.inf if aim else 0.0)
        for value, aim in zip(values, target, strict=True)
    )


def _largest(values: Values) -> int:
    return max(range(len(values)), key=lambda index: abs(values[index]))


def _is_scaled_key(answer: ReadAnswer, tag: str) -> bool:
    key, first = answer.item.key, answer.values[0]
    gap = 2 * NEAR * abs(first)
    return any(
        _fit(answer, tuple([factor * value for value in right]))
        for factor in _factors(answer, tag)
        for right in (key.values, *key.also)
        if abs(factor * right[0] - first) <= gap
    )


def _scaled_keys(answer: ReadAnswer, tag: str) -> list[Values]:
    key = answer.item.key
    return [
        tuple([factor * value for value in right])
        for factor in _factors(answer, tag)
        for right in (key.values, *key.also)
    ]


def _factors(answer: ReadAnswer, tag: str) -> list[float]:
    """What a wrong sign or a wrong unit multiplies the key by. Neither changes a ratio."""
    if tag not in SCALING_TAGS or answer.kind.is_scale_free or not any(answer.item.key.values):
        return []
    return [-1.0] if tag == SIGN else _unit_factors(answer)


def _unit_factors(answer: ReadAnswer) -> list[float]:
    """The power of ten, other than 1, that comes nearest, and degrees taken for radians."""
    form, right = answer.item.form, answer.item.key.values
    pivot = _largest(right)
    value = answer.values[pivot]
    power = round(math.log10(abs(value)) - math.log10(abs(right[pivot]))) if value else 0
    factor = 10.0 ** (power if 0 < abs(power) <= LARGEST_POWER else 1)
    return [factor, WRONG_ANGLE[form.unit]] if form.unit in WRONG_ANGLE else [factor]


def _is_rounded_key(answer: ReadAnswer) -> bool:
    """Whether a number is the key rounded to one or two digits, or truncated to two."""
    value, right = answer.values[0], answer.item.key.values[0]
    if not answer.kind.is_scalar or value * right <= 0 or not has_digits(value, 2):
        return False
    if unit_of_digit(value, 2) < unit_of_digit(right, 2):
        return False  # 95 has two digits, but not those of 100
    lost = (abs(right) - abs(value)) / unit_of_digit(right, 2)
    if -0.5 - NOISE <= lost < 1 - NOISE:
        return True
    return has_digits(value, 1) and abs(lost) <= 5 + NOISE
