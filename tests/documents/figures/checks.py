"""Geometry for judging a finished drawing. It shares nothing with the code that places labels."""

import math
from itertools import combinations, pairwise

from exgen.documents.drawing import Circle, Label, Line
from exgen.documents.maths import measure


def labels(drawing):
    return [shape for shape in drawing.shapes if isinstance(shape, Label)]


def texts(drawing):
    return [label.tex for label in labels(drawing)]


def lines(drawing, style):
    return [s.points for s in drawing.shapes if isinstance(s, Line) and s.style == style]


def ink(label):
    width, ascent, descent = measure(label.tex, label.size)
    (x, y), before = label.at, width * {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
    if label.rotated:
        return x - ascent, y + before - width, x + descent, y + before
    return x - before, y - ascent, x - before + width, y + descent


def centre(drawing, tex):
    (label,) = (label for label in labels(drawing) if label.tex == tex)
    left, top, right, bottom = ink(label)
    return (left + right) / 2, (top + bottom) / 2


def _enters(a, b, box, margin):
    """Liang and Barsky's clipping."""
    low, high = 0.0, 1.0
    for axis in (0, 1):
        run, least, most = b[axis] - a[axis], box[axis] - margin, box[axis + 2] + margin
        if run:
            first, last = sorted(((least - a[axis]) / run, (most - a[axis]) / run))
            low, high = max(low, first), min(high, last)
        elif not least <= a[axis] <= most:
            return False
    return low <= high


def _touches(shape, box):
    margin = shape.style.width / 2 + 0.3
    if isinstance(shape, Circle):
        x, y = shape.centre
        gap = math.hypot(max(box[0] - x, 0, x - box[2]), max(box[1] - y, 0, y - box[3]))
        return gap < shape.radius + margin
    points = shape.points + shape.points[:1] * shape.closed
    return any(_enters(a, b, box, margin) for a, b in pairwise(points))


def _corners(shape):
    if isinstance(shape, Line):
        return shape.points
    if isinstance(shape, Label):
        return ink(shape)[:2], ink(shape)[2:]
    (x, y), radius = shape.centre, shape.radius
    return (x - radius, y - radius), (x + radius, y + radius)


def faults(drawing):
    """Labels that touch anything, shapes outside the drawing, and labels too small to read."""
    boxes = [(label.tex, ink(label)) for label in labels(drawing)]
    found = [f"{label.tex} is too small" for label in labels(drawing) if label.size < 8]
    for (one, a), (other, b) in combinations(boxes, 2):
        if a[0] < b[2] + 1 and b[0] < a[2] + 1 and a[1] < b[3] + 0.5 and b[1] < a[3] + 0.5:
            found.append(f"{one} overlaps {other}")
    for shape in drawing.shapes:
        corners = _corners(shape)
        if not all(0 <= x <= drawing.width and 0 <= y <= drawing.height for x, y in corners):
            found.append(f"{shape} is outside")
        if not isinstance(shape, Label):
            found += [f"{tex} touches {shape}" for tex, box in boxes if _touches(shape, box)]
    return found


def arrows(drawing, style):
    """Tail and tip. An arrow is a filled outline, and its tip is the point between the barbs."""
    return [(points[0], points[3]) for points in lines(drawing, style)]


def heading(arrow):
    """Degrees anticlockwise from the right, as a reader sees the page."""
    (x0, y0), (x1, y1) = arrow
    return round(math.degrees(math.atan2(y0 - y1, x1 - x0))) % 360


def distance(point, start, end):
    """From a point to a segment."""
    p, a, b = (complex(*each) for each in (point, start, end))
    share = min(1, max(0, ((p - a) / (b - a)).real))
    return abs(a + (b - a) * share - p)


def turns_clockwise(curve):
    """As a reader sees the page, on which y runs down."""
    return sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairwise(curve + curve[:1])) > 0
