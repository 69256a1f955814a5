"""Arithmetic as engineers type it: a run of factors after a slash is all denominator.

sum     = product {("+" | "-") product}
product = [sign] run {("*" | "/") [sign] run}
run     = power {power}
power   = atom ["^" [sign] power]
atom    = numeral | letter | "π" | "√" atom | "(" sum ")" | function ["^" atom] angle
angle   = atom | numeral letter
"""

from collections.abc import Callable
from functools import reduce
from typing import NamedTuple

from exgen.answers.expression import Node, letters_in, show
from exgen.answers.notation import Unreadable, limit, pattern
from exgen.answers.tokens import Token

_STARTS_FACTOR = ("number", "letter", "function", "π", "√", "(")


class Factor(NamedTuple):
    node: Node
    first: Token


def parse(tokens: list[Token]) -> Node:
    """The one expression that `tokens` can mean."""
    parser = _Parser(tokens, cut_short=False)
    node = parser.whole()
    if parser.ambiguous:
        other = _Parser(tokens, cut_short=True).whole()
        raise Unreadable("ambiguous", review=True, first=show(other), second=show(node))
    return node


class _Parser:
    def __init__(self, tokens: list[Token], cut_short: bool) -> None:
        self.tokens = tokens
        self.cut_short = cut_short  # end a doubtful denominator early
        self.ambiguous = False
        self.position = 0
        self.depth = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def take(self, *kinds: str) -> str:
        """Pass the next token if it is of one of these kinds, and say which."""
        kind = self.next.kind
        if kind not in kinds:
            return ""
        self.position += 1
        return kind

    def whole(self) -> Node:
        node = self.sum()
        if self.next.kind != "end":
            raise Unreadable("brackets")
        return node

    def sum(self) -> Node:
        node = self.signed(self.product)
        while op := self.take("+", "-"):
            node = (op, node, self.signed(self.product))
        return node

    def signed(self, rule: Callable[[], Node]) -> Node:
        return ("neg", rule()) if self.take("+", "-") == "-" else rule()

    def product(self) -> Node:
        node = _multiply(self.run())
        while op := self.take("*", "/"):
            if op == "*":
                node = ("*", node, self.signed(lambda: _multiply(self.run())))
            else:
                node = self.quotient(node)
        return node

    def quotient(self, numerator: Node) -> Node:
        slash = self.tokens[self.position - 1]
        negative = self.take("+", "-") == "-"
        run = self.run()
        if _is_coefficient(numerator, slash, run):
            cut = 1
        else:
            doubt = _doubtful_from(numerator, run, self.next.kind == "/")
            self.ambiguous |= doubt < len(run)
            cut = doubt if self.cut_short else len(run)
        below = _multiply(run[:cut])
        node = ("/", numerator, ("neg", below) if negative else below)
        return _multiply([Factor(node, slash), *run[cut:]])

    def run(self) -> list[Factor]:
        factors: list[Factor] = []
        while not factors or self.next.kind in _STARTS_FACTOR:
            first = self.next
            factor = Factor(self.power(), first)
            if factors:
                _check_neighbours(factors[-1], factor)
            factors.append(factor)
        return factors

    def power(self) -> Node:
        base = self.atom()
        if not self.take("^"):
            return base
        return ("^", base, self.nested(lambda: self.signed(self.power)))

    def atom(self) -> Node:
        token = self.next
        match self.take(*_STARTS_FACTOR):
            case "number":
                return ("number", token.value)
            case "letter":
                return ("letter", token.name)
            case "function":
                return self.nested(lambda: self.function(token.name))
            case "π":
                return ("π",)
            case "√":
                return ("√", self.nested(self.atom))
            case "(":
                node = self.nested(self.sum)
                if not self.take(")"):
                    raise Unreadable("brackets")
                return node
        raise Unreadable("incomplete")

    def function(self, name: str) -> Node:
        """sin α, sin 2α, sin(α/2) or sin^2 α."""
        exponent = self.atom() if self.take("^") else None
        if exponent and exponent[0] != "number":  # sin^(-1) is an inverse, not a power
            raise Unreadable("incomplete")
        is_multiple = self.next.kind == "number"
        angle = self.atom()
        if is_multiple and self.next.kind == "letter" and not self.next.spaced:
            angle = ("*", angle, self.atom())
        if "π" in show(angle):
            raise Unreadable("radians", review=True)
        return ("^", (name, angle), exponent) if exponent else (name, angle)

    def nested(self, rule: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > limit("depth"):
            raise Unreadable("too_deep", limit=str(limit("depth")))
        node = rule()
        self.depth -= 1
        return node


def _multiply(run: list[Factor]) -> Node:
    return reduce(lambda a, b: ("*", a, b), [factor.node for factor in run])


def _check_neighbours(left: Factor, right: Factor) -> None:
    """Refuse wL2, whose superscript was lost, and two values side by side: 12 13, 12 (13)."""
    numeral = right.first.kind == "number"
    if numeral and not right.first.spaced and letters_in(left.node):
        raise Unreadable("lost_power", review=True)
    aside = right.first.kind == "(" and right.first.spaced
    if numeral or (aside and not letters_in(left.node) and not letters_in(right.node)):
        raise Unreadable("missing_sign")


def _is_coefficient(numerator: Node, slash: Token, run: list[Factor]) -> bool:
    """1/8 wL^2: a tight fraction of numerals, set off by a space from what it multiplies."""
    if len(run) < 2 or letters_in(numerator) or run[0].node[0] != "number":
        return False
    tight = not slash.spaced and not run[0].first.spaced
    return tight and run[1].first.spaced and not _is_stiffness(run[1:])


def _doubtful_from(numerator: Node, run: list[Factor], slash_follows: bool) -> int:
    """The first factor after a slash that may be meant above the line; len(run) if none is."""
    # 1/8wL^2 and 3/4EI/L, but not 640/3EI: nobody multiplies a bare number by a stiffness.
    bare = not letters_in(numerator) and (slash_follows or not _is_stiffness(run[1:]))
    if bare or run[0].first.kind == "(":  # or P/(3EI)L^3
        return 1
    for index, factor in enumerate(run[1:], 1):
        base = factor.node[1] if factor.node[0] == "^" else factor.node
        # Pa^2/6EI(3L-a), and M/EI L/2.
        if base[0] in ("+", "-", "/") or (slash_follows and factor.first.spaced):
            return index
    return len(run)


def _is_stiffness(run: list[Factor]) -> bool:
    names = [letters_in(factor.node) for factor in run]
    return all(names) and all(map(pattern("stiffness_letter").search, set[str]().union(*names)))
