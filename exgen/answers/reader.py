"""Reads what a student typed. It sees the form of the answer wanted, never the key."""

import math
import re
from dataclasses import dataclass, field, replace
from typing import Literal

from exgen.answers.expression import calculate, letters_in, show, value_at
from exgen.answers.key import AnswerForm, Values
from exgen.answers.letters import sample_points
from exgen.answers.notation import Unreadable
from exgen.answers.numerals import show_number
from exgen.answers.terms import Term, parse_terms
from exgen.answers.units import Unit, dimension_message, find_unit, parse_unit
from exgen.support.messages import Language, translate

_PLAIN = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,20})?")


@dataclass(frozen=True)
class Reading:
    """A "wrong_kind" is legible but cannot be right, as 2 kN is for a length."""

    status: Literal["read", "blank", "unreadable", "wrong_kind"]
    values: Values = ()  # in the unit asked for; empty unless the status is "read"
    read_as: str = ""
    reason: str = ""  # a key for messages.say
    details: dict[str, str] = field(default_factory=dict)
    review: bool = False  # the instructor should look at it

    def explain(self, lang: Language) -> str:
        """The reason in words, or "" if there is none."""
        if not self.reason:
            return ""
        details = dict(self.details)
        if "quantity" in details:
            details["quantity"] = translate(lang, details["quantity"], **details)
        return translate(lang, self.reason, **details)


def read(
    text: str, form: AnswerForm, *, unit: str = "", decimal_comma: bool | None = None
) -> Reading:
    """`unit` is the cell of the unit column; a unit in `text` wins over it."""
    try:
        if form.kind == "number" and not decimal_comma and _PLAIN.fullmatch(text):
            return _number(Term(("number", float(text)), None), form, unit)
        terms = parse_terms(text, form.kind, tuple(form.letters), bool(decimal_comma))
        reading = _interpret(terms, form, unit)
    except Unreadable as stop:
        both = [stop.details[name] for name in ("first", "second") if name in stop.details]
        return Reading("unreadable", (), " | ".join(both), stop.reason, stop.details, stop.review)
    doubt = next((term.doubt for term in terms if term.doubt), "")
    if doubt and reading.status == "read":
        return replace(reading, reason=doubt, review=True)
    return reading


def _interpret(terms: tuple[Term, ...], form: AnswerForm, column: str) -> Reading:
    if not terms:
        return Reading("blank")
    if form.kind == "ratio":
        return _ratio(terms, form)
    return (_number if form.kind == "number" else _formula)(terms[0], form, column)


def _number(term: Term, form: AnswerForm, column: str) -> Reading:
    if letters_in(term.node):
        _values(term, form, 1)  # a formula that has no value is unreadable instead
        return _wrong_kind(show(term.node), "number_asked")
    value = value_at(term.node, {})
    asked = parse_unit(form.unit)
    given = term.unit or _column_unit(column) or asked
    if given.dimension != asked.dimension:
        return _wrong_dimension(show_number(value), given, asked)
    value = _converted(value, _scale(given, asked))
    return Reading("read", (value,), _with_unit(show_number(value), asked))


def _formula(term: Term, form: AnswerForm, column: str) -> Reading:
    asked = parse_unit(form.unit)
    if asked.symbol:
        given = term.unit or _column_unit(column) or asked
    else:  # the letters carry the units, so only the likes of % and mrad change the value
        given = term.unit if term.unit and term.unit.dimension == (0, 0) else asked
    values = _values(term, form, _scale(given, asked))
    if given.dimension != asked.dimension:
        return _wrong_dimension(show(term.node), given, asked)
    return Reading("read", values, _with_unit(show(term.node), given))


def _ratio(terms: tuple[Term, ...], form: AnswerForm) -> Reading:
    last = next((term.unit for term in reversed(terms) if term.unit), parse_unit(""))
    units = [term.unit or last for term in terms]
    columns = [_values(t, form, _scale(unit, last)) for t, unit in zip(terms, units, strict=True)]
    read_as = " : ".join(
        show(term.node) if letters_in(term.node) else show_number(values[0])
        for term, values in zip(terms, columns, strict=True)
    )
    if len(terms) != form.terms:
        # A lone number may be what a spreadsheet made of 1:100.
        counts = {"asked": str(form.terms), "given": str(len(terms))}
        return replace(_wrong_kind(read_as, "ratio_terms", **counts), review=len(terms) == 1)
    first, *others = zip(*columns, strict=True)
    same_kind = all(unit.dimension == last.dimension for unit in units)
    if not same_kind or not all(_in_proportion(first, other) for other in others):
        return _wrong_kind(read_as, "unlike_terms")
    return Reading("read", first, read_as)


def _in_proportion(a: Values, b: Values) -> bool:
    """Whether the letters cancel, as they do in M/3 : 2M/3."""
    top = max(range(len(a)), key=lambda index: abs(a[index]))
    return all(math.isclose(x * b[top], y * a[top]) for x, y in zip(a, b, strict=True))


def _values(term: Term, form: AnswerForm, scale: float) -> Values:
    return tuple(_converted(value_at(term.node, p), scale) for p in sample_points(form.letters))


def _converted(value: float, scale: float) -> float:
    return calculate("*", value, scale) + 0.0  # adding 0.0 turns -0.0 into 0.0


def _scale(given: Unit, asked: Unit) -> float:
    return 1.0 if given.symbol == asked.symbol else float(given.factor) / float(asked.factor)


def _column_unit(cell: str) -> Unit | None:
    unit = find_unit(cell)
    if unit is None:
        raise Unreadable("unknown_unit", review=True, text=cell[:40])
    return unit if unit.symbol else None


def _with_unit(text: str, unit: Unit) -> str:
    return f"{text} {unit.symbol}" if unit.symbol else text


def _wrong_dimension(shown: str, given: Unit, asked: Unit) -> Reading:
    return _wrong_kind(
        _with_unit(shown, given),
        "wrong_dimension",
        quantity=dimension_message(asked.dimension),
        unit=asked.symbol,
        given=given.symbol,
    )


def _wrong_kind(read_as: str, reason: str, **details: str) -> Reading:
    return Reading("wrong_kind", (), read_as, f"reading.{reason}", details)
