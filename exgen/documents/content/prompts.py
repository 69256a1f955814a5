"""The labels and words of answer boxes and diagrams. None may tell how to work an answer out."""

import re

from exgen.documents.content.formulas import name_tex
from exgen.documents.content.prose import prose_text
from exgen.documents.content.statement import name_in_place
from exgen.documents.maths.notation import symbol
from exgen.mechanics.sections.properties import ALIASES
from exgen.mechanics.structure.definition import Structure
from exgen.problems.assignment import ProblemEntry
from exgen.problems.dimensions import result_kind, result_shape
from exgen.problems.fields import Translations
from exgen.problems.format import AskSpec
from exgen.problems.problem import Problem, load_problem
from exgen.problems.section_marking import property_asked
from exgen.problems.section_nodes import stress_nodes
from exgen.problems.senses import is_beam
from exgen.support.messages import Language, catalogue, translate


def label_of(problem: Problem, ask: AskSpec) -> str:
    """TeX. A ratio of results or asks is labelled by them; one of givens would be its answer."""
    if ask.diagram:
        return ask.label or ask.diagram
    named = [term[1] for term in ask.ratio or () if term[0] == "name"]
    is_plain = named and len(named) == len(ask.terms) and not problem.givens.keys() & set(named)
    return ask.label or (":".join(map(name_tex, named)) if is_plain else symbol(ask.name))


def default_prompt(problem: Problem, ask: AskSpec, lang: Language) -> str:
    """A few words for an ask that is one result. An expression is never shown."""
    if ask.diagram:
        return translate(lang, f"sheet.diagram_{ask.diagram}")
    if problem.spec.section and (
        name := property_asked(problem, ask) or _stress_asked(problem, ask)
    ):
        return translate(lang, f"sections.ask-{ALIASES.get(name, name)}")
    (operator, name, *_), *more = ask.terms
    if operator == "abs" and not more:
        return translate(lang, "sheet.ask_magnitude")
    is_result = problem.spec.structure and operator == "name" and name not in problem.givens
    if more or not is_result or _is_disguised(ask, name):
        return ""
    result = name.rpartition(".")[2]
    nodes = "".join(re.findall("[A-Z]", result.partition("_")[2]))
    key = f"ask_{result_shape(result).replace('*', 'X')}"
    bars = {frozenset(bar) for part in problem.spec.structure for bar in part.bars}
    if key == "ask_N_XX" and frozenset(nodes) in bars:
        key = "ask_bar"
    elif key in ("ask_M_max", "ask_delta_X") and not is_beam(problem):
        key += "_frame"
    if key not in catalogue("sheet", lang):
        return ""
    return translate(lang, f"sheet.{key}", node=nodes[:1], member="".join(sorted(nodes)))


def _stress_asked(problem: Problem, ask: AskSpec) -> str:
    stresses = stress_nodes(problem.spec.section) if problem.spec.section else {}
    return ask.name if ask.value and stresses.get(ask.name) == ask.value else ""


def _is_disguised(ask: AskSpec, name: str) -> bool:
    """Asked as M_max, "middle of AB" would say where the maximum is."""
    claims_more = re.search("max|min", ask.name) or (
        result_kind(ask.name) and re.fullmatch(r"[A-Z]{1,2}", ask.name.partition("_")[2])
    )
    return bool(claims_more) and ask.name != name.rpartition(".")[2]


def diagram_caption(structure: Structure, quantity: str, lang: Language) -> str:
    is_sway = quantity == "delta" and not structure.is_beam
    return translate(lang, f"sheet.diagram_{'sway' if is_sway else quantity}")


def describe_items(entry: ProblemEntry, lang: Language) -> dict[str, str]:
    """By ask name, what its box asks, in plain text that holds for every student."""
    problem = load_problem(entry)
    return {
        ask.name: _for_everyone(problem, ask.prompt, lang)
        if ask.prompt
        else prose_text(default_prompt(problem, ask, lang))
        for ask in problem.spec.ask
    }


def describe_problem(entry: ProblemEntry, lang: Language) -> str:
    """Its title, in plain text that holds for every student."""
    problem = load_problem(entry)
    return _for_everyone(problem, problem.spec.title, lang)


def _for_everyone(problem: Problem, text: Translations, lang: Language) -> str:
    return prose_text(problem.templates[text[lang]].render_without_conditions(name_in_place))
