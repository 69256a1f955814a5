"""A section that has passed its checks, and its properties about the horizontal axis.

    y_G = ΣAy / ΣA        I = Σ(I₀ + A(y − y_G)²)

In letters, sizes are compared at many values of the letters that keep the parts' edges in the
order drawn. A result that rests on a comparison which comes out both ways is refused.
"""

import random
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache, reduce
from itertools import combinations, islice

from exgen.mechanics.algebra.values import Value, evaluate, letters, simplify, total
from exgen.mechanics.errors import GeometryError, StructureError
from exgen.mechanics.sections.checks import fault_of
from exgen.mechanics.sections.parts import Part

MOST_PARTS = 20
_TRIES, _SAMPLES = 3000, 30
_EQUAL = 1e-10  # relative

Sample = dict[str, Fraction]


@dataclass(frozen=True)
class Section:
    """Build it with `section_of`, which checks it."""

    parts: tuple[Part, ...]
    samples: tuple[tuple[tuple[str, Fraction], ...], ...] = ((),)

    @cached_property
    def sample(self) -> Sample:
        """Values of the letters to draw it with."""
        return dict(self.samples[0])

    def number(self, value: Value) -> float:
        return evaluate(value, self.sample)

    @cached_property
    def in_floats(self) -> tuple[Part, ...]:
        return tuple(part.mapped(self.number) for part in self.parts)

    @cached_property
    def turned(self) -> "Section":
        """With x and y exchanged, which gives the properties about the vertical axis."""
        return Section(tuple(part.turned() for part in self.parts), self.samples)

    def compare(self, one: Value, other: Value) -> int:
        """1 if `one` is the larger, -1 if it is the smaller, and 0 if they are equal."""
        signs = {_sign(evaluate(one, at), evaluate(other, at)) for at in map(dict, self.samples)}
        if {1, -1} <= signs:
            raise StructureError(
                f"a result depends on whether {simplify(one)} or {simplify(other)} is the larger. "
                "Give numbers, or make the sizes multiples of one letter."
            )
        return sum(signs)

    def largest(self, values: Iterable[Value]) -> Value:
        """Those that are clearly smaller need no order among themselves."""
        ordered = sorted(values, key=self.number, reverse=True)
        return simplify(reduce(lambda a, b: a if self.compare(a, b) >= 0 else b, ordered))

    @cached_property
    def top(self) -> Value:
        return self.largest(part.top for part in self.parts if not part.is_hole)

    @cached_property
    def bottom(self) -> Value:
        return -self.largest(-part.bottom for part in self.parts if not part.is_hole)

    @cached_property
    def area(self) -> Value:
        return total(part.area for part in self.parts)

    @cached_property
    def centroid(self) -> Value:
        """Its y, in the coordinates of the parts."""
        return simplify(total(part.area * part.y for part in self.parts) / self.area)

    @cached_property
    def inertia(self) -> Value:
        return self.inertia_about(self.centroid)

    def inertia_about(self, level: Value) -> Value:
        return total(p.own_inertia + p.area * (p.y - level) ** 2 for p in self.parts)


@lru_cache(maxsize=512)
def section_of(parts: tuple[Part, ...]) -> Section:
    """Raises GeometryError if parts overlap, or a hole is not within the material."""
    parts = tuple(part.mapped(simplify) for part in parts)
    named = sorted({name for part in parts for size in part.sizes for name in letters(size)})

    def in_floats(sample: Sample) -> list[Part]:
        return [part.mapped(lambda size: evaluate(size, sample)) for part in parts]

    first = next((each for each in _samples(named) if not fault_of(in_floats(each))), None)
    if first is None:
        raise GeometryError(fault_of(in_floats(next(_samples(named)))))
    order = _order_of_edges(in_floats(first))
    alike = (each for each in _samples(named) if _order_of_edges(in_floats(each)) == order)
    sound = (tuple(each.items()) for each in alike if not fault_of(in_floats(each)))
    return Section(parts, tuple(islice(sound, _SAMPLES)))


def _order_of_edges(parts: list[Part]) -> list[int]:
    """What a figure shows of its letters' sizes, such as that a flange is wider than a web."""
    both = (parts, [part.turned() for part in parts])
    edges = ([edge for part in each for edge in (part.bottom, part.top)] for each in both)
    return [_sign(a, b) for each in edges for a, b in combinations(each, 2)]


def _sign(a: float, b: float) -> int:
    return 0 if abs(a - b) <= _EQUAL * max(abs(a), abs(b)) else 1 if a > b else -1


def _samples(named: list[str]) -> Iterator[Sample]:
    yield {name: _typical(name) * (1 + Fraction(n, 23)) for n, name in enumerate(named)}
    chance = random.Random(0)
    for _ in range(_TRIES if len(named) > 1 else 20 * len(named)):
        yield {name: Fraction(f"{30 ** (2 * chance.random() - 1):.3g}") for name in named}


def _typical(name: str) -> Fraction:
    """As the letter suggests: t and b_w are thin, h is deep, and a capital is large."""
    if name.startswith("t") or name == "b_w":
        return Fraction(1, 8)
    return Fraction(3 if name[0] in "hH" else 2, 2) * (Fraction(7, 4) if name[0].isupper() else 1)
