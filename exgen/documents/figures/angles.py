"""The marks that give a slope: an angle to the horizontal, a right angle, or a run and a rise."""

from cmath import phase

from exgen.documents.figures import styles
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.geometry import DOWN, RIGHT, arc, facing, unit
from exgen.documents.figures.labels import PendingLabel
from exgen.documents.maths.notation import tex
from exgen.mechanics.algebra.values import Value, letters

SQUARE = 7.5  # the side of the mark of a right angle, which must clear an arrowhead


def angle_tex(degrees: Value) -> str:
    """The acute angle to the horizontal; nothing if it is level or upright."""
    if letters(degrees):
        return tex(degrees, None)
    acute = min(degrees % 180, -degrees % 180)
    return "" if acute in (0, 90) else tex(acute, None) + r"^{\circ}"


def mark_angle(canvas: Canvas, corner: complex, direction: complex, label: str) -> None:
    level = facing(RIGHT, direction)
    canvas.line((corner, corner + level * 20), styles.THIN)
    canvas.line(arc(corner, 14, phase(level), phase(direction / level)), styles.THIN)
    middle, side = unit(level + direction), facing(DOWN, direction)
    anchors = [(corner + middle * radius, level) for radius in (13.5, 15, 17, 20, 23, 26)]
    anchors += [(corner + level * 20, level), (corner + level * 14, -side)]
    canvas.label(PendingLabel(label, anchors, corner + middle * 14, styles.SMALL_TEXT), first=True)


def mark_right_angle(canvas: Canvas, corner: complex, direction: complex) -> None:
    up, along = direction * SQUARE, direction * 1j * SQUARE
    canvas.line((corner + up, corner + up + along, corner + along), styles.THIN)


def mark_slope(
    canvas: Canvas, start: complex, end: complex, side: complex, run: str, rise: str
) -> None:
    """A small right triangle on the line from `start` to `end`, towards `side`."""
    corners = complex(end.real, start.imag), complex(start.real, end.imag)
    corner = max(corners, key=lambda point: ((point - start) / side).real)
    canvas.line((start, corner, end), styles.THIN)
    for tip, other in ((start, end), (end, start)):
        middle, out = (tip + corner) / 2, unit(corner - other)
        anchors = [
            (middle + (corner - middle) * share - out * 0.8, out) for share in (0, 0.6, -0.6)
        ]
        label = run if tip.imag == corner.imag else rise
        canvas.label(PendingLabel(label, anchors, middle, styles.SMALL_TEXT, styles.GREY))
