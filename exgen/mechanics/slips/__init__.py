"""The results that the classic mistakes lead to. The hints are in messages/*/slips.toml."""

from collections import ChainMap
from collections.abc import Iterable, Iterator, Mapping

from exgen.mechanics.algebra.values import Value
from exgen.mechanics.methods.mohr import Mohr
from exgen.mechanics.methods.moment_distribution import MomentDistribution
from exgen.mechanics.methods.slope_deflection import SlopeDeflection
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.methods.statics import Statics
from exgen.mechanics.methods.three_moment import ThreeMoment
from exgen.mechanics.results.named import Results
from exgen.mechanics.results.response import Response
from exgen.mechanics.slips import conjugate_beam, continuous_beams, lever_arms, wrong_structure

Slip = tuple[str, Mapping[str, Value]]

# One of these is dropped where its results equal those of a slip that was found before it.
_RARER = (
    "centroid",
    "curved-area",
    "distribution-sign",
    "fem-pinned-end",
    "overhang-ignored",
    "rigidity-ignored",
    "too-few-cycles",
    "triangle-reversed",
    "whole-carry-over",
)


def slip_results(solution: Solution) -> list[Slip]:
    """The tag of each slip, and the results when that one slip is made throughout.

    A tag occurs once for each different outcome, and not at all where the slip changes nothing.
    """
    method = solution.method
    right = _outcome(solution.response, method)
    seen: dict[object, list[str]] = {}
    found: list[Slip] = []
    for tag, response in _slips(solution):
        outcome = _outcome(response, method)
        others = seen.setdefault(outcome, [])
        if outcome != right and tag not in others and not (others and tag in _RARER):
            others.append(tag)
            found.append((tag, _results(response, solution)))
    if isinstance(solution.steps, Statics):
        found += _with_new_reactions(solution, lever_arms.slips(solution.steps), found)
    return found


def _with_new_reactions(right: Solution, slips: Iterable[Slip], others: list[Slip]) -> list[Slip]:
    """The `slips` whose reactions are neither right nor explained by one of the `others`."""
    names = right.response.model.reactions
    seen = [[results[name] for name in names] for _, results in [("", right.results), *others]]
    return [(tag, results) for tag, results in slips if [results[n] for n in names] not in seen]


def _results(response: Response, right: Solution) -> Mapping[str, Value]:
    """Wrong elastic loads define no curve, so delta_max is read where the right one occurs."""
    results = Results(response)
    if right.method == "mohr" and "delta_max" in right.results:
        for name in right.results:
            if name.startswith("delta") and right.results[name] == right.results["delta_max"]:
                return ChainMap({"delta_max": results[name]}, results)  # type: ignore[arg-type]
    return results


def _slips(solution: Solution) -> Iterator[tuple[str, Response]]:
    steps = solution.steps
    if isinstance(steps, Mohr):
        yield from conjugate_beam.slips(steps)
    elif isinstance(steps, SlopeDeflection):
        yield from continuous_beams.slope_deflection_slips(steps)
    elif isinstance(steps, MomentDistribution):
        yield from continuous_beams.distribution_slips(steps)
    elif isinstance(steps, ThreeMoment):
        yield from continuous_beams.three_moment_slips(steps)
    yield from wrong_structure.slips(solution)


def _outcome(response: Response, method: str) -> object:
    """A value that is equal for equal responses, and cheaper than all their results."""
    if method == "mohr":
        members = response.model.members if len(response.model.supported) > 1 else ()
        middles = (response.at_midspan("delta", member) for member in members)
        return *(v for name, v in response.times_EI.items() if "mid" not in name), *middles
    structure = response.model.structure
    given = structure.loads if method == "statics" else (), *structure.settlements.items()
    return frozenset(response.moments.items()), given
