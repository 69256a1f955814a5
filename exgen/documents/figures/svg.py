"""A drawing as SVG."""

from collections.abc import Callable
from functools import lru_cache
from hashlib import sha256
from html import escape
from itertools import groupby

from exgen.documents.drawing import Circle, Drawing, Label, Line, Style
from exgen.documents.fonts import Glyph
from exgen.documents.maths import label_left
from exgen.documents.maths import svg as maths
from exgen.documents.maths.boxes import Box
from exgen.documents.maths.layout import typeset

PIXELS_PER_POINT = 1.6  # a 9-point label then suits 16-pixel text


@lru_cache(maxsize=64)
def svg(drawing: Drawing) -> str:
    """For a web page. Letters are outlines, so it looks the same whatever fonts there are."""
    glyph_ids: dict[Glyph, str] = {}
    body = elements(drawing, lambda box: maths.outlines(box, glyph_ids))
    glyphs = "".join(f'<path id="{name}" d="{maths.outline(g)}"/>' for g, name in glyph_ids.items())
    content = f"<defs>{glyphs}</defs>{body}"
    # Ids are shared by a whole page, so each drawing has a prefix of its own.
    prefix = "g" + sha256(content.encode()).hexdigest()[:6]
    return (
        f'<svg class="drawing" role="img" aria-label="{escape(drawing.description)}" '
        f'viewBox="0 0 {_n(drawing.width)} {_n(drawing.height)}" '
        f'width="{_n(drawing.width * PIXELS_PER_POINT)}" '
        f'height="{_n(drawing.height * PIXELS_PER_POINT)}" stroke-linejoin="round">'
        + content.replace("\0", prefix)
        + "</svg>"
    )


def elements(drawing: Drawing, lettering: Callable[[Box], str]) -> str:
    """The shapes, grouped by style. `lettering` gives the elements of a typeset label."""
    groups: list[str] = []
    for style, shapes in groupby(drawing.shapes, lambda shape: getattr(shape, "style", None)):
        parts = (_label(s, lettering) if isinstance(s, Label) else _path_data(s) for s in shapes)
        if style is None:
            groups += parts
        elif style.fill not in (None, style.stroke):  # each must hide the outlines under it
            groups += [f'<path{_paint(style)} d="{data}"/>' for data in parts if data]
        elif data := "".join(parts):
            groups.append(f'<path{_paint(style)} d="{data}"/>')
    return "".join(groups)


def _n(number: float) -> str:
    return f"{round(number, 2):g}"


@lru_cache(maxsize=256)
def _paint(style: Style) -> str:
    paint = f' fill="{escape(style.fill or "none")}"'
    if style.stroke:
        paint += f' stroke="{escape(style.stroke)}" stroke-width="{_n(style.width)}"'
    if style.dash:
        paint += f' stroke-dasharray="{" ".join(map(_n, style.dash))}"'
    return paint


def _path_data(shape: Line | Circle) -> str:
    if isinstance(shape, Circle):
        (x, y), r = shape.centre, shape.radius
        half = f"a{_n(r)} {_n(r)} 0 1 0 "
        return f"M{_n(x - r)} {_n(y)}{half}{_n(2 * r)} 0{half}{_n(-2 * r)} 0z"
    points = " ".join([f"{x:.2f} {y:.2f}" for x, y in shape.points])
    return f"M{points}{'z' if shape.closed else ''}" if points else ""


def _label(label: Label, lettering: Callable[[Box], str]) -> str:
    place = f"translate({_n(label_left(label))} {_n(label.at[1])})"
    if label.rotated:
        place = f"rotate(-90 {_n(label.at[0])} {_n(label.at[1])}){place}"
    scale = f"scale({label.size / maths.GRID:.4g})"
    fill = "" if label.colour == "#000000" else f' fill="{escape(label.colour)}"'
    return f'<g transform="{place}{scale}"{fill}>{lettering(typeset(label.tex))}</g>'
