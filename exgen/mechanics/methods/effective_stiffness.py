"""Effective stiffnesses: 3/4 (pinned end), 1/2 (symmetry), 3/2 (antisymmetry)."""

from dataclasses import replace

from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.methods.distribution_table import Joint, TableSetup


def pinned_ends(setup: TableSetup) -> dict[str, Value]:
    """The ends that have only an overhang, or nothing, beside them, and their known moments."""
    pinned = {}
    for joint in setup.joints:
        in_spans = [end for end in joint.ends if setup.ends[end].far]
        if len(in_spans) == 1:
            overhang = sum(setup.ends[end].fixed_end for end in joint.ends if end not in in_spans)
            pinned[in_spans[0]] = simplify(joint.applied - overhang)
    return pinned


def release_pinned_ends(setup: TableSetup) -> TableSetup:
    """Release each pinned end beforehand: k becomes 3k/4, and C_AB becomes C_AB − C_BA/2."""
    ends, pinned = dict(setup.ends), pinned_ends(setup)
    for name, moment in pinned.items():
        pin = ends[name]
        ends[name] = replace(pin, fixed_end=moment, carry_over=ZERO)
        if pin.far not in pinned and pin.far in ends:
            near = ends[pin.far]
            k = simplify(near.k * (1 - near.carry_over * pin.carry_over))
            fixed_end = simplify(near.fixed_end + pin.carry_over * (moment - pin.fixed_end))
            ends[pin.far] = replace(near, k=k, carry_over=ZERO, fixed_end=fixed_end)
    return TableSetup(ends, tuple(j for j in setup.joints if pinned.keys().isdisjoint(j.ends)))


def mirror_ends(setup: TableSetup) -> dict[str, str]:
    return dict(zip(setup.ends, reversed(setup.ends), strict=True))


def symmetry(setup: TableSetup) -> int:
    """The ratio of each end moment to its mirror image: −1 symmetric, 1 antisymmetric, else 0."""
    ends, mirror = setup.ends, mirror_ends(setup)
    applied = {frozenset(joint.ends): joint.applied for joint in setup.joints}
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


def left_half(setup: TableSetup, sign: int) -> TableSetup:
    """The left half of a beam whose `symmetry` is `sign`. A middle span has k/2 or 3k/2.

    A middle support acts as a fixed end under symmetry, and as a pinned end under antisymmetry.
    """
    names = list(setup.ends)[: len(setup.ends) // 2]
    ends = {name: setup.ends[name] for name in names}
    last = ends[names[-1]]
    if last.far not in ends:
        k = simplify(last.k * (1 + sign * last.carry_over))
        ends[names[-1]] = replace(last, k=k, carry_over=ZERO)
    joints = [joint for joint in setup.joints if ends.keys() >= set(joint.ends)]
    halved = [j for j in setup.joints if names[-1] in j.ends and j not in joints]
    if sign == 1:
        joints += [Joint((names[-1],), joint.applied / 2) for joint in halved]
    return TableSetup(ends, tuple(joints))
