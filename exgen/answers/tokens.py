"""Cuts arithmetic into numerals, letters and signs."""

import math
from typing import NamedTuple

from exgen.answers.letters import match_letter
from exgen.answers.notation import Unreadable, pattern
from exgen.answers.numerals import numeral_value


class Token(NamedTuple):
    kind: str  # "number", "letter", "end", or the sign itself
    spaced: bool  # a space comes before it
    value: float = math.nan
    name: str = ""


class UnknownWord(Exception):
    """Letters that are not the problem's. What to say depends on the kind of answer."""

    def __init__(self, word: str, after_number: bool) -> None:
        super().__init__(word)
        self.word = word
        self.after_number = after_number


def tokenize(text: str, names: tuple[str, ...], decimal_comma: bool) -> list[Token]:
    tokens: list[Token] = []
    while rest := text.lstrip(" "):
        spaced = rest != text
        if numeral := pattern("numeral").search(rest):
            value = numeral_value(numeral[1], numeral[2] or "", decimal_comma)
            token, size = Token("number", spaced, value), numeral.end()
        elif rest[0] in "+-*/^√π()":
            token, size = Token(rest[0], spaced), 1
        elif letter := match_letter(rest, names):
            token, size = Token("letter", spaced, name=letter[0]), letter[1]
        elif word := pattern("word").search(rest):
            raise UnknownWord(word[0], bool(tokens) and tokens[-1].kind == "number")
        else:
            raise Unreadable("stray_sign", text=rest[0])
        tokens.append(token)
        text = rest[size:]
    return [*tokens, Token("end", False)]
