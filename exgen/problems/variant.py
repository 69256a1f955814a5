"""A setting that has been solved, and checked against the stiffness solver."""

from dataclasses import dataclass
from functools import cached_property

from exgen.answers.key import Kind
from exgen.errors import located
from exgen.mechanics.methods import Solution, choose_method, largest, solve
from exgen.mechanics.structure import StructureError
from exgen.mechanics.verify import verify
from exgen.problems.asks import Answer, Answers
from exgen.problems.dimensions import UNIT_OF_KIND, base_unit, result_kind
from exgen.problems.expressions import names
from exgen.problems.setting import Case, Setting
from exgen.problems.structures import placed


@dataclass(frozen=True)
class Variant:
    setting: Setting
    solutions: dict[str, tuple[Solution, ...]]  # for each structure, one by each method

    @cached_property
    def book(self) -> Answers:
        results = {case: solutions[0].results for case, solutions in self.solutions.items()}
        return Answers(self.setting, results)

    @cached_property
    def answers(self) -> dict[str, Answer]:
        answers = {}
        for key, ask in self.setting.asks.items():
            with located(key):
                answers[ask.name] = self.book[ask.name]
        return answers

    def unit(self, answer: Answer) -> str:
        """A number whose ask names no unit is in kN and m."""
        ask = answer.ask
        if ask.unit is not None or self.kind(answer) != "number":
            return ask.unit or ""
        kinds = {result_kind(result) for _, result in self.results_in(answer)}
        dimension = self.setting.problem.dimensions.asks[ask.name]
        unit = base_unit(dimension) if isinstance(dimension, tuple) else ""
        return "rad" if kinds == {"rotation"} and ask.terms[0][0] == "name" else unit

    def kind(self, answer: Answer) -> Kind:
        if answer.ask.ratio:
            return "ratio"
        # A zero among formulas is asked for as a formula too, lest its box give it away.
        in_letters = any(given.symbol for given in self.setting.problem.spec.given.values())
        hidden = in_letters and answer.ask.unit is None and answer.terms == (0,)
        return "formula" if answer.letters or hidden else "number"

    def results_in(self, answer: Answer) -> list[tuple[str, str]]:
        """The structure and name of each result that the ask mentions."""
        mentioned = [name for term in answer.ask.terms for name in names(term)]
        return list(dict.fromkeys(filter(None, map(self.book.result_of, mentioned))))

    def scale(self, answer: Answer) -> float:
        """The largest result of the answer's own kind, in kN and m; 0 where it has no such kind."""
        if self.kind(answer) != "number" or answer.ask.find:
            return 0.0
        dimension = self.setting.problem.dimensions.asks[answer.ask.name]
        unit = base_unit(dimension) if isinstance(dimension, tuple) else None
        sizes = [
            self._largest(case, kind, answer)
            for case, result in self.results_in(answer)
            if (kind := result_kind(result)) and _is_measure_of(kind, unit, answer)
        ]
        return max(sizes, default=0.0)

    def disagreement(self) -> float:
        """With the stiffness solver, at its largest. More than rounding stops the run."""
        found = []
        for case, solutions in self.solutions.items():
            with located(self.setting.cases[case].key):
                found += [verify(solution) for solution in solutions]
        return max(found)

    def _largest(self, case: str, kind: str, answer: Answer) -> float:
        memo = (case, kind, tuple(answer.point.items()))
        if memo not in self._scales:
            solution = self.solutions[case][0]
            structure = solution.structure
            open_letters = structure.letters - answer.point.keys()
            # The size of a uniform EI has no bearing on forces and moments.
            if open_letters - ({"EI"} if kind not in ("rotation", "deflection") else set()):
                return 0.0
            if structure.letters & answer.point.keys():
                solution = solve(structure.substituted(answer.point), solution.method)
            self._scales[memo] = largest(solution, kind)
        return self._scales[memo]

    @cached_property
    def _scales(self) -> dict[tuple[object, ...], float]:
        return {}


def solve_setting(setting: Setting) -> Variant:
    return Variant(setting, {name: _solved(setting, name) for name in setting.cases})


def _solved(setting: Setting, name: str) -> tuple[Solution, ...]:
    case, spec = setting.cases[name], setting.problem.spec
    try:
        methods = [*(case.spec.method or spec.method)] or [_chosen(setting, case)]
        return tuple(
            solve(case.structure, method, effective_stiffness=spec.effective_stiffness)
            for method in methods
        )
    except StructureError as error:
        raise placed(error, case.key) from None


def _chosen(setting: Setting, case: Case) -> str:
    """Statics has no working for a deflection, so a beam that is asked for one goes to Mohr."""
    method = choose_method(case.structure)
    asked = {
        result_kind(name)
        for ask in setting.asks.values()
        for term in ask.terms
        for name in names(term)
    }
    deforms = case.structure.is_beam and asked & {"rotation", "deflection"}
    return "mohr" if method == "statics" and deforms else method


def _is_measure_of(kind: str, unit: str | None, answer: Answer) -> bool:
    """M_AB + M_BA is a moment, but neither M_BA / M nor theta_A / theta_B is a rotation."""
    if kind == "rotation":
        return answer.ask.terms[0][0] in ("name", "+", "-", "abs", "negative") and unit == ""
    return kind != "length" and unit == UNIT_OF_KIND[kind]
