"""The stiffness method is for a computer, so it has results and no working."""

from collections import defaultdict

from exgen.documents.working.forces import directed
from exgen.documents.working.notebook import Notebook


def write(book: Notebook) -> list[str]:
    book.step("results").tell("no-working")
    book.ways = defaultdict(lambda: _state)
    ends = [end for bar in book.model.bars.values() for end in bar.ends]
    return [*book.model.reactions, *(f"M_{end}" for end in ends)]


def _state(book: Notebook, name: str) -> None:
    is_reaction = name in book.model.reactions
    book.step("results").show(directed(book, name) if is_reaction else book.equation(name))
