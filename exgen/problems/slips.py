"""The answers that a variant has when it is worked with one slip, or stopped early."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from exgen.mechanics.algebra.values import Value, letters, substitute
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, Load
from exgen.problems.asks import AnswerEvaluator, Terms
from exgen.problems.evaluation import UndefinedError, number_of
from exgen.problems.expressions import Node, factors, walk
from exgen.problems.format import SlipSpec
from exgen.problems.instance import ProblemInstance
from exgen.problems.variant import Variant, solve_instance
from exgen.support.errors import ExgenError, error_context


def stopped_answers(variant: Variant) -> dict[str, list[Terms]]:
    """For each ask, what the moment distribution table gives when it is stopped."""
    found: dict[str, list[Terms]] = {name: [] for name in variant.answers}
    for structure_name, analyses in variant.analyses.items():
        for results in (table for analysis in analyses for table in analysis.stopped):
            for name, terms in _with_results(variant, structure_name, results):
                found[name].append(terms)
    return found


def slip_answers(variant: Variant) -> dict[str, list[tuple[str, Terms]]]:
    """For each ask, the tag of each slip and the answer that it leads to."""
    found: dict[str, list[tuple[str, Terms]]] = {name: [] for name in variant.answers}
    for slips in (
        _method_slips,
        _intensity_as_resultant,
        _swapped_section,
        _rounded_givens,
        _own_slips,
    ):
        for tag, name, terms in slips(variant):
            found[name].append((tag, terms))
    return found


def _method_slips(variant: Variant) -> Iterator[tuple[str, str, Terms]]:
    for structure_name in variant.analyses:
        for analysis in variant.distinct_analyses(structure_name):
            for tag, results in analysis.slips:
                yield from (
                    (tag, *answer) for answer in _with_results(variant, structure_name, results)
                )


def _intensity_as_resultant(variant: Variant) -> Iterator[tuple[str, str, Terms]]:
    """Apart from the method's slips, since it breaks the dimensions by which those are scaled."""
    for structure_name, analyses in variant.analyses.items():
        structure = variant.instance.structures[structure_name].structure
        if any(analysis.method == "statics" for analysis in analyses):
            loads = tuple(_per_length(structure, load) for load in structure.loads)
            if loads != structure.loads:
                results = solve(replace(structure, loads=loads), "statics").results
                yield from (
                    ("w-as-resultant", *a) for a in _with_results(variant, structure_name, results)
                )


def _per_length(structure: Structure, load: Load) -> Load:
    """A uniform load whose resultant is what its intensity was."""
    if not isinstance(load, DistributedLoad) or load.w1 != load.w2:
        return load
    end = structure.length(load.on) if load.end is None else load.end
    w = load.w1 / (end - (load.start or 0))
    return replace(load, w1=w, w2=w)


def _with_results(
    variant: Variant, structure_name: str, results: Mapping[str, Value]
) -> Iterator[tuple[str, Terms]]:
    return _attainable(
        variant,
        AnswerEvaluator(variant.instance, {**variant.evaluator.results, structure_name: results}),
    )


def _attainable(variant: Variant, evaluator: AnswerEvaluator) -> Iterator[tuple[str, Terms]]:
    """A slip may leave an ask without an answer, as when it makes a divisor zero."""
    for name in variant.answers:
        with suppress(ExgenError, KeyError):
            yield name, evaluator[name].terms


def answers_with_givens(
    variant: Variant, replaced: Mapping[str, Value]
) -> Iterator[tuple[str, Terms]]:
    """Each ask's answer when the named givens take other values."""
    instance = ProblemInstance(variant.instance.problem, variant.instance.drawn, replaced)
    with suppress(ExgenError):
        # A change in the letters' values alone needs no new solution.
        used = {name for part in variant.instance.structures.values() for name in part.spec.names()}
        used &= instance.problem.givens.keys()
        same = all(instance.value(name) == variant.instance.value(name) for name in used)
        evaluator = (
            AnswerEvaluator(instance, variant.evaluator.results)
            if same
            else solve_instance(instance).evaluator
        )
        yield from _attainable(variant, evaluator)


def _swapped_section(variant: Variant) -> Iterator[tuple[str, str, Terms]]:
    """Wherever a problem has b * D^3 of two lengths, a student may swap them."""
    instance, problem = variant.instance, variant.instance.problem
    formulas = [given.value for given in problem.givens.values() if given.value]
    formulas += [part.spec.EI for part in instance.structures.values()]
    for width, depth in dict.fromkeys(
        pair for node in formulas for pair in _sections(node, instance)
    ):
        swapped = {width: instance.number(depth), depth: instance.number(width)}
        yield from (
            ("section-swapped", *answer) for answer in answers_with_givens(variant, swapped)
        )


def _sections(formula: Node, instance: ProblemInstance) -> Iterator[tuple[str, str]]:
    lengths = [name for name, size in instance.problem.dimensions.givens.items() if size == (0, 1)]
    for product in (node for node in walk(formula) if node[0] == "*"):
        parts = factors(product)
        widths = [name for name in lengths if ("name", name) in parts]
        depths = [name for name in lengths if ("^", ("name", name), ("number", 3)) in parts]
        if len(widths) == len(depths) == 1:
            yield widths[0], depths[0]


def _rounded_givens(variant: Variant) -> Iterator[tuple[str, str, Terms]]:
    """A quotient worked out first, such as I = 0.0333 m⁴, and then cut to two decimals."""
    instance = variant.instance
    for name, given in instance.problem.spec.given.items():
        is_quotient = given.value and given.value[0] == "/" and given.unit
        exact = instance.base_values[name]
        if is_quotient and isinstance(exact, Fraction) and 0 != round(exact, 2) != exact:
            rounded = answers_with_givens(variant, {name: round(exact, 2)})
            yield from (("early-rounding", *answer) for answer in rounded)


def _own_slips(variant: Variant) -> Iterator[tuple[str, str, Terms]]:
    for position, slip in enumerate(variant.instance.problem.spec.slip, 1):
        with error_context(f"slip[{position}]"), suppress(UndefinedError):
            yield from ((slip.tag, *answer) for answer in _own_slip(variant, slip))


def _own_slip(variant: Variant, slip: SlipSpec) -> Iterator[tuple[str, Terms]]:
    instance = variant.instance
    if slip.given:
        replaced = {name: _replacement(instance, name, node) for name, node in slip.given.items()}
        yield from answers_with_givens(variant, replaced)
    for name, node in slip.answers.items():
        if (answer := variant.answers.get(name)) and not answer.ask.ratio:
            yield name, (variant.evaluator.value(node, answer.substitutions),)


def _replacement(instance: ProblemInstance, name: str, node: Node) -> Value:
    """For a letter with a value, it is the value that the student gets wrong."""
    value = number_of(node, instance.value)
    has_value = instance.problem.givens[name].symbol and name in instance.definitions
    return substitute(value, instance.numbers) if has_value and letters(value) else value
