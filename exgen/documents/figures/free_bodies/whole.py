"""The free body: reactions in place of supports, and resultants in place of distributed loads."""

from collections.abc import Collection, Iterator, Mapping
from functools import partial

from exgen.documents.drawing import Drawing
from exgen.documents.figures import dimensions, members
from exgen.documents.figures.amounts import KN_AND_M, RESULT_DIGITS, working_units
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.description import describe_free_body
from exgen.documents.figures.fitting import fit_to_width
from exgen.documents.figures.layout import StructureLayout, load_positions
from exgen.documents.figures.loads import forces, moments, point_loads
from exgen.documents.figures.loads.distributed_loads import draw_outlines
from exgen.documents.figures.loads.named_arrows import named_arrows
from exgen.documents.figures.loads.strips import place_loads
from exgen.documents.figures.node_names import name_nodes
from exgen.documents.figures.phones import redrawable
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import simplify
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.methods.statics import as_linear_load
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, Load, MomentLoad, PointLoad
from exgen.mechanics.structure.model import Model
from exgen.problems.display_units import DisplayUnits
from exgen.support.messages import Language


@redrawable
def free_body_figure(
    solution: Solution,
    *,
    units: DisplayUnits | None = KN_AND_M,
    width: float | None = None,
    lang: Language = "en",
) -> Drawing:
    """Reactions point in their positive directions, and carry their names."""
    structure, model = solution.structure, solution.response.model
    given = [load for load in structure.loads if not isinstance(load, DistributedLoad)]
    resultants = list(_resultants(model))
    draw = partial(_draw, resultants, {name: symbol(name) for name in model.reactions})
    places = load_positions([*given, *resultants])
    canvas, layout = fit_to_width(draw, structure, places, width, working_units(units))
    return canvas.drawing(describe_free_body(layout, model.reactions, lang))


def reaction_labels(structure: Structure, nodes: Collection[str]) -> dict[str, str]:
    """The TeX of each reaction at `nodes`, by its name."""
    if not any(node in structure.supports or node in structure.springs for node in nodes):
        return {}
    return {name: symbol(name) for name in Model(structure).reactions if name[-1] in nodes}


def _resultants(model: Model) -> Iterator[Load]:
    """The same rectangles and triangles as in the equations of equilibrium."""
    for load in model.loads:
        if isinstance(load, DistributedLoad):
            for part in as_linear_load(model, load).parts().values():
                yield PointLoad(
                    simplify(part.size), None, load.on, simplify(part.at), load.direction
                )


def pushes_sideways(load: Load) -> bool:
    if isinstance(load, MomentLoad):
        return False
    is_inclined = isinstance(load, PointLoad) and load.angle is not None
    return is_inclined or load.direction not in ("down", "up")


def _draw(resultants: list[Load], reactions: Mapping[str, str], layout: StructureLayout) -> Canvas:
    canvas, loads = Canvas(), layout.structure.loads
    replaced = place_loads(layout, loads, labelled=False)
    force_arrows, couples = named_arrows(layout, reactions, {})
    force_arrows += point_loads.forces_of(layout, loads, {})
    force_arrows += point_loads.forces_of(layout, resultants, {}, RESULT_DIGITS)
    couples += point_loads.couples_of(layout, loads, {})
    draw_outlines(canvas, replaced)
    members.draw_members(canvas, layout)
    name_nodes(canvas, layout)
    moments.draw_couples(canvas, couples, replaced)
    forces.draw_forces(canvas, force_arrows, couples, replaced)
    members.draw_joints(canvas, layout)
    sideways = filter(pushes_sideways, [*loads, *resultants])
    dimensions.draw_lever_arms(canvas, layout, load_positions(sideways))
    return canvas
