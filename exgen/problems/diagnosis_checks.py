"""What locates a mistake: the equations between a variant's answers, and the step of each."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import combinations

from exgen.answers.key import Check, Term, Values
from exgen.mechanics.algebra.values import evaluate
from exgen.mechanics.slips.balances.model import Balance
from exgen.mechanics.structure.loads import DistributedLoad, distances
from exgen.problems.display_units import LENGTH
from exgen.problems.kinds.base import AskKind
from exgen.problems.variant import Variant

_DETERMINATE = ("statics", "mohr", "joints", "sections", "virtual-work")
_STEP_IN_SECTION = {
    "x": "centroid", "y": "centroid", "I": "inertia", "Z": "modulus",
    "sigma": "stress", "tau": "shear-stress",
}  # fmt: skip
_STEP_OF_RESULT = {"W": "resultant", "x": "line-of-action"}


def result_groups(asks: Mapping[str, AskKind]) -> Iterator[tuple[str, dict[str, str]]]:
    """Asks that are plain results of one structure with the same numbers: their names by result."""
    groups: dict[tuple[str, object], dict[str, str]] = defaultdict(dict)
    for name, ask in asks.items():
        if ask.result:
            structure, result = ask.result
            groups[structure, tuple(ask.answer.substitutions.items())].setdefault(result, name)
    return ((structure, asked) for (structure, _), asked in groups.items())


def checks_of(variant: Variant, asks: Mapping[str, AskKind]) -> tuple[tuple[Check, ...], Values]:
    """The checks, at each answer's first value, and the lengths that an arm may be mistaken for."""
    checks: list[Check] = []
    lengths: set[float] = set()
    unit = float(variant.instance.units.factor(LENGTH))
    for structure, asked in result_groups(asks):
        by_result = {result: asks[name] for result, name in asked.items()}
        point = next(iter(by_result.values())).points[0]
        for analysis in variant.distinct_analyses(structure)[:1]:
            found = analysis.balances([name for name in asked if name in analysis.results], point)
            checks += [_check(each, by_result, unit) for each in found]
            if any(part.arm for each in found for part in each.parts):
                lengths |= {_short(x / unit) for x in _lengths(variant, structure, point)}
    return tuple(checks), tuple(sorted(each for each in lengths if 0 < each < math.inf))


def _check(balance: Balance, asks: Mapping[str, AskKind], unit: float) -> Check:
    def name(result: str) -> str:
        return asks[result].ask.name if result in asks else result

    terms = (
        Term(
            _short(size * asks[result].factor if result else size),
            name(result),
            name(place),
            _short(arm / unit),
        )
        for size, result, place, arm in balance.parts
    )
    return Check(balance.tag, balance.place, name(balance.target), tuple(terms))


def _short(number: float) -> float:
    return float(f"{number:.8g}")


def _lengths(variant: Variant, name: str, point: Mapping[str, object]) -> Iterator[float]:
    """The distances, across and up, between the nodes, the loads and the middles of the loads."""
    structure = variant.instance.structures[name].structure
    sample = {**structure.sample, **point}
    places = {n: complex(*(evaluate(v, sample) for v in at)) for n, at in structure.nodes.items()}  # type: ignore[arg-type]
    points = list(places.values())
    for load in (load for load in structure.loads if load.on):
        first, second = (places[node] for node in load.on or "")
        along = {key: evaluate(x, sample) for key, x in distances(load).items()}  # type: ignore[arg-type]
        if isinstance(load, DistributedLoad):
            along["middle"] = (along.get("start", 0) + along.get("end", abs(second - first))) / 2
        points += [first + (second - first) * x / abs(second - first) for x in along.values()]
    for a, b in combinations(points, 2):
        yield from (round(abs(each), 9) for each in ((a - b).real, (a - b).imag))


def step_of(ask: AskKind) -> str:
    """Which of the sentences `hint-step-...` of diagnosis.toml says how an answer is found."""
    if ask.variant.instance.section and not ask.result:
        name = ask.section_property or ask.ask.name
        if step := _STEP_IN_SECTION.get(name.partition("_")[0], ask.section_property and "section"):
            return step
    if not ask.result:
        spec = ask.ask
        return "ratio" if spec.ratio else "condition" if spec.find else ""
    structure, result = ask.result
    analyses = ask.variant.analyses.get(structure, ())
    if analyses and result in analyses[0].redundants:
        return "redundant"
    step = _step(result, analyses[0].method if analyses else "")
    asked = ask.variant.asked_of(structure) if step == "force" else ()
    return "superposition" if asked and set(analyses[0].redundants) <= set(asked) else step


def _step(result: str, method: str) -> str:
    kind = result.partition("_")[0]
    if kind in _STEP_OF_RESULT or result.endswith(("_max", "_min")):
        return _STEP_OF_RESULT.get(kind, "peak")
    if kind in ("theta", "delta", "u"):
        if method == "mohr":
            return "mohr-rotation" if kind == "theta" else "mohr-deflection"
        if method == "slope-deflection":
            return "joint-rotation" if kind == "theta" else "sway"
        return method if method == "virtual-work" else ""
    if method in _DETERMINATE:
        if kind in ("V", "H", "R", "RM"):
            return "reaction"
        return method if method in ("joints", "sections") else "cut"
    if method in ("force", "stiffness"):
        return "force" if method == "force" else ""
    if kind in ("M", "RM"):
        return "span-moment" if "_mid" in result else method
    return {"Q": "shear", "N": "cut"}.get(kind, "span-reaction")
