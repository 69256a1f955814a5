"""All that marking will need of a variant, worked out once, when it is issued."""

from dataclasses import replace

from exgen.answers.key import AnswerForm, Item, Key, ProblemKey, Tolerance, Values
from exgen.mechanics.algebra.values import letters
from exgen.problems.asks import ExactAnswer
from exgen.problems.assignment import Assignment
from exgen.problems.choices import with_choices
from exgen.problems.diagnosis_checks import checks_of, step_of
from exgen.problems.follow_through import follow_through_rules
from exgen.problems.kinds import solved_asks
from exgen.problems.kinds.base import AskKind
from exgen.problems.reworking import Reworker
from exgen.problems.senses import positive_senses
from exgen.problems.slip_items import item_slips
from exgen.problems.slips import slip_answers, stopped_answers
from exgen.problems.text import Surroundings
from exgen.problems.tolerance import tolerance_for
from exgen.problems.variant import Variant
from exgen.support.errors import ExgenError


def problem_key(variant: Variant, label: str, assignment: Assignment) -> ProblemKey:
    """The key of a variant, once the stiffness solver has confirmed its results."""
    problem, spec = variant.instance.problem, variant.instance.problem.spec
    with problem.context():
        variant.verify()
        asks, senses = (
            solved_asks(variant),
            positive_senses(problem, variant.instance.asks.values()),
        )
        reworker = Reworker(variant, asks)
        stopped, keys = stopped_answers(reworker), {}
        for name, ask in asks.items():
            form = replace(ask.form, positive=senses[name])
            tolerance = _tolerance(variant, ask.answer, form, assignment)
            keys[name] = form, _key(ask, tolerance, stopped[name])
        slips, rules = item_slips(slip_answers(reworker), keys), follow_through_rules(reworker)
        items = []
        for name, ask in asks.items():
            points = _points(variant, ask.answer)
            item = Item(name, *keys[name], points, tuple(slips[name]), rules[name], step_of(ask))
            items.append(ask.completed(item, asks))
        checks, lengths = checks_of(variant, asks)
    hints = {slip.tag: _hint(variant, slip.hint[assignment.lang]) for slip in spec.slip}
    share = assignment.follow_through if spec.follow_through is None else spec.follow_through
    return with_choices(variant, ProblemKey(label, tuple(items), hints, share, checks, lengths))


def _hint(variant: Variant, hint: str) -> str:
    """A hint goes into CSV cells, so its givens are plain text."""
    instance = variant.instance

    def show(name: str, _as_number: bool, around: Surroundings) -> str:
        value = instance.printed[name]
        number = str(value) if isinstance(value, str) or letters(value) else f"{float(value):g}"
        text = f"{number} {instance.unit(name)}".strip()
        is_raised = around.after.lstrip().startswith(("^", "²", "³", "⁴"))
        return f"({text})" if is_raised and not text.replace(".", "").isalnum() else text

    return instance.problem.templates[hint].render(instance.base_values, show)


def _tolerance(
    variant: Variant, answer: ExactAnswer, form: AnswerForm, assignment: Assignment
) -> Tolerance:
    problem = variant.instance.problem
    nearest_first = [
        answer.ask.tolerance,
        problem.entry.tolerance,
        problem.spec.tolerance,
        assignment.tolerance,
    ]
    return tolerance_for(form, nearest_first) or Tolerance()


def _points(variant: Variant, answer: ExactAnswer) -> float:
    problem = variant.instance.problem
    weights = sum(ask.points for ask in variant.instance.asks.values())
    return answer.ask.points * (problem.entry.points or problem.spec.points or weights) / weights


def _key(ask: AskKind, tolerance: Tolerance, stopped: list[Values]) -> Key:
    values = ask.right_values
    if values is None:
        raise ExgenError(f"the answer to '{ask.ask.name}' is not a real number. Check its value.")
    also = tuple(other for other in dict.fromkeys(stopped) if other != values)
    return Key(values, ask.key_text(values), tolerance, ask.floors(), also)
