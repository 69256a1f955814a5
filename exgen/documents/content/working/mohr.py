"""The working of Mohr's theorem: statics as far as the M diagram, then the conjugate beam."""

from exgen.documents.content.working.statics import register_derivations
from exgen.documents.content.working.writer import SolutionWriter
from exgen.mechanics.methods.mohr import Mohr


def write(writer: SolutionWriter) -> list[str]:
    model, steps = writer.model, writer.solution.steps
    assert isinstance(steps, Mohr)
    register_derivations(writer, steps)
    turning = [model.rotation_name(end) for node in model.nodes for end in model.ends_at(node)]
    return [*turning, *(f"delta_{node}" for node in model.nodes), "delta_max"]
