"""Virtual work (仮想仕事法): each displacement of a determinate structure from a unit load.

    1 × δ = Σ ∫ M m / EI dx + Σ N n L / EA + Σ V v / k + Σ v Δ

The unit load points the way in which the displacement is positive: down, to the right, or
clockwise. A cantilever of 3 m with 2 kN at its tip has δ = PL³/3EI:

>>> from exgen.mechanics.structure.definition import Structure
>>> from exgen.mechanics.structure.loads import PointLoad
>>> beam = Structure(
...     nodes={"A": (0, 0), "B": (3, 0)},
...     supports={"A": "fixed"},
...     loads=(PointLoad(2, node="B"),),
... )
>>> print(virtual_work(Model(beam)).unit_case("delta_B").work.value)
18/EI
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from exgen.mechanics.algebra.lazy import LazyValues
from exgen.mechanics.algebra.values import ZERO, Value
from exgen.mechanics.methods.interface import MethodSpec
from exgen.mechanics.methods.load_cases import LoadCase, load_case, unit_load, with_only
from exgen.mechanics.methods.work import Work, origins, work
from exgen.mechanics.results.kinematics import displacement_names
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.model import Model


class UnitCase(NamedTuple):
    """The forces under one unit load, and their work, which is the displacement."""

    case: LoadCase
    work: Work


@dataclass(frozen=True)
class VirtualWork:
    real: LoadCase
    _cases: dict[str, UnitCase] = field(default_factory=dict)

    @property
    def model(self) -> Model:
        return self.real.statics.model

    def unit_case(self, name: str) -> UnitCase:
        """For a displacement, by the name of its result."""
        if name not in self._cases:
            case = load_case(Model(with_only(self.model.structure, unit_load(self.model, name))))
            found = work(self.real.response, case.response, origins(self.model))
            self._cases[name] = UnitCase(case, found)
        return self._cases[name]

    def response(self) -> Response:
        model, real, names = self.model, self.real.response, displacement_names(self.model)
        if model.structure.is_beam:
            names += [f"delta_{member}_mid" for member in model.members]
        displacements = LazyValues(names, self._times_EI)
        return Response(model, real.moments, real.reactions, displacements, real.tensions)

    def _times_EI(self, name: str) -> Value:
        if (given := prescribed(self.model, name)) is not None:
            return self.model.times_EI(given)
        return self.unit_case(name).work.times_EI


def prescribed(model: Model, name: str) -> Value | None:
    """The displacement, if a support decides it, or it is u of a beam that nothing pushes along."""
    structure, (kind, _, node) = model.structure, name.partition("_")
    if kind == "u" and structure.is_beam and not model.has_axial_load:
        return ZERO
    reaction = {"u": "H", "delta": "V", "theta": "RM"}[kind] + f"_{node}"
    yields = node in structure.slopes or (kind == "delta" and node in structure.springs)
    if reaction not in model.reactions or yields:
        return None
    return model.settlement(node) if kind == "delta" else ZERO


def virtual_work(model: Model) -> VirtualWork:
    return VirtualWork(load_case(model.with_exact_numbers()))


METHOD = MethodSpec(virtual_work, solves_frames=True, solves_any_beam=True)
