"""Resultants of distributed loads, and components of inclined ones."""

from exgen.documents.content.working.tex import (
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
from exgen.mechanics.algebra.values import Value, cosine, letters, sine
from exgen.mechanics.methods.statics import as_linear_load
from exgen.mechanics.results.named import parallel_linear_loads
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad
from exgen.mechanics.structure.member_loads import LinearLoad
from exgen.mechanics.structure.placed_loads import along_axes
from exgen.problems.display_units import DISTRIBUTED_LOAD, FORCE


def replace_loads(writer: SolutionWriter) -> None:
    """Write each distributed load as resultants, and each inclined load as two components."""
    for load in writer.structure.loads:
        if not isinstance(load, MomentLoad):
            _along_axes(writer, load)
    for load in writer.model.loads:
        if isinstance(load, DistributedLoad):
            _parts(writer, load.on, as_linear_load(writer.model, load))
        elif isinstance(load, PointLoad) and load.angle is not None:
            _components(writer, load)


def resultant(writer: SolutionWriter, name: str) -> None:
    """W_AB, or x_AB by Varignon's theorem."""
    member = name[2:]
    linear_loads = parallel_linear_loads(writer.model, member)
    for linear_load in linear_loads:
        _parts(writer, member, linear_load)
    parts = [part for linear_load in linear_loads for part in linear_load.parts().values()]
    step = writer.step("resultants")
    if name.startswith("W"):
        step.write_result(name, added(writer.tex(part.size) for part in parts))
    elif len(parts) == 1:
        step.write_result(name)
    else:
        writer.derive(f"W_{member}")
        moments = added(times(writer.tex(part.size), writer.tex(part.at)) for part in parts)
        step.write_result(name, over(moments, writer.value(f"W_{member}")))


def _parts(writer: SolutionWriter, member: str, linear_load: LinearLoad) -> None:
    if not writer.is_new(repr((member, linear_load))):
        return
    step = writer.step("resultants")
    step.explain("resultants-are")
    width = writer.tex(linear_load.end - linear_load.start)
    low, high = map(
        writer.tex,
        (linear_load.w2, linear_load.w1)
        if linear_load.is_decreasing
        else (linear_load.w1, linear_load.w2),
    )
    for shape, part in linear_load.parts().items():
        if shape == "rectangle":
            area, share = times(low, width), r"\frac{1}{2}"
        else:
            area = times(r"\frac{1}{2}", less(high, low), width)
            share = r"\frac{1}{3}" if linear_load.is_decreasing else r"\frac{2}{3}"
        place = added([writer.tex(linear_load.start), times(share, width)])
        label = writer.translate("shape-on", shape=writer.translate(shape), member=member)
        size = chain("W", area, writer.amount(part.size, "force"))
        step.line(labelled(label, size), chain("x", place, writer.amount(part.at, "length")))


def angle_tex(writer: SolutionWriter, degrees: Value) -> str:
    return factor(writer.tex(degrees)) + ("" if letters(degrees) else r"^{\circ}")


def _along_axes(writer: SolutionWriter, load: PointLoad | DistributedLoad) -> None:
    """A load that is normal to its member, or given per projected length, as ordinary loads."""
    structure, is_point = writer.structure, isinstance(load, PointLoad)
    parts = list(along_axes(structure, load))
    if parts == [load] or load.on is None or not writer.is_new(repr(load)):
        return
    step, is_normal = writer.step("resultants"), load.direction == "normal"
    step.explain("normal-load" if is_normal else "per-projection", member=load.on)
    length, equations = structure.length(load.on), []
    for part in parts:
        assert not isinstance(part, MomentLoad)
        axis = "y" if part.direction in ("up", "down") else "x"
        name = symbol(("P" if is_point else "w") + (f"_{axis}" if is_normal else ""))
        for given, size in dict.fromkeys(zip(_sizes(load), _sizes(part), strict=True)):
            if given != 0:
                share = over(writer.tex(size / given * length), writer.tex(length))
                amount = writer.amount(size, FORCE if is_point else DISTRIBUTED_LOAD)
                equations.append(chain(name, times(writer.tex(given), share), amount))
    if equations:
        label = writer.translate("on-member", member=load.on)
        step.line(labelled(label, equations[0]), *equations[1:])


def _sizes(load: PointLoad | DistributedLoad) -> tuple[Value, ...]:
    return (load.P,) if isinstance(load, PointLoad) else (load.w1, load.w2)


def _components(writer: SolutionWriter, load: PointLoad) -> None:
    if not writer.is_new(repr(load)):
        return
    step = writer.step("resultants")
    step.explain("components")
    angle = angle_tex(writer, load.angle)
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
