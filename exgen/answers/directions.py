"""An arrow or a word that gives an answer its sign: 5 kN (↑), 40.3 C, 反時計回りに 17.5."""

import re
from typing import NamedTuple

from exgen.answers.key import Sense, Values
from exgen.answers.letters import match_letter
from exgen.answers.notation import Unreadable, pattern, rewrite, table
from exgen.answers.units import find_unit


class Direction(NamedTuple):
    sign: str  # one of those in [senses] of notation.toml
    is_convention: bool  # it names the student's positive sense: "V(↑) = 5", "upward positive"


def split_direction(text: str, names: tuple[str, ...]) -> tuple[str, Direction | None]:
    """The text without its direction, and the direction if it has one."""
    if not any(match_letter(letter, names, fold=False) for letter in "TC"):
        text = rewrite("axial_letters", text)
    found = pattern("direction").search(rewrite("directions", text))
    if not found:
        return text, None
    before, sign, stated, after = found.groups()
    in_label = "=" in after
    if not in_label and _is_between_values(before, after):  # as in 10/2 → 5
        raise Unreadable("direction", review=True)
    rest = f"{before.strip(' ')} {after.strip(' ')}".strip(" ")
    return rest, Direction(sign, in_label or bool(stated))


def needs_minus(direction: Direction, positive: Sense, values: Values, has_plus: bool) -> bool:
    """Whether the direction makes an unsigned value negative. A contradiction is Unreadable."""
    signs = table("notation")["senses"].get(positive, "")
    if direction.sign not in signs or (direction.is_convention and direction.sign != signs[0]):
        raise Unreadable("direction", review=True)
    if direction.is_convention or not any(values):
        return False
    is_negative = max(values) <= 0
    if direction.sign == signs[0]:
        if not is_negative:
            return False
    elif is_negative or (min(values) >= 0 and not has_plus):
        return not is_negative
    raise Unreadable("opposite_direction", review=True)


def _is_between_values(before: str, after: str) -> bool:
    left = rewrite("clutter", re.split("[=:]", before)[-1].lstrip("( "))
    right = rewrite("clutter", after.strip(") "))
    return bool(left and right) and find_unit(right) is None
