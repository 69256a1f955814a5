"""Frames that are symmetric about a vertical axis.

Clockwise moments and rotations change sign in a mirror. So under a symmetric load each is minus
its image (the sign −1), and under an antisymmetric load, such as a sway, it equals its image (1).
"""

from dataclasses import replace

from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.methods.distribution_table import TableSetup
from exgen.mechanics.methods.frames.frame import Frame
from exgen.mechanics.methods.frames.layout import position


def mirror_ends(frame: Frame) -> dict[str, str]:
    """The image of each member end. Empty unless stiffnesses, joints and sways are symmetric."""
    setup, mirror = frame.setup, _mirrored_geometry(frame)
    if not mirror or any(end.k != setup.ends[mirror[name]].k for name, end in setup.ends.items()):
        return {}
    joints = {frozenset(joint.ends) for joint in setup.joints}
    if joints != {frozenset(mirror[end] for end in joint) for joint in joints}:
        return {}
    for sway in frame.sways:
        cut_ends = {cut.end for cut in sway.cuts}
        if sway.direction != "u" or cut_ends != {mirror[end] for end in cut_ends}:
            return {}
    return mirror


def _mirrored_geometry(frame: Frame) -> dict[str, str]:
    nodes = frame.model.structure.nodes
    across = sorted(frame.joints, key=lambda node: position(frame.model, node))
    if not across or nodes[across[0]][0] == nodes[across[-1]][0]:
        return {}
    twice_axis = nodes[across[0]][0] + nodes[across[-1]][0]

    def image(node: str) -> tuple[Value, Value]:
        return simplify(twice_axis - nodes[node][0]), nodes[node][1]

    far_nodes = {name: (end.far or name[1])[0] for name, end in frame.setup.ends.items()}
    by_place = {(nodes[end[0]], nodes[far]): end for end, far in far_nodes.items()}
    mirror = {end: by_place.get((image(end[0]), image(far)), "") for end, far in far_nodes.items()}
    return mirror if all(mirror.values()) else {}


def load_signs(setup: TableSetup, mirror: dict[str, str]) -> list[int]:
    """The signs with which fixed-end and applied moments mirror: both, if they are all zero."""
    if not mirror:
        return []
    applied = {end: joint.applied for joint in setup.joints for end in joint.ends}
    pairs = [
        (end.fixed_end, setup.ends[mirror[name]].fixed_end) for name, end in setup.ends.items()
    ]
    pairs += [(moment, applied[mirror[end]]) for end, moment in applied.items()]
    return [sign for sign in (-1, 1) if all(simplify(a - sign * b) == 0 for a, b in pairs)]


def load_symmetry(frame: Frame, mirror: dict[str, str]) -> int:
    """−1 if the frame bends symmetrically, and so does not sway; 1 if antisymmetrically; else 0."""
    signs = load_signs(frame.setup, mirror)
    is_pushed = any(sway.restraint.constant != 0 for sway in frame.sways)
    return next((sign for sign in signs if sign == 1 or not is_pushed), 0)


def left_ends(frame: Frame, mirror: dict[str, str]) -> list[str]:
    """The member ends at the joints on the left of the axis."""
    x = {node: position(frame.model, node)[0] for node in frame.joints}
    return [end for end, image in mirror.items() if x[end[0]] < x[image[0]]]


def left_half(setup: TableSetup, left: list[str], sign: int) -> TableSetup:
    """A beam that crosses the axis has k/2 (symmetric) or 3k/2, and carries nothing over."""
    ends = {name: setup.ends[name] for name in left}
    for name, end in ends.items():
        if end.far and end.far not in ends:
            k = simplify(end.k * (1 + sign * end.carry_over))
            ends[name] = replace(end, k=k, carry_over=ZERO)
    return TableSetup(ends, tuple(joint for joint in setup.joints if joint.ends[0] in ends))
