"""Where a long formula may break across lines. Widths are in ems."""

from itertools import pairwise

from exgen.documents.maths import tree
from exgen.documents.maths.tree import Node, Row

UNBROKEN = 20  # a formula of this rough width fits the narrowest screen


def rough_width(row: Row) -> float:
    """A little more than the true width, found without typesetting."""
    return sum(map(_rough_width, row))


def clauses(row: Row) -> list[Row]:
    """The formula cut at each \\quad, which is dropped."""
    cuts = [i for i, node in enumerate(row) if isinstance(node, tree.Space) and node.width >= 1]
    parts = [row[start + 1 : end] for start, end in pairwise([-1, *cuts, len(row)])]
    return [part for part in parts if part]


def pieces(row: Row) -> list[Row]:
    """A long formula cut before each relation, and a long side of it before each + or −."""
    if rough_width(row) <= UNBROKEN:
        return [row]
    return [
        piece
        for side in _cut(row, ("rel",))
        for piece in (_cut(side, ("bin",)) if rough_width(side) > UNBROKEN else [side])
    ]


def space_before(piece: Row) -> float:
    """What stood between this piece and the one before it."""
    return tree.gap("ord", tree.role(piece[0]))


def _cut(row: Row, roles: tuple[tree.Role, ...]) -> list[Row]:
    cuts = [
        index
        for index, (node, role) in enumerate(zip(row, tree.roles(row), strict=True))
        if index and role in roles and tree.may_start_line(node, role)
    ]
    return [row[start:end] for start, end in pairwise([0, *cuts, len(row)])]


def _rough_width(node: Node) -> float:
    if isinstance(node, tree.Symbol):  # most are, and `match` is slow
        text = node.text
        if node.role in ("bin", "rel"):
            return 1.5
        return len(text) * (0.55 if text[:1].isdigit() else 0.75 if text.isascii() else 1.0)
    match node:
        case tree.Space():
            return node.width
        case tree.Scripts():
            return _rough_width(node.base) + 0.8 * max(rough_width(node.sub), rough_width(node.sup))
        case tree.Fraction():
            return max(rough_width(node.above), rough_width(node.below)) + 0.4
        case tree.Grid(rows):
            return max((sum(rough_width(cell) + 1 for cell in row) for row in rows), default=0)
        case tree.Group():
            return rough_width(node.nodes)
        case _:
            return rough_width(node.nodes) + 1.4
