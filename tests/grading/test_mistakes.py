"""Mistakes worked by hand, from the problem file to the note."""

import math

import pytest

from exgen.grading.diagnosis import hint, is_slip
from tests.grading.problems import beam, keyed, marked, point, portal, uniform
from tests.helpers import key_at, problem_of

MD, SD = "moment-distribution", "slope-deflection"
LETTERS = 'P = { symbol = true, unit = "kN" }\nL = { symbol = true, unit = "m" }'
LETTERS += '\nM = { symbol = true, unit = "kN*m" }'
COUPLE = '{ type = "moment", node = "C", M = 17 }'
SLANTED = '{ type = "point", node = "B", P = 23, angle = 40 }'

# 31 kN at 2 m and a couple of 17 kN·m at 5 m, on a span of 7 m.
SIMPLE = "statics", "V_D V_A M_B", beam([2, 3, 2], "P--R", point("B", 31), COUPLE)
OVERHANG = "statics", "V_A V_B", beam([6, 2], "PR-", uniform("AB", 11), point("C", 19))
INCLINED = "statics", "H_A V_A RM_A", beam([3], "F-", SLANTED)
# Pins 8 m apart, eaves at 4 m and a hinge at 6 m. 13 kN pushes at B, and 22 kN hangs from C.
GABLE = (
    "statics",
    "V_E V_A H_E H_A",
    'nodes = { A = [0, 0], B = [0, 4], C = [4, 6], D = [8, 4], E = [8, 0] }\nhinges = ["C"]\n'
    f'supports = {{ A = "pin", E = "pin" }}\nloads = [{point("B", 13, "right")}, {point("C", 22)}]',
)
TIP_LOAD = (
    "mohr",
    "theta_B delta_B",
    beam([1], "F-", point("B", '"P"')).replace("B = 1", 'B = "2*L"'),
    LETTERS,
)
END_MOMENTS = (
    "mohr",
    "theta_A theta_B",
    beam([1], "PR", *(f'{{ type = "moment", node = "{n}", M = "M" }}' for n in "AB")).replace(
        "B = 1", 'B = "L"'
    ),
    LETTERS,
)
# Fixed-end moments of 40 and 90. The right end moments are -25, 70, -70 and 100.
TWO = MD, "M_AB M_BA M_BC M_CB V_C", beam([4, 6], "FRF", uniform("AB", 30), uniform("BC", 30))
SYMMETRIC = (
    MD,
    "M_AB M_BA",
    beam([4, 6, 4], "FRRF", *(uniform(on, 30) for on in ("AB", "BC", "CD"))),
)
ANTISYMMETRIC = MD, "M_AB M_BA", beam([4, 7, 4], "FRRF", uniform("AB", 30), uniform("CD", -30))
STIFFER = (
    "three-moment",
    "M_B V_A",
    beam([4, 6], "PRR", uniform("AB", 10), uniform("BC", 14), more='stiffness = { BC = "2*EI" }'),
)
THREE_SPANS = (
    "three-moment",
    "M_B M_C",
    beam([4, 5, 6], "PRRR", uniform("AB", 12), uniform("CD", 8)),
)
# k = 3 for the columns and 2 for the beam.
SWAYING = portal(4, 6, "fixed", point("B", 15, "right"), uniform("BC", 12))
FRAME = SD, "M_AB M_BA M_CD M_DC", SWAYING
# Rafters of slope 3:4 and a tie, with 17 kN at the ridge C.
TRUSS = (
    'nodes = { A = [0, 0], B = [8, 0], C = [4, 3] }\nbars = ["AB", "AC", "BC"]\nEA = 2000\n'
    f'supports = {{ A = "pin", B = "roller" }}\nloads = [{point("C", 17)}]'
)
JOINTS = "joints", "V_A N_AC N_AB", TRUSS
WORK = "virtual-work", "N_AC N_AB delta_C", TRUSS
# Three panels of 4 m, 3 m deep, with 27 kN at C. The top chord EF has -V_A × 4/3.
SECTIONS = (
    "sections",
    "V_A N_EF",
    "nodes = { A = [0, 0], B = [4, 0], C = [8, 0], D = [12, 0], E = [4, 3], F = [8, 3] }\n"
    'bars = ["AB", "BC", "CD", "AE", "EF", "FD", "BE", "CF", "BF"]\n'
    f'supports = {{ A = "pin", D = "roller" }}\nloads = [{point("C", 27)}]',
)
PROPPED = "force", "V_B V_A RM_A", beam([5], "FR", uniform("AB", 14))
# A ridge off centre, with 9 kN on it. The rafter AC has a slope of 4:3.
LOPSIDED = "joints", "N_AC N_AB", TRUSS.replace("C = [4, 3]", "C = [6, 8]").replace("17", "9")
# δ₁₀ = wL³h/12 = 2304 from the beam; δ₁₁ = h²L = 96 from the beam and h³/3 from each column.
TWO_HINGED = "force", "H_D", portal(4, 6, "pin", uniform("BC", 32))
SHEARS = "statics", "V_A V_B Q_BA", OVERHANG[2]
SAGGING = (
    "mohr",
    "V_A delta_B",
    beam([3, 3], "P-R", point("B", 31), uniform("AB", 7), uniform("BC", 7), more="EI = 200"),
)
BALCONY = "mohr", "RM_A theta_B", beam([3], "F-", uniform("AB", 7), more="EI = 900")
# 4 to 10 kN/m from 2 m to 5 m: a rectangle of 12 kN at 3.5 m, and a triangle of 9 kN at 4 m.
TRAPEZOID = '{ type = "linear", on = "AB", w1 = 4, w2 = 10, from = 2, to = 5 }'
RESULTANT = "statics", "W_AB x_AB RM_A", beam([7], "F-", TRAPEZOID)
CENTRAL = "mohr", "M_B theta_A", beam([3, 3], "P-R", point("B", 31), more="EI = 2000")
SAGGED = "mohr", "theta_A delta_max", beam([6], "PR", uniform("AB", 7), more="EI = 2000")
SPRUNG = beam([3, 3], "P--", point("B", 31), more="EI = 400\nsprings = { C = 70 }")
ON_SPRING = "virtual-work", "V_A delta_B", SPRUNG
PINNED = MD, "M_AB M_BA", beam([4, 6], "FRP", uniform("AB", 30))
PUSHED = SD, "M_AB M_BA", portal(4, 6, "fixed", point("B", 15, "right"))
RAFTER, TIE = -8.5 * 5 / 3, 8.5 * 4 / 3


