"""The forces on a cut, each in its positive sense."""

from math import radians

from exgen.documents.figures import members, styles
from exgen.documents.figures.arrows import arrow, beside_arrow, turning_arrow
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.free_bodies.parts import Cut
from exgen.documents.figures.geometry import UP, facing, unit
from exgen.documents.figures.labels import Anchor, PendingLabel
from exgen.documents.figures.layout import StructureLayout
from exgen.documents.figures.loads.named_arrows import runs_forwards

FACE = 3.2  # half of the tick across the cut
SHEAR_GAP, SHEAR_HALF = 5.0, 10.0
MOMENT_RADIUS, MOMENT_DEGREES = 16.0, 95
AXIAL_LENGTH = 19.0
BAR_STUB = 0.3  # of a cut bar's length
_PAST_TIP = ((0, 0.0), (0, 0.5), (0, -0.5), (3, 0.0), (3, 0.5), (7, 0.0))  # gaps and leanings


def draw_face(canvas: Canvas, layout: StructureLayout, cut: Cut, point: complex) -> None:
    """Tension pulls on the face, and a positive shear turns the part clockwise."""
    out, labels = layout.along(cut.end), cut.labels
    across = out * 1j
    canvas.line((point - across * FACE, point + across * FACE), styles.GROUND)
    if "Q" in labels:
        tail, tip = (point + out * SHEAR_GAP + across * way * SHEAR_HALF for way in (-1, 1))
        arrow(canvas, tail, tip, styles.REACTION)
        anchors = [(tip + across * gap, unit(across + out * lean)) for gap, lean in _PAST_TIP]
        anchors += [(tail - across * gap, unit(out * lean - across)) for gap, lean in _PAST_TIP]
        _write(canvas, labels["Q"], anchors, tip)
    if "M" in labels:
        clockwise = cut.end_moment or not runs_forwards(layout, cut.end)
        sweep = radians(MOMENT_DEGREES if clockwise else -MOMENT_DEGREES)
        turning_arrow(canvas, point, MOMENT_RADIUS, out, sweep, styles.REACTION)
        sides = [unit(out + across * lean) for lean in (-1, -0.5, -1.6, 0.5, 1)]
        sides = sides if "N" in labels else [out, *sides]
        anchors = [(point + side * (MOMENT_RADIUS + gap), side) for gap in (1, 4) for side in sides]
        _write(canvas, labels["M"], anchors, point + sides[0] * MOMENT_RADIUS)
    if "N" in labels:
        gap = MOMENT_RADIUS + 3 if "M" in labels else SHEAR_GAP + 3 if "Q" in labels else 2
        tail, tip = point + out * gap, point + out * (gap + AXIAL_LENGTH)
        arrow(canvas, tail, tip, styles.REACTION)
        _write(canvas, labels["N"], [(tip, out), *beside_arrow(tail, tip)], tip)


def draw_cut_bar(canvas: Canvas, layout: StructureLayout, cut: Cut) -> None:
    """A stub and its tension. The rest of the bar stays as a guide to the lever arms."""
    start, far = (layout.nodes[node] for node in cut.end)
    out, length = unit(far - start), abs(far - start)
    face = start + out * length * BAR_STUB
    tip = face + out * min(AXIAL_LENGTH + 3, length * 0.45)
    canvas.line((start, face), members.line_style(layout, cut.end))
    canvas.line((tip + out * 2, far), styles.AT_REST)
    arrow(canvas, face + out * 2, tip, styles.REACTION)
    side = facing(out * 1j, UP)
    _write(canvas, cut.labels["N"], [*beside_arrow(face, tip, side)], tip)


def _write(canvas: Canvas, label: str, anchors: list[Anchor], target: complex) -> None:
    canvas.label(PendingLabel(label, anchors, target, colour=styles.BLUE), first=True)
