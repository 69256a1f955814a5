"""Mistakes in trusses, by the methods of joints and of sections."""

from math import sqrt

from answers import Formula
from catalogue import worked


@worked(
    "trusses/triangle",
    "truss joints",
    sine_cosine=("resolving the bars", "Sine and cosine of the bars' slope are exchanged."),
    side_force_lost=("moments about A", "The horizontal force is left out of the moments about A."),
    times_sine=("joint equations", "The reaction is multiplied by the sine, not divided."),
)
def triangle(g, slip):
    sine, cosine = (0.8, 0.6) if slip == "sine_cosine" else (0.6, 0.8)
    V_B = (g.P * g.a + (0 if slip == "side_force_lost" else g.F * g.h)) / (2 * g.a)
    factor = sine if slip == "times_sine" else 1 / sine
    N_BC = -V_B * factor
    return {"V_B": V_B, "N_AC": -(g.P - V_B) * factor, "N_BC": N_BC, "N_AB": -N_BC * cosine}


@worked(
    "trusses/cantilever",
    "truss joints",
    post_lost=("joint C", "The force in the post CD is left out at joint C."),
    compression_as_tension=("joint C", "CE's compression is carried to joint C as a tension."),
)
def cantilever(g, slip):
    lifted = g.p + (0 if slip == "post_lost" else g.q)
    N_CE = g.q if slip == "compression_as_tension" else -g.q
    forces = {"N_DE": g.q * sqrt(2), "N_BD": g.q, "N_BC": lifted * sqrt(2), "N_AC": N_CE - lifted}
    return {name: Formula(N, "P") for name, N in forces.items()}


@worked(
    "trusses/roof",
    "truss joints",
    half_each=("reactions", "Each support takes half of the load, as the truss is symmetric."),
    false_zero=(
        "zero-force bars",
        "The post CG is taken for a zero-force bar, like the other posts.",
    ),
)
def roof(g, slip):
    V_A = g.W / 2 + g.P * (1 / 2 if slip == "half_each" else 3 / 4)
    N_CG = 0 if slip == "false_zero" else g.P / 2
    return {"N_AF": -V_A / 0.6, "N_AB": V_A * 4 / 3, "N_CF": -g.P / 1.2, "N_CG": N_CG}


@worked(
    "trusses/pratt",
    "truss sections",
    load_lost=("the cut's free body", "The load at B is left off the part to the left of the cut."),
    panel_as_depth=(
        "moments for the chords",
        "The chords' arm is the panel length, not the depth.",
    ),
    shear_as_force=("the diagonal", "The panel's shear is given as the diagonal's force."),
    same_centre=(
        "moments for BC",
        "Moments for BC are taken about C, so the chords come out equal.",
    ),
)
def pratt(g, slip):
    V_A = 3 * g.P / 4 + g.W / 2
    P = 0 if slip == "load_lost" else g.P
    depth = g.a if slip == "panel_as_depth" else g.h
    N_FG = -(2 * V_A - P) * g.a / depth
    N_CF = (V_A - P) * (1 if slip == "shear_as_force" else 5 / g.h)
    N_BC = -N_FG if slip == "same_centre" else V_A * g.a / depth
    return {"V_A": V_A, "N_FG": N_FG, "N_CF": N_CF, "N_BC": N_BC}


@worked(
    "trusses/warren",
    "truss sections",
    other_reaction=("reactions", "The reaction at D is used as the one at A."),
    equilateral=("the diagonal", "The diagonals are taken to slope at 60°."),
    arrow_inward=("the top chord", "The top chord is drawn in compression, and its size is given."),
)
def warren(g, slip):
    V_A = (g.p + 2 * g.q if slip == "other_reaction" else 2 * g.p + g.q) / 3
    sine = sqrt(3) / 2 if slip == "equilateral" else 1 / sqrt(2)
    N_EF = V_A * (2 if slip == "arrow_inward" else -2)
    forces = {"N_EF": N_EF, "N_BF": (g.p - V_A) / sine, "N_BC": 3 * V_A - g.p}
    return {name: Formula(N, "P") for name, N in forces.items()}
