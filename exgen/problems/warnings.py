"""Faults of a problem that do not stop it from being issued."""

from collections.abc import Iterator, Sequence

from exgen.answers.key import ProblemKey
from exgen.problems.assignment import Assignment, ProblemEntry
from exgen.problems.draw import draw_variant, draw_variants, is_same_question
from exgen.problems.given_units import has_bare_length
from exgen.problems.problem import Problem, load_problem

_DRAWS_TO_CONFIRM = 30


def problem_warnings(
    assignment: Assignment, entry: ProblemEntry, keys: Sequence[ProblemKey]
) -> list[str]:
    """`keys` are those of the variants of `entry` that have been drawn, however few."""
    problem = load_problem(entry)
    return [*_zero_answers(problem, keys), *_repeats(assignment, entry), *_bare_lengths(problem)]


def _bare_lengths(problem: Problem) -> Iterator[str]:
    unit = problem.units.length
    if unit != "m" and any(has_bare_length(s, problem.dimensions) for s in problem.spec.structure):
        yield (
            f"a length in its structure is a bare number, which means metres, though the givens "
            f'are in {unit}. If you meant {unit}, write it as in "5 {unit}", or make it a given.'
        )


def _zero_answers(problem: Problem, keys: Sequence[ProblemKey]) -> Iterator[str]:
    items = [item for key in keys for item in key.items]
    zero = {item.name for item in items} - {item.name for item in items if any(item.key.values)}
    # A small class may have missed the variants in which it is not zero.
    for number in range(_DRAWS_TO_CONFIRM - len(keys) if zero else 0):
        answers = draw_variant(problem, ("zero answers", str(number))).answers
        zero -= {name for name, answer in answers.items() if answer.terms != (0,)}
    for name, ask in {ask.name: ask for ask in problem.spec.ask if ask.name in zero}.items():
        is_deflection = any("delta_" in used for used in ask.mentioned)
        meaning = " A delta is the vertical deflection, never the sway." if is_deflection else ""
        yield (
            f"the answer to {name} is 0 in every variant.{meaning} If that is not what you meant, "
            "ask for another result."
        )


def _repeats(assignment: Assignment, entry: ProblemEntry) -> Iterator[str]:
    listed = [each for each in assignment.entries if each.source == entry.source]
    if entry not in listed[1:]:
        return
    problems = [load_problem(each) for each in listed[: listed.index(entry) + 1]]
    *earlier, last = draw_variants(problems, ("repeats",))
    if any(is_same_question(each, last) for each in earlier):
        yield (
            f"is listed {len(listed)} times but has fewer variants, so a student gets the same "
            "question twice. Widen the ranges under [given], or list it less often."
        )
