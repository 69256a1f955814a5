"""A section's working, read back as arithmetic."""

import math
import re

import pytest

from exgen.documents.content.model import Equations, Table
from exgen.documents.content.working.sections.properties import section_working
from exgen.mechanics.sections.properties import PROPERTIES
from tests.documents.content.working.arithmetic import value_of
from tests.mechanics.sections.shapes import circle, random_section, rectangle, section

SECTIONS = [section(rectangle(3, 8)), section(circle(5)), *map(random_section, range(10))]


def value(tex):
    return value_of(tex.replace(r"\pi", f"({math.pi})"), {})


def chains(blocks):
    for block in blocks:
        if isinstance(block, Equations):
            yield from block.lines
        elif isinstance(block, Table):
            yield from (cell for row in block.rows for cell in row[1:])


@pytest.mark.parametrize("shape", SECTIONS)
def test_every_equality_holds_and_every_column_adds_up(shape):
    blocks, compared = section_working(shape, PROPERTIES, None, "en"), 0
    for chain in chains(blocks):
        sides = [side for side in chain.split(" = ") if not re.search(r"[A-Z]|[xyib]_", side)]
        numbers = [value(side) for side in sides if side]
        compared += len(numbers) > 1
        assert numbers == pytest.approx(numbers[-1:] * len(numbers), rel=1e-3), chain
    assert compared > 10
    for table in (block for block in blocks if isinstance(block, Table)):
        for column in (1, 3):
            *terms, total = (value(row[column].split(" = ")[-1]) for row in table.rows)
            assert sum(terms) == pytest.approx(total, rel=1e-3)


def test_only_what_is_wanted_is_worked():
    tee = section(rectangle(2, 6, 2), rectangle(6, 2, 0, 6))
    lines = [line for line in chains(section_working(tee, ["y_G"], None, "en")) if " = " in line]
    assert lines[-1] == r"y_{G} = \frac{\Sigma A_i y_i}{A} = \frac{120}{24} = 5"
