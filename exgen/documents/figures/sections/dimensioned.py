"""A section with its dimensions and its centroidal axes."""

from cmath import rect
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from math import copysign, radians

from exgen.documents.drawing import Drawing
from exgen.documents.figures import styles
from exgen.documents.figures.amounts import amount_tex, amount_text
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.geometry import DOWN, LEFT, RIGHT, UP, dot
from exgen.documents.figures.labels import Anchor, PendingLabel, text_size
from exgen.documents.figures.sections.outline import CENTROIDAL_AXIS, SectionLayout, draw_material
from exgen.mechanics.algebra.values import Value, letters, simplify
from exgen.mechanics.sections.section import Section
from exgen.problems.display_units import LENGTH, DisplayUnits
from exgen.support.messages import Language, translate

_WIDTH, _HEIGHT = 150, 125
_OVERHANG = 9  # of an axis beyond the material
_OFF_CENTRE = 0.12  # of the width or the depth
_FIRST_LINE = 22  # from the material to the nearest dimension line
_BETWEEN_LINES = 9


@lru_cache(maxsize=64)
def section_figure(
    section: Section, units: DisplayUnits | None, lang: Language, *, numbered: bool = False
) -> Drawing:
    """`section` is in `units`. The key's figure is `numbered`, by the rows of its table.

    Only that one has its axes to scale, since a ruler would give a student the centroid.
    """
    canvas, layout = Canvas(), SectionLayout.within(section, _WIDTH, _HEIGHT)
    draw_material(canvas, layout)
    _draw_axes(canvas, layout, layout.centroid if numbered else _rough_centroid(layout))
    for side in (RIGHT, DOWN):
        _draw_dimensions(canvas, layout, side)
    _label_diameters(canvas, layout)
    if numbered and len(section.parts) > 1:
        _number_parts(canvas, layout)
    canvas.place_labels()
    if units and not all(letters(size) for part in section.parts for size in part.sizes[:2]):
        corner = complex(*canvas.extent()[2:])
        note = rf"\text{{{translate(lang, 'sections.unit', unit=units.length)}}}"
        anchors = [(corner, LEFT + UP), (corner, RIGHT + UP)]
        canvas.label(PendingLabel(note, anchors, corner, styles.SMALL_TEXT, styles.GREY))
    return canvas.drawing(_description(section, units, lang))


def _rough_centroid(layout: SectionLayout) -> complex:
    """In the middle if the centroid is, and otherwise a fixed way towards its side."""

    def rough(place: float, size: float) -> float:
        off_centre = round(place / size - 0.5, 9)
        return size * (0.5 + (copysign(_OFF_CENTRE, off_centre) if off_centre else 0))

    centre, corner = layout.centroid, layout.corner
    return complex(rough(centre.real, corner.real), rough(centre.imag, corner.imag))


def _draw_axes(canvas: Canvas, layout: SectionLayout, centre: complex) -> None:
    corner = layout.corner
    left, top = complex(-_OVERHANG, centre.imag), complex(centre.real, corner.imag - _OVERHANG)
    canvas.line((left, complex(corner.real + _OVERHANG / 2, centre.imag)), CENTROIDAL_AXIS)
    canvas.line((top, complex(centre.real, _OVERHANG / 2)), CENTROIDAL_AXIS)
    canvas.label(PendingLabel("x", [(left, LEFT)], left))
    canvas.label(PendingLabel("y", [(top, UP)], top))


def _number_parts(canvas: Canvas, layout: SectionLayout) -> None:
    for number, part in enumerate(layout.section.in_floats, 1):
        # Towards a corner, which a hole in the middle leaves free.
        spots = [
            layout.point(part.x + across * part.width, part.y + up * part.height)
            for across, up in ((-0.25, 0), (-0.25, 0.25), (0, 0.25), (-0.47, 0.1))
        ]
        hosted = any(other.is_hole and other is not part for other in layout.section.in_floats)
        spots = spots[-1:] if hosted and not part.is_hole else spots
        anchors = [(spot, 0j) for spot in spots]
        canvas.label(PendingLabel(f"({number})", anchors, spots[0], styles.SMALL_TEXT, styles.BLUE))


