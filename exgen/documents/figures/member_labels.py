"""Labels that belong to a whole member, and the notes under a figure that explain them."""

from collections.abc import Iterator

from exgen.documents.figures import styles
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.geometry import DOWN, crosses, grown
from exgen.documents.figures.labels import Anchor, PendingLabel, box_beside
from exgen.documents.figures.layout import StructureLayout

CLEAR_OF_BARS = 9.0  # nearer than this to another bar, a label could be read as that one's
_LEADER_SHARE = 0.38  # along the member; not the middle, where diagonals cross


def beside_member(layout: StructureLayout, member: str, label: PendingLabel) -> PendingLabel:
    """On the member's inner side if it can be. Among other bars it gets a leader instead."""
    bars = [[layout.nodes[node] for node in bar] for bar in layout.structure.bars if bar != member]

    def is_clear(anchor: Anchor) -> bool:
        box = grown(box_beside(anchor, label.box_size), CLEAR_OF_BARS)
        return not any(crosses(bar, box) for bar in bars)

    target = layout.at(member, layout.lengths[member] * _LEADER_SHARE)
    return label._replace(anchors=filter(is_clear, _anchors(layout, member)), target=target)


def _anchors(layout: StructureLayout, member: str) -> Iterator[Anchor]:
    start, end, side = layout.nodes[member[0]], layout.nodes[member[1]], layout.outside(member)
    for direction, gap in ((-side, 1.5), (side, 1.5), (-side, 14)):
        for share in (0.5, 0.42, 0.58, 0.3, 0.7) if gap < 14 else (0.5,):
            yield start + (end - start) * share + direction * gap, direction


def write_notes(canvas: Canvas, layout: StructureLayout, notes: list[str]) -> None:
    """Centred under all that is drawn so far."""
    for note in notes:
        canvas.place_labels()
        below = complex(layout.middle, canvas.extent()[3] + 2)
        canvas.label(PendingLabel(note, [(below, DOWN)], below, styles.SMALL_TEXT))
