"""How a frame sways, and the shears in the columns that resist it."""

from exgen.documents.content.model import Figure
from exgen.documents.content.working.load_formulas import table_formula
from exgen.documents.content.working.tex import added, chain, less, minus, multiple, over
from exgen.documents.content.working.writer import SolutionWriter, Step
from exgen.documents.figures import part_figure, sway_figure
from exgen.documents.maths.notation import symbol
from exgen.mechanics.methods.frames.frame import Frame
from exgen.mechanics.methods.frames.sway import Cut, Sway
from exgen.mechanics.structure.spans import Span

_NARROW = 190  # points: two figures fit side by side on B5


def write_sways(writer: SolutionWriter, frame: Frame, *, is_symmetric: bool) -> None:
    """Which joints can move, and the chord rotation R that this gives each span."""
    writer.insert_steps("frames.sway", before="fixed-end")
    step = writer.step("frames.sway")
    if not frame.sways:
        step.explain("frames.no-sway")
    elif is_symmetric:
        step.explain("frames.symmetric-sway")
    else:
        step.explain("frames.sway-rule")
        for number, sway in enumerate(frame.sways, 1):
            _sway(writer, step, frame, sway, number)
        for number, sway in enumerate(frame.sways, 1):
            if sway.direction == "u":
                step.draw(_sway_figure(writer, frame, sway, number))
    for span in frame.spans:
        if (R := frame.settlement_rotation(span)) != 0:
            step.explain("frames.settlement")
            left, right = (writer.tex(frame.settled[node]) for node in span.name)
            drop = over(less(right, left), writer.tex(span.length))
            step.show(chain(settlement_symbol(span), drop, writer.tex(R)))


def settlement_symbol(span: Span) -> str:
    return symbol(f"R_{span.name}_0")


def _sway(writer: SolutionWriter, step: Step, frame: Frame, sway: Sway, number: int) -> None:
    first, *others = (cut.span for cut in sway.cuts)
    nodes = writer.listing([node for node in frame.joints if node in sway.moving])
    R = symbol(f"R_{number}")
    step.explain(f"frames.sway-{sway.direction}", nodes=nodes, span=first.name, angle=R)
    if others and set(sway.rotations.values()) == {1}:
        step.explain("frames.same-angle", spans=writer.listing([s.name for s in others]), angle=R)
    elif others:
        step.explain("frames.other-angles", angle=R)
        for cut in sway.cuts[1:]:
            share = over(writer.tex(cut.sense * sway.lever), writer.tex(cut.span.length))
            angle = multiple(writer.tex(sway.rotations[cut.span.name]), R)
            step.show(chain(symbol(f"R_{cut.span.name}_{number}"), multiple(share, R), angle))


def _sway_figure(writer: SolutionWriter, frame: Frame, sway: Sway, number: int) -> Figure:
    """A sideways sway with R clockwise, and its members straight."""
    moves, angles = dict.fromkeys(sway.moving, 1.0), {}
    for cut in sway.cuts:
        span = cut.span
        for member, x in zip(span.members, span.offsets, strict=True):
            share = writer.structure.number(x / span.length)
            moves[member.name[0]] = share if cut.sense > 0 else 1 - share
        angle = multiple(writer.tex(sway.rotations[span.name]), symbol(f"R_{number}"))
        angles[span.members[0].name] = angle
    moves = {node: sway.cuts[0].sense * move for node, move in moves.items()}
    width = _NARROW if len(frame.sways) > 1 else None
    drawing = sway_figure(writer.structure, moves, angles, width=width, lang=writer.lang)
    return Figure(drawing, writer.translate("frames.sway-figure", number=number))


def draw_cuts(writer: SolutionWriter, step: Step, frame: Frame) -> None:
    """The free body of each part that sways sideways, with the shears that hold it."""
    for number, sway in enumerate(frame.sways, 1):
        if sway.direction == "u":
            width = _NARROW if len(frame.sways) > 1 else None
            drawing = part_figure(
                writer.structure, sway.moving, units=writer.units, width=width, lang=writer.lang
            )
            step.draw(Figure(drawing, writer.translate("frames.storey-figure", number=number)))


def cut_shears(sway: Sway) -> str:
    """ΣQ over the cuts, by name."""
    shears = (symbol(f"Q_{cut.end}") for cut in sway.cuts)
    return added(Q if cut.sense > 0 else minus(Q) for Q, cut in zip(shears, sway.cuts, strict=True))


def storey_load(writer: SolutionWriter, sway: Sway) -> str:
    return added(map(writer.tex, sway.loads))


def cut_shear(writer: SolutionWriter, cut: Cut, moments: list[str], *, loaded: bool = True) -> str:
    """Q₀ − (M_AB + M_BA)/L, given the TeX of the two end moments."""
    span = cut.span
    loads = span.loads if loaded else ()
    _, simple = table_formula(writer, "shear", loads, span.length, span.ends.index(cut.end))
    return added([simple or "0", minus(over(added(moments), writer.tex(span.length)))])
