"""A determinate structure under one set of loads: the real ones, or a unit load."""

from dataclasses import dataclass, replace
from functools import cached_property

from exgen.mechanics.algebra.values import ONE, ZERO, simplify
from exgen.mechanics.methods.joints import method_of_joints
from exgen.mechanics.methods.statics import Statics, statics
from exgen.mechanics.methods.trusses.forces import TrussForces
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import Load, MomentLoad, PointLoad
from exgen.mechanics.structure.model import Model


@dataclass(frozen=True)
class LoadCase:
    steps: Statics | TrussForces

    @property
    def statics(self) -> Statics:
        return self.steps if isinstance(self.steps, Statics) else self.steps.statics

    @cached_property
    def response(self) -> Response:
        return self.steps.response()


def load_case(model: Model) -> LoadCase:
    return LoadCase(method_of_joints(model) if model.structure.is_truss else statics(model))


def with_only(structure: Structure, *loads: Load) -> Structure:
    """The structure under these loads alone, with no settlement."""
    return replace(structure, loads=loads, settlements={}, hints=structure.sample)


def unit_load(model: Model, name: str) -> Load:
    """The load that does work on a displacement: u_B, delta_B, delta_AB_mid or any rotation."""
    kind, place = name.split("_")[:2]
    if name.endswith("mid"):
        return PointLoad(ONE, on=place, at=simplify(model.member(place).length / 2))
    if kind != "theta":
        return PointLoad(ONE, node=place, direction="right" if kind == "u" else "down")
    end = next(end for end in model.ends_at(place[0]) if model.rotation_name(end) == name)
    is_pinned = model.structure.is_pinned(end)
    return MomentLoad(ONE, on=end, at=ZERO) if is_pinned else MomentLoad(ONE, node=place)
