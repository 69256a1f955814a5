"""Strips a typed answer down to its arithmetic, by the stages of notation.toml."""

from functools import lru_cache

from exgen.answers.directions import Direction, split_direction
from exgen.answers.notation import Unreadable, limit, pattern, rewrite
from exgen.answers.units import Unit, restore_unit


@lru_cache(maxsize=8192)
def clean(text: str, names: tuple[str, ...], asked: Unit) -> tuple[str, Direction | None]:
    """The text without labels, remarks or a direction ("" if it is blank), and that direction."""
    text = restore_unit(within_limit(text), asked)
    if asked.dimension == (0, 0):
        text = rewrite("no_unit", text)
    text = within_limit(rewrite("spelling", rewrite("tex", text)))
    text = rewrite("remarks", text)
    if asked.dimension[0]:
        text = rewrite("place", text)
    text, direction = split_direction(text, names)
    text = rewrite("clutter", text)
    if pattern("blank").search(text):
        if direction:
            raise Unreadable("direction", review=True)
        return "", None
    if pattern("us_unit").search(asked.symbol):
        text = rewrite("us_units", text)
    return text, direction


def within_limit(text: str) -> str:
    if len(text) > limit("length"):
        raise Unreadable("too_long", limit=str(limit("length")))
    return text
