"""Properties of cross-sections, stresses, and Euler's formula."""

from math import pi

from catalogue import worked


@worked(
    "sections/tee",
    "cross-sections",
    no_parallel_axis_terms=("second moment", "Adds the parts' own bh³/12 alone."),
    flange_arm_to_underside=("centroid", "Puts the flange's centroid at h, not h + t/2."),
    moduli_with_half_depth=("section moduli", "Divides I by half of the depth for both edges."),
)
def tee(g, slip):
    flange_y = g.h + (0 if slip == "flange_arm_to_underside" else g.t / 2)
    parts = ((g.b * g.h, g.h, g.h / 2), (g.B * g.t, g.t, flange_y))
    A = sum(area for area, _, _ in parts)
    y_G = sum(area * y for area, _, y in parts) / A
    shift = 0 if slip == "no_parallel_axis_terms" else 1
    inertia = sum(area * (d**2 / 12 + shift * (y - y_G) ** 2) for area, d, y in parts)
    bottom = (g.h + g.t) / 2 if slip == "moduli_with_half_depth" else y_G
    top = g.h + g.t - bottom
    return {"A": A, "y_G": y_G, "I": inertia, "Z_top": inertia / top, "Z_bottom": inertia / bottom}


@worked(
    "sections/h-beam",
    "cross-sections",
    shear_as_for_rectangle=("shear stress", "Uses 1.5 Q/A."),
    edge_at_top_of_web=("bending stress", "Takes y = h/2, without the flange's thickness."),
    first_moment_of_flange_only=("shear stress", "Leaves the half web out of the first moment."),
)
def h_beam(g, slip):
    M, Q, depth = g.w * g.L**2 / 8, 1000 * g.w * g.L / 2, g.h + 2 * g.t_f
    inertia = (g.B * depth**3 - (g.B - g.t_w) * g.h**3) / 12
    web = 0 if slip == "first_moment_of_flange_only" else g.t_w * g.h**2 / 8
    tau = Q * (g.B * g.t_f * (g.h + g.t_f) / 2 + web) / (inertia * g.t_w)
    if slip == "shear_as_for_rectangle":
        tau = 1.5 * Q / (2 * g.B * g.t_f + g.t_w * g.h)
    y = (g.h if slip == "edge_at_top_of_web" else depth) / 2
    return {"M_max": M, "I": inertia, "sigma_max": 1e6 * M * y / inertia, "tau_max": tau}


@worked(
    "sections/eccentric-column",
    "cross-sections",
    axial_stress_left_out=("stresses", "Gives ±M/Z alone, without N/A."),
    modulus_about_other_axis=("section modulus", "Takes Z = Db²/6."),
)
def eccentric_column(g, slip):
    Z = g.b * g.D * (g.b if slip == "modulus_about_other_axis" else g.D) / 6
    axial = 0 if slip == "axial_stress_left_out" else -1000 * g.P / (g.b * g.D)
    bending = 1000 * g.P * g.e / Z
    return {"Z": Z, "sigma_top": axial - bending, "sigma_bottom": axial + bending}


@worked(
    "members/euler-buckling",
    "formulas",
    strong_axis=("second moment", "Cubes the longer side."),
    length_of_fixed_pinned=("effective length", "Takes the effective length as 0.7 L."),
    pi_not_squared=("Euler's formula", "Writes π for π²."),
    factor_outside_square=("effective length", "Divides by 2L², not (2L)²."),
    stress_in_kilonewtons=("units", "Divides the load in kN by the area, and calls it N/mm²."),
)
def euler_buckling(g, slip):
    inertia = g.b * g.h * (g.h if slip == "strong_axis" else g.b) ** 2 / 12
    factor = {"length_of_fixed_pinned": 0.7**2, "factor_outside_square": 2}.get(slip, 4)
    P_cr = pi ** (1 if slip == "pi_not_squared" else 2) * g.E * inertia / (factor * g.L**2) / 1000
    sigma = P_cr / (g.b * g.h) * (1 if slip == "stress_in_kilonewtons" else 1000)
    options = sorted(("It buckles.", "It stays straight."), key=g.worksheet.index)
    state = 1 + options.index("It buckles." if P_cr < g.P else "It stays straight.")
    return {"I": inertia, "P_cr": P_cr, "sigma_cr": sigma, "state": state}
