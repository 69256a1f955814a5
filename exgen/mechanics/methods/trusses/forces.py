"""The bar forces of a determinate truss, one free body after another."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from exgen.mechanics.algebra.linear import Linear, eliminate
from exgen.mechanics.algebra.values import ZERO, Value
from exgen.mechanics.methods.statics import Statics
from exgen.mechanics.methods.trusses.cuts import Cut, cuts
from exgen.mechanics.methods.trusses.free_bodies import (
    BarEquation,
    FreeBody,
    Stage,
    equation_for,
    joint,
)
from exgen.mechanics.methods.trusses.zero_force import ZeroForceBar, zero_force_bars
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.model import Model


@dataclass(frozen=True)
class TrussForces:
    statics: Statics
    reactions: dict[str, Value]  # those that are found first, from the whole truss
    zero_bars: tuple[ZeroForceBar, ...]
    stages: tuple[Stage, ...]
    forces: dict[str, Value]  # every reaction and bar force, such as V_A and N_AC

    @property
    def model(self) -> Model:
        return self.statics.model

    def response(self) -> Response:
        model = self.model
        moments = {end: ZERO for bar in model.members.values() for end in bar.ends}
        reactions = {name: self.forces[name] for name in model.reactions}
        tensions = {bar: self.forces[f"N_{bar}"] for bar in model.members}
        return Response(model, moments, reactions, tensions=tensions)


class TrussSolver:
    """Adds stages until every force is known."""

    def __init__(self, statics: Statics, reactions: dict[str, Value]) -> None:
        self._statics, self._model, self._reactions = statics, statics.model, reactions
        self._zero_bars = tuple(zero_force_bars(self._model, reactions))
        self._forces = reactions | {f"N_{zero.bar}": ZERO for zero in self._zero_bars}
        self._stages: list[Stage] = []

    @property
    def is_done(self) -> bool:
        return len(self._forces) == len(self._model.members) + len(self._model.reactions)

    def finished(self) -> TrussForces:
        """By joints. Where none can be solved a cut is made, or else all are solved together."""
        self.solve_joints()
        while not self.is_done:
            if not any(map(self._solve_cut, cuts(self._statics, self._forces))):
                self._solve([body for body in self._joints if self._unknowns(body.equations)])
            self.solve_joints()
        stages = tuple(self._stages)
        return TrussForces(self._statics, self._reactions, self._zero_bars, stages, self._forces)

    def solve_joints(self) -> None:
        """In rounds, each of the joints that have at most two unknowns when the round begins.

        A joint waits while others are easier: if it has unknown reactions, or if its two equations
        must be solved together.
        """
        while ready := [body for body in self._joints if self._is_ready(body)]:
            easiest = min(map(self._difficulty, ready))
            for body in [body for body in ready if self._difficulty(body) == easiest]:
                self._solve([body])

    def solve_cuts(self, wanted: Collection[str]) -> None:
        """Every bar that one cut gives. The cut through most of the `wanted` bars comes first."""
        found = list(cuts(self._statics, self._forces))
        for cut in sorted(found, key=lambda cut: -sum(bar in wanted for bar in cut.bars)):
            self._solve_cut(cut)

    @cached_property
    def _joints(self) -> list[FreeBody]:
        return [joint(self._statics, node) for node in self._model.nodes]

    def _difficulty(self, body: FreeBody) -> tuple[bool, bool]:
        has_reactions = any(name[0] != "N" for name in self._unknowns(body.equations))
        return has_reactions, all(len(self._unknowns([each])) != 1 for each in body.equations)

    def _is_ready(self, body: FreeBody) -> bool:
        unknowns = self._unknowns(body.equations)
        if not 0 < len(unknowns) <= len(body.equations):
            return False
        return len(list(self._independent(body.equations, unknowns))) == len(unknowns)

    def _solve_cut(self, cut: Cut) -> bool:
        equations = (
            equation_for(self._statics, cut.nodes, bar, [b for b in cut.bars if b != bar])
            for bar in cut.bars
            if f"N_{bar}" not in self._forces
        )
        body = FreeBody(cut.nodes, cut.bars, tuple(filter(None, equations)))
        self._solve([body])
        return bool(body.equations)

    def _solve(self, bodies: Sequence[FreeBody]) -> None:
        """Add the stage that gives all the bodies' unknowns, without the equations it can spare."""
        equations = [equation for body in bodies for equation in body.equations]
        if not (unknowns := self._unknowns(equations)):
            return
        used = list(self._independent(equations, unknowns))
        solved = eliminate(map(self._with_values, used), unknowns)
        self._forces |= {name: solved[name].constant for name in unknowns}
        kept = (replace(b, equations=tuple(e for e in b.equations if e in used)) for b in bodies)
        self._stages.append(Stage(tuple(body for body in kept if body.equations), tuple(unknowns)))

    def _unknowns(self, equations: Sequence[BarEquation]) -> list[str]:
        names = (term.reaction for equation in equations for term in equation.terms)
        return [name for name in dict.fromkeys(names) if name and name not in self._forces]

    def _with_values(self, equation: BarEquation) -> Linear:
        linear = equation.equation
        return linear.substituted(
            {n: Linear(self._forces[n]) for n in linear.terms if n in self._forces}
        )

    def _independent(
        self, equations: Sequence[BarEquation], unknowns: list[str]
    ) -> Iterator[BarEquation]:
        """Each that adds something to those before it, the shortest first."""
        solved: dict[str, Linear] = {}
        for equation in sorted(equations, key=lambda e: (len(self._unknowns([e])), len(e.terms))):
            terms = {name: c for name, c in equation.equation.terms.items() if name in unknowns}
            if found := eliminate([Linear(terms=terms).substituted(solved)], unknowns):
                solved = {name: value.substituted(found) for name, value in solved.items()} | found
                yield equation


def needs_a_truss(model: Model) -> str | None:
    if model.structure.is_truss:
        return None
    return f"is for trusses, but {model.bending_members[0].name} is not listed in `bars`"
