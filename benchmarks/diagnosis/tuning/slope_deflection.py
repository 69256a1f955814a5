"""Slope-deflection, without sway."""

from answers import Diagram, Formula, piece, pieces
from catalogue import DIAGRAM, worked


@worked(
    "beams/pinned-end",
    "slope-deflection",
    as_fixed=("member equation of BC", "Treats the pinned end C as fixed."),
    by_length=("stiffness ratios", "Takes stiffness as proportional to length."),
    moment_sign=("joint equation", "Writes M_BA + M_BC + M = 0."),
    far_end=("member equation of AB", "Uses 2θ_B at the far end too, so M_AB = M_BA."),
    no_jump=(DIAGRAM, "Draws no jump at the applied couple."),
    as_listed=(DIAGRAM, "Plots the clockwise end moments as if they were bending moments."),
)
def pinned_end(g, slip):
    k1, k2 = (g.L1, g.L2) if slip == "by_length" else (1 / g.L1, 1 / g.L2)
    BA, BC = 4 * k1, (4 if slip == "as_fixed" else 3) * k2
    theta = g.sense * g.M / (BA + BC) * (-1 if slip == "moment_sign" else 1)
    M = {"AB": BA * theta / (1 if slip == "far_end" else 2), "BA": BA * theta, "BC": BC * theta}
    drawn = M | {"no_jump": {"BC": -M["BA"]}, "as_listed": {"BA": -M["BA"]}}.get(slip, {})
    return {f"M_{end}": M[end] for end in M} | {"M_diagram": Diagram(pieces(drawn, "AB", "BC"))}


@worked(
    "slope-deflection/joint-moment",
    "slope-deflection",
    no_two=("member equations", "Writes EI/L(2θ + θ), without the leading 2."),
    one_member=("joint equation", "Sets M_BA alone equal to the applied moment."),
    far_sign=("member equations", "Gives the far ends the opposite sign."),
    same_length=("stiffness ratios", "Uses L for both spans, dropping their multiples."),
)
def joint_moment(g, slip):
    factor = 2 if slip == "no_two" else 4
    BA, BC = (factor, factor) if slip == "same_length" else (factor / g.m, factor / g.n)
    theta = g.sense * g.p / (BA if slip == "one_member" else BA + BC)
    far = -theta / 2 if slip == "far_sign" else theta / 2
    M = {"AB": BA * far, "BA": BA * theta, "BC": BC * theta, "CB": BC * far}
    return {
        "theta_B": Formula(theta, "M*L/EI"),
        **{f"M_{end}": Formula(M[end], "M") for end in M},
        "M_diagram": Diagram(pieces(M, "AB", "BC"), "M"),
    }


@worked(
    "slope-deflection/both-fixed",
    "slope-deflection",
    simple_point=("fixed-end moments", "Uses PL/4 for the point load."),
    no_square=("fixed-end moments", "Uses wL/12 for the uniform load."),
    mid_added=("mid-span moment", "Adds the end moment to the simple-beam moment."),
    straight=(DIAGRAM, "Joins the three known ordinates by straight lines."),
)
def both_fixed(g, slip):
    C = g.w * g.L ** (1 if slip == "no_square" else 2) / 12
    C += g.P * g.L / (4 if slip == "simple_point" else 8)
    mid = g.w * g.L**2 / 8 + g.P * g.L / 4 + (C if slip == "mid_added" else -C)
    quarter = (mid - C) / 2 + g.w * g.L**2 / 32
    half = (-C, mid) if slip == "straight" else (-C, quarter, mid)
    diagram = Diagram({"AJ": half, "JB": half[::-1]})
    return {"M_AB": -C, "M_BA": C, "M_AB_mid": mid, "M_diagram": diagram}


@worked(
    "slope-deflection/propped-uniform",
    "slope-deflection",
    both_fixed=("fixed-end moment", "Uses wL²/12 although B is pinned."),
    simple_reactions=("reactions", "Takes wL/2 at each end, ignoring the end moment."),
    shear_sign=("reactions", "Applies the end moment's shear the wrong way round."),
    whole_moment=("mid-span moment", "Subtracts the whole end moment instead of half."),
    moment_at_pin=(DIAGRAM, "Draws a hogging moment at the pin, as at the fixed end."),
)
def propped_uniform(g, slip):
    C = g.w * g.L**2 / (12 if slip == "both_fixed" else 8)
    shear = C / g.L * {"simple_reactions": 0, "shear_sign": -1}.get(slip, 1)
    mid = g.w * g.L**2 / 8 - (C if slip == "whole_moment" else C / 2)
    return {
        "M_AB": -C,
        "V_A": g.w * g.L / 2 + shear,
        "V_B": g.w * g.L / 2 - shear,
        "M_AB_mid": mid,
        "M_diagram": Diagram({"AB": (-C, mid, -C if slip == "moment_at_pin" else 0)}),
    }


@worked(
    "indeterminate-frames/symmetric-portal",
    "slope-deflection",
    equal_rigidity=("stiffness ratios", "Overlooks that the beam has 2EI."),
    far_end_still=("member equation of BC", "Sets θ_C = 0 instead of θ_C = −θ_B."),
    top_only=("column shear", "Finds H_A from the top moment alone."),
)
def symmetric_portal(g, slip):
    column = 4 / g.h
    beam = (1 if slip == "equal_rigidity" else 2) * (4 if slip == "far_end_still" else 2) / g.L
    top = g.w * g.L**2 / 12 * column / (column + beam)
    M = {"AB": top / 2, "BA": top, "BC": -top, "CB": top, "CD": -top, "DC": -top / 2}
    beam_piece = piece(M, "BC", g.w * g.L**2 / 8)
    return {
        "M_AB": top / 2,
        "M_BA": top,
        "M_BC_mid": beam_piece["BC"][1],
        "H_A": (top if slip == "top_only" else 1.5 * top) / g.h,
        "M_diagram": Diagram(pieces(M, "AB", "CD") | beam_piece),
    }
