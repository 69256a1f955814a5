"""Every figure of every bank problem's worksheet and key, in one variant."""

from dataclasses import fields, is_dataclass
from itertools import cycle

import pytest

import exgen
from exgen.documents.drawing import Drawing
from exgen.exchange.roster.students import Student
from exgen.issuing.draw import draw_sheet
from exgen.issuing.render import sheet_of
from exgen.problems.bank import load_assignment
from tests.documents.figures.checks import faults

PROBLEMS = [each.name for each in exgen.list_bank() if not each.problems]


def drawings_in(content):
    if isinstance(content, Drawing):
        yield content
    elif is_dataclass(content):
        yield from drawings_in([getattr(content, field.name) for field in fields(content)])
    elif isinstance(content, tuple | list):
        for part in content:
            yield from drawings_in(part)


@pytest.mark.slow
@pytest.mark.parametrize(("name", "lang"), list(zip(PROBLEMS, cycle(["en", "ja"]), strict=False)))
def test_no_label_overlaps_and_every_figure_has_alt_text(name, lang):
    assignment = load_assignment(name, lang)
    issued = draw_sheet("figures", assignment, 1, Student("s1"))
    sheets = [sheet_of(assignment, issued, answered=key, worked=key) for key in (False, True)]
    drawings = list(drawings_in([sheet.questions for sheet in sheets]))
    assert drawings or sheets[0].questions[0].picture
    assert not [fault for drawing in drawings for fault in faults(drawing)]
    assert all(drawing.description for drawing in drawings)
