"""The values that a diagram is drawn through."""

from exgen.documents.content.working import cuts
from exgen.documents.content.working.tex import added, brackets, chain, raised, times
from exgen.documents.content.working.writer import SolutionWriter
from exgen.mechanics.algebra.polynomials import Piece
from exgen.mechanics.algebra.values import simplify
from exgen.mechanics.results.named import bending_name
from exgen.mechanics.structure.model import LoadedMember


def derive_ordinates(writer: SolutionWriter, quantity: str) -> None:
    """Those of the N, Q or M diagram."""
    for member in writer.model.members.values():
        at_ends(writer, quantity, member)
        if quantity == "M":
            inside(writer, member, curved=True)


def at_ends(writer: SolutionWriter, quantity: str, member: LoadedMember) -> None:
    """The values that are not zero. A force that is the same at both ends is found once."""
    names = [f"{quantity}_{end}" for end in member.ends]
    if quantity == "M" and writer.structure.is_beam and not writer.has_end_moments:
        names = [bending_name(writer.model, end) for end in member.ends]
    if quantity != "M" and writer.results[names[0]] == writer.results[names[1]]:
        names = [max(names, key=writer.derived.__contains__)]
    writer.derive(*(name for name in names if writer.results[name] != 0))


def inside(writer: SolutionWriter, member: LoadedMember, *, curved: bool) -> None:
    """M wherever the load changes, and with `curved`, at the middle of a single curve."""
    pieces, middle = writer.solution.response.diagram("M", member), f"M_{member.name}_mid"
    if curved and len(pieces) == 1 and member.transverse_loads:
        writer.derive(middle)
    for piece in pieces[1:]:
        if simplify(2 * piece.start) == member.length and middle in writer.results:
            writer.derive(middle)
        elif writer.is_new(f"M in {member.name} at {piece.start}"):
            _at_start(writer, member, piece)


def _at_start(writer: SolutionWriter, member: LoadedMember, piece: Piece) -> None:
    number, x = writer.structure.number, piece.start
    writer.derive(f"Q_{member.name}")
    terms = [
        times(writer.tex(size), raised(writer.tex(x - start), power)) if power else writer.tex(size)
        for size, start, power in writer.solution.response.brackets("M", member)
        if number(start) <= number(x)
    ]
    is_by_cuts = writer.solution.method in ("statics", "mohr")
    step = cuts.step_of(writer) if is_by_cuts else writer.step("ordinates")
    step.explain("under-loads", member=member.name, node=member.name[0])
    step.show(
        chain("M" + brackets(writer.tex(x)), added(terms), writer.amount(piece.at(0), "moment"))
    )
