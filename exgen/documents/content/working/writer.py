"""Writes the working of a solved structure, and records which results it has derived."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from exgen.documents.content.working.steps import Step, StepWriter
from exgen.documents.content.working.tex import added, chain, minus
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import Value, letters
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.results.named import bending_name, kind_of
from exgen.problems.display_units import DisplayUnits
from exgen.support.messages import Language

__all__ = ["Cut", "SolutionWriter", "Step"]

# Steps are printed in this order, whichever was written first.
_STEPS = (
    *("resultants", "equilibrium", "ratios", "fixed-end", "pinned-ends", "factors", "table"),
    *("member-equations", "joint-equations", "load-terms", "continuity", "end-moments"),
    *("internal-forces", "moment-diagram", "bending", "shears", "reactions", "axial", "conjugate"),
    *("conjugate-reactions", "displacements", "ordinates", "extremes", "results"),
)
_FAMILIES = {
    "extreme": r".*_(max|min)",
    "middle-moment": r"M_.*_mid.*",
    "middle-deflection": r"delta_.*_mid",
    "end-moment": r"M_[A-Z]{2}",
    "bending": r"M_.*",
    "shear": r"Q_.*",
    "axial": r"N_.*",
    "reaction": r"(V|H|R|RM)_.*",
    "resultant": r"[Wx]_.*",
    "displacement": r".*",
}


class Cut(NamedTuple):
    """A cut in the member `end`, `at` a distance from `end[0]`. That node's side is kept."""

    end: str
    at: Value
    keeps_load: bool = False  # a load that stands exactly at the cut


class SolutionWriter(StepWriter):
    def __init__(
        self, solution: Solution, lang: Language, units: DisplayUnits | None, wanted: Sequence[str]
    ) -> None:
        super().__init__(lang, units, in_letters=bool(solution.structure.letters - {"EI", "EA"}))
        self.solution, self.wanted = solution, wanted
        self.structure, self.results = solution.structure, solution.results
        self.model = solution.response.model
        self.is_sagging = False  # whether the method works in bending moments, not end moments
        self.cuts: dict[Cut, list[str]] = {}  # the results that were found at each
        self.numbered: dict[object, int] = {}  # the figures of an M/EI diagram
        # How the method at hand reaches each family of results.
        self.derivations: dict[str, Callable[[SolutionWriter, str], None]] = {}
        self.insert_steps(*_STEPS)

    def derive(self, *names: str) -> None:
        """Write out how each result follows, after whatever it needs, unless that is done."""
        for name in names:
            if name in self.results and self.is_new(name) and not self._is_obvious_zero(name):
                family = next(f for f, form in _FAMILIES.items() if re.fullmatch(form, name))
                self.derivations[family](self, name)

    def _is_obvious_zero(self, name: str) -> bool:
        """Whether it is the zero moment at a free or pinned end, and was not asked for."""
        at_end = re.fullmatch("M_[A-Z]{2}", name) and len(self.model.ends_at(name[2])) == 1
        return bool(at_end) and self.results[name] == 0 and name not in self.wanted

    @property
    def has_end_moments(self) -> bool:
        """Whether the method finds clockwise end moments first."""
        return self.solution.method in ("slope-deflection", "moment-distribution", "stiffness")

    def moment_at(self, end: str) -> tuple[str, int]:
        """The method's own name for the moment at a member end, and the sign that makes it sagging.

        Sagging means tension on the right, walking along the member as the model names it.
        """
        if self.is_sagging:
            return bending_name(self.model, end), 1
        return f"M_{end}", 1 if end in self.model.members else -1

    def derive_moments(self, *ends: str) -> None:
        self.derive(*(self.moment_at(end)[0] for end in ends))

    def sagging_sum(self, *ends: str) -> tuple[str, str]:
        """The sum of the sagging moments at these ends, in symbols and in numbers."""
        moments = [self.moment_at(end) for end in ends]
        return (
            added(symbol(name) if sign == 1 else "-" + symbol(name) for name, sign in moments),
            added(self.value(n) if sign == 1 else minus(self.value(n)) for n, sign in moments),
        )

    def rigidity(self, member: str) -> str:
        """What to call a member's EI: by its value where the problem gives "EI" another meaning."""
        value = self.structure.rigidity(member)
        return self.tex(value) if "EI" in letters(value) else "EI"

    def value(self, name: str) -> str:
        return self.tex(self.results[name])

    def equation(self, name: str, *sides: str) -> str:
        return chain(symbol(name), *sides, self.amount(self.results[name], kind_of(name)))
