import random
import re
from dataclasses import replace
from fractions import Fraction

import pytest

from exgen.documents.content.model import (
    Equations,
    Figures,
    Heading,
    PageOptions,
    Paragraph,
    Solutions,
    Table,
)
from exgen.documents.content.working import steps, working
from exgen.documents.content.working.diagrams import diagrams
from exgen.documents.content.working.frames import moment_distribution as frame_tables
from exgen.documents.maths.notation import symbol
from exgen.documents.pdf import write_pdf
from exgen.mechanics.algebra.values import letter
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad
from exgen.support.messages import catalogue
from tests.documents.content.working.arithmetic import equalities, value_of
from tests.mechanics.build import TRUSS, beam, portal, uniform
from tests.mechanics.random_structures import every_solution, random_beam, random_frame

L, P, M, w, a, d = map(letter, "LPMwad")
FIGURE_3_7 = beam([4, 6], "FRF", *uniform(30, "AB", "BC"))
FIGURE_3_9 = beam([4, 6, 4], "FRRF", *uniform(30, "AB", "BC", "CD"))
CANTILEVER = beam([L], "F-", PointLoad(P, node="B"))
THREE_HINGED = portal(L, 2 * L, "PP", *uniform(w, "AB", direction="right"), hinges=("E",))
SPECIAL = [
    FIGURE_3_9,
    CANTILEVER,
    THREE_HINGED,
    beam([2 * L], "-F", DistributedLoad("AB", 0, 3 * w)),
    beam([L], "PR", PointLoad(P, on="AB", at=a)),
    beam([L, 2 * L], "FRP", MomentLoad(M, node="B"), settlements={"B": d}),
    beam([3, 5, 3], "PRRR", PointLoad(8, on="AB", at=1), PointLoad(-8, on="CD", at=2)),
    beam([6, 2], "PR-", DistributedLoad("AB", 4, 10), PointLoad(10, node="C", angle=60)),
    TRUSS,
]
RANDOM = [(random_beam if seed % 5 else random_frame)(random.Random(seed)) for seed in range(40)]


def text_of(blocks):
    lines = [line for block in blocks if isinstance(block, Equations) for line in block.lines]
    return "\n".join([*lines, *(b.text for b in blocks if isinstance(b, Heading | Paragraph))])


def known_symbols(solution):
    number = solution.structure.number
    names = {symbol(name): number(value) for name, value in solution.results.items()}
    names |= {symbol(name): float(size) for name, size in solution.structure.sample.items()}
    if solution.method == "three-moment":
        EI = number(solution.structure.standard_rigidity)
        names |= {"E": EI, "I": 1, "I_{0}": 1, "EI_{0}": EI} | ({} if "EI" in names else {"EI": EI})
    return {re.sub(r"\\mathrm\{(\w+)\}", r"\1", name): value for name, value in names.items()}


@pytest.mark.slow
@pytest.mark.parametrize(
    "structure", SPECIAL + [pytest.param(each, marks=pytest.mark.slow) for each in RANDOM]
)
def test_every_printed_equality_is_true(structure, monkeypatch):
    monkeypatch.setattr(steps, "DIGITS", 13)
    monkeypatch.setattr(frame_tables, "DIGITS", 13)
    for solution in every_solution(structure):
        names, compared = known_symbols(solution), 0
        for sides in equalities(working(solution, "en", wanted=solution.listed, diagrams="NQM")):
            values = [value for side in sides if (value := value_of(side, names)) is not None]
            assert values == pytest.approx(values[:1] * len(values), rel=1e-7, abs=1e-8), sides
            if values and re.fullmatch(
                r"(EK|[WVMCR]|\\beta)_\{[\w,]+\}(\^\{\*\})?", sides[0].strip()
            ):
                names.setdefault(sides[0].strip(), values[0])
            compared += len(values) > 1
        assert compared > 5


