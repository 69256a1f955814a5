"""Whether values that were read agree with a key."""

from exgen.answers.key import AnswerForm, Key, Tolerance, Values
from exgen.answers.kinds import answer_kind
from exgen.answers.notation import constants

_NOISE: float = constants("compare")["noise"]


def is_right(values: Values, form: AnswerForm, key: Key) -> bool:
    """Whether `values` pass for the key or for one of its alternatives."""
    if not any(values) and any(key.values):
        return False
    targets = answer_kind(form.kind).right_answers(values, key)
    return any(close(values, target, form, key) for target in targets)


def close(values: Values, target: Values, form: AnswerForm, key: Key) -> bool:
    """Whether `values` pass for `target`, under the key's tolerance and floors."""
    if not values or len(values) != len(target) or (not any(values) and any(target)):
        return False
    kind, tolerance = answer_kind(form.kind), key.tolerance
    compared = kind.comparable(values, target)
    if compared is None:
        return False
    if tolerance.absolute and not kind.is_scalar:  # it has no size for that to apply to
        tolerance = Tolerance(tolerance.relative or Tolerance().relative)
    floors = key.floors or (0.0,) * len(target)
    for value, aim, floor in zip(compared, target, floors, strict=True):
        if not within(value, aim, max(tolerance.relative * abs(aim), tolerance.absolute, floor)):
            return False
    return True


def within(value: float, aim: float, allowed: float) -> bool:
    return abs(value - aim) - allowed <= _NOISE * max(abs(aim), allowed)
