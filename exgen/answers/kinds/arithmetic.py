"""What the kinds that are typed as arithmetic share: numbers, formulas and ratios."""

from abc import abstractmethod
from dataclasses import replace
from typing import ClassVar

from exgen.answers.cleaning import clean
from exgen.answers.directions import needs_minus
from exgen.answers.key import AnswerForm
from exgen.answers.kinds.base import AnswerKind
from exgen.answers.reading import Reading
from exgen.answers.terms import Syntax, Term, parse_terms
from exgen.answers.units import parse_unit


class ArithmeticKind(AnswerKind):
    has_terms: ClassVar[bool] = False  # several, with colons between them

    def read(self, text: str, form: AnswerForm, unit: str, decimal_comma: bool) -> Reading:
        names = tuple(form.letters)
        bare, direction = clean(text, names, parse_unit(form.unit))
        if not bare:
            return Reading("blank")
        in_letters = self.is_sampled or (self.has_terms and bool(names))
        terms = parse_terms(bare, Syntax(names, in_letters, self.has_terms, decimal_comma))
        reading = self.interpret(terms, form, unit)
        if reading.status != "read":
            return reading
        if direction and needs_minus(direction, form.positive, reading.values, bare[0] == "+"):
            reading = self.interpret((terms[0]._replace(node=("neg", terms[0].node)),), form, unit)
        doubt = next((term.doubt for term in terms if term.doubt), self.doubt(text, form, reading))
        return replace(reading, reason=f"reading.{doubt}", review=True) if doubt else reading

    def doubt(self, text: str, form: AnswerForm, reading: Reading) -> str:
        """Why the text as typed may mean something else: a message of reading.toml, or ""."""
        return ""

    @abstractmethod
    def interpret(self, terms: tuple[Term, ...], form: AnswerForm, unit: str) -> Reading:
        """The values of parsed terms. There is exactly one unless `has_terms`."""
