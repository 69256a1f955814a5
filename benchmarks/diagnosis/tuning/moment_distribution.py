"""Moment distribution, without sway."""

from answers import Diagram, kinked, piece
from catalogue import DIAGRAM, worked
from distribution_table import distribute, factors, fixed_end

METHOD = "moment distribution"


def asked(M, *ends):
    return {f"M_{end}": M[end] for end in ends}


@worked(
    "moment-distribution/two-spans",
    METHOD,
    swapped=("distribution factors", "Swaps the two distribution factors."),
    unscaled=("distribution factors", "Uses the stiffness ratios 1 and L1/L2 as the factors."),
    no_carry=("carry-over", "Carries nothing over."),
    same_sign=("distribution", "Distributes the unbalanced moment without reversing its sign."),
    sizes_added=("unbalanced moment", "Adds the sizes of the two fixed-end moments at B."),
    from_axis=(DIAGRAM, "Draws wL²/8 from the axis in AB, not from the line of the end moments."),
)
def two_spans(g, slip):
    C1, C2 = g.w1 * g.L1**2 / 12, g.w2 * g.L2**2 / 12
    left = g.L2 / (g.L1 + g.L2)
    BA, BC = {"swapped": (1 - left, left), "unscaled": (1, g.L1 / g.L2)}.get(slip, (left, 1 - left))
    released = {"same_sign": C1 - C2, "sizes_added": C1 + C2}.get(slip, C2 - C1)
    carried = 0 if slip == "no_carry" else released / 2
    M = {"AB": BA * carried - C1, "BA": BA * released + C1}
    M |= {"BC": BC * released - C2, "CB": BC * carried + C2}
    drawn = piece(M, "AB", 1.5 * C1) | piece(M, "BC", 1.5 * C2)
    if slip == "from_axis":
        drawn["AB"] = (M["AB"], 1.5 * C1, -M["BA"])
    return asked(M, *M) | {"M_BC_mid": drawn["BC"][1], "M_diagram": Diagram(drawn)}


@worked(
    "moment-distribution/pinned-end",
    METHOD,
    full_stiffness=("effective stiffness", "Leaves out the 3/4 for the pinned end."),
    both_fixed=("fixed-end moments", "Uses wL²/12 for the span with the pinned end."),
    wrong_span=("effective stiffness", "Applies the 3/4 to AB instead of BC."),
    reaction_sign=("reaction at C", "Adds M_B/L to wL/2 instead of subtracting it."),
    rounded_peak=(DIAGRAM, "Draws curves on each side of the point load."),
)
def pinned_end(g, slip):
    left, right = {"full_stiffness": (1, 1), "wrong_span": (0.75, 1)}.get(slip, (1, 0.75))
    start = fixed_end("AB", g.P * g.L1 / 8)
    start["BC"] = -g.w * g.L2**2 / (12 if slip == "both_fixed" else 8)
    M = distribute(start, factors({"BA": left / g.L1, "BC": right / g.L2}))
    drawn = kinked(M, "AB", g.P * g.L1 / 4)
    if slip == "rounded_peak":
        drawn = {name: (a, (a + b) / 2 + g.P * g.L1 / 16, b) for name, (a, b) in drawn.items()}
    return asked(M, "AB", "BA", "BC") | {
        "V_C": g.w * g.L2 / 2 + M["BC"] / g.L2 * (-1 if slip == "reaction_sign" else 1),
        "M_diagram": Diagram(drawn | piece(M, "BC", g.w * g.L2**2 / 8)),
    }


