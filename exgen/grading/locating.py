"""Where to look, for a wrong answer that no slip explains. Its twin is locating.js."""

from collections.abc import Sequence

from exgen.answers.notation import constants
from exgen.answers.trees import evaluate
from exgen.grading.answer import ReadAnswer
from exgen.grading.checks import FailedCheck, first_fact
from exgen.grading.diagnosis import Diagnosis, Sentence
from exgen.grading.fit import is_near_key
from exgen.grading.formula_shape import formula_fault

NEARLY_RIGHT: float = constants("diagnosis")["rough_together"]
_COUPLED: list[str] = constants("tags")["coupled_checks"]
SEPARATE_STEPS: list[str] = constants("tags")["separate_steps"]


def locate(
    answer: ReadAnswer, answers: Sequence[ReadAnswer], failed: Sequence[FailedCheck]
) -> Diagnosis:
    """Facts about the student's own answers, of which the first is the tag, then advice."""
    sources = _right_sources(answer, answers)
    if answer.kind.is_scalar and sources and all(each.kind.is_sampled for each in sources):
        return Diagnosis("check-substitution", (Sentence("check-substitution", _names(sources)),))
    alike = _right_in_same_step(answer, answers)
    facts = [*first_fact(answer.item.name, failed), *filter(None, [formula_fault(answer)])]
    is_trying = any(each.right and any(each.values) for each in answers)
    if not facts and not any(answer.values) and is_trying:
        facts.append(Sentence("check-zero"))
    if sources or alike:
        facts.append(Sentence("check-last-step", _names(sources or alike)))
    is_first = answer is next(each for each in answers if not each.right)
    if not facts and is_first and len(answers) > 1:
        coupled = first_fact("", [each for each in failed if each.check.tag in _COUPLED])
        facts = coupled or [Sentence("check-step")]
    advice = [] if alike else [Sentence(f"step-{answer.item.step or 'other'}")]
    if not facts and not is_first:
        advice.append(Sentence("earlier-first"))
    if is_near_key(answer, NEARLY_RIGHT):
        advice.append(Sentence("nearly-right"))
    return Diagnosis(facts[0].name if facts else "", (*facts, *advice))


def _right_sources(answer: ReadAnswer, answers: Sequence[ReadAnswer]) -> list[ReadAnswer]:
    """The first set of right answers from which one step gives this one.

    Not if a wrong answer leads to it too, or if their own small errors account for most of it.
    """
    wrong = {each.item.name for each in answers if not each.right}
    if any(wrong.intersection(rule.sources) for rule in answer.item.rules):
        return []
    right = {each.item.name: each for each in answers if each.right}
    typed = {name: each.values for name, each in right.items()}
    for rule in (rule for rule in answer.item.rules if right.keys() >= set(rule.sources)):
        if (followed := evaluate(rule.trees[0], typed)) is not None:
            nearer_key = abs(followed - answer.item.key.values[0]) < abs(
                followed - answer.values[0]
            )
            if nearer_key or answer.kind.is_scale_free:
                return [right[name] for name in rule.sources]
    return []


def _right_in_same_step(answer: ReadAnswer, answers: Sequence[ReadAnswer]) -> list[ReadAnswer]:
    """The other answers of its step, if all are right: they show that the step was done well."""
    step = "" if answer.item.step in SEPARATE_STEPS else answer.item.step
    alike = [each for each in answers if step and each.item.step == step and each is not answer]
    alike = [each for each in alike if any(each.item.key.values)]
    return alike if all(each.right for each in alike) else []


def _names(answers: Sequence[ReadAnswer]) -> tuple[str, ...]:
    return tuple(answer.item.name for answer in answers)
