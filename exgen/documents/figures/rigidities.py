"""EI and EA on the members, where they tell something."""

from collections import Counter
from collections.abc import Mapping
from fractions import Fraction

from exgen.documents.figures import styles
from exgen.documents.figures.amounts import Measure
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.labels import PendingLabel
from exgen.documents.figures.layout import StructureLayout
from exgen.documents.figures.member_labels import beside_member
from exgen.documents.maths.notation import tex
from exgen.mechanics.algebra.values import Value, letters, simplify
from exgen.mechanics.structure.definition import Structure
from exgen.problems.display_units import FORCE, RIGIDITY
from exgen.support.messages import Language, translate

_MOST_IN_FULL = 3  # with more members than this, rigidities are written as multiples
_MOST_IN_A_FRAME = 2  # a portal has no room inside for three on a phone
_LARGEST_DENOMINATOR = 10


def stated_rigidities(structure: Structure) -> dict[str, Value]:
    """EI of each member where members differ or it is a multiple of the letter, else nothing.

    A single number is left to the text: a student may be meant to work it out from the section.
    """
    if structure.EI is None and not structure.stiffness:
        return {}
    bending = (member for member in structure.members if not structure.is_bar(member))
    return _if_informative({member: structure.rigidity(member) for member in bending}, "EI")


def stated_axial_rigidities(structure: Structure) -> dict[str, Value]:
    """The same for EA. Where only some members stretch, those are always stated."""
    if structure.EA is None and not structure.axial:
        return {}
    found = {member: structure.axial_rigidity(member) for member in structure.members}
    stretching = {member: value for member, value in found.items() if value is not None}
    return stretching if len(stretching) < len(found) else _if_informative(stretching, "EA")


def _if_informative(values: dict[str, Value], name: str) -> dict[str, Value]:
    different = set(values.values())
    is_multiple = any(name in letters(value) and tex(value) != name for value in different)
    return values if len(different) > 1 or is_multiple else {}


def label_rigidities(canvas: Canvas, layout: StructureLayout, lang: Language) -> list[str]:
    """Returns the notes that go under the figure."""
    structure = layout.structure
    bending, bending_note = _texts(layout, stated_rigidities(structure), "EI", RIGIDITY)
    axial, axial_note = _texts(layout, stated_axial_rigidities(structure), "EA", FORCE)
    if len(axial) == len(structure.members) > _MOST_IN_FULL:  # name only the exceptions
        usual = Counter(axial.values()).most_common(1)[0][0]
        axial = {member: text for member, text in axial.items() if text != usual}
        key = "figures.other_members" if axial else "figures.all_members"
        axial_note = translate(lang, key, size=axial_note or usual)
    for member, text in (*bending.items(), *axial.items()):
        canvas.label(beside_member(layout, member, PendingLabel(text, (), 0j, styles.SMALL_TEXT)))
    return [note for note in (bending_note, axial_note) if note]


def _texts(
    layout: StructureLayout, values: Mapping[str, Value], name: str, measure: Measure
) -> tuple[dict[str, str], str]:
    """A label for each member, and a note that gives EI₀ if the labels are multiples of it."""
    most = _MOST_IN_FULL if layout.structure.is_beam or name == "EA" else _MOST_IN_A_FRAME
    if len(values) > most and not any(map(letters, values.values())):
        standard = Counter(values.values()).most_common(1)[0][0]
        ratios = {member: simplify(value / standard) for member, value in values.items()}
        labels = {
            member: f"{'' if ratio == 1 else tex(ratio, None)}{name}_{{0}}"
            if isinstance(ratio, Fraction) and ratio.denominator <= _LARGEST_DENOMINATOR
            else _in_full(layout, member, values[member], name, measure)
            for member, ratio in ratios.items()
        }
        return labels, f"{name}_{{0}}={layout.amount(standard, measure)}"
    return {m: _in_full(layout, m, value, name, measure) for m, value in values.items()}, ""


def _in_full(
    layout: StructureLayout, member: str, value: Value, name: str, measure: Measure
) -> str:
    return ("" if letters(value) else f"{name}_{{{member}}}=") + layout.amount(value, measure)
