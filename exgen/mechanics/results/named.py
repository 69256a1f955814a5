"""The named results of a structure, each worked out when it is first asked for."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Literal

from exgen.mechanics.algebra.polynomials import Peak, has_one_sign, highest
from exgen.mechanics.algebra.values import ZERO, Value, letters, simplify, total
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.loads import UNIT_VECTORS, DistributedLoad
from exgen.mechanics.structure.member_loads import Couple, LinearLoad
from exgen.mechanics.structure.model import LoadedMember, Model, placed_on

Kind = Literal["force", "moment", "rotation", "deflection", "length"]

_KINDS: dict[str, Kind] = {
    "V": "force",
    "H": "force",
    "Q": "force",
    "N": "force",
    "W": "force",
    "M": "moment",
    "RM": "moment",
    "theta": "rotation",
    "delta": "deflection",
    "x": "length",
}
_MERITS: dict[str, Callable[[float], float]] = {
    "M_max": lambda moment: moment,
    "M_min": lambda moment: -moment,
    "delta_max": abs,
}
PEAKS = tuple(_MERITS)

# A function of the response, and its other arguments. It gives None where there is no such result.
_Recipe = tuple[Callable[..., Value | None], *tuple[str, ...]]


def kind_of(name: str) -> Kind:
    return _KINDS[name.partition("_")[0]]


class Results(Mapping[str, Value]):
    def __init__(self, response: Response) -> None:
        self.response = response
        self._recipes = _recipes(response.model)
        if not response.model.structure.is_beam:
            moved = {name: (Response.displacement, name) for name in response.times_EI}
            self._recipes = self._recipes | moved
        self._values: dict[str, Value] = {}

    def __getitem__(self, name: str) -> Value:
        if name not in self._values:
            work_out, *arguments = self._recipes[name]
            self._values[name] = work_out(self.response, *arguments)
        if self._values[name] is None:
            raise KeyError(name)
        return self._values[name]

    def __contains__(self, name: object) -> bool:
        if name in _MERITS and name in self._recipes and self._may_lack_extremes:
            return super().__contains__(name)
        return name in self._recipes

    def __iter__(self) -> Iterator[str]:
        return (name for name in self._recipes if name in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    @property
    def _may_lack_extremes(self) -> bool:
        structure = self.response.model.structure
        return any(letters(value) for _, value in structure.values()) or bool(
            structure.letters and (structure.settlements or structure.stiffness)
        )


def extreme_point(response: Response, name: str) -> Peak | None:
    """M_max, M_min or delta_max of a beam, and its distance from the left end."""
    diagram, offset = [], ZERO
    for bar in response.model.bars.values():
        pieces = response.diagram(name.partition("_")[0], bar)
        if not all(_keeps_order(bar, piece.width) for piece in pieces[1:-1]):
            return None
        diagram += [replace(piece, start=offset + piece.start) for piece in pieces]
        offset += bar.length
    return highest(diagram, _MERITS[name], response.model.structure.number)


def _keeps_order(bar: LoadedMember, gap: Value) -> bool:
    """Whether two places that are `gap` apart at the sample are in that order for all letters."""
    widths = [
        simplify(load.end - load.start) for load in bar.across if isinstance(load, LinearLoad)
    ]
    return gap in widths or has_one_sign(gap) or has_one_sign(simplify(gap / bar.length))


def _extreme_value(response: Response, name: str) -> Value | None:
    found = extreme_point(response, name)
    return None if found is None else found.value


@lru_cache(maxsize=8)
def _recipes(model: Model) -> dict[str, _Recipe]:
    ends = [end for bar in model.bars.values() for end in bar.ends]
    beam = model.structure.is_beam
    recipes: dict[str, _Recipe] = {n: (Response.reaction, *n.split("_")) for n in model.reactions}
    recipes |= {f"M_{end}": (Response.moment, end) for end in ends}
    if beam:
        recipes |= {bending_name(model, end): (Response.bending_moment, end) for end in ends}
    recipes |= {f"Q_{end}": (Response.shear, end) for end in ends}
    recipes |= {f"N_{end}": (Response.axial, end) for end in ends}
    if beam:
        recipes |= {model.rotation_name(end): (Response.rotation, end) for end in ends}
        recipes |= {f"delta_{node}": (Response.deflection, node) for node in model.nodes}
    for member in dict.fromkeys([*model.bars, *model.structure.members]):
        recipes |= _at_middle(model, member)
        if spreads := parallel_spreads(model, member):
            recipes[f"W_{member}"] = (_resultant, member)
            if total(spread.resultant for spread in spreads) != 0:
                recipes[f"x_{member}"] = (_line_of_action, member)
    if beam:
        recipes |= {name: (_extreme_value, name) for name in _MERITS}
    return recipes


def bending_name(model: Model, end: str) -> str:
    """M_B, or M_B_left and M_B_right where an applied moment or a fixed support makes it jump."""
    node = end[0]
    jumps = model.is_fixed(node) or model.node_loads[node].moment != 0
    if jumps and len(model.ends_at(node)) == 2:
        return f"M_{node}_{'right' if end in model.bars else 'left'}"
    return f"M_{node}"


def _at_middle(model: Model, member: str) -> dict[str, _Recipe]:
    """Nothing, where the letters do not say which side of the middle a load is on."""
    bar = model.bar(member)
    starts = {bracket.start for load in bar.across for bracket in load.brackets()}
    if not all(_keeps_order(bar, simplify(start - bar.length / 2)) for start in starts):
        return {}
    couples = [load for load in bar.across if isinstance(load, Couple)]
    recipes: dict[str, _Recipe] = {f"M_{member}_mid": (Response.at_middle, "M", member)}
    if any(couple.at == simplify(bar.length / 2) for couple in couples):
        sides = ("left", "right")
        recipes = {f"M_{member}_mid_{s}": (Response.at_middle, "M", member, s) for s in sides}
    if model.structure.is_beam:
        recipes[f"delta_{member}_mid"] = (Response.at_middle, "delta", member)
    return recipes


def parallel_spreads(model: Model, member: str) -> list[LinearLoad]:
    """The member's distributed loads, positive the way the first points; none if any cross it."""
    listed = model.structure.member(member)
    loads = [
        load for load in model.loads if isinstance(load, DistributedLoad) and load.on == listed
    ]
    spreads = []
    for load in loads:
        (x1, y1), (x2, y2) = UNIT_VECTORS[loads[0].direction], UNIT_VECTORS[load.direction]
        if not (sense := x1 * x2 + y1 * y2):
            return []
        placed = placed_on(load, model.structure.length(member), member != listed)
        spreads.append(LinearLoad(sense * placed.w1, sense * placed.w2, placed.start, placed.end))
    return spreads


def _resultant(response: Response, member: str) -> Value:
    return total(spread.resultant for spread in parallel_spreads(response.model, member))


def _line_of_action(response: Response, member: str) -> Value:
    moment = sum(spread.moment_about(ZERO) for spread in parallel_spreads(response.model, member))
    return simplify(moment / _resultant(response, member))
