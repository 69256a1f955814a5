"""The deflected shape of a frame or a truss, magnified, over its outline at rest."""

from cmath import phase
from collections.abc import Mapping, Sequence
from functools import partial

from exgen.documents.drawing import Drawing
from exgen.documents.figures import members, styles
from exgen.documents.figures.amounts import as_text
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.fitting import fit_to_width
from exgen.documents.figures.geometry import RIGHT, arc, facing, unit
from exgen.documents.figures.labels import PendingLabel
from exgen.documents.figures.layout import StructureLayout
from exgen.documents.figures.node_names import name_nodes
from exgen.documents.figures.phones import redrawable
from exgen.documents.figures.proportions import diagram_width
from exgen.documents.figures.supports import draw_restraints
from exgen.mechanics.results.deflected_shape import Displacement
from exgen.mechanics.structure.definition import Structure
from exgen.support.messages import Language, join_sentences, translate

AMPLITUDE = 14.0  # for the point that moves furthest
SWAY = 16.0  # for the storey that sways most, so that its angle can be seen
ARC_SHARE = 0.62  # of a column's length: the radius of the arc that marks its angle

Shape = Mapping[str, Sequence[Displacement]]


def largest_displacement(shape: Shape) -> float:
    return max(abs(complex(right, up)) for moves in shape.values() for _, right, up in moves)


def deflected_figure(structure: Structure, shape: Shape, width: float, lang: Language) -> Drawing:
    canvas, _ = fit_to_width(partial(_draw_deflected, shape), structure, (), width, None)
    ends = {m[end]: moves[end] for m, moves in shape.items() for end in (0, -1)}
    node = max(ends, key=lambda name: abs(complex(*ends[name][1:])))
    _, right, up = ends[node]
    sentences = [translate(lang, "figures.deflected")]
    if abs(complex(right, up)) > 0.05 * largest_displacement(shape):
        ways = {"right": right, "left": -right, "up": up, "down": -up}
        direction = translate(lang, f"figures.{max(ways, key=lambda way: ways[way])}")
        sentences.append(translate(lang, "figures.moves_most", node=node, direction=direction))
    return canvas.drawing(join_sentences(lang, sentences))


@redrawable
def sway_figure(
    structure: Structure,
    movements: Mapping[str, float],
    angles: Mapping[str, str],
    *,
    width: float | None = None,
    lang: Language = "en",
) -> Drawing:
    """Nodes moved to the right, to any scale, and joined by straight members.

    `angles` are the TeX labels of the members' sway angles.
    """
    moves = {node: float(movements.get(node, 0)) for node in structure.nodes}
    draw = partial(_draw_swayed, moves, angles)
    canvas, _ = fit_to_width(draw, structure, (), width or diagram_width(structure), None)
    sentences = [
        translate(lang, "figures.sway_angle", member=member, angle=as_text(label))
        for member, label in angles.items()
    ]
    return canvas.drawing(join_sentences(lang, [translate(lang, "figures.swayed"), *sentences]))


def _draw_deflected(shape: Shape, layout: StructureLayout) -> Canvas:
    scale = AMPLITUDE / (largest_displacement(shape) or 1)
    return _draw_moved(
        layout,
        {
            member: [layout.at(member, x) + complex(right, -up) * scale for x, right, up in moves]
            for member, moves in shape.items()
        },
    )


def _draw_swayed(
    movements: Mapping[str, float], angles: Mapping[str, str], layout: StructureLayout
) -> Canvas:
    names = layout.structure.members
    scale = SWAY / (max(abs(movements[a] - movements[b]) for a, b in map(tuple, names)) or 1)
    moved = {node: point + movements[node] * scale for node, point in layout.nodes.items()}
    canvas = _draw_moved(layout, {m: [moved[m[0]], moved[m[1]]] for m in names})
    for member, label in angles.items():
        foot, head = sorted(member, key=lambda node: abs(movements[node]))
        at_rest = layout.nodes[head] - layout.nodes[foot]
        if movements[foot]:  # the line at rest is not beside it to measure from
            canvas.line((moved[foot], moved[foot] + at_rest * 0.8), styles.GUIDE)
        _mark_sway(canvas, moved[foot], at_rest, moved[head] - moved[foot], label)
    return canvas


def _mark_sway(
    canvas: Canvas, foot: complex, at_rest: complex, swayed: complex, label: str
) -> None:
    curve = arc(foot, ARC_SHARE * abs(at_rest), phase(at_rest), phase(swayed / at_rest))
    canvas.line(curve, styles.THIN)
    side, along = facing(RIGHT, swayed - at_rest), unit(swayed)
    anchors = [(curve[-1] + side * 1.5 - along * back, side) for back in (0, 6, 12, -6)]
    anchors.append((curve[0], -side))
    canvas.label(PendingLabel(label, anchors, curve[1]), first=True)


def _draw_moved(layout: StructureLayout, lines: Mapping[str, Sequence[complex]]) -> Canvas:
    canvas = Canvas()
    members.draw_members(canvas, layout, styles.AT_REST)
    for points in lines.values():
        canvas.line(points, styles.DEFLECTED)
    nodes = {member[end]: points[end] for member, points in lines.items() for end in (0, -1)}
    draw_restraints(canvas, layout, nodes)
    radius = members.MOVED_HINGE_RADIUS
    for node, point in nodes.items():
        for pin in members.pins_at(layout, node, radius):
            canvas.circle(pin + point - layout.nodes[node], radius, styles.MOVED_HINGE)
    name_nodes(canvas, layout, moved=nodes)
    return canvas
