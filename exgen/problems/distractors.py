"""The wrong values of a multiple-choice ask: those that slips lead to, then sound fillers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import count
from random import Random
from typing import TypeVar

from exgen.answers.key import Item, Slip, Values
from exgen.answers.notation import constants
from exgen.problems.kinds.base import AskKind

FILLER = Slip("coefficient", ())  # stands for a wrong value that no slip leads to
APART = 0.12  # the least gap between two choices, as a share of the larger
_PLAUSIBLE = 20  # a slip that is more times too large or too small tempts nobody
_SAME = 1e-3
# What a wrong coefficient multiplies an answer by; above 1, and their reciprocals below.
_FACTORS = tuple(map(Fraction, ("4/3", "3/2", "2", "5/2", "3", "4")))

Each = TypeVar("Each")


@dataclass(frozen=True)
class Choice:
    text: str  # as a student would type it, without the unit
    values: Values
    slips: tuple[Slip, ...] = ()  # that lead to it

    @property
    def size(self) -> float:
        """What choices are ordered by: a number itself, a formula at its first sample point."""
        return self.values[0]


def choices_for(ask: AskKind, item: Item, total: int, chance: Random) -> list[Choice]:
    """In rising order. The key's rank is drawn first, so that its place tells nothing."""
    right = Choice(ask.choice_text(item.key.values), item.key.values)
    rank = int(chance.random() * total)
    slips = _shuffled(list(_slips(ask, item, chance)), chance)
    chosen = [right]
    for side, wanted in ((-1, rank), (1, total - 1 - rank)):
        goal, candidates = len(chosen) + wanted, iter(slips)
        fillers = _fillers(ask, right, side, slips, chance)
        while len(chosen) < goal:
            candidate = next(candidates, None) or next(fillers)
            is_on_side = side * (candidate.size - right.size) > 0
            if is_on_side and all(_are_apart(candidate, other, item) for other in chosen):
                chosen.append(candidate)
    return sorted(chosen, key=lambda choice: choice.size)


def slips_to(values: Values, item: Item, share: float = _SAME) -> tuple[Slip, ...]:
    """The slips that lead to these values."""
    return tuple(slip for slip in item.slips if are_equal(values, slip.values, share))


def are_equal(one: Values, other: Values, share: float) -> bool:
    return all(abs(a - b) <= share * abs(b) for a, b in zip(one, other, strict=True))


def _slips(ask: AskKind, item: Item, chance: Random) -> Iterator[Choice]:
    right = item.key.values
    found = [
        Choice(text, values, slips_to(values, item))
        for values in dict.fromkeys(slip.values for slip in item.slips)
        if _is_plausible(values[0], right[0], item) and (text := ask.choice_text(values))
    ]
    yield from found
    if item.form.positive:
        # Were only the key ever mirrored, a pair x and -x would point to it.
        sign = Choice("", right, (Slip(constants("tags")["sign"], ()),))
        for each in _shuffled([sign, *found[:1]], chance)[:1]:
            mirrored = tuple(-value for value in each.values)
            yield replace(each, text=ask.choice_text(mirrored), values=mirrored)


def _is_plausible(wrong: float, right: float, item: Item) -> bool:
    """An answer without a positive sense is a size, so its choices keep its sign."""
    if not right or not wrong:
        return bool(item.form.positive) or not right
    has_fitting_sign = bool(item.form.positive) or wrong * right > 0
    return has_fitting_sign and 1 / _PLAUSIBLE <= abs(wrong / right) <= _PLAUSIBLE


def _fillers(
    ask: AskKind, right: Choice, side: int, slips: Sequence[Choice], chance: Random
) -> Iterator[Choice]:
    """Endless multiples of the key on one side of it; around 0, multiples of a typical size."""
    grows = side * right.size >= 0
    typical = abs(slips[0].size) if slips and slips[0].size else ask.scale / ask.factor or 1.0
    start = right.values if right.size else (side * typical,)
    for turn in count():
        for factor in _shuffled(_FACTORS, chance):
            multiple = factor * _FACTORS[-1] ** turn
            values = tuple(value * float(multiple if grows else 1 / multiple) for value in start)
            yield Choice(ask.choice_text(values), values, (FILLER,))


def _are_apart(one: Choice, other: Choice, item: Item) -> bool:
    """A wrong choice is also far from the key's alternatives, such as a stopped table's value."""
    sizes = [other.size, *(values[0] for values in item.key.also if not other.slips)]
    return all(abs(one.size - size) > APART * max(abs(one.size), abs(size)) for size in sizes)


def _shuffled(items: Sequence[Each], chance: Random) -> list[Each]:
    """By random() alone, whose sequence is the same in every Python version."""
    return sorted(items, key=lambda _: chance.random())
