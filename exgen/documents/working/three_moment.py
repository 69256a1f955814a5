"""The working of the three-moment equation: load terms, one equation per support, the moments."""

from functools import partial

from exgen.documents.notation import symbol
from exgen.documents.working import members
from exgen.documents.working.algebra import (
    added,
    chain,
    labelled,
    less,
    multiple,
    over,
    times,
)
from exgen.documents.working.forces import Way
from exgen.documents.working.load_formulas import handbook
from exgen.documents.working.notebook import Notebook
from exgen.mechanics.linear import Linear
from exgen.mechanics.results import bending_name
from exgen.mechanics.spans import Span
from exgen.mechanics.three_moment import Continuity, ThreeMoment

_RULE = (
    r"l'_{i}M_{i-1}+2(l'_{i}+l'_{i+1})M_{i}+l'_{i+1}M_{i+1}"
    r" = 6EI(\theta^{l}-\theta^{r})+6EI(\beta_{i}-\beta_{i+1})"
)


def write(book: Notebook) -> list[str]:
    steps = book.solution.steps
    assert isinstance(steps, ThreeMoment)
    usual = members.continue_from_end_moments(book, steps.beam)
    if steps.continuities:
        _load_terms(book, steps)
    members.overhangs(book, book.step("continuity"), steps.beam)
    _equations(book, steps)
    book.ways["end-moment"] = partial(_end_moment, steps, book.ways["end-moment"])
    return usual


def _load_terms(book: Notebook, steps: ThreeMoment) -> None:
    step = book.step("load-terms")
    sides = [
        (c.node, span, place)
        for c in steps.continuities
        for span, place in ((c.left, 1), (c.right, 0))
    ]
    for node, span, place in sides:
        if span and span.loads:
            step.tell("simple-rotations")
            members.standard_rigidity(book, step)
            name = rf"EI\,\theta_{{{node}}}^{{{'rl'[place]}}}"
            rotation = book.tex(steps.flexibilities[span].loaded[place])
            step.show(chain(name, *_load_formula(book, span, place), rotation))
    members.chord_rotations(book, step, steps.beam.spans, "beta")


def _load_formula(book: Notebook, span: Span, place: int) -> list[str]:
    if not span.is_uniform:
        return []
    general, numbers = handbook(book, "rotation", span.loads, span.length, place)
    ratio = book.tex(span.bars[0].rigidity)
    return [general, numbers] if ratio == "1" else [times(over("1", ratio), numbers)]


def _equations(book: Notebook, steps: ThreeMoment) -> None:
    step = book.step("continuity")
    _known_moments(book, steps)
    _rule(book, steps)
    for continuity in steps.continuities:
        step.line(
            labelled(book.say("support", node=continuity.node), _equation(book, steps, continuity))
        )
    for hinge, moment in steps.hinges.items():
        step.line(labelled(book.say("hinge", node=hinge), f"{book.linear(moment)} = 0"))
    if unknowns := [name for name in steps.unknowns if name in book.results]:
        step.tell("solving")
        for name in unknowns:
            step.derive(name)


def _rule(book: Notebook, steps: ThreeMoment) -> None:
    step = book.step("continuity")
    if steps.continuities:
        step.tell("three-moment-rule")
        if not book.step("load-terms").entries:
            members.standard_rigidity(book, step)
        step.line(_RULE)
    for continuity in steps.continuities:
        if not (continuity.left and continuity.right):
            step.tell("imaginary-span")
    for span in steps.beam.spans:
        if not span.is_uniform:
            step.tell("own-coefficients", span=span.name)
    if steps.hinges:
        step.tell("kinks")


def _known_moments(book: Notebook, steps: ThreeMoment) -> None:
    step = book.step("continuity")
    for end, moment in steps.support_moments.items():
        name = bending_name(book.model, end)
        if name not in steps.unknowns and name not in book.reached:
            step.tell("known-moments")
            book.reached.add(name)
            step.show(
                chain(symbol(name), book.linear(moment)) if moment.terms else book.equation(name)
            )


def _equation(book: Notebook, steps: ThreeMoment, continuity: Continuity) -> str:
    """As the formula has it, and gathered."""
    equation = continuity.equation
    unknowns = book.linear(Linear(terms=equation.terms), _unknown)
    gathered = f"{unknowns} = {book.tex(-equation.constant)}"
    left, right = continuity.left, continuity.right
    spans = [span for span in (left, right) if span]
    if not all(span.is_uniform for span in spans):
        return gathered
    lengths = {s: over(book.tex(s.length), book.tex(s.bars[0].rigidity)) for s in spans}
    far = {s: symbol(bending_name(book.model, s.ends[s is right])) for s in spans}
    near = [symbol(bending_name(book.model, s.ends[s is left])) for s in spans]
    middle = [multiple(times("2", added(lengths.values())), near[0])]
    if len(set(near)) > 1:
        middle = [multiple(times("2", lengths[s]), M) for s, M in zip(spans, near, strict=True)]
    outer = [multiple(lengths[span], far[span]) if span else "0" for span in (left, right)]
    moments = added([outer[0], *middle, outer[1]])
    return rf"{moments} = {_load_side(book, steps, left, right)}\quad\Rightarrow\quad {gathered}"


def _load_side(book: Notebook, steps: ThreeMoment, left: Span | None, right: Span | None) -> str:
    before = book.tex(steps.flexibilities[left].loaded[1]) if left else "0"
    after = book.tex(steps.flexibilities[right].loaded[0]) if right else "0"
    first, second = (book.tex(span.chord_rotation) if span else "0" for span in (left, right))
    loads, chords = less(before, after), less(first, second)
    settled = (
        "0" if chords == "0" else times("6", book.tex(book.structure.standard_rigidity), chords)
    )
    return added([times("6", loads), settled])


def _unknown(name: str) -> str:
    return rf"EI\,{symbol(name)}" if name.startswith("psi") else symbol(name)


def _end_moment(steps: ThreeMoment, otherwise: Way, book: Notebook, name: str) -> None:
    end = name[2:]
    if end not in steps.support_moments:
        otherwise(book, name)
        return
    step, sagging = book.step("end-moments"), symbol(bending_name(book.model, end))
    step.derive(name, sagging if end in book.model.bars else "-" + sagging)
