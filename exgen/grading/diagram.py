"""Part credit and follow-through for a diagram. Its twin in the browser is diagram.js."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from exgen.answers.key import Item, Values
from exgen.answers.notation import table
from exgen.answers.trees import evaluate
from exgen.grading.answer import ReadAnswer
from exgen.grading.diagram_comparison import Comparison, Followed
from exgen.grading.diagram_faults import Fault, find_faults

_SHAPE_SHARE: float = table("check/diagrams")["shape_share"]


class DiagramMark(NamedTuple):
    share: float  # of the item's points
    follows: bool  # all of it is right, or follows from the student's own wrong answers
    faults: tuple[Fault, ...]


def judge_diagram(
    item: Item, values: Values, sources: Sequence[ReadAnswer], follow_through: float
) -> DiagramMark:
    """For a diagram that is not right. An ordinate that follows earns `follow_through`."""
    followed = _followed(item, sources)
    drawn = Comparison(item, values, followed)
    mirrored = Comparison(item, tuple(-value for value in values), followed)
    if not any(values) or (_is_filler(drawn) and not _accepted(mirrored)):
        return DiagramMark(0.0, False, ())
    is_mirrored = _is_mirrored(drawn, mirrored)
    share = _ordinate_credit(drawn, follow_through) + _shape_credit(drawn)
    if is_mirrored:
        share = max(share, _shape_credit(mirrored))
    follows = bool(follow_through and followed) and all(drawn.is_accepted)
    return DiagramMark(round(share, 9), follows, find_faults(drawn, mirrored, is_mirrored))


def _followed(item: Item, sources: Sequence[ReadAnswer]) -> Followed:
    """Each rule has a tree for every ordinate. It counts where a wrong answer goes into it."""
    typed = {source.item.name: source.values for source in sources}
    right = {source.item.name: source.values for source in sources if source.right}
    followed = defaultdict[int, list[float]](list)
    for rule in item.rules if len(right) < len(typed) else ():
        for position, tree in enumerate(rule.trees):
            if evaluate(tree, right) is None and (aim := evaluate(tree, typed)) is not None:
                followed[position].append(aim)
    return followed


def _accepted(diagram: Comparison) -> int:
    """How many ordinates earn something. The middle of a wrong piece is no evidence."""
    return sum(
        diagram.is_right[position] or (position % 3 != 1 and diagram.is_accepted[position])
        for position in diagram.counted
    )


def _is_filler(diagram: Comparison) -> bool:
    """Whether it only fills the box: one size or one piece throughout, or numbers for letters."""
    if _accepted(diagram):
        return False
    sizes, right_sizes = (
        {abs(value) for piece in pieces for value in (piece[::2] if piece.is_straight else piece)}
        - {0}
        for pieces in (diagram.drawn, diagram.right)
    )
    first, rest = diagram.values[: diagram.size], diagram.values[diagram.size :]
    return (
        sizes <= {1}
        or len(sizes) == 1 < len(right_sizes)
        or len(set(diagram.drawn)) == 1 < len(set(diagram.right))
        or rest[: diagram.size] == first
    )


def _is_mirrored(drawn: Comparison, mirrored: Comparison) -> bool:
    """Whether the diagram makes far more sense on the other side of the axis."""
    if all(drawn.is_accepted):
        return all(mirrored.is_right)
    if _accepted(mirrored) > _accepted(drawn):
        return 2 * _accepted(mirrored) > len(mirrored.counted) or all(mirrored.has_shape)
    return not _accepted(drawn) and all(mirrored.has_shape) and not all(drawn.has_shape)


def _ordinate_credit(diagram: Comparison, follow_through: float) -> float:
    if not _accepted(diagram):
        return 0.0
    earned = sum(
        1.0 if diagram.is_right[position] else follow_through * diagram.is_accepted[position]
        for position in diagram.counted
    )
    return (1 - _SHAPE_SHARE) * earned / len(diagram.counted)


def _shape_credit(diagram: Comparison) -> float:
    """With no ordinate right, a few shapes may be luck: then all must be right."""
    pieces = sorted({position // 3 for position in diagram.counted})
    shaped = sum(diagram.has_shape[piece] for piece in pieces)
    if not shaped or (shaped < len(pieces) and not _accepted(diagram)):
        return 0.0
    return _SHAPE_SHARE * shaped / len(pieces)
