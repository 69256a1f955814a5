"""Trusses, by the methods of joints and of sections."""

from math import sqrt

from answers import Formula
from catalogue import worked


@worked(
    "trusses/triangle",
    "truss joints",
    sine_for_cosine=("resolving", "Swaps 3/5 and 4/5 at the joints."),
    side_load_has_no_moment=("reactions", "Takes V_A = V_B = P/2."),
    compression_put_in_as_size=("joint B", "Puts N_BC in without its sign to find N_AB."),
)
def triangle(g, slip):
    sine, cosine = (0.8, 0.6) if slip == "sine_for_cosine" else (0.6, 0.8)
    V_B = g.P / 2 + (0 if slip == "side_load_has_no_moment" else g.F * g.h / (2 * g.a))
    N_BC = -V_B / sine
    N_AB = -(abs(N_BC) if slip == "compression_put_in_as_size" else N_BC) * cosine
    return {"V_B": V_B, "N_AC": -(g.P - V_B) / sine, "N_BC": N_BC, "N_AB": N_AB}


@worked(
    "trusses/cantilever",
    "truss joints",
    load_at_joint_left_out=("joint C", "Leaves the load at C out of that joint's balance."),
    chord_left_out=("joint C", "Leaves CE out of the horizontal balance at C."),
    times_sine=("resolving", "Multiplies by sin 45° to find a diagonal, instead of dividing."),
)
def cantilever(g, slip):
    diagonal = 1 / sqrt(2) if slip == "times_sine" else sqrt(2)
    N_DE = g.q * diagonal
    N_BD = N_DE / sqrt(2)  # CD and CE carry as much, in compression.
    N_BC = (N_BD + (0 if slip == "load_at_joint_left_out" else g.p)) * diagonal
    N_AC = -N_BC / sqrt(2) - (0 if slip == "chord_left_out" else N_BD)
    forces = {"N_DE": N_DE, "N_BD": N_BD, "N_BC": N_BC, "N_AC": N_AC}
    return {name: Formula(force, "P") for name, force in forces.items()}


@worked(
    "trusses/pratt",
    "truss sections",
    load_on_free_body_left_out=("free body", "Leaves the load at B off the part left of the cut."),
    panel_as_depth=("moments for the chords", "Gives the chords the arm a, not h."),
    diagonal_not_resolved=("vertical balance", "Gives the panel's shear as the force in CF."),
    reactions_halved=("reactions", "Takes V_A as half of the total load."),
)
def pratt(g, slip):
    V_A = (g.P + g.W) / 2 if slip == "reactions_halved" else 3 * g.P / 4 + g.W / 2
    P = 0 if slip == "load_on_free_body_left_out" else g.P
    depth = g.a if slip == "panel_as_depth" else g.h
    return {
        "V_A": V_A,
        "N_FG": -(2 * V_A - P) * g.a / depth,
        "N_CF": (V_A - P) * (1 if slip == "diagonal_not_resolved" else 5 / g.h),
        "N_BC": V_A * g.a / depth,
    }


@worked(
    "trusses/warren",
    "truss sections",
    same_centre_for_both_chords=("moments for BC", "Takes moments about B for both chords."),
    diagonal_points_wrong_way=("vertical balance", "Takes the tension in BF to pull downward."),
)
def warren(g, slip):
    V_A = (2 * g.p + g.q) / 3
    N_BF = (g.p - V_A) * sqrt(2) * (-1 if slip == "diagonal_points_wrong_way" else 1)
    N_BC = 2 * V_A if slip == "same_centre_for_both_chords" else 3 * V_A - g.p
    return {"N_EF": Formula(-2 * V_A, "P"), "N_BF": Formula(N_BF, "P"), "N_BC": Formula(N_BC, "P")}
