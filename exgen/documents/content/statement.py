"""A problem's text with one student's givens in it."""

from fractions import Fraction
from functools import lru_cache

from exgen.documents.content.brackets import needs_brackets
from exgen.documents.content.needed_givens import (
    Rigidity,
    shown_givens,
    unstated_givens,
    unstated_rigidities,
)
from exgen.documents.content.prose import check_prose, escape_prose
from exgen.documents.maths.notation import symbol, tex, unit_tex
from exgen.mechanics.algebra.values import Value, letters
from exgen.problems.fields import Translations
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


def statement(instance: ProblemInstance, lang: Language) -> str:
    """The text, and after it any number that is needed but that the author did not print."""
    text, shown = (
        fill_text(instance, instance.problem.spec.text, lang),
        shown_givens(instance, lang),
    )
    rigidities = list(unstated_rigidities(instance, shown))
    sources = [name for each in rigidities for name in each.sources]
    unstated = [
        *(
            f"{symbol(name)} = {given_tex(instance, name)}"
            for name in (*unstated_givens(instance, shown), *sources)
        ),
        *(_rigidity_tex(each) for each in rigidities if not each.sources),
    ]
    if not unstated:
        return text
    givens = translate(lang, "sheet.comma").join(f"${each}$" for each in dict.fromkeys(unstated))
    return text + "\n" + translate(lang, "sheet.take", givens=givens)


def _rigidity_tex(rigidity: Rigidity) -> str:
    below = rf"_{{\mathrm{{{rigidity.subscript.replace('_', '')}}}}}" if rigidity.subscript else ""
    return f"{rigidity.name}{below} = {quantity_tex(rigidity.value, rigidity.unit, None)}"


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
    number, unit = instance.printed[name], instance.unit(name)
    text = quantity_tex(number, unit, None)
    is_whole = isinstance(number, Fraction) and number.denominator == 1 and abs(number) < 10**6
    # Sheets in kip or in N write 29000 in full.
    is_plain = is_whole and not instance.units.is_base
    return text.replace(tex(number, None), str(number), 1) if is_plain else text
