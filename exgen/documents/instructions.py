"""What a worksheet tells every student: signs, tolerance, digits, and what each box asks."""

import math
import re
from collections import Counter
from collections.abc import Sequence

from exgen.answers.key import Item, ProblemKey
from exgen.answers.units import display_unit, parse_unit
from exgen.documents.formulas import expression_tex, is_arithmetic
from exgen.documents.prose import escape_prose
from exgen.messages import Language, catalogue, say
from exgen.problems.dimensions import is_degrees, result_kind
from exgen.problems.expressions import names
from exgen.problems.format import AskSpec
from exgen.problems.setting import Setting

# The sign convention that each shape of result name comes under.
_SIGNS = {
    "V_*": "reactions", "H_*": "reactions", "RM_*": "reactions", "M_**": "end_moments",
    "Q_**": "shear", "N_**": "axial", "theta": "rotations", "delta": "deflections",
    "M": "bending",
}  # fmt: skip


def instructions(
    settings: Sequence[Setting], keys: Sequence[ProblemKey], lang: Language, *, graded: bool = True
) -> tuple[str, ...]:
    items = [item for key in keys for item in key.items]
    kinds = {item.form.kind for item in items}
    typing = [say(lang, f"sheet.type_{kind}") for kind in ("formula", "ratio") if kind in kinds]
    if any(_mixes_units(*pair) for pair in zip(settings, keys, strict=True)):
        typing.append(say(lang, "sheet.formula_units"))
    space = say(lang, "sheet.space")
    lines = [
        _signs(settings, lang),
        _accuracy(settings, keys, lang),
        space.join([say(lang, "sheet.hand_in"), *typing] if graded else typing),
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
        say(lang, f"sheet.{key}", node=nodes[:1], member="".join(sorted(nodes)))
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


def _mixes_units(setting: Setting, key: ProblemKey) -> bool:
    """Whether a formula may hold a number that the problem gives in another unit than kN and m."""
    units = (given.unit for given in setting.problem.givens.values() if not is_degrees(given.unit))
    has_formula = any(item.form.kind == "formula" for item in key.items)
    return has_formula and any(parse_unit(unit).factor != 1 for unit in units)


def _shape(result: str) -> str:
    """M_AB_mid is "M_**_mid"."""
    stem, _, place = result.partition("_")
    return f"{stem}_{re.sub('[A-Z]', '*', place)}"


def _signs(settings: Sequence[Setting], lang: Language) -> str:
    shapes = {
        _shape(name.rpartition(".")[2])
        for setting in settings
        for ask in setting.asks.values()
        for name in ask.mentioned
        if result_kind(name) and name not in setting.problem.givens
    }
    used = {_SIGNS.get(shape) or _SIGNS.get(shape.partition("_")[0]) for shape in shapes}
    signs = [
        say(lang, f"sheet.sign_{name}") for name in dict.fromkeys(_SIGNS.values()) if name in used
    ]
    if any("M" in setting.problem.spec.sketch for setting in settings):
        signs.append(say(lang, "sheet.sign_diagrams"))
    return say(lang, "sheet.signs", signs=say(lang, "sheet.space").join(signs)) if signs else ""


def _accuracy(settings: Sequence[Setting], keys: Sequence[ProblemKey], lang: Language) -> str:
    """The commonest tolerance, then the problems that have another. An ask's own is in its box."""
    stated = [
        (key.label, item.name, tolerance_text(item))
        for setting, key in zip(settings, keys, strict=True)
        for ask, item in zip(setting.asks.values(), key.items, strict=True)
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
    sentences = [say(lang, "sheet.digits", carry=digits + 1, give=digits)]
    if usual:
        exceptions = f" ({'; '.join(others)})" if others else ""
        sentences.append(say(lang, "sheet.tolerance", tolerance=usual + exceptions))
    if any("moment-distribution" in setting.methods() for setting in settings):
        sentences.append(say(lang, "sheet.three_cycles"))
    return say(lang, "sheet.space").join(sentences)
