"""Turning the items of `choices = N` asks into items that are answered by an option's number."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from exgen.answers.key import (
    AnswerForm,
    ExpressionTree,
    FollowThroughRule,
    Item,
    Key,
    ProblemKey,
)
from exgen.answers.kinds import answer_kind
from exgen.answers.reader import read
from exgen.problems.distractors import APART, FILLER, Choice, are_equal, choices_for, slips_to
from exgen.problems.kinds import solved_asks
from exgen.problems.kinds.base import AskKind
from exgen.problems.shuffle import chance_for
from exgen.problems.variant import Variant
from exgen.support.errors import ExgenError

_ROUNDING = 0.01  # a printed choice is within this share of its value
_STEEP = 1e6


def with_choices(variant: Variant, key: ProblemKey) -> ProblemKey:
    """`key` has a number or a formula for each such ask, with its slips."""
    if not any(ask.choices or ask.options for ask in variant.instance.asks.values()):
        return key
    asks = solved_asks(variant)
    offered = {
        item.name: _offered(asks[item.name], item)
        for item in key.items
        if asks[item.name].ask.choices
    }
    items = []
    for item in key.items:
        item = replace(item, rules=tuple(_from_choices(rule, offered) for rule in item.rules))
        if item.name in offered:
            item = _choice_item(item, offered[item.name])
        elif asks[item.name].ask.options:
            # Any slip at all leads to some wrong option, so only the author's own are evidence.
            own = {slip.tag for slip in variant.instance.problem.spec.slip}
            item = replace(item, slips=tuple(slip for slip in item.slips if slip.tag in own))
        items.append(item)
    return replace(key, items=tuple(items))


def _offered(ask: AskKind, item: Item) -> list[Choice]:
    instance = ask.variant.instance
    if printed := instance.printed_choices.get(item.name):
        return _as_printed(printed, item, ask.ordered_by)
    return choices_for(ask, item, ask.ask.choices or 0, chance_for(instance.drawn, ask.ask))


def _as_printed(printed: Sequence[str], item: Item, ordered_by: int) -> list[Choice]:
    """A corrected problem keeps the choices that are on the student's sheet."""
    choices = []
    for text in (each.partition(" ")[0] for each in printed):
        typed = read(text, item.form).values or (float("nan"),) * len(item.key.values)
        values = answer_kind(item.form.kind).comparable(typed, item.key.values) or typed
        slips = slips_to(values, item, _ROUNDING) or (FILLER,)
        choices.append(Choice(text, values, slips, ordered_by))
    if not any(are_equal(each.values, item.key.values, _ROUNDING) for each in choices):
        raise ExgenError(
            f"the corrected answer to '{item.name}', {item.key.text}, is not among the choices on "
            f"a student's sheet ({', '.join(printed)}). Use exgen drop for this item."
        )
    return choices


def _choice_item(item: Item, choices: list[Choice]) -> Item:
    numbered = {float(number): choice for number, choice in enumerate(choices, 1)}
    right = next(n for n, c in numbered.items() if are_equal(c.values, item.key.values, _ROUNDING))
    wrong = {number: choice for number, choice in numbered.items() if number != right}
    return replace(
        item,
        form=AnswerForm("choice", terms=len(choices)),
        key=Key((right,), f"{right:g}"),
        slips=tuple(s._replace(values=(n,)) for n, each in wrong.items() for s in each.slips),
        rules=tuple(_to_choice(rule, numbered) for rule in item.rules),
        choices=tuple(f"{choice.text} {item.form.unit}".strip() for choice in choices),
    )


def _from_choices(
    rule: FollowThroughRule, offered: Mapping[str, list[Choice]]
) -> FollowThroughRule:
    """Where the rule takes an earlier answer, it takes the value of the option chosen."""

    def rewritten(tree: ExpressionTree) -> ExpressionTree:
        if not isinstance(tree, list):
            return tree
        if tree[0] != "answer":
            return [tree[0], *map(rewritten, tree[1:])]
        _, name, index = tree
        if name not in offered:
            return tree
        cases = [(float(n), 0.5, each.values[index]) for n, each in enumerate(offered[name], 1)]
        return _switch(["answer", name, 0], cases)

    return replace(rule, trees=tuple(map(rewritten, rule.trees)))


def _to_choice(rule: FollowThroughRule, numbered: Mapping[float, Choice]) -> FollowThroughRule:
    """The number of the option that the rule leads to, or 0 if it leads to none."""
    cases = [(each.size, APART / 4 * abs(each.size), n) for n, each in numbered.items()]
    place = numbered[1].ordered_by
    tree = ["/", rule.trees[place], rule.trees[0]] if place else rule.trees[0]  # of a ratio
    return replace(rule, trees=(_switch(tree, [case for case in cases if case[1]]),))


def _switch(tree: ExpressionTree, cases: Sequence[tuple[float, float, float]]) -> ExpressionTree:
    """For each (centre, radius, value): that value where `tree` is within radius of centre."""
    total: ExpressionTree = 0.0
    for centre, radius, value in cases:
        inside = ["-", 1.0, ["/", ["abs", ["-", tree, centre]], radius]]
        total = ["+", total, ["*", value, ["max", 0.0, ["min", 1.0, ["*", _STEEP, inside]]]]]
    return total
