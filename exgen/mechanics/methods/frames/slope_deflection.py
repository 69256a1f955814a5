"""Slope-deflection for frames (たわみ角法), in φ = 2EK₀θ and ψ = −6EK₀R.

    M_AB = k (2φ_A + φ_B + ψ) + C_AB,  or with B pinned,  M_AB = k (1.5φ_A + 0.5ψ) + H_AB

Each φ has a joint equation, ΣM = the applied moment, and each ψ a storey equation, ΣQ = the load
above. All is clockwise. A fixed portal 4 m square, pushed sideways by 14 kN:

>>> from exgen.mechanics.structure.definition import Structure
>>> from exgen.mechanics.structure.loads import PointLoad
>>> portal = Structure(
...     nodes={"A": (0, 0), "B": (0, 4), "C": (4, 4), "D": (4, 0)},
...     supports={"A": "fixed", "D": "fixed"},
...     loads=(PointLoad(14, node="B", direction="right"),),
... )
>>> steps = frame_slope_deflection(Model(portal))
>>> print(steps.unknowns["phi_B"], steps.unknowns["psi_1"], steps.response().moment("AB"))
4 -20 -16
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from exgen.mechanics.algebra.linear import Linear, solve_equations, unknown
from exgen.mechanics.algebra.values import ZERO, Value
from exgen.mechanics.methods.effective_stiffness import pinned_ends
from exgen.mechanics.methods.frames.displacements import frame_response
from exgen.mechanics.methods.frames.frame import Frame, build_frame
from exgen.mechanics.methods.frames.symmetry import left_ends, load_symmetry, mirror_ends
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.model import Model
from exgen.mechanics.structure.spans import Span

_HALF = Fraction(1, 2)


@dataclass(frozen=True)
class FrameSlopeDeflection:
    """The unknowns are named phi_B for the joint B, and psi_1 for the first of `frame.sways`."""

    frame: Frame
    symmetry: int  # −1 symmetric, 1 antisymmetric, 0 neither
    by_symmetry: dict[str, Linear]  # the unknowns that symmetry removes, in terms of the others
    pinned: dict[str, Value]  # the pinned ends of spans, and their known moments
    end_moments: dict[str, Linear]  # of the spans, in the unknowns
    equations: dict[str, Linear]  # one for each unknown, and named after it
    unknowns: dict[str, Value]

    @cached_property
    def all_unknowns(self) -> dict[str, Value]:
        """With those that symmetry removed."""
        return self.unknowns | {n: each.at(self.unknowns) for n, each in self.by_symmetry.items()}

    def response(self) -> Response:
        moments = {end: moment.at(self.unknowns) for end, moment in self.end_moments.items()}
        values = self.all_unknowns
        sways = [values[name] for name in sway_names(self.frame)]
        rotations = {n.replace("phi", "theta"): v for n, v in values.items() if n.startswith("phi")}
        return frame_response(self.frame, moments, sways, rotations)


def frame_slope_deflection(model: Model) -> FrameSlopeDeflection:
    frame = build_frame(model)
    return solve_frame_equations(frame, member_equations(frame))


def sway_names(frame: Frame) -> list[str]:
    return [f"psi_{number}" for number in range(1, len(frame.sways) + 1)]


def phi(frame: Frame, end: str) -> Linear:
    """φ at a member end; zero if the end is fixed."""
    return Linear(
        ZERO, {n.replace("theta", "phi"): c for n, c in frame.model.rotation(end).terms.items()}
    )


def psi(frame: Frame, span: Span) -> Linear:
    """ψ of a span: from the sways that turn it, and from settlement."""
    sways = zip(sway_names(frame), frame.sways, strict=True)
    shares = {
        name: sway.rotations[span.name] for name, sway in sways if span.name in sway.rotations
    }
    return Linear(frame.settlement_psi(span), shares)


def pinned_fixed_end(frame: Frame, end: str, pin_moment: Value) -> Value:
    """H_AB = C_AB − (C_BA − M_BA)/2, where the far end B is pinned and M_BA is known."""
    return frame.fixed_end[end] - (frame.fixed_end[frame.setup.ends[end].far] - pin_moment) / 2


def member_equations(frame: Frame) -> dict[str, Linear]:
    pinned, moments = pinned_ends(frame.setup), {}
    for span in frame.spans:
        k, chord = frame.k[span.name], psi(frame, span)
        for near, far in (span.ends, span.ends[::-1]):
            if near in pinned:
                moment = Linear(pinned[near])
            elif far in pinned:
                H = pinned_fixed_end(frame, near, pinned[far])
                moment = (phi(frame, near) * 3 + chord) * _HALF * k + H
            else:
                C = frame.fixed_end[near]
                moment = (phi(frame, near) * 2 + phi(frame, far) + chord) * k + C
            moments[near] = moment.simplified()
    return moments


def equilibrium_equations(frame: Frame) -> dict[str, Linear]:
    """The joint and storey equations in the end moments, each named after its unknown.

    A storey equation is multiplied by −h, to read Σ(M_AB + M_BA) + Ph = 0.
    """
    pinned, equations = pinned_ends(frame.setup), {}
    for joint in frame.setup.joints:
        if pinned.keys().isdisjoint(joint.ends):
            (name,) = phi(frame, joint.ends[0]).terms
            equations[name] = sum(map(unknown, joint.ends), Linear(-joint.applied))
    for name, sway in zip(sway_names(frame), frame.sways, strict=True):
        equations[name] = (sway.restraint * -sway.lever).simplified()
    return equations


def solve_frame_equations(frame: Frame, moments: dict[str, Linear]) -> FrameSlopeDeflection:
    """Put the member equations `moments` into the joint and storey equations, and solve."""
    mirror = mirror_ends(frame)
    symmetry, equilibrium = load_symmetry(frame, mirror), equilibrium_equations(frame)
    removed = _removed_by_symmetry(frame, mirror, symmetry) if symmetry else {}
    by_symmetry = {name: value for name, value in removed.items() if name in equilibrium}
    moments = {end: moment.substituted(by_symmetry) for end, moment in moments.items()}
    known = moments | {end: Linear(moment) for end, moment in frame.overhang_moments.items()}
    equations = {n: e.substituted(known) for n, e in equilibrium.items() if n not in by_symmetry}
    unknowns = solve_equations(equations.values(), list(equations))
    pinned = pinned_ends(frame.setup)
    return FrameSlopeDeflection(frame, symmetry, by_symmetry, pinned, moments, equations, unknowns)


def _removed_by_symmetry(frame: Frame, mirror: dict[str, str], sign: int) -> dict[str, Linear]:
    """φ on the right follows φ on the left. Symmetry also stops sway, and turning on the axis."""
    removed = {
        name: phi(frame, end) * sign
        for end in left_ends(frame, mirror)
        for name in phi(frame, mirror[end]).terms
    }
    if sign < 0:
        on_axis = [end for end, image in mirror.items() if end[0] == image[0]]
        still = [name for end in on_axis for name in phi(frame, end).terms]
        removed |= dict.fromkeys([*still, *sway_names(frame)], Linear())
    return removed
