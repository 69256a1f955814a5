"""Each expected value is worked by hand with the slip in it."""

import random
from fractions import Fraction as F

import pytest

from exgen.mechanics.algebra.values import evaluate, letter, simplify, square_root
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.slips import slip_results
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad
from exgen.support.messages import catalogue
from tests.mechanics.build import beam, portal, uniform
from tests.mechanics.random_structures import every_solution, random_beam, random_frame

L, P, M, w, d, EI = map(letter, [*"LPMwd", "EI"])
SAMPLE = dict(
    zip([*"LPMwd", "EI"], map(F, ["1.3", "1.7", "2.3", "2.9", "0.37", "4.1"]), strict=True)
)
SD, MD, TM = "slope-deflection", "moment-distribution", "three-moment"
TWO = beam([4, 6], "FRF", *uniform(30, "AB", "BC"))  # FEM 40 and 90, DF 0.6 and 0.4
THREE = beam([4, 6, 4], "FRRF", *uniform(30, "AB", "BC", "CD"))
PINNED = beam([4, 6], "FRP", *uniform(30, "AB", "BC"))  # H = 135, DF 2/3 and 1/3
TURNED = beam([L, 2 * L], "FRP", MomentLoad(M, node="B"))
SETTLED = beam([L], "FR", *uniform(w, "AB"), settlements={"B": d})
SUNK = beam([4, 6], "FRF", *TWO.loads, EI=1600, settlements={"B": F(1, 100)})
ANTISYMMETRIC = beam([L], "PR", MomentLoad(M, node="A"), MomentLoad(M, node="B"))
TRIANGLE = beam([L], "F-", DistributedLoad("AB", 0, w))
SIMPLE = beam([L], "PR", PointLoad(P, on="AB", at=L / 2))
STIFFER = beam([4, 6], "FRF", *TWO.loads, EI=10, stiffness={"BC": 30})
PART = beam([6], "F-", DistributedLoad("AB", 10, 10, 2, 5))
WINDY = portal(L, 2 * L, "PR", *uniform(w, "AB", direction="right"))
OFF_CENTRE = beam([L, 3 * L], "P-R", PointLoad(P, node="B"))
HINGED = beam([4, 2, 3], "Fo-R", *uniform(5, "AB"), PointLoad(30, node="C"))

