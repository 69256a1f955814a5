"""A ratio of two or more terms. 2:3, 4:6 and 1:1.5 are the same answer."""

import math
from dataclasses import replace
from fractions import Fraction

from exgen.answers.expression import letters_in, show
from exgen.answers.key import AnswerForm, Values
from exgen.answers.kinds.arithmetic import ArithmeticKind
from exgen.answers.kinds.base import ExactTerms, ToTex
from exgen.answers.notation import constants
from exgen.answers.numerals import show_number
from exgen.answers.quantities import sample
from exgen.answers.reading import Reading, wrong_kind
from exgen.answers.terms import Term
from exgen.answers.units import parse_unit

_LARGEST_WHOLE_TERM = 999_999


class Ratio(ArithmeticKind):
    is_scale_free = True
    has_terms = True
    box = "long"
    instruction = "sheet.type_ratio"

    def interpret(self, terms: tuple[Term, ...], form: AnswerForm, unit: str) -> Reading:
        last = next((term.unit for term in reversed(terms) if term.unit), parse_unit(""))
        columns = [sample(term.node, form, term.unit or last, last) for term in terms]
        read_as = " : ".join(
            show(term.node) if letters_in(term.node) else show_number(values[0])
            for term, values in zip(terms, columns, strict=True)
        )
        if len(terms) != form.terms:
            # A lone number may be what a spreadsheet made of 1:100.
            counts = {"asked": str(form.terms), "given": str(len(terms))}
            return replace(wrong_kind(read_as, "ratio_terms", **counts), review=len(terms) == 1)
        first, *others = zip(*columns, strict=True)
        units_cancel = all((term.unit or last).dimension == last.dimension for term in terms)
        if not units_cancel or not all(_in_proportion(first, other) for other in others):
            return wrong_kind(read_as, "unlike_terms")
        return Reading("read", first, read_as)

    def comparable(self, values: Values, target: Values) -> Values | None:
        """Scaled so that they agree with the target's first term that is not 0."""
        pairs = [(value, aim) for value, aim in zip(values, target, strict=True) if aim]
        if any(value == 0 for value, _ in pairs):
            return None
        scale = pairs[0][1] / pairs[0][0] if pairs else 1.0
        return tuple(value * scale for value in values)

    def key_text(self, terms: ExactTerms, values: Values) -> str:
        return ":".join(f"{float(term):.6g}" for term in whole_terms(terms))

    def key_tex(self, terms: ExactTerms, values: Values, tex: ToTex) -> str:
        terms = whole_terms(terms)
        whole = all(isinstance(term, Fraction) and term.denominator == 1 for term in terms)
        return ":".join(str(term) if whole else tex(float(term)) for term in terms)


def whole_terms(terms: ExactTerms) -> ExactTerms:
    """The same ratio in whole numbers where those stay short, or else as it is."""
    if all(isinstance(term, Fraction) for term in terms):
        common = math.lcm(*(term.denominator for term in terms))
        if max(abs(term * common) for term in terms) <= _LARGEST_WHOLE_TERM:
            return tuple(term * common for term in terms)
    return terms


def _in_proportion(a: Values, b: Values) -> bool:
    """Whether the letters cancel, as they do in M/3 : 2M/3."""
    top = max(range(len(a)), key=lambda index: abs(a[index]))
    allowed = constants("compare")["proportion"]
    pairs = zip(a, b, strict=True)
    return all(math.isclose(x * b[top], y * a[top], rel_tol=allowed) for x, y in pairs)
