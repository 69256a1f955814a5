"""Drawing distributed loads, as strips of small arrows."""

from collections.abc import Iterable, Iterator, Sequence

from exgen.documents.figures import styles
from exgen.documents.figures.arrows import LOAD_ARROW_SPACING, SMALL_HEAD, arrow
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.geometry import dot, point_key, unit
from exgen.documents.figures.labels import Anchor, PendingLabel
from exgen.documents.figures.loads.strips import LoadStrip

_SHARES = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9)


def draw_outlines(canvas: Canvas, strips: Iterable[LoadStrip]) -> None:
    """Dashed outlines only, for a free body that shows the resultants instead."""
    for strip in strips:
        canvas.line(_outline(strip), styles.REPLACED_LOAD, closed=True)
        _draw_guides(canvas, strip)


def draw_loads(
    canvas: Canvas, strips: Sequence[LoadStrip], gaps: Sequence[tuple[complex, float]]
) -> None:
    """No arrow is drawn inside `gaps`, the circles kept for point loads and moments."""
    for strip in strips:
        if not strip.is_axial:
            canvas.line(_outline(strip), styles.LOAD_STRIP, closed=True)
        _draw_guides(canvas, strip)
    for strip in strips:
        for tail, tip in (
            _axial_arrows(strip) if strip.is_axial else _transverse_arrows(strip, gaps)
        ):
            arrow(canvas, tail, tip, styles.LOAD_ARROW, SMALL_HEAD)


def _draw_guides(canvas: Canvas, strip: LoadStrip) -> None:
    """From the ends of a strip that stands off a slope, to the points that it loads."""
    for share, foot in enumerate(strip.feet[:1] + strip.feet[-1:]):
        canvas.line((strip.base(share), foot + strip.normal * 3), styles.GUIDE)


def _outline(strip: LoadStrip) -> tuple[complex, ...]:
    return strip.base(0), strip.outer(0), strip.outer(1), strip.base(1)


def _transverse_arrows(
    strip: LoadStrip, gaps: Sequence[tuple[complex, float]]
) -> Iterator[tuple[complex, complex]]:
    steps = max(2, round(abs(strip.end - strip.start) / LOAD_ARROW_SPACING))
    inwards = dot(strip.sense, strip.normal) < 0
    base, outer = strip.base(0), strip.outer(0)
    base_step, outer_step = (strip.base(1) - base) / steps, (strip.outer(1) - outer) / steps
    # A point load stands on the member, which may be well below the strip.
    raised = [
        (at + strip.normal * dot(base - at, strip.normal) if strip.covers(at, 1) else at, size)
        for at, size in gaps
    ]
    for step in range(steps + 1):
        low, high = base + base_step * step, outer + outer_step * step
        if abs(high - low) > SMALL_HEAD + 0.8 and all(abs(low - at) > size for at, size in raised):
            yield (high, low) if inwards else (low, high)


def _axial_arrows(strip: LoadStrip) -> Iterator[tuple[complex, complex]]:
    """Arrows beside the member, each with the sense that the load has there."""
    length = abs(strip.end - strip.start)
    steps = max(2, round(length / 12))
    for step in range(steps):
        share = (step + 0.5) / steps
        value = strip.heights[0] + (strip.heights[1] - strip.heights[0]) * share
        half = strip.sense * max(length / steps / 2 - 1.2, 2.2) * (1 if value > 0 else -1)
        centre = strip.base(share) + strip.normal * 3.5
        if abs(value) > 1e-9:
            yield centre - half, centre + half


def label_loads(canvas: Canvas, strips: Sequence[LoadStrip]) -> None:
    ends = [point_key(point) for strip in strips for point in (strip.start, strip.end)]
    for strip in strips:
        if strip.is_uniform:
            canvas.label(PendingLabel(strip.labels[0], _over(strip), strip.outer(0.5)))
            continue
        for share, point in enumerate((strip.start, strip.end)):
            # Without an outline, only a label can say that an end is zero.
            if text := strip.labels[share] or ("0" if strip.is_axial else ""):
                anchors = _at_end(strip, share, alone=ends.count(point_key(point)) == 1)
                canvas.label(
                    PendingLabel(text, anchors, strip.outer(abs(share - 0.03))), first=True
                )


def _over(strip: LoadStrip) -> Iterator[Anchor]:
    for share in _SHARES:
        yield strip.outer(share), strip.normal
    along = unit(strip.end - strip.start)
    yield strip.outer(0.5), unit(strip.normal + along)
    yield strip.outer(0.5), unit(strip.normal - along)


def _at_end(strip: LoadStrip, share: int, *, alone: bool) -> Iterator[Anchor]:
    inwards = unit(strip.end - strip.start) * (-1 if share else 1)
    hangs = strip.heights[share] < 0 and not strip.is_axial
    corner = strip.base(share) if hangs else strip.outer(share)
    beside = (strip.base(share) + strip.outer(share)) / 2
    for lift in (0, 2, 4.5):
        if alone:
            yield corner + strip.normal * lift, strip.normal
        yield corner + strip.normal * lift + inwards, unit(strip.normal + inwards)
    if alone:
        yield corner, unit(strip.normal - inwards)
    for shift in (0, 2, 5):
        yield beside + strip.normal * shift, -inwards
