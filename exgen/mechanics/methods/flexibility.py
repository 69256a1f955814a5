"""How the ends of a span turn as a simple beam. Rotations here are times the standard EI."""

from dataclasses import dataclass

from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.algebra.polynomials import at_end, integrated
from exgen.mechanics.algebra.values import ONE, ZERO, Value, simplify, total
from exgen.mechanics.methods.fixed_end import Pair
from exgen.mechanics.structure.spans import Span


@dataclass(frozen=True)
class Flexibility:
    """Under unit end moments. A uniform span has L/3I, L/6I and L/3I."""

    near: Value
    cross: Value
    far: Value
    loaded: Pair  # the clockwise rotation of each end under the loads


def flexibility(span: Span) -> Flexibility:
    """By Mohr's theorem, bar by bar, so EI may change along the span."""
    L = span.length
    near, cross, far = [], [], []
    for bar, start in zip(span.bars, span.offsets, strict=True):
        a, b, weight = start / L, (start + bar.length) / L, L / bar.rigidity
        near.append(weight * ((1 - a) ** 3 - (1 - b) ** 3) / 3)
        cross.append(weight * ((b**2 - a**2) / 2 - (b**3 - a**3) / 3))
        far.append(weight * (b**3 - a**3) / 3)
    return Flexibility(total(near), total(cross), total(far), _load_rotations(span))


def _load_rotations(span: Span) -> Pair:
    """The end shears of the conjugate beam."""
    moments = span.bar_moments(ZERO, ZERO)
    area = about_far_end = ZERO
    for bar, start in zip(span.bars, span.offsets, strict=True):
        load = integrated(bar.bending(*(moments[end] for end in bar.ends)), ONE / bar.rigidity)
        beyond = span.length - start - bar.length
        area += at_end(load, bar.length)
        about_far_end += at_end(integrated(load), bar.length) + at_end(load, bar.length) * beyond
    return simplify(about_far_end / span.length), simplify(about_far_end / span.length - area)


def end_rotations(
    span: Span, flexible: Flexibility, left: Linear, right: Linear
) -> tuple[Linear, Linear]:
    """From the sagging moments over the supports, the loads, settlement and the hinges' kinks."""
    chord = span.model.times_EI(span.chord_rotation)
    near = left * flexible.near + right * flexible.cross + (flexible.loaded[0] + chord)
    far = left * -flexible.cross - right * flexible.far + (flexible.loaded[1] + chord)
    for hinge, x in span.hinges.items():
        near += Linear(terms={f"psi_{hinge}": 1 - x / span.length})
        far += Linear(terms={f"psi_{hinge}": -x / span.length})
    return near, far


def hinge_moments(span: Span, left: Linear, right: Linear) -> dict[str, Linear]:
    """The bending moment at each hinge, which must be zero."""
    simple = {
        end[0]: M for end, M in span.bar_moments(ZERO, ZERO).items() if end in span.model.bars
    }
    return {
        hinge: (left * (1 - x / span.length) + right * (x / span.length) + simple[hinge]).tidied()
        for hinge, x in span.hinges.items()
    }
