"""The answers that a variant has when it is worked with one slip, or stopped early."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from exgen.answers.key import Values
from exgen.mechanics.algebra.values import Value, letters, substitute
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.description import RIGIDITY_LETTERS
from exgen.mechanics.structure.loads import DistributedLoad, Load
from exgen.problems.evaluation import UndefinedError, number_of
from exgen.problems.expressions import Node, factors, walk
from exgen.problems.format import SlipSpec
from exgen.problems.instance import ProblemInstance
from exgen.problems.kinds.base import round_noise
from exgen.problems.reworking import Reworker, WrongAnswers
from exgen.problems.section_slips import slips_in_section
from exgen.problems.slip_formulas import formula_slips
from exgen.support.errors import error_context

Slips = Iterator[WrongAnswers]


def stopped_answers(reworker: Reworker) -> defaultdict[str, list[Values]]:
    """For each ask, what the moment distribution table gives when it is stopped."""
    found = defaultdict[str, list[Values]](list)
    for structure, analyses in reworker.variant.analyses.items():
        for results in (table for analysis in analyses for table in analysis.stopped):
            for name, values in reworker.with_results(structure, results):
                found[name].append(tuple(map(round_noise, values)))
    return found


def slip_answers(reworker: Reworker) -> Slips:
    """The classic slips, then the author's own, then those derived from each load and formula."""
    slips = (slip for source in SOURCES for slip in source(reworker))
    return iter(sorted(slips, key=lambda slip: bool(slip.place)))


def _method_slips(reworker: Reworker) -> Slips:
    for structure in reworker.variant.analyses:
        part = reworker.variant.instance.structures[structure]
        in_letters = bool(part.structure.letters - RIGIDITY_LETTERS)
        for analysis in reworker.variant.distinct_analyses(structure):
            for tag, results, place in analysis.slips:
                quickly = in_letters and bool(place)
                yield WrongAnswers(
                    tag, reworker.with_results(structure, results, quickly=quickly), place
                )


def _intensity_as_resultant(reworker: Reworker) -> Slips:
    """Apart from the method's slips, since it breaks the dimensions by which those are scaled."""
    for name, analyses in reworker.variant.analyses.items():
        structure = reworker.variant.instance.structures[name].structure
        if any(analysis.method == "statics" for analysis in analyses):
            loads = tuple(_per_length(structure, load) for load in structure.loads)
            if loads != structure.loads:
                results = solve(replace(structure, loads=loads), "statics").results
                yield WrongAnswers("w-as-resultant", reworker.with_results(name, results))


def _per_length(structure: Structure, load: Load) -> Load:
    """A uniform load whose resultant is what its intensity was."""
    if not isinstance(load, DistributedLoad) or load.w1 != load.w2:
        return load
    end = structure.length(load.on) if load.end is None else load.end
    w = load.w1 / (end - (load.start or 0))
    return replace(load, w1=w, w2=w)


def _swapped_section(reworker: Reworker) -> Slips:
    """Wherever a problem has b * D^3 of two lengths, a student may swap them."""
    instance = reworker.variant.instance
    formulas = [given.value for given in instance.problem.givens.values() if given.value]
    formulas += [part.spec.EI for part in instance.structures.values()]
    pairs = dict.fromkeys(pair for node in formulas for pair in _sections(node, instance))
    for width, depth in pairs:
        swapped = {width: instance.number(depth), depth: instance.number(width)}
        yield WrongAnswers("section-swapped", reworker.with_givens(swapped))


def _sections(formula: Node, instance: ProblemInstance) -> Iterator[tuple[str, str]]:
    lengths = [name for name, size in instance.problem.dimensions.givens.items() if size == (0, 1)]
    for product in (node for node in walk(formula) if node[0] == "*"):
        parts = factors(product)
        widths = [name for name in lengths if ("name", name) in parts]
        depths = [name for name in lengths if ("^", ("name", name), ("number", 3)) in parts]
        if len(widths) == len(depths) == 1:
            yield widths[0], depths[0]


def _rounded_givens(reworker: Reworker) -> Slips:
    """A quotient worked out first, such as I = 0.0333 m⁴, and then cut to two decimals."""
    instance = reworker.variant.instance
    for name, given in instance.problem.spec.given.items():
        is_quotient = given.value and given.value[0] == "/" and given.unit
        exact = instance.base_values[name]
        if is_quotient and isinstance(exact, Fraction) and 0 != round(exact, 2) != exact:
            yield WrongAnswers("early-rounding", reworker.with_givens({name: round(exact, 2)}))


def _own_slips(reworker: Reworker) -> Slips:
    for position, slip in enumerate(reworker.variant.instance.problem.spec.slip, 1):
        yield WrongAnswers(slip.tag, _own_slip(reworker, f"slip[{position}]", slip))


def _own_slip(reworker: Reworker, key: str, slip: SlipSpec) -> Iterator[tuple[str, Values]]:
    variant = reworker.variant
    with error_context(key), suppress(UndefinedError):
        if slip.given:
            replaced = {n: _replacement(variant.instance, n, v) for n, v in slip.given.items()}
            yield from reworker.with_givens(replaced)
        yield from reworker.values(
            (name, (variant.evaluator.value(node, answer.substitutions),))
            for name, node in slip.answers.items()
            if (answer := variant.answers.get(name)) and len(answer.terms) == 1
        )


def _replacement(instance: ProblemInstance, name: str, node: Node) -> Value:
    """For a letter with a value, it is the value that the student gets wrong."""
    value = number_of(node, instance.value)
    has_value = instance.problem.givens[name].symbol and name in instance.definitions
    return substitute(value, instance.numbers) if has_value and letters(value) else value


# Anything else that can be worked wrongly adds its function here.
SOURCES = (
    _method_slips,
    _intensity_as_resultant,
    slips_in_section,
    _swapped_section,
    _rounded_givens,
    _own_slips,
    formula_slips,
)
