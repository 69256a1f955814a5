"""What would change on a student's sheet if its problem file were replaced by another."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from zlib import crc32

from exgen.answers.key import Item, ProblemKey
from exgen.answers.units import display_unit
from exgen.documents.content.needed_givens import shown_givens, unstated_givens, unstated_rigidities
from exgen.documents.content.prose import prose_text
from exgen.documents.content.statement import (
    fill_text,
    given_as_printed,
)
from exgen.documents.figures.rigidities import stated_axial_rigidities, stated_rigidities
from exgen.mechanics.algebra.values import Value, letters, simplify
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import Load, sizes
from exgen.problems.fields import Translations
from exgen.problems.instance import ProblemInstance
from exgen.support.messages import Language

_PART_NUMBER = re.compile(r"[(（]\d[)）]")
_QUANTITY = re.compile(
    r"(?<![A-Za-z_\d.])\d+(?:\.\d+)?(?:\s?(?:[kMGcm]?(?:N|m|Pa)|ft|kips?|lb)(?![A-Za-z])[·/a-z²³⁴]*)?"
)
_LOAD_KEYS = {"start": "from", "end": "to"}


class Change(NamedTuple):
    place: str  # the key in the problem file
    before: str
    after: str
    is_value: bool = True  # a number, unit or kind of answer; otherwise the figure's layout


def changed_values(
    old: ProblemInstance,
    old_key: ProblemKey,
    new: ProblemInstance,
    new_key: ProblemKey,
    lang: Language,
) -> list[Change]:
    """Rewording, newly printed givens and givens that were never printed are no change."""
    asked = {item.name: _asked_as(item) for item in new_key.items}
    compared = [
        *_givens(old, new, lang),
        *_numbers_in_text(old, new, lang),
        *_figures(old, new, lang),
        Change("section", _section(old), _section(new)),
        *_moved_options(old, new, lang),
        Change("picture", _picture(old), _picture(new), is_value=False),
        *(Change(f"ask {i.name}", _asked_as(i), asked.get(i.name, "none")) for i in old_key.items),
    ]
    return [change for change in compared if change.before != change.after]


def _section(instance: ProblemInstance) -> str:
    section = instance.displayed_section
    if not section:
        return "no section"
    origin = section.turned.bottom, section.bottom
    return "; ".join(sorted(
        f"a {part.shape}{' hole' * part.is_hole} {_number(part.width)} by {_number(part.height)} "
        f"at {_number(part.x - origin[0])}, {_number(part.y - origin[1])}"
        for part in section.parts
    ))  # fmt: skip


def _picture(instance: ProblemInstance) -> str:
    uri = instance.problem.entry.picture
    return f"picture {crc32(uri.encode()):08x}" if uri else "no picture"


def _moved_options(old: ProblemInstance, new: ProblemInstance, lang: Language) -> Iterator[Change]:
    """An option may be reworded, but one that changes places changes its number on the sheet."""
    for (key, was), now in zip(old.asks.items(), new.asks.values(), strict=False):
        before, after = ([option.text[lang] for option in ask.options] for ask in (was, now))
        if any(a != b and a in after for a, b in zip(before, after, strict=False)):
            yield Change(f"{key}.options", " / ".join(before), " / ".join(after))


def _asked_as(item: Item) -> str:
    form = item.form
    unit = f" in {display_unit(form.unit)}" if form.unit else ""
    return form.kind + unit + (f" of {form.terms} terms" if form.terms > 1 else "")


def _sheet_texts(instance: ProblemInstance) -> Iterator[Translations]:
    yield from (instance.problem.spec.title, instance.problem.spec.text)
    yield from filter(None, (part.spec.caption for part in instance.structures.values()))
    yield from filter(None, (ask.prompt for ask in instance.asks.values()))
    yield from (option.text for ask in instance.asks.values() for option in ask.options)


def _givens(old: ProblemInstance, new: ProblemInstance, lang: Language) -> Iterator[Change]:
    templates = [old.problem.templates[text[lang]] for text in _sheet_texts(old)]
    templates += old.problem.picture.templates.values() if old.problem.picture else ()
    printed = [mark for each in templates for mark in each.givens_printed(old.base_values)]
    printed += [(name, True) for name in unstated_givens(old, shown_givens(old, lang))]
    for name, as_number in dict.fromkeys(printed):
        if name in new.problem.givens:
            before, after = (given_as_printed(each, name, as_number) for each in (old, new))
            yield Change(f"given.{name}", prose_text(before), prose_text(after))


def _numbers_in_text(
    old: ProblemInstance, new: ProblemInstance, lang: Language
) -> Iterator[Change]:
    """A number that has gone from the text while another has come was probably replaced by it."""
    before, after = _quantities(old, lang), _quantities(new, lang)
    if before - after and after - before:
        yield Change("text", ", ".join(sorted(before - after)), ", ".join(sorted(after - before)))


def _quantities(instance: ProblemInstance, lang: Language) -> set[str]:
    plain = " ".join(prose_text(fill_text(instance, text, lang)) for text in _sheet_texts(instance))
    return {"".join(found.split()) for found in _QUANTITY.findall(_PART_NUMBER.sub("", plain))}


def _figures(old: ProblemInstance, new: ProblemInstance, lang: Language) -> Iterator[Change]:
    if len(old.structures) != len(new.structures):
        yield Change(
            "structure", f"{len(old.structures)} figures", f"{len(new.structures)} figures"
        )
        return
    stated = {each[:2] for each in unstated_rigidities(old, shown_givens(old, lang))}
    for (name, was), now in zip(old.structures.items(), new.structures.values(), strict=True):
        shows = {
            "EI": (name, "EI") in stated or bool(stated_rigidities(was.structure)),
            "EA": (name, "EA") in stated or bool(stated_axial_rigidities(was.structure)),
        }
        for describe, is_value in ((_figure_values, True), (_figure_layout, False)):
            before, after = (describe(was.units.structure(p.structure)) for p in (was, now))
            for key in dict.fromkeys([*before, *after]):
                if shows.get(key, True):
                    shown, to_show = before.get(key) or "none", after.get(key) or "none"
                    yield Change(f"{now.key}.{key}", shown, to_show, is_value)


def _figure_values(structure: Structure) -> dict[str, str]:
    """Neither the origin nor the order of the loads shows in a figure."""
    x0, y0 = structure.nodes[min(structure.nodes)]
    rigidities = {_member(name): structure.rigidity(name) for name in structure.members}
    axial = {_member(name): structure.axial_rigidity(name) for name in structure.members}
    return {
        **{
            f"nodes.{node}": f"[{_number(x - x0)}, {_number(y - y0)}]"
            for node, (x, y) in structure.nodes.items()
        },
        "loads": "; ".join(sorted(_load_sizes(structure, load) for load in structure.loads)),
        "EI": _listed(rigidities),
        "EA": _listed({m: EA for m, EA in axial.items() if EA is not None}),
        "settlements": _listed(structure.settlements),
        "springs": _listed(structure.springs),
        "supports": _listed(structure.slopes),
    }


def _figure_layout(structure: Structure) -> dict[str, str]:
    return {
        **{f"supports.{node}": str(kind) for node, kind in structure.supports.items()},
        "members": ", ".join(sorted(map(_member, structure.members))),
        "bars": ", ".join(sorted(map(_member, structure.bars))),
        "pinned": ", ".join(sorted(structure.pinned)),
        "hinges": ", ".join(sorted(filter(structure.is_hinge, structure.nodes))),
        "loads": "; ".join(sorted(_load_placing(structure, load) for load in structure.loads)),
    }


def _load_sizes(structure: Structure, load: Load) -> str:
    """Without signs, which a figure shows as the way that an arrow points."""
    return ", ".join(
        f"{_LOAD_KEYS.get(key, key)} = {_number(-size if structure.number(size) < 0 else size)}"
        for key, size in sizes(load).items()
    )


def _load_placing(structure: Structure, load: Load) -> str:
    reversed_sizes = [key for key, size in sizes(load).items() if structure.number(size) < 0]
    way = getattr(load, "direction", "clockwise")
    way += f" per {per} length" if (per := getattr(load, "per", "length")) != "length" else ""
    way += f" ({', '.join(reversed_sizes)} reversed)" if reversed_sizes else ""
    return f"{way} at {getattr(load, 'node', None) or load.on}"


def _listed(values: dict[str, Value]) -> str:
    return ", ".join(f"{name} = {_number(value)}" for name, value in sorted(values.items()))


def _member(name: str) -> str:
    return "".join(sorted(name))


def _number(value: Value) -> str:
    return str(simplify(value)) if letters(value) else f"{float(value):.12g}"
