"""What follows from the end moments: shears, axial forces, reactions and displacements."""

from collections.abc import Mapping
from functools import cached_property

from exgen.mechanics.algebra.linear import Linear, solve_equations, unknown
from exgen.mechanics.algebra.macaulay import Bracket, at_end, differentiated, integrated, pieces
from exgen.mechanics.algebra.polynomials import Piece
from exgen.mechanics.algebra.values import ONE, ZERO, Value, cosine, simplify, total
from exgen.mechanics.results.kinematics import displacements_by_deformation
from exgen.mechanics.structure import joints
from exgen.mechanics.structure.model import LoadedMember, Model


class Response:
    """A solved structure. `moments` are clockwise, by member end, such as "AB".

    A method may add the reactions and the displacements that it found itself, and N at the first
    node of members as `tensions`. Displacements come times the standard EI (in a truss, EA), so
    that a numeric structure needs SymPy only when one is asked for.
    """

    def __init__(
        self,
        model: Model,
        moments: Mapping[str, Value],
        reactions: Mapping[str, Value] | None = None,
        times_EI: Mapping[str, Value] | None = None,
        tensions: Mapping[str, Value] | None = None,
    ) -> None:
        self.model = model
        self.moments = moments
        self.reactions = reactions or {}
        self.times_EI = times_EI or {}
        self.tensions = tensions or {}
        self._diagrams: dict[tuple[str, str], list[Piece]] = {}

    def moment(self, end: str) -> Value:
        return self.moments[end]

    def bending_moment(self, end: str) -> Value:
        """Positive when the right-hand side of the member is in tension: sagging, in a beam."""
        return self.moments[end] if end in self.model.members else simplify(-self.moments[end])

    def shear(self, end: str) -> Value:
        return self._shears[end]

    def axial(self, end: str) -> Value:
        member = self.model.member(end)
        return simplify(
            self._axial[member.name] - (0 if end == member.name else member.axial_resultant)
        )

    def reaction(self, part: str, node: str) -> Value:
        """`part` is H, V or RM."""
        if f"{part}_{node}" in self.reactions:
            return self.reactions[f"{part}_{node}"]
        load, ends = self.model.node_loads[node], self.model.ends_at(node)
        if part == "RM":
            return total([-load.moment, *(self.moments[end] for end in ends)])
        forces = [load.right if part == "H" else load.up]
        for end in ends:
            by_shear, by_axial = self.model.force_on_node(part, end)
            forces.append(self.shear(end) * by_shear + self.axial(end) * by_axial)
        return simplify(-sum(forces))

    def normal_reaction(self, node: str) -> Value:
        """Of an inclined roller: positive when the surface pushes on it."""
        return simplify(self.reaction("V", node) / cosine(self.model.structure.slopes[node]))

    def displacement(self, name: str) -> Value:
        """u, δ or θ at a node, by the name of the result."""
        if name in self.times_EI:
            return simplify(self.times_EI[name] / self.model.structure.standard_rigidity)
        terms = self._kinematics[name].terms
        return total(factor * self._deformation(cause) for cause, factor in terms.items())

    def mean_axial(self, member: LoadedMember) -> Value:
        return simplify(self.axial(member.name) - member.mean_axial_drop)

    def support_drop(self, node: str) -> Value:
        """Its settlement, and the shortening V/k of a spring."""
        k, settled = self.model.structure.springs.get(node), self.model.settlement(node)
        return settled if k is None else simplify(settled + self.reaction("V", node) / k)

    def deflection(self, node: str) -> Value:
        if f"delta_{node}" in self.times_EI or not self.model.structure.is_plain_beam:
            return self.displacement(f"delta_{node}")
        if node in self.model.supported:
            return self.model.settlement(node)
        return self._deflections[node]

    def rotation(self, end: str) -> Value:
        if self.model.rotation_name(end) in self.times_EI or not self.model.structure.is_plain_beam:
            return self.displacement(self.model.rotation_name(end))
        if self.model.is_clamped(end):
            return ZERO
        member = self.model.member(end)
        chord = (self.deflection(member.name[1]) - self.deflection(member.name[0])) / member.length
        return simplify(chord + self._rotations_from_chord[end])

    def brackets(self, quantity: str, member: LoadedMember) -> list[Bracket]:
        """N, Q, M or delta along a member."""
        if quantity == "N":
            changes = differentiated(b for load in member.axial_loads for b in load.brackets())
            return [Bracket(self.axial(member.name), ZERO, 0), *changes]
        moment = member.bending(*(self.moments[end] for end in member.ends))
        if quantity != "delta":
            return moment if quantity == "M" else differentiated(moment)
        bent = integrated(integrated(moment), -ONE / self.model.structure.rigidity(member.name))
        tangent = Bracket(self.rotation(member.name), ZERO, 1)
        return [Bracket(self.deflection(member.name[0]), ZERO, 0), tangent, *bent]

    def diagram(self, quantity: str, member: LoadedMember) -> list[Piece]:
        if (quantity, member.name) not in self._diagrams:
            found = pieces(
                self.brackets(quantity, member), member.length, self.model.structure.number
            )
            self._diagrams[quantity, member.name] = found
        return self._diagrams[quantity, member.name]

    def at_midspan(self, quantity: str, member_name: str, side: str = "right") -> Value:
        """M or delta at mid-span. `side` matters only under an applied moment."""
        member = self.model.member(member_name)
        if f"{quantity}_{member.name}_mid" in self.times_EI:
            return self.displacement(f"{quantity}_{member.name}_mid")
        if quantity == "M":
            near, far = (self.moments[end] for end in member.ends)
            return simplify(self.model.simple_midspan(member, side) + (near - far) / 2)
        return self.model.at_midspan(member, self.brackets(quantity, member), side)

    @cached_property
    def _shears(self) -> dict[str, Value]:
        shears = {}
        for member in self.model.members.values():
            near, far = member.ends
            shears[near] = member.shear(self.moments[near], self.moments[far])
            shears[far] = simplify(shears[near] - member.transverse_resultant)
        return shears

    @cached_property
    def _axial(self) -> dict[str, Value]:
        return joints.axial_forces(self.model, self.moments, self.reactions, self.tensions)

    @cached_property
    def _kinematics(self) -> dict[str, Linear]:
        return displacements_by_deformation(self.model)

    def _deformation(self, name: str) -> Value:
        kind, place = name.split("_")
        if kind == "stretch":
            member = self.model.member(place)
            return self.mean_axial(member) * member.length**2 / member.axial_rigidity
        return self._rotations_from_chord[place] if kind == "bend" else self.support_drop(place)

    @cached_property
    def _rotations_from_chord(self) -> dict[str, Value]:
        """The rotation of each member end from the member's chord."""
        rotations = {}
        for member in self.model.bending_members:
            area = integrated(
                self.brackets("M", member), ONE / self.model.structure.rigidity(member.name)
            )
            rotations[member.name] = simplify(
                at_end(integrated(area), member.length) / member.length
            )
            rotations[member.name[::-1]] = simplify(
                rotations[member.name] - at_end(area, member.length)
            )
        return rotations

    @cached_property
    def _deflections(self) -> dict[str, Value]:
        """Of a beam's unsupported nodes, from the continuity of slope everywhere but at hinges."""
        model = self.model
        free = [node for node in model.nodes if node not in model.supported]
        drops = {n: unknown(n) if n in free else Linear(model.settlement(n)) for n in model.nodes}
        slopes = {
            end: (drops[name[1]] - drops[name[0]]) / member.length + self._rotations_from_chord[end]
            for name, member in model.members.items()
            for end in member.ends
        }
        smooth = []
        for node in (*free, *model.supported):
            here = [slopes[end] for end in model.ends_at(node)]
            if model.is_fixed(node):
                smooth += here
            elif len(here) == 2 and not model.structure.is_hinge(node):
                smooth.append(here[0] - here[1])
        return solve_equations(smooth, free)
