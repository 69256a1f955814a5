"""What is asked and what is right, as plain data that the record and the check page both hold.

Every answer is a tuple of floats: one for a number (in the unit asked for), its terms for a
ratio, and for a formula its value at each sample point of the letters.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple, TypeAlias

from exgen.answers.diagram_form import DiagramForm
from exgen.answers.notation import constants

Kind: TypeAlias = str  # a name in answers.kinds.KINDS
# The way in which a positive answer acts, or "" if the question has none.
Sense: TypeAlias = Literal["", "up", "down", "right", "clockwise", "tension", "sagging"]
Values: TypeAlias = tuple[float, ...]

# A formula's first sample points are the same for the whole class. Any further ones are the
# student's own numbers, which let a numeric answer follow through from their formula.
COMMON_POINTS = 4

# JSON-shaped arithmetic: a number, ["answer", ask name, index into that answer's values],
# ["abs", a], or [op, a, b] with op one of + - * / ^ min max.
ExpressionTree: TypeAlias = Any


@dataclass(frozen=True)
class AnswerForm:
    """The shape of the answer wanted. It holds nothing derived from the key."""

    kind: Kind
    unit: str = ""  # as the author wrote it, such as "kN*m"; "" for a pure number
    letters: dict[str, Values] = field(default_factory=dict)  # each letter at each sample point
    terms: int = 1  # of a ratio
    positive: Sense = ""  # with it, an answer may give its sign by an arrow or a word
    diagram: DiagramForm | None = None


@dataclass(frozen=True)
class Tolerance:
    """One of the two is normally zero. `absolute` is in the unit asked for."""

    relative: float = constants("compare")["default_tolerance"]
    absolute: float = 0.0


@dataclass(frozen=True)
class Key:
    """The right answer."""

    values: Values
    text: str  # as key.csv gives it: "-21.25", "P*L^3/(3*EI)", "256:2401:10000"
    tolerance: Tolerance = Tolerance()
    floors: Values = ()  # for each value, an error that always passes; empty means none
    also: tuple[Values, ...] = ()  # right too: the table stopped after three cycles


class Slip(NamedTuple):
    """The answer that one known mistake leads to."""

    tag: str
    values: Values
    case: int = 0  # one way of making the mistake; the same number in each item of the problem
    place: str = ""  # what the hint points at: "AB", or "load:AB" for "the load on AB"


class Term(NamedTuple):
    """One term of a check: `size`, times the student's answer if it names one."""

    size: float
    answer: str = ""
    place: str = ""  # as a slip's; without one, no slip is looked for in this term
    arm: float = 0.0  # the lever arm that `size` includes


class Check(NamedTuple):
    """An equation of the working: with right answers, its terms add up to 0."""

    tag: str  # "" if it rests on a result that is not asked, so that failing it proves nothing
    place: str
    target: str  # the answer that it is used to find, or "" for any of its answers
    terms: tuple[Term, ...]


@dataclass(frozen=True)
class FollowThroughRule:
    """How an answer follows from earlier answers of the same problem: a tree for each value."""

    trees: tuple[ExpressionTree, ...]

    @cached_property
    def sources(self) -> tuple[str, ...]:
        """The names of the answers that it uses, from left to right."""
        names, waiting = [], list(self.trees)
        while waiting:
            if isinstance(tree := waiting.pop(), int | float):
                continue
            if tree[0] == "answer":
                names.append(tree[1])
            else:
                waiting += tree[1:]
        return tuple(dict.fromkeys(reversed(names)))


@dataclass(frozen=True)
class Item:
    """One ask of one student's variant."""

    name: str  # the ask's name, such as "M_BA"
    form: AnswerForm
    key: Key
    points: float = 1.0
    slips: Sequence[Slip] = ()
    rules: tuple[FollowThroughRule, ...] = ()
    step: str = ""  # the step of the working that yields it: `step-...` in diagnosis.toml
    choices: tuple[str, ...] = ()  # the values of a multiple-choice item, in the order printed


@dataclass(frozen=True)
class ProblemKey:
    """All that marking needs of one student's variant of one problem."""

    label: str  # "Q4"; an item's full name is "Q4.M_BA"
    items: tuple[Item, ...]
    hints: dict[str, str] = field(default_factory=dict)  # of the author's own slips, by tag
    follow_through: float = 0.5  # the share of its points that a follow-through earns
    checks: tuple[Check, ...] = ()
    lengths: Values = ()  # those of the figure, any of which may be taken for a lever arm
