"""A problem instance that has been solved."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from exgen.answers.units import parse_unit
from exgen.mechanics.algebra.values import letters
from exgen.mechanics.analysis import Analysis, ScaledAnalysis, analyse
from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.solve import Solution, choose_method, solve
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.verification.compare import verify_results
from exgen.problems.asks import AnswerEvaluator, ExactAnswer, merged_results
from exgen.problems.dimensions import result_kind
from exgen.problems.instance import ProblemInstance, ProblemStructure
from exgen.problems.sample_points import Point, sample_points
from exgen.problems.section_checks import check_section_with_numbers, verify_problem_section
from exgen.problems.structures import located_error
from exgen.support.errors import ExgenError, error_context


@dataclass(frozen=True)
class Variant:
    instance: ProblemInstance
    analyses: dict[str, tuple[Analysis | ScaledAnalysis, ...]]  # by structure, then by method

    @cached_property
    def solutions(self) -> dict[str, tuple[Solution, ...]]:
        """Step by step in the student's own numbers, in kN and m."""
        return self._solved(lambda part: part.structure)

    @cached_property
    def displayed_solutions(self) -> dict[str, tuple[Solution, ...]]:
        """The same in the author's units, for the working and the diagrams."""
        is_base = self.instance.units.is_base
        return self.solutions if is_base else self._solved(lambda part: part.displayed)

    def _solved(
        self, structure: Callable[[ProblemStructure], Structure]
    ) -> dict[str, tuple[Solution, ...]]:
        effective = self.instance.problem.spec.effective_stiffness
        return {
            name: tuple(
                solve(structure(part), each.method, effective_stiffness=effective)
                for each in self.analyses[name]
            )
            for name, part in self.instance.structures.items()
        }

    @cached_property
    def evaluator(self) -> AnswerEvaluator:
        results = {
            name: merged_results([each.results for each in analyses])
            for name, analyses in self.analyses.items()
        }
        return AnswerEvaluator(self.instance, results)

    @cached_property
    def answers(self) -> dict[str, ExactAnswer]:
        answers = {}
        for key, ask in self.instance.asks.items():
            with error_context(key):
                answer = answers[ask.name] = self.evaluator[ask.name]
                # "99/EI in mm" is ambiguous: EI could be in kN·m² or in N·mm².
                unit = parse_unit(ask.unit or "")
                is_consistent = unit.factor in (1, self.instance.units.factor(unit.dimension))
                if answer.letters and not is_consistent:
                    raise ExgenError(
                        f"cannot be a number in {ask.unit}, since {min(answer.letters)} has no "
                        "value. Give it one under [given], or leave the unit out for a formula."
                    )
        return answers

    @cached_property
    def sample_points(self) -> list[Point]:
        return sample_points(self.instance, list(self.answers.values()))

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
        """Without slope-deflection where moment distribution already has its slips and rules."""
        kinds = set(map(result_kind, self.asked_of(structure)))
        methods = {analysis.method for analysis in self.analyses[structure]}
        is_covered = "moment-distribution" in methods and not kinds & {"rotation", "deflection"}
        skipped = "slope-deflection" if is_covered else None
        return tuple(each for each in self.analyses[structure] if kinds and each.method != skipped)

    def largest(self, structure: str, result: str, values: Point) -> float:
        """The largest size among the results of the same quantity as `result`, in kN and m."""
        kind = result_kind(result) or ""
        memo = (structure, kind, tuple(values.items()))
        if memo not in self._scales:
            analysis = next(each for each in self.analyses[structure] if result in each.results)
            self._scales[memo] = analysis.largest(kind, values)
        return self._scales[memo]

    def check_geometry(self) -> None:
        """A structure in letters must still be valid with each ask's numbers put in."""
        check_section_with_numbers(self.instance)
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
        """Check every method's asked results and end moments against the stiffness solver."""
        verify_problem_section(self.instance)
        for name, part in self.instance.structures.items():
            ends = [end for member in part.structure.members for end in (member, member[::-1])]
            wanted = [*self.asked_of(name), *(f"M_{e}" for e in ends)]
            wanted += [f"N_{bar}" for bar in part.structure.bars]
            by_method = {
                each.method: {key: each.results[key] for key in wanted if key in each.results}
                for each in self.analyses[name]
            }
            with error_context(part.key):
                verify_results(part.structure, by_method)

    @cached_property
    def _scales(self) -> dict[tuple[object, ...], float]:
        return {}


def solve_instance(instance: ProblemInstance) -> Variant:
    _ = instance.section  # a fault in it is reported as its own, before any ask meets it
    return Variant(instance, {name: _analysed(instance, name) for name in instance.structures})


def _analysed(instance: ProblemInstance, name: str) -> tuple[Analysis | ScaledAnalysis, ...]:
    part = instance.structures[name]
    try:
        return analyse(part.structure, methods_of(instance, part))
    except StructureError as error:
        raise located_error(error, part.key) from None


def methods_of(instance: ProblemInstance, part: ProblemStructure) -> Sequence[str]:
    """Those that the author names, or else one that suits the structure and the asks."""
    return part.spec.method or instance.problem.spec.method or _default_methods(instance, part)


def _default_methods(instance: ProblemInstance, part: ProblemStructure) -> list[str]:
    asks = {ask.name for ask in instance.asks.values() if ask.value or ask.find}
    mentioned = {name for ask in instance.asks.values() for name in ask.mentioned}
    if not part.structure.is_beam:
        mentioned -= asks | instance.problem.givens.keys()
    deforms = bool(set(map(result_kind, mentioned)) & {"rotation", "deflection"})
    return [choose_method(part.structure, displacements=deforms)]
