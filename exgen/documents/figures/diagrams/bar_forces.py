"""The force in each bar, written on the bar and marked as tension or compression."""

from collections.abc import Iterator, Mapping
from functools import partial

from exgen.documents.drawing import Drawing
from exgen.documents.figures import members, styles
from exgen.documents.figures.amounts import KN_AND_M, as_text, in_unit, unit_text, working_units
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.fitting import fit_to_width
from exgen.documents.figures.geometry import Box, bounds, crosses, grown, outside_box
from exgen.documents.figures.labels import Anchor, PendingLabel, box_beside
from exgen.documents.figures.layout import StructureLayout
from exgen.documents.figures.loads.loading import Loading
from exgen.documents.figures.member_labels import beside_member, write_notes
from exgen.documents.figures.phones import redrawable
from exgen.documents.figures.proportions import diagram_width
from exgen.documents.figures.structures import draw_loaded
from exgen.documents.figures.supports import restraints
from exgen.documents.maths.notation import tex, unit_tex
from exgen.mechanics.algebra.values import Value, letters
from exgen.mechanics.structure.definition import Structure
from exgen.problems.display_units import FORCE, DisplayUnits
from exgen.support.messages import Language, join_sentences, translate

_SHARES = (0.5, 0.42, 0.58, 0.33, 0.67, 0.27, 0.73)
_SHARES_IF_CROSSED = (0.26, 0.74, 0.31, 0.69, 0.36, 0.64)
_AROUND_LABEL = 1.8  # the gap in a bar, on each side of its label
_AROUND_ZERO = 4.0  # more, or a dash of the bar would read as a minus sign
_SHORTEST_PIECE = 6.0  # of a bar, between its label and a joint
_STYLES = {"tension": styles.TENSION, "compression": styles.COMPRESSION, "zero": styles.AT_REST}


@redrawable
def bar_forces_figure(
    structure: Structure,
    forces: Mapping[str, Value],
    *,
    units: DisplayUnits | None = KN_AND_M,
    width: float | None = None,
    lang: Language = "en",
) -> Drawing:
    """The structure under its own loads, with `forces` by bar, tension positive."""
    forces, units = {structure.member(bar): N for bar, N in forces.items()}, working_units(units)
    width = width or diagram_width(structure)
    canvas, _ = fit_to_width(partial(_draw, forces, lang), structure, (), width, units)
    return canvas.drawing(describe_bar_forces(structure, forces, units, lang))


def _draw(forces: Mapping[str, Value], lang: Language, layout: StructureLayout) -> Canvas:
    canvas, structure = Canvas(), layout.structure
    others = [member for member in structure.members if member not in forces]
    draw_loaded(canvas, layout, Loading(layout, structure.loads, restraints(structure)), others)
    draw_bar_forces(canvas, layout, forces, lang)
    members.draw_joints(canvas, layout, restraints(structure))
    unit = _unit(forces, layout.units)
    legend = translate(lang, "figures.bar_legend") + (rf"\quad({unit_tex(unit)})" if unit else "")
    write_notes(canvas, layout, [legend])
    return canvas


def draw_bar_forces(
    canvas: Canvas, layout: StructureLayout, forces: Mapping[str, Value], lang: Language
) -> None:
    """A label stands in a gap in its own bar, so that it cannot be read as another's."""
    lines = {bar: (layout.nodes[bar[0]], layout.nodes[bar[1]]) for bar in forces}
    for bar in sorted(forces, key=lambda bar: abs(lines[bar][1] - lines[bar][0])):
        state, pieces = _state(layout.structure, forces[bar]), [lines[bar]]
        labels = list(_labels(layout, bar, forces[bar], lang))
        margin = _AROUND_ZERO if state == "zero" else _AROUND_LABEL
        for label, anchor in ((each, anchor) for each in labels for anchor in each.anchors):
            gap = grown(box_beside(anchor, label.box_size), margin)
            if _suits(gap, bar, lines) and canvas.place(label._replace(anchors=[anchor])):
                pieces = outside_box(*lines[bar], gap)
                break
        else:
            canvas.label(beside_member(layout, bar, labels[-1]), first=True)
        for piece in pieces:
            canvas.line(piece, _STYLES[state])


def _suits(gap: Box, bar: str, lines: Mapping[str, tuple[complex, complex]]) -> bool:
    if any(crosses(line, gap) for other, line in lines.items() if other != bar):
        return False
    pieces = outside_box(*lines[bar], gap)
    return len(pieces) == 2 and all(abs(end - start) > _SHORTEST_PIECE for start, end in pieces)


def _labels(
    layout: StructureLayout, bar: str, force: Value, lang: Language
) -> Iterator[PendingLabel]:
    """On one line, and then on two for a bar that is too short for that."""
    start, end = sorted((layout.nodes[node] for node in bar), key=lambda point: point.real)
    shares = _SHARES_IF_CROSSED if _is_crossed(layout, bar) else _SHARES
    anchors: list[Anchor] = [(start + (end - start) * share, 0j) for share in shares]
    state = _state(layout.structure, force)
    style = _STYLES[state]
    label = PendingLabel("0", anchors, anchors[0][0], styles.SMALL_TEXT, style.stroke or "")
    if state == "zero":
        yield label
        return
    size, mark = _size(force, state), translate(lang, f"figures.{state}_mark")
    if letters(force):  # or it would read as one more factor
        mark = f"({mark})"
    yield label._replace(tex=rf"{size}\;{mark}")
    yield label._replace(tex=size, note=mark)


def _is_crossed(layout: StructureLayout, bar: str) -> bool:
    """Whether another bar passes near its middle, as in a panel with two diagonals."""
    near_middle = bounds([layout.at(bar, layout.lengths[bar] / 2)], 8)
    others = (other for other in layout.structure.bars if not set(other) & set(bar))
    return any(crosses([layout.nodes[node] for node in other], near_middle) for other in others)


def _state(structure: Structure, force: Value) -> str:
    """With several loads as letters, a sign may depend on their sizes: it is that at the sample."""
    return "zero" if force == 0 else "tension" if structure.number(force) > 0 else "compression"


def _size(force: Value, state: str) -> str:
    return tex(-force if state == "compression" else force)


def _unit(forces: Mapping[str, Value], units: DisplayUnits | None) -> str:
    names = (in_unit(force, FORCE, units)[1] for force in forces.values() if force != 0)
    return next(filter(None, names), "")


def describe_bar_forces(
    structure: Structure, forces: Mapping[str, Value], units: DisplayUnits | None, lang: Language
) -> str:
    sentences = [translate(lang, "figures.bar_forces")]
    if unit := _unit(forces, units):
        sentences.append(translate(lang, "figures.in_unit", unit=unit_text(unit)))
    for bar, force in forces.items():
        state = _state(structure, force)
        size = as_text(_size(force, state))
        sentences.append(translate(lang, f"figures.bar_{state}", bar=bar, size=size))
    return join_sentences(lang, sentences)
