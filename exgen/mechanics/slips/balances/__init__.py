"""The equations that a student's own answers can be put into, term by term.

They are in floats, with any letters at one point, and in the names of results.
"""

from collections.abc import Mapping, Sequence

from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.slips.balances import equilibrium, members, work
from exgen.mechanics.slips.balances.model import Balance, Number, ResultNames

_SOURCES = (members.balances, equilibrium.balances, work.balances)


def balances(
    solution: Solution, asked: Sequence[str], number: Number, images: Mapping[str, str]
) -> list[Balance]:
    """Those that hold an asked result, the most telling first. Other results become numbers.

    `images` names the moments that mirror each other, if the structure and its loads are symmetric.
    """
    names = ResultNames(solution, asked, number, images)
    found = (each for source in _SOURCES for each in source(solution, names))
    return list(dict.fromkeys(filter(None, map(names.in_asked, found))))
