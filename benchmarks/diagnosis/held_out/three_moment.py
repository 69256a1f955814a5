"""Continuous beams solved by the three-moment equation."""

from answers import Diagram, Formula
from catalogue import worked


@worked(
    "three-moment/unequal-sections",
    "three-moment",
    rigidity_on_left_side_only=("load terms", "Divides L2 by k, but not the load term of BC."),
    load_term_from_wrong_end=("load terms", "Uses the rotation of BC at C, not at B."),
    factor_two_dropped=("equation", "Writes (L1 + L2) M_B, without the 2."),
    middle_reaction_one_side=("reactions", "Takes V_B from the shear of span AB alone."),
)
def unequal_sections(g, slip):
    b = g.L2 - g.a
    term = g.P * g.a * b * (g.L2 + (g.a if slip == "load_term_from_wrong_end" else b)) / g.L2
    term /= 1 if slip == "rigidity_on_left_side_only" else g.k
    lead = 1 if slip == "factor_two_dropped" else 2
    M_B = -(g.w * g.L1**3 / 4 + term) / (lead * (g.L1 + g.L2 / g.k))
    V_A, V_C = g.w * g.L1 / 2 + M_B / g.L1, (g.P * g.a + M_B) / g.L2
    V_B = g.w * g.L1 - V_A + (0 if slip == "middle_reaction_one_side" else g.P - V_C)
    drawn = {"AB": (0, M_B / 2 + g.w * g.L1**2 / 8, M_B), "BJ": (M_B, V_C * b), "JC": (V_C * b, 0)}
    return {"M_B": M_B, "V_A": V_A, "V_B": V_B, "V_C": V_C, "M_diagram": Diagram(drawn)}


@worked(
    "three-moment/settlement",
    "three-moment",
    settlement_reversed=("settlement term", "Gives the settlement term the wrong sign."),
    settlement_of_one_span=("settlement term", "Counts the chord rotation of AB alone."),
)
def settlement(g, slip):
    chords = 1 / g.L1 + (0 if slip == "settlement_of_one_span" else 1 / g.L2)
    term = 6 * g.EI * g.d / 1000 * chords * (-1 if slip == "settlement_reversed" else 1)
    M_B = (term - g.w * (g.L1**3 + g.L2**3) / 4) / (2 * (g.L1 + g.L2))
    V_A, V_C = (g.w * L / 2 + M_B / L for L in (g.L1, g.L2))
    left, right = (M_B / 2 + g.w * L**2 / 8 for L in (g.L1, g.L2))
    return {
        "M_B": M_B,
        "V_A": V_A,
        "V_B": g.w * (g.L1 + g.L2) - V_A - V_C,
        "V_C": V_C,
        "M_diagram": Diagram({"AB": (0, left, M_B), "BC": (M_B, right, 0)}),
    }


@worked(
    "three-moment/fixed-end",
    "three-moment",
    imaginary_span_has_length=("equation at C", "Gives the imaginary span the length of BC."),
    reaction_without_end_moment=("reactions", "Takes V_A = M_B/L, without the moment at A."),
)
def fixed_end(g, slip):
    M_A = g.sense * g.p
    carried = -1 / 4 if slip == "imaginary_span_has_length" else -1 / 2
    M_B = -M_A * g.m / (2 * (g.m + g.n) + carried * g.n)
    V_A = (M_B - (0 if slip == "reaction_without_end_moment" else M_A)) / g.m
    return {
        "M_B": Formula(M_B, "M"),
        "M_C": Formula(carried * M_B, "M"),
        "V_A": Formula(V_A, "M/L"),
    }
