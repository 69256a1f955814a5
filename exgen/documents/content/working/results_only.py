"""Results without working, for a method that is meant for a computer."""

from collections import defaultdict

from exgen.documents.content.working.forces import directed
from exgen.documents.content.working.writer import SolutionWriter


def write(writer: SolutionWriter) -> list[str]:
    writer.step("results").explain("no-working")
    writer.derivations = defaultdict(lambda: _state)
    ends = [end for member in writer.model.members.values() for end in member.ends]
    return [*writer.model.reactions, *(f"M_{end}" for end in ends)]


def _state(writer: SolutionWriter, name: str) -> None:
    is_reaction = name in writer.model.reactions
    writer.step("results").show(directed(writer, name) if is_reaction else writer.equation(name))
