"""The force method (応力法), for one or two redundants.

    δ₁₀ + δ₁₁ X₁ + δ₁₂ X₂ = 0,    δ₂₀ + δ₂₁ X₁ + δ₂₂ X₂ = 0

δᵢ₀ is the gap that the loads open at release i, and δᵢⱼ the gap that Xⱼ = 1 opens, both by virtual
work. A redundant has the sign of the result that it stands for. A propped cantilever of 4 m under
6 kN/m has V_B = 3wL/8:

>>> from exgen.mechanics.structure.definition import Structure
>>> from exgen.mechanics.structure.loads import DistributedLoad
>>> beam = Structure(
...     nodes={"A": (0, 0), "B": (4, 0)},
...     supports={"A": "fixed", "B": "roller"},
...     loads=(DistributedLoad("AB", 6, 6),),
... )
>>> print(force_method(Model(beam)).values["V_B"])
9
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from exgen.mechanics.algebra.linear import Linear, eliminate, solve_equations
from exgen.mechanics.algebra.values import ONE, ZERO, Value, rounded, surds, total
from exgen.mechanics.methods.interface import MethodSpec
from exgen.mechanics.methods.load_cases import LoadCase, load_case, unit_load, with_only
from exgen.mechanics.methods.releases import choose_redundants, unit_loads
from exgen.mechanics.methods.virtual_work import UnitCase
from exgen.mechanics.methods.work import Work, origins, work
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure import joints
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.model import Model
from exgen.mechanics.structure.stability import redundancy

MOST_REDUNDANTS = 2


@dataclass(frozen=True)
class ForceMethod:
    model: Model
    redundants: tuple[str, ...]  # the results that X₁ and X₂ stand for
    released: Structure  # under the real loads
    cases: tuple[LoadCase, ...]  # of the released structure: under the loads, then each X = 1

    @cached_property
    def states(self) -> list[Response]:
        """The cases as forces in the whole structure, in which the cut bars and supports are."""
        loaded, *units = self.cases
        unloaded = Model(with_only(self.model.structure))
        pairs = zip(units, self.redundants, strict=True)
        return [_in_whole(self.model, loaded, ""), *(_in_whole(unloaded, *pair) for pair in pairs)]

    @cached_property
    def origins(self) -> dict[str, str]:
        return origins(self.cases[0].statics.model)

    @cached_property
    def flexibilities(self) -> dict[tuple[int, int], Work]:
        """δᵢⱼ by (i, j), for j ≤ i. j = 0 is the loads."""
        states, places = self.states, range(1, len(self.states))
        pairs = [*((i, 0) for i in places), *((i, j) for i in places for j in places if j <= i)]
        return {(i, j): work(states[j], states[i], self.origins) for i, j in pairs}

    @cached_property
    def equations(self) -> list[Linear]:
        """Compatibility, times the standard rigidity, in unknowns named as the redundants."""
        gaps = {pair: each.times_EI for pair, each in self.flexibilities.items()}
        roots = {root for (_, j), gap in gaps.items() if j for root in surds(gap)}
        if len(roots) + len(self.redundants) > 3:  # too many to clear from a denominator
            gaps = {pair: rounded(gap) for pair, gap in gaps.items()}
        numbered = list(enumerate(self.redundants, 1))
        return [
            Linear(gaps[i, 0], {name: gaps[max(i, j), min(i, j)] for j, name in numbered})
            for i, _ in numbered
        ]

    @cached_property
    def values(self) -> dict[str, Value]:
        return solve_equations(self.equations, self.redundants)

    def response(self) -> Response:
        return self.superposed(self.values)

    def superposed(self, values: Mapping[str, Value]) -> Response:
        """The forces in the structure when the redundants have these values."""
        model, factors = self.model, [ONE, *(values[name] for name in self.redundants)]
        parts = list(zip(factors, self.states, strict=True))
        moments = {e: total(X * s.moments[e] for X, s in parts) for e in self.states[0].moments}
        tensions = {m: total(X * s.tensions[m] for X, s in parts) for m in model.members}
        return Response(model, moments, tensions=tensions)

    def unit_case(self, name: str, real: Response) -> UnitCase:
        """For a displacement of the solved structure. The unit load may act on the released one."""
        load = unit_load(self.model, name)
        case = load_case(Model(with_only(self.released, load)))
        unit = _in_whole(Model(with_only(self.model.structure, load)), case, "")
        return UnitCase(case, work(real, unit, self.origins))


def force_method(model: Model) -> ForceMethod:
    model = model.with_exact_numbers()
    choice = choose_redundants(model, redundancy(model))
    assert choice is not None  # or else _obstacle would have refused it
    redundants, released = choice
    units = (with_only(released, *unit_loads(model, name, released)) for name in redundants)
    cases = tuple(load_case(Model(structure)) for structure in (released, *units))
    return ForceMethod(model, redundants, released, cases)


def _in_whole(model: Model, case: LoadCase, redundant: str) -> Response:
    """The forces of a case of the released structure, with `redundant` as 1 and any other as 0."""
    released = case.response
    ends = [end for member in model.members.values() for end in member.ends]
    moments = {e: ONE if redundant == f"M_{e}" else released.moments.get(e, ZERO) for e in ends}
    tensions = {
        name: released.axial(name) if name in released.moments else ONE * (redundant == f"N_{name}")
        for name in model.members
    }
    return Response(model, moments, tensions=tensions)


def _obstacle(model: Model) -> str | None:
    degree = redundancy(model)
    if not degree:
        return "is for indeterminate structures, and this one is determinate"
    if degree > MOST_REDUNDANTS:
        return f"takes up to {MOST_REDUNDANTS} redundants, and this structure has {degree}"
    if _has_idle_redundant(model.with_exact_numbers()):
        return "cannot share a force among members that do not stretch, unless they are given an EA"
    if choose_redundants(model, degree) is None:
        return "finds no supports, bars or joints whose release leaves a determinate structure"
    return None


def _has_idle_redundant(model: Model) -> bool:
    """Whether members without an EA can hold forces among themselves, which deform nothing."""
    if model.structure.is_beam and not model.structure.slopes:
        return False  # its axial forces are no redundants
    rigid = [f"n_{name}" for name, member in model.members.items() if member.axial_rigidity is None]
    moments = {end: Linear() for member in model.members.values() for end in member.ends}
    sums = joints.force_equilibrium(
        model, moments, dict.fromkeys(model.structure.springs, Linear())
    )
    equations = (
        Linear(terms={n: c for n, c in e.terms.items() if n in rigid}) for e in sums.values()
    )
    return len(eliminate(equations, rigid)) < len(rigid)


METHOD = MethodSpec(
    force_method,
    solves_frames=True,
    solves_indeterminate=True,
    solves_any_beam=True,
    obstacle=_obstacle,
)
