"""Reactions and internal forces of determinate beams, and resultants of distributed loads."""

from math import cos, radians, sin

from answers import Diagram
from catalogue import DIAGRAM, ROUNDING, worked


@worked(
    "statics/overhang",
    "beam statics",
    tip_arm_from_b=("moments about A", "Gives P the arm a, not L + a."),
    load_over_whole_beam=("resultant", "Spreads w over the overhang as well."),
    mid_moment_without_load=("cut at mid-span", "Takes M = V_A L/2 and leaves out w."),
    shear_right_of_b=("cut beside B", "Includes V_B in the shear just left of B."),
    shear_without_jump=(DIAGRAM, "Carries Q past B with no jump for V_B."),
    parabola_drawn_straight=(DIAGRAM, "Joins M at A and B with a straight line."),
)
def overhang(g, slip):
    w_tip = g.w if slip == "load_over_whole_beam" else 0
    arm = g.a if slip == "tip_arm_from_b" else g.L + g.a
    V_B = (g.w * g.L**2 / 2 + g.P * arm + w_tip * g.a * (g.L + g.a / 2)) / g.L
    V_A = g.w * g.L + w_tip * g.a + g.P - V_B
    Q_left = V_A - g.w * g.L
    M_B = -g.P * g.a - w_tip * g.a**2 / 2
    mid = V_A * g.L / 2 - (0 if slip == "mid_moment_without_load" else g.w * g.L**2 / 8)
    Q_tip = (g.P + w_tip * g.a, g.P) if w_tip else (g.P,)
    M_tip = (M_B, -g.P * g.a / 2 - w_tip * g.a**2 / 8, 0) if w_tip else (M_B, 0)
    return {
        "V_A": V_A,
        "V_B": V_B,
        "Q_BA": Q_left + (V_B if slip == "shear_right_of_b" else 0),
        "M_B": M_B,
        "M_AB_mid": mid,
        "Q_diagram": Diagram(
            {"AB": (V_A, Q_left), "BC": (Q_left,) if slip == "shear_without_jump" else Q_tip}
        ),
        "M_diagram": Diagram(
            {"AB": (0, M_B) if slip == "parabola_drawn_straight" else (0, mid, M_B), "BC": M_tip}
        ),
    }


@worked(
    "statics/hinged-beam",
    "beam statics",
    hinge_force_dropped=("part AB", "Does not pass the hinge's shear on to the cantilever."),
    lever_rule_reversed=("part BD", "Takes V_D = Pc/(b + c)."),
    hogging_drawn_as_sagging=(DIAGRAM, "Draws M of the cantilever AB on the sagging side."),
    sloping_shear_drawn_flat=(DIAGRAM, "Keeps Q at V_A all along AB, under the uniform load."),
)
def hinged_beam(g, slip):
    V_D = g.P * (g.c if slip == "lever_rule_reversed" else g.b) / (g.b + g.c)
    hinge = g.P - V_D
    passed = 0 if slip == "hinge_force_dropped" else hinge
    V_A = g.w * g.a + passed
    M_A = -g.w * g.a**2 / 2 - passed * g.a
    M_C = V_D * g.c
    mid = M_A / 2 + g.w * g.a**2 / 8
    M = Diagram({"AB": (M_A, mid, 0), "BC": (0, M_C), "CD": (M_C, 0)})
    Q_AB = (V_A,) if slip == "sloping_shear_drawn_flat" else (V_A, passed)
    return {
        "V_D": V_D,
        "V_A": V_A,
        "RM_A": M_A,
        "M_C": M_C,
        "Q_diagram": Diagram({"AB": Q_AB, "BC": (hinge,), "CD": (-V_D,)}),
        "M_diagram": M.flipped("AB") if slip == "hogging_drawn_as_sagging" else M,
    }


@worked(
    "statics/cantilever-loads",
    "beam statics",
    couple_times_arm=("moments about C", "Multiplies the applied moment by its distance from C."),
    couple_left_out=("moments about C", "Leaves the applied moment out."),
)
def cantilever_loads(g, slip):
    couple = g.sense * g.M * {"couple_times_arm": g.L2, "couple_left_out": 0}.get(slip, 1)
    return {"V_C": g.P + g.w * g.L2, "RM_C": g.P * (g.L1 + g.L2) + g.w * g.L2**2 / 2 - couple}


@worked(
    "statics/simple-beam-loads",
    "beam statics",
    calculator_in_radians=("components of P", "Takes the sine and cosine in radian mode."),
    whole_force_as_vertical=("components of P", "Uses all of P as the vertical component."),
    sine_to_one_digit=(ROUNDING, "Rounds the sine and cosine to one decimal."),
)
def simple_beam_loads(g, slip):
    angle = g.angle if slip == "calculator_in_radians" else radians(g.angle)
    decimals = 1 if slip == "sine_to_one_digit" else 12
    across = g.P * round(cos(angle), decimals)
    down = g.P if slip == "whole_force_as_vertical" else g.P * round(sin(angle), decimals)
    V_B = (g.w * g.a**2 / 2 + down * (g.a + g.b)) / (g.a + g.b + g.c)
    return {
        "H_A": across if g.lean == "left" else -across,
        "V_A": g.w * g.a + down - V_B,
        "V_B": V_B,
    }


@worked(
    "statics/triangular-resultant",
    "resultants",
    centroid_at_middle=("position", "Puts the triangle's resultant at the middle of the load."),
    offset_left_out=("position", "Measures the resultant from the start of the load, not from A."),
    area_without_half=("size", "Takes the triangle's area as wb."),
)
def triangular_resultant(g, slip):
    W = g.w * g.b * (1 if slip == "area_without_half" else 1 / 2)
    share = 1 / 2 if slip == "centroid_at_middle" else 2 / 3 if g.peak == "right" else 1 / 3
    x = share * g.b + (0 if slip == "offset_left_out" else g.a)
    V_B = W * x / (g.a + g.b + g.c)
    return {"W_AB": W, "x_AB": x, "V_A": W - V_B, "V_B": V_B}


@worked(
    "statics/trapezoidal-resultant",
    "resultants",
    triangle_of_full_height=(
        "size",
        "Gives the triangle the larger intensity, not the difference.",
    ),
    centroids_averaged=("position", "Averages the two centroids without weighting them."),
    triangle_turned_round=("position", "Puts the triangle's centroid nearer to its thin end."),
)
def trapezoidal_resultant(g, slip):
    low, high = sorted((g.w1, g.w2))
    rectangle = low * g.b
    triangle = (high if slip == "triangle_of_full_height" else high - low) * g.b / 2
    rising = (g.w2 > g.w1) != (slip == "triangle_turned_round")
    x1, x2 = g.a + g.b / 2, g.a + g.b * (2 / 3 if rising else 1 / 3)
    W = rectangle + triangle
    x = (x1 + x2) / 2 if slip == "centroids_averaged" else (rectangle * x1 + triangle * x2) / W
    return {"W_AB": W, "x_AB": x, "RM_A": -W * x}