def from_reaction(V_D):
    return V_D, 31 - V_D, 2 * (31 - V_D)


def gable(H_E):
    return 17.5, 4.5, H_E, -13 - H_E


def two_spans(left=40, right=90, share=0.6, carried=0.5):
    near, far = share * (right - left), (1 - share) * (right - left)
    M_BC, M_CB = -right + far, right + carried * far
    return -left + carried * near, left + near, M_BC, M_CB, 90 + (M_BC + M_CB) / 6


def frame(push):
    """The beam's load gives 13.5 and 27. Sway shares 4 × push as 3 : 2 between base and top."""
    base, top = 1.2 * push, 0.8 * push
    return 13.5 - base, 27 - top, -27 - top, -13.5 - base


SIN, COS = math.sin(40), math.cos(40)
NAMED = [
    ("couple-times-arm", SIMPLE, from_reaction((62 + 17 * 5) / 7)),
    ("load-omitted", SIMPLE, from_reaction(62 / 7)),
    ("applied-moment-sign", SIMPLE, from_reaction(45 / 7)),
    ("arm-omitted", SIMPLE, from_reaction((31 + 17) / 7)),
    ("radians", INCLINED, (23 * COS, 23 * SIN, -69 * SIN)),
    ("reactions-shared", GABLE, gable(-6.5)),
    ("wrong-arm", GABLE, gable(-17.5 * 4 / 4)),
    ("multiple-not-raised", TIP_LOAD, ("PL^2/EI", "2PL^3/3EI")),
    ("neighbouring-case", TIP_LOAD, ("2PL^2/EI", "PL^3/6EI")),
    ("one-end-moment", END_MOMENTS, ("ML/3EI", "ML/3EI")),
    ("symmetry-stiffness", SYMMETRIC, (-40 + 15, 40 + 30)),
    ("symmetry-stiffness", ANTISYMMETRIC, (-40 - 20 * 7 / 9, 40 - 40 * 7 / 9)),
    ("load-term-rigidity", STIFFER, (-(160 + 756) / 14, 20 - (160 + 756) / 56)),
    ("fem-formula", TWO, two_spans(20, 45)),
    ("arm-omitted", OVERHANG, (85 - (198 + 19) / 6, (198 + 19) / 6)),
    ("fem-omitted", TWO, two_spans(left=0)),
    ("fem-simple-moment", TWO, two_spans(right=135)),
    ("no-carry-over", TWO, (-40, 70, -70, 100, 95)),
    ("fem-only", TWO, (-40, None, None, None, None)),
    ("term-sign", TWO, (-25, 70, -70, 100, 90 + (-70 - 100) / 6)),
    ("sway-ignored", FRAME, frame(0)),
    ("storey-shear", FRAME, frame(-15)),
    ("sine-cosine", JOINTS, (8.5, -8.5 * 5 / 4, 8.5 * 3 / 4)),
    ("term-omitted", WORK, (RAFTER, TIE, 2 * RAFTER * -5 / 6 * 5 / 2000)),
    ("arm-omitted", SECTIONS, (9, -9 * 4)),
    ("sine-cosine", WORK, (-8.5 * 5 / 4, 8.5 * 3 / 4, None)),
    ("tangent-for-sine", JOINTS, (8.5, -8.5 * 4 / 3, 8.5 * 4 / 3 * 0.8)),
    ("reactions-shared", LOPSIDED, (-4.5 * 5 / 4, 4.5 * 3 / 4)),
    ("flexibility-member", TWO_HINGED, (-2304 / (96 + 64 / 3),)),
    ("shear-other-side", SHEARS, (33 - 19 / 3, 52 + 19 / 3, 19)),
    ("load-omitted", SAGGING, (36.5, 5 * 7 * 6**4 / 384 / 200)),
    ("parabola-side", BALCONY, (-31.5, 2 / 3 * 31.5 * 3 / 900)),
    ("load-area", RESULTANT, (27, None, None)),
    ("distance-origin", RESULTANT, (21, 78 / 21 - 2, -(78 - 42))),
    ("work-coefficient", ON_SPRING, (15.5, 31 * 216 / 48 / 400 + 15.5 / 70)),
    ("term-omitted", ON_SPRING, (15.5, 31 * 216 / 48 / 400)),
    ("unit-force-omitted", WORK, (RAFTER, TIE, (10 * RAFTER + 8 * TIE) / 2000)),
    ("bar-length", WORK, (RAFTER, TIE, (RAFTER * -5 / 6 * 10 + TIE * 2 / 3 * 4) / 2000)),
    # k = 3 × 3/4 for AB and 2 for BC, so BA takes 9/17 of the 40 kN·m.
    ("pinned-end-stiffness", PINNED, (-40 - 20 * 9 / 17, 40 - 40 * 9 / 17)),
    ("redundant-sign", PROPPED, (-26.25, 96.25, -175 - 26.25 * 5)),
]
LOCATED = [
    ("check-moments", "about A", SIMPLE, from_reaction(13.7)),
    ("check-vertical", "vertical", SIMPLE, (79 / 7, 23.3, 46.6)),
    ("check-cut", "at B", SIMPLE, (79 / 7, 138 / 7, 33.3)),
    ("check-hinge", "hinge C", GABLE, gable(-14.3)),
    ("check-joint", "at B", TWO, (-25, 70, -61.3, None, None)),
    ("check-span", "M_BC, M_CB right, so look at the step to V_C", TWO, (-25, 70, -70, 100, 83.1)),
    ("check-continuity", "support B", TWO, two_spans(share=0.83)),
    ("check-storey", "AB, DC", FRAME, frame(21.7)),
    ("check-joint-forces", "joint A", JOINTS, (8.5, -19.3, 19.3 * 0.8)),
    ("check-zero", "N_BF is not zero", ("joints", "N_AE N_BF", SECTIONS[2]), (-15, 0)),
    ("check-cut", "EF", SECTIONS, (9, -14.3)),
    ("check-dimensions", "power of L", TIP_LOAD, ("2PL^2/EI", "8PL^2/3EI")),
    ("check-dimensions", "power of EI", TIP_LOAD, ("2PL^2", None)),
    ("check-coefficient", "number in front", TIP_LOAD, ("7PL^2/9EI", None)),
]


