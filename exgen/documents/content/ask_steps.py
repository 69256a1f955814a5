"""The arithmetic around a method's working: derived givens before it, the asks after it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from functools import reduce
from itertools import groupby

from exgen.answers.kinds.ratio import whole_terms
from exgen.answers.units import parse_unit
from exgen.documents.content.formulas import expression_tex, is_arithmetic, name_tex
from exgen.documents.content.model import Block, Equations, Paragraph
from exgen.documents.content.prompts import label_of
from exgen.documents.content.statement import quantity_tex
from exgen.documents.maths.notation import symbol, tex
from exgen.mechanics.algebra.values import Value, letters, substitute
from exgen.problems.asks import ExactAnswer
from exgen.problems.dimensions import base_unit
from exgen.problems.expressions import Node, names, parse
from exgen.problems.instance import ProblemInstance
from exgen.problems.kinds import solved_asks
from exgen.problems.kinds.base import AskKind
from exgen.problems.variant import Variant
from exgen.support.errors import ExgenError
from exgen.support.messages import Language, translate


def _chain(*sides: str) -> str:
    """The sides joined by "=", leaving out a side that repeats the one before."""
    runs = groupby(filter(None, sides), key=lambda side: re.sub(r"[{} ]", "", side))
    return " = ".join(next(run) for _, run in runs)


def derived_givens(instance: ProblemInstance) -> Iterator[str]:
    """The equation for each given that a student must work out from two or more others."""
    spec = instance.problem.spec
    for name, given in instance.problem.givens.items():
        dimension, number = instance.problem.dimensions.givens[name], instance.number(name)
        if not given.value or not isinstance(dimension, tuple) or letters(number):
            continue
        measured = {used for used in names(given.value) if instance.unit(used)}
        is_implied = name not in spec.given
        if len(measured) > 1 and (given.unit or is_implied) and is_arithmetic(given.value):
            yield _chain(
                symbol(name),
                expression_tex(given.value),
                expression_tex(given.value, instance.number),
                quantity_tex(number, base_unit(dimension), 5),
            )


def ask_steps(variant: Variant, lang: Language) -> list[Block]:
    """The last steps, for the answers that are more than a result of the working."""
    blocks: list[Block] = []
    for solved in solved_asks(variant).values():
        if solved.ask.find:
            blocks += _found(solved, lang)
        elif solved.name in _LAST_STEPS and (line := _LAST_STEPS[solved.name](solved)):
            earlier = blocks.pop() if blocks and isinstance(blocks[-1], Equations) else None
            blocks.append(Equations((*getattr(earlier, "lines", ()), line)))
    return blocks


def _evaluated(solved: AskKind) -> str:
    variant, answer = solved.variant, solved.answer
    term, label = answer.ask.terms[0], label_of(variant.instance.problem, answer.ask)
    steps = _steps(variant, answer, term)
    is_converted = parse_unit(solved.unit).factor != 1
    if (
        term[0] == "name"
        and not answer.substitutions
        and label == name_tex(term[1])
        and not is_converted
    ):
        return ""
    return _chain(label, *steps, *_final(solved))


def _steps(variant: Variant, answer: ExactAnswer, node: Node) -> list[str]:
    """The expression by name, then in letters where it has any, then in numbers."""
    if not is_arithmetic(node):
        return []
    evaluator, name = variant.evaluator, answer.ask.name
    with suppress(ExgenError):  # abs or max of letters has no value until the numbers are in
        general = evaluator.value(node, {}, name)
        if letters(general) & answer.substitutions.keys():
            return [expression_tex(node), tex(general), _substituted(general, answer.substitutions)]
    if node[0] == "name":
        return [expression_tex(node)]
    return [
        expression_tex(node),
        expression_tex(
            node, lambda used: substitute(evaluator.lookup(used, name), answer.substitutions)
        ),
    ]


def _substituted(formula: Value, substitutions: dict[str, Value]) -> str:
    with suppress(ExgenError):  # a very long formula goes straight to its value
        if (
            not any(map(letters, substitutions.values()))
            and letters(formula) <= substitutions.keys()
        ):
            return expression_tex(_as_printed(formula), substitutions.__getitem__)
    return ""


def _as_printed(formula: Value) -> Node:
    """A single term keeps the order of its printed letters, so that numbers can be matched."""
    printed = tex(formula)

    def product(part: Value) -> Node:
        factors = sorted(
            part.as_ordered_factors(),
            key=lambda factor: max((printed.find(symbol(n)) for n in letters(factor)), default=-1),
        )
        return reduce(lambda left, right: ("*", left, right), (parse(str(f)) for f in factors))

    if formula.could_extract_minus_sign():
        return ("negative", _as_printed(-formula))
    above, below = formula.as_numer_denom()
    return product(above) if below == 1 else ("/", product(above), product(below))


def _final(solved: AskKind) -> list[str]:
    """In kN and m, then in the unit asked for if that is another."""
    value, unit = solved.answer.terms[0], parse_unit(solved.unit)
    asked = quantity_tex(value / unit.factor, solved.unit)
    if unit.factor == 1 or letters(value):
        return [asked]
    return [quantity_tex(value, base_unit(unit.dimension)), asked]


def _ratio(solved: AskKind) -> str:
    variant, answer = solved.variant, solved.answer
    values = [
        variant.evaluator.value(term, answer.substitutions, answer.ask.name)
        for term in answer.ask.terms
    ]
    whole = whole_terms(answer.terms)
    return _chain(
        label_of(variant.instance.problem, answer.ask),
        ":".join(map(tex, values)),
        ":".join(tex(term, 6) for term in whole) if whole != answer.terms else "",
        ":".join(tex(float(share)) for share in answer.terms),
    )


# For each kind of answer, the line that leads from the working to it; "" if none is needed.
_LAST_STEPS = {"number": _evaluated, "formula": _evaluated, "ratio": _ratio}


def _found(solved: AskKind, lang: Language) -> list[Block]:
    variant, answer = solved.variant, solved.answer
    ask, evaluator = answer.ask, variant.evaluator
    condition = ask.terms[0]
    unknown = symbol(ask.find or "")

    def stated(substitutions: dict[str, Value]) -> str:
        return expression_tex(
            condition, lambda used: substitute(evaluator.lookup(used, ask.name), substitutions)
        )

    forms = [
        expression_tex(_pure_numbers_in(condition, variant.instance)),
        stated({}),
        stated(answer.substitutions),
    ]
    lines = [r"\quad\Rightarrow\quad ".join(form for form, _ in groupby(forms))]
    equal_to = unknown if condition[0] == "==" else ""
    lines.append(_chain(label_of(variant.instance.problem, ask), equal_to, *_final(solved)))
    words = "sheet.solve_for" if condition[0] == "==" else "sheet.limit_of"
    return [Paragraph(translate(lang, words, unknown=f"${unknown}$")), Equations(tuple(lines))]


def _pure_numbers_in(node: Node, instance: ProblemInstance) -> Node:
    """With unitless givens as numbers: students see "1/200", never the author's 1/n."""
    kind, *operands = node
    if kind == "name" and operands[0] in instance.problem.givens and not instance.unit(operands[0]):
        value = instance.value(operands[0])
        return ("number", value) if isinstance(value, Fraction) else node
    inner = (
        _pure_numbers_in(part, instance) if isinstance(part, tuple) else part for part in operands
    )
    return (kind, *inner)
