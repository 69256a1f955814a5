"""The slips behind a wrong option of a multiple-choice item. Its twin is choices.js."""

from collections.abc import Mapping

from exgen.grading.answer import ReadAnswer
from exgen.grading.diagnosis import Diagnosis, Sentence, offered, slip_sentence


def diagnose_choice(answer: ReadAnswer, followers: Mapping[str, tuple[str, ...]]) -> Diagnosis:
    """Each option was made from its slips, so no chance is weighed."""
    item = answer.item
    chosen = (slip for slip in item.slips if slip.values == answer.values)
    slips = list(dict.fromkeys(slip_sentence(slip.tag, slip.place) for slip in chosen))
    if item.name in followers:
        return Diagnosis("", (Sentence("follows", followers[item.name]),), follows=True)
    if slips:
        return Diagnosis(slips[0].name, offered(slips))
    return Diagnosis("", (Sentence(f"step-{item.step or 'choice'}"),))
