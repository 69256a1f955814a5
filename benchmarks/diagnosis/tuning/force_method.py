"""The force method."""

from answers import Formula
from catalogue import worked
from numpy.linalg import solve

METHOD = "force method"


@worked(
    "force-method/braced-panel",
    METHOD,
    no_cut_bar=("flexibility", "Leaves the cut bar itself out of Σn²L."),
    no_lengths=("flexibility and load term", "Leaves the bar lengths out of both sums."),
    redundant_sign=("compatibility", "Takes X = +δ10/δ11."),
    released_forces=("superposition", "Reports the released truss's forces in AC and CD."),
)
def braced_panel(g, slip):
    length = {"AB": g.a, "CD": g.a, "AD": g.h, "BC": g.h, "AC": 5, "BD": 5}
    unit = {bar: 1 if bar in ("AC", "BD") else -L / 5 for bar, L in length.items()}
    real = {"CD": -g.F, "AC": 5 * g.F / g.a, "BC": -g.P - g.F * g.h / g.a}
    weight = dict.fromkeys(length, 1) if slip == "no_lengths" else length
    flexibility = sum(n**2 * weight[bar] for bar, n in unit.items())
    flexibility -= 5 if slip == "no_cut_bar" else 0
    gap = sum(N * unit[bar] * weight[bar] for bar, N in real.items())
    X = gap / flexibility * (1 if slip == "redundant_sign" else -1)
    added = 0 if slip == "released_forces" else X
    return {"N_BD": X, "N_AC": real["AC"] + added, "N_CD": real["CD"] + unit["CD"] * added}


@worked(
    "force-method/tied-cantilever",
    METHOD,
    rigid_rod=("flexibility", "Ignores the rod's stretch."),
    rod_length=("flexibility", "Gives the rod the beam's length."),
    as_point_load=("load term", "Uses WL³/3EI, as if the whole load stood at the tip."),
    no_rod_moment=("reaction moment", "Leaves the rod's force out of the moment at A."),
)
def tied_cantilever(g, slip):
    gap = g.w * g.L**4 / g.EI / (3 if slip == "as_point_load" else 8)
    rod = {"rigid_rod": 0, "rod_length": g.L}.get(slip, g.h) / g.rod
    X = gap / (g.L**3 / 3 / g.EI + rod)
    RM_A = (0 if slip == "no_rod_moment" else X * g.L) - g.w * g.L**2 / 2
    return {"N_BC": X, "V_A": g.w * g.L - X, "RM_A": RM_A}


@worked(
    "force-method/two-hinged-portal",
    METHOD,
    one_column=("flexibility", "Counts one column only."),
    triangle=("load term", "Takes the parabola's area as 1/2 of its rectangle, not 2/3."),
    span_arm=("end moment", "Multiplies the thrust by the span instead of the height."),
)
def two_hinged_portal(g, slip):
    gap = g.p * g.n**3 / 8 * g.m * (1 / 2 if slip == "triangle" else 2 / 3)
    H = -gap / ((1 if slip == "one_column" else 2) * g.m**3 / 3 + g.m**2 * g.n)
    arm = g.n if slip == "span_arm" else g.m
    return {"H_D": Formula(H, "w*L"), "M_BC": Formula(H * arm, "w*L^2")}


@worked(
    "force-method/two-redundants",
    METHOD,
    uncoupled=("compatibility", "Leaves out the cross terms δ12 and δ21."),
    no_column_load=("load term", "Leaves the column out of the vertical load term."),
    no_thrust_moment=("reaction moment", "Leaves H_C out of the moment at A."),
)
def two_redundants(g, slip):
    h, L, corner = g.h, g.L, g.w * g.L**2 / 2
    cross = 0 if slip == "uncoupled" else -L * h**2 / 2
    drop = g.w * L**4 / 8 + (0 if slip == "no_column_load" else corner * L * h)
    H, V = solve([[h**3 / 3, cross], [cross, L**3 / 3 + L**2 * h]], [-corner * h**2 / 2, drop])
    return {
        "H_C": H,
        "V_C": V,
        "RM_A": V * L - corner - (0 if slip == "no_thrust_moment" else H * h),
    }
