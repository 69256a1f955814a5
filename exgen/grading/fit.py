"""How well one slip accounts for one answer. Its twin in the browser is fit.js."""

import math
from enum import IntEnum

from exgen.answers.compare import is_right
from exgen.answers.key import Values
from exgen.grading.answer import ReadAnswer
from exgen.grading.digits import NOISE, has_digits, rounding_error, unit_of_digit

SIGN = "sign"
# These say what is wrong with an answer, not why, so they hold whichever slip led to it.
SYMPTOMS = (SIGN, "power-of-ten")
# Early rounding of the answer itself, weighed apart from that in the working, which is stored.
CUT_SHORT = "(cut short)"
# Forgotten at a fixed end alone, it spoils nothing else, so no right answer speaks against it.
LOCAL = "no-carry-over"

# Relative gaps. They are not the instructor's tolerance: a generous one would make guesses.
NEAR = 0.01
WORKING_ERROR = 0.001  # what four-digit working adds to the rounding of the answer
COEFFICIENT_ERROR = 0.004  # of a formula or a ratio, whose digits are out of sight
FLOORS_LOST = 10  # by two-digit working where terms cancel: 1% of the largest result
LARGEST_POWER = 12  # mm⁴ for m⁴
DEGREE = math.pi / 180
WRONG_ANGLE = {"rad": 1 / DEGREE, "deg": DEGREE}


class Fit(IntEnum):
    MISS = 0  # the slip leads to another value
    ZERO = 1  # both are 0, which is also what people type when they are stuck
    NEAR = 2
    CLOSE = 3  # as close as hand working gets
    EXACT = 4  # to the digits typed


def suspects(answer: ReadAnswer) -> list[str]:
    """The tags that come near a wrong answer."""
    if not any(answer.values):
        return [slip.tag for slip in answer.item.slips if _fit(answer, slip.values)]
    tags = [slip.tag for slip in answer.item.slips if _gap(answer, slip.values) <= NEAR + NOISE]
    tags += [tag for tag in SYMPTOMS if any(_fit(answer, aim) for aim in _scaled_keys(answer, tag))]
    return [*tags, CUT_SHORT] if _is_cut(answer) else tags


def fit(answer: ReadAnswer, tag: str) -> Fit | None:
    """None if the slip would not have made this answer wrong."""
    item = answer.item
    if tag == LOCAL and answer.right:
        return None
    if tag == CUT_SHORT:
        if item.form.kind != "number" or not any(answer.values):
            return None
        return Fit.EXACT if _is_cut(answer) else Fit.MISS
    targets = [slip.values for slip in item.slips if slip.tag == tag] + _scaled_keys(answer, tag)
    ranked = sorted([(_fit(answer, target), target) for target in targets], reverse=True)
    return next((found for found, aim in ranked if not is_right(aim, item.form, item.key)), None)


def chance(answer: ReadAnswer) -> float:
    """How often a number of this size would fit one of the item's slips exactly, by luck."""
    neighbours = {slip.values for slip in answer.item.slips if _gap(answer, slip.values) <= 0.5}
    return len(neighbours) * 2 * _rounding(answer)


def is_near_key(answer: ReadAnswer, share: float) -> bool:
    """Whether a number or a ratio misses the key by no more than rough working would."""
    kind, key = answer.item.form.kind, answer.item.key
    if kind == "formula" or answer.values[0] * key.values[0] <= 0:
        return False
    lost = abs(answer.values[0] - key.values[0])
    cancels = any(lost <= FLOORS_LOST * floor for floor in key.floors)
    return cancels or _gap(answer, key.values) <= share + NOISE


def _rounding(answer: ReadAnswer) -> float:
    is_number = answer.item.form.kind == "number"
    return rounding_error(answer.values[0]) if is_number else COEFFICIENT_ERROR


def _fit(answer: ReadAnswer, target: Values) -> Fit:
    if not any(answer.values):
        floor = max(answer.item.key.floors, default=0.0)
        return Fit.ZERO if max(map(abs, target)) <= floor else Fit.MISS
    gap = _gap(answer, target) - NOISE
    if gap > NEAR:
        return Fit.MISS
    rounding = _rounding(answer)
    if gap <= rounding:
        return Fit.EXACT
    return Fit.CLOSE if gap <= rounding + WORKING_ERROR else Fit.NEAR


def _gap(answer: ReadAnswer, target: Values) -> float:
    """The largest difference between the values and the target, as a share of the value."""
    values = answer.values
    if len(values) == 1:
        return abs(1 - target[0] / values[0])
    scale = 1.0
    if answer.item.form.kind == "ratio":
        pivot = _largest(target)
        scale = values[pivot] / target[pivot] if target[pivot] else 0.0
    return max(
        abs(1 - scale * aim / value) if value else (math.inf if aim else 0.0)
        for value, aim in zip(values, target, strict=True)
    )


def _largest(values: Values) -> int:
    return max(range(len(values)), key=lambda index: abs(values[index]))


def _scaled_keys(answer: ReadAnswer, tag: str) -> list[Values]:
    """What a wrong sign or a wrong unit makes of the key. Neither changes a ratio."""
    form, key = answer.item.form, answer.item.key
    if tag not in SYMPTOMS or form.kind == "ratio" or not any(key.values):
        return []
    factors = [-1.0] if tag == SIGN else _unit_factors(answer)
    return [
        tuple([factor * value for value in right])
        for factor in factors
        for right in (key.values, *key.also)
    ]


def _unit_factors(answer: ReadAnswer) -> list[float]:
    """The power of ten, other than 1, that comes nearest, and degrees taken for radians."""
    form, right = answer.item.form, answer.item.key.values
    pivot = _largest(right)
    value = answer.values[pivot]
    power = round(math.log10(abs(value)) - math.log10(abs(right[pivot]))) if value else 0
    factor = 10.0 ** (power if 0 < abs(power) <= LARGEST_POWER else 1)
    return [factor, WRONG_ANGLE[form.unit]] if form.unit in WRONG_ANGLE else [factor]


def _is_cut(answer: ReadAnswer) -> bool:
    """Whether a number is the key rounded to one or two digits, or broken off after two."""
    value, right = answer.values[0], answer.item.key.values[0]
    if answer.item.form.kind != "number" or value * right <= 0 or not has_digits(value, 2):
        return False
    lost = (abs(right) - abs(value)) / unit_of_digit(right, 2)
    if -0.5 - NOISE <= lost < 1 - NOISE:
        return True
    return has_digits(value, 1) and abs(lost) <= 5 + NOISE
