"""Worked solutions, set out as the course sets them out."""

from collections.abc import Sequence

from exgen.documents.content import Block, Heading
from exgen.documents.working import (
    mohr,
    moment_distribution,
    slope_deflection,
    statics,
    stiffness,
    three_moment,
)
from exgen.documents.working.notebook import Notebook
from exgen.mechanics.methods import Solution
from exgen.messages import Language

# Each writes its method's steps into the notebook, and returns the results that it usually gives.
_WRITERS = {
    "statics": statics.write,
    "mohr": mohr.write,
    "slope-deflection": slope_deflection.write,
    "moment-distribution": moment_distribution.write,
    "three-moment": three_moment.write,
    "stiffness": stiffness.write,
}


def working(
    solution: Solution, lang: Language, *, units: bool = True, wanted: Sequence[str] = ()
) -> tuple[Block, ...]:
    """The steps that reach the `wanted` results. With `units`, numbers are in kN and m."""
    book = Notebook(solution, lang, units, wanted)
    usual = _WRITERS[solution.method](book)
    for name in wanted or usual:
        book.reach(name)
    return Heading(book.say(solution.method)), *book.blocks()
