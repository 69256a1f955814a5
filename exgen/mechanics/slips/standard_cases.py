"""Slips in a beam of one span whose results are in every textbook's table."""

from collections.abc import Iterator, Mapping
from fractions import Fraction as F
from functools import partial

from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.results.named import kind_of
from exgen.mechanics.slips.wrong_results import ChangedResults, WrongResults
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad
from exgen.mechanics.structure.spans import ContinuousBeam

# The coefficients of WL, WL²/EI and WL³/EI, where W is the whole load.
_UNDER_A_FORCE: tuple[dict[str, F], ...] = (
    {"moment": F(1), "rotation": F(1, 2), "deflection": F(1, 3)},  # cantilever, tip load
    {"moment": F(1, 2), "rotation": F(1, 6), "deflection": F(1, 8)},  # cantilever, uniform
    {"moment": F(1, 4), "rotation": F(1, 16), "deflection": F(1, 48)},  # simple, central load
    {"moment": F(1, 8), "rotation": F(1, 24), "deflection": F(5, 384)},  # simple, uniform
    {"deflection": F(1, 192)},  # fixed ends, central load
    {"moment": F(1, 12), "deflection": F(1, 384)},  # fixed ends, uniform
)
# The same with W = M/L.
_UNDER_A_MOMENT: tuple[dict[str, F], ...] = (
    {"rotation": F(1), "deflection": F(1, 2)},  # cantilever
    {"rotation": F(1, 3), "deflection": F(1, 16)},  # simple, at the loaded end
    {"rotation": F(1, 6)},  # simple, at the far end, or under antisymmetric moments
    {"rotation": F(1, 2), "deflection": F(1, 8)},  # simple, symmetric moments
)
_POWERS = {"moment": 1, "rotation": 2, "deflection": 3}


def slips(solution: Solution) -> Iterator[WrongResults]:
    """The formula of a neighbouring case, for every result or for one kind of them."""
    model, structure = solution.response.model, solution.structure
    loads = model.loads
    is_one_load = len(loads) == 1 or all(isinstance(load, MomentLoad) for load in loads)
    if not (loads and is_one_load and structure.is_plain_beam) or structure.stiffness:
        return
    beam = ContinuousBeam(model)
    if len(pieces := [*beam.spans, *(overhang.span for overhang in beam.overhangs)]) > 1:
        return
    load, L = loads[0], pieces[0].length
    if isinstance(load, MomentLoad):
        W, cases = load.M / L, _UNDER_A_MOMENT
    elif isinstance(load, DistributedLoad):
        W, cases = max(load.w1, load.w2, key=lambda w: abs(structure.number(w))) * L, _UNDER_A_FORCE
    else:
        W, cases = load.P, _UNDER_A_FORCE
    if len(loads) == 2 and {getattr(each, "node", None) for each in loads} == set(model.supported):
        alone = partial(_by_formula, solution, {"rotation": W * L**2 / 3})
        yield WrongResults("one-end-moment", ChangedResults(solution.results, alone))
    for case in cases:
        sizes = {kind: coefficient * W * L ** _POWERS[kind] for kind, coefficient in case.items()}
        for chosen in (sizes, *({kind: size} for kind, size in sizes.items() if len(sizes) > 1)):
            results = ChangedResults(solution.results, partial(_by_formula, solution, chosen))
            yield WrongResults("neighbouring-case", results, pieces[0].name)


def _by_formula(solution: Solution, sizes: Mapping[str, Value], name: str) -> Value:
    """With the sign of the right result, which a student reads from the figure."""
    right, kind, structure = solution.results[name], kind_of(name), solution.structure
    if kind not in sizes or right == 0:
        return right
    size = sizes[kind] if kind == "moment" else sizes[kind] / structure.standard_rigidity
    return simplify(size if structure.number(size) * structure.number(right) > 0 else -size)
