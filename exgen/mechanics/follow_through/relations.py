"""How one result follows from others, by the steps that a student would take."""

from collections.abc import Mapping, Sequence

from exgen.mechanics.algebra.linear import Linear, unknown
from exgen.mechanics.follow_through.equations import Equation, solution_paths
from exgen.mechanics.methods.solve import Solution

# The target is `constant` + Σ coefficient × result, over `terms`.
Relation = Linear


def find_relations(solution: Solution, asked: Sequence[str]) -> dict[str, list[Relation]]:
    """For each asked result, the formulas that give it from results asked before it.

    A result that this solution's method does not give has none.
    """
    found: dict[str, list[Relation]] = {name: [] for name in asked}
    known = [name for name in asked if name in solution.results]
    for rules in solution_paths(solution, known) if len(known) > 1 else ():
        for place, target in enumerate(known[1:], 1):
            for relation in _relations_for(target, known[:place], rules):
                if relation.terms and relation not in found[target]:
                    found[target].append(relation)
    return found


def _relations_for(
    target: str, earlier: Sequence[str], rules: Sequence[Equation]
) -> list[Relation]:
    sources = _derivable(earlier, target, rules)
    known = {name: unknown(name) for name in earlier}
    return [
        _express(target, rule, sources, known)
        for rule in rules
        if target in rule.solves_for
        and rule.equation.terms.keys() - sources.keys() - set(earlier) == {target}
    ]


def _derivable(
    earlier: Sequence[str], target: str, rules: Sequence[Equation]
) -> dict[str, Equation]:
    """The other results that can be found from `earlier`, each with the first rule to give it."""
    sources: dict[str, Equation] = {}
    have = set(earlier)
    while True:
        for rule in rules:
            missing = rule.equation.terms.keys() - have
            if len(missing) == 1 and target not in missing and missing <= rule.solves_for:
                have |= missing
                sources[missing.pop()] = rule
                break
        else:
            return sources


def _express(
    name: str, rule: Equation, sources: Mapping[str, Equation], known: dict[str, Linear]
) -> Linear:
    """`name` by `rule`, in terms of the earlier results. `known` caches intermediate results."""
    terms = rule.equation.terms
    for other in terms:
        if other != name and other not in known:
            known[other] = _express(other, sources[other], sources, known)
    rest = Linear(rule.equation.constant, {n: c for n, c in terms.items() if n != name})
    solved: Linear = rest / -terms[name]
    return solved.substituted(known)
