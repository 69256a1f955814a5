"""A problem's text with one student's givens in it."""

from functools import lru_cache

from exgen.documents.content.brackets import needs_brackets
from exgen.documents.content.prose import check_prose, escape_prose
from exgen.documents.maths.notation import symbol, tex, unit_tex
from exgen.mechanics.algebra.values import Value, letters
from exgen.problems.dimensions import result_kind
from exgen.problems.display_units import RIGIDITY, DisplayUnits
from exgen.problems.expressions import PI, names
from exgen.problems.fields import Translations
from exgen.problems.format import AskSpec
from exgen.problems.instance import ProblemInstance
from exgen.problems.problem import texts, translation_key
from exgen.problems.text import Surroundings
from exgen.support.errors import error_context
from exgen.support.messages import Language, translate


def fill_text(instance: ProblemInstance, text: Translations, lang: Language) -> str:
    """Prose, with the student's givens in it."""

    def show(name: str, as_number: bool, around: Surroundings) -> str:
        prose = given_as_printed(instance, name, as_number)
        is_word = isinstance(instance.value(name), str)
        return prose if is_word else placed_in_text(prose.strip("$"), around)

    return instance.problem.templates[text[lang]].render(instance.base_values, show)


def placed_in_text(value: str, around: Surroundings) -> str:
    """The TeX of a value, with the brackets and dollars that its surroundings call for."""
    if needs_brackets(value, around.before, around.after):
        value = rf"\left({value}\right)"
    return _embedded(value, around)


def given_as_printed(instance: ProblemInstance, name: str, as_number: bool) -> str:
    """Prose: a word, a number with its unit, or letters."""
    value = instance.value(name)
    if isinstance(value, str):
        return escape_prose(value)
    return f"${given_tex(instance, name) if as_number or not letters(value) else tex(value, None)}$"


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


def statement(instance: ProblemInstance, lang: Language) -> str:
    """The text, and after it any number that is needed but that the author did not print."""
    text, shown = (
        fill_text(instance, instance.problem.spec.text, lang),
        shown_givens(instance, lang),
    )
    unstated = [
        *(
            f"{symbol(name)} = {given_tex(instance, name)}"
            for name in unstated_givens(instance, shown)
        ),
        *unstated_rigidities(instance, shown).values(),
    ]
    if not unstated:
        return text
    givens = translate(lang, "sheet.comma").join(f"${each}$" for each in dict.fromkeys(unstated))
    return text + "\n" + translate(lang, "sheet.take", givens=givens)


def name_in_place(name: str, _as_number: bool, around: Surroundings) -> str:
    """A given's name where its value would be, for a text that holds for every student."""
    return _embedded(symbol(name), around)


def _embedded(maths: str, around: Surroundings) -> str:
    return f"{{{maths}}}" if around.in_maths else f"${maths}$"


_check_once = lru_cache(maxsize=1024)(check_prose)


def check_wording(instance: ProblemInstance, lang: Language) -> None:
    """Find bad TeX while its file and key are still known. A given's value cannot spoil it."""
    spec = instance.problem.spec
    values = dict.fromkeys((ask.name for ask in spec.ask), 1) | instance.base_values
    with instance.problem.context():
        for key, text in texts(spec):
            with error_context(translation_key(key, text, lang)):
                template = instance.problem.templates[text[lang]]
                _check_once(template.render(values, name_in_place))
        for key, ask in instance.asks.items():
            with error_context(f"{key}.label"):
                _check_once(f"${ask.label}$" if ask.label else "")


def quantity_tex(number: Value, unit: str, digits: int | None = 4) -> str:
    gap = "" if unit in ("deg", "°") else r"\,"
    return tex(number, digits) + (gap + unit_tex(unit) if unit and not letters(number) else "")


def given_tex(instance: ProblemInstance, name: str) -> str:
    """Never rounded: the key is computed from exactly what is printed."""
    return quantity_tex(instance.printed[name], instance.unit(name), None)


def unstated_givens(instance: ProblemInstance, shown: set[str]) -> list[str]:
    """The givens whose numbers an answer needs, beyond those `shown`; never an answer itself."""
    mentioned = _mentioned(instance)
    asked = {ask.terms[0][1] for ask in instance.asks.values() if _is_one_name(ask)}
    left_out = _derivable(instance, shown) | asked | _selectors(instance)
    needed = (*_sources(instance, mentioned, shown), *_numbered_letters(instance, mentioned))
    return [
        name
        for name in dict.fromkeys(needed)
        if name not in left_out
        if not isinstance(number := instance.printed[name], str) and not letters(number)
    ]


