"""A true sentence for every wrong answer. Its twin in the browser is explain.js.

In order: a known slip, a slip in one term of an equation, the earlier answer that it follows
from, and otherwise where to look. docs/developers/diagnosis.md explains the rules.
"""

from collections.abc import Mapping, Sequence

from exgen.answers.key import ProblemKey
from exgen.grading.answer import ReadAnswer
from exgen.grading.checks import FailedCheck, failed_checks, first_fact
from exgen.grading.diagnosis import MOST_OFFERED, Diagnosis, Sentence, offered
from exgen.grading.known_slips import known_slips, rough_working
from exgen.grading.locating import locate
from exgen.grading.term_slips import term_slips


def diagnose(
    problem: ProblemKey, answers: Sequence[ReadAnswer], followers: Mapping[str, tuple[str, ...]]
) -> dict[str, Diagnosis]:
    """By ask name. `followers` gives the wrong answers that each follow-through rests on."""
    wrong = [answer for answer in answers if not answer.right]
    if not wrong:
        return {}
    known = known_slips(answers, problem.hints, followers)
    failed = failed_checks(problem.checks, answers)
    in_terms = _shared_term_slips(problem, wrong, followers, failed)
    if not known and not in_terms:
        known = rough_working(answers)
    diagnoses: dict[str, Diagnosis] = {}
    for answer in wrong:
        name = answer.item.name
        slips = list(dict.fromkeys([*known.get(name, ()), *in_terms]))
        follows = (Sentence("follows", followers[name]),) if name in followers else ()
        if slips and (name in known or len(slips) <= MOST_OFFERED):
            facts = [] if follows or name in known else first_fact(name, failed)
            sentences = (*follows, *facts, *offered(slips))
            diagnoses[name] = Diagnosis(slips[0].name, sentences)
        else:
            diagnoses[name] = Diagnosis("", follows) if follows else locate(answer, answers, failed)
    return diagnoses


def _shared_term_slips(
    problem: ProblemKey,
    wrong: Sequence[ReadAnswer],
    followers: Mapping[str, tuple[str, ...]],
    failed: Sequence[FailedCheck],
) -> list[Sentence]:
    """Slips in single terms. With several separate errors, one counts only if it explains all."""
    roots = [answer for answer in wrong if answer.item.name not in followers]
    if not failed or not roots:
        return []
    first, *others = (term_slips(root, failed, problem.lengths) for root in roots)
    return [slip for slip in first if all(slip in found for found in others)]
