"""The exact answer to each ask, from the givens and the structures' results."""

import re
from collections import ChainMap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from exgen.mechanics.algebra.values import Value, letters, simplify, substitute
from exgen.problems.evaluation import UndefinedError, number_of
from exgen.problems.expressions import Node
from exgen.problems.format import AskSpec
from exgen.problems.instance import ProblemInstance
from exgen.problems.roots import find_root
from exgen.support.errors import ExgenError, suggestion

# The results of each structure by its name: the true ones, or those that a slip leads to.
Results = Mapping[str, Mapping[str, Value]]
Terms = tuple[Value, ...]

# Results that a given may be named as, which then stands in their place.
_ALSO_GIVENS = re.compile(r"[uR]_[A-Z]|[QN]_(max|min)")


@dataclass(frozen=True)
class ExactAnswer:
    ask: AskSpec
    terms: Terms  # in kN and m; one, but several for a ratio and none for a diagram
    substitutions: dict[str, Value]  # the values that replaced letters

    @property
    def letters(self) -> set[str]:
        return {name for term in self.terms for name in letters(term)}


def merged_results(by_method: Sequence[Any]) -> Mapping[str, Value]:
    """Each result from the first method that gives it: statics gives a frame no deflections."""
    return ChainMap(*by_method) if len(by_method) > 1 else by_method[0]


class AnswerEvaluator:
    """Works each answer out when it is first wanted."""

    def __init__(self, instance: ProblemInstance, results: Results) -> None:
        self.instance = instance
        self.results = results
        self._asks = {ask.name: ask for ask in instance.asks.values()}
        self._done: dict[str, ExactAnswer] = {}

    def __getitem__(self, name: str) -> ExactAnswer:
        if name not in self._done:
            self._done[name] = self._answer(self._asks[name])
        return self._done[name]

    def result_of(self, name: str) -> tuple[str, str] | None:
        """The structure and the result that a name stands for, if it is a result's."""
        structure, dot, result = name.rpartition(".")
        structure = structure if dot else next(iter(self.results), "")
        is_given = name in self.instance.problem.givens
        return (
            (structure, result)
            if not is_given and result in self.results.get(structure, ())
            else None
        )

    def lookup(self, name: str, before: str | None = None) -> Value:
        """A given, else a result, else an ask that comes `before` the one named."""
        if name in self.instance.problem.givens:
            if name in next(iter(self.results.values()), ()) and not _ALSO_GIVENS.fullmatch(name):
                raise ExgenError(f"'{name}' is both a given and a result. Rename the given.")
            return self.instance.value(name)
        if found := self.result_of(name):
            return self.results[found[0]][found[1]]
        asks = list(self._asks)
        if name in asks[: asks.index(before) if before else None]:
            if len(self[name].terms) != 1 or self._asks[name].options:
                raise ExgenError(f"the answer to '{name}' is not one value. Leave it out here.")
            return self[name].terms[0]
        if not self.results:
            raise ExgenError(f"'{name}' is not asked of these givens. Check its 'when'.")
        structure, dot, _ = name.rpartition(".")
        if dot and structure not in self.results:
            raise ExgenError(
                f"no structure is named '{structure}'. {suggestion(structure, self.results)}"
            )
        known = self.results[structure] if dot else next(iter(self.results.values()))
        hint = _missing_result(name, [f"{structure}{dot}{result}" for result in known])
        raise ExgenError(f"the structure has no result '{name}'. {hint}")

    def value(
        self, node: Node, substitutions: Mapping[str, Value], before: str | None = None
    ) -> Value:
        return simplify(self._unsimplified(node, substitutions, before))

    def _unsimplified(
        self, node: Node, substitutions: Mapping[str, Value], before: str | None
    ) -> Value:
        def substituted(name: str) -> Value:
            value = self.lookup(name, before)
            return value if isinstance(value, Fraction | str) else substitute(value, substitutions)

        return number_of(node, substituted)

    def _answer(self, ask: AskSpec) -> ExactAnswer:
        substitutions = self.instance.substitutions[ask.name]
        if ask.diagram:
            return ExactAnswer(ask, (), substitutions)
        if ask.find and ask.such_that:
            gap = self._unsimplified(("-", *ask.such_that[1:]), substitutions, ask.name)
            root = find_root(gap, ask.find)
            if not letters(root) and root <= 0:
                raise UndefinedError(f"no positive {ask.find} meets the condition.")
            return ExactAnswer(ask, (root,), substitutions)
        terms = tuple(self.value(term, substitutions, ask.name) for term in ask.terms)
        return ExactAnswer(ask, _proportions(terms) if ask.ratio else terms, substitutions)


def _missing_result(name: str, results: list[str]) -> str:
    if name.startswith("R_"):
        return f"Did you mean 'V{name[1:]}', the reaction?"
    # M_B at a joint or under a couple is one of M_BA, M_BC, M_B_left and so on.
    if sides := [result for result in results if result.startswith(name)]:
        return f"Did you mean {' or '.join(sides)}?"
    if name.endswith(("_max", "_min", "_mid")):
        cause = "Peaks and mid-span values are left out where they depend on the order of letters."
        return f"{cause} {suggestion(name, results)}"
    return suggestion(name, results)


def _proportions(terms: Terms) -> Terms:
    first = next((term for term in terms if term != 0), None)
    if first is None:
        raise UndefinedError("every term of the ratio is zero.")
    shares = tuple(simplify(term / first) for term in terms)
    if left := {name for share in shares for name in letters(share)}:
        raise ExgenError(f"the ratio depends on {min(left)}. Give that letter a value.")
    return shares