CASES = [
    ("fem-simple-moment", TWO, (SD, MD), "M_BA", 60 + F("0.6") * (135 - 60)),
    ("fem-simple-moment", beam([L], "FF", *SIMPLE.loads), (SD, MD), "M_AB", -P * L / 4),
    ("fem-simple-moment", THREE, (MD,), "M_BA", F("77.2") * F(3, 2)),
    ("fem-sign", TWO, (SD, MD), "M_AB", 25),
    ("fem-sign", TWO, (SD, MD), "M_BA", 40 - F("0.6") * 130),
    ("fem-only", TWO, (SD, MD), "M_BC", -90),
    ("fem-only", PINNED, (SD, MD), "M_BC", -135),
    ("fem-pinned-end", PINNED, (SD, MD), "M_BA", 40 + F(2, 3) * 50),
    ("no-carry-over", TWO, (SD, MD), "M_AB", -40),
    ("no-carry-over", THREE, (SD, MD), "M_BA", 70),
    ("no-carry-over", THREE, (SD, MD), "M_AB_mid", 60 - (40 + F("77.5")) / 2),
    ("no-carry-over", THREE, (MD,), "M_AB_mid", 60 - (40 + F("77.2")) / 2),
    ("whole-carry-over", TWO, (MD,), "M_AB", -40 + 30),
    ("distribution-sign", TWO, (MD,), "M_BA", 40 - 30),
    ("too-few-cycles", THREE, (MD,), "M_BA", 40 + 30 + 6),
    ("equal-stiffness", TWO, (SD, MD), "M_BA", 40 + 25),
    ("equal-stiffness", TURNED, (SD, MD), "M_BA", M / 2),
    # The settlement adds -6 to the fixed-end moments of AB, and 8/3 to those of BC.
    ("equal-stiffness", SUNK, (SD, MD), "M_BA", 34 + (90 - F(8, 3) - 34) / 2),
    ("stiffness-by-length", TWO, (SD, MD), "M_BA", 40 + 20),
    ("stiffness-by-length", TURNED, (SD, MD), "M_BA", M * F(2, 5)),
    ("pinned-end-stiffness", TURNED, (SD, MD), "M_BA", 2 * M / 3),
    ("pinned-end-stiffness", PINNED, (SD, MD), "M_BA", 40 + F("0.6") * 95),
    ("early-rounding", PINNED, (MD,), "M_BA", 40 + F("0.67") * 95),
    ("early-rounding", PINNED, (MD,), "M_BA", 40 + F("0.7") * 95),
    ("rigidity-ignored", STIFFER, (SD, MD, TM), "M_BA", 70),
    ("settlement-ignored", SETTLED, (SD, MD, TM), "M_AB", -w * L**2 / 8),
    ("settlement-sign", SETTLED, (SD, MD, TM), "M_AB", -w * L**2 / 8 + 3 * EI * d / L**2),
    ("power-of-ten", SETTLED, (SD, MD, TM), "M_AB", -w * L**2 / 8 - 3000 * EI * d / L**2),
    ("applied-moment-sign", TURNED, (SD, MD, TM), "M_BA", -8 * M / 11),
    ("overhang-ignored", beam([4, 1], "FR-", *TWO.loads), (SD, MD, TM), "M_AB", -60),
    ("triangle-reversed", beam([L], "FF", *TRIANGLE.loads), (SD,), "M_AB", -w * L**2 / 20),
    ("fixed-end-as-pin", TWO, (TM,), "M_B", -F(30 * (4**3 + 6**3), 8 * 10)),
    ("two-forgotten", beam([L, L], "PRR", *uniform(w, "AB", "BC")), (TM,), "M_B", -w * L**2 / 4),
    ("load-term-sign", TWO, (TM,), "M_B", 70),
    (
        "conjugate-ends",
        beam([L], "F-", PointLoad(P, node="B")),
        ("mohr",),
        "delta_B",
        P * L**3 / (6 * EI),
    ),
    (
        "conjugate-ends",
        beam([L], "-F", *uniform(w, "AB")),
        ("mohr",),
        "delta_A",
        w * L**4 / (24 * EI),
    ),
    ("centroid", SIMPLE, ("mohr",), "delta_max", P * L**3 / (96 * EI)),
    ("centroid", beam([L], "PR", MomentLoad(M, node="A")), ("mohr",), "theta_A", M * L / (6 * EI)),
    # Two triangles of ML/4 with their centroids L/3 apart, not 2L/3.
    ("centroid", ANTISYMMETRIC, ("mohr",), "theta_A", M * L / (12 * EI)),
    ("centroid", TRIANGLE, ("statics",), "RM_A", -w * L**2 / 6),
    ("arm-to-end", PART, ("statics",), "x_AB", 5),
    ("arm-to-end", PART, ("statics",), "RM_A", -30 * 5),
    ("arm-to-end", beam([L], "-F", *uniform(w, "AB")), ("statics",), "RM_B", w * L**2),
    ("arm-to-end", WINDY, ("statics",), "V_D", w * L / 2),
    ("arm-to-end", WINDY, ("statics",), "N_CD", -w * L / 2),
    ("arm-to-end", HINGED, ("statics",), "RM_A", -(20 + 18) * 4),
    ("lever-rule", OFF_CENTRE, ("statics",), "V_A", P / 4),
    ("lever-rule", OFF_CENTRE, ("statics",), "M_B", P * L / 4),
    ("lever-rule", HINGED, ("statics",), "V_D", 18),
    ("lever-rule", HINGED, ("statics",), "RM_A", -(20 * 2 + 12 * 4)),
    ("triangle-area", TRIANGLE, ("statics",), "W_AB", w * L),
    ("triangle-area", SIMPLE, ("mohr",), "theta_A", P * L**2 / (8 * EI)),
    ("curved-area", beam([L], "F-", *uniform(w, "AB")), ("mohr",), "theta_B", w * L**3 / (4 * EI)),
    (
        "sine-cosine",
        beam([L], "F-", PointLoad(P, node="B", angle=30)),
        ("statics",),
        "V_A",
        P * square_root(3) / 2,
    ),
]


@pytest.mark.slow
@pytest.mark.parametrize(("tag", "structure", "methods", "name", "value"), CASES)
def test_a_slip_gives_its_value(tag, structure, methods, name, value):
    for method in methods:
        slips = slip_results(solve(structure, method))
        values = [at_sample(slip.results[name]) for slip in slips if slip.tag == tag]
        assert pytest.approx(at_sample(value), rel=1e-8) in values, method


def at_sample(value):
    return evaluate(simplify(value), SAMPLE)


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_every_slip_has_a_hint(lang):
    assert all(f"hint-{case[0]}" in catalogue("slips", lang) for case in CASES)


def test_a_triangle_at_the_wrong_third_is_named_before_the_lever_rule():
    tags = [slip.tag for slip in slip_results(solve(beam([L], "PR", *TRIANGLE.loads), "statics"))]
    assert tags.index("centroid") < tags.index("lever-rule")


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_slips_can_be_made_in_any_structure(seed):
    structure = (random_beam if seed % 5 else random_frame)(random.Random(seed))
    for solution in every_solution(structure):
        for tag, results, _ in slip_results(solution):
            assert f"hint-{tag}" in catalogue("slips", "en")
            assert all(isinstance(results[f"V_{node}"], F) for node in structure.supports)