def first_wrong(found):
    return next(mark for mark in found if mark.verdict == "wrong")


@pytest.mark.parametrize(("tag", "problem", "answers"), NAMED)
def test_a_slip_is_named(tag, problem, answers):
    mark = first_wrong(marked(keyed(*problem), *answers))
    assert mark.diagnosis == tag, mark.note


@pytest.mark.parametrize(("tag", "words", "problem", "answers"), LOCATED)
def test_an_unknown_mistake_is_located(tag, words, problem, answers):
    found = marked(keyed(*problem), *answers)
    assert first_wrong(found).diagnosis == tag, first_wrong(found).note
    assert words in first_wrong(found).note
    assert not any(is_slip(mark.diagnosis) for mark in found)


@pytest.mark.parametrize("case", NAMED + LOCATED)
@pytest.mark.parametrize("lang", ["en", "ja"])
def test_a_mistake_is_paid_for_once_and_every_wrong_answer_has_a_note(case, lang):
    """With sway, it takes two end moments to show which rotations a student had."""
    found = marked(keyed(*case[-2]), *case[-1], lang=lang)
    assert [mark.verdict for mark in found].count("wrong") == 1 + (case[0] == "check-storey")
    notes = [mark.note for mark in found if mark.verdict in ("wrong", "follow_through")]
    assert all(note and "<<" not in note for note in notes)


