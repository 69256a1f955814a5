"""Set a formula's tree, after the rules of Appendix G of The TeXbook, with STIX Two Math.

This measures and draws the labels of figures, and the maths of WeasyPrint's pages.
"""

from functools import lru_cache
from itertools import cycle, zip_longest
from typing import NamedTuple

from exgen.documents.fonts import glyph
from exgen.documents.maths import tree
from exgen.documents.maths.boxes import Box, Placed, beside, centred, combine, letters, rule
from exgen.documents.maths.parse import parse
from exgen.documents.maths.symbols import LARGE
from exgen.documents.maths.tree import Node, Role, Row

AXIS = 0.259  # the height of a minus sign
RULE = 0.05


class Style(NamedTuple):
    size: float = 1.0
    display: bool = True

    def script(self) -> "Style":
        return Style(0.72 if self.size == 1 else 0.58, False)


@lru_cache(maxsize=2048)
def typeset(tex: str, display: bool = True) -> Box:
    return set_row(parse(tex), Style(1.0, display))


def set_row(row: Row, style: Style) -> Box:
    if len(row) == 1:
        return set_node(row[0], style)
    return beside(box for _, space, node in spaced(row, style) for box in (space, node))


def spaced(row: Row, style: Style) -> list[tuple[Role | None, Box, Box]]:
    """Each node's role, the space before it and its box."""
    found = []
    before: Role | None = None
    for node, role in zip(row, tree.roles(row), strict=True):
        space = 0.0
        if role is not None:
            tight = isinstance(node, tree.Fenced) and before == "op"
            space = 0.0 if tight else tree.gap(before, role) * (1 if style.size == 1 else 0.2)
            before = role
        found.append((role, Box(space), set_node(node, style)))
    return found


def set_node(node: Node, style: Style) -> Box:
    match node:
        case tree.Symbol():
            return _symbol(node, style)
        case tree.Space(width):
            return Box(width * style.size)
        case tree.Group(nodes):
            return set_row(nodes, style)
        case _:
            return _compound(node, style)


@lru_cache(maxsize=1024)
def _compound(node: Node, style: Style) -> Box:
    match node:
        case tree.Scripts(limits=limits):
            stacked = limits and (style.display or tree.role(node) != "op")
            return _limits(node, style) if stacked else _scripts(node, style)
        case tree.Fraction():
            return _fraction(node, style)
        case tree.Fenced():
            return _fenced(node, style)
        case tree.Root():
            return _root(node, style)
        case tree.Marked():
            return _marked(node, style)
    assert isinstance(node, tree.Grid)
    return _grid(node, style)


def _symbol(node: tree.Symbol, style: Style) -> Box:
    if node.role == "op" and node.text in LARGE:
        growth = (1.15 if node.text in "∑∏" else 1.7) if style.display else 1.0
        return _on_axis(letters(node.text, "roman", style.size * growth), style)
    return letters(node.text, node.font, style.size)


def _on_axis(box: Box, style: Style) -> Box:
    lift = AXIS * style.size - (box.ascent - box.descent) / 2
    return combine(box.width, [(0.0, lift, box)])._replace(overhang=box.overhang)


def _scripts(node: tree.Scripts, style: Style) -> Box:
    base, em = set_node(node.base, style), style.size
    if power := tree.superscript_digits(node):
        return beside([base, letters(power, "roman", em)])
    primes = tree.prime_count(node.sup)
    sub, sup = set_row(node.sub, style.script()), set_row(node.sup[primes:], style.script())
    up = max(0.38 * em, base.ascent - 0.33 * em, sup.descent + 0.11 * em)
    down = max(0.17 * em, base.descent - 0.1 * em)
    if node.sub and node.sup:
        down = max(down, 0.25 * em, sub.ascent + sup.descent + 0.14 * em - up)
    # The font's prime is already raised and small.
    marks = letters("′" * primes, "roman", em)
    x = base.width + base.overhang + 0.02 * em
    parts = [(0.0, 0.0, base), (x, max(0.0, base.ascent - 0.7 * em), marks)]
    parts += [(base.width, -down, sub)] if node.sub else []
    parts += [(x + marks.width, up, sup)] if node.sup[primes:] else []
    right = max(base.width + sub.width + sub.overhang, x + marks.width + sup.width + sup.overhang)
    return combine(right + 0.03 * em, parts)


def _limits(node: tree.Scripts, style: Style) -> Box:
    base, clear = set_node(node.base, style), 0.14 * style.size
    sub, sup = set_row(node.sub, style.script()), set_row(node.sup, style.script())
    parts = [(0.0, base)]
    parts += [(-base.descent - clear - sub.ascent, sub)] if node.sub else []
    parts += [(base.ascent + clear + sup.descent, sup)] if node.sup else []
    return centred(parts, max(base.width, sub.width, sup.width))


