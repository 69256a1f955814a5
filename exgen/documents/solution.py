"""The worked solution of a variant: derived givens, each method, the asks, and the diagrams."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import groupby

from exgen.answers.units import parse_unit
from exgen.documents.content import Block, Equations, Figure, Figures, Heading, Paragraph
from exgen.documents.figures import diagram_figure, has_diagram, structure_figure
from exgen.documents.formulas import expression_tex, name_tex
from exgen.documents.notation import symbol, tex
from exgen.documents.prose import escape_prose
from exgen.documents.statement import quantity_tex, worded
from exgen.documents.working import working
from exgen.errors import ExgenError
from exgen.mechanics.methods import Solution
from exgen.mechanics.values import Value, letters, substitute
from exgen.messages import Language, say
from exgen.problems.asks import Answer
from exgen.problems.dimensions import base_unit
from exgen.problems.expressions import Node, names, parse, walk
from exgen.problems.format import AskSpec
from exgen.problems.keys import ratio_terms
from exgen.problems.setting import Setting
from exgen.problems.variant import Variant


def worked_solution(variant: Variant, lang: Language) -> tuple[Block, ...]:
    setting, blocks = variant.setting, list[Block]()
    if derived := list(_derived_givens(setting)):
        blocks += [Heading(say(lang, "sheet.derived"), 2), Equations(tuple(derived))]
    worked = {name: case for name, case in setting.cases.items() if case.spec.worked}
    for name, case in worked.items():
        if len(setting.cases) > 1:
            caption = worded(setting, case.spec.caption, lang) if case.spec.caption else ""
            blocks.append(Heading(f"({name}) {caption}" if name else caption))
        for solution in variant.solutions[name]:
            blocks += working(solution, lang, wanted=_wanted(variant, name))
    blocks += _asks(variant, lang)
    first = variant.solutions[next(iter(setting.cases))][0]
    return (*blocks, *_diagrams(first, lang))


def solved_structure(title: str, solution: Solution, lang: Language) -> tuple[Block, ...]:
    """For a structure without a problem: its units are the author's own, so none is printed."""
    figure = Figure(structure_figure(solution.structure, units=False))
    results = [f"{symbol(name)} = {tex(solution.results[name])}" for name in solution.listed]
    rows = [results[start : start + 3] for start in range(0, len(results), 3)]
    return (
        Heading(escape_prose(title)),
        Figures((figure,)),
        *working(solution, lang, units=False),
        Heading(say(lang, "sheet.results"), 2),
        Equations(tuple(r",\quad ".join(row) for row in rows)),
        *_diagrams(solution, lang, units=False),
    )


def _diagrams(solution: Solution, lang: Language, *, units: bool = True) -> list[Block]:
    figures = tuple(
        Figure(
            diagram_figure(solution, quantity, units=units),
            _caption(solution, quantity, lang, units),
        )
        for quantity in ("N", "Q", "M", "delta")
        if has_diagram(solution, quantity)
    )
    return [Heading(say(lang, "sheet.diagrams"), 2), Figures(figures)] if figures else []


def label_of(ask: AskSpec) -> str:
    if ask.label is None and ask.ratio and all(term[0] == "name" for term in ask.ratio):
        return ":".join(name_tex(term[1]) for term in ask.ratio)
    return ask.label or symbol(ask.name)


def _caption(solution: Solution, quantity: str, lang: Language, units: bool) -> str:
    open_letters = solution.structure.letters - (set() if quantity == "delta" else {"EI"})
    unit = {"N": "kN", "Q": "kN", "M": "kN·m", "delta": "mm"}[quantity]
    caption = say(lang, f"sheet.diagram_{quantity}")
    return f"{caption} [{unit}]" if units and not open_letters else caption


def _wanted(variant: Variant, case: str) -> list[str]:
    results = (found for answer in variant.answers.values() for found in variant.results_in(answer))
    return list(dict.fromkeys(result for name, result in results if name == case))


def _chain(*sides: str) -> str:
    return " = ".join(side for side, _ in groupby(filter(None, sides)))


def _is_plain_arithmetic(node: Node) -> bool:
    return not any(part[0] in ("if", "word") for part in walk(node))


