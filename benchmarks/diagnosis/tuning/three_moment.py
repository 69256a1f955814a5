"""The three-moment equation. Moments over supports are sagging positive."""

from answers import Diagram, Formula
from catalogue import worked
from numpy.linalg import solve


@worked(
    "three-moment/unequal-sections",
    "three-moment",
    equal_rigidity=("three-moment equation", "Ignores the larger rigidity of BC."),
    left_side_only=("load terms", "Divides the length of BC by its rigidity, but not its load."),
    wrong_end=("load terms", "Measures the point load from the wrong end of BC."),
    no_two=("three-moment equation", "Drops the 2 in 2M_B(L1 + L2)."),
    one_side=("reaction at B", "Counts only the shear from the left span."),
)
def unequal_sections(g, slip):
    k = 1 if slip == "equal_rigidity" else g.k
    b = g.L2 - g.a
    far = g.a if slip == "wrong_end" else b
    point = g.P * far * (g.L2**2 - far**2) / g.L2 / (1 if slip == "left_side_only" else k)
    M_B = -(g.w * g.L1**3 / 4 + point) / (g.L1 + g.L2 / k) / (1 if slip == "no_two" else 2)
    V_A = g.w * g.L1 / 2 + M_B / g.L1
    V_C = (g.P * g.a + M_B) / g.L2
    drawn = {"AB": (0, g.w * g.L1**2 / 8 + M_B / 2, M_B), "BJ": (M_B, V_C * b), "JC": (V_C * b, 0)}
    return {
        "M_B": M_B,
        "V_A": V_A,
        "V_B": g.w * g.L1 - V_A + (0 if slip == "one_side" else g.P - V_C),
        "V_C": V_C,
        "M_diagram": Diagram(drawn),
    }


@worked(
    "three-moment/settlement",
    "three-moment",
    heave=("settlement term", "Gives the settlement the wrong sign."),
    one_chord=("settlement term", "Counts the chord rotation of the left span only."),
    no_six=("settlement term", "Drops the 6 from 6EIδ/L."),
    squares=("load terms", "Uses wL²/4 instead of wL³/4."),
    shear_sign=("reactions", "Applies the shear from M_B the wrong way round."),
)
def settlement(g, slip):
    chords = g.d / 1000 * (1 / g.L1 + (0 if slip == "one_chord" else 1 / g.L2))
    settled = {"heave": -6, "no_six": 1}.get(slip, 6) * g.EI * chords
    power = 2 if slip == "squares" else 3
    M_B = (settled - g.w * (g.L1**power + g.L2**power) / 4) / (2 * (g.L1 + g.L2))
    V_A, V_C = (g.w * L / 2 + (-M_B if slip == "shear_sign" else M_B) / L for L in (g.L1, g.L2))
    left, right = (g.w * L**2 / 8 + M_B / 2 for L in (g.L1, g.L2))
    return {
        "M_B": M_B,
        "V_A": V_A,
        "V_B": g.w * (g.L1 + g.L2) - V_A - V_C,
        "V_C": V_C,
        "M_diagram": Diagram({"AB": (0, left, M_B), "BC": (M_B, right, 0)}),
    }


@worked(
    "three-moment/four-spans",
    "three-moment",
    no_couple=("load terms", "Leaves the couple out."),
    load_once=("load terms", "Puts the uniform load in the equation for C but not for D."),
    point_term=("load terms", "Uses PL²/16 for the point load, without the factor 6."),
    own_moment=("reaction at C", "Uses M_C/L for each span, forgetting M_B and M_D."),
)
def four_spans(g, slip):
    point = g.P * g.L * (1 / 16 if slip == "point_term" else 3 / 8)
    uniform = g.w * g.L**2 / 4
    couple = 0 if slip == "no_couple" else g.sense * g.M / 4
    loads = [-point, -uniform, couple - (0 if slip == "load_once" else uniform)]
    B, C, D = solve([[4, 1, 0], [1, 4, 1], [0, 1, 4]], loads)
    V_C = g.w * g.L / 2 + ((0 if slip == "own_moment" else B + D) - 2 * C) / g.L
    return {"M_B": B, "M_C": C, "M_D": D, "V_C": V_C}


@worked(
    "three-moment/fixed-end",
    "three-moment",
    end_sign=("moment at A", "Takes the applied moment with the wrong bending sign."),
    real_span=("equation at C", "Gives the imaginary span the length and rigidity of BC."),
    no_applied=("reaction at A", "Leaves the applied moment out of the shear in AB."),
)
def fixed_end(g, slip):
    A = g.sense * g.p * (-1 if slip == "end_sign" else 1)
    B, C = solve([[2 * (g.m + g.n), g.n], [1, 4 if slip == "real_span" else 2]], [-A * g.m, 0])
    V_A = (B - (0 if slip == "no_applied" else A)) / g.m
    return {"M_B": Formula(B, "M"), "M_C": Formula(C, "M"), "V_A": Formula(V_A, "M/L")}
