import random
import re

import pytest

from exgen.documents.content.model import Figures, Heading, PageOptions, Solutions, Table
from exgen.documents.content.working import steps, working
from exgen.documents.content.working.frames import moment_distribution
from exgen.documents.maths.notation import symbol
from exgen.documents.pdf import write_pdf
from exgen.mechanics.algebra.values import letter
from exgen.mechanics.methods.solve import solve
from exgen.support.messages import catalogue
from tests.documents.content.working.arithmetic import equalities, value_of
from tests.documents.content.working.test_working import known_symbols, text_of
from tests.documents.figures.checks import texts
from tests.mechanics.build import uniform
from tests.mechanics.methods.frames.examples import (
    METHODS,
    NAMED,
    SYMMETRIC,
    TWO_BY_TWO,
    UNEQUAL_COLUMNS,
    portal,
    push,
    random_frame,
)

L, P, w = map(letter, "LPw")
FRAMES = NAMED | {
    "in letters": portal(L, 2 * L, "FP", push(P, "B"), *uniform(w, "BC")),
    "h and L": portal(letter("h"), L, "FF", push(P, "B")),
}
CASES = [pytest.param(structure, id=name) for name, structure in FRAMES.items()]
CASES += [pytest.param(seed, marks=pytest.mark.slow) for seed in range(25)]


def plain_symbols(tex):
    """The reader knows only single letters and a few names, so φ and FEM get spare ones."""
    return tex.replace(r"\phi", "f").replace(r"\mathrm{FEM}", "G").strip()


def checked_chains(solution):
    """Asserts every equality, with each symbol at the value that the working gives it."""
    blocks = working(solution, "en", wanted=solution.listed)
    chains = [list(map(plain_symbols, sides)) for sides in equalities(blocks)]
    names, fixed = known_symbols(solution), solution.structure.supports
    names |= {f"f_{{{node}}}": 0 for node in fixed if fixed[node] == "fixed"}
    for first, *_, last in chains * 2:
        value = value_of(last, names)
        if value is not None and re.fullmatch(r"(EK|[fXFR]|\\psi)_\{[\w,]+\}", first):
            names.setdefault(first, value)
    checked = []
    for sides in chains:
        values = [value for side in sides if (value := value_of(side, names)) is not None]
        assert values == pytest.approx(values[:1] * len(values), rel=1e-7, abs=1e-7), sides
        checked += [sides] * (len(values) > 1)
    return checked


@pytest.mark.slow
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("frame", CASES)
def test_every_printed_equality_is_true(frame, method, monkeypatch):
    monkeypatch.setattr(steps, "DIGITS", 13)
    monkeypatch.setattr(moment_distribution, "DIGITS", 13)
    structure = random_frame(random.Random(frame)) if isinstance(frame, int) else frame
    solution = solve(structure, method)
    written = {side for sides in checked_chains(solution) for side in sides}
    names = {plain_symbols(symbol(name)) for name in solution.listed}
    assert names <= written


def test_slope_deflection_reads_as_a_textbook_has_it():
    text = text_of(working(solve(UNEQUAL_COLUMNS, "slope-deflection"), "en")).replace(r"\,", "")
    assert re.findall(r"k_\{\w+\} = [^,\n]*?(\d+)(?:,|\n)", text) == ["4", "6", "3"]
    assert r"R_{DC,1} = \frac{6}{4}R_{1} = 1.5R_{1}" in text
    assert r"= 6\phi_{B}+3\phi_{C}-64" in text
    assert r"= 9\phi_{C}+4.5\psi_{1}" in text
    assert "Q_{BA}+Q_{CD} = 40" in text


@pytest.mark.parametrize("method", METHODS)
def test_a_symmetric_frame_is_said_not_to_sway(method):
    text = text_of(working(solve(SYMMETRIC, method), "en"))
    assert "mirror image, so the frame does not sway" in text
    assert not re.search("Storey equations|restraining", text)


def test_there_is_a_table_and_a_figure_for_each_storey_and_no_table_is_wide():
    blocks = working(solve(TWO_BY_TWO, "moment-distribution"), "en", wanted=["M_AD"])
    tables = [block for block in blocks if isinstance(block, Table)]
    assert sum(len(table.head) - 1 for table in tables) == 3 * 20
    assert max(len(table.head) for table in tables) <= 9
    assert [len(block.figures) for block in blocks if isinstance(block, Figures)] == [2, 2]


@pytest.mark.parametrize("method", METHODS)
def test_a_storeys_shear_equation_has_its_free_body(method):
    blocks = working(solve(portal(4, 6, "FF", push(10, "B")), method), "en", wanted=["M_AB"])
    figures = [each for block in blocks if isinstance(block, Figures) for each in block.figures]
    (cut,) = (each.drawing for each in figures if "The part that moves" in each.caption)
    assert {"Q_{BA}", "Q_{CD}", r"10\,\mathrm{kN}"} <= set(texts(cut))


def test_the_steps_come_in_the_order_of_the_calculation():
    blocks = working(solve(UNEQUAL_COLUMNS), "ja", wanted=["V_A", "u_B"])
    titles = " ".join(block.text for block in blocks if isinstance(block, Heading))
    assert titles.endswith(
        "節点方程式 層方程式 方程式を解く 材端モーメント せん断力 軸方向力 反力 たわみ角と変位"
    )


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["en", "ja"])
def test_every_working_can_be_typeset(lang):
    solutions = [solve(structure, method) for structure in FRAMES.values() for method in METHODS]
    workings = tuple(working(solution, lang) for solution in solutions)
    assert write_pdf(Solutions("Solutions", workings), PageOptions(lang)).startswith(b"%PDF")


def test_both_languages_have_the_same_blanks():
    for key, english in catalogue("frames", "en").items():
        japanese = catalogue("frames", "ja")[key]
        assert japanese != english
        assert set(re.findall("<<.*?>>", english)) == set(re.findall("<<.*?>>", japanese)), key
