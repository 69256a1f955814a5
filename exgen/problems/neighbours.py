"""How often copying a neighbour's answers would earn the mark."""

from collections.abc import Sequence

from exgen.answers.compare import is_right
from exgen.answers.key import COMMON_POINTS, Item, ProblemKey
from exgen.answers.kinds import answer_kind

MOST_SHARED = 0.05
_NEIGHBOURS = 15  # for each student; all pairs would cost the square of the class


def neighbour_rate(keys: Sequence[ProblemKey]) -> float:
    """The share of items on which another student's key to the same problem is right.

    Options are shuffled, so a copied number passes by chance alone, which does not count. What
    counts is a neighbour whose right choice has the same value.
    """
    items = [{item.name: item for item in key.items} for key in keys]
    passed = [
        _passes(items[(position + step) % len(keys)].get(item.name), item)
        for position, key in enumerate(keys)
        for step in range(1, min(_NEIGHBOURS + 1, len(keys)))
        for item in key.items
        if item.choices or not answer_kind(item.form.kind).guessing_chance(item.form)
    ]
    return sum(passed) / max(len(passed), 1)


def right_text(item: Item) -> str:
    """The right answer; of `choices`, its value and not its number."""
    return item.choices[int(item.key.values[0]) - 1] if item.choices else item.key.text


def _passes(copied: Item | None, own: Item) -> bool:
    if copied is None or copied.form.kind != own.form.kind:
        return False
    if own.choices:
        return right_text(copied) == right_text(own)
    values = copied.key.values
    if answer_kind(own.form.kind).is_sampled:
        values = values[:COMMON_POINTS] + own.key.values[COMMON_POINTS:]
    return is_right(values, own.form, own.key)
