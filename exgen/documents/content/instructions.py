"""What a worksheet tells every student: signs, tolerance, digits, and how to hand in."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from exgen.answers.key import Item, ProblemKey
from exgen.answers.kinds import KINDS, answer_kind
from exgen.answers.units import display_unit, parse_unit
from exgen.documents.content.diagram_items import sign_conventions
from exgen.documents.content.prose import escape_prose
from exgen.problems.assignment import HandIn
from exgen.problems.dimensions import is_degrees, result_kind, result_shape
from exgen.problems.expressions import Node
from exgen.problems.instance import ProblemInstance
from exgen.support.messages import Language, translate

# The sign convention that each shape of result name comes under.
_SIGNS = {
    "V_*": "reactions", "H_*": "reactions", "RM_*": "reactions", "M_**": "end_moments",
    "Q_**": "shear", "N_**": "axial", "theta": "rotations", "delta": "deflections",
    "M": "bending", "W_**": "resultants", "u": "sway", "N": "axial",
}  # fmt: skip
_IN_FRAMES: dict[str | None, str] = {"bending": "frame_bending", "deflections": "frame_deflections"}


def instructions(
    instances: Sequence[ProblemInstance],
    keys: Sequence[ProblemKey],
    lang: Language,
    *,
    graded: bool = True,
    hand_in: HandIn = "file",
) -> tuple[str, ...]:
    """On paper nothing is typed, and the assignment's own notes say how to hand in."""
    items = [item for key in keys for item in key.items]
    kinds = {answer_kind(item.form.kind) for item in items}
    typing = [
        translate(lang, kind.instruction)
        for kind in KINDS.values()
        if kind in kinds and kind.instruction and hand_in == "file"
    ]
    typing += _formula_units(instances, keys, lang)
    opening = [translate(lang, "sheet.hand_in")] if graded and hand_in == "file" else []
    lines = [
        _signs(instances, lang),
        _accuracy(instances, keys, lang),
        translate(lang, "sheet.space").join([*opening, *typing]),
    ]
    return tuple(filter(None, lines))


def tolerance_text(item: Item) -> str:
    tolerance = item.key.tolerance
    if tolerance.absolute:
        return f"±{tolerance.absolute:g} {display_unit(item.form.unit)}".strip()
    return f"±{100 * tolerance.relative:g}%"


def answer_digits(items: Sequence[Item]) -> int:
    """Enough digits that rounding the answer uses at most half of the tightest relative tolerance.

    Absolute tolerances are left out: the digits that they need would tell the answer's size.
    """
    tightest = min((item.key.tolerance.relative or 0.01 for item in items), default=0.01)
    return max(3, math.ceil(1 - math.log10(tightest) - 1e-9))


def _formula_units(
    instances: Sequence[ProblemInstance], keys: Sequence[ProblemKey], lang: Language
) -> list[str]:
    """A sentence for each set of units, which names its problems if there are several sets."""
    labels, is_needed = defaultdict[tuple[str, str], list[str]](list), False
    for instance, key in zip(instances, keys, strict=True):
        if any(answer_kind(item.form.kind).is_sampled for item in key.items):
            labels[instance.units.force, instance.units.length].append(key.label)
            is_needed |= _has_other_units(instance)
    return [
        (f"{', '.join(named)}: " if len(labels) > 1 else "")
        + translate(lang, "sheet.formula_units", force=force, length=length)
        for (force, length), named in labels.items()
        if is_needed
    ]


def _has_other_units(instance: ProblemInstance) -> bool:
    """Whether a formula may hold a number that the problem gives in another unit than kN and m."""
    units = (given.unit for given in instance.problem.givens.values() if not is_degrees(given.unit))
    return any(parse_unit(unit).factor != 1 for unit in units)


def _is_chosen(item: Item) -> bool:
    """Neither digits nor tolerance apply to the number of an option."""
    return answer_kind(item.form.kind).guessing_chance(item.form) > 0


def _signed_names(node: Node) -> Iterator[str]:
    """The names whose sign reaches the expression's value."""
    if node[0] == "name":
        yield node[1]
    elif node[0] != "abs":
        for operand in (each for each in node[1:] if isinstance(each, tuple)):
            yield from _signed_names(operand)


def _conventions(instance: ProblemInstance) -> Iterator[str | None]:
    """The sign convention of each result that the problem asks about."""
    terms = (term for ask in instance.asks.values() for term in ask.terms)
    for name in (name for term in terms for name in _signed_names(term)):
        if instance.structures and result_kind(name) and name not in instance.problem.givens:
            structure, _, result = name.rpartition(".")
            part = instance.structures.get(structure) or next(iter(instance.structures.values()))
            shape = result_shape(result)
            convention = _SIGNS.get(shape) or _SIGNS.get(shape.partition("_")[0])
            if result == "M_max" and not part.structure.is_beam:
                continue  # a size
            yield convention if part.structure.is_beam else _IN_FRAMES.get(convention, convention)


def _signs(instances: Sequence[ProblemInstance], lang: Language) -> str:
    used = {convention for instance in instances for convention in _conventions(instance)}
    signs = [
        translate(lang, f"sheet.sign_{name}")
        for name in dict.fromkeys([*_SIGNS.values(), *_IN_FRAMES.values()])
        if name in used
    ]
    signs += sign_conventions(instances, lang)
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
        if not (ask.tolerance or _is_chosen(item))
    ]
    items = [item for key in keys for item in key.items if not _is_chosen(item)]
    if not items:
        return ""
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
    if any(item.key.tolerance.absolute for item in items):
        sentences.append(translate(lang, "sheet.more_digits"))
    if any("moment-distribution" in instance.methods() for instance in instances):
        sentences.append(translate(lang, "sheet.three_cycles"))
    return translate(lang, "sheet.space").join(sentences)
