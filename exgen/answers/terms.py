"""From typed text to its terms, each an expression and perhaps a unit. Only a ratio has several."""

from functools import lru_cache
from typing import NamedTuple

from exgen.answers.expression import Node
from exgen.answers.key import Kind
from exgen.answers.letters import match_letter
from exgen.answers.notation import Unreadable, limit, pattern, rewrite
from exgen.answers.parser import parse
from exgen.answers.tokens import UnknownWord, tokenize
from exgen.answers.units import Unit, find_unit


class Term(NamedTuple):
    node: Node
    unit: Unit | None
    doubt: str = ""  # why the usual reading may not be what was meant: a key for messages.say


@lru_cache(maxsize=8192)
def parse_terms(
    text: str, kind: Kind, names: tuple[str, ...], decimal_comma: bool
) -> tuple[Term, ...]:
    """No terms for a blank answer."""
    text = rewrite("clutter", _within_limit(rewrite("spelling", _within_limit(text))))
    if pattern("blank").search(text):
        return ()
    if kind == "number" and pattern("force_sense").search(text):
        raise Unreadable("direction", review=True)
    text = rewrite("arithmetic", text)
    if not match_letter("x", names):
        text = rewrite("times", text)
    if ":" in text and kind != "ratio":
        raise Unreadable("colon", review=True)
    return tuple(_term(part.strip(" "), kind, names, decimal_comma) for part in text.split(":"))


def _within_limit(text: str) -> str:
    if len(text) > limit("length"):
        raise Unreadable("too_long", limit=str(limit("length")))
    return text


def _term(text: str, kind: Kind, names: tuple[str, ...], decimal_comma: bool) -> Term:
    in_letters = kind == "formula" or (kind == "ratio" and bool(names))
    body, unit = _split_unit(text, names, in_letters)
    try:
        node = parse(tokenize(body, names, decimal_comma))
    except UnknownWord as unknown:
        if in_letters and names:
            letters = ", ".join(names)
            raise Unreadable("unknown_letter", letter=unknown.word[0], letters=letters) from None
        reason = "unknown_unit" if unknown.after_number else "unknown_word"
        legible = bool(pattern("digit").search(text))  # to a person, perhaps
        raise Unreadable(reason, review=legible, text=unknown.word) from None
    return Term(node, unit, _doubt(body, decimal_comma))


def _doubt(body: str, decimal_comma: bool) -> str:
    doubts = ["doubtful_product", "doubtful_point"] if decimal_comma else ["doubtful_product"]
    return next((f"reading.{name}" for name in doubts if pattern(name).search(body)), "")


def _split_unit(text: str, names: tuple[str, ...], in_letters: bool) -> tuple[str, Unit | None]:
    """Take off the longest ending that is a unit. In a formula, letters come before units."""
    for gap in pattern("unit_after_formula" if in_letters else "unit_after_number").finditer(text):
        body, ending = text[: gap.start() + 1], text[gap.end() :]
        unit = find_unit(ending)
        # Someone who has typed no capital may mean M by m.
        if (
            unit
            and unit.symbol
            and not (in_letters and _spelt_in(ending, names, body == body.lower()))
        ):
            return body, unit
    return text, None


def _spelt_in(text: str, names: tuple[str, ...], fold: bool) -> bool:
    while text := text.lstrip(" ()*/^-0123456789"):
        letter = match_letter(text, names, fold)
        if not letter:
            return False
        text = text[letter[1] :]
    return True
