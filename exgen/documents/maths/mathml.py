"""A formula as MathML Core, for browsers. It is built from the tree, so all text is escaped."""

from functools import lru_cache
from html import escape
from itertools import cycle

from exgen.documents.maths import tree
from exgen.documents.maths.breaks import UNBROKEN, rough_width
from exgen.documents.maths.parse import parse
from exgen.documents.maths.symbols import BRACKETS
from exgen.documents.maths.tree import Node, Role, Row

_BOLD = "font-weight:bold"
_STYLES = {"bold": _BOLD, "bolditalic": _BOLD, "italic": "font-style:italic"}
_MARKS = {
    "over": "border-top:.06em solid;padding-top:.1em",
    "under": "border-bottom:.06em solid;padding-bottom:.1em",
    "box": "border:.06em solid;padding:.25em",
}
_ALIGN = {"l": "left", "c": "center", "r": "right"}


@lru_cache(maxsize=2048)
def mathml(tex: str, *, display: bool = False) -> str:
    """Browsers never break a <math>, so a long formula is several, split before = + or -."""
    row = parse(tex)
    long = rough_width(row) > UNBROKEN
    pieces = [""]
    for node, role in zip(row, tree.roles(row), strict=True):
        if long and pieces[-1] and tree.may_start_line(node, role):
            pieces.append("")
        pieces[-1] += _node(node, role)
    start = '<math displaystyle="true">' if display else "<math>"
    return "<wbr>".join(f"{start}{piece}</math>" for piece in pieces)


def _row(row: Row) -> str:
    inner = "".join(map(_node, row, tree.roles(row)))
    return inner if len(row) == 1 else f"<mrow>{inner}</mrow>"


def _node(node: Node, role: Role | None) -> str:
    match node:
        case tree.Symbol():
            return _symbol(node, role)
        case tree.Space(width):
            return f'<mspace width="{max(0, width):.2g}em"></mspace>'
        case tree.Group(nodes):
            return _row(nodes)
        case tree.Fraction(above, below, display):
            style = "" if display is None else f' displaystyle="{str(display).lower()}"'
            return f"<mfrac{style}>{_row(above)}{_row(below)}</mfrac>"
        case tree.Root(nodes, index):
            tag = "mroot" if index else "msqrt"
            return f"<{tag}>{_row(nodes)}{_row(index) if index else ''}</{tag}>"
        case tree.Scripts():
            return _scripts(node, role)
        case tree.Fenced(left, nodes, right):
            sides = [f"<mo>{side}</mo>" if side else "" for side in (left, right)]
            return f"<mrow>{_row(nodes).join(sides)}</mrow>"
        case tree.Marked():
            return _marked(node)
        case tree.Grid():
            return _grid(node)


def _symbol(node: tree.Symbol, role: Role | None) -> str:
    text = escape(node.text)
    styled = node.font in _STYLES and (role == "text" or node.font != "italic")
    style = f' style="{_STYLES[node.font]}"' if styled else ""
    if role == "text":
        return f"<mtext{style}>{text.replace(' ', '&nbsp;')}</mtext>"
    if node.text[0].isdigit():
        return f"<mn{style}>{text}</mn>"
    if node.text.isalpha() and role != "op":
        upright = "" if node.font.endswith("italic") else ' mathvariant="normal"'
        return f"<mi{upright}{style}>{text}</mi>"
    # Spacing is given, since a browser would guess it from the place in a split formula.
    before = tree.gap("ord", role)
    after = tree.gap(role, "ord")
    rigid = ' stretchy="false"' if node.text in BRACKETS or role == "rel" else ""
    return f'<mo lspace="{before:.2g}em" rspace="{after:.2g}em"{rigid}>{text}</mo>'


def _scripts(node: tree.Scripts, role: Role | None) -> str:
    under, over = ("under", "over") if node.limits else ("sub", "sup")
    tag = "m" + (under if node.sub else "") + (over if node.sup else "")
    scripts = "".join(_row(script) for script in (node.sub, node.sup) if script)
    return f"<{tag}>{_node(node.base, role)}{scripts}</{tag}>"


def _marked(node: tree.Marked) -> str:
    if node.mark in _MARKS:
        return f'<mrow style="{_MARKS[node.mark]}">{_row(node.nodes)}</mrow>'
    return f'<mover accent="true">{_row(node.nodes)}<mo>{node.mark}</mo></mover>'


def _grid(node: tree.Grid) -> str:
    rows = (
        "".join(
            f'<mtd style="text-align:{_ALIGN[align]}">{_row(cell)}</mtd>'
            for cell, align in zip(row, cycle(node.align))
        )
        for row in node.rows
    )
    return "<mtable>" + "".join(f"<mtr>{row}</mtr>" for row in rows) + "</mtable>"
