"""The largest moments and the largest deflection of a beam."""

from exgen.documents.notation import symbol
from exgen.documents.working.algebra import added, chain, multiple, raised
from exgen.documents.working.notebook import Notebook
from exgen.mechanics.model import Bar
from exgen.mechanics.mohr import distance
from exgen.mechanics.polynomials import piece_of
from exgen.mechanics.results import bending_name, extreme_point
from exgen.mechanics.values import ONE, ZERO, Value, tidy


def extreme(book: Notebook, name: str) -> None:
    """As a result that has a name of its own, or else from the curve on the stretch where it is."""
    quantity, step = name.partition("_")[0], book.step("extremes")
    found = extreme_point(book.solution.response, name)
    if found is None:
        return
    number, bars = book.structure.number, book.model.bars.values()
    places = [(bar, tidy(found.distance - distance(book.model, bar.name[0]))) for bar in bars]
    for bar, x in places:
        for other in _named_at(book, quantity, bar, x):
            if other in book.results and book.results[other] == found.value:
                book.reach(other)
                step.derive(name, symbol(other))
                return
    bar, x = next((bar, x) for bar, x in reversed(places) if number(x) >= 0)
    book.reach(f"M_{bar.name}", f"Q_{bar.name}")
    if quantity == "delta":
        book.reach(book.model.rotation_name(bar.name), f"delta_{bar.name[0]}")
    step.tell(f"peak-{quantity}", node=bar.name[0], member=bar.name)
    function = symbol(quantity)
    step.line(chain(f"{function}(x)", _curve(book, quantity, bar, x, found.value)))
    step.line(chain("x", book.amount(x, "length")), book.equation(name))


def _named_at(book: Notebook, quantity: str, bar: Bar, x: Value) -> list[str]:
    if tidy(2 * x - bar.length) == 0:
        return [f"{quantity}_{bar.name}_mid{side}" for side in ("", "_left", "_right")]
    ends = [end for end, place in zip(bar.ends, (0, bar.length), strict=True) if x == place]
    return [bending_name(book.model, e) if quantity == "M" else f"delta_{e[0]}" for e in ends]


def _curve(book: Notebook, quantity: str, bar: Bar, x: Value, peak: Value) -> str:
    """The polynomial that holds just before x, or just after it if the peak is past a jump."""
    number, brackets = book.structure.number, book.solution.response.brackets(quantity, bar)
    before = piece_of([b for b in brackets if number(b.start) < number(x)], ZERO, ONE)
    after = piece_of([b for b in brackets if number(b.start) <= number(x)], ZERO, ONE)
    piece = min(before, after, key=lambda piece: abs(number(piece.at(x) - peak)))
    return added(
        multiple(book.tex(c), raised("x", power)) if power and c != 0 else book.tex(c)
        for power, c in enumerate(piece.coefficients)
    )
