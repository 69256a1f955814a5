"""A `[section]` by itself, as `exgen solve` reads it: any units, and every name a letter."""

from contextlib import suppress
from dataclasses import dataclass

from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.errors import StructureError
from exgen.mechanics.sections.properties import ALIASES, OF_SHEAR, PROPERTIES, properties_of
from exgen.mechanics.sections.section import Section
from exgen.mechanics.sections.verification import require_principal_axes, verify_section
from exgen.problems.evaluation import Lookup, UndecidedError, number_of
from exgen.problems.section_format import SectionSpec
from exgen.problems.section_nodes import build_section, part_nodes, stress_nodes
from exgen.support.errors import error_context


@dataclass(frozen=True)
class SolvedSection:
    section: Section
    properties: dict[str, Value]
    stresses: dict[str, Value]


def solve_section(spec: SectionSpec, letter: Lookup) -> SolvedSection:
    """A result that depends on which of two letters is the larger is left out."""
    with error_context("section"):
        section = build_section(part_nodes(spec, lambda size: size), lambda n: number_of(n, letter))
        if spec.M or spec.Q:
            require_principal_axes(section)
        known, properties, stresses = properties_of(section), {}, {}
        for name in (n for n in PROPERTIES if n not in ALIASES and (spec.Q or n not in OF_SHEAR)):
            try:
                properties[name] = known[name]
            except StructureError:
                if name in ("y_G", "I", *OF_SHEAR):
                    raise
        verify_section(section, properties)
        # The forces are numbers before they go in, as their letters may be named as properties.
        forces = {key: ("number", number_of(node, letter)) for key, node, _ in spec.forces()}
        for name, node in stress_nodes(spec.model_copy(update=forces)).items():
            with suppress(UndecidedError, StructureError):
                stresses[name] = simplify(number_of(node, known.__getitem__))
    return SolvedSection(section, properties, stresses)
