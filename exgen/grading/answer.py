"""An answer that could be read, as diagnosis and follow-through see it."""

from typing import NamedTuple

from exgen.answers.key import Item, Values


class ReadAnswer(NamedTuple):
    item: Item
    values: Values
    right: bool
