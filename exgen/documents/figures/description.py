"""What a figure says, in words, for those who use a screen reader."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from exgen.documents.figures.amounts import DEFLECTION, Measure, amount_text
from exgen.documents.figures.layout import StructureLayout
from exgen.documents.figures.rigidities import stated_axial_rigidities, stated_rigidities
from exgen.mechanics.algebra.values import ZERO, Value, letters
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, Load, MomentLoad
from exgen.problems.display_units import (
    DISTRIBUTED_LOAD,
    FORCE,
    LENGTH,
    MOMENT,
    PURE_NUMBER,
    RIGIDITY,
)
from exgen.support.messages import Language, join_sentences, translate

Fact = tuple[str, dict[str, str]]  # a message and its fields


def describe(layout: StructureLayout, lang: Language) -> str:
    return _sentences(_facts(layout, lang), lang)


def describe_loads(layout: StructureLayout, loads: Iterable[Load], lang: Language) -> str:
    return _sentences((_load(layout, load, lang) for load in loads), lang)


def describe_free_body(layout: StructureLayout, reactions: Sequence[str], lang: Language) -> str:
    loads = layout.structure.loads
    facts = [("free_body", {"reactions": ", ".join(reactions)})]
    facts += [_load(layout, load, lang) for load in loads]
    if any(isinstance(load, DistributedLoad) for load in loads):
        facts.append(("resultants", {}))
    return _sentences(facts, lang)


def describe_conjugate(
    structure: Structure, supports: Mapping[str, str], hinges: Sequence[str], lang: Language
) -> str:
    facts = [("conjugate", {"members": ", ".join(structure.members)})]
    return _sentences([*facts, *_restraints(supports, hinges)], lang)


def _sentences(facts: Iterable[Fact], lang: Language) -> str:
    sentences = (translate(lang, f"figures.{key}", **fields) for key, fields in facts)
    return join_sentences(lang, sentences)


def _restraints(supports: Mapping[str, str], hinges: Sequence[str]) -> Iterator[Fact]:
    yield from ((kind, {"node": node}) for node, kind in supports.items())
    yield from (("hinge", {"node": node}) for node in hinges)


def _facts(layout: StructureLayout, lang: Language) -> Iterator[Fact]:
    structure = layout.structure
    bending = [member for member in structure.members if not structure.is_bar(member)]
    if bending:
        yield "beam" if structure.is_beam else "frame", {"members": ", ".join(bending)}
    if structure.bars:
        yield "bars" if bending else "truss", {"members": ", ".join(structure.bars)}
    for node, (x, y) in structure.nodes.items():
        place = {"node": node, "x": _plain(layout, x, LENGTH), "y": _plain(layout, y, LENGTH)}
        yield "node" if structure.is_beam else "frame_node", place
    yield from _restraints(structure.supports, structure.hinges)
    for node, degrees in structure.slopes.items():
        yield "slope", {"node": node, "angle": _angle(layout, degrees)}
    for node, stiffness in structure.springs.items():
        yield "spring", {"node": node, "size": _plain(layout, stiffness, DISTRIBUTED_LOAD)}
    for end in structure.pinned:
        yield "pinned_end", {"member": structure.member(end), "node": end[0]}
    for member, value in stated_axial_rigidities(structure).items():
        yield "axial_rigidity", {"member": member, "size": _plain(layout, value, FORCE)}
    for member, value in stated_rigidities(structure).items():
        yield "rigidity", {"member": member, "size": _plain(layout, value, RIGIDITY)}
    for node, drop in structure.settlements.items():
        yield "settlement", {"node": node, "size": _plain(layout, drop, DEFLECTION)}
    yield from (_load(layout, load, lang) for load in structure.loads)


def _load(layout: StructureLayout, load: Load, lang: Language) -> Fact:
    if isinstance(load, DistributedLoad):
        end = layout.structure.length(load.on) if load.end is None else load.end
        return "uniform" if load.w1 == load.w2 else "linear", {
            "member": load.on,
            "node": load.on[0],
            "w1": _plain(layout, load.w1, DISTRIBUTED_LOAD),
            "w2": _plain(layout, load.w2, DISTRIBUTED_LOAD),
            "start": _plain(layout, load.start or ZERO, LENGTH),
            "end": _plain(layout, end, LENGTH),
            "direction": translate(lang, f"figures.{load.direction}"),
            "per": translate(lang, f"figures.per_{load.per}"),
        }
    place = load.node or ""
    if load.on:
        at = _plain(layout, load.at, LENGTH)
        place = translate(lang, "figures.on_member", member=load.on, node=load.on[0], at=at)
    if isinstance(load, MomentLoad):
        return "moment", {"place": place, "size": _plain(layout, load.M, MOMENT)}
    direction = translate(lang, f"figures.{load.direction}")
    if load.angle is not None:
        slant = load.direction if load.direction in ("right", "up") else "left"
        direction = translate(lang, f"figures.inclined_{slant}", angle=_angle(layout, load.angle))
    return "point", {"place": place, "size": _plain(layout, load.P, FORCE), "direction": direction}


def _angle(layout: StructureLayout, degrees: Value) -> str:
    return _plain(layout, degrees, PURE_NUMBER) + ("" if letters(degrees) else "°")


def _plain(layout: StructureLayout, value: Value, measure: Measure) -> str:
    return amount_text(value, measure, layout.units)
