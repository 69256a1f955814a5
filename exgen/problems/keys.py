"""All that marking will need of a variant, worked out once, when it is issued."""

import math
import re
from fractions import Fraction

from exgen.answers.compare import is_right
from exgen.answers.key import Form, Item, Key, ProblemKey, Slip, Tolerance, Values
from exgen.answers.reader import read
from exgen.errors import ExgenError, located
from exgen.mechanics.values import Value, evaluate
from exgen.problems.asks import Answer
from exgen.problems.assignment import Assignment
from exgen.problems.follow import links_of
from exgen.problems.mistakes import mistaken_answers, stopped_answers
from exgen.problems.sampling import Sampler, short
from exgen.problems.tolerance import tolerance_for
from exgen.problems.variant import Variant

FLOOR = 0.001  # of the largest result of the same kind


def problem_key(variant: Variant, label: str, assignment: Assignment) -> ProblemKey:
    """No key leaves here that the stiffness solver has not confirmed."""
    spec, sampler = variant.setting.problem.spec, Sampler(variant)
    with located(variant.setting.problem.entry.origin):
        variant.verify()
        stopped, mistaken = stopped_answers(variant), mistaken_answers(variant)
        links, items = links_of(sampler), []
        for name, answer in variant.answers.items():
            form = sampler.forms[name]
            tolerance = _tolerance(variant, answer, form, assignment)
            key = _key(sampler, answer, tolerance, stopped[name])
            slips = _slips(sampler, answer, form, key, mistaken[name])
            items.append(Item(name, form, key, _points(variant, answer), slips, links[name]))
    hints = {slip.tag: _hint(variant, getattr(slip.hint, assignment.lang)) for slip in spec.slip}
    share = assignment.follow_through if spec.follow_through is None else spec.follow_through
    return ProblemKey(label, tuple(items), hints, share)


def _hint(variant: Variant, hint: str) -> str:
    """A hint goes into CSV cells, so its givens are plain text."""
    setting = variant.setting

    def show(name: str, *_: bool) -> str:
        value = setting.printed[name]
        number = f"{float(value):g}" if isinstance(value, Fraction) else str(value)
        return f"{number} {setting.unit(name)}".strip()

    return setting.problem.wordings[hint].render(setting.bare, show)


def ratio_terms(shares: tuple[Value, ...]) -> tuple[Value, ...]:
    """In whole numbers where those stay short, else as shares of the first."""
    if all(isinstance(share, Fraction) for share in shares):
        common = math.lcm(*(share.denominator for share in shares))
        if max(abs(share * common) for share in shares) < 1_000_000:
            return tuple(share * common for share in shares)
    return shares


def _tolerance(variant: Variant, answer: Answer, form: Form, assignment: Assignment) -> Tolerance:
    problem = variant.setting.problem
    nearest_first = [
        answer.ask.tolerance,
        problem.entry.tolerance,
        problem.spec.tolerance,
        assignment.tolerance,
    ]
    return tolerance_for(form, nearest_first) or Tolerance()


def _points(variant: Variant, answer: Answer) -> float:
    problem = variant.setting.problem
    weights = sum(ask.points for ask in variant.setting.asks.values())
    return answer.ask.points * (problem.entry.points or problem.spec.points or weights) / weights


def _key(
    sampler: Sampler, answer: Answer, tolerance: Tolerance, stopped: list[tuple[Value, ...]]
) -> Key:
    values = sampler.values(answer, answer.terms)
    if values is None:
        raise ExgenError(
            f"the answer to '{answer.ask.name}' is not a real number. Check its value."
        )
    others = dict.fromkeys(sampler.values(answer, terms) for terms in stopped)
    also = tuple(other for other in others if other and other != values)
    return Key(values, _text(sampler, answer, values), tolerance, _floors(sampler, answer), also)


def _text(sampler: Sampler, answer: Answer, values: Values) -> str:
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


def _floors(sampler: Sampler, answer: Answer) -> Values:
    if scale := sampler.variant.scale(answer):
        return (short(FLOOR * scale / sampler.factor(answer)),)
    if answer.ask.ratio or not answer.letters:
        return ()
    # Terms that cancel at a sample point must not magnify the rounding of their coefficients.
    terms = answer.terms[0].expand().as_ordered_terms()
    if len(terms) == 1:
        return ()
    sizes = (sum(abs(evaluate(term, point)) for term in terms) for point in sampler.points)
    return tuple(short(0.005 * size / sampler.factor(answer)) for size in sizes)


def _slips(
    sampler: Sampler,
    answer: Answer,
    form: Form,
    key: Key,
    mistaken: list[tuple[str, tuple[Value, ...]]],
) -> tuple[Slip, ...]:
    """A slip that comes to the right answer says nothing, and is dropped."""
    sampled = [(tag, sampler.values(answer, terms)) for tag, terms in mistaken]
    slips = (Slip(tag, values) for tag, values in sampled if values)
    return tuple(slip for slip in dict.fromkeys(slips) if not is_right(slip.values, form, key))
