"""A student's diagram laid over the right one, for their feedback."""

from dataclasses import replace
from fractions import Fraction
from itertools import islice

from exgen.answers.diagram_values import Ordinates, by_piece
from exgen.answers.key import AnswerForm, Item, Values
from exgen.answers.kinds.diagram_reader import diagram_of
from exgen.answers.reader import read
from exgen.answers.units import parse_unit
from exgen.documents.content.diagram_items import letters_as_drawn, listed_sign, named_load_points
from exgen.documents.content.model import Figure
from exgen.documents.content.prompts import diagram_caption
from exgen.documents.figures import overlay_figure
from exgen.grading.marks import Mark
from exgen.mechanics.algebra.values import Value, letters
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.results.diagrams import Curve, KeyPoint
from exgen.mechanics.similarity import ScaleFactors
from exgen.mechanics.structure.definition import Structure
from exgen.problems.display_units import DisplayUnits
from exgen.problems.kinds.diagram_pieces import CutMember, cut_members
from exgen.problems.variant import Variant
from exgen.support.messages import Language

_STEPS = 16  # along a piece
_SIMPLE = 1000  # the largest denominator that is looked for in a coefficient


def diagram_overlay(variant: Variant, item: Item, mark: Mark, lang: Language) -> Figure | None:
    """None for a diagram that is right or could not be read, and for any other kind of answer."""
    if item.form.diagram is None or not mark.values or mark.verdict == "correct":
        return None
    answer, quantity = variant.answers[item.name], item.form.diagram.quantity
    name, units = variant.instance.structure_of(answer.ask), variant.instance.units
    solution = variant.displayed_solutions[name][0]
    if answer.substitutions:
        in_numbers = variant.instance.structures[name].structure.substituted(answer.substitutions)
        solution = solve(units.structure(in_numbers), solution.method)
    structure = solution.structure
    if not (values := _values_as_drawn(item.form, mark, structure, units)):
        return None
    pieces = iter(by_piece(values))
    curves = {
        structure.member(cut.member.name): _curve(
            structure, cut, list(islice(pieces, len(cut.pieces))), quantity
        )
        for cut in cut_members(structure)
    }
    points = named_load_points(structure)
    drawing = overlay_figure(solution, quantity, curves, points=points, units=units, lang=lang)
    return Figure(drawing, diagram_caption(structure, quantity, lang))


def _values_as_drawn(
    form: AnswerForm, mark: Mark, structure: Structure, units: DisplayUnits
) -> Values:
    """In the figure's units. Formulas are worked out again, with the letters as they are drawn."""
    if not form.letters:
        asked = parse_unit(form.unit)
        factor = float(asked.factor / units.factor(asked.dimension))
        return tuple(value * factor for value in mark.values)
    lengths = tuple(
        structure.number(last.distance) - structure.number(first.distance)
        for cut in cut_members(structure)
        for first, last in cut.pieces
    )
    diagram = replace(diagram_of(form), lengths=(lengths,))
    as_drawn = replace(form, letters=letters_as_drawn(form, structure), diagram=diagram)
    return read(mark.read_as, as_drawn).values


def _curve(structure: Structure, cut: CutMember, pieces: list[Ordinates], quantity: str) -> Curve:
    """Along the member as the structure lists it."""
    sign, length = listed_sign(structure, cut, quantity), structure.number(cut.member.length)
    size = ScaleFactors(structure)["moment" if quantity == "M" else "force"]
    points, given = [], []
    for places, piece in zip(cut.pieces, pieces, strict=True):
        start, end = (structure.number(place.distance) for place in places)
        shares = [step / _STEPS for step in range(_STEPS + 1)]
        along = [(start * (1 - share) + end * share, sign * piece.at(share)) for share in shares]
        points += along[::_STEPS] if piece.is_straight else along
        given += along[:: _STEPS if piece.is_straight else _STEPS // 2]
    if cut.member.name not in structure.members:
        points, given = ([(length - x, y) for x, y in reversed(each)] for each in (points, given))
    key_points = (KeyPoint(x, y, _label(structure, y, size)) for x, y in dict.fromkeys(given))
    return Curve(tuple(dict.fromkeys(points)), tuple(key_points))


def _label(structure: Structure, ordinate: float, size: Value) -> Value:
    """In letters, a multiple of `size`, such as wL²."""
    if not letters(size):
        return Fraction(f"{ordinate:.6g}")
    return Fraction(ordinate / structure.number(size)).limit_denominator(_SIMPLE) * size
