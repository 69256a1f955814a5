"""The virtual work that one set of forces does on the deformations that another causes.

    Σ ∫ M m / EI dx  +  Σ N n L / EA  +  Σ V v / k  +  Σ v Δ

The capitals deform the structure, and m, n and v are due to a unit load. V and v are upward
reactions, k is a spring's stiffness, and Δ a downward settlement.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from exgen.mechanics.algebra.macaulay import Bracket, piece_of
from exgen.mechanics.algebra.values import ONE, ZERO, Value, simplify, total
from exgen.mechanics.methods.statics import part_beyond
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.model import Model

Polynomial = tuple[Value, ...]  # in x, lowest power first


@dataclass(frozen=True)
class BendingTerm:
    """A stretch of a member over which both M and m are single polynomials."""

    end: str  # the member, named from the node where x = 0
    start: Value
    stop: Value
    real: Polynomial
    unit: Polynomial
    rigidity: Value  # EI

    @cached_property
    def product(self) -> Polynomial:
        return tuple(
            total(
                a * b
                for i, a in enumerate(self.real)
                for j, b in enumerate(self.unit)
                if i + j == n
            )
            for n in range(len(self.real) + len(self.unit) - 1)
        )

    @cached_property
    def integral(self) -> Value:
        """∫ M m dx."""
        terms = enumerate(self.product, 1)
        return total(c * (self.stop**n - self.start**n) / n for n, c in terms if c != 0)


class AxialTerm(NamedTuple):
    member: str
    real: Value  # N; its mean, if it varies along the member
    unit: Value
    length: Value
    rigidity: Value  # EA

    @property
    def integral(self) -> Value:
        """N n L."""
        return simplify(self.real * self.unit * self.length)


class SpringTerm(NamedTuple):
    node: str
    real: Value
    unit: Value
    rigidity: Value  # k

    @property
    def integral(self) -> Value:
        return simplify(self.real * self.unit)


class SettlementTerm(NamedTuple):
    node: str
    drop: Value
    unit: Value


@dataclass(frozen=True)
class Work:
    bending: tuple[BendingTerm, ...]
    axial: tuple[AxialTerm, ...]
    springs: tuple[SpringTerm, ...]
    settlements: tuple[SettlementTerm, ...]
    standard: Value  # the structure's standard EI; in a truss, EA

    @cached_property
    def times_EI(self) -> Value:
        """The sum, times the standard rigidity."""
        terms: list[BendingTerm | AxialTerm | SpringTerm] = [
            *self.bending,
            *self.axial,
            *self.springs,
        ]
        elastic = (t.integral * simplify(self.standard / t.rigidity) for t in terms if t.unit != 0)
        return total([*elastic, *(t.unit * t.drop * self.standard for t in self.settlements)])

    @property
    def value(self) -> Value:
        return simplify(self.times_EI / self.standard)


def work(real: Response, unit: Response, origins: Mapping[str, str]) -> Work:
    """Both are responses of one structure, under different loads."""
    model, structure = real.model, real.model.structure
    bending = (term for end in origins.values() for term in _bending_terms(real, unit, end))
    axial = (
        AxialTerm(name, real.mean_axial(member), unit.axial(name), member.length, EA)
        for name, member in model.members.items()
        if (EA := member.axial_rigidity) is not None
    )
    springs = (
        SpringTerm(node, real.reaction("V", node), unit.reaction("V", node), k)
        for node, k in structure.springs.items()
    )
    settled = (
        SettlementTerm(n, d, unit.reaction("V", n)) for n, d in structure.settlements.items()
    )
    return Work(
        tuple(bending), tuple(axial), tuple(springs), tuple(settled), structure.standard_rigidity
    )


def origins(model: Model) -> dict[str, str]:
    """For each member that bends, the end to measure x from: the one with less support behind."""

    def support_behind(end: str) -> tuple[bool, int, bool]:
        behind = set(model.supported) - part_beyond(model, end)
        return any(map(model.is_fixed, behind)), len(behind), len(model.ends_at(end[0])) > 1

    return {member.name: min(member.ends, key=support_behind) for member in model.bending_members}


def moment_from(response: Response, end: str) -> list[Bracket]:
    """M with x measured from `end`. Its sign stays that of the member's own M diagram."""
    model = response.model
    if end in model.members:
        return response.brackets("M", model.members[end])
    turned = model.seen_from(end).bending(response.moment(end), response.moment(end[::-1]))
    return [bracket._replace(size=-bracket.size) for bracket in turned]


def _bending_terms(real: Response, unit: Response, end: str) -> Iterator[BendingTerm]:
    structure, moments = real.model.structure, (moment_from(real, end), moment_from(unit, end))
    places = {ZERO, structure.length(end), *(b.start for brackets in moments for b in brackets)}
    order = sorted(places, key=structure.number)
    for count, (start, stop) in enumerate(pairwise(order), 1):
        M, m = (
            piece_of([b for b in brackets if b.start in order[:count]], ZERO, ONE).coefficients
            for brackets in moments
        )
        yield BendingTerm(end, start, stop, M, m, structure.rigidity(end))
