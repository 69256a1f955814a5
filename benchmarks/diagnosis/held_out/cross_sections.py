"""Mistakes in cross-sections, and in a formula without a structure."""

from math import pi

from catalogue import worked


@worked(
    "sections/tee",
    "cross-sections",
    no_transfer=("second moment of area", "The parallel-axis terms are left out."),
    flange_arm=("centroid", "The flange's centroid is put at the top of the web."),
    half_depth=("section moduli", "Both moduli divide I by half of the depth."),
)
def tee(g, slip):
    web, flange, depth = g.b * g.h, g.B * g.t, g.h + g.t
    arm = g.h if slip == "flange_arm" else g.h + g.t / 2
    y = (web * g.h / 2 + flange * arm) / (web + flange)
    inertia = (web * g.h**2 + flange * g.t**2) / 12
    if slip != "no_transfer":
        inertia += web * (y - g.h / 2) ** 2 + flange * (arm - y) ** 2
    bottom = depth / 2 if slip == "half_depth" else y
    return {
        "A": web + flange,
        "y_G": y,
        "I": inertia,
        "Z_top": inertia / (depth - bottom),
        "Z_bottom": inertia / bottom,
    }


@worked(
    "sections/h-beam",
    "cross-sections",
    mean_shear=("shear stress", "The rectangle's 1.5Q/A is used for the H section."),
    web_half=("bending stress", "The distance to the edge leaves out the flange's thickness."),
)
def h_beam(g, slip):
    depth, flange = g.h + 2 * g.t_f, g.B * g.t_f
    inertia = (g.B * depth**3 - (g.B - g.t_w) * g.h**3) / 12
    M, Q = g.w * g.L**2 / 8, g.w * g.L * 500
    tau = Q * (flange * (g.h + g.t_f) / 2 + g.t_w * g.h**2 / 8) / inertia / g.t_w
    if slip == "mean_shear":
        tau = 1.5 * Q / (2 * flange + g.t_w * g.h)
    edge = (g.h if slip == "web_half" else depth) / 2
    return {"M_max": M, "I": inertia, "sigma_max": M * 1e6 * edge / inertia, "tau_max": tau}


@worked(
    "sections/tube",
    "cross-sections",
    one_wall=("inner diameter", "The inner diameter is D - t."),
    polar=("second moment of area", "The polar formula, with 32, is used."),
)
def tube(g, slip):
    inner = g.D - (1 if slip == "one_wall" else 2) * g.t
    inertia = pi * (g.D**4 - inner**4) / (32 if slip == "polar" else 64)
    return {
        "I": inertia,
        "sigma_max": g.P * g.L * g.D / 2 / inertia,
        "delta_B": g.P * g.L**3 / 3 / g.E / inertia,
    }


@worked(
    "sections/eccentric-column",
    "cross-sections",
    bending_only=("edge stresses", "The axial stress is left out."),
)
def eccentric_column(g, slip):
    Z = g.b * g.D**2 / 6
    axial = 0 if slip == "bending_only" else -1000 * g.P / (g.b * g.D)
    bending = 1000 * g.P * g.e / Z
    return {"Z": Z, "sigma_top": axial - bending, "sigma_bottom": axial + bending}


@worked(
    "members/euler-buckling",
    "formulas",
    strong_axis=("second moment of area", "The longer side is cubed."),
    fixed_pinned=("effective length", "The effective length is 0.7L."),
    pi_once=("Euler's formula", "π is not squared."),
    two_not_squared=("Euler's formula", "(2L)² is worked as 2L²."),
    kilonewtons=("stress", "The load in kN is divided by the area in mm²."),
)
def euler_buckling(g, slip):
    inertia = (g.b * g.h**3 if slip == "strong_axis" else g.h * g.b**3) / 12
    square = {"fixed_pinned": 0.49, "two_not_squared": 2}.get(slip, 4) * g.L**2
    P_cr = (pi if slip == "pi_once" else pi**2) * g.E * inertia / square / 1000
    sigma = P_cr * (1 if slip == "kilonewtons" else 1000) / (g.b * g.h)
    # The worksheet shuffles the two options.
    state = 1 if (P_cr < g.P) == ("(1) It buckles." in g.worksheet) else 2
    return {"I": inertia, "P_cr": P_cr, "sigma_cr": sigma, "state": state}
