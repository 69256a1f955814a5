"""Whose work a response is, what it answers, and what is doubtful about it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from exgen.answers.cell import AnswerCell
from exgen.exchange.roster.students import Student, StudentDirectory, fold, only, unpadded
from exgen.exchange.submissions.accounts import LmsAccount, named_in
from exgen.exchange.submissions.archives import File
from exgen.exchange.submissions.items import find_item
from exgen.exchange.submissions.model import ExpectedSheet, Notice
from exgen.exchange.submissions.responses import Response
from exgen.exchange.tables.reader import listed


@dataclass
class CandidateSubmission:
    """One candidate for being a student's submission."""

    source: str
    saved: float
    origin: LmsAccount | None
    student: Student | None = None
    answers: dict[str, AnswerCell] = field(default_factory=dict)
    disputed: bool = False  # the id in it is not that of whoever handed it in
    wrong_sheet: bool = False
    void: bool = False  # known not to be this student's work on this sheet
    notices: list[Notice] = field(default_factory=list)

    @property
    def filled(self) -> bool:
        return any(cell.text or cell.problem for cell in self.answers.values())

    def tell(self, message: str, *, review: bool = False) -> None:
        student_id = self.student.id if self.student else ""
        self.notices.append(Notice(self.source, message, student_id, review))

    def dispute(self, message: str) -> None:
        self.disputed = True
        self.tell(message, review=True)


@dataclass(frozen=True)
class SubmissionMatcher:
    """The class and its worksheets."""

    directory: StudentDirectory
    issued: Mapping[str, ExpectedSheet]

    def candidates(
        self, responses: list[Response], file: File, origin: LmsAccount | None
    ) -> list[CandidateSubmission]:
        if not self._is_filled_down(responses, origin):
            return [self._candidate(each, file, origin, len(responses) == 1) for each in responses]
        whole = replace(responses[0], entries=[e for each in responses for e in each.entries])
        candidate = self._candidate(whole, file, origin, alone=True)
        message = "the id changes from row to row; all were read under the first. Check that."
        candidate.tell(message, review=True)
        return [candidate]

    def _is_filled_down(self, responses: list[Response], origin: LmsAccount | None) -> bool:
        """Whether this is one student's file. Excel counts an id up when it is dragged down."""
        if len(responses) < 2 or any(r.wide or r.sheets != responses[0].sheets for r in responses):
            return False
        items = [entry.item for response in responses for entry in response.entries]
        owner = (origin and origin.owner) or self._holder(responses[0].sheets)
        first = self.directory.by_identity(*responses[0].person.identity)
        return len(set(items)) == len(items) and first == [owner]

    def _candidate(
        self, response: Response, file: File, origin: LmsAccount | None, alone: bool
    ) -> CandidateSubmission:
        """`alone` says that the file holds no other response, so its name may tell whose it is."""
        row = f", row {response.person.row.number}" if response.wide and not alone else ""
        candidate = CandidateSubmission(
            file.source + row, file.saved, origin or self._account(response)
        )
        self._identify(candidate, response, named_in(file, self.directory) if alone else None)
        if candidate.student and candidate.student.id not in self.issued:
            candidate.tell(
                f"{candidate.student.id} has no worksheet. Generate one with the new roster."
            )
            candidate.student = None
        if candidate.student:
            _check_sheet(candidate, response, self.issued[candidate.student.id])
            _take_answers(candidate, response, self.issued[candidate.student.id].items)
        return candidate

    def _account(self, response: Response) -> LmsAccount | None:
        """The address that a form recorded for whoever was signed in."""
        if response.order is None:
            return None
        address = response.person.identities.get("email", "")
        owner = only(self.directory.by_id(address))
        return LmsAccount("the form account", fold(address), owner=owner, order=response.order)

    def _identify(
        self, candidate: CandidateSubmission, response: Response, named: Student | None
    ) -> None:
        kind, typed = response.person.identity
        fits = self.directory.by_identity(kind, typed)
        typed = "" if kind == "email" and not fits else typed  # a private address says nothing
        if candidate.origin and (owner := candidate.origin.owner):
            candidate.student = owner
            if typed and owner not in fits:
                candidate.dispute(
                    f"came from {candidate.origin}, who is {owner.id}, but gives the id"
                    f" {typed[:60]}. It can count only for {owner.id}. Check whose work it is."
                )
        elif student := only(fits):
            candidate.student = student
            if named and named != student:
                candidate.dispute(
                    f"is named after {named.id} but gives the id {typed}, for whom it was read."
                    " Check whose work it is, and correct the id or the file's name."
                )
        else:
            self._identify_without_id(candidate, response, named, typed[:60], fits)
        if candidate.student in fits and typed != fits[0].id and kind != "email" and len(fits) == 1:
            candidate.tell(f"the id {typed} was read as {fits[0].id}, the only student who fits.")

    def _identify_without_id(
        self,
        candidate: CandidateSubmission,
        response: Response,
        named: Student | None,
        typed: str,
        fits: list[Student],
    ) -> None:
        holder = self._holder(response.sheets)
        name = response.person.name  # a column called Student may hold either
        by_name = only(self.directory.by_name(name) or self.directory.by_id(name))
        candidate.student = named if typed else named or holder or by_name
        if fits and named not in fits:
            candidate.student = None
            reason = f"the id {typed} fits {listed([student.id for student in fits])} equally"
        else:
            reason = f"the id {typed} is not in the class" if typed else "no student id is given"
        if not candidate.student:
            likely = holder or by_name
            hint = f" It may be the work of {likely.id}." if likely else ""
            candidate.tell(
                f"{reason}, so it was not marked.{hint} Correct the id, or name the column of"
                " ids with --id-column."
            )
        elif typed and not fits:
            candidate.dispute(
                f"{reason}; read as {candidate.student.id} from the file's name. Check that."
            )
        else:
            clue = "file's name" if named else "sheet code" if holder else "name in it"
            candidate.tell(f"{reason}; read as {candidate.student.id} from the {clue}.")

    def _holder(self, sheets: set[str]) -> Student | None:
        """The one student whose worksheet has this code."""
        codes = {fold(code) for code in sheets if code}
        ids = [student_id for code in codes for student_id in self._holders.get(code, ())]
        return only(self.directory.by_id(ids[0])) if len(ids) == 1 else None

    @cached_property
    def _holders(self) -> dict[str, list[str]]:
        holders: dict[str, list[str]] = {}
        for student_id, each in self.issued.items():
            holders.setdefault(fold(each.sheet), []).append(student_id)
        return holders


