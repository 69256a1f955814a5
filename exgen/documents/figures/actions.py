"""A structure under a unit load, or a released structure under its redundants."""

from collections.abc import Mapping
from functools import partial

from exgen.documents.drawing import Drawing
from exgen.documents.figures import dimensions, styles
from exgen.documents.figures.amounts import KN_AND_M, as_text, working_units
from exgen.documents.figures.arrows import arrow, beside_arrow
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.description import describe
from exgen.documents.figures.fitting import fit_to_width
from exgen.documents.figures.labels import PendingLabel
from exgen.documents.figures.layout import StructureLayout, load_positions
from exgen.documents.figures.loads.loading import Loading
from exgen.documents.figures.phones import redrawable
from exgen.documents.figures.proportions import diagram_width
from exgen.documents.figures.structures import draw_loaded
from exgen.documents.figures.supports import restraints
from exgen.mechanics.structure.definition import Structure
from exgen.problems.display_units import DisplayUnits
from exgen.support.messages import Language, join_sentences, translate

_PULL = (0.17, 0.4)  # shares of a cut bar's length: the tail and the tip of each arrow


@redrawable
def action_figure(
    structure: Structure,
    labels: Mapping[str, str],
    *,
    units: DisplayUnits | None = KN_AND_M,
    width: float | None = None,
    lang: Language = "en",
) -> Drawing:
    """`labels` are TeX by result name, such as {"delta_C": "1"} or {"N_AC": "X_1"}.

    Each arrow has the positive sense of its result. A bar whose force is named is drawn cut.
    """
    middles = [structure.member(name.split("_")[1]) for name in labels if name.endswith("_mid")]
    places = load_positions(structure.loads) + [(m, structure.length(m) / 2) for m in middles]
    width, units = width or diagram_width(structure), working_units(units)
    canvas, layout = fit_to_width(partial(_draw, labels), structure, places, width, units)
    sentences = (_describe(name, label, lang) for name, label in labels.items())
    return canvas.drawing(join_sentences(lang, (describe(layout, lang), *sentences)))


def _draw(labels: Mapping[str, str], layout: StructureLayout) -> Canvas:
    canvas, structure = Canvas(), layout.structure
    held = restraints(structure)
    cut = {name[2:]: label for name, label in labels.items() if name.startswith("N_")}
    others = {name: label for name, label in labels.items() if not name.startswith("N_")}
    for bar, label in cut.items():
        _draw_pull(canvas, layout, bar, label)
        _draw_pull(canvas, layout, bar[::-1], label)
    whole = [m for m in structure.members if m not in cut and m[::-1] not in cut]
    loading = Loading(layout, structure.loads, held, others)
    draw_loaded(canvas, layout, loading, whole)
    dimensions.draw_member_dimensions(canvas, layout)
    dimensions.draw_dimensions(canvas, layout)
    return canvas


def _draw_pull(canvas: Canvas, layout: StructureLayout, end: str, label: str) -> None:
    """What is left of a cut bar at one of its joints, in tension."""
    start, far = (layout.nodes[node] for node in end)
    tail, tip = (start + (far - start) * share for share in _PULL)
    canvas.line((start, tail), styles.BAR)
    arrow(canvas, tail, tip, styles.REACTION)
    canvas.label(PendingLabel(label, beside_arrow(tail, tip), tip, colour=styles.BLUE), first=True)


def _describe(name: str, label: str, lang: Language) -> str:
    kind, place, *suffix = name.split("_")
    if suffix == ["mid"]:
        place = translate(lang, "figures.middle_of", member=place)
    key = {"u": "H", "theta": "RM"}.get(kind, kind)
    return translate(lang, f"figures.action_{key}", size=as_text(label), place=place)
