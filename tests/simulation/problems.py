"""Each problem worked from its givens with textbook formulas, in floats. Answers are by ask."""

from math import degrees

from tests.simulation.continuous import Span, end_moments
from tests.simulation.hand import Formula, rounded

NODES = "ABCD"


def cantilever(hand, g):
    """The M/EI triangle, tallest at the wall, is the conjugate beam's load."""
    down = 1 if g.sense == "down" else -1
    area = down * g.p * g.n**2 / (2 * g.k) * hand.blunder
    if hand.slip == "reads the free end":
        area = 0
    from_wall = hand.slip in ("wrong third", "arm from the wall", "shear and moment at the wall")
    clockwise = 1 if g.wall == "left" else -1
    if hand.slip == "shear and moment at the wall":
        clockwise *= -1
    theta = Formula(clockwise * area, "PL^2", "EI")
    delta = Formula(area * g.n * (1 if from_wall else 2) / 3, "PL^3", "EI")
    unit_turn = hand(hand(g.P * g.L**2) / g.EI)
    metres = hand(delta.coefficient) * hand(unit_turn * g.L)
    return {
        "theta_B": theta,
        "delta_B": delta,
        "theta": _angle(hand, hand(theta.coefficient) * unit_turn),
        "delta": metres * _per_metre(hand),
    }


def floor_beam(hand, g):
    b, depth = (g.D, g.b) if hand.slip == "b and D swapped" else (g.b, g.D)
    inertia = hand(b * depth**3 / 12 * (1e-6 if hand.slip == "cm^4 as 1e-6 m^4" else 1e-8))
    if hand.slip == "I to two decimals":
        inertia = round(inertia, 2)
    rigidity = hand(g.E * (1 if hand.slip == "E left in N/mm^2" else 1000) * inertia)
    w = hand(g.q * g.B)
    deflections = [
        hand(5 * w * hand(span**4) / (384 * rigidity)) * _per_metre(hand)
        for span in (g.L1, g.L2, g.L3)
    ]
    deflections[0] *= hand.blunder
    return {
        **{f"delta_{n}": deflection for n, deflection in enumerate(deflections, 1)},
        "ratio": tuple(deflection / deflections[0] for deflection in deflections),
        "L_max": hand(24 * rigidity / (w * g.n)) ** (1 / 3),
    }


def equal_end_moments(hand, g):
    """Antisymmetric moments give two triangles, each half the span long; symmetric, a rectangle."""
    couple = {"wrong third": 1 / 3}.get(hand.slip, 2 / 3)
    share = couple / 4 if g.pair == "same" else 1 / 2
    theta = Formula(g.sense * share * g.m * g.n / g.k * hand.blunder, "ML", "EI")
    return {
        "theta_A": theta,
        "theta_B": theta * (1 if g.pair == "same" else -1),
        "theta": _angle(hand, hand(theta.coefficient) * hand(g.M * g.L / g.EI)),
    }


def joint_moment(hand, g):
    applied = g.sense * g.M
    moments = end_moments(hand, [Span(g.L1), Span(g.L2)], "fixed", "pin", applied)
    if hand.blunder != 1:
        near = hand(moments[1] * hand.blunder)
        moments = [near / 2, near, applied - near, 0]
    return _by_end(moments)


def fixed_end_moment(hand, g):
    loads = 1 if g.share == 1 / 2 else 2
    load = (1 if g.sense == "down" else -1) * g.p * hand.blunder
    loaded = loads * load * g.share * (1 - g.share) * g.n**2 / (4 * g.k)
    bent = g.n / (2 * g.k)
    return {
        "theta_A0": Formula(loaded, "PL^2", "EI"),
        "theta_A1": Formula(bent, "ML", "EI"),
        "C_AB": Formula(-loaded / bent, "PL"),
        "C": hand(-loaded / bent) * hand(g.P * g.L),
    }


def continuous_beam(hand, g):
    middle = Span(g.L2, w=g.w) if g.middle == "uniform" else Span(g.L2, P=g.P)
    spans = [Span(g.L1, w=g.w), middle, Span(g.L3, w=g.w)][: int(g.spans)]
    return _beam_results(hand, spans, end_moments(hand, spans, g.left, g.right))


def triangular_load(hand, g):
    resultant = hand(g.w * g.a / 2)
    arm = hand(g.a * (1 if hand.slip == "wrong third" else 2) / 3)
    right = hand(resultant * arm / (g.a + g.b) * hand.blunder)
    return {"V_A": resultant - right, "V_B": right, "M_C": right * g.b}


def settlement_by_three_moments(hand, g):
    spans = _settled_spans(hand, g)
    loads = hand(g.w * (g.L1**3 + g.L2**3) / 4)
    sagging = (hand(6 * (spans[0].sway - spans[1].sway)) - loads) / (2 * (g.L1 + g.L2))
    return _beam_results(hand, spans, [0, -hand(sagging), hand(sagging), 0])


def settlement_by_slope_deflection(hand, g):
    spans = _settled_spans(hand, g)
    return _beam_results(hand, spans, end_moments(hand, spans, "fixed", "roller"))


def two_spans(hand, g):
    spans = [Span(g.L1, w=g.w), Span(g.L2, P=g.P)]
    return _beam_results(hand, spans, end_moments(hand, spans, "fixed", g.right))


def _settled_spans(hand, g):
    drop = g.d * {"no settlement": 0, "settlement left in mm": 1}.get(hand.slip, 1 / 1000)
    return [Span(g.L1, w=g.w, sway=g.EI * drop / g.L1), Span(g.L2, w=g.w, sway=-g.EI * drop / g.L2)]


def _beam_results(hand, spans, moments):
    """End moments, and the span moments and reactions that follow from them by statics."""
    moments[1:3] = [moment * hand.blunder for moment in moments[1:3]]
    moments = [hand(moment) for moment in moments]
    results = _by_end(moments) | {"M_B": -moments[1]}
    for n, span in enumerate(spans):
        (a, b), (at_a, at_b) = NODES[n : n + 2], moments[2 * n : 2 * n + 2]
        results[f"M_{a}{b}_mid"] = hand(span.simple_moment) + hand((at_a - at_b) / 2)
        couple = hand((at_a + at_b) / span.L)
        results[f"V_{a}"] = results.get(f"V_{a}", 0) + hand(span.simple_shear) - couple
        results[f"V_{b}"] = hand(span.simple_shear) + couple
    return results


def _by_end(moments):
    return dict(zip(("M_AB", "M_BA", "M_BC", "M_CB", "M_CD", "M_DC"), moments, strict=False))


def _angle(hand, radians):
    if hand.slip == "angle to three decimals":
        return round(radians, 3)
    return rounded(degrees(radians), 4) if hand.slip == "degrees" else radians


def _per_metre(hand):
    return {"metres for mm": 1, "cm for mm": 100}.get(hand.slip, 1000)
