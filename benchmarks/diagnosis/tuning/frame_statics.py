"""Reactions and internal forces of determinate frames."""

from answers import Diagram, Formula
from catalogue import DIAGRAM, worked


@worked(
    "frames/gable",
    "frame statics",
    eaves=("moments about the hinge", "Uses the eaves height as the arm of H_E."),
    ridge=("moments about A", "Uses the ridge height as the arm of F."),
    no_side_load=("horizontal equilibrium", "Takes H_A = −H_E, leaving F out."),
)
def gable(g, slip):
    V_E = (g.P * g.a + g.F * (g.h + g.f if slip == "ridge" else g.h)) / (2 * g.a)
    H_E = -V_E * g.a / (g.h if slip == "eaves" else g.h + g.f)
    H_A = -H_E - (0 if slip == "no_side_load" else g.F)
    return {"V_E": V_E, "V_A": g.P - V_E, "H_E": H_E, "H_A": H_A}


@worked(
    "frames/portal-forces",
    "frame statics",
    no_overturning=("moments about A", "Leaves the side load out, so each foot takes wL/2."),
    side_load_sense=("moments about A", "Takes the side load's moment in the wrong sense."),
    compression_positive=("axial forces", "Reports compression as positive."),
    column_side=(DIAGRAM, "Draws the column's M on the wrong side, so the corner is unbalanced."),
    roller_column=(DIAGRAM, "Draws a moment in the column over the roller, like the other one."),
)
def portal_forces(g, slip):
    overturning = g.P * g.h * {"no_overturning": 0, "side_load_sense": -1}.get(slip, 1)
    V_D = g.w * g.L / 2 + overturning / g.L
    V_A = g.w * g.L - V_D
    sign = 1 if slip == "compression_positive" else -1
    M_B = g.P * g.h
    M = Diagram(
        {
            "AB": (0, M_B),
            "BC": (M_B, M_B / 2 + g.w * g.L**2 / 8, 0),
            "CD": (-M_B, 0) if slip == "roller_column" else (0,),
        }
    )
    return {
        "N_AB": sign * V_A,
        "N_DC": sign * V_D,
        "Q_BC": V_A,
        "M_BC": M_B,
        "N_diagram": Diagram({"AB": (sign * V_A,), "BC": (0,), "CD": (sign * V_D,)}),
        "Q_diagram": Diagram({"AB": (g.P,), "BC": (V_A, -V_D), "CD": (0,)}),
        "M_diagram": M.flipped("AB") if slip == "column_side" else M,
    }


@worked(
    "frames/portal",
    "frame statics",
    at_top=("moments about A", "Puts the wind's resultant at the top of the column."),
    shared=("horizontal equilibrium", "Lets the roller take half of the wind."),
    same_way=("vertical equilibrium", "Gives both vertical reactions the same sign."),
)
def portal(g, slip):
    W = g.p * g.m * (1 if g.wind == "right" else -1)
    V_D = W * (g.m if slip == "at_top" else g.m / 2) / g.n
    return {
        "H_A": Formula(-W / 2 if slip == "shared" else -W, "w*L"),
        "V_D": Formula(V_D, "w*L"),
        "V_A": Formula(V_D if slip == "same_way" else -V_D, "w*L"),
    }


@worked(
    "frames/three-hinged",
    "frame statics",
    other_half=("moments about the hinge", "Uses the left half's width as the arm of V_D."),
    thrust_sign=("moments about the hinge", "Gets the sign of H_D wrong, and carries it on."),
    equal_shares=("moments about the hinge", "Skips it, and shares the wind between the feet."),
)
def three_hinged(g, slip):
    W = g.w * g.h
    V_D = W * g.h / 2 / (g.a + g.b)
    H_D = -V_D * (g.a if slip == "other_half" else g.b) / g.h
    H_D = {"thrust_sign": -H_D, "equal_shares": -W / 2}.get(slip, H_D)
    return {"V_D": V_D, "V_A": -V_D, "H_D": H_D, "H_A": -W - H_D}


@worked(
    "frames/three-hinged-forces",
    "frame statics",
    resultant_at_hinge=("moments about A", "Puts the uniform load's resultant at the hinge."),
    full_span=("moments about the hinge", "Uses the whole span as the arm of V_D."),
    bending_sign=("end moments", "Gives M_BA as a bending moment, hogging negative."),
    no_beam_thrust=(DIAGRAM, "Leaves the beam's axial force out of the N diagram."),
)
def three_hinged_forces(g, slip):
    W = g.w * g.a
    V_D = W * (g.a if slip == "resultant_at_hinge" else g.a / 2) / (g.a + g.b)
    V_A = W - V_D
    H = V_D * (g.a + g.b if slip == "full_span" else g.b) / g.h
    M = H * g.h
    N = (0 if slip == "no_beam_thrust" else -H,)
    return {
        "N_EC": -H,
        "Q_EC": -V_D,
        "M_BA": -M if slip == "bending_sign" else M,
        "M_CD": -M,
        "N_diagram": Diagram({"AB": (-V_A,), "BE": N, "EC": N, "CD": (-V_D,)}),
        "Q_diagram": Diagram({"AB": (-H,), "BE": (V_A, -V_D), "EC": (-V_D,), "CD": (H,)}),
        "M_diagram": Diagram(
            {"AB": (0, -M), "BE": (-M, W * g.a / 8 - M / 2, 0), "EC": (0, -M), "CD": (-M, 0)}
        ),
    }
