"""Displacements by virtual work."""

from answers import Formula
from catalogue import worked

METHOD = "virtual work"


@worked(
    "virtual-work/beam-on-spring",
    METHOD,
    rigid_spring=("spring's term", "Leaves the spring out."),
    whole_spring=("spring's term", "Adds the spring's whole shortening, not half of it."),
    half_beam=("integral of M·m", "Integrates over one half and does not double it."),
)
def beam_on_spring(g, slip):
    V_B = g.w * g.L / 2
    bending = 5 * g.w * g.L**4 / 384 / g.EI / (2 if slip == "half_beam" else 1)
    spring = V_B / g.k * {"rigid_spring": 0, "whole_spring": 1}.get(slip, 0.5)
    return {"V_B": V_B, "delta_C": 1000 * (bending + spring)}


@worked(
    "virtual-work/bent-cantilever",
    METHOD,
    no_column=("integral for δ_C", "Integrates over the beam only."),
    column_third=("integral for δ_C", "Uses the triangles' 1/3 on the column's rectangles."),
    sway_third=("integral for u_C", "Uses 1/3 for a rectangle times a triangle, not 1/2."),
    unit_arm=("unit load for u_C", "Takes its moment as constant down the column."),
)
def bent_cantilever(g, slip):
    column = g.n**2 * g.m * {"no_column": 0, "column_third": 1 / 3}.get(slip, 1)
    sway = g.n * g.m**2 * {"sway_third": 1 / 3, "unit_arm": 1}.get(slip, 1 / 2)
    return {
        "RM_A": Formula(-g.p * g.n, "P*L"),
        "delta_C": Formula(g.p * (g.n**3 / 3 + column), "P*L^3/EI"),
        "u_C": Formula(g.p * sway, "P*L^3/EI"),
    }


@worked(
    "virtual-work/bracket",
    METHOD,
    tie_length=("table of N·n·L", "Uses the tie's horizontal projection as its length."),
    product_sign=("table of N·n·L", "Keeps the strut's product negative, though both are."),
    sine_cosine=("real forces", "Swaps sine and cosine, for the unit load too."),
    no_unit_force=("table of N·n·L", "Sums N·L/EA for δ_C, without n."),
)
def bracket(g, slip):
    tie, strut = (5 / 4, -3 / 4) if slip == "sine_cosine" else (5 / 3, -4 / 3)
    stretch = 1000 * g.P * tie * g.a * (1 if slip == "tie_length" else 1.25) / g.EA
    shorten = 1000 * g.P * strut * g.a / g.EA
    n_tie, n_strut = {"no_unit_force": (1, 1), "product_sign": (tie, -strut)}.get(
        slip, (tie, strut)
    )
    return {"N_BC": g.P * tie, "delta_C": stretch * n_tie + shorten * n_strut, "u_C": shorten}


@worked(
    "virtual-work/king-post",
    METHOD,
    equal_rigidity=("table of N·n·L", "Gives the rafters EA, like the other bars."),
    no_post=("table of N·n·L", "Takes the post for a zero-force bar."),
    one_half=("table of N·n·L", "Lists one rafter and one tie, and does not double them."),
)
def king_post(g, slip):
    rafter = (5 / 6) ** 2 * 5 / (1 if slip == "equal_rigidity" else g.k)
    tie = (2 / 3) ** 2 * 4
    total = (rafter + tie) * (1 if slip == "one_half" else 2) + (0 if slip == "no_post" else 3)
    return {"N_AD": Formula(-5 * g.p / 6, "P"), "delta_C": Formula(g.p * g.n * total, "P*L/EA")}
