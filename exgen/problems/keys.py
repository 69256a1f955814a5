"""All that marking will need of a variant, worked out once, when it is issued."""

import math
import re
from fractions import Fraction

from exgen.answers.compare import is_right
from exgen.answers.key import AnswerForm, Item, Key, ProblemKey, Slip, Tolerance, Values
from exgen.answers.reader import read
from exgen.mechanics.algebra.values import Value, evaluate
from exgen.problems.asks import ExactAnswer
from exgen.problems.assignment import Assignment
from exgen.problems.follow_through import follow_through_rules
from exgen.problems.sampling import Sampler, round_noise
from exgen.problems.slips import slip_answers, stopped_answers
from exgen.problems.tolerance import tolerance_for
from exgen.problems.variant import Variant
from exgen.support.errors import ExgenError, error_context

FLOOR = 0.001  # of the largest result of the same kind


def problem_key(variant: Variant, label: str, assignment: Assignment) -> ProblemKey:
    """No key leaves here that the stiffness solver has not confirmed."""
    spec, sampler = variant.instance.problem.spec, Sampler(variant)
    with error_context(variant.instance.problem.entry.origin):
        variant.verify()
        stopped, mistaken = stopped_answers(variant), slip_answers(variant)
        rules, items = follow_through_rules(sampler), []
        for name, answer in variant.answers.items():
            form = sampler.forms[name]
            tolerance = _tolerance(variant, answer, form, assignment)
            key = _key(sampler, answer, tolerance, stopped[name])
            slips = _slips(sampler, answer, form, key, mistaken[name])
            items.append(Item(name, form, key, _points(variant, answer), slips, rules[name]))
    hints = {slip.tag: _hint(variant, slip.hint[assignment.lang]) for slip in spec.slip}
    share = assignment.follow_through if spec.follow_through is None else spec.follow_through
    return ProblemKey(label, tuple(items), hints, share)


def _hint(variant: Variant, hint: str) -> str:
    """A hint goes into CSV cells, so its givens are plain text."""
    instance = variant.instance

    def show(name: str, *_: bool) -> str:
        value = instance.printed[name]
        number = f"{float(value):g}" if isinstance(value, Fraction) else str(value)
        return f"{number} {instance.unit(name)}".strip()

    return instance.problem.templates[hint].render(instance.base_values, show)


def ratio_terms(shares: tuple[Value, ...]) -> tuple[Value, ...]:
    """In whole numbers where those stay short, else as shares of the first."""
    if all(isinstance(share, Fraction) for share in shares):
        common = math.lcm(*(share.denominator for share in shares))
        if max(abs(share * common) for share in shares) < 1_000_000:
            return tuple(share * common for share in shares)
    return shares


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


def _key(
    sampler: Sampler, answer: ExactAnswer, tolerance: Tolerance, stopped: list[tuple[Value, ...]]
) -> Key:
    values = sampler.values(answer, answer.terms)
    if values is None:
        raise ExgenError(
            f"the answer to '{answer.ask.name}' is not a real number. Check its value."
        )
    others = dict.fromkeys(sampler.values(answer, terms) for terms in stopped)
    also = tuple(other for other in others if other and other != values)
    return Key(values, _text(sampler, answer, values), tolerance, _floors(sampler, answer), also)


def _text(sampler: Sampler, answer: ExactAnswer, values: Values) -> str:
    kind = sampler.variant.kind(answer)
    if kind == "ratio":
        return ":".join(f"{float(term):.6g}" for term in ratio_terms(answer.terms))
    if kind == "number":
        return f"{values[0]:.6g}"
    formula = answer.terms[0]
    if re.search(r"\d{8}", str(formula)):
        formula = formula.evalf(6)
    text = str(formula).replace("**", "^").replace(" ", "")
    if read(text, sampler.forms[answer.ask.name]).status != "read":
        raise ExgenError(
            f"the answer to '{answer.ask.name}' is a formula too involved to type: {text[:80]}. "
            "Give numbers to more of the letters."
        )
    return text


def _floors(sampler: Sampler, answer: ExactAnswer) -> Values:
    if scale := sampler.variant.scale(answer):
        return (round_noise(FLOOR * scale / sampler.factor(answer)),)
    if answer.ask.ratio or not answer.letters:
        return ()
    # Terms that cancel at a sample point must not magnify the rounding of their coefficients.
    terms = answer.terms[0].expand().as_ordered_terms()
    if len(terms) == 1:
        return ()
    sizes = (sum(abs(evaluate(term, point)) for term in terms) for point in sampler.points)
    return tuple(round_noise(0.005 * size / sampler.factor(answer)) for size in sizes)


def _slips(
    sampler: Sampler,
    answer: ExactAnswer,
    form: AnswerForm,
    key: Key,
    mistaken: list[tuple[str, tuple[Value, ...]]],
) -> tuple[Slip, ...]:
    """A slip that comes to the right answer says nothing, and is dropped."""
    sampled = [(tag, sampler.values(answer, terms)) for tag, terms in mistaken]
    slips = (Slip(tag, values) for tag, values in sampled if values)
    return tuple(slip for slip in dict.fromkeys(slips) if not is_right(slip.values, form, key))
