"""A problem's section in its key: the table before all else, and the stresses at the end."""

from collections.abc import Iterator
from contextlib import suppress

from exgen.answers.units import parse_unit
from exgen.documents.content.model import Block, Equations
from exgen.documents.content.statement import quantity_tex
from exgen.documents.content.working.sections.properties import section_working
from exgen.documents.content.working.sections.stresses import stress_diagrams
from exgen.documents.content.working.tex import chain, packed
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import Value, evaluate, letters, simplify, substitute
from exgen.mechanics.sections.properties import PROPERTIES, properties_of
from exgen.problems.display_units import STRESS
from exgen.problems.evaluation import number_of
from exgen.problems.expressions import names
from exgen.problems.instance import ProblemInstance
from exgen.problems.section_nodes import STRESSES, stress_nodes
from exgen.problems.variant import Variant
from exgen.support.errors import ExgenError
from exgen.support.messages import Language


def section_steps(instance: ProblemInstance, lang: Language) -> list[Block]:
    section, problem = instance.displayed_section, instance.problem
    if not section or not problem.section_properties:
        return []
    blocks = section_working(section, problem.section_properties, problem.section_units, lang)
    conversions = packed(_conversions(instance))
    return [*blocks, Equations(conversions)] if conversions else blocks


def section_stresses(variant: Variant, lang: Language) -> list[Block]:
    instance, spec = variant.instance, variant.instance.problem.spec
    if not (instance.section and instance.displayed_section and spec.section):
        return []
    asked = (ask.unit for ask in instance.asks.values() if ask.name in STRESSES and ask.unit)
    unit = next(asked, instance.problem.default_unit(STRESS))
    known, numbers = properties_of(instance.section), instance.numbers
    forces = {name for _, node, _ in spec.section.forces() for name in names(node)}

    def lookup(name: str) -> Value:
        value = variant.evaluator.lookup(name) if name in forces else known[name]
        return substitute(value, numbers)

    stresses = {}
    for name, node in stress_nodes(spec.section).items():
        with suppress(ExgenError):  # such as the larger of two formulas, which no diagram needs
            value = simplify(number_of(node, lookup))
            is_formula = letters(value)
            stresses[name] = (
                instance.units.convert(value, STRESS)
                if is_formula
                else value / parse_unit(unit).factor
            )
    sample = variant.sample_points[0] | instance.section.sample
    section = instance.section_in_units(numbers)
    return stress_diagrams(section, stresses, unit, lambda value: evaluate(value, sample), lang)


def _conversions(instance: ProblemInstance) -> Iterator[str]:
    """The properties that later steps use, where those work in another unit of length."""
    problem = instance.problem
    formulas = [term for ask in instance.asks.values() for term in ask.terms if term[0] != "name"]
    formulas += [given.value for given in problem.givens.values() if given.value]
    used = {name for node in formulas for name in names(node)}
    for name in (
        problem.section_properties if problem.section_units.length != problem.units.length else ()
    ):
        dimension, value = (0, PROPERTIES[name].power), instance.value(name)
        if name in used and not letters(value):
            both = (problem.section_units, problem.units)
            yield chain(
                symbol(name),
                *(quantity_tex(u.convert(value, dimension), u.unit(dimension), 5) for u in both),
            )
