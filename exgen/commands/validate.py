"""exgen validate: what hundreds of draws show about a problem."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from os import PathLike, fspath

from exgen.answers.key import Item, ProblemKey
from exgen.answers.kinds import answer_kind
from exgen.answers.units import display_unit
from exgen.documents.content.instructions import answer_digits
from exgen.documents.content.question import answered_question, blank_question
from exgen.documents.content.statement import check_wording
from exgen.mechanics.verification.compare import verify
from exgen.problems.assignment import Assignment, ProblemEntry
from exgen.problems.bank import load_assignment
from exgen.problems.draw import draw_variant
from exgen.problems.hand_calculation import rounding_outcomes
from exgen.problems.keys import problem_key
from exgen.problems.neighbours import MOST_SHARED, neighbour_rate, right_text
from exgen.problems.problem import Problem, load_problem
from exgen.problems.section_checks import verify_problem_section
from exgen.problems.warnings import problem_warnings
from exgen.support.errors import require_count
from exgen.support.messages import languages
from exgen.support.workers import Progress, Workers

MAX_DRAWS = 10_000
_DRAWS_TO_JUDGE = 30
_DRAWS_WORKED = 5  # whose whole key is also written out, in each language


@dataclass(frozen=True)
class Validation:
    problem: str
    draws: int
    distinct: int  # different sets of answers among the draws
    ranges: dict[str, str]  # of each ask
    rejected: dict[str, int]  # draws that were made again, by reason
    disagreement: float  # the largest relative difference from the stiffness solver
    marks: int  # items worked to four digits, once for each method
    marks_lost: int
    neighbour_rate: float
    warnings: tuple[str, ...]
    has_structure: bool = True


@dataclass(frozen=True)
class _Draw:
    key: ProblemKey
    rejected: Counter[str]
    disagreement: float
    rounding: tuple[tuple[str, bool], ...]
    options: dict[str, int]  # by ask, the right option's position in the file
    givens: tuple[object, ...]


def validate_problems(
    target: str | PathLike[str],
    *,
    draws: int = 200,
    jobs: int = 1,
    progress: Progress | None = None,
) -> list[Validation]:
    """A problem or every problem of an assignment. A fault raises; a weakness is a warning."""
    require_count("draws", draws, MAX_DRAWS)
    assignment, validations = load_assignment(fspath(target)), []
    with Workers(jobs, progress) as workers:
        for entry in assignment.entries:
            problem = load_problem(entry)
            for lang in problem.languages:
                problem.require_language(lang)
            job = partial(_draw, assignment, entry)
            drawn = list(workers.map(entry.name, job, range(draws)))
            validations.append(_judged(assignment, problem, drawn))
    return validations


def _draw(assignment: Assignment, entry: ProblemEntry, number: int) -> _Draw:
    problem, rejected = load_problem(entry), Counter[str]()
    variant = draw_variant(problem, ("validate", str(number)), rejected)
    key = problem_key(variant, "Q1", replace(assignment, lang=problem.languages[0]))
    for lang in problem.languages:
        check_wording(variant.instance, lang)
        if number < _DRAWS_WORKED:
            answered_question(variant, key, lang, worked=True)
    blank_question(variant.instance, key, problem.languages[0])
    with problem.context():  # here, every result that the working can show
        solutions = (each for by in variant.solutions.values() for each in by)
        disagreement = max([*map(verify, solutions), verify_problem_section(variant.instance)])
    rounding = rounding_outcomes(variant, key, answer_digits(key.items))
    options = {name: int(a.terms[0]) for name, a in variant.answers.items() if a.ask.options}
    givens = tuple(variant.instance.base_values.values())
    return _Draw(key, rejected, disagreement, tuple(rounding), options, givens)


def _judged(assignment: Assignment, problem: Problem, draws: Sequence[_Draw]) -> Validation:
    keys = [draw.key for draw in draws]
    outcomes = [outcome for draw in draws for outcome in draw.rounding]
    lost = Counter(name for name, earned in outcomes if not earned)
    rate, options = neighbour_rate(keys), defaultdict[str, Counter[int]](Counter)
    for name, position in (pair for draw in draws for pair in draw.options.items()):
        options[name][position] += 1
    return Validation(
        problem=problem.entry.origin,
        draws=len(draws),
        distinct=len(set(map(_answers, draws))),
        ranges=_ranges(keys) | {name: _shares(counts) for name, counts in options.items()},
        rejected=dict(sum((draw.rejected for draw in draws), Counter[str]()).most_common()),
        disagreement=max(draw.disagreement for draw in draws),
        marks=len(outcomes),
        marks_lost=lost.total(),
        neighbour_rate=rate,
        warnings=(
            *problem_warnings(assignment, problem.entry, keys),
            *_warnings(problem, rate, lost),
            *_option_warnings(problem, options),
        ),
        has_structure=bool(problem.spec.structure or problem.spec.section),
    )


def _answers(draw: _Draw) -> tuple[object, ...]:
    """What tells variants apart. An option is one of few, so the givens stand for it."""
    items = draw.key.items
    return tuple(draw.givens if each.name in draw.options else right_text(each) for each in items)


def _shares(counts: Counter[int]) -> str:
    shares = (f"option {n} in {counts[n] / counts.total():.0%}" for n in sorted(counts))
    return f"right is {', '.join(shares)}"


def _option_warnings(problem: Problem, options: dict[str, Counter[int]]) -> Iterator[str]:
    for name in dict.fromkeys(ask.name for ask in problem.spec.ask if ask.mentioned):
        if len(counts := options.get(name, Counter())) == 1 and counts.total() >= _DRAWS_TO_JUDGE:
            yield (
                f"option {min(counts)} of {name} is right in every variant, so students can tell "
                "each other. If that is not what you meant, widen the ranges under [given]."
            )


def _ranges(keys: Sequence[ProblemKey]) -> dict[str, str]:
    items = defaultdict(list)
    for item in (item for key in keys for item in key.items):
        items[item.name].append(item)
    return {name: _range(answers) for name, answers in items.items()}


def _range(items: list[Item]) -> str:
    if any(not answer_kind(item.form.kind).is_scalar for item in items):
        return f"{len(set(map(right_text, items)))} different, such as {right_text(items[0])}"
    values = [item.key.values[0] for item in items]
    return f"{min(values):.4g} to {max(values):.4g} {display_unit(items[0].form.unit)}".strip()


def _warnings(problem: Problem, rate: float, lost: Counter[str]) -> Iterator[str]:
    if rate > MOST_SHARED:
        yield (
            f"a neighbour's answer passes on {rate:.0%} of items, where {MOST_SHARED:.0%} is the "
            "aim. Widen the ranges under [given], and drop any ask that hardly varies."
        )
    if lost:
        yield (
            f"careful four-digit working can lose the mark for {', '.join(lost)}. Widen that "
            "tolerance, or rule out the draws where it nearly cancels with require."
        )
    for missing in sorted(set(languages()) - set(problem.languages)):
        yield f"text.{missing}: this translation is missing. Add it to issue with --lang {missing}."
