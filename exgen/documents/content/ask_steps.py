"""The last steps of a worked solution: from the method's results to the values asked for."""

from contextlib import suppress
from fractions import Fraction
from itertools import groupby

from exgen.answers.kinds.ratio import whole_terms
from exgen.answers.units import Dimension, parse_unit
from exgen.documents.content.formulas import expression_tex, name_tex
from exgen.documents.content.model import Block, Equations, Paragraph
from exgen.documents.content.prompts import label_of
from exgen.documents.content.statement import fill_text, quantity_tex
from exgen.documents.content.working.substitution import Substitution, unit_of
from exgen.documents.content.working.tex import chain, divided
from exgen.documents.maths.notation import symbol, tex
from exgen.mechanics.algebra.values import Value, letter, letters, simplify
from exgen.problems.expressions import COMPARISONS, Node, names, walk
from exgen.problems.instance import ProblemInstance
from exgen.problems.kinds import solved_asks
from exgen.problems.kinds.base import AskKind
from exgen.problems.variant import Variant
from exgen.support.errors import ExgenError
from exgen.support.messages import Language, translate

_IMPLIES = r"\quad\Rightarrow\quad "


def ask_steps(variant: Variant, lang: Language) -> list[Block]:
    """For the answers that are more than a result of the working."""
    blocks: list[Block] = []
    for solved in solved_asks(variant).values():
        if solved.ask.find:
            blocks += _found(solved, lang)
        elif solved.ask.options:
            blocks += _chosen(solved, lang)
        elif solved.answer.terms and (line := (_ratio if solved.ask.ratio else _evaluated)(solved)):
            earlier = blocks.pop() if blocks and isinstance(blocks[-1], Equations) else None
            blocks.append(Equations((*getattr(earlier, "lines", ()), line)))
    return blocks


def _label(solved: AskKind) -> str:
    return label_of(solved.variant.instance.problem, solved.ask)


def _substitution(solved: AskKind, node: Node) -> Substitution:
    return Substitution(solved.variant, node, solved.answer.substitutions, solved.ask.name)


def _evaluated(solved: AskKind) -> str:
    """Nothing for a result that the working has given already, under this name and in this unit."""
    term = solved.ask.terms[0]
    if _is_in_section_table(solved):
        return ""
    substitution = _substitution(solved, term)
    final = _final(solved, substitution)
    is_same = solved.result and _label(solved) == name_tex(term[1]) and len(final) == 1
    if is_same and not solved.answer.substitutions:
        return ""
    return chain(_label(solved), *substitution.steps(), *final)


def _is_in_section_table(solved: AskKind) -> bool:
    if not solved.section_property or solved.answer.substitutions:
        return False
    givens = solved.variant.instance.problem.givens
    return solved.unit in ("", givens[solved.section_property].unit)


def _final(solved: AskKind, substitution: Substitution) -> list[str]:
    if solved.answer.letters:
        return [tex(solved.displayed[0])]
    dimension = solved.variant.instance.problem.dimensions.asks[solved.ask.name]
    return substitution.result(solved.answer.terms[0], dimension, *unit_of(solved))


def _ratio(solved: AskKind) -> str:
    answer, values = solved.answer, []
    for term in answer.ask.terms:
        substitution = _substitution(solved, term)
        value = solved.variant.evaluator.value(term, answer.substitutions, answer.ask.name)
        values.append(solved.variant.instance.units.convert(value, _powers(substitution, term)))
    whole = whole_terms(answer.terms)
    return chain(
        _label(solved),
        ":".join(map(tex, values)),
        ":".join(tex(term, 6) for term in whole) if whole != answer.terms else "",
        ":".join(tex(float(share)) for share in answer.terms),
    )


def _powers(substitution: Substitution, node: Node) -> Dimension:
    dimension = substitution.dimension(node)
    return dimension if isinstance(dimension, tuple) else (0, 0)


def _found(solved: AskKind, lang: Language) -> list[Block]:
    """The condition by name, in letters and in numbers; then its solution."""
    condition, unknown = solved.ask.terms[0], symbol(solved.ask.find or "")
    substitution = _substitution(solved, _pure_numbers_in(condition, solved.variant.instance))
    forms = [expression_tex(substitution.node), substitution.in_letters()]
    forms += [substitution.in_formulas(), substitution.in_numbers()]
    stated = _IMPLIES.join(form for form, _ in groupby(forms))
    equal_to = unknown if condition[0] == "==" else ""
    root = chain(
        _label(solved), equal_to, _isolated(solved, substitution), *_final(solved, substitution)
    )
    words = "sheet.solve_for" if condition[0] == "==" else "sheet.limit_of"
    return [Paragraph(translate(lang, words, unknown=f"${unknown}$")), Equations((stated, root))]


