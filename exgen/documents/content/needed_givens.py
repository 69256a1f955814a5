"""Which numbers a problem prints, and which others its answers need."""

from collections.abc import Iterator
from typing import NamedTuple

from exgen.mechanics.algebra.values import Value, letters
from exgen.problems.dimensions import result_kind
from exgen.problems.display_units import FORCE, RIGIDITY
from exgen.problems.expressions import PI, names
from exgen.problems.fields import fixed_quantity
from exgen.problems.format import AskSpec
from exgen.problems.instance import ProblemInstance
from exgen.support.messages import Language


def shown_givens(instance: ProblemInstance, lang: Language) -> set[str]:
    """Those whose value the problem's text, picture or options print."""
    problem = instance.problem
    options = [option.text for ask in instance.asks.values() for option in ask.options]
    templates = [problem.templates[text[lang]] for text in (problem.spec.text, *options)]
    templates += problem.picture.templates.values() if problem.picture else ()
    return {
        name
        for template in templates
        for name, as_number in template.givens_printed(instance.base_values)
        if not isinstance(value := instance.value(name), str) and (as_number or not letters(value))
    }


def unstated_givens(instance: ProblemInstance, shown: set[str]) -> list[str]:
    """The givens whose numbers an answer needs, beyond those `shown`; never an answer itself."""
    mentioned = _mentioned(instance)
    asked = {ask.terms[0][1] for ask in instance.asks.values() if _is_one_name(ask)}
    left_out = _derivable(instance, shown) | asked | _selectors(instance)
    needed = (*_sources(instance, mentioned, shown), *_numbered_letters(instance, mentioned))
    return [
        name
        for name in dict.fromkeys(needed)
        if name not in left_out and not fixed_quantity(name)
        if not isinstance(number := instance.printed[name], str) and not letters(number)
    ]


class Rigidity(NamedTuple):
    structure: str
    name: str  # EI or EA
    subscript: str  # where it is not the given of that name, or not the same for every structure
    value: Value
    unit: str
    sources: list[str]  # the givens to state in its place, where it would have endless digits


def unstated_rigidities(instance: ProblemInstance, shown: set[str]) -> Iterator[Rigidity]:
    """Each EI and EA that is needed and that neither text nor figure gives.

    A figure shows a numeric rigidity only where it differs between members.
    """
    known, units = _derivable(instance, shown), instance.units
    for name, dimension in (("EI", RIGIDITY), ("EA", FORCE)):
        uniform = dict(_uniform_rigidities(instance, name))
        is_asked = any(ask.terms == [("name", name)] for ask in instance.asks.values())
        for structure, value in uniform.items():
            part = instance.structures[structure]
            spec = part.spec
            own, whole = (
                (spec.stiffness, spec.EI) if name == "EI" else (spec.axial, spec.axial_rigidity)
            )
            parts = names(next(iter(own.values()), whole or PI))
            is_other = len(set(uniform.values())) > 1 or (
                name in parts and instance.base_values[name] != value
            )
            if is_other or not (is_asked or (parts and known >= set(parts))):
                whose = f"({structure})" if structure else "".join(part.structure.nodes)
                number, unit = units.as_given(units.convert(value, dimension), dimension)
                is_implied = not is_other and name not in instance.problem.spec.given
                is_derived = is_implied and bool(instance.section or not units.is_base)
                sources = _sources(instance, parts, known) if is_derived else []
                yield Rigidity(structure, name, whose if is_other else "", number, unit, sources)


def _uniform_rigidities(instance: ProblemInstance, name: str) -> Iterator[tuple[str, Value]]:
    """By structure, an EI or EA that is one number throughout and that the answers depend on."""
    deforms = any(result_kind(each) in ("rotation", "deflection") for each in _mentioned(instance))
    for key, part in instance.structures.items():
        structure = part.structure
        axial = {structure.axial_rigidity(member) for member in structure.members} - {None}
        flexural = {structure.rigidity(m) for m in structure.members if not structure.is_bar(m)}
        is_needed = deforms or structure.settlements or structure.springs or (axial and flexural)
        values = flexural if name == "EI" else axial
        if is_needed and len(values) == 1 and not letters(value := values.pop()):
            yield key, value


def _selectors(instance: ProblemInstance) -> set[str]:
    """Pure numbers that only pick the wording and the right option, as in `case == 2`."""
    problem = instance.problem
    tested = {name for ask in instance.asks.values() if ask.options for name in ask.mentioned}
    if not tested:
        return set()
    asks = [ask for ask in instance.asks.values() if not ask.options]
    templates = [*problem.templates.values()]
    templates += problem.picture.templates.values() if problem.picture else ()
    deciding = set[str]().union(
        *map(names, problem.spec.conditions), *(each.deciding for each in templates)
    )
    unused = (tested & deciding).difference(*(ask.mentioned for ask in asks))
    return {name for name in unused & problem.givens.keys() if not instance.unit(name)}


def _is_one_name(ask: AskSpec) -> bool:
    return len(ask.terms) == 1 and ask.terms[0][0] == "name"


def _mentioned(instance: ProblemInstance) -> list[str]:
    nodes = (node for ask in instance.asks.values() for node in (*ask.terms, *ask.where.values()))
    return [name for node in nodes for name in names(node)]


def _derivable(instance: ProblemInstance, shown: set[str]) -> set[str]:
    """The givens `shown`, and those that a student can work out from them."""
    known = {*shown, *instance.problem.section_properties}
    for name, given in instance.problem.givens.items():
        if given.value == PI or (given.parts and known >= set(given.parts)):
            known.add(name)
    return known


def _sources(instance: ProblemInstance, mentioned: list[str], shown: set[str]) -> list[str]:
    """The underlying givens of those mentioned. A derived one is left out: it may be an answer."""
    wanted, sources = set(mentioned), list[str]()
    for name, given in reversed(instance.problem.givens.items()):
        is_drawn = name in instance.problem.section_properties
        if name in wanted and name not in shown and not given.symbol and not is_drawn:
            wanted.update(given.parts)
            sources += [] if given.parts else [name]
    return sources[::-1]


def _numbered_letters(instance: ProblemInstance, mentioned: list[str]) -> list[str]:
    """The letters whose values go into a numeric answer."""
    used = {name for part in instance.structures.values() for name in part.structure.letters}
    used |= instance.section.sample.keys() if instance.section else set()
    numeric = [ask for ask in instance.asks.values() if ask.is_numeric]
    return [
        name
        for name, given in instance.problem.givens.items()
        if given.symbol and (name in used or name in mentioned)
        if any(name not in ask.where and name != ask.find for ask in numeric)
    ]
