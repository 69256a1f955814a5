"""The headed steps of a worked solution, and how numbers and units are written in them."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from exgen.answers.units import Dimension
from exgen.documents.content.model import Block, Equations, Figure, Figures, Heading, Paragraph
from exgen.documents.content.working.tex import added, fits, multiple, packed
from exgen.documents.maths.notation import symbol, tex, unit_tex
from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.algebra.values import Value, letters, simplify
from exgen.problems.display_units import FORCE, LENGTH, MOMENT, RIGIDITY, DisplayUnits
from exgen.support.messages import Language, join_sentences, translate

DIGITS = 4

_DIMENSIONS = {
    "force": FORCE,
    "moment": MOMENT,
    "deflection": LENGTH,
    "length": LENGTH,
    "rigidity": RIGIDITY,
}


@dataclass
class Step:
    """One headed step. A list in `entries` holds equations that are not yet packed into lines."""

    writer: "StepWriter"
    entries: list[Block | list[str]] = field(default_factory=list)

    def explain(self, key: str, **values: object) -> None:
        """Add a sentence, unless the step has it already. It joins a paragraph just before it."""
        sentence = self.writer.translate(key, **values)
        if not any(isinstance(each, Paragraph) and sentence in each.text for each in self.entries):
            self._append_sentence(sentence)

    def _append_sentence(self, sentence: str) -> None:
        if self.entries and isinstance(last := self.entries[-1], Paragraph):
            self.entries.pop()
            sentence = join_sentences(self.writer.lang, [last.text, sentence])
        self.entries.append(Paragraph(sentence))

    def open_with(self, key: str) -> None:
        """A sentence ahead of all that the step has so far."""
        later, self.entries = self.entries, []
        self.explain(key)
        if later and isinstance(later[0], Paragraph):
            self._append_sentence(later[0].text)
            del later[0]
        self.entries += later

    def show(self, *equations: str) -> None:
        """Equations, as many to a line as fit."""
        if self.entries and isinstance(self.entries[-1], list):
            self.entries[-1] += equations
        elif equations:
            self.entries.append(list(equations))

    def line(self, *equations: str) -> None:
        """Equations that start a line, and that nothing joins later."""
        lines = packed(equations)
        if self.entries and isinstance(last := self.entries[-1], Equations):
            self.entries[-1] = Equations(last.lines + lines)
        elif lines:
            self.entries.append(Equations(lines))

    def conclude(self, premise: str, conclusion: str) -> None:
        """premise ⇒ conclusion, on two lines if one is too short."""
        arrow = rf"\Rightarrow\quad {conclusion}"
        for line in [rf"{premise}\quad{arrow}"] if fits(premise, arrow) else [premise, arrow]:
            self.line(line)

    def draw(self, *figures: Figure) -> None:
        """Figures, beside any that come just before them."""
        if self.entries and isinstance(last := self.entries[-1], Figures):
            self.entries[-1] = Figures(last.figures + figures)
        else:
            self.entries.append(Figures(figures))

    def draw_first(self, figure: Figure) -> None:
        """A figure in the one row that follows the step's opening sentences."""
        place = int(bool(self.entries) and isinstance(self.entries[0], Paragraph))
        if self.entries[place:] and isinstance(row := self.entries[place], Figures):
            self.entries[place] = Figures((*row.figures, figure))
        else:
            self.entries.insert(place, Figures((figure,)))

    def write_result(self, name: str, *sides: str) -> None:
        """name = sides = its value."""
        self.writer.derived.add(name)
        self.show(self.writer.equation(name, *sides))


class StepWriter(ABC):
    """Collects steps. Numbers are in `units`; with None, no unit is printed.

    A message or a step's title is named "name" in working.toml, or "area.name" in area.toml.
    """

    def __init__(self, lang: Language, units: DisplayUnits | None, *, in_letters: bool) -> None:
        self.lang, self.units, self.in_letters = lang, units, in_letters
        self.derived: set[str] = set()
        self.numbered_equations = 0
        self._order: list[str] = []
        self._steps: dict[str, Step] = {}

    @abstractmethod
    def equation(self, name: str, *sides: str) -> str:
        """name = sides = the value of that result, with its unit."""

    def insert_steps(self, *titles: str, before: str | None = None) -> None:
        """Give steps their place, whenever they are written. By default it is the end."""
        place = self._order.index(before) if before else len(self._order)
        self._order[place:place] = [title for title in titles if title not in self._order]

    def step(self, title: str) -> Step:
        if title not in self._steps:
            self.insert_steps(title)
            self._steps[title] = Step(self)
        return self._steps[title]

    def has_begun(self, title: str) -> bool:
        return title in self._steps

    def is_new(self, thing: str) -> bool:
        """Record `thing` as written, and return whether this is the first time."""
        new = thing not in self.derived
        self.derived.add(thing)
        return new

    def blocks(self) -> Iterator[Block]:
        for title in sorted(self._steps, key=self._order.index):
            if entries := self._steps[title].entries:
                yield Heading(self.translate(title), 2)
                yield from (Equations(packed(e)) if isinstance(e, list) else e for e in entries)

    def translate(self, key: str, **values: object) -> str:
        return translate(self.lang, key if "." in key else f"working.{key}", **values)

    def listing(self, names: Sequence[str]) -> str:
        return self.translate("comma").join(names)

    def tex(self, value: Value) -> str:
        """Rounded, unless it is a simple fraction among letters."""
        value = simplify(value)
        simple = self.in_letters and isinstance(value, Fraction) and value.denominator < 100
        return tex(value, None if simple and abs(value.numerator) < 1000 else DIGITS)

    def amount(self, value: Value, kind: str | Dimension) -> str:
        """The value with its unit. `kind` is such as "moment", or the powers of (force, length)."""
        if not self.units or simplify(value) == 0 or letters(value):
            return self.tex(value)
        if kind == "rotation":
            unit = "rad"
        else:
            unit = self.units.unit(_DIMENSIONS[kind] if isinstance(kind, str) else kind)
        return self.tex(value) + (r"\," + unit_tex(unit) if unit else "")

    def linear(self, expression: Linear, name: Callable[[str], str] = symbol) -> str:
        terms = [
            multiple(self.tex(c), name(unknown)) for unknown, c in sorted(expression.terms.items())
        ]
        return added([*terms, self.tex(expression.constant)])
