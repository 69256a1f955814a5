"""From the text of a diagram to its values. Each ordinate is read as a number or a formula."""

from collections.abc import Iterator
from dataclasses import replace

from exgen.answers.diagram_form import DiagramForm
from exgen.answers.diagram_text import Stretch, clean_diagram, join_diagram, split_diagram
from exgen.answers.diagram_values import Ordinates, by_piece
from exgen.answers.key import AnswerForm, Sense
from exgen.answers.kinds.formula import Formula
from exgen.answers.kinds.number import Number
from exgen.answers.notation import Unreadable, pattern, table
from exgen.answers.reading import Reading, wrong_kind
from exgen.answers.units import find_unit, parse_unit

_SENSES: dict[str, Sense] = table("check/diagrams")["senses"]
_LARGEST: float = table("check/diagrams")["largest_ordinate"]


def read_diagram(text: str, form: AnswerForm, unit: str, decimal_comma: bool) -> Reading:
    diagram, cleaned = diagram_of(form), clean_diagram(text)
    if pattern("blank").search(cleaned):
        return Reading("blank")
    if len(diagram.members) > 1 and pattern("lone_number").search(cleaned):
        if float(cleaned):
            return wrong_kind(cleaned, "diagram_format", piece=diagram.pieces[0])
        cleaned = join_diagram([(piece, ["0"]) for piece in diagram.pieces])
    stretches = split_diagram(cleaned, diagram)
    kind, each = Formula() if form.letters else Number(), _ordinate_form(form)
    unit = _closing_unit(cleaned, form) or unit
    readings = [
        [kind.read(ordinate, each, unit, decimal_comma) for ordinate in stretch.ordinates]
        for stretch in stretches
    ]
    return _combined(stretches, readings, form)


def diagram_of(form: AnswerForm) -> DiagramForm:
    if form.diagram is None:
        raise ValueError("the form of a diagram must list its pieces")
    return form.diagram


def _ordinate_form(form: AnswerForm) -> AnswerForm:
    diagram = diagram_of(form)
    has_sense = diagram.is_beam or diagram.quantity != "M"  # a column neither sags nor hogs
    return replace(form, positive=_SENSES[diagram.quantity] if has_sense else "")


def _closing_unit(cleaned: str, form: AnswerForm) -> str:
    """A unit after the last ordinate stands for them all."""
    found = None if form.letters else pattern("closing_unit").search(cleaned)
    return found[1] if found and find_unit(found[1]) else ""


def _combined(stretches: list[Stretch], readings: list[list[Reading]], form: AnswerForm) -> Reading:
    every = [reading for row in readings for reading in row]
    if faulty := next((each for each in every if each.status == "wrong_kind"), None):
        return faulty
    if not any(reading.values for reading in every):
        return Reading("blank")
    values = tuple(_values(stretches, readings, diagram_of(form)))
    if not all(abs(value) <= _LARGEST for value in values):
        raise Unreadable("out_of_range")
    reason, details, review = _remark(stretches, readings, diagram_of(form))
    return Reading("read", values, _read_as(stretches, readings, form), reason, details, review)


def _values(
    stretches: list[Stretch], readings: list[list[Reading]], diagram: DiagramForm
) -> Iterator[float]:
    """Whatever is left out lies on the axis, as it would on paper."""
    # In a frame, the sign of M goes by the side on one's right, which a reversed name changes.
    reversed_sign = -1 if diagram.quantity == "M" and not diagram.is_beam else 1
    for point, lengths in enumerate(diagram.lengths):
        pieces = by_piece([0.0] * 3 * len(lengths))
        for stretch, row in zip(stretches, readings, strict=True):
            line = _line([each.values[point] if each.values else None for each in row])
            if stretch.is_reversed:
                line = Ordinates(*(reversed_sign * value for value in reversed(line)))
            covered = slice(stretch.pieces.start, stretch.pieces.stop)
            pieces[covered] = line.divided(lengths[covered])
        yield from (value + 0.0 for piece in pieces for value in piece)  # never -0.0


def _line(given: list[float | None]) -> Ordinates:
    start, end = given[0] or 0.0, given[-1] or 0.0
    middle = given[1] if len(given) == 3 else None
    return Ordinates(start, (start + end) / 2 if middle is None else middle, end)


def _read_as(stretches: list[Stretch], readings: list[list[Reading]], form: AnswerForm) -> str:
    symbol = parse_unit(form.unit).symbol
    unit = f" {symbol}" if symbol else ""
    shown = [
        (stretch.name, [each.read_as.removesuffix(unit) or "?" for each in row])
        for stretch, row in zip(stretches, readings, strict=True)
    ]
    return join_diagram(shown) + unit


def _remark(
    stretches: list[Stretch], readings: list[list[Reading]], diagram: DiagramForm
) -> tuple[str, dict[str, str], bool]:
    """A doubt for the instructor, or else what was left out: a message, its details, and review."""
    for stretch, row in zip(stretches, readings, strict=True):
        if stretch.has_comma:
            return "reading.diagram_comma", {"piece": stretch.name}, True
        if doubtful := next((each for each in row if each.review), None):
            return doubtful.reason, doubtful.details, True
    whole = {
        position
        for stretch, row in zip(stretches, readings, strict=True)
        if all(each.values for each in row)
        for position in stretch.pieces
    }
    gaps = [piece for position, piece in enumerate(diagram.pieces) if position not in whole]
    return ("reading.diagram_gaps", {"pieces": ", ".join(gaps)}, False) if gaps else ("", {}, False)