def _derived_givens(setting: Setting) -> Iterator[str]:
    """Those that a student must work out: from two or more quantities, and not on the figure."""
    spec = setting.problem.spec
    for name, given in setting.problem.givens.items():
        dimension, number = setting.problem.dimensions.givens[name], setting.number(name)
        if not given.value or not isinstance(dimension, tuple) or letters(number):
            continue
        measured = {used for used in names(given.value) if setting.unit(used)}
        is_implied = name not in spec.given
        if len(measured) > 1 and (given.unit or is_implied) and _is_plain_arithmetic(given.value):
            yield _chain(
                symbol(name),
                expression_tex(given.value),
                expression_tex(given.value, setting.number),
                quantity_tex(number, base_unit(dimension), 5),
            )


def _asks(variant: Variant, lang: Language) -> list[Block]:
    """The last steps, for the answers that are more than a result of the working."""
    blocks: list[Block] = []
    for answer in variant.answers.values():
        if answer.ask.find:
            blocks += _found(variant, answer, lang)
        elif line := _ratio(variant, answer) if answer.ask.ratio else _evaluated(variant, answer):
            earlier = blocks.pop() if blocks and isinstance(blocks[-1], Equations) else None
            blocks.append(Equations((*getattr(earlier, "lines", ()), line)))
    return [Heading(say(lang, "sheet.answers"), 2), *blocks] if blocks else []


def _evaluated(variant: Variant, answer: Answer) -> str:
    term, label = answer.ask.terms[0], label_of(answer.ask)
    steps = _steps(variant, answer, term)
    if term[0] == "name" and not answer.point and label == name_tex(term[1]):
        return ""
    return _chain(label, *steps, *_final(variant, answer))


def _steps(variant: Variant, answer: Answer, node: Node) -> list[str]:
    """The expression by name, then in letters where it has any, then in numbers."""
    if not _is_plain_arithmetic(node):
        return []
    book, name = variant.book, answer.ask.name
    with suppress(ExgenError):  # abs or max of letters has no value until the numbers are in
        general = book.value(node, {}, name)
        if letters(general) & answer.point.keys():
            return [expression_tex(node), tex(general), _substituted(general, answer.point)]
    if node[0] == "name":
        return [expression_tex(node)]
    return [
        expression_tex(node),
        expression_tex(node, lambda used: substitute(book.lookup(used, name), answer.point)),
    ]


def _substituted(formula: Value, point: dict[str, Value]) -> str:
    with suppress(ExgenError):  # a very long formula goes straight to its value
        if not any(map(letters, point.values())) and letters(formula) <= point.keys():
            return expression_tex(parse(str(formula)), point.__getitem__)
    return ""


def _final(variant: Variant, answer: Answer) -> list[str]:
    """In kN and m, then in the unit asked for if that is another."""
    value, unit = answer.terms[0], parse_unit(variant.unit(answer))
    asked = quantity_tex(value / unit.factor, variant.unit(answer))
    if unit.factor == 1 or letters(value):
        return [asked]
    return [quantity_tex(value, base_unit(unit.dimension)), asked]


def _ratio(variant: Variant, answer: Answer) -> str:
    values = [variant.book.value(term, answer.point, answer.ask.name) for term in answer.ask.terms]
    whole = ratio_terms(answer.terms)
    return _chain(
        label_of(answer.ask),
        ":".join(map(tex, values)),
        ":".join(tex(term, 6) for term in whole) if whole != answer.terms else "",
        ":".join(tex(float(share)) for share in answer.terms),
    )


def _found(variant: Variant, answer: Answer, lang: Language) -> list[Block]:
    ask, book = answer.ask, variant.book
    condition = ask.terms[0]
    unknown = symbol(ask.find or "")

    def stated(point: dict[str, Value]) -> str:
        return expression_tex(
            condition, lambda used: substitute(book.lookup(used, ask.name), point)
        )

    forms = [expression_tex(condition), stated({}), stated(answer.point)]
    lines = [r"\quad\Rightarrow\quad ".join(form for form, _ in groupby(forms))]
    lines.append(_chain(label_of(ask), *_final(variant, answer)))
    words = "sheet.solve_for" if condition[0] == "==" else "sheet.limit_of"
    return [Paragraph(say(lang, words, unknown=f"${unknown}$")), Equations(tuple(lines))]
