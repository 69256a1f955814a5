"""The rule for a student who has more than one submission."""

import re
from collections.abc import Sequence

from exgen.exchange.messages import listed, message
from exgen.exchange.submissions.candidates import CandidateSubmission

MOST_DOUBTS = 10  # notices kept about the files of one student that were not marked
# The message for each test in `_rank`, where that test decided.
RANK_REASONS = ("has_answers", "has_sure_id", "has_right_sheet", "has_known_account")


def choose(candidates: Sequence[CandidateSubmission], student_id: str) -> CandidateSubmission:
    """The latest of the best-ranked candidates. It gains the notices about the others."""
    if len(candidates) == 1:
        return candidates[0]
    best = max(map(_rank, candidates))
    rivals = [each for each in candidates if _rank(each) == best]
    chosen, reason, certain = _latest(rivals)
    others = [each for each in candidates if each is not chosen]
    if len(rivals) == 1:
        second = max(map(_rank, others))
        reason = next(r for r, a, b in zip(RANK_REASONS, best, second, strict=True) if a != b)
    chosen.notices += [n for each in others for n in each.notices if n.review][:MOST_DOUBTS]
    if reported := [each for each in others if each.filled or not chosen.filled]:
        differing = [each for each in reported if each.answers != chosen.answers]
        two_accounts = any(_unknown_account(each) != _unknown_account(chosen) for each in differing)
        for each in (chosen, *differing):
            each.disputed |= two_accounts and bool(_unknown_account(each))
        chosen.add_notice(
            "resubmitted" if differing else "resubmitted_same",
            review=two_accounts or (not certain and any(each in rivals for each in differing)),
            id=student_id,
            count=len(reported) + 1,
            reason=message(chosen.lang, reason),
            others=listed([each.source for each in reported], 5),
        )
    return chosen


def _rank(candidate: CandidateSubmission) -> tuple[bool, bool, bool, bool]:
    known_account = not _unknown_account(candidate)
    return candidate.filled, not candidate.disputed, not candidate.wrong_sheet, known_account


def _unknown_account(candidate: CandidateSubmission) -> str:
    """The id of the account that handed it in, unless that is known to be the student's own."""
    return candidate.account.id if candidate.account and not candidate.account.owner else ""


def _latest(candidates: list[CandidateSubmission]) -> tuple[CandidateSubmission, str, bool]:
    """The latest, the message that says how that is known, and whether it is certain."""
    accounts = [c.account for c in candidates if c.account and c.account.order is not None]
    if len(accounts) == len(candidates) and len({account.system for account in accounts}) == 1:
        last = max(account.order or 0 for account in accounts)
        candidates = [each for each in candidates if each.account and each.account.order == last]
        if len(candidates) == 1:
            return candidates[0], "last_handed_in", True
    latest = max(candidates, key=lambda each: (each.saved, _natural_order(each.source)))
    tied = sum(each.saved == latest.saved for each in candidates) > 1
    return latest, "last_by_name" if tied else "last_saved", False


def _natural_order(source: str) -> list[str]:
    """Sorts answers.csv, answers (2).csv, answers (10).csv in that order."""
    stem = re.sub(r"\.\w{3,4}$", "", source)
    return [word.zfill(20) if word.isdigit() else word for word in re.split(r"(\d+)", stem)]
