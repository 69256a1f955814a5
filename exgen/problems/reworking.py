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
        self._worked: dict[object, list[tuple[str, Values]]] = {}
        self._asked: dict[str, list[tuple[str, str, Values]]] = {}

    def with_results(
        self, structure: str, results: Mapping[str, Value], *, quickly: bool = False
    ) -> Iterator[tuple[str, Values]]:
        """An ask that is one result scales with it. `quickly` skips those that need algebra."""
        right, expressions = self.variant.analyses[structure][0].results, []
        is_alike = isinstance(results, ScaledResults) == isinstance(right, ScaledResults)
        unscaled = _unscaled(results)
        for name, result, per_unit in self._asked_of(structure):
            number = _number(unscaled, result) if per_unit and is_alike else None
            if number is not None:
                yield name, tuple([number * value for value in per_unit])
            elif result or not quickly:
                expressions.append(name)
        if expressions:
            yield from self._by_algebra(structure, results, tuple(expressions))

    def _by_algebra(
        self, structure: str, results: Mapping[str, Value], names: tuple[str, ...]
    ) -> list[tuple[str, Values]]:
        """Slow, so it is done once for each outcome, and not at all for the right one."""
        right, used = self.variant.analyses[structure][0].results, self.variant.asked_of(structure)
        own, outcome = (tuple(_number(_unscaled(r), n) for n in used) for r in (right, results))
        if outcome == own and None not in outcome and type(results) is type(right):
            return []
        memo = (structure, names, outcome, type(results))
        if None in outcome or memo not in self._worked:
            replaced = {**self.variant.evaluator.results, structure: results}
            evaluator = AnswerEvaluator(self.variant.instance, replaced)
            self._worked[memo] = list(self.values(_attainable(evaluator, names)))
        return self._worked[memo]

    def _asked_of(self, structure: str) -> list[tuple[str, str, Values]]:
        """Each ask that may rest on it, the result that it is, and its values per unit of that."""
        if structure not in self._asked:
            right = _unscaled(self.variant.analyses[structure][0].results)
            self._asked[structure] = []
            for name, ask in self.asks.items():
                of, result = ask.result or (structure, "")
                if of == structure and ask.answer.terms:
                    number = _number(right, result)
                    per_unit = tuple(v / number for v in ask.right_values or ()) if number else ()
                    self._asked[structure].append((name, result, per_unit))
        return self._asked[structure]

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


def _unscaled(results: Mapping[str, Value]) -> Mapping[str, Value]:
    return results.unit if isinstance(results, ScaledResults) else results


def _number(results: Mapping[str, Value], name: str) -> float | None:
    """None if the result is missing, or holds a letter."""
    try:
        value = results.unconverted(name) if isinstance(results, ChangedResults) else results[name]
    except KeyError:
        return None
    return value if isinstance(value, float) else None if letters(value) else evaluate(value, {})


def _attainable(evaluator: AnswerEvaluator, names: Iterable[str]) -> Iterator[tuple[str, Terms]]:
    """A slip may leave an ask without an answer, as when it makes a divisor zero."""
    for name in names:
        with suppress(ExgenError, KeyError):
            yield name, evaluator[name].terms
