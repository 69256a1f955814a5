"""A true sentence for every wrong answer. Its twin in the browser is explain.js.

In order: a known slip, a slip in one term of an equation, the earlier answer that it follows
from, and otherwise where to look. docs/developers/diagnosis.md explains the rules.
"""

from collections.abc import Mapping, Sequence

from exgen.answers.key import ProblemKey
from exgen.answers.notation import constants
from exgen.grading.answer import ReadAnswer
from exgen.grading.checks import FailedCheck, failed_checks, first_fact
from exgen.grading.diagnosis import MOST_OFFERED, Diagnosis, Sentence, offered
from exgen.grading.fit import SCALING_TAGS, candidates
from exgen.grading.known_slips import EARLY_ROUNDING, known_slips, rough_working
from exgen.grading.locating import locate
from exgen.grading.term_slips import term_slips

_BEFORE_CHECKS: list[str] = constants("tags")["steps_before_checks"]


def diagnose(
    problem: ProblemKey, answers: Sequence[ReadAnswer], followers: Mapping[str, tuple[str, ...]]
) -> dict[str, Diagnosis]:
    """By ask name. `followers` gives the wrong answers that each follow-through rests on."""
    wrong = [answer for answer in answers if not answer.right]
    if not wrong:
        return {}
    known = known_slips(answers, problem.hints, followers)
    can_check = not any(each.item.step in _BEFORE_CHECKS for each in wrong)
    failed = failed_checks(problem.checks, answers) if can_check else []
    in_terms = _shared_term_slips(problem, wrong, followers, failed)
    if not known and not in_terms:
        known = rough_working(answers)
    diagnoses: dict[str, Diagnosis] = {}
    for position, answer in enumerate(wrong):
        name = answer.item.name
        slips = list(dict.fromkeys([*known.get(name, ()), *in_terms]))
        follows = [Sentence("follows", followers[name])] if name in followers else []
        follows = follows or _same_slip(answer, wrong[:position], known)
        if slips and (name in known or len(slips) <= MOST_OFFERED):
            facts = [] if follows or name in known else first_fact(name, failed)
            found = Diagnosis(slips[0].name, (*follows, *facts, *offered(slips)), bool(follows))
            if found.tag == EARLY_ROUNDING:
                found = _with_location(found, locate(answer, answers, failed))
        elif follows:
            found = Diagnosis("", tuple(follows), True)
        else:
            # A named slip in an earlier answer already accounts for the equations that fail.
            is_explained = any(each.item.name in known for each in wrong[:position])
            found = locate(answer, answers, [] if is_explained else failed)
        diagnoses[name] = found
    return diagnoses


def _with_location(rounding: Diagnosis, located: Diagnosis) -> Diagnosis:
    """A near miss may as well be a mistake with a small effect, so say where that would lie."""
    where = (each for each in located.sentences if each.name != "nearly-right")
    if rounding.follows:
        return rounding._replace(sentences=rounding.sentences[:1])
    return rounding._replace(sentences=(*rounding.sentences, Sentence("if-not-rounding"), *where))


def _shared_term_slips(
    problem: ProblemKey,
    wrong: Sequence[ReadAnswer],
    followers: Mapping[str, tuple[str, ...]],
    failed: Sequence[FailedCheck],
) -> list[Sentence]:
    """Slips in single terms. With several separate errors, one counts only if it explains all."""
    roots = [answer for answer in wrong if answer.item.name not in followers]
    shared = term_slips(roots[0], failed, problem.lengths) if failed and roots else []
    if len(roots) == 1:  # the student may have found one of its followers first
        free = [each for each in failed if each.check.tag and not each.check.target]
        for follower in (answer for answer in wrong if answer.item.name in followers):
            shared = shared or term_slips(follower, free, problem.lengths)
    for root in roots[1:]:
        found = term_slips(root, failed, problem.lengths) if shared else []
        shared = [slip for slip in shared if slip in found]
    return shared


def _same_slip(
    answer: ReadAnswer, earlier: Sequence[ReadAnswer], known: Mapping[str, list[Sentence]]
) -> list[Sentence]:
    """One slip of method is paid for once, at the first answer that it spoils.

    A sign, a unit or a rounding can be got wrong afresh in each answer. Keys that number no cases
    were issued before this rule, and keep their marks.
    """
    general = (*SCALING_TAGS, EARLY_ROUNDING)
    tags = {slip.name for slip in known.get(answer.item.name, ()) if slip.name not in general}
    if not tags or not any(answer.values):
        return []
    cases = {each for each in candidates(answer) if each.case and each.tag in tags}
    spoilt = (e.item.name for e in earlier if e.item.name in known and cases & set(candidates(e)))
    return [Sentence("same-slip", (name,)) for name in spoilt][:1]