def _isolated(solved: AskKind, substitution: Substitution) -> str:
    """x = ⁿ√(k / c), where the condition is c xⁿ = k; "" for any other."""
    evaluator, unknown = solved.variant.evaluator, letter(solved.ask.find or "")
    left, right = (
        evaluator.value(side, solved.answer.substitutions, solved.ask.name)
        for side in substitution.node[1:]
    )
    gap = left - right
    if not substitution.units.is_base:
        gap = substitution.converted(gap, substitution.dimension(("-", *substitution.node[1:])))
    constant, rest = (gap if gap.is_Add else gap.expand()).as_independent(unknown, as_Add=True)
    coefficient, raised = rest.as_independent(unknown, as_Add=False)
    base, power = raised.as_base_exp()
    if base != unknown or not power.is_Integer:
        return ""
    if power < 0:  # c / xⁿ = k is k xⁿ = c
        constant, coefficient, power = coefficient, constant, -power
    if power > 1:
        return rf"\sqrt{'' if power == 2 else [int(power)]}{{{tex(-constant / coefficient, 5)}}}"
    sign = -1 if coefficient.could_extract_minus_sign() else 1
    return divided(*(tex(simplify(each), 5) for each in (-sign * constant, sign * coefficient)))


def _chosen(solved: AskKind, lang: Language) -> list[Block]:
    """The comparisons that decide, with the numbers in, and the option that they lead to."""
    option = solved.ask.options[int(solved.answer.terms[0]) - 1]
    lines: list[str] = []
    for node in walk(option.right):
        if node[0] in COMPARISONS and names(node):
            with suppress(ExgenError):  # of words, or after an `and` or `or` was decided
                lines += _compared(solved, *node[1:])
    number = round((solved.right_values or (0,))[0])
    text = fill_text(solved.variant.instance, option.text, lang)
    conclusion = translate(lang, "working.option", label=_label(solved), number=number, text=text)
    return [*([Equations(tuple(dict.fromkeys(lines)))] if lines else []), Paragraph(conclusion)]


def _compared(solved: AskKind, left: Node, right: Node) -> list[str]:
    """Each side that needs working out, and then how the two compare."""
    variant, sides = solved.variant, (left, right)
    values = [
        variant.evaluator.value(s, solved.answer.substitutions, solved.ask.name) for s in sides
    ]
    if any(map(letters, values)):
        return _compared_in_letters(solved, sides, values)
    dimension = _powers(_substitution(solved, left), ("-", left, right))
    unit, size = _unit_to_compare_in(solved, sides, dimension)
    lines, shown = [], []
    for side, value in zip(sides, values, strict=True):
        substitution = _substitution(solved, side)
        steps = substitution.steps() if names(side) else []
        if len(steps) > 1:
            lines.append(chain(*steps, *substitution.result(value, dimension, unit, size)))
        shown.append(chain(*steps[:1], quantity_tex(value / size, unit)))
    relation = "=" if values[0] == values[1] else "<" if values[0] < values[1] else ">"
    return [*lines, rf"{shown[0]}\ {relation}\ {shown[1]}"]


def _compared_in_letters(
    solved: AskKind, sides: tuple[Node, Node], values: list[Value]
) -> list[str]:
    """Each side as a formula, and how the two compare if SymPy can tell."""
    lines, shown = [], []
    for side, value in zip(sides, values, strict=True):
        substitution = _substitution(solved, side)
        formula = tex(substitution.converted(value, substitution.dimension(side)))
        if side[0] != "name" and names(side):
            lines.append(chain(*substitution.steps(), formula))
        shown.append(chain(name_tex(side[1]), formula) if side[0] == "name" else formula)
    gap = simplify(values[0] - values[1])
    if letters(gap) and not (gap.is_positive or gap.is_negative):
        return lines
    relation = "=" if gap == 0 else "<" if gap < 0 else ">"
    return [*lines, rf"{shown[0]}\ {relation}\ {shown[1]}"]


def _unit_to_compare_in(
    solved: AskKind, sides: tuple[Node, Node], dimension: Dimension
) -> tuple[str, Value]:
    """That of a side which is a given or an answer, or of a like answer, or else the usual one."""
    problem, substitution = solved.variant.instance.problem, _substitution(solved, sides[0])
    asks = [name for name, each in problem.dimensions.asks.items() if each == dimension]
    for name in [side[1] for side in sides if side[0] == "name"] + asks * any(dimension):
        if (found := substitution.stated_unit(name))[0]:
            return found
    unit = problem.default_unit(dimension)
    return unit, parse_unit(unit).factor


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
