"""An answer that could be read, as diagnosis and follow-through see it."""

from typing import NamedTuple

from exgen.answers.key import Item, Values
from exgen.answers.kinds import KINDS
from exgen.answers.kinds.base import AnswerKind


class ReadAnswer(NamedTuple):
    item: Item
    values: Values
    right: bool

    @property
    def kind(self) -> AnswerKind:
        return KINDS[self.item.form.kind]
