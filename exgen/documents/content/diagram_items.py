"""A diagram that is asked for: its grid on the worksheet, and its editor in the browser."""

import json
from collections.abc import Iterator, Mapping, Sequence

from exgen.answers.diagram_text import join_diagram
from exgen.answers.key import AnswerForm, Values
from exgen.answers.kinds.diagram_reader import diagram_of
from exgen.answers.units import display_unit
from exgen.documents.content.model import DiagramEditor, Figure
from exgen.documents.content.prompts import diagram_caption
from exgen.documents.content.prose import escape_prose
from exgen.documents.figures import editor_geometry, sketch_figure
from exgen.documents.figures.editor import MemberAxis
from exgen.documents.figures.phones import PHONE_WIDTHS
from exgen.mechanics.algebra.values import Value, letters, simplify
from exgen.mechanics.similarity import ScaleFactors
from exgen.mechanics.structure.definition import Structure
from exgen.problems.format import AskSpec
from exgen.problems.instance import ProblemInstance, ProblemStructure
from exgen.problems.kinds.diagram_pieces import CutMember, Place, cut_members
from exgen.support.messages import Language, translate

_MOST_PIECES_ON_A_PHONE = 5  # more need a wider drawing, although its text is then smaller


def sign_conventions(instances: Sequence[ProblemInstance], lang: Language) -> list[str]:
    """A sentence for each kind of diagram that the sheet asks for."""
    asked = ((each, ask) for each in instances for ask in each.asks.values() if ask.diagram)
    return list(dict.fromkeys(_signs(_part(each, ask), ask, lang) for each, ask in asked))


def diagram_grid(
    instance: ProblemInstance,
    ask: AskSpec,
    name: str,
    form: AnswerForm,
    lang: Language,
    *,
    width: float | None,
    typed: bool,
) -> Figure:
    """The item's place on the worksheet. `name` is its full name."""
    part, diagram = _part(instance, ask), diagram_of(form)
    points = named_load_points(part.displayed)
    grid = sketch_figure(part.displayed, points=points, units=part.units, width=width, lang=lang)
    caption = translate(
        lang,
        "diagram.caption",
        title=diagram_caption(part.structure, diagram.quantity, lang),
        unit=form.unit and translate(lang, "diagram.caption_unit", unit=display_unit(form.unit)),
        item=escape_prose(name),
    )
    pattern = join_diagram([(piece, ["…"]) for piece in diagram.pieces])
    typing = translate(lang, "diagram.caption_typing", pattern=pattern)
    return Figure(grid, f"{caption}\n{typing}" if typed else caption)


def diagram_editor(
    instance: ProblemInstance, ask: AskSpec, form: AnswerForm, lang: Language
) -> DiagramEditor | None:
    """It is made from the structure alone, and never sees the key."""
    if form.diagram is None:
        return None
    part, quantity = _part(instance, ask), form.diagram.quantity
    structure = part.displayed
    points = named_load_points(structure)
    width = min(PHONE_WIDTHS) if len(form.diagram.pieces) <= _MOST_PIECES_ON_A_PHONE else None
    geometry = editor_geometry(
        structure, quantity, points=points, width=width, units=part.units, lang=lang
    )
    axes = [
        axis
        for cut in cut_members(structure)
        for axis in _piece_axes(structure, cut, geometry.members, quantity)
    ]
    layout = {
        "axes": axes,
        "amplitude": geometry.amplitude,
        "letters": letters_as_drawn(form, structure),
        "dragged": _dragged_letters(structure, quantity) if form.letters else "",
    }
    return DiagramEditor(geometry.drawing, json.dumps(layout), _signs(part, ask, lang))


def named_load_points(structure: Structure) -> tuple[tuple[str, str, Value], ...]:
    """The letter of each, its member as the structure lists it, and its distance along that."""
    return tuple(
        (name, structure.member(cut.member.name), _along_listed(structure, cut, distance))
        for cut in cut_members(structure)
        for name, distance in cut.places[1:-1]
    )


def letters_as_drawn(form: AnswerForm, structure: Structure) -> dict[str, Values]:
    """One sample point, at which the letters have the proportions of the figure."""
    return {
        name: (float(structure.sample.get(name, values[0])),)
        for name, values in form.letters.items()
    }


def listed_sign(structure: Structure, cut: CutMember, quantity: str) -> int:
    """Figures sign M by the member as it is listed, which in a beam may run from right to left."""
    return -1 if quantity == "M" and cut.member.name not in structure.members else 1


def _part(instance: ProblemInstance, ask: AskSpec) -> ProblemStructure:
    return instance.structures[instance.structure_of(ask)]


def _signs(part: ProblemStructure, ask: AskSpec, lang: Language) -> str:
    kind = "beam" if part.structure.is_beam else "frame"
    return translate(lang, f"diagram.signs_{ask.diagram}_{kind}")


def _along_listed(structure: Structure, cut: CutMember, distance: Value) -> Value:
    is_listed = cut.member.name in structure.members
    return distance if is_listed else simplify(cut.member.length - distance)


def _piece_axes(
    structure: Structure, cut: CutMember, axes: Mapping[str, MemberAxis], quantity: str
) -> Iterator[dict[str, list[float]]]:
    """Where each piece starts and ends in the drawing, and the direction of a positive ordinate."""
    axis = axes[structure.member(cut.member.name)]
    normal = [round(listed_sign(structure, cut, quantity) * each, 4) for each in axis.normal]

    def position(place: Place) -> list[float]:
        distance = structure.number(_along_listed(structure, cut, place.distance))
        _, x, y = min(axis.stations, key=lambda station: abs(station[0] - distance))
        return [round(x, 2), round(y, 2)]

    for first, last in cut.pieces:
        yield {"start": position(first), "end": position(last), "normal": normal}


def _dragged_letters(structure: Structure, quantity: str) -> str:
    """What a dragged ordinate is a multiple of: the first load, times a length as need be."""
    size = ScaleFactors(structure)["moment" if quantity == "M" else "force"]
    return str(size.as_coeff_Mul()[1]).replace("**", "^").replace(" ", "") if letters(size) else ""
