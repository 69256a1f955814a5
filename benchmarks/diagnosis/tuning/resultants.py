"""Resultants of distributed loads."""

from catalogue import worked


@worked(
    "statics/triangular-resultant",
    "resultants",
    no_half=("size of the resultant", "Forgets the ½ in the triangle's area."),
    wrong_third=("centroid", "Puts the centroid a third of the way from the thin end."),
    middle=("centroid", "Puts the triangle's resultant at the middle of the load."),
    no_offset=("centroid", "Measures the centroid from the start of the load, not from A."),
    loaded_length=("moments about A", "Divides by the loaded length instead of the span."),
)
def triangular(g, slip):
    W = g.w * g.b / (1 if slip == "no_half" else 2)
    share = 2 / 3 if g.peak == "right" else 1 / 3
    share = {"wrong_third": 1 - share, "middle": 1 / 2}.get(slip, share)
    x = (0 if slip == "no_offset" else g.a) + share * g.b
    V_B = W * x / (g.b if slip == "loaded_length" else g.a + g.b + g.c)
    return {"W_AB": W, "x_AB": x, "V_A": W - V_B, "V_B": V_B}


@worked(
    "statics/trapezoidal-resultant",
    "resultants",
    full_height=("splitting the load", "Gives the triangle the full height, not the difference."),
    plain_mean=("centroid", "Averages the two centroids without weighting them."),
    wrong_third=("centroid", "Puts the triangle's centroid near its thin end."),
    as_triangle=("centroid", "Uses a triangle's centroid for the whole trapezoid."),
)
def trapezoidal(g, slip):
    low, high = sorted((g.w1, g.w2))
    rectangle = low * g.b
    triangle = (high if slip == "full_height" else high - low) * g.b / 2
    third = 2 / 3 if (g.w2 > g.w1) != (slip == "wrong_third") else 1 / 3
    W = rectangle + triangle
    share = {"plain_mean": (1 / 2 + third) / 2, "as_triangle": third}.get(
        slip, (rectangle / 2 + triangle * third) / W
    )
    x = g.a + share * g.b
    return {"W_AB": W, "x_AB": x, "RM_A": -W * x}


@worked(
    "statics/uniform-resultant",
    "resultants",
    whole_beam=("size of the resultant", "Multiplies w by the length of the whole beam."),
    halved_sum=("centroid", "Takes (a + b)/2 for a + b/2."),
    load_sense=("moments about A", "Gives the load's moment, not the reaction that opposes it."),
)
def uniform(g, slip):
    W = g.w * (g.a + g.b + g.c if slip == "whole_beam" else g.b)
    x = (g.a + g.b) / 2 if slip == "halved_sum" else g.a + g.b / 2
    return {"W_AB": W, "x_AB": x, "RM_A": W * x * (1 if slip == "load_sense" else -1)}
