"""Mistakes in determinate frames, and in frames that sway."""

from answers import Diagram, Formula, pieces
from catalogue import DIAGRAM, worked
from numpy.linalg import solve


@worked(
    "frames/gable",
    "frame statics",
    eaves_height=("moments about the hinge", "H_E's arm about the ridge is the eaves height."),
    shared_wind=(
        "horizontal reactions",
        "The side force is shared equally, with no hinge equation.",
    ),
    no_overturning=("moments about A", "The side force is left out of the moments about A."),
)
def gable(g, slip):
    V_E = (g.P * g.a + (0 if slip == "no_overturning" else g.F * g.h)) / (2 * g.a)
    H_E = -V_E * g.a / (g.h if slip == "eaves_height" else g.h + g.f)
    if slip == "shared_wind":
        H_E = -g.F / 2
    return {"V_E": V_E, "V_A": g.P - V_E, "H_E": H_E, "H_A": -g.F - H_E}


@worked(
    "frames/three-hinged",
    "frame statics",
    wind_at_top=("moments about A", "The wind's resultant is put at the top of the column."),
    other_half=("moments about the hinge", "V_D's arm about the hinge is the left part's width."),
    thrust_only=(
        "horizontal equilibrium",
        "H_A is put equal and opposite to H_D, without the wind.",
    ),
)
def three_hinged(g, slip):
    wind = g.w * g.h
    V_D = wind * (g.h if slip == "wind_at_top" else g.h / 2) / (g.a + g.b)
    H_D = -V_D * (g.a if slip == "other_half" else g.b) / g.h
    H_A = -H_D - (0 if slip == "thrust_only" else wind)
    return {"V_D": V_D, "V_A": -V_D, "H_D": H_D, "H_A": H_A}


@worked(
    "frames/portal-forces",
    "frame statics",
    compression_positive=("axial forces", "Compression is written as positive."),
    overturning_sign=(
        "moments about A",
        "The side force turns the wrong way in the moments about A.",
    ),
    beam_axial=(DIAGRAM, "The N diagram shows the side force as compression in the beam."),
    corner_jump=(
        DIAGRAM,
        "The column's M diagram is on the wrong side, so it jumps at the corner.",
    ),
)
def portal_forces(g, slip):
    corner = g.P * g.h
    V_D = g.w * g.L / 2 + (-1 if slip == "overturning_sign" else 1) * corner / g.L
    V_A = g.w * g.L - V_D
    sign = 1 if slip == "compression_positive" else -1
    beam = -g.P if slip == "beam_axial" else 0
    M = Diagram({"AB": (0, corner), "BC": (corner, corner / 2 + g.w * g.L**2 / 8, 0), "CD": (0,)})
    return {
        "N_AB": sign * V_A,
        "N_DC": sign * V_D,
        "Q_BC": V_A,
        "M_BC": corner,
        "N_diagram": Diagram({"AB": (sign * V_A,), "BC": (beam,), "CD": (sign * V_D,)}),
        "Q_diagram": Diagram({"AB": (g.P,), "BC": (V_A, -V_D), "CD": (0,)}),
        "M_diagram": M.flipped("AB") if slip == "corner_jump" else M,
    }


@worked(
    "indeterminate-frames/portal-in-letters",
    "frames with sway",
    one_column=("storey equation", "One column is given the whole storey shear."),
    symmetric_beam=(
        "the beam's equation",
        "The beam's ends turn oppositely, as if symmetric: 2EI/L.",
    ),
    angle_as_sway=("displacement", "The chord rotation is not multiplied by the height."),
    half_couple=("vertical reaction", "The beam's shear is one end moment over the span."),
)
def portal_in_letters(g, slip):
    column, beam = 2 / g.m, (2 if slip == "symmetric_beam" else 6) / g.n
    shear = g.c if slip == "one_column" else g.c / 2
    theta, psi = solve(
        [[2 * column + beam, -3 * column], [3 * column, -6 * column]], [0, -shear * g.m]
    )
    foot, top = column * (theta - 3 * psi), column * (2 * theta - 3 * psi)
    ends = {"AB": foot, "BA": top, "BC": -top, "CB": -top, "CD": top, "DC": foot}
    sway = Formula(psi, "P*L^2/EI") if slip == "angle_as_sway" else Formula(psi * g.m, "P*L^3/EI")
    return {
        "M_AB": Formula(foot, "P*L"),
        "M_BA": Formula(top, "P*L"),
        "V_D": Formula(-top * (1 if slip == "half_couple" else 2) / g.n, "P"),
        "u_B": sway,
        "M_diagram": Diagram(pieces(ends, "AB", "BC", "CD"), "P*L"),
    }


@worked(
    "indeterminate-frames/two-storeys",
    "frames with sway",
    own_floor=("lower storey equation", "The lower storey carries only its own floor's force."),
    same_rigidity=("stiffness", "The beams are given EI in place of 2EI."),
    whole_overturning=("vertical reaction", "V_B comes from overturning without the base moments."),
)
def two_storeys(g, slip):
    k, beam = 2 / g.h, (6 if slip == "same_rigidity" else 12) / g.L
    lower = g.P1 if slip == "own_floor" else g.P1 + g.P2
    equations = [
        [4 * k + beam, k, -3 * k, -3 * k],
        [k, 2 * k + beam, 0, -3 * k],
        [3 * k, 0, -6 * k, 0],
        [3 * k, 3 * k, 0, -6 * k],
    ]
    C, E, psi_1, psi_2 = solve(equations, [0, 0, -lower * g.h / 2, -g.P2 * g.h / 2])
    left = {
        "AC": k * (C - 3 * psi_1),
        "CA": k * (2 * C - 3 * psi_1),
        "CE": k * (2 * C + E - 3 * psi_2),
        "EC": k * (C + 2 * E - 3 * psi_2),
    }
    ends = left | dict(zip(("BD", "DB", "DF", "FD"), left.values(), strict=True))
    ends |= {"CD": beam * C, "DC": beam * C, "EF": beam * E, "FE": beam * E}
    couple = (g.P1 + 2 * g.P2) * g.h if slip == "whole_overturning" else 2 * beam * (C + E)
    return {f"M_{end}": M for end, M in left.items()} | {
        "V_B": couple / g.L,
        "M_diagram": Diagram(pieces(ends, "AC", "BD", "CE", "DF", "CD", "EF")),
    }
