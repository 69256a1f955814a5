"""A formula in the problem's letters, compared by its values at several sample points."""

import re

from exgen.answers.expression import show
from exgen.answers.key import AnswerForm, Key, Values
from exgen.answers.kinds.arithmetic import ArithmeticKind
from exgen.answers.kinds.base import ExactTerms, ToTex
from exgen.answers.quantities import column_unit, sample, with_unit, wrong_dimension
from exgen.answers.reading import Reading
from exgen.answers.terms import Term
from exgen.answers.units import parse_unit


class Formula(ArithmeticKind):
    is_sampled = True
    box = "tall"
    instruction = "sheet.type_formula"

    def interpret(self, terms: tuple[Term, ...], form: AnswerForm, unit: str) -> Reading:
        (term,), asked = terms, parse_unit(form.unit)
        if asked.symbol:
            given = term.unit or column_unit(unit, asked) or asked
        else:  # the letters carry the units, so only the likes of % and mrad change the value
            given = term.unit if term.unit and term.unit.dimension == (0, 0) else asked
        values = sample(term.node, form, given, asked)
        if given.dimension != asked.dimension:
            return wrong_dimension(show(term.node), given, asked)
        return Reading("read", values, with_unit(show(term.node), given))

    def is_placeholder(self, values: Values) -> bool:
        return len(set(values)) == 1  # a plain number

    def key_text(self, terms: ExactTerms, values: Values) -> str:
        text = str(terms[0])
        if re.search(r"\d{8}", text):
            text = str(terms[0].evalf(6))
        return text.replace("**", "^").replace(" ", "")

    def key_tex(self, terms: ExactTerms, values: Values, tex: ToTex) -> str:
        return tex(terms[0])

    def example_text(self, values: Values, key: Key) -> str:
        """The key's formula, with the factor that gives the first of the values."""
        factor = values[0] / key.values[0] if key.values[0] else 1
        return key.text if factor == 1 else f"{factor:.4g}*({key.text})"
