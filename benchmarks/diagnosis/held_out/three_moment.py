"""Mistakes with the three-moment equation."""

from answers import Diagram, Formula
from catalogue import worked


@worked(
    "three-moment/unequal-sections",
    "three-moment",
    load_term_rigidity=("load terms", "BC's load term is not divided by its rigidity."),
    wrong_end=("load terms", "The point load's distance is measured from the wrong end."),
    one_side=("reaction at B", "V_B counts the shear of span AB only."),
)
def unequal_sections(g, slip):
    L1, L2, b = g.L1, g.L2, g.L2 - g.a
    arm = g.a if slip == "wrong_end" else b
    point = g.P * arm * (L2**2 - arm**2) / L2 / (1 if slip == "load_term_rigidity" else g.k)
    M = -(g.w * L1**3 / 4 + point) / (2 * (L1 + L2 / g.k))
    V_A, V_C = g.w * L1 / 2 + M / L1, (g.P * g.a + M) / L2
    V_B = g.w * L1 - V_A + (0 if slip == "one_side" else g.P - V_C)
    drawn = {"AB": (0, M / 2 + g.w * L1**2 / 8, M), "BJ": (M, V_C * b), "JC": (V_C * b, 0)}
    return {"M_B": M, "V_A": V_A, "V_B": V_B, "V_C": V_C, "M_diagram": Diagram(drawn)}


@worked(
    "three-moment/settlement",
    "three-moment",
    heave=("settlement term", "The settlement term has the wrong sign."),
    one_chord=("settlement term", "Only span AB's chord rotation is counted."),
    no_two=("left side of the equation", "M_B's coefficient is L1 + L2, without the 2."),
)
def settlement(g, slip):
    L1, L2, w = g.L1, g.L2, g.w
    chords = g.d / 1000 * (1 / L1 + (0 if slip == "one_chord" else 1 / L2))
    right = -w * (L1**3 + L2**3) / 4 + 6 * g.EI * chords * (-1 if slip == "heave" else 1)
    M = right / (L1 + L2) / (1 if slip == "no_two" else 2)
    V_A, V_C = w * L1 / 2 + M / L1, w * L2 / 2 + M / L2
    drawn = {"AB": (0, M / 2 + w * L1**2 / 8, M), "BC": (M, M / 2 + w * L2**2 / 8, 0)}
    return {
        "M_B": M,
        "V_A": V_A,
        "V_B": w * (L1 + L2) - V_A - V_C,
        "V_C": V_C,
        "M_diagram": Diagram(drawn),
    }


@worked(
    "three-moment/fixed-end",
    "three-moment",
    real_span=("equation at C", "The imaginary span is given the length and rigidity of BC."),
    couple_lost=("reaction at A", "V_A is M_B over the span, without the applied moment."),
)
def fixed_end(g, slip):
    M_A = g.sense * g.p
    carry = -1 / 4 if slip == "real_span" else -1 / 2
    M_B = -M_A * g.m / (2 * (g.m + g.n) + carry * g.n)
    V_A = (M_B - (0 if slip == "couple_lost" else M_A)) / g.m
    return {"M_B": Formula(M_B, "M"), "M_C": Formula(carry * M_B, "M"), "V_A": Formula(V_A, "M/L")}
