"""The independent ways in which the joints of a frame can move, and the equation of each.

Members do not stretch, so joints in one line move along it together: a floor sideways, a line of
columns vertically. Each line that no support holds has one sway, in which it moves with all that
it carries. Cutting the spans that this turns gives the storey equation, ΣQ = the load above.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.algebra.values import ONE, ZERO, Value, simplify, total
from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.frames.layout import is_column, position
from exgen.mechanics.methods.statics import ExternalForce, forces_along
from exgen.mechanics.structure.model import Model
from exgen.mechanics.structure.spans import Span

Direction = Literal["u", "delta"]  # to the right, downward


@dataclass(frozen=True)
class Cut:
    """A span that a sway turns, cut where it meets the part that moves."""

    span: Span
    sense: int  # 1 if its second end moves, as the top of a column does; −1 if its first does

    @property
    def end(self) -> str:
        return self.span.ends[self.sense > 0]

    @cached_property
    def simple_shear(self) -> Value:
        """Q₀ at the cut."""
        carried = [-load.resultant for load in self.span.loads if self.sense > 0]
        return total([self.span.simple_shear, *carried])

    @cached_property
    def shear(self) -> Linear:
        """Q = Q₀ − (M_AB + M_BA)/L at the cut, with the end moments named by their ends."""
        per_moment = simplify(-1 / self.span.length)
        return Linear(self.simple_shear, dict.fromkeys(self.span.ends, per_moment))


@dataclass(frozen=True)
class Sway:
    """Its size is the chord rotation R of its first cut span."""

    direction: Direction
    moving: frozenset[str]  # nodes
    cuts: tuple[Cut, ...]
    loads: tuple[Value, ...]  # on the part that moves, in `direction`

    @property
    def lever(self) -> Value:
        """How far the part moves for R = 1."""
        return self.cuts[0].sense * self.cuts[0].span.length

    @cached_property
    def rotations(self) -> dict[str, Value]:
        """The chord rotation of each cut span for R = 1, by the span's name."""
        return {c.span.name: simplify(c.sense * self.lever / c.span.length) for c in self.cuts}

    @cached_property
    def restraint(self) -> Linear:
        """ΣQ − ΣP: the force in `direction` that would hold the part under given end moments."""
        shears = (cut.shear * cut.sense for cut in self.cuts)
        return sum(shears, Linear(-total(self.loads))).simplified()


class JointMovements:
    """The sways of a frame, from the lowest storey up, and how far settlement alone moves it."""

    def __init__(
        self,
        model: Model,
        spans: Sequence[Span],
        overhanging: Sequence[str],
        loads: Sequence[ExternalForce],
    ) -> None:
        self._model, self._spans, self._loads = model, spans, loads
        self._overhanging = overhanging
        self._joints = {*model.supported, *(node for span in spans for node in span.name)}
        self.settled: dict[str, Value] = {}  # downward, by joint
        self.sways = (*self._sways("u"), *self._sways("delta"))

    def _sways(self, direction: Direction) -> list[Sway]:
        across = [span for span in self._spans if is_column(span) == (direction == "u")]
        lines = self._lines([span for span in self._spans if span not in across])
        part = "H" if direction == "u" else "V"
        held = [node for node in self._model.supported if f"{part}_{node}" in self._model.reactions]
        carriers = self._carriers(lines, across, held)
        if direction == "delta":
            self._settle(lines, held, carriers)
        moving = {node: set(lines[node]) for node in carriers}
        for node, span in reversed(carriers.items()):
            for carried in moving.values():
                if span.name.replace(node, "") in carried:
                    carried |= moving[node]
        return [self._sway(direction, moving[n], span, across) for n, span in carriers.items()]

    def _lines(self, along: Sequence[Span]) -> dict[str, frozenset[str]]:
        """For each joint, those that the spans `along` tie to it."""
        lines = {node: frozenset(node) for node in self._joints}
        for span in along:
            joined = lines[span.name[0]] | lines[span.name[1]]
            lines |= dict.fromkeys(joined, joined)
        return lines

    def _carriers(
        self, lines: dict[str, frozenset[str]], across: Sequence[Span], held: Sequence[str]
    ) -> dict[str, Span]:
        """For a joint of each free line, the span that links it to a line nearer the supports."""
        reached = {node for support in held for node in lines[support]}
        grounded = set(reached)

        def preference(link: tuple[str, Span]) -> tuple[float, bool]:
            """The lowest first; a floor is measured from the one below, not from the ground."""
            return position(self._model, link[0])[1], not grounded.isdisjoint(link[1].name)

        carriers = {}
        while links := [
            (node, span)
            for span in across
            if not reached.isdisjoint(span.name)
            for node in span.name
            if node not in reached
        ]:
            node, span = min(links, key=preference)
            carriers[node] = span
            reached |= lines[node]
        return carriers

    def _settle(
        self, lines: dict[str, frozenset[str]], held: Sequence[str], carriers: dict[str, Span]
    ) -> None:
        for support in held:
            drop = self._model.settlement(support)
            if self.settled.get(support, drop) != drop:
                raise StructureError(
                    "The supports cannot settle so unless a member stretches. "
                    "Remove the settlement.",
                    "settlements",
                )
            self.settled |= dict.fromkeys(lines[support], drop)
        for node, span in carriers.items():
            self.settled |= dict.fromkeys(lines[node], self.settled[span.name.replace(node, "")])

    def _sway(
        self, direction: Direction, joints: set[str], carrier: Span, across: Sequence[Span]
    ) -> Sway:
        turned = [span for span in across if len(joints & set(span.name)) == 1]
        turned.sort(key=lambda span: span is not carrier)
        cuts = tuple(Cut(span, 1 if span.name[1] in joints else -1) for span in turned)
        inside = [span for span in self._spans if joints >= set(span.name)]
        nodes = joints | {member.name[0] for span in inside for member in span.members}
        for end in reversed(self._overhanging):
            if end[0] in nodes:
                nodes.add(end[1])
        carried = [load for load in self._loads if nodes >= set(load.on)]
        terms = forces_along(*((ONE, ZERO) if direction == "u" else (ZERO, -ONE)), carried)
        return Sway(direction, frozenset(nodes), cuts, tuple(term.size for term in terms))