@worked(
    "moment-distribution/symmetric",
    METHOD,
    antisymmetric=("effective stiffness", "Uses 3/2, the factor for antisymmetry."),
    half_span=("fixed-end moments", "Uses half of the middle span in wL²/12."),
    mid_from_fixed=("mid-span moment", "Quotes wL²/24, as if B and C did not rotate."),
)
def symmetric(g, slip):
    start = fixed_end("AB", g.w1 * g.L1**2 / 12)
    start["BC"] = -g.w2 * (g.L2 / 2 if slip == "half_span" else g.L2) ** 2 / 12
    effective = 1.5 if slip == "antisymmetric" else 0.5
    M = distribute(start, factors({"BA": 1 / g.L1, "BC": effective / g.L2}))
    mid = g.w2 * g.L2**2 / 24 if slip == "mid_from_fixed" else g.w2 * g.L2**2 / 8 + M["BC"]
    outer = piece(M, "AB", g.w1 * g.L1**2 / 8)["AB"]
    diagram = Diagram({"AB": outer, "BC": (M["BC"], mid, M["BC"]), "CD": outer[::-1]})
    return asked(M, "AB", "BA") | {"M_BC_mid": mid, "M_diagram": diagram}


@worked(
    "moment-distribution/antisymmetric",
    METHOD,
    plain=("effective stiffness", "Gives BC its plain stiffness."),
    signed_mean=("mid-span moment", "Averages the clockwise end moments with their signs."),
    mirrored=(DIAGRAM, "Mirrors the loaded span as if the load were symmetric."),
)
def antisymmetric(g, slip):
    shares = factors({"BA": 1 / g.L1, "BC": (1 if slip == "plain" else 1.5) / g.L2})
    M = distribute(fixed_end("AB", g.P * g.L1 / 8), shares)
    A, B = M["AB"], -M["BA"]
    mid = g.P * g.L1 / 4 + (A - B if slip == "signed_mean" else A + B) / 2
    s = 1 if slip == "mirrored" else -1
    drawn = {"AJ": (A, mid), "JB": (mid, B), "BC": (B, s * B)}
    drawn |= {"CK": (s * B, s * mid), "KD": (s * mid, s * A)}
    return asked(M, "AB", "BA") | {"M_AB_mid": mid, "M_diagram": Diagram(drawn)}


@worked(
    "moment-distribution/three-spans",
    METHOD,
    one_cycle=("cycles", "Stops after the first carry-over."),
    carry_sign=("carry-over", "Reverses the sign of each carry-over."),
    halves=("distribution factors", "Shares each joint's moment equally."),
)
def three_spans(g, slip):
    spans = {"AB": g.L1, "BC": g.L2, "CD": g.L3}
    start, stiffness, drawn = {}, {}, {}
    for name, L in spans.items():
        start |= fixed_end(name, g.w * L**2 / 12)
        k = 1 if slip == "halves" else 1 / L
        stiffness |= {end: k for end in (name, name[::-1]) if end[0] in "BC"}
    carry = -0.5 if slip == "carry_sign" else 0.5
    M = distribute(start, factors(stiffness), carry, 1 if slip == "one_cycle" else 40)
    for name, L in spans.items():
        drawn |= piece(M, name, g.w * L**2 / 8)
    return asked(M, "AB", "BA", "CB", "DC") | {"M_diagram": Diagram(drawn)}


@worked(
    "indeterminate-frames/braced-joint",
    METHOD,
    column_pinned=("effective stiffness", "Gives the fixed column the factor 3/4 too."),
    no_carry_down=("carry-over", "Carries nothing to the foot of the column."),
    both_fixed=("fixed-end moments", "Uses PL/8 instead of 3PL/16 for BC."),
)
def braced_joint(g, slip):
    start = fixed_end("AB", g.w * g.L1**2 / 12)
    start["BC"] = -g.P * g.L2 * (1 / 8 if slip == "both_fixed" else 3 / 16)
    column = (0.75 if slip == "column_pinned" else 1) / g.h
    M = distribute(start, factors({"BA": 1 / g.L1, "BC": 0.75 / g.L2, "BD": column}))
    M["DB"] = 0 if slip == "no_carry_down" else M["BD"] / 2
    drawn = piece(M, "AB", g.w * g.L1**2 / 8) | kinked(M, "BC", g.P * g.L2 / 4) | piece(M, "DB")
    return asked(M, "AB", "BA", "BC", "BD", "DB") | {"M_diagram": Diagram(drawn)}
