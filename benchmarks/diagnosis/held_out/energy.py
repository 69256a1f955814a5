"""Mistakes in virtual work and the force method."""

from answers import Formula
from catalogue import worked


@worked(
    "virtual-work/bent-cantilever",
    "virtual work",
    column_lost=(
        "integral for delta",
        "Only the beam is integrated for the downward displacement.",
    ),
    two_triangles=("integral for u", "Rectangle times triangle is given the factor 1/3."),
)
def bent_cantilever(g, slip):
    column = 0 if slip == "column_lost" else g.p * g.n**2 * g.m
    u = g.p * g.n * g.m**2 / (3 if slip == "two_triangles" else 2)
    return {
        "RM_A": Formula(-g.p * g.n, "P*L"),
        "delta_C": Formula(g.p * g.n**3 / 3 + column, "P*L^3/EI"),
        "u_C": Formula(u, "P*L^3/EI"),
    }


@worked(
    "virtual-work/bracket",
    "virtual work",
    tie_length=("bar lengths", "The inclined tie is given its horizontal length."),
    strut_negative=("sum of N n L/EA", "The strut's product is negative, as it is in compression."),
)
def bracket(g, slip):
    tie = g.a if slip == "tie_length" else 1.25 * g.a
    strut = 16 / 9 * g.a * (-1 if slip == "strut_negative" else 1)
    scale = 1000 * g.P / g.EA
    return {
        "N_BC": g.P * 5 / 3,
        "delta_C": (25 / 9 * tie + strut) * scale,
        "u_C": -4 / 3 * g.a * scale,
    }


@worked(
    "virtual-work/king-post",
    "virtual work",
    same_rigidity=("sum of N n L/EA", "The rafters are given EA, like the other bars."),
    post_zero=("bar forces", "The loaded post is taken for a zero-force bar."),
)
def king_post(g, slip):
    rafters = 2 * 25 / 36 * 5 / (1 if slip == "same_rigidity" else g.k)
    total = rafters + 2 * 4 / 9 * 4 + (0 if slip == "post_zero" else 3)
    return {"N_AD": Formula(-5 * g.p / 6, "P"), "delta_C": Formula(total * g.p * g.n, "P*L/EA")}


@worked(
    "virtual-work/beam-on-spring",
    "virtual work",
    whole_shortening=("the spring's term", "The spring's whole shortening is added at mid-span."),
)
def beam_on_spring(g, slip):
    V_B = g.w * g.L / 2
    spring = V_B / g.k * (1 if slip == "whole_shortening" else 1 / 2)
    return {"V_B": V_B, "delta_C": (5 * g.w * g.L**4 / 384 / g.EI + spring) * 1000}


@worked(
    "force-method/tied-cantilever",
    "force method",
    rigid_rod=("flexibility", "The rod's stretch is left out."),
    load_as_point=("displacement under the load", "The load wL is put at the tip: wL⁴/3EI."),
    released_moment=("superposition", "RM_A is that of the released cantilever, without the rod."),
)
def tied_cantilever(g, slip):
    flexibility = g.L**3 / 3 / g.EI + (0 if slip == "rigid_rod" else g.h / g.rod)
    X = g.w * g.L**4 / g.EI / (3 if slip == "load_as_point" else 8) / flexibility
    RM_A = -g.w * g.L**2 / 2 + (0 if slip == "released_moment" else X * g.L)
    return {"N_BC": X, "V_A": g.w * g.L - X, "RM_A": RM_A}


@worked(
    "force-method/two-hinged-portal",
    "force method",
    one_column=("flexibility", "Only one column is counted in the flexibility."),
    parabola_area=(
        "displacement under the load",
        "The parabola's area is 1/2 of base times height.",
    ),
)
def two_hinged_portal(g, slip):
    area = g.p * g.n**3 / 8 * (1 / 2 if slip == "parabola_area" else 2 / 3)
    flexibility = (1 if slip == "one_column" else 2) * g.m**3 / 3 + g.m**2 * g.n
    H_D = -area * g.m / flexibility
    return {"H_D": Formula(H_D, "w*L"), "M_BC": Formula(H_D * g.m, "w*L^2")}


@worked(
    "force-method/braced-panel",
    "force method",
    cut_bar_lost=("flexibility", "The cut bar itself is left out of the flexibility."),
    no_minus=("compatibility", "The redundant is +δ10/δ11."),
)
def braced_panel(g, slip):
    a, h, F = g.a, g.h, g.F
    N_AC, N_BC = 5 * F / a, -g.P - F * h / a
    gap = 5 * N_AC - N_BC * h**2 / 5 + F * a**2 / 5
    flexibility = 2 * (a**3 + h**3) / 25 + (5 if slip == "cut_bar_lost" else 10)
    X = gap / flexibility * (1 if slip == "no_minus" else -1)
    return {"N_BD": X, "N_AC": N_AC + X, "N_CD": -F - X * a / 5}
