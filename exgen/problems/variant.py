"""A problem instance that has been solved."""

from dataclasses import dataclass
from functools import cached_property

from exgen.answers.key import Kind
from exgen.answers.units import parse_unit
from exgen.mechanics.algebra.values import letters
from exgen.mechanics.analysis import Analysis, ScaledAnalysis, analyse
from exgen.mechanics.methods.solve import Solution, choose_method, solve
from exgen.mechanics.structure.definition import StructureError
from exgen.mechanics.verification.compare import verify_results
from exgen.problems.asks import AnswerEvaluator, ExactAnswer
from exgen.problems.dimensions import UNIT_OF_KIND, base_unit, result_kind
from exgen.problems.instance import ProblemInstance, ProblemStructure
from exgen.problems.structures import located_error
from exgen.support.errors import ExgenError, error_context


@dataclass(frozen=True)
class Variant:
    instance: ProblemInstance
    analyses: dict[str, tuple[Analysis | ScaledAnalysis, ...]]  # by structure, then by method

    @cached_property
    def solutions(self) -> dict[str, tuple[Solution, ...]]:
        """Step by step in the student's own numbers, for the working."""
        effective = self.instance.problem.spec.effective_stiffness
        return {
            name: tuple(
                solve(part.structure, each.method, effective_stiffness=effective)
                for each in self.analyses[name]
            )
            for name, part in self.instance.structures.items()
        }

    @cached_property
    def evaluator(self) -> AnswerEvaluator:
        results = {structure: analyses[0].results for structure, analyses in self.analyses.items()}
        return AnswerEvaluator(self.instance, results)

    @cached_property
    def answers(self) -> dict[str, ExactAnswer]:
        answers = {}
        for key, ask in self.instance.asks.items():
            with error_context(key):
                answer = answers[ask.name] = self.evaluator[ask.name]
                # Would 99/EI in mm mean EI in kN·m² or in N·mm²?
                if answer.letters and parse_unit(ask.unit or "").factor != 1:
                    raise ExgenError(
                        f"cannot be a number in {ask.unit}, since {min(answer.letters)} has no "
                        "value. Give it one under [given], or leave the unit out for a formula."
                    )
        return answers

    def unit(self, answer: ExactAnswer) -> str:
        """A number whose ask names no unit is in kN and m."""
        ask = answer.ask
        if ask.unit is not None or self.kind(answer) != "number":
            return ask.unit or ""
        kinds = {result_kind(result) for _, result in self.results_in(answer)}
        dimension = self.instance.problem.dimensions.asks[ask.name]
        unit = base_unit(dimension) if isinstance(dimension, tuple) else ""
        return "rad" if kinds == {"rotation"} and ask.terms[0][0] == "name" else unit

    def kind(self, answer: ExactAnswer) -> Kind:
        if answer.ask.ratio:
            return "ratio"
        # A zero among formulas is asked for as a formula too, lest its box give it away.
        in_letters = any(given.symbol for given in self.instance.problem.spec.given.values())
        hidden = in_letters and answer.ask.unit is None and answer.terms == (0,)
        return "formula" if answer.letters or hidden else "number"

    def results_in(self, answer: ExactAnswer) -> list[tuple[str, str]]:
        """The structure and name of each result that the ask mentions."""
        return list(
            dict.fromkeys(filter(None, map(self.evaluator.result_of, answer.ask.mentioned)))
        )

    def asked_of(self, structure: str) -> list[str]:
        """The results of one structure that any ask mentions."""
        asked = (found for answer in self.answers.values() for found in self.results_in(answer))
        return list(dict.fromkeys(result for of, result in asked if of == structure))

    def distinct_analyses(self, structure: str) -> tuple[Analysis | ScaledAnalysis, ...]:
        """Where only forces are asked, slope-deflection adds no slip or relation to the table's."""
        kinds = set(map(result_kind, self.asked_of(structure)))
        methods = {analysis.method for analysis in self.analyses[structure]}
        is_covered = "moment-distribution" in methods and not kinds & {"rotation", "deflection"}
        skipped = "slope-deflection" if is_covered else None
        return tuple(each for each in self.analyses[structure] if kinds and each.method != skipped)

    def scale(self, answer: ExactAnswer) -> float:
        """The largest result of the answer's own kind, in kN and m; 0 where it has no such kind."""
        if self.kind(answer) != "number" or answer.ask.find:
            return 0.0
        dimension = self.instance.problem.dimensions.asks[answer.ask.name]
        unit = base_unit(dimension) if isinstance(dimension, tuple) else None
        sizes = [
            self._largest(structure, kind, answer)
            for structure, result in self.results_in(answer)
            if (kind := result_kind(result)) and _is_measure_of(kind, unit, answer)
        ]
        return max(sizes, default=0.0)

    def check_geometry(self) -> None:
        """A structure in letters must still be sound with each ask's numbers put in."""
        for name, part in self.instance.structures.items():
            if isinstance(self.analyses[name][0], ScaledAnalysis):
                continue  # it has the same shape whatever its letters stand for
            for answer in (a for a in self.answers.values() if a.substitutions or a.ask.find):
                found = {answer.ask.find: answer.terms[0]} if answer.ask.find else {}
                values = {
                    key: v for key, v in (answer.substitutions | found).items() if not letters(v)
                }
                try:
                    part.structure.substituted(values)
                except StructureError as error:
                    raise located_error(error, part.key) from None

    def verify(self) -> None:
        """Hold every method's asked results and end moments to the stiffness solver."""
        for name, part in self.instance.structures.items():
            ends = [end for member in part.structure.members for end in (member, member[::-1])]
            wanted = [*self.asked_of(name), *(f"M_{e}" for e in ends)]
            by_method = {
                each.method: {key: each.results[key] for key in wanted if key in each.results}
                for each in self.analyses[name]
            }
            with error_context(part.key):
                verify_results(part.structure, by_method)

    def _largest(self, structure: str, kind: str, answer: ExactAnswer) -> float:
        memo = (structure, kind, tuple(answer.substitutions.items()))
        if memo not in self._scales:
            self._scales[memo] = self.analyses[structure][0].largest(kind, answer.substitutions)
        return self._scales[memo]

    @cached_property
    def _scales(self) -> dict[tuple[object, ...], float]:
        return {}


def solve_instance(instance: ProblemInstance) -> Variant:
    return Variant(instance, {name: _analysed(instance, name) for name in instance.structures})


def _analysed(instance: ProblemInstance, name: str) -> tuple[Analysis | ScaledAnalysis, ...]:
    part = instance.structures[name]
    try:
        named = part.spec.method or instance.problem.spec.method
        return analyse(part.structure, named or [_chosen(instance, part)])
    except StructureError as error:
        raise located_error(error, part.key) from None


def _chosen(instance: ProblemInstance, part: ProblemStructure) -> str:
    """Statics has no working for a deflection, so a beam that is asked for one goes to Mohr."""
    method = choose_method(part.structure)
    asked = {result_kind(name) for ask in instance.asks.values() for name in ask.mentioned}
    deforms = part.structure.is_beam and asked & {"rotation", "deflection"}
    return "mohr" if method == "statics" and deforms else method


def _is_measure_of(kind: str, unit: str | None, answer: ExactAnswer) -> bool:
    """M_AB + M_BA is a moment, but neither M_BA / M nor theta_A / theta_B is a rotation."""
    if kind == "rotation":
        return answer.ask.terms[0][0] in ("name", "+", "-", "abs", "negative") and unit == ""
    return kind != "length" and unit == UNIT_OF_KIND[kind]