def test_right_end_moments_are_not_blamed_for_a_reaction_that_wrong_ones_would_give():
    mark = marked(keyed(*TWO), -25, 70, -70, 100, two_spans(60, 135)[-1])[-1]
    assert mark.diagnosis == "check-span"
    assert "fixed-end" not in mark.note


def test_an_end_moment_left_at_its_fixed_end_value_is_offered_both_causes():
    note = marked(keyed(*TWO), -40)[0].note
    assert hint("fem-only", "en") in note
    assert hint("no-carry-over", "en") in note


def test_a_slip_at_one_joint_is_named_though_a_bar_found_by_another_route_is_right():
    # At A, with V_A = 9 and a rafter of slope 3:4. The post CF carries the load of 27 kN.
    problem = keyed("joints", "N_AE N_AB N_CF", SECTIONS[2])
    found = marked(problem, -9 * 5 / 4, 9 * 3 / 4, 27)
    assert [mark.diagnosis for mark in found] == ["sine-cosine", "sine-cosine", ""]


def test_a_beam_taken_as_symmetric_in_a_swaying_portal_is_offered():
    # With 2θ − θ the beam's k = 2 gives 2θ, and the column's k = 3 gives 3(2θ + ψ): ψ = −8θ/3.
    # So M_BA = −2θ and M_AB = −5θ, whose sum is −15 × 4/2.
    note = marked(keyed(*PUSHED), -30 * 5 / 7, -30 * 2 / 7)[0].note
    assert hint("symmetry-stiffness", "en") in note


def test_a_near_miss_is_told_where_to_look_if_it_is_not_rounding():
    mark = marked(keyed(*SIMPLE), 11.7, 31 - 11.7, 2 * (31 - 11.7))[0]
    assert mark.diagnosis == "early-rounding"
    assert "moments about A" in mark.note


def test_the_whole_area_for_a_rotation_is_offered_beside_a_doubled_triangle():
    note = marked(keyed(*CENTRAL), 46.5, 46.5 * 3 / 2000)[1].note
    assert hint("conjugate-reaction", "en") in note
    assert hint("triangle-area", "en") in note


def test_a_reaction_follows_from_half_the_moments_of_a_symmetric_portal():
    # The beam's end moments are both −M_BA, and its span is 6 m.
    found = marked(keyed(SD, "M_AB M_BA V_D", PUSHED[2]), -36, -24, 2 * 24 / 6)
    assert found[2].verdict == "follow_through"


