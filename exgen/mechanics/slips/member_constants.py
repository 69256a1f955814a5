"""Wrong fixed-end moments and stiffness ratios, for slope-deflection and moment distribution."""

from collections.abc import Iterator, Sequence

from exgen.mechanics.algebra.values import Value, simplify, total
from exgen.mechanics.methods.fixed_end import Pair, fixed_end_moments
from exgen.mechanics.structure.member_loads import Force, LinearLoad, MemberLoad
from exgen.mechanics.structure.spans import Span


def wrong_fixed_ends(spans: Sequence[Span]) -> Iterator[tuple[str, dict[Span, Pair]]]:
    """The tag of each slip, and the fixed-end moments that it gives each span."""
    right = {span: fixed_end_moments(span.loads, span.length) for span in spans}
    # A span with a pinned end has a formula of its own, which the student may still get right.
    restrained = [span for span in spans if not _has_pinned_end(span)]
    for chosen in (spans, restrained):
        for kinds in ((Force, LinearLoad), (Force,), (LinearLoad,)):
            yield "fem-simple-moment", right | {s: _simple_moments(s, kinds) for s in chosen}
    for signs in ((-1, -1), (-1, 1), (1, -1)):
        yield "fem-sign", {s: (signs[0] * near, signs[1] * far) for s, (near, far) in right.items()}


def wrong_ratios(ratios: dict[Span, Value]) -> Iterator[tuple[str, dict[Span, Value]]]:
    """The first span keeps its ratio, so that K₀ is still the same."""
    first, k = next(iter(ratios.items()))
    yield "equal-stiffness", dict.fromkeys(ratios, k)
    yield "equal-stiffness", {s: simplify(r * s.length / first.length) for s, r in ratios.items()}
    yield "stiffness-by-length", {s: simplify(k * s.length / first.length) for s in ratios}
    by_length = {s: simplify(r * (s.length / first.length) ** 2) for s, r in ratios.items()}
    yield "stiffness-by-length", by_length


def _has_pinned_end(span: Span) -> bool:
    outer = span.model.supported[0], span.model.supported[-1]
    return any(node in outer and not span.model.is_fixed(node) for node in span.name)


def _simple_moments(span: Span, kinds: tuple[type, ...]) -> Pair:
    pairs = [
        (isinstance(load, kinds) and _simple_moment(load, span.length))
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
