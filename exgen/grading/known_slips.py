"""Choosing among the slips stored in a key. Its twin in the browser is known_slips.js.

An item has tens of slips, so a wrong answer often lies near one by chance. A slip is therefore
judged on all the answers of the problem together.
"""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from exgen.answers.notation import constants
from exgen.grading.answer import ReadAnswer
from exgen.grading.diagnosis import Sentence, slip_sentence
from exgen.grading.digits import NOISE, has_digits
from exgen.grading.fit import (
    ROUNDED_ANSWER,
    SCALING_TAGS,
    Candidate,
    Fit,
    candidates,
    chance,
    fit,
    is_near_key,
)
from exgen.grading.locating import SEPARATE_STEPS

EARLY_ROUNDING: str = constants("tags")["early_rounding"]
_MADE_AFRESH: list[str] = constants("tags")["slips_made_afresh"]
MOST_CHANCE: float = constants("diagnosis")["most_chance"]
ROUGH_ALONE: float = constants("diagnosis")["rough_alone"]
ROUGH_TOGETHER: float = constants("diagnosis")["rough_together"]


class _Weight(NamedTuple):
    """The evidence for a slip. Fields are compared in order."""

    explained: int
    consistent: bool  # no answer differs from what the slip leads to
    close: int


class _Explanation(NamedTuple):
    slip: Sentence
    names: list[str]  # of the wrong answers that it accounts for
    weight: _Weight
    exact: int  # how many of them it gives to the digits typed


def known_slips(
    answers: Sequence[ReadAnswer], author_tags: Collection[str], followers: Collection[str]
) -> dict[str, list[Sentence]]:
    """For each wrong answer that has any, the slips that explain it best, likeliest first."""
    wrong = [answer for answer in answers if not answer.right]
    tried = dict.fromkeys(each for answer in wrong for each in candidates(answer))
    explanations = [
        found
        for each in tried
        if (found := _explain(each, answers, each.tag in author_tags, followers))
    ]
    names = dict.fromkeys(name for each in explanations for name in each.names)
    return {
        name: _best([each for each in explanations if name in each.names], author_tags)
        for name in names
    }


def rough_working(answers: Sequence[ReadAnswer]) -> dict[str, list[Sentence]]:
    """Rounding in the working leads to no one value: name it if every answer is nearly right."""
    wrong = [answer for answer in answers if not answer.right]
    is_lone = _distinct_magnitudes(wrong) == 1
    is_short = all(any(each.values) and has_digits(each.values[0], 2) for each in wrong)
    has_right_formula = any(each.right and each.kind.is_sampled for each in answers)
    if is_lone and not is_short and not has_right_formula:
        return {}  # with no right formula behind it, any small mistake could give this number
    share = ROUGH_ALONE if is_lone else ROUGH_TOGETHER
    if _distinct_magnitudes(answers) < 2 or not all(is_near_key(each, share) for each in wrong):
        return {}
    if any(
        all(fit(answer, each) is Fit.EXACT for answer in wrong) for each in candidates(wrong[0])
    ):
        return {}  # a slip of method gives these very numbers, though too little else supports it
    return {answer.item.name: [Sentence(EARLY_ROUNDING)] for answer in wrong}


def _distinct_magnitudes(answers: Iterable[ReadAnswer]) -> int:
    """M_BC = -M_BA counts once: it is no new evidence."""
    return len({abs(answer.values[0]) for answer in answers})


def _explain(
    slip: Candidate, answers: Sequence[ReadAnswer], is_authors: bool, followers: Collection[str]
) -> _Explanation | None:
    """The evidence for one slip, or None if its matches could be chance."""
    fits = [(answer, found) for answer in answers if (found := fit(answer, slip)) is not None]
    missed = [answer for answer, found in fits if found is Fit.MISS]
    matches = [(answer, found) for answer, found in fits if found and not answer.right]
    evidence = [(answer, found) for answer, found in matches if found >= Fit.NEAR]
    if not evidence:  # a typed 0 matches a slip only if every other answer is right
        rest = [answer for answer in answers if any(answer.values)]
        holds = bool(matches and rest) and not missed and all(answer.right for answer in rest)
    elif slip.tag == ROUNDED_ANSWER:  # beside an answer that is far out, a round number is chance
        holds = all(
            a.right or a.item.name in followers or is_near_key(a, ROUGH_TOGETHER) for a in missed
        )
    elif slip.tag in SCALING_TAGS and not slip.case:
        holds = True
    elif any(answer.right for answer in missed):
        # The right answer shows that the step was right, unless the slip is made in one place only.
        steps = {answer.item.step for answer, _ in evidence}.difference(SEPARATE_STEPS)
        is_afresh = slip.tag in _MADE_AFRESH and steps.isdisjoint(a.item.step for a in missed)
        is_alone = is_authors or is_afresh
        holds = is_alone and all(answer.right for answer in missed) and _is_rare(evidence)
    else:
        holds = _beats_chance(slip, evidence, missed, followers)
    if not holds:
        return None
    close, exact = (sum(found >= bar for _, found in evidence) for bar in (Fit.CLOSE, Fit.EXACT))
    tag = EARLY_ROUNDING if slip.tag == ROUNDED_ANSWER else slip.tag
    return _Explanation(
        slip_sentence(tag, slip.place),
        [answer.item.name for answer, _ in matches],
        _Weight(len(evidence), not missed, close),
        exact,
    )


def _beats_chance(
    slip: Candidate,
    evidence: Sequence[tuple[ReadAnswer, Fit]],
    missed: Sequence[ReadAnswer],
    followers: Collection[str],
) -> bool:
    """Separate matches may be NEAR. One match, with what follows from it, must be CLOSE."""
    close = sum(found >= Fit.CLOSE for _, found in evidence)
    separate = [answer for answer, _ in evidence if answer.item.name not in followers]
    if _distinct_magnitudes(separate) > 1:
        return not missed or close > 0
    if not separate or any(answer.item.name not in followers for answer in missed):
        return False
    if _distinct_magnitudes(answer for answer, _ in evidence) > 1:
        return 2 * close >= len(evidence)
    if slip.place or missed:  # derived slips are many, so they match more often by luck
        return _is_rare(evidence)
    return any(found is Fit.EXACT for _, found in evidence) or _is_rare(evidence, Fit.CLOSE)


def _is_rare(evidence: Sequence[tuple[ReadAnswer, Fit]], bar: Fit = Fit.EXACT) -> bool:
    return any(found >= bar and chance(answer) <= MOST_CHANCE + NOISE for answer, found in evidence)


def _best(explanations: Sequence[_Explanation], author_tags: Collection[str]) -> list[Sentence]:
    """Of equals, the author's own stands alone; else a sign or unit comes first, then the exact."""
    best = max(each.weight for each in explanations)
    equals = [each for each in explanations if each.weight == best]
    equals.sort(key=lambda each: (each.slip.name not in SCALING_TAGS, -each.exact))
    slips = list(dict.fromkeys(each.slip for each in equals))
    return [slip for slip in slips if slip.name in author_tags] or slips
