"""Where the values of a diagram are written: by their ordinates, and beside their own members."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain

from exgen.documents.drawing import Style
from exgen.documents.figures import styles
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.diagrams.value_labels import ValueLabel, merged
from exgen.documents.figures.geometry import Box, distance_to_segment, nearest, point_key, unit
from exgen.documents.figures.labels import Anchor, PendingLabel

_SLIDES = (4, 8, 12, 16, 20, 25, 30)  # points along a member, away from its joint
_LEADER_INSET = 5.0  # a leader ends this far along the curve, off the joint's other members
_PEAK_DOT = Style(stroke=None, fill=styles.BLUE, width=0)


def write_labels(canvas: Canvas, found: Iterable[ValueLabel], ordinate: Style | None) -> None:
    """Call this when every line is drawn. The largest values get the best places."""
    ranked = sorted(merged(list(found)), key=lambda label: label.height)
    at_base = Counter(point_key(label.base) for label in ranked if not label.optional)
    for label in (label for label in ranked if not label.optional):
        if ordinate and not label.half_extent and label.colour == styles.BLACK:
            canvas.line((label.base, label.tip), ordinate)
        if label.is_marked:
            canvas.circle(label.tip, 1.1, _PEAK_DOT)
        alone = at_base[point_key(label.base)] == 1
        canvas.label(_pending(label, _anchors(label, alone=alone)), first=True)
    canvas.place_labels()
    for label in (label for label in reversed(ranked) if label.optional):
        line, pending = (label.base, label.tip), _pending(label, _past_tip(label, alone=True))
        if canvas.misses_labels(line) and canvas.place(pending) and ordinate:
            canvas.line(line, ordinate)


def _pending(label: ValueLabel, anchors: Iterable[Anchor]) -> PendingLabel:
    pending = PendingLabel(
        label.text,
        anchors,
        label.tip,
        styles.SMALL_TEXT,
        label.colour,
        label.note,
        label.note_colour,
    )
    if label.plot.layout.structure.is_beam:
        return pending
    return pending._replace(
        anchors=chain(anchors, _along_member(label)),
        target=_on_curve(label, _LEADER_INSET) if label.side_of_jump else label.tip,
        rotated=not label.note and _is_column_among_many(label),
        allows=partial(_is_beside_own_member, label),
    )


def _is_column_among_many(label: ValueLabel) -> bool:
    """Where three members meet, the values of columns read upwards, to tell them from beams'."""
    layout = label.plot.layout
    is_upright = not layout.along(label.plot.member).real
    return is_upright and any(
        sum(not layout.structure.is_bar(end) for end in ends) > 2
        for ends in layout.ends_at.values()
    )


def _is_beside_own_member(label: ValueLabel, box: Box) -> bool:
    """Whether the label is nearer to its member than to any that meets it at an angle."""
    layout, member = label.plot.layout, label.plot.member
    centre = complex(box[0] + box[2], box[1] + box[3]) / 2

    def gap(name: str) -> float:
        start, end = layout.nodes[name[0]], layout.nodes[name[1]]
        foot = min(start, end, key=lambda node: abs(node - centre))
        return distance_to_segment((centre + nearest(box, foot)) / 2, start, end)

    own, along = gap(member), layout.along(member)
    others = (
        end for node in member for end in layout.ends_at[node] if not layout.structure.is_bar(end)
    )
    return all(own < gap(end) for end in others if abs((layout.along(end) / along).imag) > 0.1)


def _on_curve(label: ValueLabel, slide: float) -> complex:
    """The point of the curve that is `slide` points to the label's own side of its ordinate."""
    plot = label.plot
    step = slide * plot.length / abs(plot.base(plot.length) - plot.base(0))
    forwards = (label.side_of_jump / plot.layout.along(plot.member)).real > 0
    distance = min(max(label.point.distance + (step if forwards else -step), 0), plot.length)
    return plot.tip(distance, plot.sides(distance)[not forwards])


def _along_member(label: ValueLabel) -> Iterator[Anchor]:
    """For an end value whose ordinate lies along another member: further from the joint."""
    side, out = label.side_of_jump, unit(label.tip - label.base)
    if not side:
        return
    reach = 0.35 * abs(label.plot.base(label.plot.length) - label.plot.base(0))
    slides = [slide for slide in _SLIDES if slide <= reach]
    for slide in slides:
        yield _on_curve(label, slide), unit(out + side)
        yield label.tip + side * slide, unit(out + side)
    for slide in slides[:4]:  # across the axis, where the diagram leaves room
        yield label.base + side * slide, unit(side - out)


def _sides(label: ValueLabel, alone: bool) -> tuple[complex, ...]:
    """The sides of its ordinate that a label may take: only its own, where two values meet."""
    if label.side_of_jump:
        return (label.side_of_jump, -label.side_of_jump) if alone else (label.side_of_jump,)
    across = unit(label.tip - label.base) * 1j
    return across, -across


def _past_tip(label: ValueLabel, *, alone: bool) -> Iterator[Anchor]:
    tip, out = label.tip, unit(label.tip - label.base)
    for share in (0, -0.4, 0.4, -0.8, 0.8) if label.half_extent else ():
        yield tip + label.half_extent * share, out
    at_corner = label.side_of_jump and not label.plot.layout.structure.is_beam
    for lift in (0, 2.5):
        if not label.side_of_jump or (alone and not at_corner):
            yield tip + out * lift, out
        for side in _sides(label, alone and not at_corner):
            yield tip + out * lift, unit(out + side)


def _anchors(label: ValueLabel, *, alone: bool) -> Iterator[Anchor]:
    yield from _past_tip(label, alone=alone)
    tip, out, sides = label.tip, unit(label.tip - label.base), _sides(label, alone)
    for side in sides:
        yield from ((tip, side), (tip + side * 3, side), (tip + out * 5, unit(out + side)))
    if label.height > 10:  # inside the area
        for side in sides:
            yield from ((tip - out * drop, unit(side - out)) for drop in (0, 3))
    elif alone and label.height < 3:  # near enough to be read across the axis
        yield label.base, -out
    yield tip + out * 4, out
    if label.half_extent:
        yield from ((label.base + label.half_extent * share, -out) for share in (0, -0.4, 0.4))
