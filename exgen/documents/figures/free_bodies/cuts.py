"""Free bodies of parts of a structure, with the forces that the cuts lay bare."""

from collections.abc import Iterable, Mapping
from functools import partial

from exgen.documents.drawing import Drawing
from exgen.documents.figures import dimensions, members, styles
from exgen.documents.figures.amounts import KN_AND_M, as_text, working_units
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.description import describe_loads
from exgen.documents.figures.fitting import fit_to_width
from exgen.documents.figures.free_bodies.cut_faces import draw_cut_bar, draw_face
from exgen.documents.figures.free_bodies.parts import Cut, Part, ends_leaving, nodes_behind
from exgen.documents.figures.free_bodies.whole import pushes_sideways, reaction_labels
from exgen.documents.figures.layout import StructureLayout
from exgen.documents.figures.loads.loading import Loading
from exgen.documents.figures.node_names import name_nodes
from exgen.documents.figures.phones import redrawable
from exgen.documents.figures.proportions import diagram_width
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import ZERO, Value
from exgen.mechanics.structure.definition import Structure
from exgen.problems.display_units import DisplayUnits
from exgen.support.messages import Language, join_sentences, translate

STUB = 17.0  # of a member that is cut just beside a node


@redrawable
def cut_figure(
    structure: Structure,
    end: str,
    at: Value,
    names: Mapping[str, str],
    *,
    end_moment: bool = False,
    keeps_load_at_cut: bool = False,
    units: DisplayUnits | None = KN_AND_M,
    width: float | None = None,
    lang: Language = "en",
) -> Drawing:
    """All on the side of `end[0]` of a cut in the member `end`, `at` a distance from that node.

    `names` are the TeX labels of N, Q and M. M is sagging, or clockwise if it is an `end_moment`.
    Those without a name are drawn faintly, so that the free body is still in equilibrium.
    """
    is_axial = (
        not structure.is_beam or structure.slopes or any(map(pushes_sideways, structure.loads))
    )
    nodes = nodes_behind(structure, end)
    ties = (_bar_cut(structure, other) for other in ends_leaving(structure, nodes) if other != end)
    cuts = (Cut(end, at, names, end_moment, "NQM" if is_axial else "QM"), *ties)
    part = Part(structure, nodes, cuts, keeps_load_at_cut)
    return _figure(part, units, width or diagram_width(structure), lang)


@redrawable
def part_figure(
    structure: Structure,
    nodes: Iterable[str],
    *,
    units: DisplayUnits | None = KN_AND_M,
    width: float | None = None,
    lang: Language = "en",
) -> Drawing:
    """The free body of some nodes, for the method of sections or a storey's shear equation.

    A bar that leaves them shows its tension. A member is cut beside its node, and shows its shear.
    """
    kept = frozenset(nodes)
    cuts = tuple(
        _bar_cut(structure, end)
        if structure.is_bar(end)
        else Cut(end, ZERO, {"Q": symbol(f"Q_{end}")})
        for end in ends_leaving(structure, kept)
    )
    return _figure(Part(structure, kept, cuts), units, width, lang)


@redrawable
def member_figure(
    structure: Structure,
    member: str,
    *,
    units: DisplayUnits | None = KN_AND_M,
    width: float | None = None,
    lang: Language = "en",
) -> Drawing:
    """One member cut out, with its loads, its clockwise end moments and its shears."""
    cuts = tuple(_end_forces(structure, end) for end in (member, member[::-1]))
    return _figure(Part(structure, frozenset(), cuts), units, width, lang)


def _bar_cut(structure: Structure, end: str) -> Cut:
    return Cut(end, structure.length(end), {"N": symbol(f"N_{structure.member(end)}")})


def _end_forces(structure: Structure, end: str) -> Cut:
    labels = {force: symbol(f"{force}_{end[::-1]}") for force in "QM"}
    return Cut(end, structure.length(end), labels, end_moment=True)


def _figure(part: Part, units: DisplayUnits | None, width: float | None, lang: Language) -> Drawing:
    structure = part.structure
    reactions = reaction_labels(structure, part.nodes)
    draw = partial(_draw, part, reactions)
    canvas, layout = fit_to_width(draw, structure, part.places, width, working_units(units))
    comma = translate(lang, "sheet.comma")
    names = [*(label for cut in part.cuts for label in cut.labels.values()), *reactions.values()]
    cut_members = comma.join(dict.fromkeys(structure.member(cut.end) for cut in part.cuts))
    opening = translate(
        lang,
        "figures.part" if part.nodes else "figures.member_alone",
        nodes=comma.join(sorted(part.nodes)),
        members=cut_members,
        forces=comma.join(map(as_text, names)),
    )
    return canvas.drawing(join_sentences(lang, (opening, describe_loads(layout, part.loads, lang))))


def _draw(part: Part, reactions: Mapping[str, str], layout: StructureLayout) -> Canvas:
    canvas, structure = Canvas(), layout.structure
    loading = Loading(layout, part.loads, {}, reactions)
    loading.draw_strips(canvas)
    members.draw_members(canvas, layout, only=part.whole_members)
    for cut in part.cuts:
        if structure.is_bar(cut.end):
            draw_cut_bar(canvas, layout, cut)
        else:
            face = _face(layout, part, cut)
            canvas.line((layout.nodes[cut.end[0]], face), styles.MEMBER)
            draw_face(canvas, layout, cut, face)
    reached = {cut.end[1] for cut in part.cuts if cut.at == structure.length(cut.end)}
    name_nodes(canvas, layout, only=sorted(part.nodes | reached))
    loading.draw_arrows(canvas)
    members.draw_joints(canvas, layout, only=sorted(part.nodes))
    dimensions.draw_lever_arms(canvas, layout, layout.places, part.holds)
    return canvas


def _face(layout: StructureLayout, part: Part, cut: Cut) -> complex:
    if cut.at == ZERO:
        return layout.nodes[cut.end[0]] + layout.along(cut.end) * STUB
    member, distance = part.position(cut)
    return layout.at(member, layout.structure.number(distance))
