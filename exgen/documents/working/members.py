"""Steps that the methods for continuous beams share: stiffness ratios, fixed-end moments."""

from collections.abc import Iterable, Sequence

from exgen.documents.notation import symbol
from exgen.documents.working import displacements, extremes, forces, resultants
from exgen.documents.working.algebra import chain, less, multiple, over
from exgen.documents.working.load_formulas import handbook
from exgen.documents.working.notebook import Notebook, Step
from exgen.mechanics.fixed_end import fixed_end_moments
from exgen.mechanics.spans import ContinuousBeam, Span
from exgen.mechanics.values import ONE, Value, letter, letters, tidy


def continue_from_end_moments(book: Notebook, beam: ContinuousBeam) -> list[str]:
    """Lay down the ways to all other results, and name those that finish a usual solution."""
    book.ways = forces.ways(beam) | displacements.ways(beam)
    book.ways |= {"extreme": extremes.extreme, "resultant": resultants.resultant}
    loaded = [f"M_{name}_mid" for name, bar in book.model.bars.items() if bar.across]
    pushed = book.model.is_pushed_along
    return loaded + [name for name in book.model.reactions if pushed or name[0] != "H"]


def standard_rigidity(book: Notebook, step: Step) -> None:
    """Say what I stands for, where the members differ."""
    bars = book.model.bars.values()
    if any(bar.rigidity != 1 for bar in bars):
        standard = next(bar.name for bar in bars if bar.rigidity == 1)
        step.tell("standard-member", member=standard)


def stiffness_ratios(book: Notebook, spans: Sequence[Span], standard: Value) -> None:
    step = book.step("ratios")
    times_I, uniform = _multiple_of_EI(book), [span for span in spans if span.is_uniform]
    alone = len(spans) == len(uniform) == 1 and spans[0].stiffness == standard
    step.tell("one-member" if alone else "ratios-are")
    if times_I == 1:
        standard_rigidity(book, step)
    for span in uniform:
        inertia = multiple(book.tex(times_I * span.bars[0].rigidity), "I")
        name, K = symbol(f"K_{span.name}"), over(inertia, book.tex(span.length))
        step.show(chain("K_{0}" if alone else "", name, K))
    if alone:
        return
    step.show(chain("K_{0}", over(multiple(book.tex(times_I), "I"), book.tex(1 / standard))))
    step.show(*(chain(symbol(f"k_{s.name}"), book.tex(s.stiffness / standard)) for s in uniform))


def _multiple_of_EI(book: Notebook) -> Value:
    """A beam of rigidity 4EI has K = 4I/L, so that I means what it does in the problem."""
    if book.structure.EI is None or letters(book.structure.standard_rigidity) != {"EI"}:
        return ONE
    return tidy(book.structure.standard_rigidity / letter("EI"))


def fixed_ends(book: Notebook, spans: Iterable[Span]) -> None:
    step = book.step("fixed-end")
    for span in (span for span in spans if span.loads):
        pair = fixed_end_moments(span.loads, span.length)
        near, far = (symbol(f"C_{end}") for end in span.ends)
        sides = [handbook(book, "fixed-end", span.loads, span.length, end) for end in (0, 1)]
        amounts = [book.amount(moment, "moment") for moment in pair]
        if tidy(sum(pair)) == 0:
            step.show(chain("-" + near, far, *sides[1], amounts[1]))
        else:
            step.show(chain(near, *sides[0], amounts[0]), chain(far, *sides[1], amounts[1]))


def overhangs(book: Notebook, step: Step, beam: ContinuousBeam) -> None:
    for overhang in beam.overhangs:
        step.tell("overhang")
        step.derive(
            f"M_{overhang.end}", forces.moment_of_loads(book, overhang.loads, overhang.root)
        )


def chord_rotations(book: Notebook, step: Step, spans: Iterable[Span], letter: str) -> None:
    for span in spans:
        if span.chord_rotation != 0:
            step.tell("chord", letter=symbol(letter))
            left, right = (book.tex(book.model.settlement(node)) for node in span.name)
            drop = over(less(right, left), book.tex(span.length))
            step.show(chain(symbol(f"{letter}_{span.name}"), drop, book.tex(span.chord_rotation)))
