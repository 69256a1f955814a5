"""The rule for a student who has more than one submission."""

import re
from collections.abc import Sequence

from exgen.exchange.submissions.candidates import CandidateSubmission
from exgen.exchange.submissions.model import Notice
from exgen.exchange.tables.reader import listed

MOST_DOUBTS = 10  # shown about the files of one student that were not marked
REASONS = (
    "the only one with answers",
    "the one whose id is beyond doubt",
    "the one with the right sheet code",
    "the one known to come from this student",
)


def choose(
    candidates: Sequence[CandidateSubmission], student_id: str
) -> tuple[CandidateSubmission, list[Notice]]:
    """The latest of the soundest claims, and what to tell the instructor about the others."""
    if len(candidates) == 1:
        return candidates[0], candidates[0].notices
    soundest = max(map(_soundness, candidates))
    rivals = [candidate for candidate in candidates if _soundness(candidate) == soundest]
    chosen, reason, sure = _latest(rivals)
    others = [candidate for candidate in candidates if candidate is not chosen]
    if len(rivals) == 1:
        runner_up = max(map(_soundness, others))
        reason = next(r for r, a, b in zip(REASONS, soundest, runner_up, strict=True) if a != b)
    doubts = [notice for candidate in others for notice in candidate.notices if notice.review]
    notices = chosen.notices + doubts[:MOST_DOUBTS]
    if reported := [candidate for candidate in others if candidate.filled or not chosen.filled]:
        differing = [candidate for candidate in reported if candidate.answers != chosen.answers]
        doubt = any(
            (candidate in rivals and not sure) or _account(candidate) != _account(chosen)
            for candidate in differing
        )
        message = (
            f"{student_id} has {len(reported) + 1} submissions. This was marked, as {reason}, and"
            f" not {listed([candidate.source for candidate in reported], 5)}. "
        )
        cure = "To mark another, remove this one." if differing else "Their answers are the same."
        notices.append(Notice(chosen.source, message + cure, student_id, doubt))
    return chosen, notices


def _soundness(candidate: CandidateSubmission) -> tuple[bool, bool, bool, bool]:
    stranger = candidate.origin and candidate.origin.account and not candidate.origin.owner
    return candidate.filled, not candidate.disputed, not candidate.wrong_sheet, not stranger


def _account(candidate: CandidateSubmission) -> str:
    """The account behind a claim, unless it is known to be the student's own."""
    return candidate.origin.account if candidate.origin and not candidate.origin.owner else ""


def _latest(candidates: list[CandidateSubmission]) -> tuple[CandidateSubmission, str, bool]:
    """The latest claim, how that is known, and whether it is certain."""
    origins = [
        candidate.origin
        for candidate in candidates
        if candidate.origin and candidate.origin.order is not None
    ]
    if len(origins) == len(candidates) and len({origin.system for origin in origins}) == 1:
        last = max(origin.order or 0 for origin in origins)
        candidates = [
            candidate
            for candidate in candidates
            if candidate.origin and candidate.origin.order == last
        ]
        if len(candidates) == 1:
            return candidates[0], "the last handed in", True
    latest = max(candidates, key=lambda candidate: (candidate.saved, _natural(candidate.source)))
    tied = sum(candidate.saved == latest.saved for candidate in candidates) > 1
    return latest, "the last in order of name and row" if tied else "the last saved", False


def _natural(source: str) -> list[str]:
    """Sorts answers.csv, answers (2).csv, answers (10).csv in that order."""
    stem = re.sub(r"\.\w{3,4}$", "", source)
    return [word.zfill(20) if word.isdigit() else word for word in re.split(r"(\d+)", stem)]
