"""Continuous beams solved by moment distribution."""

from answers import Diagram, kinked, piece
from catalogue import DIAGRAM, ROUNDING, worked
from distribution_table import distribute, factors, fixed_end


def continuous_table(g, lengths, point, slip):
    """The end moments, with the effective stiffness for a span that ends at a pin."""
    names = list(lengths)
    outer = {"AB": g.left, names[-1][::-1]: g.right}
    C, stiffness = {}, {}
    for name, L in lengths.items():
        under_point = g.P * L / (4 if slip == "point_moment_of_simple_beam" else 8)
        C |= fixed_end(name, under_point if name == point else g.w * L**2 / 12)
        k = L if slip == "stiffness_grows_with_span" else 1 / L
        stiffness |= {end: k for end in (name, name[::-1]) if end not in outer}
    for end, support in outer.items():
        if support != "fixed":
            released = C.pop(end)
            C[end[::-1]] -= 0 if slip == "pinned_span_keeps_fixed_moment" else released / 2
            stiffness[end[::-1]] *= 1 if slip == "pinned_span_at_full_stiffness" else 3 / 4
    shares = factors(stiffness)
    if slip == "factors_to_one_decimal":
        shares = {end: round(share, 1) for end, share in shares.items()}
    return distribute(C, shares, carry=-0.5 if slip == "carry_over_reversed" else 0.5)


@worked(
    "beams/continuous",
    "moment distribution",
    stiffness_grows_with_span=("distribution factors", "Shares in proportion to L, not 1/L."),
    point_moment_of_simple_beam=("fixed-end moments", "Takes PL/4 as the fixed-end moment."),
    pinned_span_keeps_fixed_moment=("fixed-end moments", "Uses 3/4 k at a pin, but still wL²/12."),
    pinned_span_at_full_stiffness=("distribution factors", "Leaves out the 3/4 of a pinned span."),
    carry_over_reversed=("carry-over", "Carries over half with the opposite sign."),
    mid_span_of_simple_beam=("mid-span moments", "Gives the free moments, without the ends'."),
    factors_to_one_decimal=(ROUNDING, "Rounds the distribution factors to one decimal."),
)
def continuous(g, slip):
    lengths = dict(list({"AB": g.L1, "BC": g.L2, "CD": g.L3}.items())[: int(g.spans)])
    point = "BC" if g.middle == "point" else None
    M = continuous_table(g, lengths, point, slip)
    answers = {f"M_{end}": M[end] for end in ("AB", "BA", "CB", "DC") if end in M}
    drawn = {}
    for name, L in lengths.items():
        free = g.P * L / 4 if name == point else g.w * L**2 / 8
        start, mid, end = piece(M, name, free)[name]
        mid = free if slip == "mid_span_of_simple_beam" else mid
        answers[f"M_{name}_mid"] = mid
        drawn |= (
            {"BJ": (start, mid), "JC": (mid, end)} if name == point else {name: (start, mid, end)}
        )
    return answers | {"M_diagram": Diagram(drawn)}


@worked(
    "moment-distribution/pinned-end",
    "moment distribution",
    unbalance_not_reversed=("distribution", "Shares out the unbalanced moment with its own sign."),
    nothing_carried_to_wall=("carry-over", "Carries nothing over to A."),
    peak_under_load_missed=(DIAGRAM, "Draws M straight from A to B, with no peak under P."),
)
def pinned_end(g, slip):
    C = fixed_end("AB", g.P * g.L1 / 8) | {"BC": -g.w * g.L2**2 / 8}
    shares = factors({"BA": 1 / g.L1, "BC": 0.75 / g.L2})
    if slip == "unbalance_not_reversed":
        shares = {end: -share for end, share in shares.items()}
    M = distribute(C, shares, carry=0 if slip == "nothing_carried_to_wall" else 0.5, cycles=1)
    drawn = kinked(M, "AB", g.P * g.L1 / 4)
    if slip == "peak_under_load_missed":
        mid = (M["AB"] - M["BA"]) / 2
        drawn = {"AJ": (M["AB"], mid), "JB": (mid, -M["BA"])}
    return {
        **{f"M_{end}": M[end] for end in ("AB", "BA", "BC")},
        "V_C": g.w * g.L2 / 2 + M["BC"] / g.L2,
        "M_diagram": Diagram(drawn | piece(M, "BC", g.w * g.L2**2 / 8)),
    }


@worked(
    "moment-distribution/three-spans",
    "moment distribution",
    stops_after_one_cycle=("cycles", "Stops after one distribution and carry-over."),
    equal_shares=("distribution factors", "Gives each member half at every joint."),
)
def three_spans(g, slip):
    lengths = {"AB": g.L1, "BC": g.L2, "CD": g.L3}
    C = {
        end: M for name, L in lengths.items() for end, M in fixed_end(name, g.w * L**2 / 12).items()
    }
    shares = factors({"BA": 1 / g.L1, "BC": 1 / g.L2, "CB": 1 / g.L2, "CD": 1 / g.L3})
    shares = dict.fromkeys(shares, 0.5) if slip == "equal_shares" else shares
    M = distribute(C, shares, cycles=1 if slip == "stops_after_one_cycle" else 40)
    drawn = {name: piece(M, name, g.w * L**2 / 8)[name] for name, L in lengths.items()}
    return {f"M_{end}": M[end] for end in ("AB", "BA", "CB", "DC")} | {"M_diagram": Diagram(drawn)}
