"""What the kinds that are typed as arithmetic share: numbers, formulas and ratios."""

from abc import abstractmethod
from dataclasses import replace
from typing import ClassVar

from exgen.answers.key import AnswerForm
from exgen.answers.kinds.base import AnswerKind
from exgen.answers.reading import Reading
from exgen.answers.terms import Term, parse_terms


class ArithmeticKind(AnswerKind):
    has_terms: ClassVar[bool] = False  # several, with colons between them

    def read(self, text: str, form: AnswerForm, unit: str, decimal_comma: bool) -> Reading:
        terms = parse_terms(text, form.kind, tuple(form.letters), decimal_comma)
        if not terms:
            return Reading("blank")
        reading = self.interpret(terms, form, unit)
        doubt = next((term.doubt for term in terms if term.doubt), "")
        if doubt and reading.status == "read":
            return replace(reading, reason=doubt, review=True)
        return reading

    @abstractmethod
    def interpret(self, terms: tuple[Term, ...], form: AnswerForm, unit: str) -> Reading:
        """The values of parsed terms. There is exactly one unless `has_terms`."""
