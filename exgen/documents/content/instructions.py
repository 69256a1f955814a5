"""What a worksheet tells every student: signs, tolerance, digits, and what each box asks."""

import math
import re
from collections import Counter
from collections.abc import Sequence

from exgen.answers.key import Item, ProblemKey
from exgen.answers.units import display_unit, parse_unit
from exgen.documents.content.formulas import expression_tex, is_arithmetic
from exgen.documents.content.prose import escape_prose
from exgen.problems.dimensions import is_degrees, result_kind
from exgen.problems.expressions import names
from exgen.problems.format import AskSpec
from exgen.problems.instance import ProblemInstance
from exgen.support.messages import Language, catalogue, translate

# The sign convention that each shape of result name comes under.
_SIGNS = {
    "V_*": "reactions", "H_*": "reactions", "RM_*": "reactions", "M_**": "end_moments",
    "Q_**": "shear", "N_**": "axial", "theta": "rotations", "delta": "deflections",
    "M": "bending",
}  # fmt: skip


def instructions(
    instances: Sequence[ProblemInstance],
    keys: Sequence[ProblemKey],
    lang: Language,
    *,
    graded: bool = True,
) -> tuple[str, ...]:
    items = [item for key in keys for item in key.items]
    kinds = {item.form.kind for item in items}
    typing = [
        translate(lang, f"sheet.type_{kind}") for kind in ("formula", "ratio") if kind in kinds
    ]
    if any(_mixes_units(*pair) for pair in zip(instances, keys, strict=True)):
        typing.append(translate(lang, "sheet.formula_units"))
    space = translate(lang, "sheet.space")
    lines = [
        _signs(instances, lang),
        _accuracy(instances, keys, lang),
        space.join([translate(lang, "sheet.hand_in"), *typing] if graded else typing),
    ]
    return tuple(filter(None, lines))


def default_prompt(ask: AskSpec, lang: Language) -> str:
    """A few words for an ask that is a result, or else how it is made of results."""
    (term, *more), known = ask.terms, catalogue("sheet", lang)
    if more or ask.find or not any(map(result_kind, names(term))):
        return ""
    if term[0] != "name":
        return f"${expression_tex(term)}$" if is_arithmetic(term) else ""
    result = term[1].rpartition(".")[2]
    nodes = "".join(re.findall("[A-Z]", result.partition("_")[2]))
    key = f"ask_{_shape(result).replace('*', 'X')}"
    return (
        translate(lang, f"sheet.{key}", node=nodes[:1], member="".join(sorted(nodes)))
        if key in known
        else ""
    )


def tolerance_text(item: Item) -> str:
    tolerance = item.key.tolerance
    if tolerance.absolute:
        return f"±{tolerance.absolute:g} {display_unit(item.form.unit)}".strip()
    return f"±{100 * tolerance.relative:g}%"


def answer_digits(items: Sequence[Item]) -> int:
    """Enough that rounding the answer uses at most half of the tightest relative tolerance.

    Absolute tolerances are left out: the digits that they need would tell the answer's size.
    """
    tightest = min(item.key.tolerance.relative or 0.01 for item in items)
    return max(3, math.ceil(1 - math.log10(tightest) - 1e-9))


def _mixes_units(instance: ProblemInstance, key: ProblemKey) -> bool:
    """Whether a formula may hold a number that the problem gives in another unit than kN and m."""
    units = (given.unit for given in instance.problem.givens.values() if not is_degrees(given.unit))
    has_formula = any(item.form.kind == "formula" for item in key.items)
    return has_formula and any(parse_unit(unit).factor != 1 for unit in units)


def _shape(result: str) -> str:
    """M_AB_mid is "M_**_mid"."""
    stem, _, place = result.partition("_")
    return f"{stem}_{re.sub('[A-Z]', '*', place)}"


def _signs(instances: Sequence[ProblemInstance], lang: Language) -> str:
    shapes = {
        _shape(name.rpartition(".")[2])
        for instance in instances
        for ask in instance.asks.values()
        for name in ask.mentioned
        if result_kind(name) and name not in instance.problem.givens
    }
    used = {_SIGNS.get(shape) or _SIGNS.get(shape.partition("_")[0]) for shape in shapes}
    signs = [
        translate(lang, f"sheet.sign_{name}")
        for name in dict.fromkeys(_SIGNS.values())
        if name in used
    ]
    if any("M" in instance.problem.spec.sketch for instance in instances):
        signs.append(translate(lang, "sheet.sign_diagrams"))
    return (
        translate(lang, "sheet.signs", signs=translate(lang, "sheet.space").join(signs))
        if signs
        else ""
    )


def _accuracy(
    instances: Sequence[ProblemInstance], keys: Sequence[ProblemKey], lang: Language
) -> str:
    """The commonest tolerance, then the problems that have another. An ask's own is in its box."""
    stated = [
        (key.label, item.name, tolerance_text(item))
        for instance, key in zip(instances, keys, strict=True)
        for ask, item in zip(instance.asks.values(), key.items, strict=True)
        if not ask.tolerance
    ]
    items = [item for key in keys for item in key.items]
    usual = Counter(text for *_, text in stated).most_common(1)[0][0] if stated else None
    mixed = Counter(label for label, _ in {(label, text) for label, _, text in stated})
    others = dict.fromkeys(
        escape_prose(f"{label}.{name}: {text}" if mixed[label] > 1 else f"{label}: {text}")
        for label, name, text in stated
        if text != usual
    )
    digits = answer_digits(items)
    sentences = [translate(lang, "sheet.digits", carry=digits + 1, give=digits)]
    if usual:
        exceptions = f" ({'; '.join(others)})" if others else ""
        sentences.append(translate(lang, "sheet.tolerance", tolerance=usual + exceptions))
    if any("moment-distribution" in instance.methods() for instance in instances):
        sentences.append(translate(lang, "sheet.three_cycles"))
    return translate(lang, "sheet.space").join(sentences)
