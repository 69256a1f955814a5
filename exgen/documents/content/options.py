"""The options of a multiple-choice ask, in the order that one student sees them."""

import re

from exgen.answers.key import Item
from exgen.documents.content.statement import fill_text
from exgen.documents.maths.notation import tex, unit_tex
from exgen.mechanics.algebra.values import letter
from exgen.problems.evaluation import number_of
from exgen.problems.expressions import PI, parse
from exgen.problems.format import AskSpec
from exgen.problems.instance import ProblemInstance
from exgen.problems.shuffle import option_order
from exgen.support.messages import Language


def option_texts(
    instance: ProblemInstance, ask: AskSpec, item: Item, lang: Language
) -> tuple[str, ...]:
    """Prose; none for an ask of another kind."""
    if ask.options:
        options = (ask.options[position - 1] for position in option_order(instance.drawn, ask))
        return tuple(fill_text(instance, option.text, lang) for option in options)
    return tuple(f"${_choice_tex(instance, choice)}$" for choice in item.choices)


def _choice_tex(instance: ProblemInstance, choice: str) -> str:
    text, _, unit = choice.partition(" ")
    if ":" in text:
        return ":".join(_choice_tex(instance, term) for term in text.split(":"))
    gap = r"\," if unit not in ("", "deg", "°") else ""
    if number := re.fullmatch(r"(-?[\d.]+)(?:e([-+]\d+))?", text):  # it keeps its last zeros
        power = rf"\times10^{{{int(number[2])}}}" if number[2] else ""
        return number[1] + power + gap + unit_tex(unit)
    named = {name: letter(name) for name, given in instance.problem.givens.items() if given.symbol}
    formula = number_of(parse(text), ({"pi": number_of(PI, str)} | named).__getitem__)
    return tex(formula) + gap + unit_tex(unit)