def _check_sheet(candidate: CandidateSubmission, response: Response, issued: ExpectedSheet) -> None:
    codes, sheet = [code for code in response.sheets if code], issued.sheet
    wrong = sorted(code[:40] for code in codes if not _same_code(code, sheet))
    if codes and all(any(_same_code(code, old) for old in issued.replaced) for code in codes):
        candidate.void = True
        candidate.tell(
            f"answers the sheet {wrong[0]}, which {sheet} has replaced. It was not marked."
        )
    elif issued.replaced and not codes:
        candidate.wrong_sheet = True
        candidate.tell(
            f"has no sheet code, and this student was given a fresh sheet, {sheet}. If it answers"
            " that one, add the code in a column named sheet; if not, remove it.",
            review=True,
        )
    elif wrong:
        candidate.wrong_sheet = True
        candidate.tell(
            f"has the sheet code {listed(wrong, 3)}, but this student's is {sheet}. It may belong"
            " to another assignment or student. Ask for the right file, or correct the code.",
            review=True,
        )


def _same_code(code: str, sheet: str) -> bool:
    return code == sheet or unpadded(code.replace("-", "")) == unpadded(sheet.replace("-", ""))


def _take_answers(
    candidate: CandidateSubmission, response: Response, items: tuple[str, ...]
) -> None:
    strays = []
    for name, cell in response.cells():
        if item := find_item(name, items):
            candidate.answers[item] = _combined(candidate.answers.get(item), cell)
        elif cell.text or (cell.problem and not response.wide):
            strays.append(name[:40] or "a row without an item")
    if strays:
        # A form serves the whole class, so it has boxes for items that this student lacks.
        lost = not response.wide or len(candidate.answers) < len(items)
        candidate.tell(
            f"has answers for {listed(strays, 5)}, which this student was not asked; they were"
            " not marked. If an item's name was changed, put it back.",
            review=lost,
        )


def _combined(earlier: AnswerCell | None, cell: AnswerCell) -> AnswerCell:
    """What an item that occurs twice in one response is worth."""
    if earlier is None or not (earlier.text or earlier.problem):
        return cell
    if cell == earlier or not (cell.text or cell.problem):
        return earlier
    shown = " and ".join(f"{each.text[:40]} {each.unit[:20]}".strip() for each in (earlier, cell))
    return replace(earlier, problem=f"the file gives two answers, {shown}; keep one")
