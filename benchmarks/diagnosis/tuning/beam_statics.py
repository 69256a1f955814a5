"""Reactions and internal forces of determinate beams."""

from math import cos, radians, sin

from answers import Diagram, Formula
from catalogue import DIAGRAM, worked


@worked(
    "statics/overhang",
    "beam statics",
    tip_arm=("moments about A", "Measures the tip load's arm from B instead of from A."),
    whole_length=("moments about A", "Divides by the whole length, not by the span AB."),
    mid_without_load=("cut at mid-span", "Leaves the uniform load out of the cut piece."),
    mid_simple=("cut at mid-span", "Quotes wL²/8, as if there were no overhang."),
    mid_arm=("cut at mid-span", "Gives the load on the cut piece the arm L/2, not L/4."),
    shear_right=("cut left of B", "Includes V_B, and so finds the shear right of B."),
    straight=(DIAGRAM, "Draws M straight under the uniform load."),
    flat_shear=(DIAGRAM, "Draws Q constant under the uniform load."),
    compression_side=(DIAGRAM, "Draws M on the compression side."),
)
def overhang(g, slip):
    arm = g.a if slip == "tip_arm" else g.L + g.a
    V_B = (g.w * g.L**2 / 2 + g.P * arm) / (g.L + g.a if slip == "whole_length" else g.L)
    V_A = g.w * g.L + g.P - V_B
    Q_BA = V_A - g.w * g.L + (V_B if slip == "shear_right" else 0)
    M_B = -g.P * g.a
    load_arm = {"mid_without_load": 0, "mid_arm": g.L / 2}.get(slip, g.L / 4)
    mid = g.w * g.L**2 / 8 if slip == "mid_simple" else (V_A - g.w * load_arm) * g.L / 2
    M = Diagram({"AB": (0, M_B) if slip == "straight" else (0, mid, M_B), "BC": (M_B, 0)})
    return {
        "V_A": V_A,
        "V_B": V_B,
        "Q_BA": Q_BA,
        "M_B": M_B,
        "M_AB_mid": mid,
        "Q_diagram": Diagram({"AB": (V_A,) if slip == "flat_shear" else (V_A, Q_BA), "BC": (g.P,)}),
        "M_diagram": M.flipped() if slip == "compression_side" else M,
    }


@worked(
    "statics/hinged-beam",
    "beam statics",
    lever=("moments about the hinge", "Uses the load's distance from D instead of from B."),
    no_hinge_force=("moments about A", "Leaves the hinge force out of the reaction moment."),
    whole_load=("force at the hinge", "Passes the whole of P to the cantilever."),
    hinge_reversed=("force at the hinge", "Lets the hinge force push the cantilever up."),
    hinge_moment=(DIAGRAM, "Joins M at A to M at C, so that it is not zero at the hinge."),
    shear_sign=(DIAGRAM, "Draws Q with the opposite sign convention."),
    bulge=(DIAGRAM, "Bends the parabola under the uniform load the wrong way."),
)
def hinged_beam(g, slip):
    V_D = g.P * (g.c if slip == "lever" else g.b) / (g.b + g.c)
    hinge = {"whole_load": g.P, "hinge_reversed": V_D - g.P}.get(slip, g.P - V_D)
    V_A = g.w * g.a + hinge
    RM_A = -g.w * g.a**2 / 2 - (0 if slip == "no_hinge_force" else hinge * g.a)
    M_C = V_D * g.c
    M_B = RM_A + (M_C - RM_A) * g.a / (g.a + g.b) if slip == "hinge_moment" else 0
    mid = (RM_A + M_B) / 2 + g.w * g.a**2 / 8 * (-1 if slip == "bulge" else 1)
    Q = Diagram({"AB": (V_A, hinge), "BC": (g.P - V_D,), "CD": (-V_D,)})
    return {
        "V_D": V_D,
        "V_A": V_A,
        "RM_A": RM_A,
        "M_C": M_C,
        "Q_diagram": Q.flipped() if slip == "shear_sign" else Q,
        "M_diagram": Diagram({"AB": (RM_A, mid, M_B), "BC": (M_B, M_C), "CD": (M_C, 0)}),
    }


@worked(
    "statics/cantilever-loads",
    "beam statics",
    couple_arm=("moments about C", "Multiplies the couple by its distance from C."),
    couple_sign=("moments about C", "Takes the couple in the wrong sense."),
    couple_as_force=("vertical equilibrium", "Adds the couple to the vertical forces."),
    load_arm=("moments about C", "Puts the uniform load's resultant at B."),
)
def cantilever_loads(g, slip):
    couple = g.sense * g.M * {"couple_arm": g.L2, "couple_sign": -1}.get(slip, 1)
    arm = g.L2 if slip == "load_arm" else g.L2 / 2
    return {
        "V_C": g.P + g.w * g.L2 + (g.M if slip == "couple_as_force" else 0),
        "RM_C": g.P * (g.L1 + g.L2) + g.w * g.L2 * arm - couple,
    }


@worked(
    "statics/inclined-load",
    "beam statics",
    sine_cosine=("resolving the force", "Swaps sine and cosine."),
    radian_mode=("resolving the force", "Has the calculator in radians."),
    whole_force=("moments about A", "Uses the whole force, not its vertical component."),
)
def inclined_load(g, slip):
    angle = {"sine_cosine": radians(90 - g.angle), "radian_mode": g.angle}.get(
        slip, radians(g.angle)
    )
    V_A = g.P * sin(angle)
    return {
        "H_A": g.P * cos(angle) * (1 if g.lean == "left" else -1),
        "V_A": V_A,
        "RM_A": -(g.P if slip == "whole_force" else V_A) * g.L1,
    }


@worked(
    "statics/simple-beam-loads",
    "beam statics",
    intensity=("resultant", "Uses w as a force, without multiplying by its length."),
    centre=("moments about A", "Puts the partial uniform load's resultant at mid-span."),
    horizontal_sign=("horizontal equilibrium", "Gives H_A the direction of the load."),
)
def simple_beam_loads(g, slip):
    span = g.a + g.b + g.c
    W = g.w if slip == "intensity" else g.w * g.a
    down = g.P * sin(radians(g.angle))
    V_B = (W * (span if slip == "centre" else g.a) / 2 + down * (g.a + g.b)) / span
    H_A = g.P * cos(radians(g.angle)) * (1 if g.lean == "left" else -1)
    return {"H_A": -H_A if slip == "horizontal_sign" else H_A, "V_A": W + down - V_B, "V_B": V_B}


@worked(
    "statics/simple-beam",
    "beam statics",
    swapped=("reactions", "Gives the larger reaction to the farther support."),
    central=("cut at C", "Quotes PL/4 for a load that is off centre."),
)
def simple_beam(g, slip):
    V_A = g.p * (g.m if slip == "swapped" else g.n) / (g.m + g.n)
    M_C = g.p * (g.m + g.n) / 4 if slip == "central" else V_A * g.m
    return {"V_A": Formula(V_A, "P"), "V_B": Formula(g.p - V_A, "P"), "M_C": Formula(M_C, "P*L")}
