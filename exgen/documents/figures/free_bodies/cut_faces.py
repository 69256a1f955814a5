"""The forces on a cut, each in its positive sense."""

from math import radians

from exgen.documents.drawing import Style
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
    out = layout.along(cut.end)
    canvas.line((point - out * 1j * FACE, point + out * 1j * FACE), styles.GROUND)
    shown = {name: (name, styles.UNNAMED_FORCE) for name in cut.unnamed}
    shown |= {name: (label, styles.REACTION) for name, label in cut.labels.items()}
    if "Q" in shown:
        _draw_shear(canvas, point, out, *shown["Q"])
    if "M" in shown:
        clockwise = cut.end_moment or not runs_forwards(layout, cut.end)
        _draw_moment(canvas, point, out, clockwise, *shown["M"])
    if "N" in shown:
        gap = MOMENT_RADIUS + 3 if "M" in shown else SHEAR_GAP + 3
        tail, tip = point + out * gap, point + out * (gap + AXIAL_LENGTH)
        label, style = shown["N"]
        arrow(canvas, tail, tip, style)
        _write(canvas, label, style, [(tip, out), *beside_arrow(tail, tip)], tip)


def _draw_shear(canvas: Canvas, point: complex, out: complex, label: str, style: Style) -> None:
    across = out * 1j
    tail, tip = (point + out * SHEAR_GAP + across * way * SHEAR_HALF for way in (-1, 1))
    arrow(canvas, tail, tip, style)
    anchors = [(tip + across * gap, unit(across + out * lean)) for gap, lean in _PAST_TIP]
    anchors += [(tail - across * gap, unit(out * lean - across)) for gap, lean in _PAST_TIP]
    _write(canvas, label, style, anchors, tip)


def _draw_moment(
    canvas: Canvas, point: complex, out: complex, clockwise: bool, label: str, style: Style
) -> None:
    sweep = radians(MOMENT_DEGREES if clockwise else -MOMENT_DEGREES)
    turning_arrow(canvas, point, MOMENT_RADIUS, out, sweep, style)
    sides = [unit(out + out * 1j * lean) for lean in (0, -1, -0.5, -1.6, 0.5, 1)]
    anchors = [(point + side * (MOMENT_RADIUS + gap), side) for gap in (1, 4) for side in sides]
    _write(canvas, label, style, anchors, point + sides[1] * MOMENT_RADIUS)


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
    _write(canvas, cut.labels["N"], styles.REACTION, [*beside_arrow(face, tip, side)], tip)


def _write(
    canvas: Canvas, label: str, style: Style, anchors: list[Anchor], target: complex
) -> None:
    canvas.label(PendingLabel(label, anchors, target, colour=style.stroke or ""), first=True)
