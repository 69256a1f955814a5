"""Determinate frames, and indeterminate frames that sway."""

from answers import Diagram, Formula, piece, pieces
from catalogue import DIAGRAM, worked
from distribution_table import distribute, factors, fixed_end


@worked(
    "frames/three-hinged",
    "frame statics",
    thrust_shared_equally=("hinge condition", "Gives each foot half of the horizontal load."),
    wind_at_the_top=("moments about A", "Puts the resultant wh at the top of the column."),
    wrong_half_span=("hinge condition", "Gives V_D the arm a about the hinge, not b."),
    thrusts_equal_and_opposite=("horizontal balance", "Takes H_A = -H_D, without the load."),
)
def three_hinged(g, slip):
    W = g.w * g.h
    V_D = W * (g.h if slip == "wind_at_the_top" else g.h / 2) / (g.a + g.b)
    arm = g.a if slip == "wrong_half_span" else g.b
    H_D = -W / 2 if slip == "thrust_shared_equally" else -V_D * arm / g.h
    H_A = -H_D - (0 if slip == "thrusts_equal_and_opposite" else W)
    return {"V_D": V_D, "V_A": -V_D, "H_D": H_D, "H_A": H_A}


@worked(
    "frames/portal-forces",
    "frame statics",
    side_load_has_no_moment=("moments about A", "Leaves Ph out, so that V_A = V_D = wL/2."),
    compression_positive=("axial forces", "Gives the columns' compression as positive."),
    side_load_turns_wrong_way=("moments about A", "Gives Ph the wrong sign."),
    corner_moment_lost=(DIAGRAM, "Draws M of the beam as for a simple beam, from zero at B."),
    beam_drawn_in_compression=(DIAGRAM, "Draws N = -P in the beam, as if P crossed it."),
)
def portal_forces(g, slip):
    sign = {"side_load_has_no_moment": 0, "side_load_turns_wrong_way": -1}.get(slip, 1)
    V_D = g.w * g.L / 2 + sign * g.P * g.h / g.L
    V_A = g.w * g.L - V_D
    tension = -1 if slip == "compression_positive" else 1
    N_AB, N_DC, M_B = -tension * V_A, -tension * V_D, g.P * g.h
    start = 0 if slip == "corner_moment_lost" else M_B
    N_BC = -g.P if slip == "beam_drawn_in_compression" else 0
    return {
        "N_AB": N_AB,
        "N_DC": N_DC,
        "Q_BC": V_A,
        "M_BC": M_B,
        "N_diagram": Diagram({"AB": (N_AB,), "BC": (N_BC,), "CD": (N_DC,)}),
        "Q_diagram": Diagram({"AB": (g.P,), "BC": (V_A, -V_D), "CD": (0,)}),
        "M_diagram": Diagram(
            {"AB": (0, M_B), "BC": (start, start / 2 + g.w * g.L**2 / 8, 0), "CD": (0,)}
        ),
    }


@worked(
    "indeterminate-frames/unequal-columns",
    "frames with sway",
    sway_stage_left_out=("sway correction", "Stops after the table with sway held."),
    equal_sway_moments=("sway moments", "Gives both columns the same fixed-end moment of sway."),
    sway_moments_by_height=("sway moments", "Takes the sway moments as 1/h, not 1/h²."),
    held_shears_left_out=("storey shear", "Scales the sway to P alone, without the held shears."),
)
def unequal_columns(g, slip):
    shares = factors({"BA": 1 / g.h1, "BC": 1 / g.L, "CB": 1 / g.L, "CD": 1 / g.h2})
    unloaded = dict.fromkeys(("AB", "BA", "BC", "CB", "CD", "DC"), 0)
    held = distribute(unloaded | fixed_end("BC", g.w * g.L**2 / 12), shares)
    power = {"equal_sway_moments": 0, "sway_moments_by_height": 1}.get(slip, 2)
    left, right = -1 / g.h1**power, -1 / g.h2**power
    sway = distribute(unloaded | {"AB": left, "BA": left, "CD": right, "DC": right}, shares)

    def shear(M):
        return -(M["AB"] + M["BA"]) / g.h1 - (M["CD"] + M["DC"]) / g.h2

    force = {"sway_stage_left_out": 0, "held_shears_left_out": g.P}.get(slip, g.P - shear(held))
    M = {end: held[end] + force / shear(sway) * sway[end] for end in held}
    return {
        **{f"M_{end}": M[end] for end in ("AB", "BA", "CD", "DC")},
        "H_D": (M["CD"] + M["DC"]) / g.h2,
        "M_diagram": Diagram(pieces(M, "AB") | piece(M, "BC", g.w * g.L**2 / 8) | pieces(M, "CD")),
    }


@worked(
    "indeterminate-frames/portal-in-letters",
    "frames with sway",
    one_column_takes_all=("storey shear", "Balances the whole force with one column's shear."),
    beam_bent_symmetrically=("beam's end moment", "Takes the rotation at C as minus that at B."),
    chord_angle_as_sway=("displacement", "Gives the chord angle times L, not times the height."),
    beam_shear_from_one_end=("beam's shear", "Finds V_D from one end moment of the beam."),
)
def portal_in_letters(g, slip):
    column, beam = 2 / g.m, (2 if slip == "beam_bent_symmetrically" else 6) / g.n
    turn = 3 * column / (2 * column + beam)  # The joint's rotation for a unit chord angle.
    shear = g.c if slip == "one_column_takes_all" else g.c / 2
    chord = shear * g.m / (column * (6 - 3 * turn))
    foot, head = column * (turn - 3) * chord, column * (2 * turn - 3) * chord
    M = {"AB": foot, "BA": head, "BC": -head, "CB": -head, "CD": head, "DC": foot}
    return {
        "M_AB": Formula(foot, "P*L"),
        "M_BA": Formula(head, "P*L"),
        "V_D": Formula(-head * (1 if slip == "beam_shear_from_one_end" else 2) / g.n, "P"),
        "u_B": Formula(chord * (1 if slip == "chord_angle_as_sway" else g.m), "P*L^3/EI"),
        "M_diagram": Diagram(pieces(M, "AB", "BC", "CD"), "P*L"),
    }
