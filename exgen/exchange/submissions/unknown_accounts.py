"""Accounts of a learning management system that the class list does not account for."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from exgen.exchange.roster.students import Student
from exgen.exchange.submissions.accounts import LmsAccount
from exgen.exchange.submissions.candidates import CandidateSubmission
from exgen.exchange.submissions.model import Notice

CURE = "Give the system's own export with --gradebook, so that exgen knows the accounts."


def check_senders(candidates: Sequence[CandidateSubmission]) -> list[Notice]:
    """Dispute the claims of unknown accounts that cannot be taken at their word."""
    unknown: dict[str, list[tuple[LmsAccount, CandidateSubmission]]] = {}
    ids: dict[str, set[str]] = {}
    for candidate in candidates:
        if (
            (origin := candidate.origin)
            and origin.account
            and not origin.owner
            and candidate.student
        ):
            unknown.setdefault(origin.system, []).append((origin, candidate))
            ids.setdefault(str(origin), set()).add(candidate.student.id)
    notices = []
    for system, theirs in unknown.items():
        for origin, candidate in theirs:
            _check(origin, candidate, ids[str(origin)])
        if trusted := [candidate for _, candidate in theirs if not candidate.disputed]:
            more = f" and {len(trusted) - 1} more" if len(trusted) > 1 else ""
            message = f"the id could not be checked against the {system.removeprefix('the ')}."
            notices.append(Notice(trusted[0].source + more, f"{message} {CURE}"))
    return notices


def _check(origin: LmsAccount, candidate: CandidateSubmission, ids: set[str]) -> None:
    aliases = candidate.student.aliases if candidate.student else {}
    if len(ids) > 1:
        candidate.dispute(
            f"{origin} handed in work under {len(ids)} ids. Check whose work this is."
        )
    elif origin.kind in aliases and aliases[origin.kind] != origin.account:
        # Moodle's numbers prove less: the roster may have those of another assignment.
        candidate.void = candidate.void or origin.kind != "participant"
        candidate.dispute(
            f"came from {origin}, but this student's account is {aliases[origin.kind]}."
            f"{' It was not marked.' * candidate.void} Check whose work it is."
        )


def with_participants(
    students: Sequence[Student],
    candidates: Sequence[CandidateSubmission],
    others: Iterable[LmsAccount | None],
) -> tuple[Student, ...]:
    """The students with the Moodle participant numbers that are theirs beyond doubt."""
    known = [
        (o, o.owner)
        for o in (*others, *(candidate.origin for candidate in candidates))
        if o and o.owner
    ]
    taken = {student.id for _, student in known}
    said = [
        (candidate.origin, candidate.student)
        for candidate in candidates
        if candidate.origin and candidate.student and candidate.student.id not in taken
        if not (candidate.disputed or candidate.wrong_sheet)
    ]
    numbers: dict[str, set[str]] = {}
    for origin, student in known + said:
        if origin.system == "Moodle participant":
            numbers.setdefault(student.id, set()).add(origin.account)
    learnt = {
        key: {"participant": found.pop()} for key, found in numbers.items() if len(found) == 1
    }
    return tuple(replace(each, aliases=each.aliases | learnt.get(each.id, {})) for each in students)
