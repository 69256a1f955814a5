"""Cuts arithmetic into numerals, letters and signs."""

import math
from typing import NamedTuple

from exgen.answers.letters import match_letter
from exgen.answers.notation import Unreadable, pattern
from exgen.answers.numerals import numeral_value


class Token(NamedTuple):
    kind: str  # "number", "letter", "function", "end", or the sign itself
    spaced: bool  # a space comes before it
    value: float = math.nan
    name: str = ""
    doubtful: bool = False  # a numeral whose exponent may be a letter, or the other way round


class UnknownWord(Exception):
    """Letters that are not the problem's. What to say depends on the kind of answer."""

    def __init__(self, rest: str, after_number: bool) -> None:
        super().__init__(rest)
        self.rest = rest  # the text from those letters on
        self.after_number = after_number


def tokenize(text: str, names: tuple[str, ...], decimal_comma: bool) -> list[Token]:
    tokens: list[Token] = []
    while rest := text.lstrip(" "):
        spaced = rest != text
        if numeral := pattern("numeral").search(rest):
            digits = numeral[1]
            exponent, doubtful = _exponent(rest, digits, numeral[2] or "", names)
            value = numeral_value(digits, exponent, decimal_comma)
            token, size = Token("number", spaced, value, "", doubtful), len(digits + exponent)
        elif rest[0] in "+-*/^√π()":
            token, size = Token(rest[0], spaced), 1
        elif function := _function(rest, names):
            token, size = Token("function", spaced, name=function.lower()), len(function)
        elif letter := match_letter(rest, names):
            token, size = Token("letter", spaced, name=letter[0]), letter[1]
        elif pattern("word").match(rest):
            raise UnknownWord(rest, bool(tokens) and tokens[-1].kind == "number")
        else:
            raise Unreadable("stray_sign", text=rest[0])
        tokens.append(token)
        text = rest[size:]
    return [*tokens, Token("end", False)]


def _function(text: str, names: tuple[str, ...]) -> str:
    """The sin, cos or tan that `text` starts with, unless it starts one of the letters."""
    found = pattern("function").search(text)
    letter = found and match_letter(text, names)
    return found[0] if found and not (letter and letter[1] >= len(found[0])) else ""


def _exponent(text: str, digits: str, exponent: str, names: tuple[str, ...]) -> tuple[str, bool]:
    """The numeral's exponent, or "" if its e is a letter (2e+3h); and whether that is in doubt."""
    letter = exponent and match_letter(text[len(digits) :], names, fold=False)
    if not letter:
        return exponent, False
    is_sum = bool(pattern("sum_with_e").search(text))
    if pattern("stiffness_letter").search(letter[0]):  # nothing is usually added to E
        return ("", True) if is_sum else (exponent, False)
    return "", not is_sum and letter[1] == 1
