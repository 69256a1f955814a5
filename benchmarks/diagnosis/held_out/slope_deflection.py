"""Beams solved by slope-deflection."""

from answers import Diagram, Formula, piece, pieces
from catalogue import DIAGRAM, worked


@worked(
    "slope-deflection/joint-moment",
    "slope-deflection",
    joint_moment_reversed=("joint equation", "Writes M_BA + M_BC + M = 0."),
    factor_two_dropped=("member equations", "Writes EI/L (2θ + θ), without the leading 2."),
    spans_taken_equal=("member equations", "Uses the length of AB for both spans."),
    end_moments_plotted_as_signed=(DIAGRAM, "Plots clockwise end moments as bending moments."),
)
def joint_moment(g, slip):
    lead = 1 if slip == "factor_two_dropped" else 2
    left, right = lead / g.m, lead / (g.m if slip == "spans_taken_equal" else g.n)
    theta = g.sense * g.p / (2 * (left + right)) * (-1 if slip == "joint_moment_reversed" else 1)
    M = {"AB": left * theta, "BA": 2 * left * theta, "BC": 2 * right * theta, "CB": right * theta}
    drawn = pieces(M, "AB", "BC")
    if slip == "end_moments_plotted_as_signed":
        drawn = {name: (M[name], M[name[::-1]]) for name in drawn}
    return {
        "theta_B": Formula(theta, "M*L/EI"),
        **{f"M_{end}": Formula(moment, "M") for end, moment in M.items()},
        "M_diagram": Diagram(drawn, "M"),
    }


@worked(
    "slope-deflection/propped-uniform",
    "slope-deflection",
    pin_not_released=("condition at B", "Gives the fixed-end moment wL²/12 as M_AB."),
    simple_beam_reactions=("reactions", "Takes both reactions as wL/2, without the end moment."),
    shear_correction_reversed=("reactions", "Adds M/L at B and takes it off at A."),
)
def propped_uniform(g, slip):
    M = -g.w * g.L**2 / (12 if slip == "pin_not_released" else 8)
    sign = {"simple_beam_reactions": 0, "shear_correction_reversed": -1}.get(slip, 1)
    V_B = g.w * g.L / 2 + sign * M / g.L
    mid = V_B * g.L / 2 - g.w * g.L**2 / 8
    return {
        "M_AB": M,
        "V_A": g.w * g.L - V_B,
        "V_B": V_B,
        "M_AB_mid": mid,
        "M_diagram": Diagram({"AB": (M, mid, 0)}),
    }


@worked(
    "moment-distribution/two-spans",
    "slope-deflection",
    fixed_end_signs_alike=("fixed-end moments", "Takes -wL²/12 at both ends of each span."),
    far_end_takes_full_turn=("member equations", "Uses 2θ_B at the fixed ends too."),
    mid_from_signed_mean=("mid-span moment", "Adds the mean of the clockwise end moments."),
)
def two_spans(g, slip):
    C = {"AB": -g.w1 * g.L1**2 / 12, "BC": -g.w2 * g.L2**2 / 12}
    C |= {end[::-1]: M if slip == "fixed_end_signs_alike" else -M for end, M in C.items()}
    far = 4 if slip == "far_end_takes_full_turn" else 2
    k = {"AB": far / g.L1, "BA": 4 / g.L1, "BC": 4 / g.L2, "CB": far / g.L2}
    theta = -(C["BA"] + C["BC"]) / (k["BA"] + k["BC"])
    M = {end: C[end] + k[end] * theta for end in k}
    free = g.w2 * g.L2**2 / 8 + (M["CB"] if slip == "mid_from_signed_mean" else 0)
    drawn = piece(M, "AB", g.w1 * g.L1**2 / 8) | piece(M, "BC", free)
    return {
        **{f"M_{end}": moment for end, moment in M.items()},
        "M_BC_mid": drawn["BC"][1],
        "M_diagram": Diagram(drawn),
    }
