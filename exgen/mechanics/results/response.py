"""What follows from the end moments: shears, axial forces, reactions, the bent shape."""

from collections.abc import Mapping
from functools import cached_property

from exgen.mechanics.algebra.linear import Linear, solve_equations, unknown
from exgen.mechanics.algebra.polynomials import Piece, at_end, differentiated, integrated, pieces
from exgen.mechanics.algebra.values import ONE, ZERO, Value, simplify, total
from exgen.mechanics.structure import joints
from exgen.mechanics.structure.member_loads import Bracket
from exgen.mechanics.structure.model import LoadedMember, Model


class Response:
    """`moments` are by bar end, such as "AB".

    A method also hands over the reactions that it reached itself, and its rotations and
    deflections. Those come times the standard EI, so that no letter is made until one is wanted.
    """

    def __init__(
        self,
        model: Model,
        moments: Mapping[str, Value],
        reactions: Mapping[str, Value] | None = None,
        times_EI: Mapping[str, Value] | None = None,
    ) -> None:
        self.model = model
        self.moments = moments
        self.reactions = reactions or {}
        self.times_EI = times_EI or {}
        self._diagrams: dict[tuple[str, str], list[Piece]] = {}

    def moment(self, end: str) -> Value:
        return self.moments[end]

    def bending_moment(self, end: str) -> Value:
        """Positive when the right-hand side of the bar is in tension: sagging, in a beam."""
        return self.moments[end] if end in self.model.bars else simplify(-self.moments[end])

    def shear(self, end: str) -> Value:
        return self._shears[end]

    def axial(self, end: str) -> Value:
        bar = self.model.bar(end)
        return simplify(self._axial[bar.name] - (0 if end == bar.name else bar.load_along))

    def reaction(self, part: str, node: str) -> Value:
        """`part` is H, V or RM."""
        if f"{part}_{node}" in self.reactions:
            return self.reactions[f"{part}_{node}"]
        load, ends = self.model.node_loads[node], self.model.ends_at(node)
        if part == "RM":
            return total([-load.moment, *(self.moments[end] for end in ends)])
        pushes = [load.right if part == "H" else load.up]
        for end in ends:
            by_shear, by_axial = self.model.push(part, end)
            pushes.append(self.shear(end) * by_shear + self.axial(end) * by_axial)
        return simplify(-sum(pushes))

    def displacement(self, name: str) -> Value:
        return simplify(self.times_EI[name] / self.model.structure.standard_rigidity)

    def deflection(self, node: str) -> Value:
        if f"delta_{node}" in self.times_EI:
            return self.displacement(f"delta_{node}")
        if node in self.model.supported:
            return self.model.settlement(node)
        return self._deflections[node]

    def rotation(self, end: str) -> Value:
        if self.model.rotation_name(end) in self.times_EI:
            return self.displacement(self.model.rotation_name(end))
        if self.model.is_fixed(end[0]):
            return ZERO
        bar = self.model.bar(end)
        chord = (self.deflection(bar.name[1]) - self.deflection(bar.name[0])) / bar.length
        return simplify(chord + self._turns[end])

    def brackets(self, quantity: str, bar: LoadedMember) -> list[Bracket]:
        """N, Q, M or delta along a bar."""
        if quantity == "N":
            changes = differentiated(b for load in bar.along for b in load.brackets())
            return [Bracket(self.axial(bar.name), ZERO, 0), *changes]
        moment = bar.bending(*(self.moments[end] for end in bar.ends))
        if quantity != "delta":
            return moment if quantity == "M" else differentiated(moment)
        bent = integrated(integrated(moment), -ONE / self.model.structure.rigidity(bar.name))
        tangent = Bracket(self.rotation(bar.name), ZERO, 1)
        return [Bracket(self.deflection(bar.name[0]), ZERO, 0), tangent, *bent]

    def diagram(self, quantity: str, bar: LoadedMember) -> list[Piece]:
        if (quantity, bar.name) not in self._diagrams:
            found = pieces(self.brackets(quantity, bar), bar.length, self.model.structure.number)
            self._diagrams[quantity, bar.name] = found
        return self._diagrams[quantity, bar.name]

    def at_middle(self, quantity: str, member: str, side: str = "right") -> Value:
        """`side` matters only under a couple."""
        bar = self.model.bar(member)
        if f"{quantity}_{bar.name}_mid" in self.times_EI:
            return self.displacement(f"{quantity}_{bar.name}_mid")
        if quantity == "M":
            near, far = (self.moments[end] for end in bar.ends)
            return simplify(self.model.simple_middle(bar, side) + (near - far) / 2)
        return self.model.at_middle(bar, self.brackets(quantity, bar), side)

    @cached_property
    def _shears(self) -> dict[str, Value]:
        shears = {}
        for bar in self.model.bars.values():
            near, far = bar.ends
            shears[near] = bar.shear(self.moments[near], self.moments[far])
            shears[far] = simplify(shears[near] - bar.load_across)
        return shears

    @cached_property
    def _axial(self) -> dict[str, Value]:
        return joints.axial_forces(self.model, self.moments)

    @cached_property
    def _turns(self) -> dict[str, Value]:
        """The rotation of each bar end from the bar's chord."""
        turns = {}
        for bar in self.model.bars.values():
            area = integrated(
                self.brackets("M", bar), ONE / self.model.structure.rigidity(bar.name)
            )
            turns[bar.name] = simplify(at_end(integrated(area), bar.length) / bar.length)
            turns[bar.name[::-1]] = simplify(turns[bar.name] - at_end(area, bar.length))
        return turns

    @cached_property
    def _deflections(self) -> dict[str, Value]:
        """Of a beam's free nodes: those that leave no kink, except at a hinge."""
        model = self.model
        free = [node for node in model.nodes if node not in model.supported]
        drops = {n: unknown(n) if n in free else Linear(model.settlement(n)) for n in model.nodes}
        slopes = {
            end: (drops[name[1]] - drops[name[0]]) / bar.length + self._turns[end]
            for name, bar in model.bars.items()
            for end in bar.ends
        }
        smooth = []
        for node in (*free, *model.supported):
            here = [slopes[end] for end in model.ends_at(node)]
            if model.is_fixed(node):
                smooth += here
            elif len(here) == 2 and not model.structure.is_hinge(node):
                smooth.append(here[0] - here[1])
        return solve_equations(smooth, free)