def test_a_columns_axial_force_stands_for_the_reaction_at_its_foot():
    frame = portal(4, 6, "pin", point("B", 15, "right"), uniform("BC", 12))
    problem = keyed("statics", "N_AB N_DC", frame.replace('D = "pin"', 'D = "roller"'))
    assert "moments about" in marked(problem, -19.3, 19.3 - 72)[0].note


def test_the_rotation_times_the_distance_is_offered_for_a_deflection():
    theta = 7 * 6**3 / 24 / 2000
    assert hint("elastic-load-omitted", "en") in marked(keyed(*SAGGED), theta, 3 * theta)[1].note


def test_a_wrong_redundant_points_at_compatibility():
    assert hint("step-redundant", "en") in marked(keyed(*TWO_HINGED), -11.3)[0].note


def test_a_wrong_resultant_is_not_blamed_on_the_equations():
    # 11 kN/m on 6 m taken as 80 kN, and the reactions found rightly from that.
    found = marked(keyed("statics", "W_AB V_B", OVERHANG[2]), 80, (80 * 3 + 19 * 8) / 6)
    assert not any("balance" in mark.note for mark in found)


def test_a_follow_through_names_its_source():
    assert "wrong: V_D." in marked(keyed(*SIMPLE), *from_reaction(13.7))[1].note


def test_the_2_forgotten_at_both_supports_costs_one_answer():
    # 9 M_B + 5 M_C = -192 and 5 M_B + 11 M_C = -432
    found = marked(keyed(*THREE_SPANS), 48 / 74, -2928 / 74)
    assert [(m.verdict, m.diagnosis) for m in found] == [
        ("wrong", "two-forgotten"),
        ("follow_through", "two-forgotten"),
    ]


def test_a_lone_number_gets_its_step_and_no_tag():
    mark = marked(keyed(*SIMPLE), None, None, 27.4)[2]
    assert (mark.diagnosis, mark.note) == ("", hint("step-cut", "en"))


ROD = """
title = "Rod"
text = "{{ P }} {{ d }} {{ L }} {{ E }} {{ a }}"
[given]
P = { value = 47, unit = "kN" }
d = { value = 23, unit = "mm" }
L = { value = 1.7, unit = "m" }
E = { value = 205000, unit = "N/mm^2" }
a = { value = 35, unit = "deg" }
A = { value = "pi * d^2 / 4", unit = "mm^2" }
[[ask]]
name = "sigma"
value = "P * cos(a) / A"
unit = "N/mm^2"
[[ask]]
name = "stretch"
value = "sigma * L / E"
unit = "mm"
"""
AREA, PULL = math.pi * 23**2 / 4, 47000 * math.cos(math.radians(35))


@pytest.mark.parametrize(
    ("tag", "sigma"),
    [
        ("radians", 47000 * math.cos(35) / AREA),
        ("sine-cosine", 47000 * math.sin(math.radians(35)) / AREA),
        ("factor-omitted", PULL / (4 * AREA)),
        ("factor-omitted", 47000 / AREA),
        ("half-or-double", 4 * PULL / AREA),
        ("check-step", 71.3),
    ],
)
def test_slips_in_an_authors_own_formulas(tag, sigma):
    first, second = marked(key_at(problem_of(ROD)), sigma, sigma * 1700 / 205000)
    assert (first.diagnosis, second.verdict) == (tag, "follow_through"), first.note


def test_a_right_formula_points_at_the_substitution():
    given = 'P = { symbol = true, value = 7, unit = "kN" }\n'
    given += 'L = { symbol = true, value = 3, unit = "m" }'
    asks = '[[ask]]\nname = "f"\nvalue = "P*L/4"\n[[ask]]\nname = "M"\nvalue = "f"\nunit = "kN*m"'
    problem = key_at(problem_of(f'title = "T"\ntext = "T"\n[given]\n{given}\n{asks}'))
    assert marked(problem, "PL/4", 6.11)[1].diagnosis == "check-substitution"
