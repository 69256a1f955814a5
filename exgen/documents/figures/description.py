"""What a figure says, in words, for those who use a screen reader."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction

from exgen.documents.figures.layout import StructureLayout
from exgen.documents.maths.notation import tex
from exgen.mechanics.algebra.values import ZERO, Value, letters
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, Load, MomentLoad
from exgen.support.messages import Language, join_sentences, translate

Fact = tuple[str, dict[str, str]]  # a message and its fields


def stated_rigidities(structure: Structure) -> dict[str, Value]:
    """EI of each member where members differ or it is a multiple of the letter, else nothing.

    A single number is left to the text: a student may be meant to work it out from the section.
    """
    if structure.EI is None and not structure.stiffness:
        return {}
    rigidities = {member: structure.rigidity(member) for member in structure.members}
    first, *others = set(rigidities.values())
    return rigidities if others or ("EI" in letters(first) and tex(first) != "EI") else {}


def describe(layout: StructureLayout, lang: Language) -> str:
    return _sentences(_facts(layout, lang), lang)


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
    yield "beam" if structure.is_beam else "frame", {"members": ", ".join(structure.members)}
    for node, (x, y) in structure.nodes.items():
        place = {"node": node, "x": _plain(layout, x, "m"), "y": _plain(layout, y, "m")}
        yield "node" if structure.is_beam else "frame_node", place
    yield from _restraints(structure.supports, structure.hinges)
    for member, value in stated_rigidities(structure).items():
        yield "rigidity", {"member": member, "size": _plain(layout, value, "kN·m²")}
    for node, drop in structure.settlements.items():
        yield "settlement", {"node": node, "size": _plain(layout, drop, "mm")}
    yield from (_load(layout, load, lang) for load in structure.loads)


def _load(layout: StructureLayout, load: Load, lang: Language) -> Fact:
    if isinstance(load, DistributedLoad):
        end = layout.structure.length(load.on) if load.end is None else load.end
        return "uniform" if load.w1 == load.w2 else "linear", {
            "member": load.on,
            "node": load.on[0],
            "w1": _plain(layout, load.w1, "kN/m"),
            "w2": _plain(layout, load.w2, "kN/m"),
            "start": _plain(layout, load.start or ZERO, "m"),
            "end": _plain(layout, end, "m"),
            "direction": translate(lang, f"figures.{load.direction}"),
        }
    place = load.node or ""
    if load.on:
        at = _plain(layout, load.at, "m")
        place = translate(lang, "figures.on_member", member=load.on, node=load.on[0], at=at)
    if isinstance(load, MomentLoad):
        return "moment", {"place": place, "size": _plain(layout, load.M, "kN·m")}
    direction = translate(lang, f"figures.{load.direction}")
    if load.angle is not None:
        slant = load.direction if load.direction in ("right", "up") else "left"
        direction = translate(
            lang, f"figures.inclined_{slant}", angle=_plain(layout, load.angle, "")
        )
    return "point", {"place": place, "size": _plain(layout, load.P, "kN"), "direction": direction}


def _plain(layout: StructureLayout, value: Value, unit: str) -> str:
    shown = layout.in_unit(value, unit)
    text = str(shown).replace("**", "^")
    if isinstance(shown, Fraction) and "frac" not in tex(shown, None):
        text = f"{float(shown):.15g}"
    return f"{text} {unit}".strip() if layout.has_unit(value) else text
