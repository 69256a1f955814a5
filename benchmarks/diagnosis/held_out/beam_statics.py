"""Mistakes in the statics of beams, and in the resultants of distributed loads."""

from math import cos, radians, sin

from answers import Diagram
from catalogue import DIAGRAM, worked


@worked(
    "statics/overhang",
    "beam statics",
    tip_arm=("moments about A", "The tip load's arm about A is taken as the overhang alone."),
    shear_right=("shear at B", "The shear just left of B includes the reaction at B."),
    mid_simple=("mid-span moment", "The mid-span moment is wL²/8, with no share of M_B."),
    shear_steps=(DIAGRAM, "Q is drawn constant at V_A along the uniformly loaded span."),
)
def overhang(g, slip):
    L, a, w, P = g.L, g.a, g.w, g.P
    V_B = (w * L**2 / 2 + P * (a if slip == "tip_arm" else L + a)) / L
    V_A = w * L + P - V_B
    Q_BA = V_A - w * L + (V_B if slip == "shear_right" else 0)
    middle = w * L**2 / 8 if slip == "mid_simple" else V_A * L / 2 - w * L**2 / 8
    span_shear = (V_A,) if slip == "shear_steps" else (V_A, V_A - w * L)
    return {
        "V_A": V_A,
        "V_B": V_B,
        "Q_BA": Q_BA,
        "M_B": -P * a,
        "M_AB_mid": middle,
        "Q_diagram": Diagram({"AB": span_shear, "BC": (P,)}),
        "M_diagram": Diagram({"AB": (0, middle, -P * a), "BC": (-P * a, 0)}),
    }


@worked(
    "statics/hinged-beam",
    "beam statics",
    hinge_force_lost=("equilibrium of AB", "The hinge force is not passed on to the cantilever."),
    lever_swapped=("moments about the hinge", "V_D is Pc/(b+c): the arm is measured from D."),
    moment_about_a=("moments about A", "V_D is left out of the whole beam's moments about A."),
    bulge=(DIAGRAM, "The parabola on AB bulges to the wrong side of its chord."),
)
def hinged_beam(g, slip):
    a, b, c, w, P = g.a, g.b, g.c, g.w, g.P
    V_D = P * (c if slip == "lever_swapped" else b) / (b + c)
    shear = P - V_D
    hinge = 0 if slip == "hinge_force_lost" else shear
    V_A = w * a + hinge
    RM_A = -w * a**2 / 2 - (P * (a + b) if slip == "moment_about_a" else hinge * a)
    middle = RM_A / 2 + (-1 if slip == "bulge" else 1) * w * a**2 / 8
    M_C = V_D * c
    return {
        "V_D": V_D,
        "V_A": V_A,
        "RM_A": RM_A,
        "M_C": M_C,
        "Q_diagram": Diagram({"AB": (V_A, hinge), "BC": (shear,), "CD": (-V_D,)}),
        "M_diagram": Diagram({"AB": (RM_A, middle, 0), "BC": (0, M_C), "CD": (M_C, 0)}),
    }


@worked(
    "statics/simple-beam-loads",
    "beam statics",
    radians=("resolving the force", "The calculator is in radian mode."),
    unresolved=("moments about A", "The whole inclined force is used as its vertical part."),
)
def simple_beam_loads(g, slip):
    angle = g.angle if slip == "radians" else radians(g.angle)
    down = g.P if slip == "unresolved" else g.P * sin(angle)
    V_B = (g.w * g.a**2 / 2 + down * (g.a + g.b)) / (g.a + g.b + g.c)
    H_A = g.P * cos(angle) * (1 if g.lean == "left" else -1)
    return {"H_A": H_A, "V_A": g.w * g.a + down - V_B, "V_B": V_B}


@worked(
    "statics/cantilever-loads",
    "beam statics",
    couple_arm=("moments about C", "The applied couple is multiplied by its distance from C."),
    couple_as_force=("vertical equilibrium", "The couple is added into the vertical forces."),
)
def cantilever_loads(g, slip):
    couple = g.sense * g.M * (g.L2 if slip == "couple_arm" else 1)
    V_C = g.P + g.w * g.L2 + (g.M if slip == "couple_as_force" else 0)
    return {"V_C": V_C, "RM_C": g.P * (g.L1 + g.L2) + g.w * g.L2**2 / 2 - couple}


@worked(
    "statics/triangular-resultant",
    "resultants",
    wrong_third=("centroid", "The centroid is put a third of the way from the thin end."),
    whole_span=("area of the load", "The triangle's base is taken as the whole span."),
    swapped=("reactions", "The two reactions are exchanged."),
)
def triangular_resultant(g, slip):
    span = g.a + g.b + g.c
    W = g.w * (span if slip == "whole_span" else g.b) / 2
    far = (g.peak == "right") != (slip == "wrong_third")
    x = g.a + g.b * (2 if far else 1) / 3
    V_B = W * (span - x if slip == "swapped" else x) / span
    return {"W_AB": W, "x_AB": x, "V_A": W - V_B, "V_B": V_B}


@worked(
    "statics/trapezoidal-resultant",
    "resultants",
    full_height=("splitting the load", "The triangle has the larger intensity as its height."),
    plain_mean=("centroid", "The two parts' centroids are averaged without their weights."),
    no_offset=("distance from A", "The distance is measured from the start of the load."),
)
def trapezoidal_resultant(g, slip):
    low, high = sorted((g.w1, g.w2))
    rectangle = low * g.b
    triangle = (high if slip == "full_height" else high - low) * g.b / 2
    arm = g.b * (2 if g.w2 > g.w1 else 1) / 3
    W = rectangle + triangle
    x = (g.b / 2 + arm) / 2 if slip == "plain_mean" else (rectangle * g.b / 2 + triangle * arm) / W
    x += 0 if slip == "no_offset" else g.a
    return {"W_AB": W, "x_AB": x, "RM_A": -W * x}


@worked(
    "statics/uniform-resultant",
    "resultants",
    half_of_both=("distance from A", "The distance is (a + b)/2 in place of a + b/2."),
)
def uniform_resultant(g, slip):
    x = (g.a + g.b) / 2 if slip == "half_of_both" else g.a + g.b / 2
    return {"W_AB": g.w * g.b, "x_AB": x, "RM_A": -g.w * g.b * x}
