"""What a page says, apart from how it is laid out.

Fields marked "prose" hold text with `$...$` maths and `**bold**`; a blank line starts a paragraph,
a single line break is kept, and `\\$` is a dollar sign. Every other string is plain text.
Neither is ever HTML.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from exgen.answers.key import Kind
from exgen.answers.kinds import answer_kind
from exgen.documents.drawing import Drawing
from exgen.problems.assignment import DEFAULT_COLOUR, Engine
from exgen.support.messages import Language
from exgen.support.pictures import Picture


@dataclass(frozen=True)
class Heading:
    text: str  # prose
    level: int = 1  # 1 for a method, 2 for a step of it


@dataclass(frozen=True)
class Paragraph:
    text: str  # prose


@dataclass(frozen=True)
class Equations:
    """Displayed TeX, an equation to a line. A line that is too wide breaks before =, + or -."""

    lines: tuple[str, ...]


@dataclass(frozen=True)
class Table:
    """Cells are TeX, "" when empty. The first column names the rows."""

    head: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    total: bool = False  # the last row is a sum: rule it off
    groups: tuple[int, ...] = ()  # columns that have a rule on their left


@dataclass(frozen=True)
class Figure:
    drawing: Drawing
    caption: str = ""  # prose


@dataclass(frozen=True)
class Figures:
    """Side by side where they fit, otherwise one under another."""

    figures: tuple[Figure, ...]


Block = Heading | Paragraph | Equations | Table | Figures


@dataclass(frozen=True)
class DiagramEditor:
    """The bare structure on which a student draws a diagram in the browser."""

    drawing: Drawing
    layout: str  # JSON for templates/check/editor/: where each piece lies in the drawing
    signs: str  # prose: the sign convention


@dataclass(frozen=True)
class AnswerBox:
    item: str  # "Q4.M_BA"
    label: str  # TeX, such as "M_{BA}"
    kind: Kind
    unit: str = ""  # for display, such as "kN·m"
    prompt: str = ""  # prose: a few words on what is asked
    answer: str = ""  # TeX, without the unit; empty on pages that students get
    options: tuple[str, ...] = ()  # prose, shown as 1 to N; the answer is then such as "(2)"
    editor: DiagramEditor | None = field(default=None, compare=False)

    @property
    def is_drawn(self) -> bool:
        """Whether the answer is drawn on one of the question's sketches, and has no box."""
        return answer_kind(self.kind).box == "grid"

    @property
    def statement(self) -> str:
        """TeX: the label with the answer."""
        return self.label + (r"\quad " if self.is_drawn or self.options else " = ") + self.answer

    @property
    def right_number(self) -> int:
        """That of the right option; 0 unless the box has options and its answer."""
        return int(self.answer.strip("()")) if self.options and self.answer else 0

    @property
    def right_option(self) -> str:
        return self.options[self.right_number - 1] if self.right_number else ""


@dataclass(frozen=True)
class Illustration:
    """The author's own picture, with the givens filled in."""

    picture: Picture
    description: str


@dataclass(frozen=True)
class Question:
    label: str  # "Q4"
    title: str
    text: str  # prose
    figures: Figures
    boxes: tuple[AnswerBox, ...]
    points: float
    sketches: Figures = Figures(())  # empty axes to draw a diagram on
    working: tuple[Block, ...] = ()  # empty on pages that students get, and in short keys
    picture: Illustration | None = None


@dataclass(frozen=True)
class PageOptions:
    """The instructor's choices for every page."""

    lang: Language = "en"
    paper: str = "A4"  # A4, A3, A5, B4, B5 (the JIS sizes), letter or legal
    header: str = ""  # such as the course's name
    templates: Path | None = None  # a folder whose files replace the shipped ones of that name
    engine: Engine | None = None  # None: Typst, or WeasyPrint where there are templates
    logo: str = ""  # a picture as a data: URI
    colour: str = DEFAULT_COLOUR  # of headings, as "#rrggbb"
    working_space: float = 0.0  # under each problem of a worksheet, in millimetres


@dataclass(frozen=True)
class Sheet:
    """One student's worksheet or key."""

    title: str
    student_id: str
    name: str
    code: str
    instructions: tuple[str, ...]  # prose: signs, tolerance, digits, how to hand in
    questions: tuple[Question, ...]


@dataclass(frozen=True)
class MarkedAnswer:
    item: str
    label: str  # TeX
    given: str
    read_as: str
    verdict: str
    points: float
    max_points: float
    comment: str  # the hint, or why the text could not be read
    answer: str  # TeX with the unit; empty when the instructor holds the answers back
    remark: str = ""  # the comment, less what the summary or an earlier answer has said


@dataclass(frozen=True)
class ProblemScore:
    question: Question
    points: float
    max_points: float

    @property
    def went_wrong(self) -> bool:
        return round(self.max_points - self.points, 6) > 0


@dataclass(frozen=True)
class Feedback:
    """One student's marked sheet."""

    sheet: Sheet
    score: float
    max_score: float
    answers: tuple[MarkedAnswer, ...]
    late_note: str = ""  # what lateness cost; `score` has that taken off already
    summary: tuple[Block, ...] = ()  # the first wrong answer, and each mistake once
    overlays: Mapping[str, Figures] = field(default_factory=dict)  # drawn answers, by question

    def answers_to(self, question: Question) -> list[MarkedAnswer]:
        return [each for each in self.answers if each.item.partition(".")[0] == question.label]

    @property
    def problems(self) -> list[ProblemScore]:
        marked = ((question, self.answers_to(question)) for question in self.sheet.questions)
        return [
            ProblemScore(question, sum(a.points for a in rows), sum(a.max_points for a in rows))
            for question, rows in marked
        ]

    @property
    def reviewed(self) -> list[Question]:
        """The problems that follow the summary: those that lost points, or have a comment."""
        return [
            each.question
            for each in self.problems
            if each.went_wrong or any(a.comment for a in self.answers_to(each.question))
        ]


@dataclass(frozen=True)
class Solutions:
    """The worked solutions of `exgen solve`, each starting with its own heading."""

    title: str
    solutions: tuple[tuple[Block, ...], ...]


Page = Sheet | Feedback | Solutions
