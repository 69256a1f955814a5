"""The working of joints, sections, virtual work and the force method, read back as arithmetic."""

import math
import random
import re

import pytest

from exgen.documents.content.model import Equations, Heading, Paragraph, Table
from exgen.documents.content.working import steps, working
from exgen.documents.maths.notation import symbol
from exgen.mechanics.methods.solve import possible_methods, solve
from tests.documents.content.working.arithmetic import equalities, value_of
from tests.mechanics.random_structures import random_beam, random_mixed, random_truss
from tests.mechanics.trusses import BRACKET, COMPLEX, COMPOUND, HOWE, SPRING_PROP, THREE_BARS

METHODS = ("joints", "sections", "virtual-work", "force")
CASE_SYMBOL = r"([VHZMQNvhzmqnLX]|\\delta)_\{[\w,]+\}"
SPECIAL = [HOWE, COMPOUND, COMPLEX, THREE_BARS, BRACKET, SPRING_PROP]


def plain(tex):
    """With one letter for each of the symbols that have two."""
    return re.sub(r"\\mathrm\{(RM|rm)\}|EA", lambda m: {"RM": "Z", "rm": "z"}.get(m[1], "J"), tex)


def sections_of(blocks):
    """The equalities under each heading. A unit load's symbols hold only under its own."""
    sections = []
    for block in blocks:
        if isinstance(block, Heading):
            sections.append([])
        sections[-1] += [[plain(side).strip() for side in sides] for sides in equalities([block])]
    return sections


def count_true_equalities(solution, wanted):
    structure, compared = solution.structure, 0
    real = {plain(symbol(n)): structure.number(value) for n, value in solution.results.items()}
    names = real | {plain(name): float(size) for name, size in structure.sample.items()}
    blocks = working(solution, "en", wanted=wanted)
    for section in sections_of(blocks):
        for sides in section:
            for name in (s for s in sides if re.fullmatch(CASE_SYMBOL, s)):
                if name not in real and (value := value_of(sides[-1], names)) is not None:
                    names[name] = value
        for sides in section:
            is_function = bool(re.fullmatch(r"[Mm](_\{\d\})?\(x\)", sides[0]))
            scope = names | {"x": 0.7} if is_function else names
            found = (value_of(side, scope) for side in sides[is_function:])
            values = [value for value in found if value is not None]
            assert values == pytest.approx(values[:1] * len(values), rel=1e-6, abs=1e-7), sides
            compared += len(values) > 1
    for table in (block for block in blocks if isinstance(block, Table)):
        check_table(table, names)
    return compared


def check_table(table, names):
    """Each product is that of the columns which its heading names, and each total adds up."""
    rows = table.rows[:-1] if table.total else table.rows
    cells = [[value_of(plain(cell), names) for cell in row[1:]] for row in rows]
    columns = dict(zip(table.head[1:], zip(*cells, strict=True), strict=True))
    for head, total in zip(table.head[1:], table.rows[-1][1:], strict=True):
        if table.total and total:
            assert value_of(plain(total), names) == pytest.approx(sum(columns[head]), abs=1e-7)
        if head.startswith(("N\\,", "N_{0}\\,", "n_{1}\\,n")) and "L" in columns:
            factors = [columns[name] for name in head.removesuffix("/r").split("\\,")]
            factors.append([1 / r for r in columns.get("r", [1] * len(rows))])
            assert columns[head] == pytest.approx(list(map(math.prod, zip(*factors, strict=True))))


def check_working(structure, chance):
    for method in set(METHODS) & set(possible_methods(structure)):
        solution = solve(structure, method)
        assert count_true_equalities(solution, ()) > 2
        wanted = chance.sample(solution.listed, 8)
        count_true_equalities(solution, wanted)
        text = text_of(working(solution, "ja", wanted=wanted))
        assert [name for name in wanted if f"{symbol(name)} = " not in text] == []


def text_of(blocks):
    lines = [line for block in blocks if isinstance(block, Equations) for line in block.lines]
    return "\n".join([*lines, *(b.text for b in blocks if isinstance(b, Heading | Paragraph))])


@pytest.fixture
def all_digits(monkeypatch):
    monkeypatch.setattr(steps, "DIGITS", 13)


@pytest.mark.slow
@pytest.mark.usefixtures("all_digits")
@pytest.mark.parametrize("structure", SPECIAL)
def test_every_printed_equality_is_true(structure):
    check_working(structure, random.Random(0))


@pytest.mark.slow
@pytest.mark.usefixtures("all_digits")
@pytest.mark.parametrize("seed", range(24))
def test_random_structures(seed):
    chance = random.Random(seed)
    make = (random_truss, random_mixed, random_mixed, random_beam)[seed % 4]
    while not set(METHODS) & set(possible_methods(structure := make(chance))):
        pass
    check_working(structure, chance)


def test_only_the_joints_that_a_bar_needs_are_worked():
    text = text_of(working(solve(HOWE, "joints"), "en", wanted=["N_AF"]))
    assert re.findall(r"\*\*Joint (\w)", text) == ["A"]
    assert r"N_{AF} = \frac{5}{3}\times (-24) = -40\,\mathrm{kN}\ ({\text{compression}})" in text
    assert "Its bars AB, BC are in line, and BF is not." in text


def test_three_wanted_bars_share_one_cut():
    text = text_of(working(solve(HOWE, "sections"), "en", wanted=["N_FG", "N_FC", "N_BC"]))
    assert text.count("**Cut through") == 1
    assert re.findall(r"take moments about (\w)", text) == ["F", "C", "A"]
