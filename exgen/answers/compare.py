"""Whether values that were read agree with a key."""

from exgen.answers.key import AnswerForm, Key, Tolerance, Values

_NOISE = 1e-12  # of the target, so that 1.01 is within 1% of 1 in floats as it is on paper


def is_right(values: Values, form: AnswerForm, key: Key) -> bool:
    """Whether `values` pass for the key or for one of its alternatives."""
    if not any(values) and any(key.values):
        return False
    return any(close(values, target, form, key) for target in (key.values, *key.also))


def close(values: Values, target: Values, form: AnswerForm, key: Key) -> bool:
    """Whether `values` pass for `target`, under the key's tolerance and floors."""
    if not values or len(values) != len(target) or (not any(values) and any(target)):
        return False
    if form.kind == "ratio":
        if any(value == 0 and aim != 0 for value, aim in zip(values, target, strict=True)):
            return False
        values = _scaled_to(values, target)
    tolerance = _tolerance(form, key)
    floors = key.floors or (0.0,) * len(target)
    return all(
        _within(value, aim, max(tolerance.relative * abs(aim), tolerance.absolute, floor))
        for value, aim, floor in zip(values, target, floors, strict=True)
    )


def _within(value: float, aim: float, allowed: float) -> bool:
    return abs(value - aim) - allowed <= _NOISE * max(abs(aim), allowed)


def _scaled_to(values: Values, target: Values) -> Values:
    scale = next((aim / value for value, aim in zip(values, target, strict=True) if aim), 1.0)
    return tuple(value * scale for value in values)


def _tolerance(form: AnswerForm, key: Key) -> Tolerance:
    """A ratio or a formula has no size of its own for an absolute tolerance to apply to."""
    if form.kind == "number" or not key.tolerance.absolute:
        return key.tolerance
    return Tolerance(key.tolerance.relative or Tolerance().relative)
