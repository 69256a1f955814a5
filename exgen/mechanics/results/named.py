"""The named results of a structure, each worked out when it is first asked for."""

import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import filterfalse
from typing import Literal

from exgen.mechanics.algebra.polynomials import Peak, has_one_sign, highest_point
from exgen.mechanics.algebra.values import ZERO, Value, letters, simplify, total
from exgen.mechanics.results.kinematics import displacement_names
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad
from exgen.mechanics.structure.member_loads import Couple, LinearLoad
from exgen.mechanics.structure.model import LoadedMember, Model
from exgen.mechanics.structure.placed_loads import with_distances

Kind = Literal["force", "moment", "rotation", "deflection", "length"]

_KINDS: dict[str, Kind] = {
    "V": "force",
    "H": "force",
    "Q": "force",
    "N": "force",
    "W": "force",
    "R": "force",
    "M": "moment",
    "RM": "moment",
    "theta": "rotation",
    "delta": "deflection",
    "u": "deflection",
    "x": "length",
}
PEAKS = ("M_max", "M_min", "Q_max", "N_max", "N_min", "delta_max")

# Beside the letter EI or EA, a number in one of these makes results that are sums of unlike terms.
_WITH_OWN_RIGIDITY = ("settlements", "stiffness", "EA", "axial", "springs")

# A function of the response, and its other arguments. It gives None where there is no such result.
_Formula = tuple[Callable[..., Value | None], *tuple[str, ...]]


def kind_of(name: str) -> Kind:
    return _KINDS[name.partition("_")[0]]


