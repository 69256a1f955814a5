"""The working of the methods of joints and of sections."""

from collections import defaultdict
from functools import partial

from exgen.documents.content.working import extremes, forces, statics
from exgen.documents.content.working.forces import directed
from exgen.documents.content.working.trusses.real_loads import RealTrussWriter
from exgen.documents.content.working.virtual_work.displacements import displacement
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.maths.notation import symbol
from exgen.mechanics.methods.joints import method_of_joints
from exgen.mechanics.methods.sections import method_of_sections
from exgen.mechanics.methods.trusses.forces import TrussForces


def write(writer: SolutionWriter) -> list[str]:
    model, steps = writer.model, writer.solution.steps
    if writer.solution.method == "sections":
        bars = [model.structure.member(name[2:]) for name in writer.wanted if name[0] == "N"]
        steps = method_of_sections(model, bars)
    register_derivations(
        writer, steps if isinstance(steps, TrussForces) else method_of_joints(model)
    )
    return [*model.reactions, *(f"N_{bar}" for bar in model.members)]


def register_derivations(writer: SolutionWriter, truss: TrussForces) -> None:
    """Write the bar forces that are wanted, all at once so that the joints come in order."""
    writer.insert_steps("trusses.zero-bars", "trusses.bar-forces", before="internal-forces")
    real = RealTrussWriter(writer, truss)
    writer.derivations = defaultdict(lambda: _state)
    writer.derivations |= {
        "reaction": partial(_reaction, real),
        "axial": partial(_bar_force, real),
        "displacement": displacement,
        "extreme": extremes.extreme,
    }
    needs_all = not writer.wanted or any(
        name.startswith(("delta", "u", "N_m")) for name in writer.wanted
    )
    real.derive(
        *(f"N_{bar}" for bar in writer.model.members if needs_all), *(writer.wanted or truss.forces)
    )


def _reaction(real: RealTrussWriter, writer: SolutionWriter, name: str) -> None:
    if name in real.truss.reactions:
        statics.reaction(real.truss.statics, writer, name)
    elif name.startswith("R_"):
        forces.normal_reaction(writer, real.step, name)
    else:
        real.derive(name)


def _bar_force(real: RealTrussWriter, writer: SolutionWriter, name: str) -> None:
    real.derive(name)
    if name not in real.truss.forces:  # the bar is named from its other end
        real.step.show(directed(writer, name, symbol(f"N_{name[:1:-1]}")))


def _state(writer: SolutionWriter, name: str) -> None:
    """A bar's M or Q, which is zero."""
    writer.step("results").write_result(name)
