"""The free body: reactions in place of supports, and resultants in place of distributed loads."""

from collections.abc import Iterator
from functools import partial

from exgen.documents.drawing import Drawing
from exgen.documents.figures import (
    dimensions,
    distributed_loads,
    forces,
    members,
    moments,
    point_loads,
    styles,
)
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.description import describe_free_body
from exgen.documents.figures.fitting import fit_to_width
from exgen.documents.figures.geometry import RIGHT, UP
from exgen.documents.figures.layout import StructureLayout, load_positions
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import simplify
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.methods.statics import as_linear_load
from exgen.mechanics.structure.loads import DistributedLoad, Load, PointLoad
from exgen.support.messages import Language


def free_body_figure(
    solution: Solution, *, units: bool = True, width: float | None = None, lang: Language = "en"
) -> Drawing:
    """Reactions point in their positive directions, and carry their names."""
    structure = solution.structure
    given = [load for load in structure.loads if not isinstance(load, DistributedLoad)]
    resultants = list(_resultants(solution))
    places = load_positions([*given, *resultants])
    canvas, layout = fit_to_width(partial(_draw, resultants), structure, places, width, units)
    return canvas.drawing(describe_free_body(layout, solution.response.model.reactions, lang))


def _resultants(solution: Solution) -> Iterator[Load]:
    """The same rectangles and triangles as in the equations of equilibrium."""
    for load in solution.structure.loads:
        if isinstance(load, DistributedLoad):
            for part in as_linear_load(solution.response.model, load).parts().values():
                yield PointLoad(
                    simplify(part.size), None, load.on, simplify(part.at), load.direction
                )


def _draw(resultants: list[Load], layout: StructureLayout) -> Canvas:
    canvas, structure = Canvas(), layout.structure
    replaced = distributed_loads.place_loads(layout, structure.loads, labelled=False)
    force_arrows = point_loads.forces_of(layout, structure.loads, {})
    force_arrows += point_loads.forces_of(layout, resultants, {}, digits=4)
    couples = point_loads.couples_of(layout, structure.loads, {})
    reactions, reaction_moments = [], []
    for node, kind in structure.supports.items():
        load_point = point_loads.node_load_point(layout, node, {})
        reactions.append(
            point_loads.ForceArrow(load_point, UP, symbol(f"V_{node}"), style=styles.REACTION)
        )
        if kind != "roller":
            reactions.append(
                point_loads.ForceArrow(
                    load_point, RIGHT, symbol(f"H_{node}"), style=styles.REACTION
                )
            )
        if kind == "fixed":
            reaction_moments.append(
                point_loads.MomentArrow(load_point, True, symbol(f"RM_{node}"), styles.REACTION)
            )
    distributed_loads.draw_outlines(canvas, replaced)
    members.draw_members(canvas, layout)
    members.name_nodes(canvas, layout)
    moments.draw_couples(canvas, reaction_moments + couples, replaced)
    forces.draw_forces(canvas, reactions + force_arrows, reaction_moments + couples, replaced)
    members.draw_joints(canvas, layout, filter(structure.is_hinge, structure.hinges), ())
    dimensions.draw_inclined_dimensions(canvas, layout)
    dimensions.draw_dimensions(canvas, layout)
    return canvas
