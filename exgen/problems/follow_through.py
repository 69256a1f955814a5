"""How each answer follows from earlier ones, as arithmetic that the record can hold."""

import math
from collections import defaultdict
from fractions import Fraction

from exgen.answers.key import ExpressionTree, FollowThroughRule
from exgen.answers.trees import evaluate as evaluate_tree
from exgen.mechanics.algebra.values import Value, evaluate, substitute
from exgen.mechanics.follow_through.relations import Relation
from exgen.problems.asks import ExactAnswer
from exgen.problems.evaluation import holds
from exgen.problems.expressions import Node, names, walk
from exgen.problems.sampling import Sampler, round_noise
from exgen.support.errors import ExgenError, error_context

_TREE_OPERATORS = ("+", "-", "*", "/", "^", "abs", "min", "max")


class _DoesNotFollow(Exception):
    """An earlier answer says nothing about the value at this point."""


def follow_through_rules(sampler: Sampler) -> dict[str, tuple[FollowThroughRule, ...]]:
    relations, found = _method_relations(sampler), {}
    earlier: list[ExactAnswer] = []
    for key, ask in sampler.variant.instance.asks.items():
        answer = sampler.variant.answers[ask.name]
        with error_context(key):
            found[ask.name] = _RuleBuilder(sampler, answer, earlier[:]).rules(relations[ask.name])
        earlier += [] if answer.ask.ratio else [answer]
    return found


def _method_relations(sampler: Sampler) -> defaultdict[str, list[Node]]:
    """The method's own relations between asks that are plain results of one structure."""
    variant = sampler.variant
    groups: dict[tuple[str, object], dict[str, str]] = defaultdict(dict)
    for name, answer in variant.answers.items():
        (term, *more), results = answer.ask.terms, variant.results_in(answer)
        if term[0] == "name" and results and not more:
            structure, result = results[0]
            groups[structure, tuple(answer.substitutions.items())].setdefault(result, name)
    found = defaultdict[str, list[Node]](list)
    for (structure, _), asks in groups.items():
        for analysis in variant.distinct_analyses(structure) if len(asks) > 1 else ():
            for result, ways in analysis.relations(list(asks)).items():
                found[asks[result]] += [_expression(way, asks) for way in ways]
    return found


def _expression(relation: Relation, asks: dict[str, str]) -> Node:
    node: Node = ("number", relation.constant)
    for result, coefficient in relation.terms.items():
        node = ("+", node, ("*", ("number", coefficient), ("ask", asks[result])))
    return node


class _RuleBuilder:
    def __init__(self, sampler: Sampler, answer: ExactAnswer, earlier: list[ExactAnswer]) -> None:
        self.sampler, self.answer, self.earlier = sampler, answer, earlier
        self.evaluator = sampler.variant.evaluator

    def rules(self, relations: list[Node]) -> tuple[FollowThroughRule, ...]:
        ask, points = self.answer.ask, self.sampler.points_of(self.answer)
        ways = [[node] * len(points) for node in dict.fromkeys(relations)]
        if not ask.find:
            ways.append(ask.ratio or ask.terms * len(points))
        own = [self._checked(self._rule([node] * len(points))) for node in ask.follows]
        return tuple(filter(None, [*map(self._rule, ways), *own]))

    def _rule(self, nodes: list[Node]) -> FollowThroughRule | None:
        """None unless it rests on an earlier answer."""
        try:
            points = self.sampler.points_of(self.answer)
            trees = [self._tree(*pair) for pair in zip(nodes, points, strict=True)]
        except _DoesNotFollow:
            return None
        factor = self.sampler.factor(self.answer)
        uses_an_answer = any(isinstance(tree, list) for tree in trees)
        return (
            FollowThroughRule(tuple(_scaled(tree, 1 / factor) for tree in trees))
            if uses_an_answer
            else None
        )

    def _checked(self, rule: FollowThroughRule | None) -> FollowThroughRule | None:
        """An author's rule that is wrong would give credit for wrong work."""
        answers = (*self.earlier, self.answer)
        right = {each.ask.name: self.sampler.values(each, each.terms) or () for each in answers}
        for tree, value in zip(
            rule.trees if rule else (), right[self.answer.ask.name], strict=False
        ):
            followed = evaluate_tree(tree, right)
            if followed is not None and not math.isclose(
                followed, value, rel_tol=1e-3, abs_tol=1e-9
            ):
                raise ExgenError(
                    f"follows: gives {followed:.4g} from the right earlier answers, but the answer "
                    f"is {value:.4g}. Correct the expression."
                )
        return rule

    def _tree(self, node: Node, point: dict[str, Fraction]) -> ExpressionTree:
        kind, *operands = node
        if kind == "number":
            return self._number(operands[0], point)
        if kind == "ask":
            return self._given_answer(self.evaluator[operands[0]], point)
        if kind == "name":
            return self._name(operands[0], point)
        if (
            kind == "if"
            and set(names(operands[0])) <= self.evaluator.instance.problem.givens.keys()
        ):
            chosen = holds(operands[0], self.evaluator.instance.number)
            return self._tree(operands[1 if chosen else 2], point)
        if kind in ("negative", "sqrt"):
            operator, other = ("*", -1.0) if kind == "negative" else ("^", 0.5)
            return [operator, self._tree(operands[0], point), other]
        if kind in _TREE_OPERATORS and any(map(self._is_answer, walk(node))):
            tree, *rest = (self._tree(operand, point) for operand in operands)
            for other in rest:
                tree = [kind, tree, other]
            return tree if rest else [kind, tree]
        return self._number(
            self.evaluator.value(node, self.answer.substitutions, self.answer.ask.name), point
        )

    def _is_answer(self, node: Node) -> bool:
        return node[0] == "ask" or (node[0] == "name" and bool(self._answers_to(node[1])))

    def _answers_to(self, name: str) -> list[ExactAnswer]:
        """The earlier asks that a name stands for: by the result asked, or else by name."""
        if result := self.evaluator.result_of(name):
            return [
                answer
                for answer in self.earlier
                if answer.ask.terms[0][0] == "name"
                and self.evaluator.result_of(answer.ask.terms[0][1]) == result
            ]
        is_given = name in self.evaluator.instance.problem.givens
        return [answer for answer in self.earlier if answer.ask.name == name and not is_given]

    def _name(self, name: str, point: dict[str, Fraction]) -> ExpressionTree:
        by_name = not self.evaluator.result_of(name)
        for answer in self._answers_to(name):
            # A result asked with other numbers for its letters is another quantity.
            if by_name or answer.substitutions.items() <= point.items():
                return self._given_answer(answer, point)
        return self._number(self.evaluator.lookup(name, self.answer.ask.name), point)

    def _given_answer(self, source: ExactAnswer, point: dict[str, Fraction]) -> ExpressionTree:
        index = 0
        if self.sampler.variant.kind(source) == "formula":
            if point not in self.sampler.points:
                raise _DoesNotFollow
            index = self.sampler.points.index(point)
        return _scaled(["answer", source.ask.name, index], self.sampler.factor(source))

    def _number(self, value: Value, point: dict[str, Fraction]) -> float:
        number = evaluate(substitute(value, self.answer.substitutions), point)
        if not math.isfinite(number):
            raise _DoesNotFollow
        return round_noise(number)


def _scaled(tree: ExpressionTree, factor: float) -> ExpressionTree:
    return tree if factor == 1 else ["*", tree, round_noise(factor)]
