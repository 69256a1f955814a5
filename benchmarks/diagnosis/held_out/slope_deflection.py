"""Mistakes in beams solved by slope-deflection."""

from answers import Diagram, Formula, piece, pieces
from catalogue import DIAGRAM, worked


@worked(
    "beams/pinned-end",
    "slope-deflection",
    pin_held=("the equation of BC", "The rotation at the pin is taken as zero: 4EI/L."),
    joint_sign=("joint equation", "The joint equation is M_BA + M_BC + M = 0."),
    length_as_stiffness=("stiffness", "The stiffness ratios are in proportion to the lengths."),
    ends_as_ordinates=(
        DIAGRAM,
        "Clockwise end moments are plotted as they are, as bending moments.",
    ),
)
def pinned_end(g, slip):
    k1, k2 = (g.L1, g.L2) if slip == "length_as_stiffness" else (1 / g.L1, 1 / g.L2)
    left, right = 4 * k1, (4 if slip == "pin_held" else 3) * k2
    theta = g.sense * g.M / (left + right) * (-1 if slip == "joint_sign" else 1)
    ends = {"AB": left * theta / 2, "BA": left * theta, "BC": right * theta}
    drawn = pieces(ends, "AB", "BC")
    if slip == "ends_as_ordinates":
        drawn["AB"] = (ends["AB"], ends["BA"])
    return {f"M_{end}": M for end, M in ends.items()} | {"M_diagram": Diagram(drawn)}


@worked(
    "slope-deflection/joint-moment",
    "slope-deflection",
    no_two=("slope-deflection equation", "The equation has EI/L in front, in place of 2EI/L."),
    far_ends_zero=("far-end moments", "The fixed ends get no moment, as they do not rotate."),
)
def joint_moment(g, slip):
    near = 2 if slip == "no_two" else 4
    theta = g.sense * g.p / (near / g.m + near / g.n)
    left, right = near * theta / g.m, near * theta / g.n
    far = 0 if slip == "far_ends_zero" else 1 / 2
    ends = {"AB": far * left, "BA": left, "BC": right, "CB": far * right}
    return {f"M_{end}": Formula(M, "M") if M else 0 for end, M in ends.items()} | {
        "theta_B": Formula(theta, "M*L/EI"),
        "M_diagram": Diagram(pieces(ends, "AB", "BC"), "M"),
    }


@worked(
    "slope-deflection/propped-uniform",
    "slope-deflection",
    both_fixed=("fixed-end moment", "wL²/12 is used although B is pinned."),
    simple_reactions=("reactions", "The reactions are wL/2, without the end moment's shear."),
    whole_end_moment=("mid-span moment", "The whole end moment is taken off wL²/8, not half."),
    top_side=(DIAGRAM, "The M diagram is drawn on the compression side."),
)
def propped_uniform(g, slip):
    free = g.w * g.L**2 / 8
    M = -g.w * g.L**2 / (12 if slip == "both_fixed" else 8)
    V_B = g.w * g.L / 2 + (0 if slip == "simple_reactions" else M / g.L)
    if slip == "whole_end_moment":
        free += M / 2
    drawn = Diagram(piece({"AB": M}, "AB", free))
    return {
        "M_AB": M,
        "V_A": g.w * g.L - V_B,
        "V_B": V_B,
        "M_AB_mid": free + M / 2,
        "M_diagram": drawn.flipped() if slip == "top_side" else drawn,
    }
