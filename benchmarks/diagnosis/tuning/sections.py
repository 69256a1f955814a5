"""Properties of cross-sections, and stresses."""

from math import pi

from answers import Formula
from catalogue import worked

METHOD = "cross-sections"


@worked(
    "sections/tee",
    METHOD,
    plain_mean=("centroid", "Averages the parts' centroids without weighting them by area."),
    no_transfer=("second moment of area", "Leaves out the parallel-axis terms."),
    no_own=("second moment of area", "Leaves out each part's own bh³/12."),
    half_depth=("section moduli", "Divides I by half the depth for both edges."),
)
def tee(g, slip):
    parts = [(g.b * g.h, g.h / 2, g.h), (g.B * g.t, g.h + g.t / 2, g.t)]
    area, depth = sum(A for A, _, _ in parts), g.h + g.t
    y_G = sum((1 / 2 if slip == "plain_mean" else A / area) * y for A, y, _ in parts)
    own = 0 if slip == "no_own" else sum(A * h**2 / 12 for A, _, h in parts)
    inertia = own + (0 if slip == "no_transfer" else sum(A * (y - y_G) ** 2 for A, y, _ in parts))
    below = depth / 2 if slip == "half_depth" else y_G
    return {
        "A": area,
        "y_G": y_G,
        "I": inertia,
        "Z_top": inertia / (depth - below),
        "Z_bottom": inertia / below,
    }


@worked(
    "sections/box",
    METHOD,
    axes=("second moments of area", "Swaps the two axes."),
    one_wall=("size of the hole", "Subtracts the wall's thickness once instead of twice."),
    moduli=("section modulus", "Subtracts the hole's bh²/6 from the outline's."),
)
def box(g, slip):
    walls = 1 if slip == "one_wall" else 2
    b, h = g.m - walls * g.k, g.n - walls * g.j
    I_x, I_y = (g.m * g.n**3 - b * h**3) / 12, (g.n * g.m**3 - h * b**3) / 12
    if slip == "axes":
        I_x, I_y = I_y, I_x
    Z = (g.m * g.n**2 - b * h**2) / 6 if slip == "moduli" else I_x / (g.n / 2)
    return {"I_x": Formula(I_x, "a^4"), "I_y": Formula(I_y, "a^4"), "Z_x": Formula(Z, "a^3")}


@worked(
    "sections/eccentric-column",
    METHOD,
    no_axial=("combined stress", "Leaves out N/A."),
    edges=("combined stress", "Puts the bending compression on the edge away from the force."),
    twelfth=("section modulus", "Uses bD²/12."),
)
def eccentric_column(g, slip):
    Z = g.b * g.D**2 / (12 if slip == "twelfth" else 6)
    axial = 0 if slip == "no_axial" else -1000 * g.P / (g.b * g.D)
    bending = 1000 * g.P * g.e / Z * (-1 if slip == "edges" else 1)
    return {"Z": Z, "sigma_top": axial - bending, "sigma_bottom": axial + bending}


@worked(
    "sections/h-beam",
    METHOD,
    whole_depth=("bending stress", "Takes y as the whole depth instead of half."),
    flange_width=("shear stress", "Divides by the flange's width instead of the web's."),
    as_rectangle=("shear stress", "Uses 1.5Q/A, the rectangle's formula."),
)
def h_beam(g, slip):
    depth, M, Q = g.h + 2 * g.t_f, g.w * g.L**2 / 8, 1000 * g.w * g.L / 2
    inertia = (g.B * depth**3 - (g.B - g.t_w) * g.h**3) / 12
    first_moment = g.B * g.t_f * (g.h + g.t_f) / 2 + g.t_w * g.h**2 / 8
    tau = Q * first_moment / inertia / (g.B if slip == "flange_width" else g.t_w)
    return {
        "M_max": M,
        "I": inertia,
        "sigma_max": 1e6 * M / inertia * (depth if slip == "whole_depth" else depth / 2),
        "tau_max": 1.5 * Q / (2 * g.B * g.t_f + g.t_w * g.h) if slip == "as_rectangle" else tau,
    }


@worked(
    "sections/tube",
    METHOD,
    polar=("second moment of area", "Uses πd⁴/32, the polar moment."),
    one_wall=("size of the hole", "Takes the inner diameter as D − t."),
    simple_beam=("deflection", "Quotes PL³/48EI for the cantilever."),
)
def tube(g, slip):
    inner = g.D - (1 if slip == "one_wall" else 2) * g.t
    inertia = pi * (g.D**4 - inner**4) / (32 if slip == "polar" else 64)
    return {
        "I": inertia,
        "sigma_max": g.P * g.L / inertia * g.D / 2,
        "delta_B": g.P * g.L**3 / g.E / inertia / (48 if slip == "simple_beam" else 3),
    }
