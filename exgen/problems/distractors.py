"""The wrong values of a multiple-choice ask: those that slips lead to, then sound fillers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle
from random import Random

from exgen.answers.key import Item, Slip, Values
from exgen.answers.notation import constants
from exgen.problems.kinds.base import AskKind
from exgen.problems.shuffle import shuffled

FILLER = Slip("coefficient", ())  # stands for a wrong value that no slip leads to
APART = 0.12  # the least gap between two choices, as a share of the larger
_PLAUSIBLE = 20  # a slip that is more times too large or too small tempts nobody
_SAME = 1e-3
_SIGN = Slip(constants("tags")["sign"], ())
# From the key to a filler, and on to the next: so the key is no common factor of the others.
_STEPS = (4 / 3, 3 / 2, 2.0)


@dataclass(frozen=True)
class Choice:
    text: str  # as a student would type it, without the unit
    values: Values
    slips: tuple[Slip, ...] = ()  # that lead to it
    ordered_by: int = 0  # which of its values

    @property
    def size(self) -> float:
        """A number itself, a formula at its first sample point, or a ratio's last term."""
        return self.values[self.ordered_by]


def choice_of(ask: AskKind, values: Values, slips: tuple[Slip, ...] = ()) -> Choice:
    return Choice(ask.choice_text(values), values, slips, ask.ordered_by)


def choices_for(ask: AskKind, item: Item, total: int, chance: Random) -> list[Choice]:
    """In rising order. The key's rank is drawn first, so that its place tells nothing."""
    right = choice_of(ask, item.key.values)
    rank = int(chance.random() * total)
    # The classic slips and the author's have no place in the working, and tempt the most.
    slips = sorted(shuffled(_slips(ask, item), chance), key=lambda c: bool(c.slips[0].place))
    chosen = [right]
    for side, wanted in ((-1, rank), (1, total - 1 - rank)):
        goal, candidates = len(chosen) + wanted, iter(slips)
        fillers = _fillers(ask, right, side, slips, chance)
        while len(chosen) < goal:
            candidate = next(candidates, None) or next(fillers)
            is_on_side = side * (candidate.size - right.size) > 0
            if is_on_side and all(_are_apart(candidate, other, item) for other in chosen):
                chosen.append(candidate)
    if item.form.positive:
        chosen = _with_mirror(chosen, ask, item, chance)
    return sorted(chosen, key=lambda choice: choice.size)


def slips_to(values: Values, item: Item, share: float = _SAME) -> tuple[Slip, ...]:
    """The slips that lead to these values."""
    return tuple(slip for slip in item.slips if are_equal(values, slip.values, share))


def are_equal(one: Values, other: Values, share: float) -> bool:
    return all(abs(a - b) <= share * abs(b) for a, b in zip(one, other, strict=True))


def _slips(ask: AskKind, item: Item) -> list[Choice]:
    """Without the key's own negative, which `_with_mirror` offers."""
    right = item.key.values
    return [
        choice
        for values in dict.fromkeys(slip.values for slip in item.slips)
        if _is_plausible(values[ask.ordered_by], right[ask.ordered_by], item)
        if not are_equal(_negated(values), right, _SAME)
        if (choice := choice_of(ask, values, slips_to(values, item))).text
    ]


def _with_mirror(chosen: list[Choice], ask: AskKind, item: Item, chance: Random) -> list[Choice]:
    """A filler between the key and 0 gives way to the negative of some choice.

    Were it always the key's negative, a pair x and -x would point to the key.
    """
    right = chosen[0]
    alike = [each for each in chosen if each.size * right.size > 0]
    spare = [each for each in alike if each.slips == (FILLER,) and each.size / right.size < 1]
    if not spare:
        return chosen
    source, *_ = shuffled([each for each in alike if each is not spare[-1]], chance)
    values = _negated(source.values)
    slips = slips_to(values, item) or (_SIGN if source is right else FILLER,)
    mirror = choice_of(ask, values, slips)
    kept = [each for each in chosen if each is not spare[-1]]
    return [*kept, mirror] if all(_are_apart(mirror, each, item) for each in kept) else chosen


def _negated(values: Values) -> Values:
    return tuple(-value for value in values)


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
    values = right.values if right.size else (side * typical / 4,)
    for factor in cycle(shuffled(_STEPS, chance)):
        values = ask.scaled(values, factor if grows else 1 / factor)
        yield choice_of(ask, values, (FILLER,))


def _are_apart(one: Choice, other: Choice, item: Item) -> bool:
    """A wrong choice is also far from the key's alternatives, such as a stopped table's value."""
    sizes = [other.size, *(values[one.ordered_by] for values in item.key.also if not other.slips)]
    return all(abs(one.size - size) > APART * max(abs(one.size), abs(size)) for size in sizes)
