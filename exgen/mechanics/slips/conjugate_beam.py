"""Slips in Mohr's theorem."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from itertools import pairwise

from exgen.mechanics.algebra.values import Value, simplify, total
from exgen.mechanics.methods.elastic_loads import ElasticLoad
from exgen.mechanics.methods.mohr import Mohr, distance
from exgen.mechanics.results.named import Results
from exgen.mechanics.results.response import Response
from exgen.mechanics.slips.wrong_results import ChangedResults, WrongResults, with_values


@dataclass(frozen=True)
class _WrongAreas(Mohr):
    """Mohr's theorem with `change` applied to every shape of the M/EI diagram."""

    change: Callable[[ElasticLoad], ElasticLoad]

    def figures(self, name: str, upto: Value) -> tuple[ElasticLoad, ...]:
        return tuple(map(self.change, super().figures(name, upto)))


@dataclass(frozen=True)
class _WrongAreasSplitAtZero(_WrongAreas):
    """The same, with a straight diagram that changes sign split into two triangles at its zero."""

    def figures(self, name: str, upto: Value) -> tuple[ElasticLoad, ...]:
        return tuple(map(self.change, _cut_at_zero(Mohr.figures(self, name, upto))))


def slips(steps: Mohr, right: Response) -> Iterator[WrongResults]:
    results = Results(right)
    for tag, response in _wrong_responses(steps, right):
        changed = partial(_result, Results(response), results)
        yield WrongResults(tag, ChangedResults(results, changed))
    yield from _of_simple_beam(steps, results)


def _of_simple_beam(steps: Mohr, right: Results) -> Iterator[WrongResults]:
    """The conjugate beam's whole load taken for each reaction, or left out of its moment."""
    model = steps.model
    if len(model.supported) != 2 or any(map(model.is_fixed, model.supported)):
        return
    first, last = (f"theta_{node}" for node in model.supported)
    span, area = "".join(model.supported), simplify(right[first] - right[last])
    yield WrongResults("conjugate-reaction", with_values(right, {first: area, last: -area}), span)
    places = {f"delta_{node}": distance(model, node) for node in model.nodes}
    places |= {
        f"delta_{n}_mid": distance(model, n[0]) + m.length / 2 for n, m in model.members.items()
    }
    start = distance(model, model.supported[0])
    tangent = {n: simplify(right[first] * (x - start)) for n, x in places.items() if right[n] != 0}
    wrong = ChangedResults(right, partial(_result, with_values(right, tangent), right))
    yield WrongResults("elastic-load-omitted", wrong, span)


def _result(wrong: Mapping[str, Value], right: Results, name: str) -> Value:
    """Wrong elastic loads define no curve, so delta_max is read where the right one occurs."""
    if name == "delta_max":
        name = next(n for n in right if n.startswith("delta") and right[n] == right[name])
    return wrong[name]


def _wrong_responses(steps: Mohr, right: Response) -> Iterator[tuple[str, Response]]:
    if len(steps.model.supported) == 1:
        yield "conjugate-ends", _with_deflections(right, _unswapped(steps))
    figures = [load for loads in steps.loads.values() for load in loads]
    with_halves = figures + _left_half_figures(steps)
    for tag, change in _CHANGES:
        if any(change(load) != load for load in with_halves):
            wrong = _WrongAreas(steps.statics, steps.real, change)
            yield tag, _with_deflections(wrong.response(), _midspan_values(wrong))
    if _cut_at_zero(figures) != figures:
        wrong = _WrongAreasSplitAtZero(steps.statics, steps.real, _wrong_third)
        yield "centroid", _with_deflections(wrong.response(), _midspan_values(wrong))


def _cut_at_zero(figures: Sequence[ElasticLoad]) -> list[ElasticLoad]:
    """Two triangles on one base, one above it and one below, become two side by side."""
    cut = list(figures)
    for place, (left, right) in enumerate(pairwise(figures)):
        if left.shape == right.shape == "triangle" and left.start == right.start:
            ratio = simplify(right.height / left.height)
            if isinstance(ratio, Fraction) and ratio < 0:
                width = simplify(left.width / (1 - ratio))
                rest = {
                    "start": simplify(left.start + width),
                    "width": simplify(left.width - width),
                }
                cut[place : place + 2] = replace(left, width=width), replace(right, **rest)
    return cut


def _unswapped(steps: Mohr) -> dict[str, Value]:
    """The deflections when the conjugate cantilever is fixed at the same end as the real one."""
    model = steps.model
    root = distance(model, model.supported[0])
    found = {}
    for node in model.nodes:
        near, far = sorted((model.nodes.index(node), model.nodes.index(model.supported[0])))
        sense = -1 if node == model.nodes[far] else 1
        loads = [load for member in list(model.members)[near:far] for load in steps.loads[member]]
        found[f"delta_{node}"] = total(sense * f.area * (f.centroid - root) for f in loads)
    return found


def _left_half_figures(steps: Mohr) -> list[ElasticLoad]:
    members = steps.model.members.values()
    return [
        load
        for member in members
        for load in steps.figures(member.name, simplify(member.length / 2))
    ]


def _midspan_values(steps: Mohr) -> dict[str, Value]:
    return {
        f"delta_{name}_mid": steps.section_inside(name, simplify(member.length / 2)).moment.at(
            steps.reactions
        )
        for name, member in steps.model.members.items()
    }


def _with_deflections(response: Response, deflections: dict[str, Value]) -> Response:
    moved = {**response.times_EI, **deflections}
    return Response(response.model, response.moments, response.reactions, moved)


def _wrong_end(load: ElasticLoad) -> ElasticLoad:
    symmetric = load.shape in ("rectangle", "parabola")
    return load if symmetric else replace(load, tall_on_right=not load.tall_on_right)


def _wrong_third(load: ElasticLoad) -> ElasticLoad:
    return _wrong_end(load) if load.shape == "triangle" else load


def _half_forgotten(load: ElasticLoad) -> ElasticLoad:
    return replace(load, height=2 * load.height) if load.shape == "triangle" else load


def _straightened(load: ElasticLoad) -> ElasticLoad:
    if load.shape == "parabola":
        return replace(load, height=load.height * 3 / 4)
    curved = load.shape in ("spandrel", "cubic-spandrel", "half-parabola")
    return replace(load, shape="triangle") if curved else load


def _other_parabola(load: ElasticLoad) -> ElasticLoad:
    other = {"spandrel": "half-parabola", "half-parabola": "spandrel"}
    return replace(load, shape=other.get(load.shape, load.shape))


_CHANGES = (
    ("centroid", _wrong_third),
    ("centroid", _wrong_end),
    ("triangle-area", _half_forgotten),
    ("curved-area", _straightened),
    ("parabola-side", _other_parabola),
)
