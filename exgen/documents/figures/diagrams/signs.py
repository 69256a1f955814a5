"""The ringed + and − inside the areas of a diagram."""

from collections.abc import Iterator
from itertools import pairwise

from exgen.documents.figures import styles
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.diagrams.plots import Plot
from exgen.documents.figures.diagrams.text import DiagramText
from exgen.documents.figures.geometry import bounds

SIGN_RADIUS = 3.4
SIGN_ROOM = SIGN_RADIUS + 0.6


def draw_signs(canvas: Canvas, drawn: list[Plot], text: DiagramText) -> None:
    """A ringed + or − in each region of one sign that has room. M has all its signs or none."""
    signs = []
    for plot, lobe in ((each, lobe) for each in drawn for lobe in each.lobes()):
        if centres := list(_middles(plot, lobe)):
            centre = next((c for c in centres if canvas.is_free(bounds([c], SIGN_ROOM))), None)
            if centre is not None:
                signs.append((centre, text.sign(plot.member) * sum(v for _, v in lobe) > 0))
            elif text.quantity == "M":
                return
    for centre, positive in signs:
        if canvas.is_free(bounds([centre], SIGN_RADIUS)):  # lobes overlap in a frame's corner
            canvas.circle(centre, SIGN_RADIUS, styles.SIGN)
            for arm in (2, 2j) if positive else (2,):
                canvas.line((centre - arm, centre + arm), styles.SIGN)


def _middles(plot: Plot, lobe: list[tuple[float, float]]) -> Iterator[complex]:
    """Places for a sign: at half the region's height, from its centroid outwards."""
    start, end = lobe[0][0], lobe[-1][0]
    strips = [((b - a) * (u + v), a, b, u, v) for (a, u), (b, v) in pairwise(lobe)]
    area = sum(strip[0] for strip in strips)
    if not area:
        return
    centroid = (
        sum((b - a) * (u * (2 * a + b) + v * (a + 2 * b)) for _, a, b, u, v in strips) / 3 / area
    )
    for shift in (0, -0.07, 0.07, -0.14, 0.14, -0.21, 0.21, -0.3, 0.3):
        distance = centroid + shift * (end - start)
        if start < distance < end:
            value = min(plot.sides(distance), key=abs)
            if abs(plot.rise * value) > 2 * SIGN_ROOM + 4:
                yield plot.tip(distance, value / 2)
