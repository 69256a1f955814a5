"""Mistakes in moment distribution."""

from answers import Diagram, kinked, piece
from catalogue import DIAGRAM, worked
from distribution_table import distribute, factors, fixed_end


def continuous_table(g, lengths, slip):
    """The end moments, with the effective stiffness and fixed-end moment at a pinned end."""
    last = list(lengths)[-1]
    pins = ["AB"] * (g.left == "pin") + [last[::-1]] * (g.right == "roller")
    moments, stiffness = {}, {}
    for name, L in lengths.items():
        point = g.P * L / (4 if slip == "simple_moment" else 8)
        moments |= fixed_end(
            name, point if name == "BC" and g.middle == "point" else g.w * L**2 / 12
        )
        stiffness |= {end: 1 / L for end in (name, name[::-1]) if end[0] not in ("A", last[1])}
    for end in pins:
        stiffness[end[::-1]] *= 3 / 4
        moments[end[::-1]] -= moments.pop(end) / 2
    if slip == "equal_shares":
        stiffness = dict.fromkeys(stiffness, 1)
    carry = 1 if slip == "whole_carry" else 0.5
    return distribute(moments, factors(stiffness), carry, 1 if slip == "one_cycle" else 40)


@worked(
    "beams/continuous",
    "moment distribution",
    simple_moment=("fixed-end moments", "The point load's fixed-end moment is PL/4."),
    equal_shares=("distribution factors", "Every factor is 1/2, because EI is constant."),
    one_cycle=("the table", "The table stops after the first carry-over."),
    whole_carry=("carry-over", "The whole distributed moment is carried over."),
    signed_mean=("mid-span moments", "The clockwise end moments are averaged with their signs."),
)
def continuous(g, slip):
    lengths = dict(list({"AB": g.L1, "BC": g.L2, "CD": g.L3}.items())[: int(g.spans)])
    ends = continuous_table(g, lengths, slip)
    answers = {f"M_{end}": ends[end] for end in ("AB", "BA", "CB", "DC") if end in ends}
    drawn = {}
    for name, L in lengths.items():
        point = name == "BC" and g.middle == "point"
        free = g.P * L / 4 if point else g.w * L**2 / 8
        if slip == "signed_mean":
            free += ends.get(name[::-1], 0)
        answers[f"M_{name}_mid"] = piece(ends, name, free)[name][1]
        drawn |= (kinked if point else piece)(ends, name, free)
    return answers | {"M_diagram": Diagram(drawn)}


@worked(
    "moment-distribution/pinned-end",
    "moment distribution",
    not_reversed=("balancing", "The unbalanced moment is distributed without reversing its sign."),
    unmodified=("fixed-end moments", "BC gets the 3/4 stiffness, but keeps wL²/12."),
    shear_sign=("reaction at C", "The end moment's shear is added to wL/2, not taken off."),
    no_peak=(DIAGRAM, "The free moment of the point load is not hung on the line of end moments."),
)
def pinned_end(g, slip):
    moments = fixed_end("AB", g.P * g.L1 / 8)
    moments["BC"] = -g.w * g.L2**2 / (12 if slip == "unmodified" else 8)
    shares = factors({"BA": 4 / g.L1, "BC": 3 / g.L2})
    if slip == "not_reversed":
        shares = {end: -share for end, share in shares.items()}
    ends = distribute(moments, shares, cycles=1)
    V_C = g.w * g.L2 / 2 + ends["BC"] / g.L2 * (-1 if slip == "shear_sign" else 1)
    free = g.P * g.L1 / 4
    if slip == "no_peak":
        free -= (ends["AB"] - ends["BA"]) / 2
    drawn = kinked(ends, "AB", free) | piece(ends, "BC", g.w * g.L2**2 / 8)
    return {f"M_{end}": M for end, M in ends.items()} | {"V_C": V_C, "M_diagram": Diagram(drawn)}


@worked(
    "moment-distribution/symmetric",
    "moment distribution",
    antisymmetric=("effective stiffness", "BC gets the antisymmetric factor 1.5, not 0.5."),
    half_span=("fixed-end moments", "BC's fixed-end moment uses the half span that is drawn."),
)
def symmetric(g, slip):
    span = g.L2 / 2 if slip == "half_span" else g.L2
    moments = fixed_end("AB", g.w1 * g.L1**2 / 12) | {"BC": -g.w2 * span**2 / 12}
    shares = factors({"BA": 1 / g.L1, "BC": (1.5 if slip == "antisymmetric" else 0.5) / g.L2})
    ends = distribute(moments, shares)
    ends |= {"CB": -ends["BC"], "CD": -ends["BA"], "DC": -ends["AB"]}
    outer, inner = g.w1 * g.L1**2 / 8, g.w2 * g.L2**2 / 8
    drawn = piece(ends, "AB", outer) | piece(ends, "BC", inner) | piece(ends, "CD", outer)
    return {
        "M_AB": ends["AB"],
        "M_BA": ends["BA"],
        "M_BC_mid": drawn["BC"][1],
        "M_diagram": Diagram(drawn),
    }
