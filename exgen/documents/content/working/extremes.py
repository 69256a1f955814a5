"""The largest moments, forces and deflection of a structure."""

from collections.abc import Iterator, Sequence

from exgen.documents.content.working.ordinates import at_ends
from exgen.documents.content.working.tex import added, chain, multiple, raised, times
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.macaulay import piece_of
from exgen.mechanics.algebra.polynomials import Peak, Piece
from exgen.mechanics.algebra.values import ONE, ZERO, Value, simplify
from exgen.mechanics.results.named import bending_name, extreme_point
from exgen.mechanics.structure.model import LoadedMember

_SLOPES = {"M": "Q", "delta": "theta"}  # dM/dx = Q, and dδ/dx = θ


def extreme(writer: SolutionWriter, name: str) -> None:
    """Derive a peak as another named result that equals it, or else from the curve's equation."""
    quantity, step = name.partition("_")[0], writer.step("extremes")
    found = extreme_point(writer.solution.response, name)
    if found is None:
        return
    is_size = quantity == "Q" or (quantity == "M" and not writer.structure.is_beam)
    if is_size or quantity == "N":
        step.explain("compare-sizes" if is_size else "compare-ends")
        for member in writer.model.members.values():
            at_ends(writer, quantity, member)
    places, value = list(_places(writer, found)), writer.results[name]
    for member, x in places:
        for other in filter(writer.results.__contains__, _named_at(writer, quantity, member, x)):
            is_same = writer.results[other] == value
            if is_same or (is_size and simplify(writer.results[other] + value) == 0):
                writer.derive(other)
                step.write_result(name, symbol(other) if is_same else f"|{symbol(other)}|")
                return
    member, x = next(place for place in reversed(places) if writer.structure.number(place[1]) >= 0)
    _on_curve(writer, name, member, x, found.value)


def _places(writer: SolutionWriter, found: Peak) -> Iterator[tuple[LoadedMember, Value]]:
    """The peak's distance from the start of each member, with the members laid end to end."""
    start = ZERO
    for member in writer.model.members.values():
        yield member, simplify(found.distance - start)
        start += member.length


def _named_at(writer: SolutionWriter, quantity: str, member: LoadedMember, x: Value) -> list[str]:
    if simplify(2 * x - member.length) == 0 and quantity in _SLOPES:
        return [f"{quantity}_{member.name}_mid{side}" for side in ("", "_left", "_right")]
    ends = [end for end, place in zip(member.ends, (0, member.length), strict=True) if x == place]
    if quantity == "delta":
        return [f"delta_{end[0]}" for end in ends]
    if quantity == "M" and writer.structure.is_beam:
        return [bending_name(writer.model, end) for end in ends]
    return [f"{quantity}_{end}" for end in ends]


def _on_curve(
    writer: SolutionWriter, name: str, member: LoadedMember, x: Value, peak: Value
) -> None:
    """The curve's equation, where its slope is zero if it is, and its value there."""
    quantity, step = name.partition("_")[0], writer.step("extremes")
    if quantity in _SLOPES:
        writer.derive_moments(member.name)
    writer.derive(f"{'N' if quantity == 'N' else 'Q'}_{member.name}")
    if quantity == "delta":
        writer.derive(writer.model.rotation_name(member.name), f"delta_{member.name[0]}")
    rule = f"peak-{quantity}" if quantity in _SLOPES else "peak-force"
    step.explain(rule, node=member.name[0], member=member.name)
    terms = _curve(writer, quantity, member, x, peak).coefficients
    step.line(chain(f"{symbol(quantity)}(x)", _polynomial(writer, terms)))
    slope = [power * c for power, c in enumerate(terms)][1:]
    place = chain("x", writer.amount(x, "length"))
    parts = [writer.structure.number(c * x**power) for power, c in enumerate(slope)]
    if quantity in _SLOPES and abs(sum(parts)) < 1e-6 * sum(map(abs, parts)):
        step.conclude(f"{symbol(_SLOPES[quantity])}(x) = {_polynomial(writer, slope)} = 0", place)
    else:
        step.line(place)
    there = added(
        times(writer.tex(c), raised(writer.tex(x), power)) if power else writer.tex(c)
        for power, c in enumerate(terms)
    )
    step.line(writer.equation(name, there if peak == writer.results[name] else f"|{there}|"))


def _polynomial(writer: SolutionWriter, coefficients: Sequence[Value]) -> str:
    return added(
        multiple(writer.tex(c), raised("x", power)) if power and c != 0 else writer.tex(c)
        for power, c in enumerate(coefficients)
    )


def _curve(
    writer: SolutionWriter, quantity: str, member: LoadedMember, x: Value, peak: Value
) -> Piece:
    """The polynomial that holds just before x, or just after it if the peak is past a jump."""
    number, brackets = writer.structure.number, writer.solution.response.brackets(quantity, member)
    before = piece_of([b for b in brackets if number(b.start) < number(x)], ZERO, ONE)
    after = piece_of([b for b in brackets if number(b.start) <= number(x)], ZERO, ONE)
    return min(before, after, key=lambda piece: abs(number(piece.at(x) - peak)))
