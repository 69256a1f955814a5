"""Resultants of distributed loads, and components of inclined ones."""

from exgen.documents.content.working.algebra import (
    added,
    chain,
    factor,
    labelled,
    less,
    over,
    times,
)
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import cosine, sine
from exgen.mechanics.methods.statics import spread_of
from exgen.mechanics.results.named import parallel_spreads
from exgen.mechanics.structure.loads import DistributedLoad, PointLoad
from exgen.mechanics.structure.member_loads import LinearLoad


def replace_loads(writer: SolutionWriter) -> None:
    """Each distributed load by its rectangle and triangle, and each inclined one by two forces."""
    for load in writer.model.loads:
        if isinstance(load, DistributedLoad):
            _parts(writer, load.on, spread_of(writer.model, load))
        elif isinstance(load, PointLoad) and load.angle is not None:
            _components(writer, load)


def resultant(writer: SolutionWriter, name: str) -> None:
    """W_AB, or x_AB by Varignon's theorem."""
    member = name[2:]
    spreads = parallel_spreads(writer.model, member)
    for spread in spreads:
        _parts(writer, member, spread)
    parts = [part for spread in spreads for part in spread.parts().values()]
    step = writer.step("resultants")
    if name.startswith("W"):
        step.write_result(name, added(writer.tex(part.size) for part in parts))
    elif len(parts) == 1:
        step.write_result(name)
    else:
        writer.derive(f"W_{member}")
        moments = added(times(writer.tex(part.size), writer.tex(part.at)) for part in parts)
        step.write_result(name, over(moments, writer.value(f"W_{member}")))


def _parts(writer: SolutionWriter, member: str, spread: LinearLoad) -> None:
    if not writer.is_new(repr((member, spread))):
        return
    step = writer.step("resultants")
    step.explain("resultants-are")
    width = writer.tex(spread.end - spread.start)
    low, high = map(writer.tex, (spread.w2, spread.w1) if spread.falls else (spread.w1, spread.w2))
    for shape, part in spread.parts().items():
        if shape == "rectangle":
            area, share = times(low, width), r"\frac{1}{2}"
        else:
            area = times(r"\frac{1}{2}", less(high, low), width)
            share = r"\frac{1}{3}" if spread.falls else r"\frac{2}{3}"
        place = added([writer.tex(spread.start), times(share, width)])
        label = writer.translate("shape-on", shape=writer.translate(shape), member=member)
        size = chain("W", area, writer.amount(part.size, "force"))
        step.line(labelled(label, size), chain("x", place, writer.amount(part.at, "length")))


def _components(writer: SolutionWriter, load: PointLoad) -> None:
    if not writer.is_new(repr(load)):
        return
    step = writer.step("resultants")
    step.explain("components")
    angle = factor(writer.tex(load.angle)) + r"^{\circ}"
    step.line(
        *(
            chain(
                symbol(f"P_{axis}"),
                rf"{factor(writer.tex(load.P))}\,\{name} {angle}",
                writer.amount(load.P * share(load.angle), "force"),
            )
            for axis, name, share in (("x", "cos", cosine), ("y", "sin", sine))
        )
    )