@pytest.mark.slow
@pytest.mark.parametrize("structure", SPECIAL + RANDOM[:8])
def test_any_wanted_result_is_reached(structure):
    for solution in every_solution(structure):
        for name in random.Random(0).sample(solution.listed, 4):
            assert f"{symbol(name)} = " in text_of(working(solution, "ja", wanted=[name]))


def test_the_table_is_figure_3_9():
    solution = solve(FIGURE_3_9, "moment-distribution", effective_stiffness=False)
    blocks = working(solution, "en")
    (table,) = (block for block in blocks if isinstance(block, Table))
    assert [" ".join(cell or "." for cell in row[1:]) for row in table.rows] == [
        ". 0.6 0.4 0.4 0.6 .",
        "-40 40 -90 90 -40 40",
        ". 30 20 -20 -30 .",
        "15 . -10 10 . -15",
        ". 6 4 -4 -6 .",
        "3 . -2 2 . -3",
        ". 1.2 0.8 -0.8 -1.2 .",
        "0.6 . . . . -0.6",
        "-21.4 77.2 -77.2 77.2 -77.2 21.4",
    ]
    assert "within about $0.3" in text_of(blocks)
    assert "M_{AB} = -21.25" in text_of(blocks)


def test_slope_deflection_reads_as_the_course_has_it():
    text = text_of(working(solve(FIGURE_3_7, "slope-deflection"), "en")).replace(r"\,", "")
    assert r"k_{AB} = \frac{I}{4}\div \frac{I}{12} = 3" in text
    assert r"= 6EK_{0}\theta_{B}-40" in text
    assert r"20EK_{0}\theta_{B}-50 = 0" in text
    assert r"EK_{0}\theta_{B} = \frac{50}{20} = 2.5" in text


def test_I_means_what_it_does_in_the_problem():
    stiff = beam([L], "FR", MomentLoad(M, node="B"), EI=4 * letter("EI"))
    text = text_of(working(solve(stiff), "en", wanted=["theta_B"])).replace(r"\,", "")
    assert r"K_{0} = K_{AB} = \frac{4I}{L}" in text
    assert r"EK_{0} = \frac{4EI}{L}" in text


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize("method", ["mohr", "three-moment", "moment-distribution"])
def test_a_multiple_of_EI_is_never_called_EI(method, lang):
    ends = "PR-" if method == "mohr" else "FR-"
    stiff = beam([L, L], ends, *uniform(w, "AB"), EI=4 * letter("EI"))
    text = text_of(working(solve(stiff, method), lang, wanted=["theta_B", "delta_C"]))
    assert not re.search(r"/6?EI|6EI\(|EI\\,\\theta|\{[AS]\}\{EI\}", text)
    assert {"mohr": "M/(4EI)", "three-moment": "EI_0 = 4EI"}.get(method, "{S}{4EI}") in text


def test_mohr_starts_from_the_M_diagram():
    blocks = working(solve(beam([L], "PR", *uniform(w, "AB")), "mohr"), "en", wanted=["theta_A"])
    assert blocks[1] == Heading("The $M$ diagram", 2)
    assert blocks[2].text.startswith("Start from")
    assert blocks[3].lines[0].endswith(r"\frac{wL^{2}}{8}")


def test_mohr_has_no_horizontal_equation_unless_it_matters():
    solution = solve(beam([6], "PR", PointLoad(9, on="AB", at=2)), "mohr")
    assert not re.search(r"\\sum X|H_", text_of(working(solution, "en", wanted=["V_A"])))
    assert "H_{A} = 0" in text_of(working(solution, "en", wanted=["V_A", "H_A"]))


def test_statics_cuts_at_mid_span():
    overhang = beam([6, 2], "PR-", *uniform(10, "AB"), PointLoad(12, node="C"))
    text = text_of(working(solve(overhang), "en", wanted=["M_AB_mid"]))
    assert r"= V_{A}\times 3-10\times 3\times 1.5 = " in text
    assert "M_{0}" not in text