def _stops(section: Section) -> list[Value]:
    """Heights to dimension between: the edges of rectangles, and the centres of circles."""
    stops: dict[float, Value] = {}
    for part in section.parts:
        for stop in (part.bottom, part.top) if part.shape == "rectangle" else (part.y,):
            stops.setdefault(float(f"{section.number(stop - section.bottom):.9g}"), stop)
    return [stops[height] for height in sorted(stops)]


def _draw_dimensions(canvas: Canvas, layout: SectionLayout, side: complex) -> None:
    """A chain between all the stops, and beyond it the whole if the chain has several links."""
    section = layout.section if side == RIGHT else layout.section.turned
    stops, edge = _stops(section), layout.corner.real if side == RIGHT else 0.0
    chains = [stops, [stops[0], stops[-1]]] if len(stops) > 2 else [stops] * (len(stops) - 1)
    offset = edge + _FIRST_LINE * (1 if side == RIGHT else 0.6)

    def at(stop: Value, distance: float) -> complex:
        along = section.number(stop - section.bottom) * layout.scale
        return complex(distance, -along) if side == RIGHT else complex(along, distance)

    for chain in chains:
        canvas.line((at(chain[0], offset), at(chain[-1], offset)), styles.THIN)
        for stop in chain:
            canvas.line((at(stop, edge + 3), at(stop, offset)), styles.GUIDE)
            canvas.circle(at(stop, offset), 1.0, styles.DOT)
        links = sorted(pairwise(chain), key=lambda link: section.number(link[1] - link[0]))
        room = 0.0
        for low, high in links:
            middle = (at(low, offset) + at(high, offset)) / 2
            size = amount_tex(simplify(high - low), LENGTH, None)
            canvas.label(PendingLabel(size, _beside(middle, side, size), middle, styles.SMALL_TEXT))
            room = max(room, abs(dot(text_size(size, styles.SMALL_TEXT), side)))
        offset += room + _BETWEEN_LINES


def _beside(middle: complex, side: complex, label: str) -> Iterator[Anchor]:
    yield middle, side
    yield middle, -side
    size = text_size(label, styles.SMALL_TEXT)
    yield middle + side * ((size.real if side == RIGHT else size.imag) + 3), side


def _label_diameters(canvas: Canvas, layout: SectionLayout) -> None:
    """On leaders to the upper left, where no dimension line is."""
    pairs = zip(layout.section.parts, layout.section.in_floats, strict=True)
    circles = [pair for pair in pairs if pair[0].shape == "circle"]
    for count, (part, drawn) in enumerate(circles):
        direction = rect(1, radians(-135 if count % 2 == 0 else 150))
        rim = layout.point(drawn.x, drawn.y) + direction * drawn.width * layout.scale / 2
        end = rim + direction * max((rim.real + 6) / -direction.real, 10)
        canvas.line((rim, end), styles.LEADER)
        canvas.circle(rim, 1.0, styles.DOT)
        label = rf"\phi\,{amount_tex(part.width, LENGTH, None)}"
        canvas.label(
            PendingLabel(label, [(end, LEFT), (end, UP), (end, DOWN)], end, styles.SMALL_TEXT)
        )


def _description(section: Section, units: DisplayUnits | None, lang: Language) -> str:
    sentences = [translate(lang, "sections.figure")]
    for part in section.parts:
        lengths = (*part.sizes[:2], part.x - section.turned.bottom, part.y - section.bottom)
        b, h, x, y = (amount_text(simplify(each), LENGTH, units) for each in lengths)
        name = f"sections.{part.shape}{'-hole' if part.is_hole else ''}"
        sizes = {"b": b, "h": h} if part.shape == "rectangle" else {"d": b}
        place = translate(lang, "sections.centred", x=x, y=y)
        sentences += [translate(lang, name, **sizes), place]
    return translate(lang, "sheet.space").join(sentences)
