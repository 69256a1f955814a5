"""Displacements by virtual work, and redundants by the force method."""

from answers import Formula
from catalogue import ROUNDING, worked


@worked(
    "virtual-work/bent-cantilever",
    "virtual work",
    column_left_out=("sum over members", "Integrates over the beam alone for the deflection."),
    triangles_with_half=("product integral", "Uses 1/2 for triangle times triangle, not 1/3."),
)
def bent_cantilever(g, slip):
    beam = g.p * g.n**3 / (2 if slip == "triangles_with_half" else 3)
    column = 0 if slip == "column_left_out" else g.p * g.n**2 * g.m
    return {
        "RM_A": Formula(-g.p * g.n, "P*L"),
        "delta_C": Formula(beam + column, "P*L^3/EI"),
        "u_C": Formula(g.p * g.n * g.m**2 / 2, "P*L^3/EI"),
    }


@worked(
    "virtual-work/bracket",
    "virtual work",
    tie_length_as_reach=("bar lengths", "Gives the sloping tie the length a."),
    strut_product_negative=("sum over bars", "Keeps one minus sign in the strut's product Nn."),
    stretch_as_deflection=("unit load", "Adds up the bars' NL/EA without the unit-load forces."),
)
def bracket(g, slip):
    tie, strut = 5 / 3 * g.P, -4 / 3 * g.P
    stretch = 1000 * tie * g.a * (1 if slip == "tie_length_as_reach" else 5 / 4) / g.EA
    shortening = 1000 * strut * g.a / g.EA
    n_tie, n_strut = {
        "strut_product_negative": (5 / 3, 4 / 3),
        "stretch_as_deflection": (1, 1),
    }.get(slip, (5 / 3, -4 / 3))
    return {"N_BC": tie, "delta_C": n_tie * stretch + n_strut * shortening, "u_C": shortening}


@worked(
    "virtual-work/beam-on-spring",
    "virtual work",
    whole_spring_movement=("spring's term", "Adds all of the spring's shortening, not half."),
)
def beam_on_spring(g, slip):
    V_B = g.w * g.L / 2
    spring = V_B / g.k * (1 if slip == "whole_spring_movement" else 1 / 2)
    return {"V_B": V_B, "delta_C": 1000 * (5 * g.w * g.L**4 / (384 * g.EI) + spring)}


@worked(
    "force-method/tied-cantilever",
    "force method",
    rod_taken_rigid=("flexibility", "Leaves the rod's stretch out of the flexibility."),
    rod_term_subtracted=("flexibility", "Subtracts the rod's h/EA from the beam's flexibility."),
    redundant_not_added_back=("superposition", "Gives the reactions of the released cantilever."),
    flexibility_to_four_decimals=(ROUNDING, "Rounds both displacements, in m, to 0.0001."),
)
def tied_cantilever(g, slip):
    rod = g.h / g.rod * {"rod_taken_rigid": 0, "rod_term_subtracted": -1}.get(slip, 1)
    decimals = 4 if slip == "flexibility_to_four_decimals" else 15
    gap, flexibility = g.w * g.L**4 / (8 * g.EI), g.L**3 / (3 * g.EI) + rod
    X = round(gap, decimals) / round(flexibility, decimals)
    lift = 0 if slip == "redundant_not_added_back" else X
    return {"N_BC": X, "V_A": g.w * g.L - lift, "RM_A": lift * g.L - g.w * g.L**2 / 2}


@worked(
    "force-method/two-hinged-portal",
    "force method",
    one_column_counted=("flexibility", "Counts one column in the flexibility, not two."),
    parabola_as_triangle=("load term", "Takes the parabola's area as 1/2, not 2/3."),
    compatibility_sign=("compatibility", "Takes X = δ10/δ11, without the minus sign."),
)
def two_hinged_portal(g, slip):
    gap = (1 / 2 if slip == "parabola_as_triangle" else 2 / 3) * g.p * g.n**3 / 8 * g.m
    flexibility = (1 if slip == "one_column_counted" else 2) * g.m**3 / 3 + g.m**2 * g.n
    H_D = gap / flexibility * (1 if slip == "compatibility_sign" else -1)
    return {"H_D": Formula(H_D, "w*L"), "M_BC": Formula(H_D * g.m, "w*L^2")}
