"""Bar forces by joints and by sections."""

from math import hypot, sqrt

from answers import Formula
from catalogue import worked

SINE, COSINE = 0.6, 0.8


@worked(
    "trusses/triangle",
    "truss joints",
    no_side_load=("moments about A", "Leaves the horizontal force out."),
    sine_cosine=("resolving at the joints", "Swaps sine and cosine."),
    multiplied=("resolving at the joints", "Multiplies the reaction by the sine, not dividing."),
    symmetric=("joint A", "Takes N_AC = N_BC because the truss looks symmetric."),
    sizes_only=("signs", "Reports every bar force as positive."),
)
def triangle(g, slip):
    V_B = (g.P * g.a + (0 if slip == "no_side_load" else g.F * g.h)) / (2 * g.a)
    sine, cosine = (COSINE, SINE) if slip == "sine_cosine" else (SINE, COSINE)
    factor = sine if slip == "multiplied" else 1 / sine
    BC = -V_B * factor
    AC = BC if slip == "symmetric" else -(g.P - V_B) * factor
    forces = {"N_AC": AC, "N_BC": BC, "N_AB": -BC * cosine}
    return {"V_B": V_B} | {bar: abs(N) if slip == "sizes_only" else N for bar, N in forces.items()}


@worked(
    "trusses/roof",
    "truss joints",
    halves=("reactions", "Shares the loads equally between the supports."),
    false_zero=("zero-force bars", "Takes CF for a zero-force bar, like its mirror image CH."),
    tangent=("joint A", "Uses the slope 3/4 as the sine."),
    both_diagonals=("joint C", "Counts CH as carrying the same force as CF."),
)
def roof(g, slip):
    V_A = (g.P + g.W) / 2 if slip == "halves" else (3 * g.P + 2 * g.W) / 4
    AF = -V_A / (0.75 if slip == "tangent" else SINE)
    CF = 0 if slip == "false_zero" else -g.P / 2 / SINE
    CG = -CF * SINE * (2 if slip == "both_diagonals" else 1)
    return {"N_AF": AF, "N_AB": -AF * COSINE, "N_CF": CF, "N_CG": CG}


@worked(
    "trusses/cantilever",
    "truss joints",
    no_post=("joint C", "Leaves the force in CD out."),
    post_sign=("joint C", "Enters the compression in CD as a tension."),
    no_chord=("joint C", "Leaves the force in CE out."),
)
def cantilever(g, slip):
    shear = g.p + g.q * {"no_post": 0, "post_sign": -1}.get(slip, 1)
    forces = {"N_DE": g.q * sqrt(2), "N_BD": g.q, "N_BC": shear * sqrt(2)}
    forces["N_AC"] = -shear - (0 if slip == "no_chord" else g.q)
    return {bar: Formula(N, "P") for bar, N in forces.items()}


@worked(
    "trusses/pratt",
    "truss sections",
    chord_without_load=("moments about C", "Leaves the load at B out."),
    shear_without_load=("vertical equilibrium of the cut", "Leaves the load at B out."),
    component=("vertical equilibrium of the cut", "Uses the diagonal's horizontal share."),
    same_centre=("moments about F", "Takes N_BC = −N_FG, forgetting the diagonal."),
    panel_arm=("moments of the cut", "Uses the panel's width as the chords' arm."),
    far_reaction=("reactions", "Finds the reaction at E and calls it V_A."),
)
def pratt(g, slip):
    V_A = ((1 if slip == "far_reaction" else 3) * g.P + 2 * g.W) / 4
    arm = g.a if slip == "panel_arm" else g.h
    FG = -(2 * V_A - (0 if slip == "chord_without_load" else g.P)) * g.a / arm
    shear = V_A - (0 if slip == "shear_without_load" else g.P)
    return {
        "V_A": V_A,
        "N_FG": FG,
        "N_CF": shear * hypot(g.a, g.h) / (g.a if slip == "component" else g.h),
        "N_BC": -FG if slip == "same_centre" else V_A * g.a / arm,
    }


@worked(
    "trusses/warren",
    "truss sections",
    diagonal_sign=("vertical equilibrium of the cut", "Takes the diagonal's pull as downward."),
    unresolved=("vertical equilibrium of the cut", "Sets the diagonal equal to the shear."),
    load_arm=("moments about F", "Gives the load at B the arm 2L instead of L."),
    halves=("reactions", "Shares the unequal loads equally between the supports."),
)
def warren(g, slip):
    V_A = (g.p + g.q) / 2 if slip == "halves" else (2 * g.p + g.q) / 3
    factor = {"diagonal_sign": -sqrt(2), "unresolved": 1}.get(slip, sqrt(2))
    return {
        "N_EF": Formula(-2 * V_A, "P"),
        "N_BF": Formula((g.p - V_A) * factor, "P"),
        "N_BC": Formula(3 * V_A - g.p * (2 if slip == "load_arm" else 1), "P"),
    }
