"""Name the slip behind wrong answers, or say nothing. Its twin in the browser is diagnosis.js.

An item has some ten slips, so one wrong answer in twenty lies within 1% of one by chance.
A slip is therefore judged on all the answers of the problem together.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from exgen.grading.answer import ReadAnswer
from exgen.grading.digits import NOISE
from exgen.grading.fit import CUT_SHORT, SYMPTOMS, Fit, chance, fit, is_near_key, suspects
from exgen.support.messages import Language, catalogue

MOST_CHANCE = 0.025  # of a lone match that the student's other answers speak against
EARLY_ROUNDING = "early-rounding"
# How far from the key two-digit working is taken to lead: one answer, and several.
ROUGH_ALONE, ROUGH_TOGETHER = 0.03, 0.05


class Diagnosis(NamedTuple):
    tag: str
    cause: str = ""  # of a symptom: the one slip of method that gives the very same answers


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


def diagnose(answers: Sequence[ReadAnswer], authors: Collection[str] = ()) -> dict[str, Diagnosis]:
    """The diagnoses of one problem, by ask name. `authors` are the tags that its author wrote."""
    wrong = [answer for answer in answers if not answer.right]
    tags = dict.fromkeys(tag for answer in wrong for tag in suspects(answer))
    explanations = [found for tag in tags if (found := _explain(tag, answers))]
    diagnoses = {}
    for name in (answer.item.name for answer in wrong):
        rivals = [each for each in explanations if name in each.names]
        if rivals and (diagnosis := _choose(rivals, authors)):
            diagnoses[name] = diagnosis
    has_rival = any(all(fit(answer, tag) is Fit.EXACT for answer in wrong) for tag in tags)
    return diagnoses if explanations or has_rival else _roughly_worked(answers, wrong)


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


def _roughly_worked(
    answers: Sequence[ReadAnswer], wrong: Sequence[ReadAnswer]
) -> dict[str, Diagnosis]:
    """Rounding on the way has no one value. It shows in answers that are all nearly right."""
    share = ROUGH_TOGETHER if _sizes(wrong) > 1 else ROUGH_ALONE
    if _sizes(answers) > 1 and all(is_near_key(answer, share) for answer in wrong):
        return {answer.item.name: Diagnosis(EARLY_ROUNDING) for answer in wrong}
    return {}


def _sizes(answers: Iterable[ReadAnswer]) -> int:
    """How many different numbers there are. M_BC = -M_BA is one, typed twice."""
    return len({abs(answer.values[0]) for answer in answers})


def _explain(tag: str, answers: Sequence[ReadAnswer]) -> _Explanation | None:
    """The case for one slip, unless chance would account for it as well."""
    fits = [(answer, found) for answer in answers if (found := fit(answer, tag)) is not None]
    missed = [answer for answer, found in fits if found is Fit.MISS]
    matches = [(answer, found) for answer, found in fits if found and not answer.right]
    evidence = [(answer, found) for answer, found in matches if found >= Fit.NEAR]
    if evidence:
        holds = tag in (*SYMPTOMS, CUT_SHORT) or _beats_chance(evidence, missed)
    else:  # a 0 is a result, not a shrug, if all the rest is right
        rest = [answer for answer in answers if any(answer.values)]
        holds = bool(matches and rest) and not missed and all(answer.right for answer in rest)
    if not holds:
        return None
    close, exact = (sum(found >= bar for _, found in evidence) for bar in (Fit.CLOSE, Fit.EXACT))
    names = [answer.item.name for answer, _ in matches]
    weight = _Weight(len(evidence), not missed, close, exact)
    return _Explanation(EARLY_ROUNDING if tag == CUT_SHORT else tag, names, weight)


def _beats_chance(evidence: Sequence[tuple[ReadAnswer, Fit]], missed: Sequence[ReadAnswer]) -> bool:
    """Two answers that agree may be rough. A lone one must be close, and exact if others differ."""
    best = max(found for _, found in evidence)
    if _sizes(answer for answer, _ in evidence) > 1:
        return not missed or best >= Fit.CLOSE
    if not missed:
        return best >= Fit.CLOSE
    # A student may slip in one place only; but among unexplained answers a lone match is luck.
    is_rare = chance(evidence[0][0]) <= MOST_CHANCE + NOISE
    return best is Fit.EXACT and is_rare and all(answer.right for answer in missed)


def _choose(rivals: Sequence[_Explanation], authors: Collection[str]) -> Diagnosis | None:
    """The best supported. Of equals, the author's own, then a symptom, and otherwise none."""
    best = max(each.weight for each in rivals)
    tags = list(dict.fromkeys(each.tag for each in rivals if each.weight == best))
    finalists = (
        [tag for tag in tags if tag in authors] or [tag for tag in tags if tag in SYMPTOMS] or tags
    )
    if len(finalists) > 1:
        return None
    winner = finalists[0]
    others = [tag for tag in tags if tag != winner]
    has_cause = winner in SYMPTOMS and best.consistent and len(others) == 1
    return Diagnosis(winner, others[0] if has_cause else "")
