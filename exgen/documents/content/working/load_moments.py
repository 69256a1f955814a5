"""The moment of a member's loads about a point, term by term."""

from collections.abc import Iterator, Sequence

from exgen.documents.content.working.tex import added, times
from exgen.documents.content.working.writer import SolutionWriter
from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.structure.member_loads import Couple, Force, LinearLoad, MemberLoad
from exgen.mechanics.structure.model import LoadedMember


def moment_of_loads(writer: SolutionWriter, loads: Sequence[MemberLoad], x: Value) -> str:
    """The sum of the loads' anticlockwise moments about x."""
    terms = []
    for load in loads:
        for part in load.parts().values() if isinstance(load, LinearLoad) else [load]:
            if isinstance(part, Couple):
                terms.append(writer.tex(-part.size))
            else:
                sense = 1 if writer.structure.number(x - part.at) > 0 else -1
                terms.append(
                    times(writer.tex(sense * part.size), writer.tex(sense * (x - part.at)))
                )
    return added(terms)


def on_half(
    writer: SolutionWriter, member: LoadedMember, first: bool, *, past: bool
) -> Iterator[str]:
    """The sagging moment at mid-span from the loads on the `first` half, or else the second."""
    middle, number, sense = simplify(member.length / 2), writer.structure.number, 1 if first else -1

    def moment(force: Force, *size: Value) -> str:
        return times(*map(writer.tex, (*size, sense * (middle - force.at))))

    for load in member.transverse_loads:
        if isinstance(load, LinearLoad):
            half = _clipped(writer, load, *((ZERO, middle) if first else (middle, member.length)))
            if half and half.w1 == half.w2:
                yield moment(half.parts()["rectangle"], -half.w1, half.end - half.start)
            elif half:
                yield from (moment(part, -part.size) for part in half.parts().values())
        elif (past if load.at == middle else number(load.at) < number(middle)) == first:
            yield (
                writer.tex(sense * load.size)
                if isinstance(load, Couple)
                else moment(load, -load.size)
            )


def _clipped(
    writer: SolutionWriter, load: LinearLoad, start: Value, end: Value
) -> LinearLoad | None:
    number = writer.structure.number
    start, end = max(start, load.start, key=number), min(end, load.end, key=number)
    if number(start) >= number(end):
        return None
    slope = (load.w2 - load.w1) / (load.end - load.start)
    w1, w2 = (simplify(load.w1 + slope * (x - load.start)) for x in (start, end))
    return LinearLoad(w1, w2, start, end)
