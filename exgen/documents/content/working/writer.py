"""The steps of a worked solution, and the record of which results they have derived."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from exgen.documents.content.model import Block, Equations, Heading, Paragraph
from exgen.documents.content.working.tex import added, chain, fits, multiple, packed
from exgen.documents.maths.notation import symbol, tex, unit_tex
from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.algebra.values import Value, letters, simplify
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.results.named import kind_of
from exgen.support.messages import Language, join_sentences, translate

DIGITS = 4

_UNITS = {"force": "kN", "moment": "kN*m", "rotation": "rad", "deflection": "m", "length": "m"}
_UNITS |= {"rigidity": "kN*m^2"}
# Steps are printed in this order, whichever was written first.
_STEPS = (
    *("resultants", "equilibrium", "ratios", "fixed-end", "pinned-ends", "factors", "table"),
    *("member-equations", "joint-equations", "load-terms", "continuity", "end-moments"),
    *("sections", "moment-diagram", "bending", "shears", "reactions", "axial", "conjugate"),
    *("conjugate-reactions", "displacements", "extremes", "results"),
)
_FAMILIES = {
    "extreme": r".*_(max|min)",
    "middle-moment": r"M_.*_mid.*",
    "middle-deflection": r"delta_.*_mid",
    "end-moment": r"M_[A-Z]{2}",
    "bending": r"M_.*",
    "shear": r"Q_.*",
    "axial": r"N_.*",
    "reaction": r"(V|H|RM)_.*",
    "resultant": r"[Wx]_.*",
    "displacement": r".*",
}


@dataclass
class Step:
    """One headed step. A list in `entries` holds equations that are not yet packed into lines."""

    writer: "SolutionWriter"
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

    def write_result(self, name: str, *sides: str) -> None:
        """name = sides = its value."""
        self.writer.derived.add(name)
        self.show(self.writer.equation(name, *sides))


class SolutionWriter:
    def __init__(
        self, solution: Solution, lang: Language, units: bool, wanted: Sequence[str]
    ) -> None:
        self.solution, self.lang, self.units, self.wanted = solution, lang, units, wanted
        self.structure, self.results = solution.structure, solution.results
        self.model = solution.response.model
        self.in_letters = bool(self.structure.letters - {"EI"})
        self.derived: set[str] = set()
        self.numbered: dict[object, int] = {}  # the figures of an M/EI diagram
        # How the method at hand reaches each family of results.
        self.derivations: dict[str, Callable[[SolutionWriter, str], None]] = {}
        self._steps: dict[str, Step] = {}

    def derive(self, *names: str) -> None:
        """Write out how each result follows, after whatever it needs, unless that is done."""
        for name in names:
            if name in self.results and self.is_new(name) and not self._is_obvious_zero(name):
                family = next(f for f, form in _FAMILIES.items() if re.fullmatch(form, name))
                self.derivations[family](self, name)

    def _is_obvious_zero(self, name: str) -> bool:
        """Whether it is the zero moment at a free or pinned end, and was not asked for."""
        at_end = re.fullmatch("M_[A-Z]{2}", name) and len(self.model.ends_at(name[2])) == 1
        return bool(at_end) and self.results[name] == 0 and name not in self.wanted

    def is_new(self, thing: str) -> bool:
        """Record `thing` as written, and return whether this is the first time."""
        new = thing not in self.derived
        self.derived.add(thing)
        return new

    def step(self, title: str) -> Step:
        return self._steps.setdefault(title, Step(self))

    def has_begun(self, title: str) -> bool:
        return title in self._steps

    def blocks(self) -> Iterator[Block]:
        for title in sorted(self._steps, key=_STEPS.index):
            if entries := self._steps[title].entries:
                yield Heading(self.translate(title), 2)
                yield from (Equations(packed(e)) if isinstance(e, list) else e for e in entries)

    def translate(self, key: str, **values: object) -> str:
        return translate(self.lang, f"working.{key}", **values)

    def listing(self, names: Sequence[str]) -> str:
        return self.translate("comma").join(names)

    def tex(self, value: Value) -> str:
        """Rounded, unless it is a simple fraction among letters."""
        value = simplify(value)
        simple = isinstance(value, Fraction) and value.denominator < 100
        exact = self.in_letters and simple and abs(value.numerator) < 1000
        return tex(value, None if exact else DIGITS)

    def rigidity(self, member: str) -> str:
        """What to call a member's EI: by its value where the problem gives "EI" another meaning."""
        value = self.structure.rigidity(member)
        return self.tex(value) if "EI" in letters(value) else "EI"

    def amount(self, value: Value, kind: str) -> str:
        """The value with its unit."""
        plain = not self.units or simplify(value) == 0 or letters(value)
        return self.tex(value) + ("" if plain else r"\," + unit_tex(_UNITS[kind]))

    def value(self, name: str) -> str:
        return self.tex(self.results[name])

    def equation(self, name: str, *sides: str) -> str:
        return chain(symbol(name), *sides, self.amount(self.results[name], kind_of(name)))

    def linear(self, expression: Linear, name: Callable[[str], str] = symbol) -> str:
        terms = [
            multiple(self.tex(c), name(unknown)) for unknown, c in sorted(expression.terms.items())
        ]
        return added([*terms, self.tex(expression.constant)])
