"""The arithmetic before any method: converting the givens, and working out those that follow."""

from collections.abc import Iterator

from exgen.answers.units import parse_unit
from exgen.documents.content.formulas import expression_tex, is_arithmetic
from exgen.documents.content.model import Block, Equations, Heading, Paragraph
from exgen.documents.content.statement import quantity_tex
from exgen.documents.content.working.substitution import DIGITS, Substitution
from exgen.documents.content.working.tex import chain, packed
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import letters
from exgen.problems.dimensions import is_degrees
from exgen.problems.instance import ProblemInstance
from exgen.problems.variant import Variant
from exgen.support.messages import Language, translate


def given_steps(variant: Variant, lang: Language) -> list[Block]:
    instance, blocks = variant.instance, list[Block]()
    needed = [name for name in _needed(instance) if name not in instance.problem.section_only]
    numbers = [name for name in needed if not _is_word_or_formula(instance, name)]
    if conversions := packed(_conversions(instance, numbers)):
        units = {"force": instance.units.force, "length": instance.units.length}
        blocks += [Paragraph(translate(lang, "working.convert", **units)), Equations(conversions)]
    derived = tuple(line for name in numbers if (line := _derived(variant, name)))
    blocks += [Equations(derived)] if derived else []
    return [Heading(translate(lang, "working.givens"), 2), *blocks] if blocks else []


def _needed(instance: ProblemInstance) -> list[str]:
    """All the givens of a structure's problem; otherwise those that the asks lead back to."""
    givens = instance.problem.givens
    if instance.structures:
        return list(givens)
    needed = [name for ask in instance.asks.values() for name in ask.mentioned if name in givens]
    for name in needed:
        needed += [part for part in givens[name].parts if part not in needed]
    return [name for name in givens if name in needed]


def _is_word_or_formula(instance: ProblemInstance, name: str) -> bool:
    number = instance.number(name)
    return isinstance(number, str) or bool(letters(number))


def _conversions(instance: ProblemInstance, numbers: list[str]) -> Iterator[str]:
    """Each given that is stated in another unit than the working uses."""
    for name in numbers:
        unit, dimension = instance.unit(name), instance.problem.dimensions.givens[name]
        if (
            instance.problem.givens[name].parts
            or not isinstance(dimension, tuple)
            or is_degrees(unit)
        ):
            continue
        if parse_unit(unit).factor != instance.units.factor(dimension):
            converted = instance.units.convert(instance.number(name), dimension)
            yield chain(
                symbol(name),
                quantity_tex(instance.printed[name], unit, None),
                quantity_tex(converted, instance.units.unit(dimension), DIGITS),
            )


def _derived(variant: Variant, name: str) -> str:
    """The equation for a given that a student must work out; "" for any other."""
    instance = variant.instance
    given, dimension = instance.problem.givens[name], instance.problem.dimensions.givens[name]
    if not (given.value and given.parts) or (instance.structures and _is_shorthand(instance, name)):
        return ""
    substitution = Substitution(variant, given.value, instance.numbers)
    unit = instance.unit(name)
    if instance.structures:
        if not is_arithmetic(substitution.node):
            return ""
        steps = [expression_tex(substitution.node), substitution.in_numbers()]
    else:
        steps = substitution.steps()
    factor = 1 if is_degrees(unit) else parse_unit(unit).factor
    result = substitution.result(instance.number(name), dimension, unit, factor, DIGITS)
    return chain(symbol(name), *steps, *result)


def _is_shorthand(instance: ProblemInstance, name: str) -> bool:
    """Whether it only names a size of the figure, such as span = n * L, which the sheet shows."""
    problem = instance.problem
    given, dimensions = problem.givens[name], problem.dimensions.givens
    measured = [part for part in dict.fromkeys(given.parts) if instance.unit(part)]
    is_multiple = [dimensions[part] for part in measured] in ([], [dimensions[name]])
    return is_multiple or not (given.unit or name not in problem.spec.given)
