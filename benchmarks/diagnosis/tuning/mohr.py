"""Rotations and deflections by Mohr's theorem."""

from math import degrees

from answers import Formula, Ratio
from catalogue import worked

ROTATION, DEFLECTION, BY_MOMENT = "P*L^2/EI", "P*L^3/EI", "M*L/EI"


@worked(
    "beams/cantilever",
    "Mohr",
    near_third=("centroid of M/EI", "Takes the arm L/3, measured from the wall."),
    plain_rigidity=("M/EI", "Divides by EI instead of the beam's multiple of EI."),
    metres=("units", "Writes the deflection in metres in the box for millimetres."),
    twice=("substituting", "Puts the whole load in for P, so its multiple counts twice."),
)
def cantilever(g, slip):
    area = g.p * g.n**2 / 2 / (1 if slip == "plain_rigidity" else g.k)
    area *= 1 if g.sense == "down" else -1
    theta = area if g.wall == "left" else -area
    delta = area * g.n * (1 / 3 if slip == "near_third" else 2 / 3)
    P = g.load if slip == "twice" else g.P
    return {
        "theta_B": Formula(theta, ROTATION),
        "delta_B": Formula(delta, DEFLECTION),
        "theta": theta * P * g.L**2 / g.EI,
        "delta": delta * P * g.L**3 / g.EI * (1 if slip == "metres" else 1000),
    }


@worked(
    "deflection/balcony",
    "Mohr",
    triangle=("area and centroid of M/EI", "Treats the parabola as a triangle."),
    convex=("area of M/EI", "Takes 2/3 of the rectangle for a spandrel, not 1/3."),
    simple_moment=("bending moment", "Quotes wL²/8 for the cantilever."),
)
def balcony(g, slip):
    M = g.w * g.L**2 / (8 if slip == "simple_moment" else 2)
    theta = M * g.L / g.EI * {"triangle": 1 / 2, "convex": 2 / 3}.get(slip, 1 / 3)
    arm = g.L * (2 / 3 if slip == "triangle" else 3 / 4)
    return {"M_A": -M, "theta_B": theta, "delta_B": 1000 * theta * arm}


@worked(
    "deflection/central-load",
    "Mohr",
    whole_area=("conjugate reaction", "Takes the whole area of M/EI as the reaction."),
    reaction_only=("conjugate moment", "Leaves out the elastic load between A and C."),
    lost_power=("conjugate moment", "Writes L² in the deflection, losing the arm's L."),
)
def central_load(g, slip):
    M = g.p * g.n / 4
    half = M * g.n / 4 / g.k
    theta = 2 * half if slip == "whole_area" else half
    delta = theta * g.n / 2 - (0 if slip == "reaction_only" else half * g.n / 6)
    return {
        "M_C": Formula(M, "P*L"),
        "theta_A": Formula(theta, ROTATION),
        "delta_C": Formula(delta, ROTATION if slip == "lost_power" else DEFLECTION),
    }


@worked(
    "deflection/end-moment",
    "Mohr",
    swapped=("conjugate reactions", "Gives the loaded end 1/3 of the area and the far end 2/3."),
    same_sign=("signs of the rotations", "Gives both ends the same sense of rotation."),
)
def end_moment(g, slip):
    area = g.sense * g.m * g.n / 2 / g.k
    near = area * (1 / 3 if slip == "swapped" else 2 / 3)
    far = (area - near) * (1 if slip == "same_sign" else -1)
    A, B = (near, far) if g.end == "A" else (far, near)
    return {"theta_A": Formula(A, BY_MOMENT), "theta_B": Formula(B, BY_MOMENT)}


@worked(
    "deflection/steel-beam",
    "Mohr",
    inertia_unit=("units", "Converts cm⁴ to mm⁴ with 10³ instead of 10⁴."),
    centroid=("conjugate moment", "Puts the half parabola's centroid 5/8 from mid-span."),
    in_degrees=("units", "Gives the rotation in degrees."),
)
def steel_beam(g, slip):
    EI = g.E * g.I * (1e-6 if slip == "inertia_unit" else 1e-5)
    M = g.w * g.L**2 / 8
    theta = M * g.L / 3 / EI
    delta = theta * g.L / 2 * (1 - (5 / 8 if slip == "centroid" else 3 / 8))
    return {
        "M_AB_mid": M,
        "theta_A": degrees(theta) if slip == "in_degrees" else theta,
        "delta_AB_mid": 1000 * delta,
    }


@worked(
    "beams/end-moments",
    "Mohr",
    own_moment=("superposition", "Counts only each end's own moment in its rotation."),
    other_case=("M diagram", "Mixes up the symmetric and antisymmetric diagrams."),
)
def end_moments(g, slip):
    other = 1 if g.pair == "same" else -1
    far = {"own_moment": 0, "other_case": -other}.get(slip, other)
    theta = g.sense * g.m * g.n / g.k * (1 / 3 - far / 6)
    return {
        "theta_A": Formula(theta, BY_MOMENT),
        "theta_B": Formula(theta * (far or other), BY_MOMENT),
        "theta": theta * g.M * g.L / g.EI,
    }


@worked(
    "beams/floor-beam",
    "Mohr",
    no_width=("line load", "Uses the floor load q as w, without the strip's width."),
    flat=("second moment of area", "Swaps b and D."),
    cubes=("ratio", "Takes the deflection to grow with the cube of the span."),
    deflection_limit=("longest span", "Limits δ/L instead of the rotation."),
)
def floor_beam(g, slip):
    w = g.q if slip == "no_width" else g.q * g.B
    EI = g.E * (g.D * g.b**3 if slip == "flat" else g.b * g.D**3) / 12 * 1e-5
    spans = (g.L1, g.L2, g.L3)
    factor = 384 / 5 if slip == "deflection_limit" else 24
    return {
        **{f"delta_{i}": 5000 * w * L**4 / 384 / EI for i, L in enumerate(spans, 1)},
        "ratio": Ratio([L ** (3 if slip == "cubes" else 4) for L in spans]),
        "L_max": (factor * EI / w / g.n) ** (1 / 3),
    }


@worked(
    "members/us-beam",
    "Mohr",
    feet=("units", "Converts ft³ to in³ with 144 instead of 1728."),
    one_load=("superposition", "Leaves the point load out of the deflection only."),
)
def us_beam(g, slip):
    delta = 5 * g.w * g.L**4 / 384 + (0 if slip == "one_load" else g.P * g.L**3 / 48)
    return {
        "V_A": (g.w * g.L + g.P) / 2,
        "M_C": g.w * g.L**2 / 8 + g.P * g.L / 4,
        "delta_C": delta * (144 if slip == "feet" else 1728) / g.E / g.I,
    }


@worked(
    "slope-deflection/propped-point",
    "Mohr",
    both_ends=("rotation of beam (c)", "Uses ML/2EI, the case of a moment at each end."),
    equated=("compatibility", "Sets the two rotations equal instead of summing them to zero."),
)
def propped_point(g, slip):
    by_load = g.p * g.n**2 / 16 / g.k
    by_moment = g.n / g.k / (2 if slip == "both_ends" else 3)
    return {
        "theta_A0": Formula(by_load, ROTATION),
        "theta_A1": Formula(by_moment, BY_MOMENT),
        "H_AB": Formula(by_load / by_moment * (1 if slip == "equated" else -1), "P*L"),
    }
