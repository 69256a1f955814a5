"""A candidate for being a student's submission: its answers, and what is doubtful about it."""

from dataclasses import dataclass, field, replace

from exgen.answers.cell import AnswerCell
from exgen.exchange.lms.base import LmsAccount
from exgen.exchange.messages import listed, message
from exgen.exchange.roster.students import Student, unpadded
from exgen.exchange.submissions.items import find_item
from exgen.exchange.submissions.model import ExpectedSheet, Notice
from exgen.exchange.submissions.responses import Response
from exgen.support.messages import Language


@dataclass
class CandidateSubmission:
    source: str
    saved: float
    account: LmsAccount | None
    lang: Language  # of its notices
    student: Student | None = None
    answers: dict[str, AnswerCell] = field(default_factory=dict)
    disputed: bool = False  # it may be someone else's work
    wrong_sheet: bool = False
    void: bool = False  # known not to be this student's work on this sheet
    notices: list[Notice] = field(default_factory=list)

    @property
    def filled(self) -> bool:
        return any(cell.text or cell.problem for cell in self.answers.values())

    def add_notice(self, name: str, /, *, review: bool = False, **values: object) -> None:
        student_id = self.student.id if self.student else ""
        text = message(self.lang, name, **values)
        self.notices.append(Notice(self.source, text, student_id, review))

    def dispute(self, name: str, /, **values: object) -> None:
        self.disputed = True
        self.add_notice(name, review=True, **values)

    def check_sheet(self, response: Response, issued: ExpectedSheet) -> None:
        codes, sheet = [code for code in response.sheets if code], issued.sheet
        wrong = sorted(code[:40] for code in codes if not same_code(code, sheet))
        if codes and all(any(same_code(code, old) for old in issued.replaced) for code in codes):
            self.void = True
            self.add_notice("replaced_sheet", old=wrong[0], sheet=sheet)
        elif issued.replaced and not codes:
            self.wrong_sheet = True
            self.add_notice("no_sheet_code", review=True, sheet=sheet)
        elif wrong:
            self.wrong_sheet = True
            self.add_notice("wrong_sheet", review=True, codes=listed(wrong, 3), sheet=sheet)

    def take_answers(self, response: Response, items: tuple[str, ...]) -> None:
        unknown = []
        for name, cell in response.cells():
            if item := find_item(name, items):
                self.answers[item] = _combined(self.answers.get(item), cell)
            elif cell.text or (cell.problem and not response.wide):
                unknown.append(name[:40] or message(self.lang, "row_without_item"))
        if unknown:
            # A form serves the whole class, so it has boxes for items that this student lacks.
            lost = not response.wide or len(self.answers) < len(items)
            self.add_notice("unknown_items", review=lost, items=listed(unknown, 5))
        # A spreadsheet takes -PL/8 for a formula, and saves an error or 0 as its result.
        empty = [item for item, cell in self.answers.items() if cell.text in ("", "0")]
        if response.table.hides_formulas and empty:
            self.add_notice("hidden_formulas", review=True, items=listed(empty, 5))


def same_code(code: str, sheet: str) -> bool:
    return code == sheet or unpadded(code.replace("-", "")) == unpadded(sheet.replace("-", ""))


def _combined(earlier: AnswerCell | None, cell: AnswerCell) -> AnswerCell:
    """The cell for an item that occurs twice in one response."""
    if earlier is None or not (earlier.text or earlier.problem):
        return cell
    if cell == earlier or not (cell.text or cell.problem):
        return earlier
    first, second = (f"{each.text[:40]} {each.unit[:20]}".strip() for each in (earlier, cell))
    details = (("first", first), ("second", second))
    return replace(earlier, problem="notices.cell_twice", details=details)
