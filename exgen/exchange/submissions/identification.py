"""Whose work a response is: by its account, its id, its file's name or its sheet code."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from exgen.exchange.lms.base import LmsAccount
from exgen.exchange.messages import listed, message
from exgen.exchange.roster.matching import has_other_id
from exgen.exchange.roster.students import Student, StudentDirectory, fold, only
from exgen.exchange.submissions.accounts import named_in
from exgen.exchange.submissions.archives import File
from exgen.exchange.submissions.candidates import CandidateSubmission
from exgen.exchange.submissions.model import ExpectedSheet
from exgen.exchange.submissions.responses import Attempt, Response, may_be_filled_down
from exgen.exchange.timestamps import sort_key
from exgen.support.messages import Language

_PAST_ANY_TIME = 10**14  # sort_key gives 14 digits


@dataclass(frozen=True)
class SubmissionMatcher:
    """Matches responses to the class and its worksheets."""

    directory: StudentDirectory
    issued: Mapping[str, ExpectedSheet]
    lang: Language

    def candidates(
        self, responses: list[Response], file: File, account: LmsAccount | None
    ) -> list[CandidateSubmission]:
        if not self._is_filled_down(responses, account):
            return [self._candidate(each, file, account, len(responses) == 1) for each in responses]
        whole = replace(responses[0], entries=[e for each in responses for e in each.entries])
        candidate = self._candidate(whole, file, account, alone=True)
        candidate.add_notice("id_filled_down", review=True)
        return [candidate]

    def _fits(self, response: Response) -> list[Student]:
        return self.directory.by_identity(*response.person.identity)

    def _is_filled_down(self, responses: list[Response], account: LmsAccount | None) -> bool:
        if not may_be_filled_down(responses):
            return False
        owner = (account and account.owner) or self._sheet_owner(responses[0])
        return self._fits(responses[0]) == [owner]

    def _candidate(
        self, response: Response, file: File, account: LmsAccount | None, alone: bool
    ) -> CandidateSubmission:
        """`alone` says that the file holds no other response, so its name may tell whose it is."""
        row = f", row {response.person.row.number}" if response.wide and not alone else ""
        account = account or self._recorded_account(response)
        candidate = CandidateSubmission(file.source + row, file.saved, account, self.lang)
        self._identify(candidate, response, named_in(file, self.directory) if alone else None)
        if not (student := candidate.student):
            return candidate
        if student.id not in self.issued:
            candidate.add_notice("no_worksheet", id=student.id)
            candidate.student = None
            return candidate
        candidate.check_sheet(response, self.issued[student.id])
        if (other := self._sheet_owner(response)) not in (None, student) and not candidate.disputed:
            candidate.dispute("anothers_sheet", id=other and other.id)
        if (
            account
            and not account.fits
            and response.attempt
            and has_other_id(response.attempt.account, student)
        ):
            candidate.dispute("outside_account", account=account.label(self.lang), id=student.id)
        candidate.take_answers(response, self.issued[student.id].items)
        return candidate

    def _recorded_account(self, response: Response) -> LmsAccount | None:
        """Whoever was signed in, as a form or an LMS's report recorded it."""
        if response.attempt:
            return self._attempt_account(response, response.attempt)
        if response.order is None:
            return None
        address = response.person.identities.get("email", "")
        fits = self.directory.by_id(address)
        return LmsAccount(
            response.system, fold(address), fits=fits, order=response.order, time=response.time
        )

    def _attempt_account(self, response: Response, attempt: Attempt) -> LmsAccount:
        """Of two downloads of one attempt, the one with the later time is the later."""
        person = attempt.account
        found = (self.directory.by_identity(*each) for each in person.identities.items())
        by_id = next(filter(None, found), [])
        fits = by_id or self.directory.by_display_name(person.name)
        return LmsAccount(
            response.system,
            person.identity[1] or person.name,
            person.name if person.identities else "",
            fits,
            by_name=bool(fits) and not by_id,
            order=attempt.number * _PAST_ANY_TIME + (sort_key(attempt.time) or 0),
            time=attempt.time,
        )

    def _identify(
        self, candidate: CandidateSubmission, response: Response, named: Student | None
    ) -> None:
        kind, typed = response.person.identity
        fits, account = self._fits(response), candidate.account
        typed = "" if kind == "email" and not fits else typed[:60]  # a private address says nothing
        if account and (owner := account.owner):
            candidate.student = owner
            values = {"account": account.label(self.lang), "id": owner.id, "typed": typed}
            if typed and not fits and self._sheet_owner(response) == owner:
                candidate.add_notice("mistyped_id", review=True, **values)
            elif typed and owner not in fits:
                candidate.dispute("not_own_id", **values)
        elif student := only(fits):
            candidate.student = student
            if named and named != student:
                candidate.dispute("named_after_another", named=named.id, typed=typed)
        else:
            self._identify_without_id(candidate, response, named, typed, fits)
        if fits == [candidate.student] and typed != fits[0].id[:60] and kind != "email":
            candidate.add_notice("loose_id", typed=typed, id=fits[0].id)

    def _identify_without_id(
        self,
        candidate: CandidateSubmission,
        response: Response,
        named: Student | None,
        typed: str,
        fits: list[Student],
    ) -> None:
        by_sheet = self._sheet_owner(response)
        name = response.person.name  # a column called Student may hold a name or an id
        by_name = only(self.directory.by_name(name) or self.directory.by_id(name))
        candidate.student = named if typed else named or by_sheet or by_name
        if fits and named not in fits:
            candidate.student = None
        fault = "id_ambiguous" if fits else "id_unknown" if typed else "id_absent"
        reason = message(self.lang, fault, typed=typed, ids=listed([each.id for each in fits]))
        if not candidate.student:
            likely = by_sheet or by_name
            hint = message(self.lang, "likely_author", id=likely.id) if likely else ""
            candidate.add_notice("not_marked", reason=reason, hint=hint)
        elif typed and not fits and by_sheet != named:
            candidate.dispute("by_file_name_doubtful", reason=reason, id=candidate.student.id)
        else:
            clue = "by_file_name" if named else "by_sheet_code" if by_sheet else "by_name"
            review = bool(typed and not fits)
            candidate.add_notice(clue, review=review, reason=reason, id=candidate.student.id)

    def _sheet_owner(self, response: Response) -> Student | None:
        """The one student whose worksheet has the response's code."""
        codes = {fold(code) for code in response.sheets if code}
        ids = [student_id for code in codes for student_id in self._ids_by_code.get(code, ())]
        return only(self.directory.by_id(ids[0])) if len(ids) == 1 else None

    @cached_property
    def _ids_by_code(self) -> dict[str, list[str]]:
        ids: dict[str, list[str]] = {}
        for student_id, each in self.issued.items():
            ids.setdefault(fold(each.sheet), []).append(student_id)
        return ids
