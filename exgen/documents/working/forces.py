"""From the end moments of a continuous beam to its other moments, its shears and its reactions."""

from collections.abc import Callable, Sequence
from functools import partial

from exgen.documents.notation import symbol
from exgen.documents.working.algebra import added, less, minus, over, times, words
from exgen.documents.working.load_formulas import handbook
from exgen.documents.working.notebook import Notebook
from exgen.mechanics.member_loads import Couple, MemberLoad, Spread
from exgen.mechanics.polynomials import has_one_sign
from exgen.mechanics.response import Response
from exgen.mechanics.results import bending_name
from exgen.mechanics.spans import ContinuousBeam
from exgen.mechanics.values import ZERO, Value

Way = Callable[[Notebook, str], None]


def ways(beam: ContinuousBeam) -> dict[str, Way]:
    return {
        "end-moment": partial(_inner_moment, beam),
        "bending": bending,
        "middle-moment": middle_moment,
        "shear": _shear,
        "axial": along_beam,
        "reaction": _reaction,
    }


def moment_of_loads(book: Notebook, loads: Sequence[MemberLoad], x: Value) -> str:
    """Anticlockwise about x: the moment that holds them."""
    terms = []
    for load in loads:
        for part in load.parts().values() if isinstance(load, Spread) else [load]:
            if isinstance(part, Couple):
                terms.append(book.tex(-part.size))
            else:
                sense = 1 if book.structure.number(x - part.at) > 0 else -1
                terms.append(times(book.tex(sense * part.size), book.tex(sense * (x - part.at))))
    return added(terms)


def _inner_moment(beam: ContinuousBeam, book: Notebook, name: str) -> None:
    """At a node inside a span or an overhang."""
    end, step = name[2:], book.step("bending")
    spans = [*beam.spans, *(overhang.span for overhang in beam.overhangs)]
    span = next(span for span in spans if book.model.bar(end) in span.bars)
    if end in span.ends:
        step.derive(name)
        return
    book.reach(*(f"M_{outer}" for outer in span.ends))
    step.tell("inside-span")
    x = span.offsets[[bar.name[0] for bar in span.bars].index(end[0])]
    near, far = (book.value(f"M_{outer}") for outer in span.ends)
    sense = 1 if end in book.model.bars else -1
    simple = book.tex(sense * span.bar_moments(ZERO, ZERO)[end])
    length = book.tex(span.length)
    left, right = over(book.tex(span.length - x), length), over(book.tex(x), length)
    sagging = added([simple, times(near, left), minus(times(far, right))])
    step.derive(name, sagging if sense == 1 else minus(sagging))


def bending(book: Notebook, name: str) -> None:
    """M_B from the end moment beside it, one that is already known if there is one."""
    ends = [e for e in book.model.ends_at(name[2]) if bending_name(book.model, e) == name]
    end = max(reversed(ends), key=lambda end: f"M_{end}" in book.reached)
    book.reach(f"M_{end}")
    moment = symbol(f"M_{end}")
    book.step("bending").derive(name, moment if end in book.model.bars else "-" + moment)


def simple_middle(book: Notebook, quantity: str, member: str, *side: str) -> Value:
    """Had the member been a simple beam."""
    hinged = Response(book.model, dict.fromkeys(book.solution.response.moments, ZERO))
    return hinged.at_middle(quantity, member, *side)


def middle_moment(book: Notebook, name: str) -> None:
    _, member, _, *side = name.split("_")
    bar, step = book.model.bar(member), book.step("bending")
    near, far = (f"M_{end}" for end in bar.ends)
    _, simple = handbook(book, "middle-moment", bar.across, bar.length)
    simple = simple or book.tex(simple_middle(book, "M", member, *side))
    if book.results[near] == book.results[far] == 0:
        step.tell("simple-middle")
        step.derive(name, simple)
        return
    book.reach(near, far)
    step.tell("middle-moment")
    formula = "M_{0}+" + over(f"{symbol(near)}-{symbol(far)}", "2")
    step.derive(name, formula, added([simple, over(less(book.value(near), book.value(far)), "2")]))


def _shear(book: Notebook, name: str) -> None:
    bar, step = book.model.bar(name[2:]), book.step("shears")
    moments = [f"M_{end}" for end in bar.ends]
    book.reach(*moments)
    step.tell("shear")
    _, simple = handbook(book, "shear", bar.across, bar.length, bar.ends.index(name[2:]))
    turning = over(added(map(book.value, moments)), book.tex(bar.length))
    step.derive(name, added([simple or "0", minus(turning)]))


def _reaction(book: Notebook, name: str) -> None:
    part, node = name.split("_")
    if part == "H":
        along_beam(book, name)
        return
    load, ends = book.model.node_loads[node], book.model.ends_at(node)[::-1]
    terms = {f"M_{end}": 1 for end in ends}
    if part == "V":
        terms = {f"Q_{end}": 1 if end in book.model.bars else -1 for end in ends}
    book.reach(*terms)
    applied = book.tex(-load.up if part == "V" else -load.moment)
    formula = [symbol(term) if sense == 1 else "-" + symbol(term) for term, sense in terms.items()]
    numbers = [book.value(t) if sense == 1 else minus(book.value(t)) for t, sense in terms.items()]
    sides = added([*formula, applied]), added([*numbers, applied])
    book.step("reactions").show(directed(book, name, *sides))


def along_beam(book: Notebook, name: str) -> None:
    """H or N, which bending does not affect."""
    step = book.step("axial")
    held = sum(reaction.startswith("H") for reaction in book.model.reactions)
    if not book.model.is_pushed_along:
        step.tell("no-axial")
    else:
        step.tell("axial-held" if held == 1 else "axial-shared")
    step.show(directed(book, name) if name.startswith("H") else book.equation(name))


def directed(book: Notebook, name: str, *sides: str) -> str:
    """A reaction, with the way that it really acts unless that depends on the letters."""
    value, part = book.results[name], name.partition("_")[0]
    if value == 0 or not has_one_sign(value):
        return book.equation(name, *sides)
    arrows = {"V": (r"\uparrow", r"\downarrow"), "H": (r"\rightarrow", r"\leftarrow")}
    arrows["RM"] = (words(book.say("clockwise")), words(book.say("anticlockwise")))
    arrow = arrows[part][book.structure.number(value) < 0]
    return rf"{book.equation(name, *sides)}\ ({{{arrow}}})"
