"""Wrong fixed-end moments and stiffness ratios, for slope-deflection and moment distribution."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from exgen.mechanics.algebra.values import ZERO, Value, simplify, total
from exgen.mechanics.methods.fixed_end import Pair, fixed_end_moments
from exgen.mechanics.structure.member_loads import Force, LinearLoad, MemberLoad
from exgen.mechanics.structure.spans import Span

# A slip's tag, its place, and the constant that it gives each span that it changes.
WrongPairs = Iterator[tuple[str, str, dict[Span, Pair]]]
WrongRatios = Iterator[tuple[str, str, dict[Span, Value]]]


def wrong_fixed_ends(right: Mapping[Span, Pair]) -> WrongPairs:
    """Made throughout, and then in one span only. `right` is from the loads alone."""
    loaded = {span: pair for span, pair in right.items() if span.loads}
    # A span with a pinned end has a formula of its own, which the student may still get right.
    restrained = [span for span in loaded if not _has_pinned_end(span)]
    for kinds in ((Force, LinearLoad), (Force,), (LinearLoad,)):
        simple = {span: _simple_moments(span, kinds) for span in loaded}
        yield "fem-simple-moment", "", simple
        yield "fem-simple-moment", "", {span: simple[span] for span in restrained}
    for first, second in ((-1, -1), (-1, 1), (1, -1)):
        yield "fem-sign", "", {span: (first * a, second * b) for span, (a, b) in loaded.items()}
    halved = {span: (simplify(a / 2), simplify(b / 2)) for span, (a, b) in loaded.items()}
    yield "fem-formula", ", ".join(span.name for span in loaded), halved
    for span, (near, far) in loaded.items():
        if len(loaded) > 1:
            yield "fem-omitted", span.name, {span: (ZERO, ZERO)}
            yield "fem-sign", span.name, {span: (-near, -far)}
            yield "fem-simple-moment", span.name, {span: _simple_moments(span, (Force, LinearLoad))}
        for pair in _other_formulas(span, (near, far)):
            yield "fem-formula", span.name, {span: pair}


def wrong_ratios(ratios: dict[Span, Value]) -> WrongRatios:
    """The first span keeps its ratio, so that K₀ is still the same."""
    first, k = next(iter(ratios.items()))
    longer = {span: simplify(span.length / first.length) for span in ratios}
    yield "equal-stiffness", "", dict.fromkeys(ratios, k)
    yield "equal-stiffness", "", {span: ratio * longer[span] for span, ratio in ratios.items()}
    yield "stiffness-by-length", "", {span: k * longer[span] for span in ratios}
    yield "stiffness-by-length", "", {s: ratio * longer[s] ** 2 for s, ratio in ratios.items()}
    for span, ratio in ratios.items() if len(ratios) > 1 else ():
        if any(map(span.model.is_fixed, span.name)):
            yield "fixed-end-stiffness", span.name, {span: ratio * Fraction(3, 4)}


def _other_formulas(span: Span, right: Pair) -> Iterator[Pair]:
    """The ends swapped, a load left out, and the formula of a neighbouring case."""
    L, (near, far) = span.length, right
    if near != -far:
        yield -far, -near
    for load in span.loads:
        own = fixed_end_moments((load,), L) if len(span.loads) > 1 else right
        # WL/8 is for a central point load, and WL/12 for a uniform one.
        moments = [ZERO] if len(span.loads) > 1 else []
        moments += [load.resultant * L / divisor for divisor in (8, 12) if load.resultant != 0]
        for moment in moments:
            if moment not in (own[1], (_simple_moment(load, L) or own)[1]):
                yield simplify(near - own[0] - moment), simplify(far - own[1] + moment)


def _has_pinned_end(span: Span) -> bool:
    model = span.model
    outer = (
        (model.supported[0], model.supported[-1]) if model.structure.is_beam else model.supported
    )
    return any(node in outer and not model.is_fixed(node) for node in span.name)


def _simple_moments(span: Span, kinds: Sequence[type]) -> Pair:
    pairs = [
        (type(load) in kinds and _simple_moment(load, span.length))
        or fixed_end_moments((load,), span.length)
        for load in span.loads
    ]
    return total(near for near, _ in pairs), total(far for _, far in pairs)


def _simple_moment(load: MemberLoad, L: Value) -> Pair | None:
    """wL²/8 for wL²/12, and PL/4 for PL/8."""
    if isinstance(load, Force):
        moment = load.size * load.at * (L - load.at) / L
    elif isinstance(load, LinearLoad) and (load.start, load.end, load.w1) == (0, L, load.w2):
        moment = load.w1 * L**2 / 8
    else:
        return None
    return -moment, moment