def test_three_moment_prints_only_the_terms_that_it_defines():
    def text(structure):
        return text_of(working(solve(structure, "three-moment"), "en", wanted=["M_B"]))

    assert r"\beta" not in text(FIGURE_3_7)
    assert r"\theta" not in text(beam([4, 4], "PRF", MomentLoad(7, node="A")))
    settled = text(replace(FIGURE_3_7, EI=123456, settlements={"B": Fraction(7, 1000)}))
    assert r"\beta_{i}" in settled
    assert re.search(r"^\\Rightarrow\\quad .*M_\{B\}.* = ", settled, re.M)


@pytest.mark.parametrize("method", ["slope-deflection", "moment-distribution"])
def test_a_fixed_beam_needs_no_stiffness(method):
    text = text_of(working(solve(beam([6], "FF", *uniform(10, "AB")), method), "en"))
    assert "K" not in text
    assert "M_{AB} = -30" in text


def test_a_pinned_span_takes_H_from_the_course_s_table():
    text = text_of(
        working(solve(beam([4, 6], "FRP", *FIGURE_3_7.loads), "moment-distribution"), "en")
    )
    assert r"H_{BC} = -\frac{wL^{2}}{8} = -\frac{30\times 6^{2}}{8} = -135" in text
    assert "C_{BC}" not in text


def test_the_unbalanced_moments_are_those_of_figure_3_9():
    solution = solve(FIGURE_3_9, "moment-distribution", effective_stiffness=False)
    text = text_of(working(solution, "ja"))
    assert "解除モーメント" in text
    assert "U_{B} = -(40-90) = 50" in text
    assert r"\mathrm{D}_{1,BA} = 0.6\times 50 = 30" in text
    assert "U_{B} = -(-10) = 10" in text


def test_reactions_say_which_way_they_act():
    text = text_of(working(solve(THREE_HINGED), "en"))
    assert re.search(r"H_\{A\} = .*-\\frac\{3wL\}\{4\}\\ \(\{\\leftarrow\}\)", text)
    assert re.search(r"V_\{D\} = .* = \\frac\{wL\}\{4\}\\ \(\{\\uparrow\}\)", text)


def test_mohr_draws_the_conjugate_beam_and_needs_no_reactions_for_a_cantilever():
    blocks = working(solve(CANTILEVER, "mohr"), "en", wanted=["delta_B"])
    captions = [each.caption for b in blocks if isinstance(b, Figures) for each in b.figures]
    assert captions == ["Cut for $M_{A}$", "The conjugate beam and its load"]
    assert r"\frac{PL^{3}}{3EI}" in text_of(blocks)
    assert "V_{A}" not in text_of(blocks)


def test_units_are_on_numbers_only_and_only_when_asked_for():
    solution = solve(FIGURE_3_7)
    assert r"70\,\mathrm{kN{\cdot}m}" in text_of(working(solution, "en"))
    assert "kN" not in text_of(working(solution, "en", units=None))
    assert "kN" not in text_of(working(solve(CANTILEVER), "en"))


def test_what_is_not_wanted_is_not_derived():
    assert "V_{" not in text_of(working(solve(FIGURE_3_7), "en", wanted=["M_BA"]))


def test_a_table_of_small_numbers_keeps_its_digits():
    light = replace(FIGURE_3_7, loads=tuple(uniform(Fraction(3, 10000), "AB", "BC")))
    blocks = working(solve(light, "moment-distribution"), "en")
    (table,) = (block for block in blocks if isinstance(block, Table))
    assert table.rows[-1][1] == r"-2.5\times10^{-4}"


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["en", "ja"])
def test_every_working_can_be_typeset(lang):
    solutions = [each for structure in SPECIAL + RANDOM[:4] for each in every_solution(structure)]
    workings = tuple(working(solution, lang) for solution in solutions)
    assert write_pdf(Solutions("Solutions", workings), PageOptions(lang)).startswith(b"%PDF")


