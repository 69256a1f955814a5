"""How the other results of a frame follow from the end moments of its spans."""

from collections.abc import Mapping
from functools import partial

from exgen.documents.content.working import extremes, forces, resultants
from exgen.documents.content.working.frames import displacements, joint_forces
from exgen.documents.content.working.frames.constants import overhang
from exgen.documents.content.working.writer import SolutionWriter
from exgen.mechanics.methods.frames.frame import Frame


def continue_from_end_moments(
    writer: SolutionWriter, frame: Frame, psi: list[str], phi: Mapping[str, str]
) -> list[str]:
    """Register how the other results follow, and return the usual ones.

    `psi` and `phi` are as `DisplacementWriter` takes them.
    """
    writer.insert_steps("frames.axial", before="reactions")
    writer.insert_steps("frames.displacements", before="displacements")
    moved = displacements.DisplacementWriter(writer, frame, psi, phi)
    writer.derivations = {
        "end-moment": partial(_end_moment, frame),
        "middle-moment": forces.middle_moment,
        "shear": forces.shear,
        "axial": joint_forces.axial,
        "reaction": joint_forces.reaction,
        "displacement": lambda _, name: moved.derive(name),
        "extreme": extremes.extreme,
        "resultant": resultants.resultant,
    }
    members = writer.model.members
    middles = [f"M_{name}_mid" for name, member in members.items() if member.transverse_loads]
    return [
        *middles,
        *(f"{force}_{name}" for force in "QN" for name in members),
        *writer.model.reactions,
    ]


def _end_moment(frame: Frame, writer: SolutionWriter, name: str) -> None:
    """An end moment inside a span or on an overhang."""
    if name[2:] in frame.overhang_moments:
        overhang(writer, writer.step("bending"), frame, name[2:])
    else:
        span = next(s for s in frame.spans if any(name[2:] in m.ends for m in s.members))
        forces.inside_span(span, writer, name)
