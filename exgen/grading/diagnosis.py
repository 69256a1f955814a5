"""Name the slip behind wrong answers, or say nothing. Its twin in the browser is diagnosis.js.

An item has some ten slips, so one wrong answer in twenty lies within 1% of one by chance.
A slip is therefore judged on all the answers of the problem together.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from exgen.answers.notation import constants
from exgen.grading.answer import ReadAnswer
from exgen.grading.digits import NOISE
from exgen.grading.fit import (
    ROUNDED_ANSWER,
    SCALING_TAGS,
    Fit,
    candidate_tags,
    chance,
    fit,
    is_near_key,
)
from exgen.support.messages import Language, catalogue

EARLY_ROUNDING: str = constants("tags")["early_rounding"]
MOST_CHANCE: float = constants("diagnosis")["most_chance"]
ROUGH_ALONE: float = constants("diagnosis")["rough_alone"]
ROUGH_TOGETHER: float = constants("diagnosis")["rough_together"]


class Diagnosis(NamedTuple):
    tag: str
    cause: str = ""  # beside a scaling tag: the one slip of method that gives the same answers


class _Weight(NamedTuple):
    """The evidence for a slip. Fields are compared in order."""

    explained: int
    consistent: bool  # no answer differs from what the slip leads to
    close: int
    exact: int


class _Explanation(NamedTuple):
    tag: str
    names: list[str]  # of the wrong answers that it accounts for
    weight: _Weight


def diagnose(
    answers: Sequence[ReadAnswer], author_tags: Collection[str] = ()
) -> dict[str, Diagnosis]:
    """The diagnoses of one problem, by ask name. `author_tags` are its author's own slips."""
    wrong = [answer for answer in answers if not answer.right]
    tags = dict.fromkeys(tag for answer in wrong for tag in candidate_tags(answer))
    explanations = [found for tag in tags if (found := _explain(tag, answers))]
    diagnoses = {}
    for name in (answer.item.name for answer in wrong):
        candidates = [each for each in explanations if name in each.names]
        if candidates and (diagnosis := _choose(candidates, author_tags)):
            diagnoses[name] = diagnosis
    has_exact_slip = any(all(fit(answer, tag) is Fit.EXACT for answer in wrong) for tag in tags)
    return diagnoses if explanations or has_exact_slip else _early_rounding(answers, wrong)


def hint(tag: str, lang: Language, hints: Mapping[str, str] | None = None) -> str:
    """What to tell a student who made this slip. `hints` are the author's, and come first."""
    if hints and tag in hints:
        return hints[tag]
    return shipped_hints(lang).get(tag, "")


@cache
def shipped_hints(lang: Language) -> dict[str, str]:
    """The hints for the slips of the methods and for the general ones, by tag."""
    general = {
        name.removeprefix("hint-"): text
        for name, text in catalogue("marking", lang).items()
        if name.startswith("hint-")
    }
    return catalogue("slips", lang) | general


def slip_name(tag: str, lang: Language) -> str:
    """A short title for the class report. An author's tag is its own name."""
    return catalogue("marking", lang).get(f"name-{tag}", tag)


def _early_rounding(
    answers: Sequence[ReadAnswer], wrong: Sequence[ReadAnswer]
) -> dict[str, Diagnosis]:
    """Rounding in the working leads to no one value: name it if every answer is nearly right."""
    share = ROUGH_TOGETHER if _distinct_magnitudes(wrong) > 1 else ROUGH_ALONE
    if _distinct_magnitudes(answers) > 1 and all(is_near_key(answer, share) for answer in wrong):
        return {answer.item.name: Diagnosis(EARLY_ROUNDING) for answer in wrong}
    return {}


def _distinct_magnitudes(answers: Iterable[ReadAnswer]) -> int:
    """M_BC = -M_BA counts once: it is no new evidence."""
    return len({abs(answer.values[0]) for answer in answers})


def _explain(tag: str, answers: Sequence[ReadAnswer]) -> _Explanation | None:
    """The evidence for one slip, or None if its matches could be chance."""
    fits = [(answer, found) for answer in answers if (found := fit(answer, tag)) is not None]
    missed = [answer for answer, found in fits if found is Fit.MISS]
    matches = [(answer, found) for answer, found in fits if found and not answer.right]
    evidence = [(answer, found) for answer, found in matches if found >= Fit.NEAR]
    if evidence:
        holds = tag in (*SCALING_TAGS, ROUNDED_ANSWER) or _beats_chance(evidence, missed)
    else:  # a typed 0 matches a slip only if every other answer is right
        rest = [answer for answer in answers if any(answer.values)]
        holds = bool(matches and rest) and not missed and all(answer.right for answer in rest)
    if not holds:
        return None
    close, exact = (sum(found >= bar for _, found in evidence) for bar in (Fit.CLOSE, Fit.EXACT))
    names = [answer.item.name for answer, _ in matches]
    weight = _Weight(len(evidence), not missed, close, exact)
    return _Explanation(EARLY_ROUNDING if tag == ROUNDED_ANSWER else tag, names, weight)


def _beats_chance(evidence: Sequence[tuple[ReadAnswer, Fit]], missed: Sequence[ReadAnswer]) -> bool:
    """Several matches may be NEAR. One match must be CLOSE, or EXACT if other answers miss."""
    best = max(found for _, found in evidence)
    if _distinct_magnitudes(answer for answer, _ in evidence) > 1:
        return not missed or best >= Fit.CLOSE
    if not missed:
        return best >= Fit.CLOSE
    # A student may slip in one place only, but then the answers that miss must be right.
    is_rare = chance(evidence[0][0]) <= MOST_CHANCE + NOISE
    return best is Fit.EXACT and is_rare and all(answer.right for answer in missed)


def _choose(candidates: Sequence[_Explanation], author_tags: Collection[str]) -> Diagnosis | None:
    """The best supported slip. A tie goes to the author's own, then a scaling tag, else none."""
    best = max(each.weight for each in candidates)
    tags = list(dict.fromkeys(each.tag for each in candidates if each.weight == best))
    finalists = (
        [tag for tag in tags if tag in author_tags]
        or [tag for tag in tags if tag in SCALING_TAGS]
        or tags
    )
    if len(finalists) > 1:
        return None
    winner = finalists[0]
    others = [tag for tag in tags if tag != winner]
    has_cause = winner in SCALING_TAGS and best.consistent and len(others) == 1
    return Diagnosis(winner, others[0] if has_cause else "")
