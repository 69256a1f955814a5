"""The working of Mohr's theorem: statics as far as the M diagram, then the conjugate beam."""

from exgen.documents.working.notebook import Notebook
from exgen.documents.working.statics import lay_ways
from exgen.mechanics.mohr import Mohr


def write(book: Notebook) -> list[str]:
    model, steps = book.model, book.solution.steps
    assert isinstance(steps, Mohr)
    lay_ways(book, steps)
    turning = [model.rotation_name(end) for node in model.nodes for end in model.ends_at(node)]
    return [*turning, *(f"delta_{node}" for node in model.nodes), "delta_max"]
