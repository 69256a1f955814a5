"""Whose work a response is, what it answers, and what is doubtful about it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from exgen.exchange.archives import File
from exgen.exchange.handed_in import Cell, Issued, Notice
from exgen.exchange.items import find_item
from exgen.exchange.origins import Origin, named_in
from exgen.exchange.responses import Response
from exgen.exchange.students import Directory, Student, fold, only, unpadded
from exgen.exchange.tables import listed


@dataclass
class Claim:
    """One candidate for being a student's submission."""

    source: str
    saved: float
    origin: Origin | None
    student: Student | None = None
    answers: dict[str, Cell] = field(default_factory=dict)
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
class Register:
    """The class and its worksheets."""

    directory: Directory
    issued: Mapping[str, Issued]

    def claims(self, responses: list[Response], file: File, origin: Origin | None) -> list[Claim]:
        if not self._is_filled_down(responses, origin):
            return [self._claim(each, file, origin, len(responses) == 1) for each in responses]
        whole = replace(responses[0], entries=[e for each in responses for e in each.entries])
        claim = self._claim(whole, file, origin, alone=True)
        message = "the id changes from row to row; all were read under the first. Check that."
        claim.tell(message, review=True)
        return [claim]

    def _is_filled_down(self, responses: list[Response], origin: Origin | None) -> bool:
        """Whether this is one student's file. Excel counts an id up when it is dragged down."""
        if len(responses) < 2 or any(r.wide or r.sheets != responses[0].sheets for r in responses):
            return False
        items = [entry.item for response in responses for entry in response.entries]
        owner = (origin and origin.owner) or self._holder(responses[0].sheets)
        first = self.directory.by_identity(*responses[0].person.identity)
        return len(set(items)) == len(items) and first == [owner]

    def _claim(self, response: Response, file: File, origin: Origin | None, alone: bool) -> Claim:
        """`alone` says that the file holds no other response, so its name may tell whose it is."""
        row = f", row {response.person.row.number}" if response.wide and not alone else ""
        claim = Claim(file.source + row, file.saved, origin or self._account(response))
        self._identify(claim, response, named_in(file, self.directory) if alone else None)
        if claim.student and claim.student.id not in self.issued:
            claim.tell(f"{claim.student.id} has no worksheet. Generate one with the new roster.")
            claim.student = None
        if claim.student:
            _check_sheet(claim, response, self.issued[claim.student.id])
            _take_answers(claim, response, self.issued[claim.student.id].items)
        return claim

    def _account(self, response: Response) -> Origin | None:
        """The address that a form recorded for whoever was signed in."""
        if response.order is None:
            return None
        address = response.person.identities.get("email", "")
        owner = only(self.directory.by_id(address))
        return Origin("the form account", fold(address), owner=owner, order=response.order)

    def _identify(self, claim: Claim, response: Response, named: Student | None) -> None:
        kind, typed = response.person.identity
        fits = self.directory.by_identity(kind, typed)
        typed = "" if kind == "email" and not fits else typed  # a private address says nothing
        if claim.origin and (owner := claim.origin.owner):
            claim.student = owner
            if typed and owner not in fits:
                claim.dispute(
                    f"came from {claim.origin}, who is {owner.id}, but gives the id {typed[:60]}."
                    f" It can count only for {owner.id}. Check whose work it is."
                )
        elif student := only(fits):
            claim.student = student
            if named and named != student:
                claim.dispute(
                    f"is named after {named.id} but gives the id {typed}, for whom it was read."
                    " Check whose work it is, and correct the id or the file's name."
                )
        else:
            self._identify_without_id(claim, response, named, typed[:60], fits)
        if claim.student in fits and typed != fits[0].id and kind != "email" and len(fits) == 1:
            claim.tell(f"the id {typed} was read as {fits[0].id}, the only student who fits.")

    def _identify_without_id(
        self,
        claim: Claim,
        response: Response,
        named: Student | None,
        typed: str,
        fits: list[Student],
    ) -> None:
        holder = self._holder(response.sheets)
        name = response.person.name  # a column called Student may hold either
        by_name = only(self.directory.by_name(name) or self.directory.by_id(name))
        claim.student = named if typed else named or holder or by_name
        if fits and named not in fits:
            claim.student = None
            reason = f"the id {typed} fits {listed([student.id for student in fits])} equally"
        else:
            reason = f"the id {typed} is not in the class" if typed else "no student id is given"
        if not claim.student:
            likely = holder or by_name
            hint = f" It may be the work of {likely.id}." if likely else ""
            claim.tell(
                f"{reason}, so it was not marked.{hint} Correct the id, or name the column of"
                " ids with --id-column."
            )
        elif typed and not fits:
            claim.dispute(f"{reason}; read as {claim.student.id} from the file's name. Check that.")
        else:
            clue = "file's name" if named else "sheet code" if holder else "name in it"
            claim.tell(f"{reason}; read as {claim.student.id} from the {clue}.")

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


def _check_sheet(claim: Claim, response: Response, issued: Issued) -> None:
    codes, sheet = [code for code in response.sheets if code], issued.sheet
    wrong = sorted(code[:40] for code in codes if not _same_code(code, sheet))
    if codes and all(any(_same_code(code, old) for old in issued.replaced) for code in codes):
        claim.void = True
        claim.tell(f"answers the sheet {wrong[0]}, which {sheet} has replaced. It was not marked.")
    elif issued.replaced and not codes:
        claim.wrong_sheet = True
        claim.tell(
            f"has no sheet code, and this student was given a fresh sheet, {sheet}. If it answers"
            " that one, add the code in a column named sheet; if not, remove it.",
            review=True,
        )
    elif wrong:
        claim.wrong_sheet = True
        claim.tell(
            f"has the sheet code {listed(wrong, 3)}, but this student's is {sheet}. It may belong"
            " to another assignment or student. Ask for the right file, or correct the code.",
            review=True,
        )


def _same_code(code: str, sheet: str) -> bool:
    return code == sheet or unpadded(code.replace("-", "")) == unpadded(sheet.replace("-", ""))


def _take_answers(claim: Claim, response: Response, items: tuple[str, ...]) -> None:
    strays = []
    for name, cell in response.cells():
        if item := find_item(name, items):
            claim.answers[item] = _combined(claim.answers.get(item), cell)
        elif cell.text or (cell.problem and not response.wide):
            strays.append(name[:40] or "a row without an item")
    if strays:
        # A form serves the whole class, so it has boxes for items that this student lacks.
        lost = not response.wide or len(claim.answers) < len(items)
        claim.tell(
            f"has answers for {listed(strays, 5)}, which this student was not asked; they were"
            " not marked. If an item's name was changed, put it back.",
            review=lost,
        )


def _combined(earlier: Cell | None, cell: Cell) -> Cell:
    """What an item that occurs twice in one response is worth."""
    if earlier is None or not (earlier.text or earlier.problem):
        return cell
    if cell == earlier or not (cell.text or cell.problem):
        return earlier
    shown = " and ".join(f"{each.text[:40]} {each.unit[:20]}".strip() for each in (earlier, cell))
    return replace(earlier, problem=f"the file gives two answers, {shown}; keep one")
