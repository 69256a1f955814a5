"""A student's diagram laid over the right one, for feedback."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

from exgen.documents.drawing import Drawing
from exgen.documents.figures import styles
from exgen.documents.figures.amounts import KN_AND_M, working_units
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.diagrams.curves import draw_axis, draw_curves
from exgen.documents.figures.diagrams.plots import Plot, positive_side
from exgen.documents.figures.diagrams.text import DiagramText
from exgen.documents.figures.diagrams.value_labels import ValueLabel, value_labels
from exgen.documents.figures.diagrams.value_placement import write_labels
from exgen.documents.figures.fitting import fit_to_width
from exgen.documents.figures.geometry import RIGHT, dot
from exgen.documents.figures.labels import PendingLabel, text_size
from exgen.documents.figures.layout import StructureLayout
from exgen.documents.figures.node_names import NamedPoints, name_points
from exgen.documents.figures.phones import redrawable
from exgen.documents.figures.proportions import WIDEST, diagram_width
from exgen.mechanics.analysis import diagram_of
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.results.diagrams import Curve
from exgen.problems.display_units import DisplayUnits
from exgen.support.messages import Language, join_sentences, translate

BEAM_AMPLITUDE, FRAME_AMPLITUDE = 40.0, 26.0
WIDER = 1.4  # than a diagram alone, as there are twice the values to write
MOST_EXCESS = 2.0  # a student's ordinate is cut off at this multiple of the largest right one
SAME_VALUE = 0.01  # relative: a student's value that is this close is not written again
CLOSE = 12.0  # points: two ordinates that end this near each other share one label
SWATCH = 16.0


@redrawable
def overlay_figure(
    solution: Solution,
    quantity: str,
    student: Mapping[str, Curve],
    *,
    points: NamedPoints = (),
    units: DisplayUnits | None = KN_AND_M,
    width: float | None = None,
    lang: Language = "en",
) -> Drawing:
    """The student's line is dashed and their values are in brackets, so no colour is needed."""
    structure, units = solution.structure, working_units(units)
    right, text = diagram_of(solution, quantity), DiagramText(structure, quantity, units, lang)
    width = width or min(WIDER * diagram_width(structure), WIDEST)
    canvas, _ = fit_to_width(
        partial(_draw, right, student, points, text), structure, (), width, units
    )
    sentences = (
        translate(lang, "figures.overlay"),
        text.describe(right),
        translate(lang, "figures.overlay_student"),
        text.list_values(student),
    )
    return canvas.drawing(join_sentences(lang, sentences))


def _draw(
    right: Mapping[str, Curve],
    student: Mapping[str, Curve],
    points: NamedPoints,
    text: DiagramText,
    layout: StructureLayout,
) -> Canvas:
    canvas = Canvas()
    limit = MOST_EXCESS * (_largest(right) or _largest(student))
    largest = max(_largest(right), min(_largest(student), limit)) or 1.0
    scale = (BEAM_AMPLITUDE if layout.structure.is_beam else FRAME_AMPLITUDE) / largest

    def plot(member: str, curve: Curve) -> Plot:
        return Plot(layout, member, curve, positive_side(layout, member, text.quantity) * scale)

    correct = {member: plot(member, curve) for member, curve in right.items()}
    theirs = [plot(member, _clipped(curve, limit)) for member, curve in student.items()]
    draw_curves(canvas, list(correct.values()), text.quantity)
    for each in theirs:
        canvas.line(each.area(), styles.STUDENT_CURVE)
    draw_axis(canvas, layout, [*correct.values(), *theirs])
    name_points(canvas, layout, points)
    found = [label for each in correct.values() for label in text.labels(each)]
    for each in theirs:
        for label in _wrong_values(each, student[each.member], correct[each.member], text):
            _add_value(found, label)
    write_labels(canvas, found, styles.ORDINATE)
    text.write_unit(canvas, right)
    _draw_legend(canvas, text.lang)
    return canvas


def _largest(curves: Mapping[str, Curve]) -> float:
    return max((abs(value) for curve in curves.values() for _, value in curve.points), default=0.0)


def _clipped(curve: Curve, limit: float) -> Curve:
    """A value in the wrong unit would otherwise flatten the right diagram."""

    def clip(value: float) -> float:
        return max(-limit, min(limit, value))

    points = tuple((distance, clip(value)) for distance, value in curve.points)
    key_points = tuple(point._replace(number=clip(point.number)) for point in curve.key_points)
    return replace(curve, points=points, key_points=key_points)


def _wrong_values(
    plot: Plot, curve: Curve, correct: Plot, text: DiagramText
) -> Iterator[ValueLabel]:
    for label in value_labels(plot, text.values(plot.member, curve)):
        pairs = zip(*(each.sides(label.point.distance) for each in (plot, correct)), strict=True)
        if any(
            abs(theirs - right) > SAME_VALUE * abs(right)
            and plot.is_zero(theirs - label.point.number)
            for theirs, right in pairs
        ):
            text_in_brackets = rf"\left[{label.text}\right]"
            yield label._replace(text=text_in_brackets, colour=styles.RED, optional=False)


def _add_value(found: list[ValueLabel], wrong: ValueLabel) -> None:
    """Under the right value, if the two would compete for one place."""
    for index, right in enumerate(found):
        is_same_place = (right.plot.member, right.side_of_jump) == (
            wrong.plot.member,
            wrong.side_of_jump,
        )
        is_same_side = dot(right.tip - right.base, wrong.tip - wrong.base) > 0
        is_near = abs(right.base - wrong.base) < 1 and abs(right.tip - wrong.tip) < CLOSE
        if is_same_place and is_same_side and is_near and not right.note:
            tip = max(right, wrong, key=lambda label: label.height).tip
            found[index] = right._replace(
                tip=tip, optional=False, note=wrong.text, note_colour=wrong.colour
            )
            return
    found.append(wrong)


def _draw_legend(canvas: Canvas, lang: Language) -> None:
    canvas.place_labels()
    left, _, _, bottom = canvas.extent()
    start = complex(left + 1, bottom + 11)
    box = [start + corner for corner in (-3j, SWATCH - 3j, SWATCH + 3j, 3j)]
    canvas.line(box, replace(styles.CURVE, fill=styles.AREA.fill), closed=True)
    after = _name_swatch(canvas, start, translate(lang, "figures.legend_right"), styles.BLACK)
    canvas.line((after, after + SWATCH), styles.STUDENT_CURVE)
    _name_swatch(canvas, after, translate(lang, "figures.legend_student"), styles.RED)


def _name_swatch(canvas: Canvas, start: complex, name: str, colour: str) -> complex:
    """Returns where the next swatch starts."""
    end = start + SWATCH + 1
    canvas.label(PendingLabel(name, [(end, RIGHT)], end, styles.SMALL_TEXT, colour))
    return end + text_size(name, styles.SMALL_TEXT).real + 14
