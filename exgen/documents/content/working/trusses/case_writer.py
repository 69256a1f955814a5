"""The reactions and member forces of one load case: the real loads, or a unit load."""

from collections.abc import Callable, Sequence
from functools import cached_property

from exgen.documents.content.working.equation_system import EquationSystem
from exgen.documents.content.working.steps import Step
from exgen.documents.content.working.tex import added, chain, labelled, multiple, over, times
from exgen.documents.content.working.trusses.ratios import number_tex, ratio_tex
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.methods import statics
from exgen.mechanics.methods.load_cases import LoadCase
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.methods.statics import EquilibriumCondition, Term
from exgen.mechanics.results.named import Results, kind_of

# What stands before the terms of an equation, such as "ΣX", and the terms.
Sum = tuple[str, Sequence[Term]]


def case_symbols(*, is_unit: bool, number: int | None = None) -> Callable[[str], str]:
    """N_AC is n_AC under a unit load. In the force method it is N_AC,0 or n_AC,1."""

    def case_symbol(name: str) -> str:
        kind, *place = name.split("_")
        numbered = [] if number is None else [str(number)]
        written = symbol("_".join([kind.lower() if is_unit else kind, *place, *numbered]))
        return r"\mathrm{rm}" + written[2:] if written.startswith("rm") else written

    return case_symbol


class CaseWriter:
    """Writes into one step. Forces under a unit load are printed without units."""

    def __init__(
        self,
        writer: SolutionWriter,
        case: LoadCase,
        step: Step,
        *,
        is_unit: bool = False,
        number: int | None = None,
    ) -> None:
        self.writer, self.case, self.step, self.is_unit = writer, case, step, is_unit
        self.model, self.results = case.statics.model, Results(case.response)
        self.symbol = case_symbols(is_unit=is_unit, number=number)
        self.known: set[str] = set()

    @cached_property
    def solution(self) -> Solution:
        """For its diagrams."""
        case = self.case
        return Solution(self.model.structure, "statics", case.statics, case.response, self.results)

    def value(self, name: str) -> str:
        return number_tex(self.writer, self.results[name])

    def equation(self, name: str, *sides: str) -> str:
        amount = self.writer.amount(self.results[name], kind_of(name))
        return chain(self.symbol(name), *sides, self.value(name) if self.is_unit else amount)

    def derive(self, *names: str) -> None:
        """Reactions, and M, Q or N at member ends. A name that the case lacks is passed over."""
        for name in names:
            if name in self.results and name not in self.known:
                if name in self.model.reactions:
                    self.write_reactions()
                if name not in self.known:
                    self._write_member_force(name)

    def write_reactions(self) -> None:
        """All those that the equilibrium of the whole, and of its hinged parts, decides."""
        whole = self.case.statics
        if unknowns := [name for name in whole.reactions if name not in self.known]:
            self.step.explain("trusses.case-reactions")
            usable = [c for c in whole.conditions if c.equation.terms.keys() <= {*whole.reactions}]
            self.solve([(self._heading(c), c.terms) for c in usable], unknowns)

    def solve(self, sums: Sequence[Sum], unknowns: Sequence[str]) -> None:
        """Each sum is zero. Those with one unknown left are solved singly, the rest together."""
        while single := [each for each in sums if len(self._unknowns_in(each[1])) == 1]:
            self._solve_one(*single[0])
        if left := [name for name in unknowns if name not in self.known]:
            system = EquationSystem(self.writer, left, self.symbol)
            for heading, terms in (each for each in sums if self._unknowns_in(each[1])):
                linear = statics.added(terms)
                values = {n: Linear(self.results[n]) for n in linear.terms if n in self.known}
                self.step.conclude(
                    self._stated(heading, terms), system.add(linear.substituted(values))
                )
            system.solve(self.step, self.equation)
            self.known.update(left)

    def written_sum(self, terms: Sequence[Term], *, named: bool) -> str:
        """With the forces `named`, or with their values put in."""
        return added(self._term(term, named=named) for term in terms)

    def _unknowns_in(self, terms: Sequence[Term]) -> list[str]:
        return [name for name in statics.added(terms).terms if name not in self.known]

    def _solve_one(self, heading: str, terms: Sequence[Term]) -> None:
        """unknown = −(the other terms) / its coefficient."""
        (name,) = self._unknowns_in(terms)
        coefficient = statics.added(terms).terms[name]
        sign = 1 if self.writer.structure.number(coefficient) > 0 else -1
        others = [t._replace(size=-sign * t.size) for t in terms if t.reaction != name]
        quotient = self._divided(
            self.written_sum(others, named=False), simplify(sign * coefficient)
        )
        self.step.conclude(self._stated(heading, terms), self.equation(name, quotient))
        self.known.add(name)

    def _divided(self, dividend: str, divisor: Value) -> str:
        written = ratio_tex(self.writer, divisor)
        if r"\frac" in written:
            return times(ratio_tex(self.writer, 1 / divisor), dividend)
        return over(dividend, written)

    def _stated(self, heading: str, terms: Sequence[Term]) -> str:
        return f"{heading}{self.written_sum(terms, named=True)} = 0"

    def _term(self, term: Term, *, named: bool) -> str:
        writer = self.writer
        if not term.reaction:
            force = number_tex(writer, term.size)
        elif named:
            force = multiple(ratio_tex(writer, term.size), self.symbol(term.reaction))
        elif term.size in (1, -1):
            force = number_tex(writer, term.size * self.results[term.reaction])
        else:
            force = times(ratio_tex(writer, term.size), self.value(term.reaction))
        return force if term.arm is None else times(force, writer.tex(term.arm))

    def _heading(self, condition: EquilibriumCondition) -> str:
        heading = sum_heading(self.writer, condition.direction, condition.about)
        if not condition.part:
            return heading
        label = self.writer.translate("hinge-part", hinge=condition.about, part=condition.part)
        return labelled(label, heading)

    def _write_member_force(self, name: str) -> None:
        (quantity, end), whole = name.split("_"), self.case.statics
        if not whole.can_cut or name in self.model.reactions:
            self.write_reactions()
            self.step.explain("by-joints" if not whole.can_cut else "axial-shared")
            self.step.show(self.equation(name))
        else:
            terms = whole.cut(quantity, end)
            reactions = [term.reaction for term in terms if term.reaction]
            self.derive(*reactions)
            self.step.explain("trusses.case-cut")
            named = self.written_sum(terms, named=True) if reactions else ""
            self.step.show(self.equation(name, named, self.written_sum(terms, named=False)))
        self.known.add(name)


def sum_heading(writer: SolutionWriter, direction: str, about: str) -> str:
    """What stands before the terms of an equation of equilibrium."""
    if direction == "roller":
        return labelled(writer.translate("roller", node=about), "")
    total = {"M": symbol(f"M_{about}"), "across": "F"}.get(direction, direction)
    return rf"\sum {total} = "
