"""Mistakes with Mohr's theorem."""

from fractions import Fraction

from answers import Formula, Ratio
from catalogue import worked


@worked(
    "beams/cantilever",
    "Mohr",
    span_not_raised=("substituting the span", "In (nL)² and (nL)³, n is not raised to the power."),
    near_centroid=("moment of the elastic load", "The triangle's arm to the tip is L/3."),
    metres=("units", "The deflection is left in metres."),
)
def cantilever(g, slip):
    down = g.p / g.k * (1 if g.sense == "down" else -1)
    square, cube = (g.n, g.n) if slip == "span_not_raised" else (g.n**2, g.n**3)
    theta = down * square / 2 * (1 if g.wall == "left" else -1)
    delta = down * cube / (6 if slip == "near_centroid" else 3)
    return {
        "theta_B": Formula(theta, "P*L^2/EI"),
        "delta_B": Formula(delta, "P*L^3/EI"),
        "theta": theta * g.P * g.L**2 / g.EI,
        "delta": delta * g.P * g.L**3 / g.EI * (1 if slip == "metres" else 1000),
    }


@worked(
    "beams/end-moments",
    "Mohr",
    near_moment_only=("elastic load", "Each rotation counts only the moment at its own end."),
    factors_twice=(
        "evaluation",
        "The real moment, span and rigidity go into the finished formula.",
    ),
)
def end_moments(g, slip):
    far = 1 if g.pair == "same" else -1
    scale = g.m * g.n / g.k
    theta = g.sense * scale * (1 / 3 - (0 if slip == "near_moment_only" else far / 6))
    return {
        "theta_A": Formula(theta, "M*L/EI"),
        "theta_B": Formula(far * theta, "M*L/EI"),
        "theta": theta * g.M * g.L / g.EI * (scale if slip == "factors_twice" else 1),
    }


@worked(
    "beams/fixed-end-moment",
    "Mohr",
    whole_area=("rotation of (b)", "The whole area of M/EI is taken as one end's rotation."),
    one_moment=("rotation of (c)", "ML/3EI, for a moment at one end only, is used for (c)."),
    equated=("compatibility", "The two rotations are set equal, in place of summing to zero."),
)
def fixed_end_moment(g, slip):
    share = float(Fraction(g.share).limit_denominator(10))
    area = 1 / 8 if share == 1 / 2 else share * (1 - share)
    load = g.p * (1 if g.sense == "down" else -1)
    loaded = load * g.n**2 / g.k * area / (1 if slip == "whole_area" else 2)
    unit = g.n / g.k / (3 if slip == "one_moment" else 2)
    C = loaded / unit * (1 if slip == "equated" else -1)
    return {
        "theta_A0": Formula(loaded, "P*L^2/EI"),
        "theta_A1": Formula(unit, "M*L/EI"),
        "C_AB": Formula(C, "P*L"),
        "C": C * g.P * g.L,
    }


@worked(
    "beams/floor-beam",
    "Mohr",
    no_strip=("line load", "The area load q is used as w, without the strip's width."),
    on_its_side=("second moment of area", "The width is cubed in place of the depth."),
    square_root=("longest span", "A square root is taken in place of the cube root."),
    no_five=("deflection formula", "The fixed beam's wL⁴/384EI is used."),
)
def floor_beam(g, slip):
    w = g.q * (1 if slip == "no_strip" else g.B)
    EI = g.E * 1e-5 * (g.D * g.b**3 if slip == "on_its_side" else g.b * g.D**3) / 12
    deltas = [
        (1 if slip == "no_five" else 5) * w * L**4 / 384 / EI * 1000 for L in (g.L1, g.L2, g.L3)
    ]
    longest = (24 * EI / w / g.n) ** (1 / 2 if slip == "square_root" else 1 / 3)
    return {f"delta_{i}": delta for i, delta in enumerate(deltas, 1)} | {
        "ratio": Ratio(deltas),
        "L_max": longest,
    }


@worked(
    "deflection/balcony",
    "Mohr",
    triangle=("elastic load", "The parabolic M diagram is treated as a triangle."),
)
def balcony(g, slip):
    M = g.w * g.L**2 / 2
    area, arm = (1 / 2, 2 / 3) if slip == "triangle" else (1 / 3, 3 / 4)
    theta = area * M * g.L / g.EI
    return {"M_A": -M, "theta_B": theta, "delta_B": theta * arm * g.L * 1000}
