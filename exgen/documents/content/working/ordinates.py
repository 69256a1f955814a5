"""The values that a diagram is drawn through."""

from fractions import Fraction
from itertools import pairwise, zip_longest

from exgen.documents.content.working import cuts
from exgen.documents.content.working.tex import added, brackets, chain, labelled, raised, times
from exgen.documents.content.working.writer import SolutionWriter
from exgen.mechanics.algebra.polynomials import Piece
from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.results.named import bending_name
from exgen.mechanics.structure.model import LoadedMember

_HALF = Fraction(1, 2)


def derive_ordinates(writer: SolutionWriter, quantity: str) -> None:
    """Those of the N, Q or M diagram."""
    for member in writer.model.members.values():
        at_ends(writer, quantity, member)
        _between_ends(writer, quantity, member)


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
    pieces = writer.solution.response.diagram("M", member)
    if curved and len(pieces) == 1 and member.transverse_loads:
        writer.derive(f"M_{member.name}_mid")
    for before, after in pairwise(pieces):
        _where_pieces_meet(writer, "M", member, before, after)


def _between_ends(writer: SolutionWriter, quantity: str, member: LoadedMember) -> None:
    """At the middle of each curved piece, and wherever two pieces meet."""
    pieces = writer.solution.response.diagram(quantity, member)
    for piece, following in zip_longest(pieces, pieces[1:]):
        if any(coefficient != 0 for coefficient in piece.coefficients[2:]):
            _write(writer, quantity, member, piece.distance(_HALF), piece.at(_HALF))
        if following:
            _where_pieces_meet(writer, quantity, member, piece, following)


def _where_pieces_meet(
    writer: SolutionWriter, quantity: str, member: LoadedMember, before: Piece, after: Piece
) -> None:
    if before.at(1) != after.at(0):
        _write(writer, quantity, member, after.start, before.at(1), "left")
        _write(writer, quantity, member, after.start, after.at(0), "right")
    elif before.at(0) != before.at(1) or quantity == "M":
        _write(writer, quantity, member, after.start, after.at(0))


def _write(
    writer: SolutionWriter,
    quantity: str,
    member: LoadedMember,
    x: Value,
    value: Value,
    side: str = "",
) -> None:
    """The value at x, from the member's first end. At a jump, `side` is "left" or "right"."""
    middle = f"{quantity}_{member.name}_mid_{side}".removesuffix("_")
    if simplify(2 * x) == member.length and middle in writer.results:
        writer.derive(middle)
        return
    if not writer.is_new(f"{quantity} in {member.name} at {x} {side}"):
        return
    number = writer.structure.number
    writer.derive(f"{'N' if quantity == 'N' else 'Q'}_{member.name}")
    terms = [
        times(writer.tex(size), raised(writer.tex(x - start), power)) if power else writer.tex(size)
        for size, start, power in writer.solution.response.brackets(quantity, member)
        if number(start) < number(x) or (start == x and side != "left")
    ]
    is_by_cuts = writer.solution.method in ("statics", "mohr")
    step = cuts.step_of(writer) if is_by_cuts else writer.step("ordinates")
    step.explain("along-member", member=member.name, node=member.name[0])
    amount = writer.amount(value, "moment" if quantity == "M" else "force")
    equation = chain(quantity + brackets(writer.tex(x)), added(terms), amount)
    step.show(labelled(writer.translate(f"jump-{side}"), equation) if side else equation)
