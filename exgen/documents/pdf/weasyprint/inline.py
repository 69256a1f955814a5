"""Maths that needs only italics and scripts, as HTML text, which takes the colour of its line."""

from html import escape

from exgen.documents.fonts import glyph
from exgen.documents.maths import tree
from exgen.documents.maths.tree import Node, Row

_THIN, _MEDIUM = "\u202f", "\u00a0"  # spaces at which no line breaks


class _StackedError(Exception):
    """The formula puts one thing over another."""


def flat_html(row: Row) -> str | None:
    """None when the formula needs SVG."""
    try:
        return _row(row, in_script=False)
    except _StackedError:
        return None


def _row(row: Row, in_script: bool) -> str:
    html, before = "", None
    for node, role in zip(row, tree.roles(row), strict=True):
        if role and not in_script:
            html += _space(tree.gap(before, role))
        html += _node(node, in_script)
        before = role or before
    return html


def _space(ems: float) -> str:
    return "" if ems <= 0 else _THIN if ems < 0.2 else _MEDIUM * round(4 * ems)


def _node(node: Node, in_script: bool) -> str:
    match node:
        case tree.Symbol(text, _, style):
            return escape("".join(glyph(character, style).character for character in text))
        case tree.Space(width):
            return _space(width)
        case tree.Group(nodes):
            return _row(nodes, in_script)
        case tree.Fenced(left, nodes, right):
            return left + _row(nodes, in_script) + right
        case tree.Scripts(limits=False):
            return _node(node.base, in_script) + _scripts(node, in_script)
    raise _StackedError


def _scripts(node: tree.Scripts, in_script: bool) -> str:
    if power := tree.superscript_digits(node):
        return power
    primes = tree.prime_count(node.sup)
    sub, sup = node.sub, node.sup[primes:]
    if (sub and sup) or (in_script and (sub or sup)):
        raise _StackedError
    tag = "sub" if sub else "sup"
    return "′" * primes + (f"<{tag}>{_row(sub or sup, True)}</{tag}>" if sub or sup else "")
