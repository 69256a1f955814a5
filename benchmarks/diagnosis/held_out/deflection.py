"""Rotations and deflections by Mohr's theorem."""

from answers import Formula, Ratio
from catalogue import ROUNDING, worked


@worked(
    "deflection/balcony",
    "Mohr",
    spandrel_as_triangle=("elastic load", "Takes the M diagram as a triangle."),
    arm_from_the_wall=("moment of the elastic load", "Takes the arm from A, L/4, not from B."),
    rotation_to_three_decimals=(ROUNDING, "Rounds the rotation to 0.001, then takes its moment."),
)
def balcony(g, slip):
    M = g.w * g.L**2 / 2
    area, arm = (1 / 2, 2 / 3) if slip == "spandrel_as_triangle" else (1 / 3, 3 / 4)
    theta = area * M * g.L / g.EI
    theta = round(theta, 3) if slip == "rotation_to_three_decimals" else theta
    arm = 1 / 4 if slip == "arm_from_the_wall" else arm
    return {"M_A": -M, "theta_B": theta, "delta_B": 1000 * theta * arm * g.L}


@worked(
    "deflection/steel-beam",
    "Mohr",
    cm4_as_hundred_mm4=("units", "Converts cm⁴ to mm⁴ with 10², as for an area."),
    elastic_load_left_out=("moment of the elastic load", "Takes the deflection as θ_A L/2."),
)
def steel_beam(g, slip):
    EI = g.E * g.I * (1e2 if slip == "cm4_as_hundred_mm4" else 1e4) / 1e9
    M = g.w * g.L**2 / 8
    theta = M * g.L / 3 / EI
    arm = 1 / 2 if slip == "elastic_load_left_out" else 5 / 16
    return {"M_AB_mid": M, "theta_A": theta, "delta_AB_mid": 1000 * theta * arm * g.L}


@worked(
    "beams/fixed-end-moment",
    "Mohr",
    one_end_moment_only=("rotation of (c)", "Uses ML/3EI, the rotation under one end moment."),
    whole_area_as_rotation=("rotation of (b)", "Takes the whole elastic load, not half of it."),
    rotations_set_equal=("compatibility", "Sets the rotations equal, not their sum to zero."),
    span_put_in_for_l=("evaluation", "Puts the whole span in for L in the right formula."),
    two_loads_as_one=("M diagram of (b)", "Replaces the two loads by their sum at mid-span."),
)
def fixed_end_moment(g, slip):
    load = g.p if g.sense == "down" else -g.p
    count = 1 if g.share == 1 / 2 else 2
    share = 1 / 2 if slip == "two_loads_as_one" else 1 / round(1 / g.share)
    theta_0 = count * load * share * (1 - share) * g.n**2 / (4 * g.k)
    theta_0 *= 2 if slip == "whole_area_as_rotation" else 1
    theta_1 = g.n / g.k / (3 if slip == "one_end_moment_only" else 2)
    C = theta_0 / theta_1 * (1 if slip == "rotations_set_equal" else -1)
    return {
        "theta_A0": Formula(theta_0, "P*L^2/EI"),
        "theta_A1": Formula(theta_1, "M*L/EI"),
        "C_AB": Formula(C, "P*L"),
        "C": C * g.P * (g.span if slip == "span_put_in_for_l" else g.L),
    }


@worked(
    "beams/floor-beam",
    "Mohr",
    floor_load_as_line_load=("load", "Uses q as w, without the width B."),
    ratio_of_cubes=("ratio", "Takes the deflections to go as L³."),
    inertia_to_two_decimals=(ROUNDING, "Rounds I, in m⁴, to two decimals."),
)
def floor_beam(g, slip):
    w = g.q * (1 if slip == "floor_load_as_line_load" else g.B)
    inertia = g.b * g.D**3 / 12e8
    EI = 1000 * g.E * (round(inertia, 2) if slip == "inertia_to_two_decimals" else inertia)
    spans = (g.L1, g.L2, g.L3)
    return {
        **{f"delta_{i}": 5000 * w * L**4 / (384 * EI) for i, L in enumerate(spans, 1)},
        "ratio": Ratio([L ** (3 if slip == "ratio_of_cubes" else 4) for L in spans]),
        "L_max": (24 * EI / (w * g.n)) ** (1 / 3),
    }
