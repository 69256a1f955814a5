"""The answers that follow from a slip in a section's properties."""

from collections.abc import Iterator
from contextlib import suppress

from exgen.mechanics.errors import StructureError
from exgen.mechanics.sections.properties import OF_SHEAR
from exgen.mechanics.sections.slips import section_slips
from exgen.problems.reworking import Reworker, WrongAnswers

_VAST = 10**12  # an area this many times larger makes N/A vanish from the stresses


def slips_in_section(reworker: Reworker) -> Iterator[WrongAnswers]:
    instance = reworker.variant.instance
    used = instance.problem.section_properties
    if not instance.section:
        return
    for tag, wrong in section_slips(instance.section, with_shear=bool({*used} & {*OF_SHEAR})):
        with suppress(StructureError, ZeroDivisionError):  # the slip leaves no such value
            changed = {name: wrong[name] for name in used if wrong[name] != instance.value(name)}
            if changed:
                yield WrongAnswers(tag, reworker.with_givens(changed))
    if "A" in used and instance.problem.spec.section and instance.problem.spec.section.N:
        endless = reworker.with_givens({"A": _VAST * instance.value("A")})
        stresses = (each for each in endless if each[0].startswith("sigma"))
        yield WrongAnswers("axial-stress-omitted", stresses)
