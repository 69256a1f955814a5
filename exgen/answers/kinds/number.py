"""A number, in the unit asked for or in any other of the same quantity."""

import re

from exgen.answers.expression import letters_in, show, value_at
from exgen.answers.key import AnswerForm, Key, Values
from exgen.answers.kinds.arithmetic import ArithmeticKind
from exgen.answers.kinds.base import ExactTerms, ToTex
from exgen.answers.notation import pattern
from exgen.answers.numerals import show_number
from exgen.answers.quantities import column_unit, convert, sample, with_unit, wrong_dimension
from exgen.answers.reading import Reading, wrong_kind
from exgen.answers.terms import Term
from exgen.answers.units import parse_unit

_PLAIN = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,20})?")


class Number(ArithmeticKind):
    is_scalar = True

    def read(self, text: str, form: AnswerForm, unit: str, decimal_comma: bool) -> Reading:
        if not decimal_comma and _PLAIN.fullmatch(text):  # most answers, and far quicker
            return self.interpret((Term(("number", float(text)), None),), form, unit)
        return super().read(text, form, unit, decimal_comma)

    def interpret(self, terms: tuple[Term, ...], form: AnswerForm, unit: str) -> Reading:
        (term,), asked = terms, parse_unit(form.unit)
        if letters_in(term.node):
            sample(term.node, form, asked, asked)  # a formula with no value is unreadable instead
            return wrong_kind(show(term.node), "number_asked")
        value = value_at(term.node, {})
        given = term.unit or column_unit(unit, asked) or asked
        if given.dimension != asked.dimension:
            return wrong_dimension(show_number(value), given, asked)
        value = convert(value, given, asked)
        return Reading("read", (value,), with_unit(show_number(value), asked))

    def doubt(self, text: str, form: AnswerForm, reading: Reading) -> str:
        if any(reading.values) and pattern("accounting").search(text):
            return "accounting"
        may_be_tension = form.positive == "tension" and pattern("tonnes_or_tension").search(text)
        in_tonnes = parse_unit(form.unit).symbol == "tf"  # then both meanings give one value
        return "tonnes_or_tension" if may_be_tension and not in_tonnes else ""

    def is_placeholder(self, values: Values) -> bool:
        return abs(values[0]) in (0, 1)

    def key_text(self, terms: ExactTerms, values: Values) -> str:
        return f"{values[0]:.6g}"

    def key_tex(self, terms: ExactTerms, values: Values, tex: ToTex) -> str:
        return tex(values[0])  # the stored value, so that the page shows what the marking used

    def example_text(self, values: Values, key: Key) -> str:
        return f"{values[0]:.3g}"
