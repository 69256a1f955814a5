"""The deflected shape of a frame, magnified, over its outline at rest."""

from collections.abc import Mapping, Sequence

from exgen.documents.figures import members, styles
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.layout import StructureLayout
from exgen.mechanics.results.deflected_shape import Displacement

AMPLITUDE = 14.0  # for the point that moves furthest

Shape = Mapping[str, Sequence[Displacement]]


def largest_displacement(shape: Shape) -> float:
    return max(abs(complex(right, up)) for moves in shape.values() for _, right, up in moves)


def draw_deflected_frame(shape: Shape, layout: StructureLayout) -> Canvas:
    canvas = Canvas()
    structure = layout.structure
    scale = AMPLITUDE / (largest_displacement(shape) or 1)
    members.draw_members(canvas, layout, styles.AT_REST)
    nodes: dict[str, complex] = {}
    for member, moves in shape.items():
        points = [layout.at(member, x) + complex(right, -up) * scale for x, right, up in moves]
        canvas.line(points, styles.DEFLECTED)
        nodes |= {member[0]: points[0], member[1]: points[-1]}
    members.draw_supports(canvas, layout, structure.supports, nodes)
    for hinge in filter(structure.is_hinge, structure.hinges):
        canvas.circle(nodes[hinge], members.MOVED_HINGE_RADIUS, styles.MOVED_HINGE)
    members.name_nodes(canvas, layout)
    return canvas
