"""From cleaned text to its terms, each an expression and perhaps a unit. A ratio has several."""

from functools import lru_cache
from typing import NamedTuple

from exgen.answers.expression import Node
from exgen.answers.letters import match_letter
from exgen.answers.notation import Unreadable, pattern, rewrite, table
from exgen.answers.parser import parse
from exgen.answers.tokens import Token, UnknownWord, tokenize
from exgen.answers.units import Unit, find_unit


class Syntax(NamedTuple):
    names: tuple[str, ...]  # the problem's letters
    in_letters: bool  # the answer is expected to use them
    has_terms: bool  # it may have several terms, with colons between them
    decimal_comma: bool


class Term(NamedTuple):
    node: Node
    unit: Unit | None
    doubt: str = ""  # why this may not be what was meant: a message of reading.toml


@lru_cache(maxsize=8192)
def parse_terms(text: str, syntax: Syntax) -> tuple[Term, ...]:
    text = rewrite("arithmetic", text)
    if not match_letter("x", syntax.names):
        text = rewrite("times", text)
    if ":" in text and not syntax.has_terms:
        raise Unreadable("colon", review=True)
    return tuple(_term(part.strip(" "), syntax) for part in text.split(":"))


def _term(text: str, syntax: Syntax) -> Term:
    body, unit = _split_unit(text, syntax.names, syntax.in_letters)
    try:
        tokens = tokenize(body, syntax.names, syntax.decimal_comma)
    except UnknownWord as unknown:
        raise _name_unknown(unknown, syntax) from None
    return Term(parse(tokens), unit, _doubt(body, tokens, syntax.decimal_comma))


def _name_unknown(unknown: UnknownWord, syntax: Syntax) -> Unreadable:
    """Blame the word that is really unknown: in "15 kN at B" that is "at", not "kN"."""
    first, *others = pattern("word").findall(unknown.rest)
    in_letters = syntax.in_letters and syntax.names
    if _is_unit(first) and (len(first) > 1 if in_letters else unknown.after_number):
        extra = next((word for word in others if not _is_unit(word)), "")
        return Unreadable("extra_words", text=extra) if extra else _after_unit(unknown.rest)
    if in_letters:
        return Unreadable("unknown_letter", letter=first[0], letters=", ".join(syntax.names))
    return Unreadable("unknown_unit" if unknown.after_number else "unknown_word", text=first)


def _after_unit(rest: str) -> Unreadable:
    """Every word is a unit, so the fault is a stray sign or a second value."""
    stray = pattern("stray_sign").search(rest)
    return Unreadable("stray_sign", text=stray[0]) if stray else Unreadable("unit_inside")


def _is_unit(word: str) -> bool:
    return find_unit(word) is not None


def _doubt(body: str, tokens: list[Token], decimal_comma: bool) -> str:
    if any(token.doubtful for token in tokens):
        return "doubtful_exponent"
    for name in table("notation")["doubts"]:
        if pattern(name, "doubts").search(body):
            return str(name)
    if pattern("difference").search(body) and tokens[0].value < tokens[2].value:
        return "doubtful_range"  # 12-13
    return "doubtful_point" if decimal_comma and pattern("doubtful_point").search(body) else ""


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
