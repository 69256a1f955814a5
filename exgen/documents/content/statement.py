"""A problem's text with one student's givens in it."""

from collections.abc import Iterator

from exgen.documents.content.prose import check_prose, escape_prose
from exgen.documents.maths.notation import symbol, tex, unit_tex
from exgen.mechanics.algebra.values import Value, letters
from exgen.problems.dimensions import result_kind
from exgen.problems.expressions import names
from exgen.problems.fields import Translations
from exgen.problems.instance import ProblemInstance
from exgen.problems.problem import texts, translation_key
from exgen.support.errors import error_context
from exgen.support.messages import Language, translate


def fill_text(
    instance: ProblemInstance, text: Translations, lang: Language, shown: set[str] | None = None
) -> str:
    """Prose. `shown` collects the givens whose number it prints."""

    def show(name: str, as_number: bool, in_maths: bool) -> str:
        value = instance.value(name)
        if isinstance(value, str):
            return escape_prose(value)
        if as_number or not letters(value):
            maths = given_tex(instance, name)
            (set() if shown is None else shown).add(name)
        else:
            maths = tex(value, None)
        return f"{{{maths}}}" if in_maths else f"${maths}$"

    return instance.problem.templates[text[lang]].render(instance.base_values, show)


def statement(instance: ProblemInstance, lang: Language) -> str:
    """The text, and after it any number that is needed but that the author did not print."""
    shown: set[str] = set()
    text = fill_text(instance, instance.problem.spec.text, lang, shown)
    unstated = list(dict.fromkeys(_unstated(instance, shown)))
    if not unstated:
        return text
    givens = translate(lang, "sheet.comma").join(f"${equation}$" for equation in unstated)
    return text + "\n" + translate(lang, "sheet.take", givens=givens)


def check_wording(instance: ProblemInstance, lang: Language) -> None:
    """Find bad TeX while its file and key are still known."""
    spec = instance.problem.spec
    with error_context(instance.problem.entry.origin):
        for key, text in texts(spec):
            with error_context(translation_key(key, text, lang)):
                check_prose(fill_text(instance, text, lang))
        for key, ask in instance.asks.items():
            with error_context(f"{key}.label"):
                check_prose(f"${ask.label}$" if ask.label else "")


def quantity_tex(number: Value, unit: str, digits: int | None = 4) -> str:
    gap = "" if unit in ("deg", "°") else r"\,"
    return tex(number, digits) + (gap + unit_tex(unit) if unit and not letters(number) else "")


def given_tex(instance: ProblemInstance, name: str) -> str:
    """Never rounded: the key is computed from exactly what is printed."""
    return quantity_tex(instance.printed[name], instance.unit(name), None)


def _unstated(instance: ProblemInstance, shown: set[str]) -> Iterator[str]:
    known = set(shown)
    for name, given in instance.problem.givens.items():
        if given.parts and known >= set(given.parts):
            known.add(name)
    mentioned = [
        name
        for ask in instance.asks.values()
        for node in (*ask.terms, *ask.where.values())
        for name in names(node)
    ]
    for name in (*_sources(instance, mentioned, shown), *_numbered_letters(instance, mentioned)):
        number = instance.printed[name]
        if name not in known and not isinstance(number, str) and not letters(number):
            yield f"{symbol(name)} = {given_tex(instance, name)}"
    yield from _rigidities(instance, mentioned, known)


def _rigidities(instance: ProblemInstance, mentioned: list[str], known: set[str]) -> Iterator[str]:
    """A figure shows a numeric EI only where it differs between members."""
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
            yield f"{label} = {quantity_tex(EI, 'kN*m^2', None)}"


def _sources(instance: ProblemInstance, mentioned: list[str], shown: set[str]) -> list[str]:
    """What the mentioned givens are derived from: they themselves may be the answers asked for."""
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
