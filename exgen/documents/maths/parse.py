"""Read TeX maths into a tree, refusing what cannot be set rather than printing it wrongly."""

import re
from dataclasses import replace
from functools import lru_cache

from exgen.documents.maths import symbols
from exgen.documents.maths.tree import (
    PRIME,
    Fenced,
    Fraction,
    Grid,
    Group,
    Marked,
    Node,
    Root,
    Row,
    Scripts,
    Space,
    Symbol,
)
from exgen.support.errors import ExgenError

MAX_LENGTH = 20_000
MAX_DEPTH = 40

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|[0-9]+(?:\.[0-9]+)?|\s+|.", re.DOTALL)
_SCRIPT_SIGNS = ("^", "_", "'")
_ENDS = ("", "}", "&", r"\right", r"\end")


@lru_cache(maxsize=2048)
def parse(tex: str) -> Row:
    return _Parser(tex).formula()


class _Parser:
    def __init__(self, tex: str) -> None:
        self.tex = tex
        if len(tex) > MAX_LENGTH:
            raise self.error(f"it is longer than {MAX_LENGTH:,} characters; split it")
        self.tokens: list[str] = ["", *reversed(_TOKEN.findall(tex))]
        self.font: str | None = None
        self.depth = 0

    def error(self, reason: str) -> ExgenError:
        shown = self.tex if len(self.tex) <= 80 else self.tex[:77] + "..."
        return ExgenError(f"Cannot typeset ${shown}$: {reason}.")

    def peek(self) -> str:
        while self.tokens[-1].isspace() or self.tokens[-1] in symbols.HINTS:
            self.tokens.pop()
        return self.tokens[-1]

    def take(self) -> str:
        return self.tokens.pop() if self.peek() else ""

    def expect(self, token: str) -> None:
        if self.take() != token:
            raise self.error(f"a {token} is missing")

    def formula(self) -> Row:
        row = self.row()
        if stray := self.peek():
            cure = "write \\& for the sign" if stray == "&" else "nothing opens it"
            raise self.error(f"there is a stray {stray}; {cure}")
        return row

    def row(self, until: str = "") -> Row:
        nodes: list[Node] = []
        font = self.font
        while (token := self.peek()) not in _ENDS and token != until:
            if token in symbols.FONT_SWITCHES:
                self.font = symbols.FONT_SWITCHES[self.take()]
            else:
                nodes.append(self.scripted(Group(()) if token in "^_'" else self.atom()))
        self.font = font
        return tuple(nodes)

    def scripted(self, base: Node) -> Node:
        if self.peek() not in _SCRIPT_SIGNS:
            return base
        scripts: dict[str, Row] = {}
        primes: Row = ()
        while (sign := self.peek()) in _SCRIPT_SIGNS:
            self.take()
            if sign in scripts:
                raise self.error(f"{sign} comes twice in a row; group with {{ }}")
            if sign == "'":
                primes += (PRIME,)
            else:
                scripts[sign] = self.argument(sign)
        sub, sup = scripts.get("_", ()), primes + scripts.get("^", ())
        if not sub and sup == (symbols.symbol(r"\circ", self.font),):
            return Group((base, Symbol("°")))
        limits = isinstance(base, Symbol) and base.role == "op" and base.text in symbols.WITH_LIMITS
        return Scripts(base, sub, sup, limits)

    def argument(self, command: str) -> Row:
        token = self.peek()
        if token in _ENDS or token in "^_":
            raise self.error(f"{command} needs something after it, in {{ }}")
        if token[0].isdigit() and len(token) > 1:  # as in TeX, \frac12 is a half
            self.tokens[-1:] = reversed(token)
        node = self.atom()
        return node.nodes if token == "{" and isinstance(node, Group) else (node,)

    def atom(self) -> Node:
        if not self.peek().startswith(("\\", "{", "~")):  # most tokens are plain characters
            return self.symbol(self.tokens.pop())
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise self.error(f"it is nested more than {MAX_DEPTH} deep")
        token = self.take()
        node = self.structure(token) or self.styled(token) or self.symbol(token)
        self.depth -= 1
        return node

    def structure(self, token: str) -> Node | None:
        if token == "{":
            return Group(self.closed("}"))
        if token in symbols.FRACTIONS:
            return Fraction(self.argument(token), self.argument(token), symbols.FRACTIONS[token])
        if token == r"\sqrt":
            index = self.closed("]") if self.peek() == "[" and self.take() else ()
            return Root(self.argument(token), index)
        if token == r"\left":
            return Fenced(self.bracket(token), self.closed(r"\right"), self.bracket(r"\right"))
        if token in (r"\overset", r"\stackrel", r"\underset"):
            script, base = self.argument(token), self.argument(token)
            sub, sup = (script, ()) if token == r"\underset" else ((), script)
            return Scripts(base[0] if len(base) == 1 else Group(base), sub, sup, limits=True)
        return self.environment() if token == r"\begin" else None

    def styled(self, token: str) -> Node | None:
        if token in symbols.SPACES:
            return Space(symbols.SPACES[token])
        if token in symbols.TEXTS:
            return Symbol(self.text(token), "text", symbols.TEXTS[token])
        if token in symbols.MARKS:
            return Marked(self.argument(token), symbols.MARKS[token])
        if token in symbols.CLASSES:
            return Group(self.argument(token), symbols.CLASSES[token])
        if token not in symbols.FONTS:
            return None
        outer, self.font = self.font, symbols.FONTS[token]
        nodes = self.argument(token)
        self.font = outer
        if self.font is None and symbols.FONTS[token] == "roman":
            # In a unit such as kN·m the dot takes no space.
            nodes = tuple(replace(n, role="ord") if n == Symbol("·", "bin") else n for n in nodes)
        return Group(nodes, "op" if token == r"\operatorname" else "ord")

    def symbol(self, token: str) -> Symbol:
        found = symbols.symbol(token, self.font)
        if found is None:
            raise self.error(f"{token} is not a command that exgen knows; check its spelling")
        return found

    def closed(self, end: str) -> Row:
        row = self.row(until=end)
        self.expect(end)
        return row

    def bracket(self, command: str) -> str:
        token = self.take()
        if token == ".":
            return ""
        text = {"<": "⟨", ">": "⟩"}.get(token) or (token and self.symbol(token).text)
        if not text or text not in symbols.BRACKETS:
            raise self.error(f"{command} needs a bracket after it, or a full stop for none")
        return text

    def text(self, command: str) -> str:
        if self.take() != "{":
            raise self.error(f"{command} needs its words in {{ }}")
        parts, depth = list[str](), 1
        while token := self.tokens[-1]:
            self.tokens.pop()
            depth += (token == "{") - (token == "}")
            if depth == 0:
                return "".join(parts)
            parts.append(self.letters(token))
        raise self.error("a } is missing")

    def letters(self, token: str) -> str:
        if token in ("{", "}"):
            return ""
        if token.isspace() or token in symbols.SPACES:
            return " "
        if token.startswith("\\"):
            return symbols.TEXT_ESCAPES.get(token) or self.symbol(token).text
        return token

    def environment(self) -> Node:
        name = self.text(r"\begin")
        if name not in symbols.ENVIRONMENTS:
            raise self.error(f"after \\begin use one of {', '.join(symbols.ENVIRONMENTS)}")
        left, right, align = symbols.ENVIRONMENTS[name]
        if name == "array":
            align = re.sub("[^lcr]", "", self.text("array")) or align
        grid = Grid(self.cells(), align)
        if self.text(r"\end") != name:
            raise self.error(f"\\end{{{name}}} is missing")
        return Fenced(left, (grid,), right) if left else grid

    def cells(self) -> tuple[tuple[Row, ...], ...]:
        rows = [[self.row(until="\\\\")]]
        while (token := self.take()) != r"\end":
            if token not in ("&", "\\\\"):
                raise self.error("an \\end is missing")
            if token == "\\\\":
                rows.append([])
            rows[-1].append(self.row(until="\\\\"))
        return tuple(tuple(row) for row in rows if row != [()])
