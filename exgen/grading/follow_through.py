"""Credit for right working from a wrong start. Its twin in the browser is follow_through.js."""

from collections.abc import Mapping, Sequence

from exgen.answers.compare import close, is_right
from exgen.answers.key import FollowThroughRule, Key, Tolerance, Values
from exgen.answers.notation import constants
from exgen.answers.trees import evaluate
from exgen.grading.answer import ReadAnswer
from exgen.grading.digits import rounding_error
from exgen.grading.fit import candidates

WIDEST_ALLOWANCE: float = constants("follow_through")["widest_allowance"]


def follow_through(answers: Sequence[ReadAnswer]) -> dict[str, tuple[str, ...]]:
    """For each wrong answer that follows from earlier ones, those of them that are wrong.

    `answers` are those that `without_fillers` leaves.
    """
    earlier: dict[str, ReadAnswer] = {}
    followers = {}
    for answer in answers:
        rules = () if answer.right else answer.item.rules
        if rule := next((rule for rule in rules if _follows(answer, rule, earlier)), None):
            names = rule.sources
            followers[answer.item.name] = tuple(name for name in names if not earlier[name].right)
        earlier[answer.item.name] = answer
    return followers


def without_fillers(answers: Sequence[ReadAnswer]) -> list[ReadAnswer]:
    """An answer that only fills its box neither earns anything nor passes anything on."""
    return [answer for answer in answers if answer.right or not _is_filler(answer, answers)]


def _is_filler(answer: ReadAnswer, answers: Sequence[ReadAnswer]) -> bool:
    """Whether a wrong answer only fills its box: a placeholder, or one number typed throughout."""
    if not any(answer.values):
        return True
    if answer.kind.is_placeholder(answer.values) and not candidates(answer):
        return True  # a 1 that no slip leads to, or a number for a formula
    numbers = [each for each in answers if each.kind.is_scalar]
    typed, keys = {each.values for each in numbers}, {each.item.key.values for each in numbers}
    return typed == {answer.values} and len(keys) > 1


def _follows(
    answer: ReadAnswer, rule: FollowThroughRule, earlier: Mapping[str, ReadAnswer]
) -> bool:
    names = rule.sources
    if any(name not in earlier for name in names) or all(earlier[name].right for name in names):
        return False
    sources = [earlier[name] for name in names]
    form, key = answer.item.form, answer.item.key
    target = _evaluate(rule, {source.item.name: source.values for source in sources})
    if target is None or not any(target) or is_right(target, form, key):
        return False
    key_to_target = abs(key.values[0] / target[0]) if answer.kind.is_scalar else 1.0
    allowance = min(
        _rounding_allowance(rule, sources, target), WIDEST_ALLOWANCE * max(key_to_target, 1.0)
    )
    # No floor: it is sized to the right results, and the student's may be far smaller.
    relative = key.tolerance.relative or Tolerance().relative
    tolerance = Tolerance(relative + allowance, key.tolerance.absolute)
    return close(answer.values, target, form, Key(target, "", tolerance))


def _evaluate(rule: FollowThroughRule, typed: Mapping[str, Values]) -> Values | None:
    values = [value for tree in rule.trees if (value := evaluate(tree, typed)) is not None]
    return tuple(values) if len(values) == len(rule.trees) else None


def _rounding_allowance(
    rule: FollowThroughRule, sources: Sequence[ReadAnswer], target: Values
) -> float:
    """The share by which the target may move if the student carried more digits than typed."""
    typed = {source.item.name: source.values for source in sources}
    allowance = 0.0
    for source in sources:
        if source.kind.is_scalar and (value := source.values[0]):
            nudged = {**typed, source.item.name: (value * (1 + rounding_error(value)),)}
            moved = _evaluate(rule, nudged) or target
            allowance += max(abs(1 - b / a) for a, b in zip(target, moved, strict=True) if a)
    return allowance
