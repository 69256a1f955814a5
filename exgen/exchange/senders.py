"""Accounts of a learning management system that the class list does not account for."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from exgen.exchange.claims import Claim
from exgen.exchange.handed_in import Notice
from exgen.exchange.origins import Origin
from exgen.exchange.students import Student

CURE = "Give the system's own export with --gradebook, so that exgen knows the accounts."


def check_senders(claims: Sequence[Claim]) -> list[Notice]:
    """Dispute the claims of unknown accounts that cannot be taken at their word."""
    unknown: dict[str, list[tuple[Origin, Claim]]] = {}
    ids: dict[str, set[str]] = {}
    for claim in claims:
        if (origin := claim.origin) and origin.account and not origin.owner and claim.student:
            unknown.setdefault(origin.system, []).append((origin, claim))
            ids.setdefault(str(origin), set()).add(claim.student.id)
    notices = []
    for system, theirs in unknown.items():
        for origin, claim in theirs:
            _check(origin, claim, ids[str(origin)])
        if trusted := [claim for _, claim in theirs if not claim.disputed]:
            more = f" and {len(trusted) - 1} more" if len(trusted) > 1 else ""
            message = f"the id could not be checked against the {system.removeprefix('the ')}."
            notices.append(Notice(trusted[0].source + more, f"{message} {CURE}"))
    return notices


def _check(origin: Origin, claim: Claim, ids: set[str]) -> None:
    aliases = claim.student.aliases if claim.student else {}
    if len(ids) > 1:
        claim.dispute(f"{origin} handed in work under {len(ids)} ids. Check whose work this is.")
    elif origin.kind in aliases and aliases[origin.kind] != origin.account:
        # Moodle's numbers prove less: the roster may have those of another assignment.
        claim.void = claim.void or origin.kind != "participant"
        claim.dispute(
            f"came from {origin}, but this student's account is {aliases[origin.kind]}."
            f"{' It was not marked.' * claim.void} Check whose work it is."
        )


def with_participants(
    students: Sequence[Student], claims: Sequence[Claim], others: Iterable[Origin | None]
) -> tuple[Student, ...]:
    """The students with the Moodle participant numbers that are theirs beyond doubt."""
    known = [(o, o.owner) for o in (*others, *(claim.origin for claim in claims)) if o and o.owner]
    taken = {student.id for _, student in known}
    said = [
        (claim.origin, claim.student)
        for claim in claims
        if claim.origin and claim.student and claim.student.id not in taken
        if not (claim.disputed or claim.wrong_sheet)
    ]
    numbers: dict[str, set[str]] = {}
    for origin, student in known + said:
        if origin.system == "Moodle participant":
            numbers.setdefault(student.id, set()).add(origin.account)
    learnt = {
        key: {"participant": found.pop()} for key, found in numbers.items() if len(found) == 1
    }
    return tuple(replace(each, aliases=each.aliases | learnt.get(each.id, {})) for each in students)
