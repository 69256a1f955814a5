"""Figures and maths as PDF operators, ready to be painted into a box that WeasyPrint has placed.

Coordinates are points from the picture's top left corner, with y downwards, as in a Drawing.
"""

from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from exgen.documents.drawing import Circle, Drawing, Label, Line, Point, Style
from exgen.documents.maths import label_left
from exgen.documents.maths.boxes import Box
from exgen.documents.maths.layout import typeset
from exgen.documents.pdf.embed import code

Glyphs = frozenset[tuple[str, str]]  # face and character
WORD_SPACE = 0.16  # a gap this many ems wide is copied out as a space
_KAPPA = 0.5523  # places the control points of a quarter circle


class Picture(NamedTuple):
    width: float
    height: float
    operators: str
    glyphs: Glyphs = frozenset()


class Canvas:
    """Collects marks, in painting order."""

    def __init__(self) -> None:
        self.operators: list[str] = []
        self.glyphs: set[tuple[str, str]] = set()

    def picture(self, width: float, height: float) -> Picture:
        return Picture(width, height, "\n".join(self.operators), frozenset(self.glyphs))

    def place(self, picture: Picture, x: float, y: float, scale: float = 1.0) -> None:
        matrix = f"{scale:.4f} 0 0 {scale:.4f} {x:.2f} {y:.2f}"
        self.operators.append(f"q {matrix} cm\n{picture.operators}\nQ")
        self.glyphs |= picture.glyphs

    def text(self, box: Box, x: float, y: float, size: float, colour: str = "#000000") -> None:
        """Paint a box of glyphs with its baseline starting at (x, y)."""
        operators, glyphs = _text(box)
        matrix = f"{size:.3f} 0 0 {-size:.3f} {x:.2f} {y:.2f}"
        self.operators.append(f"q {_rgb(colour)} rg {matrix} cm {operators} Q")
        self.glyphs |= glyphs

    def line(self, points: Iterable[Point], style: Style, closed: bool = False) -> None:
        path = " l ".join([f"{x:.2f} {y:.2f}" for x, y in points]).replace(" l ", " m ", 1)
        if " m " in path:
            self.operators.append(_painted(style).format(f"{path} l h" if closed else f"{path} l"))

    def circle(self, circle: Circle) -> None:
        (x, y), r = circle.centre, circle.radius
        path = f"{x + r:.2f} {y:.2f} m"
        for dx, dy in ((r, 0.0), (0.0, r), (-r, 0.0), (0.0, -r)):
            controls = ((1, _KAPPA), (_KAPPA, 1), (0, 1))
            points = (f"{x + a * dx - b * dy:.2f} {y + a * dy + b * dx:.2f}" for a, b in controls)
            path += f" {' '.join(points)} c"
        self.operators.append(_painted(circle.style).format(f"{path} h"))


@lru_cache(maxsize=64)
def drawn(drawing: Drawing) -> Picture:
    canvas = Canvas()
    for shape in drawing.shapes:
        if isinstance(shape, Line):
            canvas.line(shape.points, shape.style, shape.closed)
        elif isinstance(shape, Label):
            box = typeset(shape.tex)
            canvas.text(box, label_left(shape), shape.at[1], shape.size, shape.colour)
        else:
            canvas.circle(shape)
    return canvas.picture(drawing.width, drawing.height)


def fitted(picture: Picture, width: float, height: float) -> Picture:
    """Scaled down, if need be, to fit."""
    if picture.width <= width and picture.height <= height:
        return picture
    scale = 1 / max(picture.width / width, picture.height / height)
    canvas = Canvas()
    canvas.place(picture, 0, 0, scale)
    return canvas.picture(picture.width * scale, picture.height * scale)


@cache
def _rgb(colour: str) -> str:
    return " ".join(f"{byte / 255:.3g}" for byte in bytes.fromhex(colour[1:]))


@lru_cache(maxsize=256)
def _painted(style: Style) -> str:
    """The operators that go round a path."""
    state = f"{_rgb(style.fill)} rg " if style.fill else ""
    if style.stroke:
        dash = " ".join(f"{length:.2f}" for length in style.dash)
        state += f"{_rgb(style.stroke)} RG {style.width:.2f} w [{dash}] 0 d "
    verb = ("B" if style.fill else "S") if style.stroke else ("f" if style.fill else "n")
    return f"{state}{{}} {verb}"


@lru_cache(maxsize=4096)
def _text(box: Box) -> tuple[str, Glyphs]:
    operators, font = ["BT"], None
    glyphs: set[tuple[str, str]] = set()
    for run, following in zip(box.runs, (*box.runs[1:], None), strict=False):
        spaced = following is not None and following.x - run.x - run.width > WORD_SPACE
        codes, characters = _encoded(run.face, run.text + " " * spaced)
        glyphs.update(characters)
        if font != (run.face, run.size):
            font = (run.face, run.size)
            operators.append(f"/exgen-{run.face} {run.size:.3f} Tf")
        operators.append(f"1 0 0 1 {run.x:.3f} {run.y:.3f} Tm <{codes}> Tj")
    operators.append("ET")
    operators += ["{:.3f} {:.3f} {:.3f} {:.3f} re f".format(*rule) for rule in box.rules]
    return " ".join(operators), frozenset(glyphs)


@lru_cache(maxsize=4096)
def _encoded(face: str, text: str) -> tuple[str, Glyphs]:
    return "".join([code(face, c) for c in text]), frozenset((face, c) for c in text)
