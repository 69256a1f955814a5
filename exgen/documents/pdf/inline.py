"""Maths that needs only italics and scripts, as HTML text that stays in its sentence."""

from functools import lru_cache
from html import escape
from itertools import groupby

from exgen.documents.maths import tree
from exgen.documents.maths.parse import parse
from exgen.documents.maths.tree import Node, Row

UNBROKEN = 14  # a formula of more nodes than this may break before a relation, + or -
_TAGS = {"roman": "", "italic": "i", "bold": "b", "bolditalic": "ib"}
_NO_BREAK, _JOINER = "\u00a0", "\u2060"

Piece = tuple[str, str]  # font and HTML


class _NotFlatError(Exception):
    """The formula stacks one thing over another."""


@lru_cache(maxsize=2048)
def flat_html(tex: str) -> str | None:
    """None when the formula has to be painted instead."""
    row = parse(tex)
    try:
        return _html(_pieces(row, " " if len(row) > UNBROKEN else _NO_BREAK))
    except _NotFlatError:
        return None


def _html(pieces: list[Piece], outer: str = "roman") -> str:
    """Each element costs WeasyPrint time, so neighbours in one font share theirs."""
    html = ""
    for font, group in groupby(pieces, lambda piece: piece[0]):
        text = "".join(part for _, part in group)
        for tag in _TAGS[font] if font != outer else "":
            text = f"<{tag}>{text}</{tag}>"
        html += text
    return html


def _pieces(row: Row, space: str) -> list[Piece]:
    pieces: list[Piece] = []
    before = None
    for node, role in zip(row, tree.roles(row), strict=True):
        if space and role and tree.gap(before, role):
            pieces.append(("roman", space if tree.may_start_line(node, role) else _NO_BREAK))
        pieces += _node(node, space and _NO_BREAK)
        before = role or before
    return pieces


def _node(node: Node, space: str) -> list[Piece]:
    match node:
        case tree.Symbol(text, _, font):
            return [(font, escape(text).replace("/", "/" + _JOINER))]
        case tree.Space(width):
            return [("roman", _NO_BREAK * max(width > 0, round(4 * width)))]
        case tree.Group(nodes):
            return _pieces(nodes, space)
        case tree.Fenced(left, nodes, right):
            return [("roman", left), *_pieces(nodes, space), ("roman", right)]
        case tree.Scripts(base, (), (tree.Symbol("′"), *more)) if set(more) <= {tree.Symbol("′")}:
            return [*_node(base, space), ("roman", "′" * (1 + len(more)))]
        case tree.Scripts(base, sub, sup, False) if space and not (sub and sup):
            tag, script = "sub" if sub else "sup", _pieces(sub or sup, "")
            font = "italic" if all(font == "italic" for font, _ in script) else "roman"
            return [*_node(base, space), (font, f"<{tag}>{_html(script, font)}</{tag}>")]
    raise _NotFlatError
