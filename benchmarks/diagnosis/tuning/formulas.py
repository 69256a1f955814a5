"""Problems that are formulas, with no structure."""

from math import pi

from catalogue import worked


@worked(
    "members/euler-buckling",
    "formulas",
    strong_axis=("second moment of area", "Takes the strong axis."),
    about_edge=("second moment of area", "Divides by 3 instead of 12."),
    pinned=("buckling length", "Takes the length itself, as for pinned ends."),
    fixed_pinned=("buckling length", "Takes 0.7L, as for a fixed and a pinned end."),
    no_pi_square=("Euler's formula", "Does not square π."),
    factor_unsquared=("Euler's formula", "Writes 2L² for (2L)²."),
    kilonewtons=("stress", "Divides kilonewtons by mm² and calls it N/mm²."),
    square_section=("stress", "Takes the area as b²."),
)
def euler_buckling(g, slip):
    inertia = g.b * g.h**3 if slip == "strong_axis" else g.h * g.b**3
    inertia /= 3 if slip == "about_edge" else 12
    squared = {"pinned": 1, "fixed_pinned": 0.49, "factor_unsquared": 2}.get(slip, 4) * g.L**2
    P_cr = (pi if slip == "no_pi_square" else pi**2) * g.E * inertia / squared / 1000
    area = g.b * (g.b if slip == "square_section" else g.h)
    # Each worksheet lists the options in its own order.
    options = sorted(("It buckles", "It stays straight"), key=g.worksheet.index)
    return {
        "I": inertia,
        "P_cr": P_cr,
        "sigma_cr": P_cr * (1 if slip == "kilonewtons" else 1000) / area,
        "state": 1 + options.index("It buckles" if P_cr < g.P else "It stays straight"),
    }
