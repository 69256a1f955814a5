"""A wrong diagram's faults, as a diagnosis. Its twin in the browser is drawings.js."""

from collections.abc import Sequence

from exgen.answers.key import Item, Values
from exgen.grading.answer import ReadAnswer
from exgen.grading.diagnosis import Diagnosis, Sentence, slip_sentence
from exgen.grading.diagram import judge_diagram


def diagnose_drawing(
    item: Item, values: Values, sources: Sequence[ReadAnswer], follow_through: float
) -> Diagnosis:
    """`sources` are the problem's other answers that it may follow from."""
    found = judge_diagram(item, values, sources, follow_through)
    used = {name for rule in item.rules for name in rule.sources}
    wrong = tuple(each.item.name for each in sources if not each.right and each.item.name in used)
    if found.follows:  # it is drawn rightly from wrong numbers, so it has no fault of its own
        return Diagnosis("", (Sentence("follows", wrong),), True, found.share)
    sentences = [slip_sentence(fault.tag, fault.place) for fault in found.faults]
    tag = found.faults[0].tag if found.faults else ""
    return Diagnosis(tag, tuple(sentences or [Sentence("step-diagram")]), False, found.share)