def unstated_rigidities(instance: ProblemInstance, shown: set[str]) -> dict[str, str]:
    """By structure, the equation for an EI that is needed and that neither text nor figure gives.

    A figure shows a numeric EI only where it differs between members.
    """
    mentioned, known, equations = _mentioned(instance), _derivable(instance, shown), {}
    deforms = any(result_kind(name) in ("rotation", "deflection") for name in mentioned)
    uniform: dict[str, Value] = {}
    for name, part in instance.structures.items():
        if deforms or part.structure.settlements:
            EI, *others = {part.structure.rigidity(member) for member in part.structure.members}
            uniform |= {} if others or letters(EI) else {name: EI}
    for name, EI in uniform.items():
        part = instance.structures[name]
        parts = names(next(iter(part.spec.stiffness.values()), part.spec.EI))
        is_asked = any(ask.terms == [("name", "EI")] for ask in instance.asks.values())
        is_other = len(set(uniform.values())) > 1 or (
            "EI" in parts and instance.base_values["EI"] != EI
        )
        if is_other or not (is_asked or (parts and known >= set(parts))):
            whose = f"({name})" if name else "".join(part.structure.nodes)
            label = rf"EI_{{\mathrm{{{whose.replace('_', '')}}}}}" if is_other else "EI"
            equations[name] = f"{label} = {quantity_tex(*_as_given(instance.units, EI), None)}"
    return equations


def _as_given(units: DisplayUnits, EI: Value) -> tuple[Value, str]:
    return units.as_given(units.convert(EI, RIGIDITY), RIGIDITY)


def _selectors(instance: ProblemInstance) -> set[str]:
    """Pure numbers that only pick the wording and the right option, as in `case == 2`."""
    problem = instance.problem
    tested = {name for ask in instance.asks.values() if ask.options for name in ask.mentioned}
    if not tested:
        return set()
    asks = [ask for ask in instance.asks.values() if not ask.options]
    conditions = [each.when for each in (*problem.spec.structure, *problem.spec.ask) if each.when]
    conditions += [load.when for each in problem.spec.structure for load in each.loads if load.when]
    templates = [*problem.templates.values()]
    templates += problem.picture.templates.values() if problem.picture else ()
    deciding = set[str]().union(*map(names, conditions), *(each.deciding for each in templates))
    unused = (tested & deciding).difference(*(ask.mentioned for ask in asks))
    return {name for name in unused & problem.givens.keys() if not instance.unit(name)}


def _is_one_name(ask: AskSpec) -> bool:
    return len(ask.terms) == 1 and ask.terms[0][0] == "name"


def _mentioned(instance: ProblemInstance) -> list[str]:
    nodes = (node for ask in instance.asks.values() for node in (*ask.terms, *ask.where.values()))
    return [name for node in nodes for name in names(node)]


def _derivable(instance: ProblemInstance, shown: set[str]) -> set[str]:
    """The givens `shown`, and those that a student can work out from them."""
    known = set(shown)
    for name, given in instance.problem.givens.items():
        if given.value == PI or (given.parts and known >= set(given.parts)):
            known.add(name)
    return known


def _sources(instance: ProblemInstance, mentioned: list[str], shown: set[str]) -> list[str]:
    """The underlying givens of those mentioned. A derived one is left out: it may be an answer."""
    wanted, sources = set(mentioned), list[str]()
    for name, given in reversed(instance.problem.givens.items()):
        if name in wanted and name not in shown and not given.symbol:
            wanted.update(given.parts)
            sources += [] if given.parts else [name]
    return sources[::-1]


def _numbered_letters(instance: ProblemInstance, mentioned: list[str]) -> list[str]:
    """The letters whose values go into a numeric answer."""
    used = {name for part in instance.structures.values() for name in part.structure.letters}
    numeric = [ask for ask in instance.asks.values() if ask.is_numeric]
    return [
        name
        for name, given in instance.problem.givens.items()
        if given.symbol and (name in used or name in mentioned)
        if any(name not in ask.where and name != ask.find for ask in numeric)
    ]
