"""A student may type an answer just as the worked key prints it."""

import re

import pytest

from exgen.answers.compare import is_right
from exgen.answers.reader import read
from exgen.documents.content.model import Equations
from exgen.documents.content.question import answered_question
from exgen.problems.bank import load_assignment
from exgen.problems.draw import draw_variant
from exgen.problems.keys import problem_key
from exgen.problems.problem import load_problem


def printed_answers(name, lang):
    """Each item with the text of its answer box, then of the last line that gives its result."""
    assignment = load_assignment(name, lang)
    for label, entry in assignment.labelled().items():
        variant = draw_variant(load_problem(entry), ("printed",))
        key = problem_key(variant, label, assignment)
        question = answered_question(variant, key, lang, worked=True)
        blocks = [block for block in question.working if isinstance(block, Equations)]
        text = "\n".join(line for block in blocks for line in block.lines)
        lines = re.split(r"\n|,? ?\\q?quad ?", text)
        for box, item in zip(question.boxes, key.items, strict=True):
            yield item, f"{box.label} = {box.answer} {box.unit}"
            stated = [line for line in lines if line.startswith(f"{box.label} = ")]
            if item.form.letters:  # the same symbol is then worked out in numbers
                stated = [line for line in stated if r"\mathrm" not in line]
            if stated and [other.label for other in question.boxes].count(box.label) == 1:
                yield item, stated[-1].rpartition("=")[2]


@pytest.mark.slow
@pytest.mark.parametrize(("name", "lang"), [("reactions", "ja"), ("beams", "en")])
def test_what_a_key_prints_is_marked_right(name, lang):
    printed = list(printed_answers(name, lang))
    readings = [(item, text, read(text, item.form)) for item, text in printed]
    assert [
        (text, reading.reason, reading.read_as)
        for item, text, reading in readings
        if reading.review or not is_right(reading.values, item.form, item.key)
    ] == []
    assert any(r"\mathrm" in text for _, text in printed)
