"""An equation of the working, and its rewriting in the results that are asked."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from exgen.mechanics.algebra.values import Value
from exgen.mechanics.methods.solve import Solution

Number = Callable[[Value], float]
_NOISE = 1e-7


class Part(NamedTuple):
    """As answers.key.Term, but it names a result."""

    size: float
    result: str = ""
    place: str = ""
    arm: float = 0.0


class Balance(NamedTuple):
    """As answers.key.Check."""

    tag: str
    place: str
    target: str
    parts: tuple[Part, ...]


class ResultNames:
    """Which asked result stands for which: M_B for M_BA, N_CA for N_AC, a moment for its image."""

    def __init__(
        self, solution: Solution, asked: Sequence[str], number: Number, images: Mapping[str, str]
    ) -> None:
        self.asked, self.number, self._images = asked, number, images
        self._results, self._model = solution.results, solution.response.model
        self._values: dict[str, float] = {}

    def any_asked(self, *prefixes: str) -> bool:
        return any(name.startswith(prefixes) for name in self.asked)

    def value(self, name: str) -> float:
        if name not in self._values:
            self._values[name] = self.number(self._results[name])
        return self._values[name]

    def stand_in(self, name: str) -> str:
        """The asked result that is `name` or its negative; "" if there is none."""
        if name in self.asked:
            return name
        names = (name, self._images.get(name, name))
        alike = (other for n in names for other in self.asked if self._are_alike(n, other))
        size = abs(self.value(name))
        return next((n for n in alike if size and math.isclose(abs(self.value(n)), size)), "")

    def in_asked(self, balance: Balance) -> Balance | None:
        """None if no asked result is left in it, or if it has no value at this point."""
        parts, tag, net = [], balance.tag, defaultdict[str, float](float)
        for part in (part for part in balance.parts if part.size):
            if not part.result:
                parts.append(part)
            elif name := self.stand_in(part.result):
                same = name == part.result or self.value(name) * self.value(part.result) > 0
                parts.append(
                    Part(part.size if same else -part.size, name, part.place and name, part.arm)
                )
                net[name] += parts[-1].size
            elif value := self.value(part.result):
                parts.append(part._replace(size=part.size * value, result=""))
                tag = tag if self._is_known(part.result) else ""
        target = balance.target and self.stand_in(balance.target)
        if not net or not all(net.values()) or (balance.target and target not in net):
            return None
        values = [part.size * (self.value(part.result) if part.result else 1) for part in parts]
        is_useful = tag or (target and any(part.place for part in parts))
        holds = abs(sum(values)) <= _NOISE * max(map(abs, values))
        return Balance(tag, balance.place, target, tuple(parts)) if is_useful and holds else None

    def _is_known(self, name: str) -> bool:
        """Whether a statement about the student's numbers may take this result's right value."""
        if name.startswith("M_") and len(name) == 4:
            model, node = self._model, name[2]
            outer = (model.supported[0], model.supported[-1]) if model.structure.is_beam else ()
            return not model.is_fixed(node) and (len(model.ends_at(node)) == 1 or node in outer)
        return False

    def _are_alike(self, name: str, other: str) -> bool:
        (kind, place, *rest), (other_kind, other_place, *more) = name.split("_"), other.split("_")
        if name == other:
            return True
        if "mid" in (*rest, *more):
            return kind == other_kind and rest == more and place == other_place[::-1]
        if kind in "VH" and other_kind in "NQ":  # a frame's reaction is its column's N or Q
            is_foot = len(self._model.ends_at(place)) == 1 and not self._model.structure.is_beam
            return is_foot and other_place[0] == place
        if kind in ("M", "RM") and other_kind in ("M", "RM"):
            return place[0] == other_place[0] and len(self._model.ends_at(place[0])) <= 2
        return kind == other_kind and kind in "NQ" and place == other_place[::-1]
