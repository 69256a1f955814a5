"""The rule for a student who has more than one submission."""

import re
from collections.abc import Sequence

from exgen.exchange.claims import Claim
from exgen.exchange.handed_in import Notice
from exgen.exchange.tables import listed

MOST_DOUBTS = 10  # shown about the files of one student that were not marked
REASONS = (
    "the only one with answers",
    "the one whose id is beyond doubt",
    "the one with the right sheet code",
    "the one known to come from this student",
)


def choose(claims: Sequence[Claim], student_id: str) -> tuple[Claim, list[Notice]]:
    """The latest of the soundest claims, and what to tell the instructor about the others."""
    if len(claims) == 1:
        return claims[0], claims[0].notices
    soundest = max(map(_soundness, claims))
    rivals = [claim for claim in claims if _soundness(claim) == soundest]
    chosen, reason, sure = _latest(rivals)
    others = [claim for claim in claims if claim is not chosen]
    if len(rivals) == 1:
        runner_up = max(map(_soundness, others))
        reason = next(r for r, a, b in zip(REASONS, soundest, runner_up, strict=True) if a != b)
    doubts = [notice for claim in others for notice in claim.notices if notice.review]
    notices = chosen.notices + doubts[:MOST_DOUBTS]
    if reported := [claim for claim in others if claim.filled or not chosen.filled]:
        differing = [claim for claim in reported if claim.answers != chosen.answers]
        doubt = any(
            (claim in rivals and not sure) or _account(claim) != _account(chosen)
            for claim in differing
        )
        message = (
            f"{student_id} has {len(reported) + 1} submissions. This was marked, as {reason}, and"
            f" not {listed([claim.source for claim in reported], 5)}. "
        )
        cure = "To mark another, remove this one." if differing else "Their answers are the same."
        notices.append(Notice(chosen.source, message + cure, student_id, doubt))
    return chosen, notices


def _soundness(claim: Claim) -> tuple[bool, bool, bool, bool]:
    stranger = claim.origin and claim.origin.account and not claim.origin.owner
    return claim.filled, not claim.disputed, not claim.wrong_sheet, not stranger


def _account(claim: Claim) -> str:
    """The account behind a claim, unless it is known to be the student's own."""
    return claim.origin.account if claim.origin and not claim.origin.owner else ""


def _latest(claims: list[Claim]) -> tuple[Claim, str, bool]:
    """The latest claim, how that is known, and whether it is certain."""
    origins = [claim.origin for claim in claims if claim.origin and claim.origin.order is not None]
    if len(origins) == len(claims) and len({origin.system for origin in origins}) == 1:
        last = max(origin.order or 0 for origin in origins)
        claims = [claim for claim in claims if claim.origin and claim.origin.order == last]
        if len(claims) == 1:
            return claims[0], "the last handed in", True
    latest = max(claims, key=lambda claim: (claim.saved, _natural(claim.source)))
    tied = sum(claim.saved == latest.saved for claim in claims) > 1
    return latest, "the last in order of name and row" if tied else "the last saved", False


def _natural(source: str) -> list[str]:
    """Sorts answers.csv, answers (2).csv, answers (10).csv in that order."""
    stem = re.sub(r"\.\w{3,4}$", "", source)
    return [word.zfill(20) if word.isdigit() else word for word in re.split(r"(\d+)", stem)]
