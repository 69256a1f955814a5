"""Members, bars and their pins."""

from collections.abc import Iterable

from exgen.documents.drawing import Style
from exgen.documents.figures import styles
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.layout import StructureLayout

HINGE_RADIUS = 2.6
SMALL_HINGE_RADIUS = 1.8  # on the axis of a diagram
MOVED_HINGE_RADIUS = 2.1  # on a deflected shape
PIN_INSET = 1.9  # radii, from a joint to the pin of one member that meets it


def draw_members(
    canvas: Canvas,
    layout: StructureLayout,
    style: Style = styles.MEMBER,
    only: Iterable[str] | None = None,
) -> None:
    """Consecutive members are drawn as one line, so that corners are closed. Bars are thinner."""
    structure = layout.structure
    runs: list[str] = []
    for member in structure.members if only is None else only:
        if structure.is_bar(member):
            canvas.line([layout.nodes[node] for node in member], line_style(layout, member, style))
        elif runs and runs[-1][-1] == member[0]:
            runs[-1] += member[1]
        else:
            runs.append(member)
    for run in runs:
        canvas.line([layout.nodes[node] for node in run], style)


def line_style(layout: StructureLayout, member: str, style: Style = styles.MEMBER) -> Style:
    if not layout.structure.is_bar(member):
        return style
    if style is styles.AXIS and not layout.structure.is_truss:
        return styles.THIN
    return styles.BAR if style is styles.MEMBER else style


def pins_at(layout: StructureLayout, node: str, radius: float) -> list[complex]:
    """One on the node if every end there is pinned; else one just inside each pinned end."""
    structure, point = layout.structure, layout.nodes[node]
    ends = layout.ends_at[node]
    if structure.is_hinge(node) or all(map(structure.is_bar, ends)):
        return [point]
    pinned = filter(structure.is_pinned, ends)
    return [point + layout.along(end) * radius * PIN_INSET for end in pinned]


def draw_joints(
    canvas: Canvas,
    layout: StructureLayout,
    held: Iterable[str] = (),
    only: Iterable[str] | None = None,
) -> None:
    """Pins, and a dot at each node that nothing else shows."""
    held = set(held)
    for node in layout.nodes if only is None else only:
        pins = pins_at(layout, node, HINGE_RADIUS)
        for pin in pins:
            canvas.circle(pin, HINGE_RADIUS, styles.SUPPORT)
        if not pins and node not in held:
            mark_if_in_line(canvas, layout, node)


def mark_if_in_line(canvas: Canvas, layout: StructureLayout, node: str) -> None:
    """A dot on a node between two members in one line."""
    member_axes = layout.member_axes(node)
    if len(member_axes) == 2 and abs(sum(member_axes)) < 0.1:
        canvas.circle(layout.nodes[node], 1.8, styles.DOT)


def mark_nodes(canvas: Canvas, layout: StructureLayout) -> None:
    """The nodes on the axis of a diagram."""
    for node, point in layout.nodes.items():
        pins = pins_at(layout, node, SMALL_HINGE_RADIUS)
        if point not in pins:
            canvas.circle(point, 1.2, styles.DOT)
        for pin in pins:
            canvas.circle(pin, SMALL_HINGE_RADIUS, styles.SUPPORT)
