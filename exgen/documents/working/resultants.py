"""Resultants of distributed loads, and components of inclined ones."""

from exgen.documents.notation import symbol
from exgen.documents.working.algebra import added, chain, factor, labelled, less, over, times
from exgen.documents.working.notebook import Notebook
from exgen.mechanics.loads import DistributedLoad, PointLoad
from exgen.mechanics.member_loads import Spread
from exgen.mechanics.results import parallel_spreads
from exgen.mechanics.statics import spread_of
from exgen.mechanics.values import cosine, sine


def replace_loads(book: Notebook) -> None:
    """Each distributed load by its rectangle and triangle, and each inclined one by two forces."""
    for load in book.model.loads:
        if isinstance(load, DistributedLoad):
            _parts(book, load.on, spread_of(book.model, load))
        elif isinstance(load, PointLoad) and load.angle is not None:
            _components(book, load)


def resultant(book: Notebook, name: str) -> None:
    """W_AB, or x_AB by Varignon's theorem."""
    member = name[2:]
    spreads = parallel_spreads(book.model, member)
    for spread in spreads:
        _parts(book, member, spread)
    parts = [part for spread in spreads for part in spread.parts().values()]
    step = book.step("resultants")
    if name.startswith("W"):
        step.derive(name, added(book.tex(part.size) for part in parts))
    elif len(parts) == 1:
        step.derive(name)
    else:
        book.reach(f"W_{member}")
        moments = added(times(book.tex(part.size), book.tex(part.at)) for part in parts)
        step.derive(name, over(moments, book.value(f"W_{member}")))


def _parts(book: Notebook, member: str, spread: Spread) -> None:
    if not book.is_new(repr((member, spread))):
        return
    step = book.step("resultants")
    step.tell("resultants-are")
    width = book.tex(spread.end - spread.start)
    low, high = map(book.tex, (spread.w2, spread.w1) if spread.falls else (spread.w1, spread.w2))
    for shape, part in spread.parts().items():
        if shape == "rectangle":
            area, share = times(low, width), r"\frac{1}{2}"
        else:
            area = times(r"\frac{1}{2}", less(high, low), width)
            share = r"\frac{1}{3}" if spread.falls else r"\frac{2}{3}"
        place = added([book.tex(spread.start), times(share, width)])
        label = book.say("shape-on", shape=book.say(shape), member=member)
        size = chain("W", area, book.amount(part.size, "force"))
        step.line(labelled(label, size), chain("x", place, book.amount(part.at, "length")))


def _components(book: Notebook, load: PointLoad) -> None:
    if not book.is_new(repr(load)):
        return
    step = book.step("resultants")
    step.tell("components")
    angle = factor(book.tex(load.angle)) + r"^{\circ}"
    step.line(
        *(
            chain(
                symbol(f"P_{axis}"),
                rf"{factor(book.tex(load.P))}\,\{name} {angle}",
                book.amount(load.P * share(load.angle), "force"),
            )
            for axis, name, share in (("x", "cos", cosine), ("y", "sin", sine))
        )
    )
