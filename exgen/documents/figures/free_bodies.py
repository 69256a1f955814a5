"""The free body: reactions in place of supports, and resultants in place of distributed loads."""

from collections.abc import Iterator
from functools import partial

from exgen.documents.drawing import Drawing
from exgen.documents.figures import actions, bands, dimensions, forces, members, pens
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.description import describe_free_body
from exgen.documents.figures.fitting import fitted
from exgen.documents.figures.geometry import RIGHT, UP
from exgen.documents.figures.layout import Layout, load_places
from exgen.documents.notation import symbol
from exgen.mechanics.loads import DistributedLoad, Load, PointLoad
from exgen.mechanics.methods import Solution
from exgen.mechanics.statics import spread_of
from exgen.mechanics.values import tidy
from exgen.messages import Language


def free_body_figure(
    solution: Solution, *, units: bool = True, width: float | None = None, lang: Language = "en"
) -> Drawing:
    """Reactions point in their positive directions, and carry their names."""
    structure = solution.structure
    given = [load for load in structure.loads if not isinstance(load, DistributedLoad)]
    resultants = list(_resultants(solution))
    places = load_places([*given, *resultants])
    canvas, layout = fitted(partial(_draw, resultants), structure, places, width, units)
    return canvas.drawing(describe_free_body(layout, solution.response.model.reactions, lang))


def _resultants(solution: Solution) -> Iterator[Load]:
    """The same rectangles and triangles as in the equations of equilibrium."""
    for load in solution.structure.loads:
        if isinstance(load, DistributedLoad):
            for part in spread_of(solution.response.model, load).parts().values():
                yield PointLoad(tidy(part.size), None, load.on, tidy(part.at), load.direction)


def _draw(resultants: list[Load], layout: Layout) -> Canvas:
    canvas, structure = Canvas(), layout.structure
    replaced = bands.lay_bands(layout, structure.loads, labelled=False)
    pushes = actions.forces_of(layout, structure.loads, {})
    pushes += actions.forces_of(layout, resultants, {}, digits=4)
    couples = actions.couples_of(layout, structure.loads, {})
    held, holding = [], []
    for node, kind in structure.supports.items():
        site = actions.node_site(layout, node, {})
        held.append(actions.Force(site, UP, symbol(f"V_{node}"), style=pens.REACTION))
        if kind != "roller":
            held.append(actions.Force(site, RIGHT, symbol(f"H_{node}"), style=pens.REACTION))
        if kind == "fixed":
            holding.append(actions.Couple(site, True, symbol(f"RM_{node}"), pens.REACTION))
    bands.draw_outlines(canvas, replaced)
    members.draw_members(canvas, layout)
    members.name_nodes(canvas, layout)
    forces.draw_couples(canvas, holding + couples, replaced)
    forces.draw_forces(canvas, held + pushes, holding + couples, replaced)
    members.draw_joints(canvas, layout, filter(structure.is_hinge, structure.hinges), ())
    dimensions.draw_inclined_dimensions(canvas, layout)
    dimensions.draw_dimensions(canvas, layout)
    return canvas
