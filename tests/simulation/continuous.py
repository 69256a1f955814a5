"""Continuous beams by hand: slope-deflection equations and moment distribution tables.

Member ends are numbered from the left, two to a span, and their moments are clockwise.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Span:
    L: float
    w: float = 0
    P: float = 0  # at the middle
    sway: float = 0  # EI times the clockwise rotation of the chord

    @property
    def simple_moment(self):
        return self.w * self.L**2 / 8 + self.P * self.L / 4

    @property
    def simple_shear(self):
        return (self.w * self.L + self.P) / 2


def end_moments(hand, spans, left, right, moment_at_b=0):
    """Both moments of each span, for a beam whose ends are "fixed" or free to turn."""
    ends = ((0, left), (2 * len(spans) - 1, right))
    pins = [end for end, support in ends if support != "fixed"]
    if hand.slip == "pin taken as fixed":
        pins = []
    moments = [hand(moment) for span in spans for moment in _fixed_end_moments(hand, span)]
    stiffness = [_stiffness(hand, span) for span in spans for _ in range(2)]
    joints = [((end, end + 1), 0) for end in range(1, len(moments) - 1, 2)]
    joints[0] = (joints[0][0], moment_at_b)
    if hand.layout == "plain":
        joints += [((pin,), 0) for pin in pins]
        pins = []
    for pin in pins:
        _release_for_good(hand, spans[pin // 2], pin, moments, stiffness)
    if hand.slip == "stops at the FEMs":
        return moments
    if hand.layout == "equations":
        return _solve_equations(hand, moments, stiffness, joints, pins)
    return _fill_table(hand, moments, stiffness, joints, pins)


def _fixed_end_moments(hand, span):
    of_w = 8 if "wL^2/8" in hand.slip else 12
    of_p = 4 if "PL/4" in hand.slip else 8
    size = span.w * span.L**2 / of_w + span.P * span.L / of_p
    signs = {"FEM signs swapped": (1, -1), "both FEMs positive": (1, 1)}.get(hand.slip, (-1, 1))
    return [sign * size - 6 * span.sway / span.L for sign in signs]


def _stiffness(hand, span):
    return {"k = 1": 1, "DF = 1/2": 1, "k = L": span.L}.get(hand.slip, hand(1 / span.L))


def _release_for_good(hand, span, pin, moments, stiffness):
    """Give a span with a pinned end its own fixed-end moment H, and 3/4 of its stiffness."""
    held = pin ^ 1
    moments[held] = hand(moments[held] - moments[pin] / 2)
    if "H from the table" in hand.slip:
        size = span.w * span.L**2 / 8 + 3 * span.P * span.L / 16
        moments[held] = hand((size if held % 2 else -size) - 3 * span.sway / span.L)
    moments[pin] = 0
    if hand.slip not in ("H with the full k", "DF = 1/2"):
        stiffness[held] *= 3 / 4


def _carried(hand, far, joints, pins):
    """The share of a moment that reaches the far end."""
    is_fixed = all(far not in ends for ends, _ in joints)
    if far in pins or hand.slip == "nothing carried over":
        return 0
    return 0 if is_fixed and hand.slip == "nothing carried to the walls" else 1 / 2


def _solve_equations(hand, moments, stiffness, joints, pins):
    """One equation a joint, for one or two joints, by Cramer's rule."""
    turns = [[0] * len(moments) for _ in joints]  # each end's moment for a unit turn of a joint
    for turn, (ends, _) in zip(turns, joints, strict=True):
        for end in ends:
            turn[end] = stiffness[end]
            turn[end ^ 1] = stiffness[end] * _carried(hand, end ^ 1, joints, pins)
    rows = [[hand(sum(turn[end] for end in ends)) for turn in turns] for ends, _ in joints]
    loads = [hand(applied - sum(moments[end] for end in ends)) for ends, applied in joints]
    if len(joints) == 1:
        rotations = [loads[0] / rows[0][0]]
    else:
        (a, b), (c, d), (e, f) = *rows, loads
        rotations = [(e * d - b * f) / (a * d - b * c), (a * f - e * c) / (a * d - b * c)]
    for turn, rotation in zip(turns, rotations, strict=True):
        moments = [m + hand(t * hand(rotation)) for m, t in zip(moments, turn, strict=True)]
    return moments


def _fill_table(hand, moments, stiffness, joints, pins):
    """Distribute and carry over. The last carry-over goes to the fixed ends only."""
    turning = {end for ends, _ in joints for end in ends}
    in_turn = hand.layout == "joint by joint"
    releases = ([[joint] for joint in joints] if in_turn else [joints]) * hand.cycles
    for count, released in enumerate(releases, 1):
        shares = {
            end: hand(
                _factor(hand, stiffness, end, ends) * (applied - sum(moments[e] for e in ends))
            )
            for ends, applied in released
            for end in ends
        }
        for end, share in shares.items():
            moments[end] += share
            if count < len(releases) or end ^ 1 not in turning:
                moments[end ^ 1] += hand(share * _carried(hand, end ^ 1, joints, pins))
    return moments


def _factor(hand, stiffness, end, ends):
    factor = stiffness[end] / sum(stiffness[other] for other in ends)
    return round(factor, 1) if hand.slip == "DF to one decimal" else hand(factor)
