"""A drawing as inline SVG. Letters are outlines, so it looks the same whatever fonts there are."""

from functools import cache, lru_cache
from hashlib import sha256
from html import escape
from itertools import groupby

from exgen.documents.drawing import Circle, Drawing, Label, Line, Style
from exgen.documents.fonts import face, glyph
from exgen.documents.maths import label_left
from exgen.documents.maths.layout import typeset

GRID = 250  # outlines are rounded to this many units to the em
PIXELS_PER_POINT = 1.6  # a 9-point label then suits 16-pixel text


@lru_cache(maxsize=256)
def svg(drawing: Drawing) -> str:
    glyphs: dict[tuple[str, str], str] = {}
    body = []
    for style, shapes in groupby(drawing.shapes, lambda shape: getattr(shape, "style", None)):
        parts = (_label(s, glyphs) if isinstance(s, Label) else _shape(s) for s in shapes)
        body.append(f"<g{_paint(style)}>{''.join(parts)}</g>")
    outlines = "".join(
        f'<path id="\0{name}" d="{_outline(*key)}"/>' for key, name in glyphs.items()
    )
    content = f"<defs>{outlines}</defs>{''.join(body)}"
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


def _n(number: float) -> str:
    return f"{round(number, 2):g}"


def _paint(style: Style | None) -> str:
    if style is None:
        return ""
    paint = f' fill="{escape(style.fill or "none")}"'
    if style.stroke:
        paint += f' stroke="{escape(style.stroke)}" stroke-width="{_n(style.width)}"'
    if style.dash:
        paint += f' stroke-dasharray="{" ".join(map(_n, style.dash))}"'
    return paint


def _shape(shape: Line | Circle) -> str:
    if isinstance(shape, Circle):
        x, y = shape.centre
        return f'<circle cx="{_n(x)}" cy="{_n(y)}" r="{_n(shape.radius)}"/>'
    points = " ".join(f"{_n(x)} {_n(y)}" for x, y in shape.points)
    return f'<path d="M{points}{"z" if shape.closed else ""}"/>' if points else ""


def _label(label: Label, glyphs: dict[tuple[str, str], str]) -> str:
    box, parts = typeset(label.tex), []
    for run in box.runs:
        uses, x = [], run.x / run.size
        for character in run.text:
            if not character.isspace():
                name = glyphs.setdefault((run.face, character), str(len(glyphs)))
                rise = f' y="{round(-run.y / run.size * GRID)}"' if run.y else ""
                uses.append(f'<use href="#\0{name}" x="{round(x * GRID)}"{rise}/>')
            x += glyph(character, run.face).advance
        text = "".join(uses)
        parts.append(text if run.size == 1 else f'<g transform="scale({_n(run.size)})">{text}</g>')
    for x, y, width, height in ([length * GRID for length in rule] for rule in box.rules):
        parts.append(f'<path d="M{x:.0f} {-y:.0f}h{width:.0f}v{-height:.0f}h{-width:.0f}z"/>')
    place = f"translate({_n(label_left(label))} {_n(label.at[1])})scale({label.size / GRID:.4g})"
    fill = "" if label.colour == "#000000" else f' fill="{escape(label.colour)}"'
    return f'<g transform="{place}"{fill}>{"".join(parts)}</g>'


@cache
def _outline(face_name: str, character: str) -> str:
    """The glyph as a path in short relative steps."""
    from fontTools.pens.basePen import decomposeQuadraticSegment
    from fontTools.pens.recordingPen import DecomposingRecordingPen

    source = face(face_name)
    shapes = source.font.getGlyphSet()
    pen = DecomposingRecordingPen(shapes)
    shapes[source.names.get(ord(character), ".notdef")].draw(pen)
    steps = []
    for verb, points in pen.value:
        if verb == "qCurveTo":
            if points[-1] is None:  # a contour with no point on the curve
                start = tuple((a + b) / 2 for a, b in zip(points[0], points[-2], strict=True))
                points = (*points[:-1], start)
                steps.append(("m", (start,)))
            steps += [("q", pair) for pair in decomposeQuadraticSegment(points)]
        elif points:
            steps.append((verb[0], points))
    path, x, y, scale = [], 0, 0, GRID / source.em
    for verb, points in steps:
        rounded = [(round(px * scale), round(-py * scale)) for px, py in points]
        path.append(verb + " ".join(f"{px - x} {py - y}" for px, py in rounded))
        x, y = rounded[-1]
    return "".join(path).replace(" -", "-")
