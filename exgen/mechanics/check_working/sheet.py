"""A step sheet: a method's steps as empty boxes, each with the rules that tie it to earlier ones.

The student's own numbers are kept apart, so variants of one shape have equal layouts.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.algebra.values import Value
from exgen.mechanics.check_working.expression import Expr, Operand, Tree, sum_of, tree_of, unknown

# Powers of force, length and the standard EI. Rules work with that EI as 1, and the page scales.
Powers: TypeAlias = tuple[int, int, int]
NUMBER: Powers = (0, 0, 0)
FORCE: Powers = (1, 0, 0)
LENGTH: Powers = (0, 1, 0)
MOMENT: Powers = (1, 1, 0)
ROTATION: Powers = (1, 2, -1)
DEFLECTION: Powers = (1, 3, -1)

# A message of check_working.toml, with what fills it in.
Wording: TypeAlias = tuple[str, dict[str, str]]


def wording(message: str, **values: object) -> Wording:
    return message, {name: str(value) for name, value in values.items()}


class BoxKind(NamedTuple):
    """What boxes that are got in the same way share."""

    hint: str  # the message "how-<hint>" says how
    powers: Powers = NUMBER
    factor: Tree = 1  # from the value in the rules to the one that the student writes
    rounded_like: Tree = 0  # it may keep only the decimals that three digits of this size have
    sets: str = ""  # the free scale that the first of these boxes to be filled in fixes
    unit: str | None = None  # None: that of `powers`
    place: str = ""  # fills in the hint


class Row(NamedTuple):
    caption: Wording | None
    boxes: tuple[str, ...]  # "" for an empty cell of a table
    is_spare: bool = False  # hidden until the student asks for more rows


class Step(NamedTuple):
    title: Wording
    note: Wording | None
    columns: tuple[str, ...]  # of a table; without them each box is labelled with its name
    rows: list[Row]


@dataclass
class StepSheet:
    numbers: list[Value] = field(default_factory=list)
    note: Wording | None = None  # above the first step
    steps: list[Step] = field(default_factory=list)
    # A box is its kind, then its rules. Any of them may hold; the first stands in for a blank.
    boxes: dict[str, tuple[BoxKind, tuple[Tree, ...]]] = field(default_factory=dict)
    definitions: dict[str, Tree] = field(default_factory=dict)  # named values without a box
    systems: list[dict[str, Tree]] = field(default_factory=list)
    choices: dict[str, tuple[Wording | None, ...]] = field(default_factory=dict)

    def number(self, value: Value) -> Expr:
        """A value of this student's structure."""
        if value == 0:
            return Expr(0)
        self.numbers.append(value)
        return Expr(("number", len(self.numbers) - 1))

    def coefficient(self, value: Value) -> Expr:
        """As `number`, but ±1 adds no product, and so no rounding."""
        return Expr(int(value)) if value in (1, -1) else self.number(value)

    def linear(self, expression: Linear, value_of: Callable[[str], Expr] = unknown) -> Expr:
        terms = (value_of(name) * self.coefficient(c) for name, c in expression.terms.items())
        return sum_of([self.number(expression.constant), *terms])

    def step(self, name: str, columns: Sequence[str] = (), note: str = "", **values: str) -> None:
        """Begin a step. It is left out if it gets no row."""
        said = wording(f"note-{note}", **values) if note else None
        self.steps.append(Step(wording(f"step-{name}", **values), said, tuple(columns), []))

    def box(self, name: str, kind: BoxKind, *rules: Operand) -> Expr:
        """A box for `row` to place. Gives what later rules use for it."""
        self.boxes[name] = kind, tuple(map(tree_of, rules))
        return Expr(name)

    def allow(self, name: str, rule: Expr) -> None:
        """Give a box one more rule."""
        kind, rules = self.boxes[name]
        self.boxes[name] = kind, (*rules, rule.tree)

    def row(self, *boxes: Expr | None, caption: Wording | None = None, spare: bool = False) -> None:
        names = tuple(box.tree if box else "" for box in boxes)
        if any(names):
            self.steps[-1].rows.append(Row(caption, names, spare))

    def line(self, name: str, kind: BoxKind, *rules: Operand) -> Expr:
        """A box in a row of its own."""
        box = self.box(name, kind, *rules)
        self.row(box)
        return box

    def define(self, name: str, value: Operand) -> Expr:
        self.definitions[name] = tree_of(value)
        return Expr(name)

    def choice(self, name: str, *routes: Wording) -> str:
        """Declare the `routes` that a student may take in place of the usual one, which is 0."""
        self.choices[name] = (None, *routes)
        return name

    def solve(self, equations: Mapping[str, Expr], kinds: Mapping[str, BoxKind]) -> list[Expr]:
        """A box for each unknown of linear equations, which equal 0 and are named after one each.

        An unknown follows from the whole system, or by substituting those above it.
        """
        index = len(self.systems)
        self.systems.append({name: equation.tree for name, equation in equations.items()})
        return [self.box(name, kinds[name], Expr(("solve", index, name))) for name in equations]

    def unknowns(self, equations: Mapping[str, Expr], kind_of: Callable[[str], BoxKind]) -> None:
        """As `solve`, with each box in a row of its own."""
        for box in self.solve(equations, {name: kind_of(name) for name in equations}):
            self.row(box)

    def include(self, part: "StepSheet") -> None:
        """Add the rows of a cached step, which has neither numbers nor systems, to this one."""
        self.steps[-1].rows.extend(part.steps[0].rows)
        self.boxes |= part.boxes
        self.definitions |= part.definitions
        self.choices |= part.choices

    def layout(self) -> dict[str, Any]:
        """All but the numbers, as JSON-able data."""
        kinds: dict[BoxKind, int] = {}
        boxes = {
            name: (kinds.setdefault(kind, len(kinds)), *rules)
            for name, (kind, rules) in self.boxes.items()
        }
        return {
            "note": self.note,
            "steps": [step for step in self.steps if step.rows],
            "kinds": [kind._asdict() for kind in kinds],
            "boxes": boxes,
            "definitions": self.definitions,
            "systems": self.systems,
            "choices": self.choices,
        }
