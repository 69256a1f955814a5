"""How each answer follows from earlier ones, as arithmetic that the record can hold."""

import math
from collections import defaultdict
from collections.abc import Mapping

from exgen.answers.key import ExpressionTree, FollowThroughRule
from exgen.answers.trees import evaluate as evaluate_tree
from exgen.mechanics.algebra.values import Value, evaluate, substitute
from exgen.mechanics.follow_through.relations import Relation
from exgen.problems.diagnosis_checks import result_groups
from exgen.problems.evaluation import holds
from exgen.problems.expressions import Node, names, walk
from exgen.problems.kinds.base import AskKind, round_noise
from exgen.problems.reworking import Reworker
from exgen.problems.sample_points import Point
from exgen.problems.shared_quantities import shared_quantity_rules
from exgen.problems.variant import Variant
from exgen.support.errors import ExgenError, error_context

_TREE_OPERATORS = ("+", "-", "*", "/", "^", "abs", "min", "max")


class _DoesNotFollow(Exception):
    """An earlier answer says nothing about the value at this point."""


def follow_through_rules(reworker: Reworker) -> dict[str, tuple[FollowThroughRule, ...]]:
    """By the method's steps, the ask's own expression, its `follows`, and shared quantities."""
    variant, asks = reworker.variant, reworker.asks
    relations, shared = _method_relations(variant, asks), shared_quantity_rules(reworker)
    found = {}
    earlier: dict[str, AskKind] = {}
    for key, ask in variant.instance.asks.items():
        with error_context(key):
            builder = _RuleBuilder(asks[ask.name], earlier)
            found[ask.name] = (*builder.rules(relations[ask.name]), *shared[ask.name])
        earlier[ask.name] = asks[ask.name]
    return found


def _method_relations(
    variant: Variant, asks: Mapping[str, AskKind]
) -> defaultdict[str, list[Node]]:
    """The method's own relations between asks that are plain results of one structure."""
    found = defaultdict[str, list[Node]](list)
    for structure, asked in result_groups(asks):
        for analysis in variant.distinct_analyses(structure) if len(asked) > 1 else ():
            solved = [result for result in asked if result in analysis.results]
            for result, relations in analysis.relations(solved).items():
                found[asked[result]] += [_expression(each, asked) for each in relations]
    return found


def _expression(relation: Relation, asks: dict[str, str]) -> Node:
    node: Node = ("number", relation.constant)
    for result, coefficient in relation.terms.items():
        node = ("+", node, ("*", ("number", coefficient), ("ask", asks[result])))
    return node


class _RuleBuilder:
    def __init__(self, target: AskKind, earlier: Mapping[str, AskKind]) -> None:
        self.target, self.answer, self.earlier = target, target.answer, earlier
        self.evaluator = target.variant.evaluator

    def rules(self, relations: list[Node]) -> tuple[FollowThroughRule, ...]:
        ask, points = self.answer.ask, self.target.points
        expressions = [[node] * len(points) for node in dict.fromkeys(relations)]
        if not ask.find:
            expressions.append(self.target.expressions)
        own = [self._checked(self._rule([node] * len(points))) for node in ask.follows]
        return tuple(filter(None, [*map(self._rule, expressions), *own]))

    def _rule(self, nodes: list[Node]) -> FollowThroughRule | None:
        """None unless it rests on an earlier answer."""
        if not any(self._is_answer(part) for node in set(nodes) for part in walk(node)):
            return None
        try:
            trees = [self._tree(*pair) for pair in zip(nodes, self.target.points, strict=True)]
        except _DoesNotFollow:
            return None
        factor = self.target.factor
        uses_an_answer = any(isinstance(tree, list) for tree in trees)
        return (
            FollowThroughRule(tuple(_scaled(tree, 1 / factor) for tree in trees))
            if uses_an_answer
            else None
        )

    def _checked(self, rule: FollowThroughRule | None) -> FollowThroughRule | None:
        """An author's rule that is wrong would give credit for wrong work."""
        asks = (*self.earlier.values(), self.target)
        right = {each.ask.name: each.right_values or () for each in asks}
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

    def _tree(self, node: Node, point: Point) -> ExpressionTree:
        kind, *operands = node
        if kind == "number":
            return self._number(operands[0], point)
        if kind == "ask":
            return _typed_answer(self.earlier[operands[0]], point)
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

    def _answers_to(self, name: str) -> list[AskKind]:
        """The earlier asks that a name stands for: by the result asked, or else by name."""
        if result := self.evaluator.result_of(name):
            return [each for each in self.earlier.values() if each.result == result]
        is_given = name in self.evaluator.instance.problem.givens
        return [self.earlier[name]] if name in self.earlier and not is_given else []

    def _name(self, name: str, point: Point) -> ExpressionTree:
        by_name = not self.evaluator.result_of(name)
        for source in self._answers_to(name):
            # A result asked with other numbers for its letters is another quantity.
            if by_name or source.answer.substitutions.items() <= point.items():
                return _typed_answer(source, point)
        return self._number(self.evaluator.lookup(name, self.answer.ask.name), point)

    def _number(self, value: Value, point: Point) -> float:
        number = evaluate(substitute(value, self.answer.substitutions), point)
        if not math.isfinite(number):
            raise _DoesNotFollow
        return round_noise(number)


def _typed_answer(source: AskKind, point: Point) -> ExpressionTree:
    """The student's own answer to `source`, in kN and m."""
    index = source.index_at(point)
    if index is None:
        raise _DoesNotFollow
    return _scaled(["answer", source.ask.name, index], source.factor)


def _scaled(tree: ExpressionTree, factor: float) -> ExpressionTree:
    return tree if factor == 1 else ["*", tree, round_noise(factor)]
