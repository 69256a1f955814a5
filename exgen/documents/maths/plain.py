"""A formula on one line of plain text, as an engineer would type it: M_BA = wL²/(8EI)."""

import re

from exgen.documents.maths import tree
from exgen.documents.maths.tree import Node, Row

_COMBINING = {"over": "\u0304", "ˆ": "\u0302", "˜": "\u0303", "˙": "\u0307", "¨": "\u0308"}
_SPACES = re.compile("  +")
_ONE_FACTOR = re.compile(r"[\d.]+|[^\W\d_](_\w+)?[⁰¹²³⁴⁵⁶⁷⁸⁹]*|\([^()]*\)")


def plain(row: Row) -> str:
    if len(row) == 1 and isinstance(row[0], tree.Symbol):
        return row[0].text
    text, before = "", None
    for i, (node, role) in enumerate(zip(row, tree.roles(row), strict=True)):
        part = (
            node.text
            if isinstance(node, tree.Symbol)
            else _compound(node, text, row[i + 1 : i + 2])
        )
        text += " " + part if role and tree.gap(before, role) else part
        before = role or before
    return _SPACES.sub(" ", text)


def _compound(node: Node, before: str, following: Row) -> str:
    """Bracketed or spaced where its neighbours would change how it reads."""
    multiplied = any(map(_is_factor, following))
    if _is_fraction(node) and (multiplied or re.match(r"[\w/]", before[-1:])):
        return f"({_node(node)})"
    spaced = isinstance(node, tree.Scripts) and node.sub and multiplied
    return _node(node) + " " if spaced else _node(node)


def _is_fraction(node: Node) -> bool:
    if isinstance(node, tree.Group):
        return len(node.nodes) == 1 and _is_fraction(node.nodes[0])
    return isinstance(node, tree.Fraction)


def _is_factor(node: Node) -> bool:
    divides = isinstance(node, tree.Symbol) and node.text == "/"
    return tree.role(node) in ("ord", "open") and not divides and not isinstance(node, tree.Space)


def _node(node: Node) -> str:
    match node:
        case tree.Symbol(text):
            return text
        case tree.Space(width):
            return " " if width > 0 else ""
        case tree.Group(nodes):
            return plain(nodes)
        case tree.Fraction(above, below):
            top = plain(above)
            return f"{f'({top})' if re.search('[ /]', top) else top}/{_factor(below)}"
        case tree.Root(nodes, index):
            return f"{_factor(nodes)}^(1/{_factor(index)})" if index else f"√{_factor(nodes)}"
        case tree.Scripts():
            return _scripts(node)
        case tree.Fenced(left, nodes, right):
            return left + plain(nodes) + right
        case tree.Marked(nodes, mark):
            return plain(nodes) + _COMBINING.get(mark, "")
        case tree.Grid(rows):
            return "; ".join(" ".join(map(plain, row)) for row in rows)


def _factor(row: Row) -> str:
    text = plain(row)
    return text if _ONE_FACTOR.fullmatch(text) else f"({text})"


def _scripts(node: tree.Scripts) -> str:
    sub, sup = plain(node.sub).replace(" ", ""), plain(node.sup)
    text = _node(node.base)
    if _is_fraction(node.base):
        text = f"({text})"
    if sub:
        text += f"_{sub}" if sub.isalnum() else f"_({sub})"
    if re.fullmatch("[−0-9′]*", sup):
        return text + sup.translate(tree.RAISED)
    return f"{text}^{_factor(node.sup)}"
