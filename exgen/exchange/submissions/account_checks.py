"""Checking the id in each submission against the account that handed it in."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from exgen.exchange.lms.base import Lms, LmsAccount
from exgen.exchange.messages import listed, message
from exgen.exchange.roster.class_list import ClassList
from exgen.exchange.roster.students import Student
from exgen.exchange.submissions.candidates import CandidateSubmission
from exgen.exchange.submissions.model import Notice
from exgen.support.messages import Language

MOST_LISTED = 1_000


def system_with_stale_ids(
    accounts: Sequence[LmsAccount], students: Sequence[Student], export: ClassList | None
) -> Lms | None:
    """A system whose ids in the export (or else the roster) are those of another assignment."""
    systems = dict.fromkeys(each.system for each in accounts if each.system.ids_last_one_assignment)
    return next((each for each in systems if _are_stale(each, accounts, students, export)), None)


def _are_stale(
    system: Lms,
    accounts: Sequence[LmsAccount],
    students: Sequence[Student],
    export: ClassList | None,
) -> bool:
    kind = system.id_kind
    known = held = {student.aliases[kind] for student in students if kind in student.aliases}
    if export and kind in export.id_columns:
        known = {person.identities.get(kind, "") for person in export.people}
    # An account is found by name in spite of its id when the list gives that id to someone else.
    agreeing = (
        each
        for each in accounts
        if each.system is system and each.id in known and not (each.by_name and each.id in held)
    )
    return bool(known) and not any(agreeing)


def dispute_doubtful(
    candidates: Sequence[CandidateSubmission], students: Sequence[Student]
) -> None:
    """Dispute what came from an account that may be someone else's."""
    aliases = {student.id: student.aliases for student in students}
    unconfirmed = [
        (candidate, account, candidate.student)
        for candidate in candidates
        if candidate.student and (account := candidate.account) and account.id
        if account.by_name or not account.owner
    ]
    ids_used: dict[tuple[Lms, str], set[str]] = defaultdict(set)
    for _, account, student in unconfirmed:
        ids_used[account.system, account.id].add(student.id)
    for candidate, account, student in unconfirmed:
        label, system = account.label(candidate.lang), account.system
        own = aliases[student.id].get(system.id_kind, account.id)
        if len(ids := ids_used[system, account.id]) > 1:
            candidate.dispute("several_ids", account=label, count=len(ids))
        elif own != account.id:
            # An id that lasts one assignment proves less, so that file is still marked.
            candidate.void = candidate.void or not system.ids_last_one_assignment
            name = "other_account_unmarked" if candidate.void else "other_account"
            candidate.dispute(name, account=label, own=own)
        elif len(account.fits) > 1:
            candidate.dispute("namesakes", account=label, ids=listed([s.id for s in account.fits]))


def unchecked_notices(marked: Sequence[CandidateSubmission], lang: Language) -> Iterator[Notice]:
    """For each system, the students whose ids were taken on trust."""
    trusted: dict[Lms, list[tuple[str, str]]] = defaultdict(list)
    for each in marked:
        if each.student and each.account and not each.account.owner and not each.disputed:
            trusted[each.account.system].append((each.source, each.student.id))
    for system, theirs in trusted.items():
        sources, ids = zip(*theirs, strict=True)
        text = message(
            lang, system.unchecked_message, system=system.name, ids=listed(ids, MOST_LISTED)
        )
        yield Notice(listed(sources, 1), text)


def with_download_ids(
    students: Sequence[Student],
    candidates: Sequence[CandidateSubmission],
    accounts: Sequence[LmsAccount],
) -> tuple[Student, ...]:
    """The students with this assignment's ids from the download, where one is theirs alone."""
    owned = [(account, account.owner) for account in accounts if account.owner]
    owners = {student.id for _, student in owned}
    trusted = [
        (each.account, each.student)
        for each in candidates
        if each.account and each.student and each.student.id not in owners
        if not (each.disputed or each.wrong_sheet)
    ]
    found: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    for account, student in owned + trusted:
        if account.system.ids_last_one_assignment:
            found[student.id][account.system.id_kind].add(account.id)

    def learnt(student: Student) -> dict[str, str]:
        return {kind: min(ids) for kind, ids in found[student.id].items() if len(ids) == 1}

    return tuple(replace(each, aliases=learnt(each) | each.aliases) for each in students)
