"""Moment distribution for frames (固定法): a table with sway held, and one for each sway.

    F_i0 + Σ F_ij X_j = 0,  and  M = M₀ + Σ X_j M_j

F_ij is the force that holds sway i in table j, and table 0 is the one with the loads. Table j
starts from an assumed sway j, with the fixed-end moments kψ. Moments are clockwise. A fixed portal
4 m square, pushed sideways by 14 kN:

>>> from exgen.mechanics.structure.definition import Structure
>>> from exgen.mechanics.structure.loads import PointLoad
>>> portal = Structure(
...     nodes={"A": (0, 0), "B": (0, 4), "C": (4, 4), "D": (4, 0)},
...     supports={"A": "fixed", "D": "fixed"},
...     loads=(PointLoad(14, node="B", direction="right"),),
... )
>>> steps = frame_moment_distribution(Model(portal))
>>> print(steps.swayed[0].sums["AB"], steps.exact.multipliers[0], steps.response().moment("AB"))
-80 1/5 -16
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from exgen.mechanics.algebra.linear import Linear, solve_equations
from exgen.mechanics.algebra.values import ZERO, Value, simplify, total
from exgen.mechanics.methods.distribution_table import DistributionTable, Joint, Row, TableSetup
from exgen.mechanics.methods.effective_stiffness import pinned_ends, release_pinned_ends
from exgen.mechanics.methods.frames import symmetry
from exgen.mechanics.methods.frames.displacements import frame_response
from exgen.mechanics.methods.frames.frame import Frame, build_frame
from exgen.mechanics.methods.frames.sway import Sway
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.model import Model

ASSUMED_MOMENT = -100  # the fixed-end moment of a sway's first column


@dataclass(frozen=True)
class FrameTable:
    plain: TableSetup  # of the whole frame, before any effective stiffness
    symmetry: int  # −1 or 1 where the table is of the left half only; else 0
    mirror: dict[str, str]  # the image of each member end
    pinned: dict[str, Value]  # the ends released beforehand, and their moments
    table: DistributionTable

    @cached_property
    def sums(self) -> Row:
        """After three cycles, for the whole frame."""
        return self.whole(self.table.sums)

    def whole(self, row: Row) -> Row:
        """A row of a half table, with its image."""
        if not self.symmetry:
            return row
        return row | {self.mirror[end]: simplify(self.symmetry * M) for end, M in row.items()}


@dataclass(frozen=True)
class Combination:
    """The tables added in the proportions that leave no restraining force."""

    restraints: list[list[Value]]  # F_ij: for each sway, its restraining force in each table
    equations: list[Linear]  # in X_1, X_2, ...
    multipliers: list[Value]  # X_j
    moments: Row


@dataclass(frozen=True)
class FrameMomentDistribution:
    frame: Frame
    held: FrameTable  # the loads, with every sway held
    swayed: tuple[FrameTable, ...]  # one for each of `frame.sways`; none if nothing needs holding

    @property
    def tables(self) -> tuple[FrameTable, ...]:
        return self.held, *self.swayed

    @cached_property
    def exact(self) -> Combination:
        """From the sums that the tables converge to."""
        return self.combine([each.whole(each.table.limit) for each in self.tables])

    @cached_property
    def after_three_cycles(self) -> Combination:
        return self.combine([each.sums for each in self.tables])

    def response(self) -> Response:
        return self.read(self.exact)

    def stopped(self) -> Response:
        """From the tables as the course stops them, after three cycles."""
        return self.read(self.after_three_cycles)

    def combine(self, sums: Sequence[Row]) -> Combination:
        """`sums` has a row for each of the `tables`."""
        held, *swayed = sums
        names = [f"X_{number}" for number in range(1, len(sums))]
        restraints = [
            [sway.restraint.at(held), *map(Linear(ZERO, sway.restraint.terms).at, swayed)]
            for sway in self.frame.sways
        ]
        equations = [
            Linear(F, dict(zip(names, others, strict=True))).simplified()
            for F, *others in restraints
        ]
        X = list(solve_equations(equations, names).values())
        moments = {
            end: total([M, *(x * row[end] for x, row in zip(X, swayed, strict=True))])
            for end, M in held.items()
        }
        return Combination(restraints, equations, X, moments)

    def read(self, combination: Combination) -> Response:
        multipliers = combination.multipliers or [ZERO] * len(self.frame.sways)
        sways = zip(self.frame.sways, multipliers, strict=True)
        psi = [X * assumed_psi(self.frame, sway) for sway, X in sways]
        return frame_response(self.frame, combination.moments, psi)


def frame_moment_distribution(model: Model) -> FrameMomentDistribution:
    return build_tables(build_frame(model), halve_held=True, halve_swayed=True, release=True)


def build_tables(
    frame: Frame, *, halve_held: bool, halve_swayed: bool, release: bool
) -> FrameMomentDistribution:
    """A table is halved only if symmetry allows. `release` uses 3/4 at pinned ends."""
    mirror = symmetry.mirror_ends(frame)
    held = _table(frame, frame.setup, mirror, halve=halve_held, release=release)
    sways = () if symmetry.load_symmetry(frame, mirror) < 0 else frame.sways
    swayed = (
        _table(frame, sway_setup(frame, sway), mirror, halve=halve_swayed, release=release)
        for sway in sways
    )
    return FrameMomentDistribution(frame, held, tuple(swayed))


def assumed_psi(frame: Frame, sway: Sway) -> Value:
    """ψ = −6EK₀R of the sway that its table starts from."""
    return simplify(ASSUMED_MOMENT / frame.k[sway.cuts[0].span.name])


def sway_setup(frame: Frame, sway: Sway) -> TableSetup:
    """No load, and the fixed-end moments kψ at both ends of each span that the sway turns."""
    ends = {name: replace(end, fixed_end=ZERO) for name, end in frame.setup.ends.items()}
    for span in (cut.span for cut in sway.cuts):
        moment = simplify(frame.k[span.name] * sway.rotations[span.name] * assumed_psi(frame, sway))
        ends |= {name: replace(ends[name], fixed_end=moment) for name in span.ends}
    return TableSetup(ends, tuple(Joint(joint.ends, ZERO) for joint in frame.setup.joints))


def _table(
    frame: Frame, plain: TableSetup, mirror: dict[str, str], *, halve: bool, release: bool
) -> FrameTable:
    # With a joint on the axis there is no middle beam to give an effective stiffness.
    left = symmetry.left_ends(frame, mirror)
    signs = symmetry.load_signs(plain, mirror) if halve and 2 * len(left) == len(mirror) else []
    sign = signs[0] if signs else 0
    setup = symmetry.left_half(plain, left, sign) if sign else plain
    pinned = pinned_ends(setup) if release else {}
    if pinned:
        setup = release_pinned_ends(setup)
    table = DistributionTable(setup, setup.distribution_factors())
    return FrameTable(plain, sign, mirror, pinned, table)
