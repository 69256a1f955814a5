"""New keys for a sheet that is already issued. What the student was shown stays true."""

from dataclasses import replace

from exgen.answers.compare import is_right
from exgen.answers.key import Item, ProblemKey
from exgen.answers.kinds import answer_kind
from exgen.answers.kinds.base import Accepted
from exgen.documents.content.printed_values import Change, changed_values
from exgen.issuing.draw import issued_problem
from exgen.problems.assignment import Assignment, ProblemEntry
from exgen.problems.instance import ProblemInstance
from exgen.problems.keys import problem_key
from exgen.problems.problem import load_problem
from exgen.problems.variant import solve_instance
from exgen.record.model import IssuedProblem, IssuedSheet
from exgen.support.errors import ExgenError, error_context


def rekey_sheet(
    old: Assignment, new: Assignment, sheet: IssuedSheet
) -> tuple[IssuedSheet, list[str]]:
    """The same givens and code with the keys of `new`, and warnings."""
    rekeyed = [rekey_problem(old, new, problem) for problem in sheet.problems]
    problems = tuple(problem for problem, _ in rekeyed)
    return replace(sheet, problems=problems), [warning for _, warning in rekeyed if warning]


def rekey_problem(
    old: Assignment, new: Assignment, issued: IssuedProblem
) -> tuple[IssuedProblem, str]:
    label = issued.key.label
    choices = {item.name: item.choices for item in issued.key.items}
    problem_shown = load_problem(old.labelled()[label])
    shown = ProblemInstance(problem_shown, issued.drawn, printed_choices=choices)
    with error_context(new.labelled()[label].origin):
        variant = solve_instance(_corrected(new.labelled()[label], shown))
        if list(variant.answers) != [item.name for item in issued.key.items]:
            raise ExgenError(
                "its asks are no longer those that students were given. Put them back, and "
                "use exgen drop for one that should not count."
            )
    problem = issued_problem(variant, label, new)
    changes = changed_values(shown, issued.key, variant.instance, problem.key, new.lang)
    kept = _printed_answers(issued.key) if changes else _kept_earlier(old, shown, issued.key)
    key = replace(problem.key, items=tuple(_also(i, kept[i.name]) for i in problem.key.items))
    with error_context(new.labelled()[label].origin):
        _refuse_unfair(changes, issued.key, key)
    return replace(problem, key=key), _warning(label, changes)


def _corrected(entry: ProblemEntry, shown: ProblemInstance) -> ProblemInstance:
    problem = load_problem(entry)
    drawn = {name for name, given in problem.givens.items() if given.drawn}
    if changed := drawn ^ (shown.drawn.keys() & shown.problem.givens.keys()):
        raise ExgenError(
            f"given.{min(changed)}: is drawn in only one of this file and the issued one. "
            "Re-keying keeps every student's givens: put it back as it was."
        )
    instance = replace(shown, problem=problem)
    if changed := {name for name in drawn if instance.unit(name) != shown.unit(name)}:
        raise ExgenError(
            f"given.{min(changed)}.unit: students were given this in '{shown.unit(min(changed))}'. "
            "Re-keying keeps what they saw: put the unit back."
        )
    return instance


def _accepted(item: Item) -> list[Accepted]:
    return answer_kind(item.form.kind).accepted(item.key)


def _printed_answers(key: ProblemKey) -> dict[str, list[Accepted]]:
    return {item.name: _accepted(item) for item in key.items}


def _kept_earlier(
    old: Assignment, shown: ProblemInstance, key: ProblemKey
) -> dict[str, list[Accepted]]:
    """The answers that an earlier rekey kept right: those that the old source does not give."""
    fresh = key
    if any(item.key.also for item in key.items):
        fresh = problem_key(solve_instance(shown), key.label, old)
    return {
        item.name: [
            each for each in _accepted(item)[1:] if not is_right(each[0], own.form, own.key)
        ]
        for item, own in zip(key.items, fresh.items, strict=True)
    }


def _also(item: Item, answers: list[Accepted]) -> Item:
    """An answer of another length is left out, so `_refuse_unfair` finds that it is not right."""
    fitting = [each for each in answers if len(each[0]) == len(item.key.values)]
    return replace(item, key=answer_kind(item.form.kind).accepting(item.key, fitting))


def _pieces(item: Item) -> tuple[str, ...]:
    return item.form.diagram.pieces if item.form.diagram else ()


def _refuse_unfair(changes: list[Change], printed: ProblemKey, key: ProblemKey) -> None:
    """A figure may change only if whoever solved the printed one keeps every mark."""
    is_fair = all(
        was.form.letters == now.form.letters
        and _pieces(was) == _pieces(now)
        and is_right(was.key.values, now.form, now.key)
        for was, now in zip(printed.items, key.items, strict=True)
    )
    refused = [change for change in changes if change.is_value] or ([] if is_fair else changes)
    if refused:
        place, before, after, _ = refused[0]
        raise ExgenError(
            f"{place}: students were shown {before}, and this file makes it {after}. What is "
            "printed on their sheets cannot change, so nothing was re-keyed. Put it back; or use "
            "exgen drop, or issue the homework again with another --out."
        )


def _warning(label: str, changes: list[Change]) -> str:
    places = ", ".join(dict.fromkeys(change.place for change in changes))
    return places and (
        f"{label}: the figure on the worksheets differs from the corrected one in {places}. "
        "Answers to either figure are now right."
    )
