"""A variant's answers when a structure's results, or some givens, are other than the right ones."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from exgen.answers.key import Values
from exgen.mechanics.algebra.values import Value, evaluate, letters
from exgen.mechanics.similarity import ScaledResults
from exgen.mechanics.slips.wrong_results import ChangedResults
from exgen.problems.asks import AnswerEvaluator, Terms
from exgen.problems.instance import ProblemInstance
from exgen.problems.kinds.base import AskKind
from exgen.problems.variant import Variant, solve_instance
from exgen.support.errors import ExgenError


class WrongAnswers(NamedTuple):
    """One way of making one slip, and the answers that it leads to by ask name."""

    tag: str
    answers: Iterable[tuple[str, Values]]
    place: str = ""


class Reworker:
    """Each method yields the name and the values of those asks that then have an answer."""

    def __init__(self, variant: Variant, asks: Mapping[str, AskKind]) -> None:
        self.variant, self.asks = variant, asks

    def with_results(
        self, structure: str, results: Mapping[str, Value], *, quickly: bool = False
    ) -> Iterator[tuple[str, Values]]:
        """An ask that is one result scales with it. `quickly` skips those that need algebra."""
        right, expressions = self.variant.analyses[structure][0].results, []
        for name, ask in self.asks.items():
            of, result = ask.result or (structure, "")
            if of != structure or not ask.answer.terms:
                continue
            ratio = _ratio(results, right, result) if result in right else None
            if ratio is None:
                expressions += [name] if result or not quickly else []
            elif ask.right_values:
                yield name, tuple([ratio * value for value in ask.right_values])
        if expressions:
            replaced = {**self.variant.evaluator.results, structure: results}
            evaluator = AnswerEvaluator(self.variant.instance, replaced)
            yield from self.values(_attainable(evaluator, expressions))

    def with_givens(self, replaced: Mapping[str, Value]) -> Iterator[tuple[str, Values]]:
        return self.values(self.terms_with_givens(replaced))

    def terms_with_givens(self, replaced: Mapping[str, Value]) -> Iterator[tuple[str, Terms]]:
        """As `with_givens`, but the exact terms."""
        right = self.variant.instance
        instance = ProblemInstance(right.problem, right.drawn, replaced)
        with suppress(ExgenError):
            # A change in the letters' values alone needs no new solution.
            used = {name for part in right.structures.values() for name in part.spec.names()}
            used &= instance.problem.givens.keys()
            evaluator = (
                AnswerEvaluator(instance, self.variant.evaluator.results)
                if all(instance.value(name) == right.value(name) for name in used)
                else solve_instance(instance).evaluator
            )
            yield from _attainable(evaluator, self.asks)

    def values(self, answers: Iterable[tuple[str, Terms]]) -> Iterator[tuple[str, Values]]:
        for name, terms in answers:
            if values := self.asks[name].values(terms):
                yield name, values


def _ratio(results: Mapping[str, Value], right: Mapping[str, Value], name: str) -> float | None:
    """results[name] / right[name], where both are numbers or are scaled alike; else None."""
    if isinstance(results, ScaledResults) and isinstance(right, ScaledResults):
        results, right = results.unit, right.unit
    try:
        value = results.change(name) if isinstance(results, ChangedResults) else results[name]
    except KeyError:
        return None
    if letters(value) or letters(reference := right[name]) or not reference:
        return None
    return evaluate(value, {}) / evaluate(reference, {})


def _attainable(evaluator: AnswerEvaluator, names: Iterable[str]) -> Iterator[tuple[str, Terms]]:
    """A slip may leave an ask without an answer, as when it makes a divisor zero."""
    for name in names:
        with suppress(ExgenError, KeyError):
            yield name, evaluator[name].terms
