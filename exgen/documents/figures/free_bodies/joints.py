"""The free body of one joint of a truss."""

from collections.abc import Mapping
from fractions import Fraction

from exgen.documents.drawing import Drawing
from exgen.documents.figures import members, styles
from exgen.documents.figures.amounts import KN_AND_M, RESULT_DIGITS, as_text, working_units
from exgen.documents.figures.angles import mark_slope
from exgen.documents.figures.arrows import arrow, beside_arrow
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.description import describe_loads
from exgen.documents.figures.free_bodies.parts import Part
from exgen.documents.figures.free_bodies.whole import reaction_labels
from exgen.documents.figures.geometry import dot, unit
from exgen.documents.figures.labels import PendingLabel
from exgen.documents.figures.layout import StructureLayout
from exgen.documents.figures.loads.loading import Loading
from exgen.documents.figures.node_names import name_nodes
from exgen.documents.figures.proportions import DIAGRAM_WIDTH
from exgen.documents.maths.notation import symbol, tex
from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.structure.definition import Structure
from exgen.problems.display_units import FORCE, DisplayUnits
from exgen.support.messages import Language, join_sentences, translate

STUB, SLOPING_STUB, ARROW = 24.0, 42.0, 17.0
SLOPE_MARK = 17.0  # along the bar
_LARGEST_LEG = 24  # of a slope that is written in whole numbers


def joint_figure(
    structure: Structure,
    node: str,
    known: Mapping[str, Value] | None = None,
    *,
    units: DisplayUnits | None = KN_AND_M,
    lang: Language = "en",
) -> Drawing:
    """Every bar is drawn in tension. The forces that are `known`, by bar, have their values."""
    layout = StructureLayout(structure, DIAGRAM_WIDTH, units=working_units(units))
    values = {structure.member(bar): value for bar, value in (known or {}).items()}
    canvas, loads = Canvas(), Part(structure, frozenset(node), ()).loads
    reactions = reaction_labels(structure, [node])
    names = [_draw_bar(canvas, layout, end, values) for end in layout.ends_at[node]]
    name_nodes(canvas, layout, only=[node])
    Loading(layout, loads, {}, reactions).draw_arrows(canvas)
    members.draw_joints(canvas, layout, only=[node])
    forces = translate(lang, "sheet.comma").join(map(as_text, [*names, *reactions.values()]))
    opening = translate(lang, "figures.joint", node=node, forces=forces)
    return canvas.drawing(join_sentences(lang, (opening, describe_loads(layout, loads, lang))))


def _draw_bar(canvas: Canvas, layout: StructureLayout, end: str, known: Mapping[str, Value]) -> str:
    """Returns its label."""
    bar, joint, out = layout.structure.member(end), layout.nodes[end[0]], layout.along(end)
    face = joint + out * (SLOPING_STUB if layout.is_inclined(end) else STUB)
    tip = face + out * ARROW
    canvas.line((joint, face), styles.BAR)
    style = styles.FORCE if bar in known else styles.REACTION
    arrow(canvas, face + out * 1.5, tip, style)
    name = symbol(f"N_{bar}")
    value = ""
    if bar in known:
        value = "=" + (layout.amount(known[bar], FORCE, RESULT_DIGITS) if known[bar] != 0 else "0")
    anchors = [(tip, out), (tip + out * 4, out), *beside_arrow(face, tip)]
    colour = style.stroke or styles.BLACK
    canvas.label(PendingLabel(name, anchors, tip, colour=colour, note=value), first=True)
    if layout.is_inclined(end):
        start, stop = face - out * (SLOPE_MARK + 2), face - out * 2
        mark_slope(canvas, start, stop, _roomier_side(layout, end), *_legs(layout, end))
    return name + value


def _roomier_side(layout: StructureLayout, end: str) -> complex:
    out = layout.along(end)
    others = [axis for axis in layout.member_axes(end[0]) if axis != out]

    def crowding(side: complex) -> float:
        return max((dot(unit(2 * out + side), axis) for axis in others), default=0)

    return min(out * 1j, -out * 1j, key=crowding)


def _legs(layout: StructureLayout, end: str) -> tuple[str, str]:
    """A bar's run and rise: in their lowest terms if those are small, else as they are."""
    number = layout.structure.number
    run, rise = (simplify(v if number(v) > 0 else -v) for v in layout.structure.offset(end))
    ratio = simplify(rise / run)
    if isinstance(ratio, Fraction) and max(ratio.as_integer_ratio()) <= _LARGEST_LEG:
        return str(ratio.denominator), str(ratio.numerator)
    return tex(run), tex(rise)
