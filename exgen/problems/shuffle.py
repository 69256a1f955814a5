"""Arranging one student's options, the same way each time that their sheet is built."""

from collections.abc import Mapping, Sequence
from random import Random
from typing import TypeVar

from exgen.problems.format import AskSpec

ORDER = "#order"  # drawn beside the givens of a multiple-choice problem: it seeds the shuffle

Each = TypeVar("Each")


def chance_for(drawn: Mapping[str, object], ask: AskSpec) -> Random:
    return Random(f"{drawn.get(ORDER, '')} {ask.name}")


def option_order(drawn: Mapping[str, object], ask: AskSpec) -> list[int]:
    """The positions in the file, from 1, of the options in the order printed."""
    return shuffled(range(1, len(ask.options) + 1), chance_for(drawn, ask))


def shuffled(items: Sequence[Each], chance: Random) -> list[Each]:
    """By random() alone, whose sequence is the same in every Python version."""
    return sorted(items, key=lambda _: chance.random())
