"""Effective stiffnesses: 3/4 (pinned end), 1/2 (symmetry), 3/2 (antisymmetry)."""

from dataclasses import replace

from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.methods.moment_distribution import DistributionLayout, Joint


def pinned_ends(layout: DistributionLayout) -> dict[str, Value]:
    """The ends that are alone at their joint but for an overhang, and the moment each must have."""
    pinned = {}
    for joint in layout.joints:
        in_spans = [end for end in joint.ends if layout.ends[end].far]
        if len(in_spans) == 1:
            overhang = sum(layout.ends[end].fixed_end for end in joint.ends if end not in in_spans)
            pinned[in_spans[0]] = simplify(joint.applied - overhang)
    return pinned


def release_pinned_ends(layout: DistributionLayout) -> DistributionLayout:
    """Release each pinned end once and for all, which leaves its member 3/4 as stiff."""
    ends, pinned = dict(layout.ends), pinned_ends(layout)
    for name, moment in pinned.items():
        pin = ends[name]
        ends[name] = replace(pin, fixed_end=moment, carry_over=ZERO)
        if pin.far not in pinned and pin.far in ends:
            near = ends[pin.far]
            k = simplify(near.k * (1 - near.carry_over * pin.carry_over))
            fixed_end = simplify(near.fixed_end + pin.carry_over * (moment - pin.fixed_end))
            ends[pin.far] = replace(near, k=k, carry_over=ZERO, fixed_end=fixed_end)
    return DistributionLayout(
        ends, tuple(j for j in layout.joints if pinned.keys().isdisjoint(j.ends))
    )


def mirror_ends(layout: DistributionLayout) -> dict[str, str]:
    return dict(zip(layout.ends, reversed(layout.ends), strict=True))


def symmetry(layout: DistributionLayout) -> int:
    """The sign that takes a moment to its mirror image: −1 symmetric, 1 antisymmetric, else 0."""
    ends, mirror = layout.ends, mirror_ends(layout)
    applied = {frozenset(joint.ends): joint.applied for joint in layout.joints}
    images = {frozenset(mirror[end] for end in group): M for group, M in applied.items()}
    alike = applied.keys() == images.keys() and all(
        (end.k, end.carry_over, mirror.get(end.far, ""))
        == (ends[mirror[name]].k, ends[mirror[name]].carry_over, ends[mirror[name]].far)
        for name, end in ends.items()
    )
    if not alike or sum(bool(end.far) for end in ends.values()) < 4:
        return 0
    pairs = [(end.fixed_end, ends[mirror[name]].fixed_end) for name, end in ends.items()]
    pairs += [(moment, images[group]) for group, moment in applied.items()]
    return next((sign for sign in (-1, 1) if all(simplify(a - sign * b) == 0 for a, b in pairs)), 0)


def left_half(layout: DistributionLayout, sign: int) -> DistributionLayout:
    """Of a beam with `symmetry`: a middle span becomes 1/2 or 3/2 as stiff.

    A middle support does not turn under symmetry, and is a pinned end under antisymmetry.
    """
    names = list(layout.ends)[: len(layout.ends) // 2]
    ends = {name: layout.ends[name] for name in names}
    last = ends[names[-1]]
    if last.far not in ends:
        k = simplify(last.k * (1 + sign * last.carry_over))
        ends[names[-1]] = replace(last, k=k, carry_over=ZERO)
    joints = [joint for joint in layout.joints if ends.keys() >= set(joint.ends)]
    halved = [j for j in layout.joints if names[-1] in j.ends and j not in joints]
    if sign == 1:
        joints += [Joint((names[-1],), joint.applied / 2) for joint in halved]
    return DistributionLayout(ends, tuple(joints))
