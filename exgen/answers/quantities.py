"""The value of a typed expression in the unit asked for."""

from exgen.answers.expression import Node, calculate, value_at
from exgen.answers.key import AnswerForm, Values
from exgen.answers.letters import sample_points
from exgen.answers.notation import Unreadable
from exgen.answers.reading import Reading, wrong_kind
from exgen.answers.units import Unit, dimension_message, find_unit, restore_unit


def sample(node: Node, form: AnswerForm, given: Unit, asked: Unit) -> Values:
    """The expression's value at each sample point of the form's letters."""
    points = sample_points(form.letters)
    return tuple(convert(value_at(node, point), given, asked) for point in points)


def convert(value: float, given: Unit, asked: Unit) -> float:
    scale = 1.0 if given.symbol == asked.symbol else float(given.factor) / float(asked.factor)
    return calculate("*", value, scale) + 0.0  # adding 0.0 turns -0.0 into 0.0


def column_unit(cell: str, asked: Unit) -> Unit | None:
    """The unit in a cell of the unit column; None if the cell is empty."""
    unit = find_unit(restore_unit(cell, asked))
    if unit is None:
        raise Unreadable("unknown_unit", review=True, text=cell[:40])
    return unit if unit.symbol else None


def with_unit(text: str, unit: Unit) -> str:
    return f"{text} {unit.symbol}" if unit.symbol else text


def wrong_dimension(shown: str, given: Unit, asked: Unit) -> Reading:
    return wrong_kind(
        with_unit(shown, given),
        "wrong_dimension",
        quantity=dimension_message(asked.dimension),
        unit=asked.symbol,
        given=given.symbol,
    )
