"""The largest moments and the largest deflection of a beam."""

from exgen.documents.content.working.tex import added, chain, multiple, raised
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.macaulay import piece_of
from exgen.mechanics.algebra.values import ONE, ZERO, Value, simplify
from exgen.mechanics.methods.mohr import distance
from exgen.mechanics.results.named import bending_name, extreme_point
from exgen.mechanics.structure.model import LoadedMember


def extreme(writer: SolutionWriter, name: str) -> None:
    """Derive a peak as another named result that equals it, or else from the curve's equation."""
    quantity, step = name.partition("_")[0], writer.step("extremes")
    found = extreme_point(writer.solution.response, name)
    if found is None:
        return
    number, members = writer.structure.number, writer.model.members.values()
    places = [
        (member, simplify(found.distance - distance(writer.model, member.name[0])))
        for member in members
    ]
    for member, x in places:
        for other in _named_at(writer, quantity, member, x):
            if other in writer.results and writer.results[other] == found.value:
                writer.derive(other)
                step.write_result(name, symbol(other))
                return
    member, x = next((member, x) for member, x in reversed(places) if number(x) >= 0)
    writer.derive(f"M_{member.name}", f"Q_{member.name}")
    if quantity == "delta":
        writer.derive(writer.model.rotation_name(member.name), f"delta_{member.name[0]}")
    step.explain(f"peak-{quantity}", node=member.name[0], member=member.name)
    function = symbol(quantity)
    step.line(chain(f"{function}(x)", _curve(writer, quantity, member, x, found.value)))
    step.line(chain("x", writer.amount(x, "length")), writer.equation(name))


def _named_at(writer: SolutionWriter, quantity: str, member: LoadedMember, x: Value) -> list[str]:
    if simplify(2 * x - member.length) == 0:
        return [f"{quantity}_{member.name}_mid{side}" for side in ("", "_left", "_right")]
    ends = [end for end, place in zip(member.ends, (0, member.length), strict=True) if x == place]
    return [bending_name(writer.model, e) if quantity == "M" else f"delta_{e[0]}" for e in ends]


def _curve(
    writer: SolutionWriter, quantity: str, member: LoadedMember, x: Value, peak: Value
) -> str:
    """The polynomial that holds just before x, or just after it if the peak is past a jump."""
    number, brackets = writer.structure.number, writer.solution.response.brackets(quantity, member)
    before = piece_of([b for b in brackets if number(b.start) < number(x)], ZERO, ONE)
    after = piece_of([b for b in brackets if number(b.start) <= number(x)], ZERO, ONE)
    piece = min(before, after, key=lambda piece: abs(number(piece.at(x) - peak)))
    return added(
        multiple(writer.tex(c), raised("x", power)) if power and c != 0 else writer.tex(c)
        for power, c in enumerate(piece.coefficients)
    )
