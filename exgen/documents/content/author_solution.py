"""The author's own working, with one student's givens and answers in it."""

from exgen.answers.kinds import answer_kind
from exgen.documents.content.prose import check_prose
from exgen.documents.content.statement import (
    fill_text,
    given_as_printed,
    placed_in_text,
    quantity_tex,
)
from exgen.documents.maths.notation import tex
from exgen.mechanics.algebra.values import letters
from exgen.problems.kinds import solved_asks
from exgen.problems.kinds.base import AskKind
from exgen.problems.text import Surroundings
from exgen.problems.variant import Variant
from exgen.support.errors import ExgenError, error_context
from exgen.support.messages import Language


def author_solution(variant: Variant, lang: Language) -> str:
    """Prose; "" if the author wrote none. What was worked out is shown to four digits."""
    instance, problem = variant.instance, variant.instance.problem
    if not problem.spec.solution:
        return ""
    asks = solved_asks(variant)

    def show(name: str, as_number: bool, around: Surroundings) -> str:
        if name in asks and asks[name].ask.options:
            option = asks[name].ask.options[int(asks[name].answer.terms[0]) - 1]
            return fill_text(instance, option.text, lang)
        if name in asks:
            return placed_in_text(_answer_tex(asks[name]), around)
        if name not in problem.givens:
            raise ExgenError(f"'{name}' is not asked of every student. Put it in an {{% if %}}.")
        value, prose = instance.value(name), given_as_printed(instance, name, as_number)
        if isinstance(value, str):
            return prose
        if problem.givens[name].parts and (as_number or not letters(value)):
            prose = quantity_tex(instance.printed[name], instance.unit(name))
        return placed_in_text(prose.strip("$"), around)

    answers = {name: ask.answer.terms[0] for name, ask in asks.items() if ask.answer.terms}
    with problem.context(), error_context(f"solution.{lang}"):
        template = problem.templates[problem.spec.solution[lang]]
        prose = template.render(answers | instance.base_values, show)
        check_prose(prose)
    return prose


def _answer_tex(ask: AskKind) -> str:
    kind, values = answer_kind(ask.name), ask.right_values or ()
    if kind.is_scalar:
        return quantity_tex(values[0], ask.unit)
    return kind.key_tex(ask.displayed, values, tex)
