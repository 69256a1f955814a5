"""Where to look, for a wrong answer that no slip explains. Its twin is locating.js."""

from collections.abc import Sequence

from exgen.answers.notation import constants
from exgen.grading.answer import ReadAnswer
from exgen.grading.checks import FailedCheck, first_fact
from exgen.grading.diagnosis import Diagnosis, Sentence
from exgen.grading.fit import is_near_key
from exgen.grading.follow_through import rule_sources
from exgen.grading.formula_shape import formula_fault

NEARLY_RIGHT: float = constants("diagnosis")["rough_together"]


def locate(
    answer: ReadAnswer, answers: Sequence[ReadAnswer], failed: Sequence[FailedCheck]
) -> Diagnosis:
    """Facts about the student's own answers, of which the first is the tag, then advice."""
    item = answer.item
    sources = _right_sources(answer, answers)
    if answer.kind.is_scalar and sources and all(each.kind.is_sampled for each in sources):
        return Diagnosis("check-substitution", (Sentence("check-substitution", _names(sources)),))
    # A right answer of the same step shows that the student can do that step.
    alike = [each for each in answers if each.right and item.step and each.item.step == item.step]
    facts = first_fact(item.name, failed)
    facts += filter(None, [formula_fault(answer)])
    if sources or alike:
        facts.append(Sentence("check-last-step", _names(sources or alike)))
    is_first = answer is next(each for each in answers if not each.right)
    if not facts and is_first and len(answers) > 1:
        facts.append(Sentence("check-step"))
    advice = [] if alike else [Sentence(f"step-{item.step or 'other'}")]
    if not facts and not is_first:
        advice.append(Sentence("earlier-first"))
    if is_near_key(answer, NEARLY_RIGHT):
        advice.append(Sentence("nearly-right"))
    return Diagnosis(facts[0].name if facts else "", (*facts, *advice))


def _right_sources(answer: ReadAnswer, answers: Sequence[ReadAnswer]) -> list[ReadAnswer]:
    """The first set of right answers from which one step gives this one."""
    right = {each.item.name: each for each in answers if each.right}
    sets = (rule_sources(rule) for rule in answer.item.rules)
    return [right[name] for name in next((each for each in sets if right.keys() >= set(each)), ())]


def _names(answers: Sequence[ReadAnswer]) -> tuple[str, ...]:
    return tuple(answer.item.name for answer in answers)
