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
from exgen.documents.working.notebook import Notebook, Step
from exgen.mechanics.linear import Linear
from exgen.mechanics.results import bending_name
from exgen.mechanics.spans import Span
from exgen.mechanics.three_moment import Continuity, ThreeMoment
from exgen.mechanics.values import letters

_MOMENTS = r"\ell'_{i}M_{i-1}+2(\ell'_{i}+\ell'_{i+1})M_{i}+\ell'_{i+1}M_{i+1}"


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
            _define_standard(book, step)
            name = rf"{_standard(book)}\,\theta_{{{node}}}^{{{'rl'[place]}}}"
            rotation = book.tex(steps.flexibilities[span].loaded[place])
            step.show(chain(name, *_load_formula(book, span, place), rotation))
    members.chord_rotations(book, step, steps.beam.spans, "beta")


def _standard(book: Notebook) -> str:
    """The name of the standard rigidity, which is not EI where the problem calls it 4EI."""
    value = book.structure.standard_rigidity
    return "EI_{0}" if "EI" in letters(value) and book.tex(value) != "EI" else "EI"


def _define_standard(book: Notebook, step: Step) -> None:
    if _standard(book) == "EI":
        members.standard_rigidity(book, step)
    else:
        step.tell("standard-rigidity", value=book.tex(book.structure.standard_rigidity))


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
        label, equation = book.say("support", node=continuity.node), continuity.equation
        left = book.linear(Linear(terms=equation.terms), partial(_unknown, book))
        gathered = f"{left} = {book.tex(-equation.constant)}"
        if filled := _filled_in(book, steps, continuity):
            step.conclude(labelled(label, filled), gathered)
        else:
            step.line(labelled(label, gathered))
    for hinge, moment in steps.hinges.items():
        step.line(labelled(book.say("hinge", node=hinge), f"{book.linear(moment)} = 0"))
    if unknowns := [name for name in steps.unknowns if name in book.results]:
        step.tell("solving")
        for name in unknowns:
            step.derive(name)


def _rule(book: Notebook, steps: ThreeMoment) -> None:
    step = book.step("continuity")
    if steps.continuities:
        EI, loaded = _standard(book), any(span.loads for span in steps.beam.spans)
        if not loaded:
            _define_standard(book, step)
        step.tell("three-moment-rule", I=EI[1:])
        loads = rf"6{EI}(\theta^{{l}}-\theta^{{r}})" if loaded else "0"
        settles = any(span.chord_rotation != 0 for span in steps.beam.spans)
        chords = rf"6{EI}(\beta_{{i}}-\beta_{{i+1}})" if settles else "0"
        step.line(f"{_MOMENTS} = {added([loads, chords])}")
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


def _filled_in(book: Notebook, steps: ThreeMoment, continuity: Continuity) -> str:
    """The formula with this support's numbers; "" where it does not apply."""
    left, right = continuity.left, continuity.right
    spans = [span for span in (left, right) if span]
    if not all(span.is_uniform for span in spans):
        return ""
    lengths = {s: over(book.tex(s.length), book.tex(s.bars[0].rigidity)) for s in spans}
    far = {s: symbol(bending_name(book.model, s.ends[s is right])) for s in spans}
    near = [symbol(bending_name(book.model, s.ends[s is left])) for s in spans]
    middle = [multiple(times("2", added(lengths.values())), near[0])]
    if len(set(near)) > 1:
        middle = [multiple(times("2", lengths[s]), M) for s, M in zip(spans, near, strict=True)]
    outer = [multiple(lengths[span], far[span]) if span else "0" for span in (left, right)]
    moments = added([outer[0], *middle, outer[1]])
    return f"{moments} = {_load_side(book, steps, left, right)}"


def _load_side(book: Notebook, steps: ThreeMoment, left: Span | None, right: Span | None) -> str:
    before = book.tex(steps.flexibilities[left].loaded[1]) if left else "0"
    after = book.tex(steps.flexibilities[right].loaded[0]) if right else "0"
    first, second = (book.tex(span.chord_rotation) if span else "0" for span in (left, right))
    loads, chords = less(before, after), less(first, second)
    settled = (
        "0" if chords == "0" else times("6", book.tex(book.structure.standard_rigidity), chords)
    )
    return added([times("6", loads), settled])


def _unknown(book: Notebook, name: str) -> str:
    return rf"{_standard(book)}\,{symbol(name)}" if name.startswith("psi") else symbol(name)


def _end_moment(steps: ThreeMoment, otherwise: Way, book: Notebook, name: str) -> None:
    end = name[2:]
    if end not in steps.support_moments:
        otherwise(book, name)
        return
    step, sagging = book.step("end-moments"), symbol(bending_name(book.model, end))
    step.derive(name, sagging if end in book.model.bars else "-" + sagging)
