"""What is checked of a problem's section before a variant is issued."""

import math

from exgen.mechanics.algebra.values import substitute
from exgen.mechanics.sections.properties import PROPERTIES, properties_of
from exgen.mechanics.sections.verification import require_principal_axes, verify_section
from exgen.problems.instance import ProblemInstance
from exgen.problems.structures import InvalidGeometryError
from exgen.support.errors import error_context


def check_section_with_numbers(instance: ProblemInstance) -> None:
    """A formula holds only for the order of edges that its figure shows."""
    for values in filter(None, instance.substitutions.values()) if instance.section else ():
        section = instance.section_in_units(values)
        for name in instance.problem.section_properties:
            dimension = 0, PROPERTIES[name].power
            formula = substitute(instance.value(name), values)
            expected = section.number(instance.problem.section_units.convert(formula, dimension))
            if not math.isclose(
                section.number(properties_of(section)[name]), expected, rel_tol=1e-4
            ):
                raise InvalidGeometryError(
                    "section: with these values for its letters, it is not the shape drawn. "
                    "Give it in numbers."
                )


def verify_problem_section(instance: ProblemInstance) -> float:
    """The largest relative difference of its properties from an independent calculation."""
    section, problem = instance.section, instance.problem
    if not section or not problem.spec.section:
        return 0.0
    gives_rigidity = problem.spec.structure and "I" in problem.section_properties
    is_bent = problem.spec.section.M or problem.spec.section.Q or gives_rigidity
    with error_context("section"):
        if is_bent:
            require_principal_axes(section)
        return verify_section(section, problem.section_properties)
