"""A typeset formula as SVG elements, in a space of GRID units to the em with y downwards."""

from collections.abc import Iterator
from functools import cache
from html import escape

import uharfbuzz

from exgen.documents.fonts import Glyph, font, glyph
from exgen.documents.maths.boxes import Box, Run

GRID = 250  # outlines are rounded to this many units to the em
_UNSEEN = 0.05  # ems by which a letter of text may be out of place


def outlines(box: Box, glyph_ids: dict[Glyph, str]) -> str:
    """References to outlines, which need no font. `glyph_ids` collects the glyphs to define."""
    parts = []
    for x, y, size, shape in _glyphs(box):
        if not shape.character.isspace():
            name = glyph_ids.setdefault(shape, f"\0{len(glyph_ids)}")
            rise = f' y="{round(y / size)}"' if y else ""
            scale = f' transform="scale({size:.2g})"' if size != 1 else ""
            parts.append(f'<use href="#{name}" x="{round(x / size)}"{rise}{scale}/>')
    return "".join(parts) + _rules(box)


def text(box: Box, families: dict[str, str]) -> str:
    """Text that can be copied, for a PDF. `families` gives the attributes that choose each font."""
    parts = []
    for run in _joined(box.runs):
        first = glyph(run.text[0], run.style)
        x, y = round(run.x * GRID), round(-run.y * GRID)
        if first.character:
            place = f'x="{x}" y="{y}" font-size="{run.size * GRID:.0f}"'
            parts.append(f"<text {place} {families[first.font]}>{escape(run.text)}</text>")
        else:  # no character selects a taller bracket
            place = f"translate({x} {y})scale({run.size:.3g})"
            parts.append(f'<path transform="{place}" d="{outline(first)}"/>')
    return "".join(parts) + _rules(box)


@cache
def outline(shape: Glyph) -> str:
    """The glyph as path data, in short relative steps."""
    steps: list[tuple[str, tuple[float, ...]]] = []
    pen = uharfbuzz.DrawFuncs()
    pen.set_move_to_func(lambda *points: steps.append(("m", points[:-1])))
    pen.set_line_to_func(lambda *points: steps.append(("l", points[:-1])))
    pen.set_quadratic_to_func(lambda *points: steps.append(("q", points[:-1])))
    pen.set_cubic_to_func(lambda *points: steps.append(("c", points[:-1])))
    font(shape.font).draw_glyph(shape.id, pen, None)
    path, x, y, scale = [], 0, 0, GRID / font(shape.font).face.upem
    for verb, numbers in steps:
        pairs = zip(numbers[::2], numbers[1::2], strict=True)
        points = [(round(px * scale), round(-py * scale)) for px, py in pairs]
        path.append(verb + " ".join(f"{px - x} {py - y}" for px, py in points))
        x, y = points[-1]
    return "".join(path).replace(" -", "-")


def _joined(runs: tuple[Run, ...]) -> list[Run]:
    """Neighbours on one line as one run of styled characters, since each <text> is slow to set."""
    joined: list[Run] = []
    previous: object = None
    for run in runs:
        shapes = [glyph(character, run.style) for character in run.text]
        letters = "".join(shape.character for shape in shapes)
        line = (run.y, run.size, shapes[0].font) if letters else None
        space = _space_between(joined[-1], run) if line and line == previous else None
        previous = line
        if space is None:
            joined.append(run._replace(text=letters or run.text))
        else:
            last = joined.pop()
            width = last.width + run.width + sum(glyph(c).advance for c in space) * run.size
            joined.append(last._replace(text=last.text + space + letters, width=width))
    return joined


def _space_between(left: Run, right: Run) -> str | None:
    """Nothing, a thin space or a space, whichever fills the gap; None if none does."""
    gap = (right.x - left.x - left.width) / right.size
    if abs(gap) < _UNSEEN:
        return ""
    is_serif = glyph(right.text[0]).font == "serif"
    return next((c for c in "\u2009 " if is_serif and abs(gap - glyph(c).advance) < _UNSEEN), None)


def _glyphs(box: Box) -> Iterator[tuple[float, float, float, Glyph]]:
    """Each glyph with its x, y and size."""
    for run in box.runs:
        x = run.x
        for character in run.text:
            shape = glyph(character, run.style)
            yield x * GRID, -run.y * GRID, run.size, shape
            x += shape.advance * run.size


def _rules(box: Box) -> str:
    scaled = ([length * GRID for length in rule] for rule in box.rules)
    return "".join(
        f'<path d="M{x:.0f} {-y:.0f}h{width:.0f}v{-height:.0f}h{-width:.0f}z"/>'
        for x, y, width, height in scaled
    )