def _fraction(node: tree.Fraction, style: Style) -> Box:
    display, em = style.display if node.display is None else node.display, style.size
    inner = Style(em, False) if display else style.script()
    above, below = set_row(node.above, inner), set_row(node.below, inner)
    up, down, clear = (0.62, 0.66, 0.15) if display else (0.42, 0.36, 0.1)
    up = max(up * em, (AXIS + clear) * em + above.descent)
    down = max(down * em, (clear - AXIS) * em + below.ascent)
    width = max(above.width + above.overhang, below.width + below.overhang) + 0.14 * em
    bar = ((AXIS - RULE / 2) * em, rule(width, RULE * em))
    return centred([(up, above), bar, (-down, below)], width + 0.2 * em)


def _tall(character: str, height: float, em: float) -> Box:
    """The smallest size of a bracket or a root sign that is about as tall as asked."""
    for font in ("roman", *(f"size{n}" for n in range(1, 13))):
        sized = glyph(character, font)
        natural = sized.top - sized.bottom
        if natural * em * 1.15 >= height:
            break
    return letters(character, font, max(em, round(height / natural, 2)))


def _bracket(character: str, height: float, style: Style) -> Box:
    em = style.size
    if not character:
        return Box(0.1 * em)
    if character in "|‖" and height > em:
        bar = [Box(0.1 * em), rule(RULE * em, height), Box(0.1 * em)]
        return _on_axis(beside(bar * (1 if character == "|" else 2)), style)
    if height <= 1.1 * em:
        return letters(character, "roman", em)
    return _on_axis(_tall(character, height, em), style)


def _fenced(node: tree.Fenced, style: Style) -> Box:
    inner, axis = set_row(node.nodes, style), AXIS * style.size
    height = 1.85 * max(inner.ascent - axis, inner.descent + axis)
    return beside([_bracket(node.left, height, style), inner, _bracket(node.right, height, style)])


def _root(node: tree.Root, style: Style) -> Box:
    inner, em = set_row(node.nodes, style), style.size
    index = set_row(node.index, Style(0.58, False))
    needed = inner.ascent + inner.descent + 0.2 * em
    sign = _tall("√", needed, 0.8 * em)
    height = sign.ascent + sign.descent
    top = inner.ascent + 0.2 * em + max(0.0, height - needed) / 3
    x = max(0.0, index.width - 0.5 * sign.width)
    start, width = x + sign.width + sign.overhang, inner.width + inner.overhang + 0.12 * em
    parts = [
        (0.0, top - 0.38 * height, index),
        (x, top - sign.ascent, sign),
        (start - 0.03 * em, top - RULE * em, rule(width, RULE * em)),
        (start + 0.02 * em, 0.0, inner),
    ]
    return combine(start + width, parts)


def _marked(node: tree.Marked, style: Style) -> Box:
    inner, em = set_row(node.nodes, style), style.size
    if node.mark == "box":
        return _framed(inner, 0.3 * em, RULE * em)
    width = inner.width + inner.overhang
    if node.mark in ("over", "under"):
        mark = rule(max(0.0, width - 0.06 * em), RULE * em)
    else:
        mark = letters(node.mark, "roman", 0.6 * em if node.mark == "→" else em)
    if node.mark == "under":
        return centred([(0.0, inner), (-inner.descent - 0.16 * em, mark)], width)
    place = ((width - mark.width) / 2 + 0.05 * em, inner.ascent + 0.1 * em + mark.descent, mark)
    return combine(width, [(0.0, 0.0, inner), place])


def _framed(inner: Box, pad: float, line: float) -> Box:
    width, bottom = inner.width + 2 * pad, -inner.descent - pad
    height = inner.ascent + pad - bottom
    across, upright = rule(width, line), rule(line, height)
    sides = [(0.0, bottom, across), (0.0, bottom + height - line, across)]
    sides += [(0.0, bottom, upright), (width - line, bottom, upright)]
    return combine(width, [(pad, 0.0, inner), *sides])


def _grid(node: tree.Grid, style: Style) -> Box:
    em, aligned = style.size, node.align == "rl"
    # An empty group before a cell keeps the space around a leading = or +.
    lead: Row = (tree.Group(()),) if aligned else ()
    rows = [
        [set_row(lead + cell if i % 2 else cell, style) for i, cell in enumerate(row)]
        for row in node.rows
    ]
    widths = [max(b.width for b in column) for column in zip_longest(*rows, fillvalue=Box())]
    gaps = [0.0 if aligned and i % 2 == 0 else 0.9 * em for i in range(len(widths) - 1)] + [0.0]
    parts: list[Placed] = []
    y = 0.0
    for row in rows:
        x, y = 0.1 * em, y - max(0.75 * em, *(box.ascent for box in row))
        for box, width, space, align in zip(row, widths, gaps, cycle(node.align), strict=False):
            parts.append((x + (width - box.width) * "lcr".index(align) / 2, y, box))
            x += width + space
        y -= max(0.25 * em, *(box.descent for box in row)) + 0.25 * em
    return _on_axis(combine(sum(widths) + sum(gaps) + 0.2 * em, parts), style)