def test_both_languages_have_the_same_blanks():
    for key, english in catalogue("working", "en").items():
        japanese = catalogue("working", "ja")[key]
        assert set(re.findall("<<.*?>>", english)) == set(re.findall("<<.*?>>", japanese)), key


def test_three_moment_keeps_to_sagging_moments_and_the_course_s_terms():
    overhang = beam([4, 6, 2], "FRR-", *uniform(30, "AB", "BC"), PointLoad(10, node="D"))
    wanted = ["V_B", "RM_A", "M_BC_mid", "theta_B", "delta_D", "M_max"]
    text = text_of(working(solve(overhang, "three-moment"), "en", wanted=wanted))
    assert not re.search(r"M_\{[A-Z]{2}\}", text)
    assert r"2\times \left(\frac{4}{I}+\frac{6}{I}\right)" in text
    assert r"M_{C} = -10\times 2 = -20" in text


def test_an_unloaded_span_s_load_term_is_written_too():
    solution = solve(beam([4, 6], "PRR", *uniform(30, "AB")), "three-moment")
    assert r"\theta_{eB}^{r} = 0" in text_of(working(solution, "en", wanted=["M_B"]))


def test_forces_at_one_cut_share_its_picture():
    solution = solve(beam([2, 4], "P-R", PointLoad(12, node="B")))
    blocks = working(solution, "en", wanted=["M_B", "Q_BC", "M_AB_mid"])
    cuts = [b for b in blocks if isinstance(b, Figures)][-1].figures
    assert [each.caption for each in cuts] == [
        r"Cut for $M_{B},\ Q_{BC}$",
        r"Cut for $M_{AB,\mathrm{mid}}$",
    ]


def test_a_diagram_s_ordinates_are_derived():
    """Under the load, M = Pab/L = 16."""
    solution = solve(beam([6], "PR", PointLoad(12, on="AB", at=2)))
    assert r"M(2) = 8\times 2 = 16" in text_of(working(solution, "en", diagrams="M"))


def test_both_sides_of_a_jump_and_the_middle_of_each_curve_are_derived():
    """V_A = (360 × 9 − 600)/12 = 220."""
    loads = DistributedLoad("AB", 60, 60, end=6), MomentLoad(600, on="AB", at=8)
    text = text_of(working(solve(beam([12], "PR", *loads)), "en", diagrams="M"))
    assert r"M(3) = 220\times 3-30\times 3^{2} = 390" in text
    assert re.search(r"before the load.*M\(8\) = [^=]* = -40", text)
    assert re.search(r"past it.*M\(8\) = [^=]* = 560", text)


def test_the_shear_past_a_load_is_derived():
    solution = solve(beam([6], "PR", PointLoad(12, on="AB", at=2)))
    assert "Q(2) = 8-12 = -4" in text_of(working(solution, "en", diagrams="Q"))


def test_a_sloping_member_s_load_is_resolved_before_it_is_used():
    rafter = replace(beam([4], "PR", *uniform(10, "AB")), nodes={"A": (0, 0), "B": (4, 3)})
    text = text_of(working(solve(rafter), "en", wanted=["M_AB_mid"]))
    assert r"a vertical load times $\frac{4}{5}$, and a horizontal one times $\frac{3}{5}$" in text


def test_a_peak_under_a_point_load_needs_no_remark():
    solution = solve(beam([6], "PR", PointLoad(12, on="AB", at=2)))
    assert "peak" not in text_of(diagrams(solution, "en", None))


def test_the_M_diagram_is_explained():
    """Figure 3.7: on AB, Q = 48.75 at A, so the peak is 48.75/30 from it."""
    text = text_of(diagrams(solve(FIGURE_3_7, "slope-deflection"), "en", None))
    assert "$M_{BA} = 70$ is drawn as $-70$" in text
    assert "in AB is at $1.625$ from A" in text
    assert r"not the mid-span moment, which is $M_{AB,\mathrm{mid}} = 12.5$" in text
    assert "clockwise" not in text_of(diagrams(solve(FIGURE_3_7, "three-moment"), "en", None))
