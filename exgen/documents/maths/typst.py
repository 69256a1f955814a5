"""A formula as the source of a Typst equation.

Every character of the formula is written as a \\u{...} escape, so none can be read as markup.
Only letters, digits and points inside a string are left as they are.
"""

from functools import lru_cache
from itertools import cycle

from exgen.documents.maths import tree
from exgen.documents.maths.plain import plain
from exgen.documents.maths.symbols import LARGE
from exgen.documents.maths.tree import Node, Role, Row

_CLASSES: dict[Role | None, str] = {
    "ord": "normal",
    "bin": "binary",
    "rel": "relation",
    "open": "opening",
    "close": "closing",
    "punct": "punctuation",
}
# What Typst already gives the same class.
_AGREED: dict[Role | None, str] = {
    "ord": "/°",
    "bin": "×",
    "rel": "=<>≤≥≈",
    "open": "([{",
    "close": ")]}",
    "punct": ",;",
    "op": LARGE,
}
_STYLES = {
    "roman": "upright({})",
    "italic": "italic({})",
    "bold": "bold(upright({}))",
    "bolditalic": "bold(italic({}))",
}
_ACCENTS = {"ˆ": "hat", "˜": "tilde", "˙": "dot", "¨": "dot.double", "→": "arrow"}
_MARKS = {"over": "overline", "under": "underline", **_ACCENTS}
_ALIGNED = {"l": "&{}", "c": "{}", "r": "{}&"}
_EMPTY = "#[];"


def source(row: Row, *, continued: bool = False) -> str:
    """`continued` says that the row follows on from another, so a leading + or − is an operator."""
    roles = tree.roles((tree.Group(()), *row))[1:] if continued else tree.roles(row)
    written = letters = ""  # upright letters go in one string, or kN would be spaced as k N
    for node, role in zip(row, roles, strict=True):
        if role == "ord" and isinstance(node, tree.Symbol) and _is_upright(node):
            letters += node.text
        else:
            written += _upright(letters) + _node(node, role) if letters else _node(node, role)
            letters = ""
    return (written + _upright(letters) if letters else written) or _EMPTY


def _is_upright(node: tree.Symbol) -> bool:
    return node.font == "roman" and (node.text.isalpha() or node.text == "·")


def _upright(letters: str) -> str:
    return f"upright({_string(letters)})"


def _escaped(text: str) -> str:
    return "".join([f"\\u{{{ord(character):x}}}" for character in text])


def _string(text: str) -> str:
    return f'"{text if text.replace(".", "").isalnum() else _escaped(text)}"'


def _node(node: Node, role: Role | None) -> str:
    if isinstance(node, tree.Symbol):
        return _symbol(node.text, node.font, role)
    match node:
        case tree.Space(width):
            return f"#h({width:.3f}em);"
        case tree.Group(nodes):
            return _group(nodes, role)
        case tree.Scripts():
            return _scripts(node, role)
        case tree.Fraction(above, below, display):
            fraction = f"frac({source(above)},{source(below)})"
            size = "display" if display else "inline"
            return fraction if display is None else f"{size}({fraction})"
        case tree.Root(nodes, index):
            return f"root({source(index)},{source(nodes)})" if index else f"sqrt({source(nodes)})"
        case tree.Fenced(left, nodes, right):
            return f"lr({_escaped(left)}{source(nodes)}{_escaped(right)})"
        case tree.Marked():
            return _marked(node)
        case tree.Grid():
            return _grid(node)


@lru_cache(maxsize=4096)
def _symbol(text: str, font: str, role: Role | None) -> str:
    if role == "text" and not text.isascii():  # Japanese is set in the fonts of the prose
        return f"#{'strong' if font == 'bold' else 'words'}({_string(text)});"
    if role == "text":
        return _STYLES[font].format(_string(text))
    if role == "op" and text not in LARGE:
        return f"op({_string(text)})"
    written = _string(text) if text[0].isdigit() else _escaped(text)
    is_default = font == ("italic" if text.isalpha() else "roman") and text.isascii()
    if text[0].isalnum() and not is_default:
        written = _STYLES[font].format(written)
    if text[0].isalnum() or text in _AGREED.get(role, ""):
        return written
    return f'class("{_CLASSES[role]}",{written})'


def _group(nodes: Row, role: Role | None) -> str:
    if role == "op":
        return f"op({source(nodes)})"
    if role == "ord" and {tree.role(node) for node in nodes} == {"ord"}:
        return source(nodes)  # nothing in it is spaced or can start a line
    return f'class("{_CLASSES[role]}",{source(nodes)})'


def _scripts(node: tree.Scripts, role: Role | None) -> str:
    base = _node(node.base, role)
    if power := tree.superscript_digits(node):
        return base + _escaped(power)
    primes = tree.prime_count(node.sup)
    raised = f"primes(#{primes})" if primes else ""
    raised += source(node.sup[primes:]) if node.sup[primes:] else ""
    under, over = ("b", "t") if node.limits else ("br", "tr")
    if node.limits:
        base = f"limits({base},inline:#{str(role != 'op').lower()})"
    lower = f",{under}:{source(node.sub)}" if node.sub else ""
    upper = f",{over}:{raised}" if raised else ""
    return f"attach({base}{lower}{upper})"


def _marked(node: tree.Marked) -> str:
    if node.mark == "box":
        return f"boxed({source(node.nodes)},alt:#{_string(plain(node.nodes) or '□')})"
    return f"{_MARKS[node.mark]}({source(node.nodes)})"


def _grid(node: tree.Grid) -> str:
    if node.align == "rl":  # aligned equations: one column, with & at each alignment point
        rows = [
            "&".join(f"display({source(cell, continued=bool(n))})" for n, cell in enumerate(row))
            for row in node.rows
        ]
    else:
        rows = [
            ",".join(_ALIGNED[align].format(source(c)) for c, align in zip(row, cycle(node.align)))
            for row in node.rows
        ]
    return f"mat(delim:#none,{';'.join(rows)})"