class Results(Mapping[str, Value]):
    def __init__(self, response: Response) -> None:
        self.response = response
        self._formulas = _formulas(response.model)
        if not response.times_EI and not all(
            m.has_plain_length for m in response.model.members.values()
        ):
            # In roots of sums of letters, displacements are slow to find and too long to use.
            slow = displacement_names(response.model)
            self._formulas = {name: f for name, f in self._formulas.items() if name not in slow}
        self._values: dict[str, Value] = {}

    def __getitem__(self, name: str) -> Value:
        if name not in self._values:
            compute, *arguments = self._formulas[name]
            self._values[name] = compute(self.response, *arguments)
        if self._values[name] is None:
            raise KeyError(name)
        return self._values[name]

    def __contains__(self, name: object) -> bool:
        if name in PEAKS and name in self._formulas and self._may_lack_extremes:
            return super().__contains__(name)
        return name in self._formulas

    def __iter__(self) -> Iterator[str]:
        return (name for name in self._formulas if name in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    @property
    def _may_lack_extremes(self) -> bool:
        structure = self.response.model.structure
        return any(letters(value) for _, value in structure.values()) or bool(
            structure.letters and any(getattr(structure, key) for key in _WITH_OWN_RIGIDITY)
        )


def _is_size(structure: Structure, name: str) -> bool:
    """Whether a peak is given without its sign. In a frame, M's sign depends on how one walks."""
    return name == "Q_max" or (name == "M_max" and not structure.is_beam)


def extreme_point(response: Response, name: str) -> Peak | None:
    """One of PEAKS with its sign, and its distance along the members, laid end to end."""
    diagram, offset = [], ZERO
    for member in response.model.members.values():
        pieces = response.diagram(name.partition("_")[0], member)
        if not all(_keeps_order(member, piece.width) for piece in pieces[1:-1]):
            return None
        diagram += [replace(piece, start=offset + piece.start) for piece in pieces]
        offset += member.length
    structure = response.model.structure
    is_by_size = name == "delta_max" or _is_size(structure, name)
    score = abs if is_by_size else operator.neg if name.endswith("min") else operator.pos
    return highest_point(diagram, score, structure.number)


def _keeps_order(member: LoadedMember, gap: Value) -> bool:
    """Whether two points `gap` apart stay in the same order for all values of the letters."""
    widths = [
        simplify(load.end - load.start)
        for load in member.transverse_loads
        if isinstance(load, LinearLoad)
    ]
    return gap in widths or has_one_sign(gap) or has_one_sign(simplify(gap / member.length))


def _extreme_value(response: Response, name: str) -> Value | None:
    found = extreme_point(response, name)
    if found is None:
        return None
    structure = response.model.structure
    is_reversed = _is_size(structure, name) and structure.number(found.value) < 0
    return simplify(-found.value) if is_reversed else found.value


@lru_cache(maxsize=8)
def _formulas(model: Model) -> dict[str, _Formula]:
    ends = [end for member in model.members.values() for end in member.ends]
    structure, beam = model.structure, model.structure.is_beam
    formulas: dict[str, _Formula] = {n: (Response.reaction, *n.split("_")) for n in model.reactions}
    formulas |= {f"R_{node}": (Response.normal_reaction, node) for node in structure.slopes}
    formulas |= {f"M_{end}": (Response.moment, end) for end in ends}
    if beam:
        formulas |= {bending_name(model, end): (Response.bending_moment, end) for end in ends}
    formulas |= {f"Q_{end}": (Response.shear, end) for end in ends}
    formulas |= {f"N_{end}": (Response.axial, end) for end in ends}
    if beam:
        formulas |= {model.rotation_name(end): (Response.rotation, end) for end in ends}
        formulas |= {f"delta_{node}": (Response.deflection, node) for node in model.nodes}
    if not structure.is_plain_beam or structure.EA is not None or structure.axial:
        formulas |= {name: (Response.displacement, name) for name in displacement_names(model)}
    for member_name in filterfalse(
        structure.is_bar, dict.fromkeys([*model.members, *structure.members])
    ):
        formulas |= _at_midspan(model, member_name)
        if linear_loads := parallel_linear_loads(model, member_name):
            formulas[f"W_{member_name}"] = (_resultant, member_name)
            if total(linear_load.resultant for linear_load in linear_loads) != 0:
                formulas[f"x_{member_name}"] = (_line_of_action, member_name)
    peaks = ["M_max", "M_min", "Q_max", "delta_max"] if beam else ["N_max", "N_min"]
    if model.bending_members and not beam:
        peaks += ["M_max", "Q_max"]
    return formulas | {name: (_extreme_value, name) for name in peaks}


def bending_name(model: Model, end: str) -> str:
    """M_B, or M_B_left and M_B_right where an applied moment or a fixed support makes it jump."""
    node = end[0]
    jumps = model.is_fixed(node) or model.node_loads[node].moment != 0
    if jumps and len(model.ends_at(node)) == 2:
        return f"M_{node}_{'right' if end in model.members else 'left'}"
    return f"M_{node}"


def _at_midspan(model: Model, member_name: str) -> dict[str, _Formula]:
    """The mid-span results; none if the letters leave open which side of it a load is on."""
    member = model.member(member_name)
    starts = {bracket.start for load in member.transverse_loads for bracket in load.brackets()}
    if not all(_keeps_order(member, simplify(start - member.length / 2)) for start in starts):
        return {}
    couples = [load for load in member.transverse_loads if isinstance(load, Couple)]
    formulas: dict[str, _Formula] = {
        f"M_{member_name}_mid": (Response.at_midspan, "M", member_name)
    }
    if any(couple.at == simplify(member.length / 2) for couple in couples):
        sides = ("left", "right")
        formulas = {
            f"M_{member_name}_mid_{s}": (Response.at_midspan, "M", member_name, s) for s in sides
        }
    if model.structure.is_beam:
        formulas[f"delta_{member_name}_mid"] = (Response.at_midspan, "delta", member_name)
    return formulas


def parallel_linear_loads(model: Model, member: str) -> list[LinearLoad]:
    """The member's distributed loads, positive as the first points; none unless all parallel."""
    structure, linear_loads = model.structure, []
    listed, length = structure.member(member), structure.length(member)
    loads = [
        load for load in structure.loads if isinstance(load, DistributedLoad) and load.on == listed
    ]
    for load in loads:
        (x1, y1), (x2, y2) = structure.load_direction(loads[0]), structure.load_direction(load)
        if simplify(x1 * y2 - x2 * y1) != 0:
            return []
        share = simplify((x1 * x2 + y1 * y2) * structure.loaded_length(load) / length)
        placed = with_distances(load, length, member != listed)
        w1, w2 = simplify(share * placed.w1), simplify(share * placed.w2)
        linear_loads.append(LinearLoad(w1, w2, placed.start, placed.end))
    return linear_loads


def _resultant(response: Response, member: str) -> Value:
    return total(
        linear_load.resultant for linear_load in parallel_linear_loads(response.model, member)
    )


def _line_of_action(response: Response, member: str) -> Value:
    moment = sum(
        linear_load.moment_about(ZERO)
        for linear_load in parallel_linear_loads(response.model, member)
    )
    return simplify(moment / _resultant(response, member))
