"""The working of virtual work: the real forces by statics or by joints, then each unit load."""

from exgen.documents.content.working import statics
from exgen.documents.content.working.trusses import method as trusses
from exgen.documents.content.working.virtual_work.displacements import displacement
from exgen.documents.content.working.writer import SolutionWriter
from exgen.mechanics.methods.mohr import Mohr
from exgen.mechanics.methods.trusses.forces import TrussForces
from exgen.mechanics.methods.virtual_work import VirtualWork, prescribed
from exgen.mechanics.results.kinematics import displacement_names


def write(writer: SolutionWriter) -> list[str]:
    steps = writer.solution.steps
    assert isinstance(steps, VirtualWork)
    if isinstance(steps.real.steps, TrussForces):
        trusses.register_derivations(writer, steps.real.steps)
    else:
        statics.register_derivations(writer, Mohr(steps.real.statics, writer.solution.response))
    writer.derivations |= dict.fromkeys(("displacement", "middle-deflection"), displacement)
    return [*writer.model.reactions, *_largest_displacements(writer)]


def _largest_displacements(writer: SolutionWriter) -> list[str]:
    """The largest u, δ and θ. Each takes a unit load of its own, so not all are worked."""
    names = [
        name for name in displacement_names(writer.model) if prescribed(writer.model, name) is None
    ]
    sizes = {
        name: abs(writer.structure.number(writer.results[name]))
        for name in names
        if name in writer.results
    }
    by_kind = (
        [name for name in sizes if name.startswith(kind) and sizes[name]]
        for kind in ("delta", "u", "theta")
    )
    return [max(each, key=sizes.__getitem__) for each in by_kind if each]
