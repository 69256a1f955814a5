"""The end rotations of a span as a simple beam, times the standard EI."""

from dataclasses import dataclass

from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.algebra.macaulay import at_end, integrated
from exgen.mechanics.algebra.values import ONE, ZERO, Value, simplify, total
from exgen.mechanics.methods.fixed_end import Pair
from exgen.mechanics.structure.spans import Span


@dataclass(frozen=True)
class Flexibility:
    """End rotations under unit end moments. A uniform span has L/3I, L/6I and L/3I."""

    near: Value
    cross: Value
    far: Value
    loaded: Pair  # the clockwise rotation of each end under the loads


def flexibility(span: Span) -> Flexibility:
    """∫ m₁m₂/I dx for the unit end moments, member by member, so that EI may change."""
    L = span.length
    near, cross, far = [], [], []
    for member, start in zip(span.members, span.offsets, strict=True):
        a, b, weight = start / L, (start + member.length) / L, L / member.rigidity
        near.append(weight * ((1 - a) ** 3 - (1 - b) ** 3) / 3)
        cross.append(weight * ((b**2 - a**2) / 2 - (b**3 - a**3) / 3))
        far.append(weight * (b**3 - a**3) / 3)
    return Flexibility(total(near), total(cross), total(far), _load_rotations(span))


def _load_rotations(span: Span) -> Pair:
    """The end shears of the conjugate beam."""
    moments = span.member_moments(ZERO, ZERO)
    area = about_far_end = ZERO
    for member, start in zip(span.members, span.offsets, strict=True):
        load = integrated(
            member.bending(*(moments[end] for end in member.ends)), ONE / member.rigidity
        )
        beyond = span.length - start - member.length
        area += at_end(load, member.length)
        about_far_end += (
            at_end(integrated(load), member.length) + at_end(load, member.length) * beyond
        )
    return simplify(about_far_end / span.length), simplify(about_far_end / span.length - area)


def simple_rotations(span: Span, flexible: Flexibility) -> tuple[Linear, Linear]:
    """The clockwise end rotations from the loads and from the unknown kink ψ at each hinge."""
    near, far = map(Linear, flexible.loaded)
    for hinge, x in span.hinges.items():
        near += Linear(terms={f"psi_{hinge}": 1 - x / span.length})
        far += Linear(terms={f"psi_{hinge}": -x / span.length})
    return near, far


def end_rotations(
    span: Span, flexible: Flexibility, left: Linear, right: Linear
) -> tuple[Linear, Linear]:
    """The `simple_rotations`, plus those from settlement and the sagging support moments."""
    near, far = simple_rotations(span, flexible)
    chord = span.model.times_EI(span.chord_rotation)
    return (
        left * flexible.near + right * flexible.cross + near + chord,
        left * -flexible.cross - right * flexible.far + far + chord,
    )


def hinge_moments(span: Span, left: Linear, right: Linear) -> dict[str, Linear]:
    """The bending moment at each hinge, which must be zero."""
    simple = {
        end[0]: M for end, M in span.member_moments(ZERO, ZERO).items() if end in span.model.members
    }
    return {
        hinge: (
            left * (1 - x / span.length) + right * (x / span.length) + simple[hinge]
        ).simplified()
        for hinge, x in span.hinges.items()
    }
