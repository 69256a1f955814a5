"""A problem file that has been read and checked."""

from collections.abc import Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, lru_cache

from exgen.answers.units import Dimension, parse_unit
from exgen.problems.angles import angle_letters
from exgen.problems.assignment import ProblemEntry
from exgen.problems.checks import check_problem
from exgen.problems.dimensions import Dimensions
from exgen.problems.display_units import STRESS, DisplayUnits
from exgen.problems.expressions import Node, names
from exgen.problems.fields import Translations
from exgen.problems.format import AskSpec, GivenSpec, ProblemSpec
from exgen.problems.given_units import display_units, formula_dimension
from exgen.problems.implied_givens import all_givens, with_fixed_quantities
from exgen.problems.picture import PictureTemplate
from exgen.problems.section_givens import section_parts, section_unit, with_stresses
from exgen.problems.text import TextTemplate
from exgen.problems.toml_file import parse_toml, validate_table
from exgen.problems.toml_lines import file_context
from exgen.support.errors import ExgenError, error_context
from exgen.support.messages import Language, languages
from exgen.support.pictures import Picture


@dataclass(frozen=True, eq=False)
class Problem:
    entry: ProblemEntry
    spec: ProblemSpec
    givens: dict[str, GivenSpec]  # each after those that it is derived from, EI and pi included
    dimensions: Dimensions
    templates: dict[str, TextTemplate]  # by source text
    picture: PictureTemplate | None

    def context(self) -> AbstractContextManager[None]:
        """Within it, a refusal that starts with a key is given this file's name and the line."""
        return file_context(self.entry.origin, self.entry.source)

    @property
    def languages(self) -> list[Language]:
        """Those that its text is written in."""
        return [lang for lang in languages() if lang in self.spec.text]

    @cached_property
    def units(self) -> DisplayUnits:
        if self.entry.base_units:
            return DisplayUnits()
        return display_units(self.spec, self.givens, self.dimensions)

    @cached_property
    def angle_letters(self) -> set[str]:
        """The letters that stand for an angle in degrees."""
        return angle_letters(self.spec, self.givens)

    @cached_property
    def section_parts(self) -> list[Node]:
        return section_parts(self.spec)

    @cached_property
    def section_properties(self) -> list[str]:
        """The givens that are properties of its section."""
        return [name for name, g in self.givens.items() if g.value and g.value[0] == "section"]

    @cached_property
    def section_only(self) -> set[str]:
        """The section's properties, and the givens that serve only as its sizes."""
        sizes = {name for part in self.section_parts for name in names(part)}
        others = [
            given
            for name, given in self.givens.items()
            if name not in {*sizes, *self.section_properties}
        ]
        used = {name for given in others for name in given.parts}
        used.update(
            *(ask.mentioned for ask in self.spec.ask),
            *(part.names() for part in self.spec.structure),
        )
        return {*self.section_properties, *(sizes - used)}

    @cached_property
    def section_units(self) -> DisplayUnits:
        """Those of the section's figure and table. With mm, stresses are in N/mm²."""
        length, force = section_unit(self.spec), self.units.force
        force = "N" if force == "kN" and length in ("mm", "cm") else force
        return replace(self.units, force=force, length=length, stated={})

    def default_unit(self, dimension: Dimension) -> str:
        """For a number whose ask names none. Loads in kN call for kN·m, whatever the spans."""
        if self.spec.section and dimension == STRESS:
            return self.section_units.unit(STRESS)
        if not self.spec.structure:
            return self.units.stated.get(dimension) or self.units.unit(dimension)
        return (DisplayUnits() if self.units.force == "kN" else self.units).unit(dimension)

    def formula_factor(self, ask: AskSpec) -> Fraction:
        """One of the unit that the ask's formula is in, in kN and m."""
        if ask.unit or self.units.is_base:
            return parse_unit(ask.unit or "").factor
        return self.units.factor(formula_dimension(ask, self.spec, self.givens, self.units))

    @cached_property
    def assumptions(self) -> list[Node]:
        """The conditions of `require` on letters that have no value, such as a < L/2.

        No draw can meet or fail them. They say where the formulas are compared.
        """
        free: set[str] = set()
        for name, given in self.givens.items():
            if not (given.drawn or given.value) or free & set(given.parts):
                free.add(name)
        return [
            condition
            for condition in self.spec.require
            if self.givens.keys() >= (used := set(names(condition))) and used & free
        ]

    def require_language(self, lang: Language) -> None:
        for key, text in texts(self.spec):
            if lang not in text:
                raise ExgenError(
                    f"{self.entry.origin}: {key}.{lang}: this translation is missing. Add it, or "
                    "choose another language with --lang."
                )


@lru_cache(maxsize=256)
def load_problem(entry: ProblemEntry) -> Problem:
    with file_context(entry.origin, entry.source):
        data = parse_toml(entry.source)
        if "problems" in data:
            raise ExgenError("is an assignment. List its problems instead.")
        spec = with_stresses(with_fixed_quantities(validate_table(data, ProblemSpec)))
        if not spec.text:
            raise ExgenError("text: is empty. Add text.en or text.ja.")
        givens = all_givens(spec, entry.source)
        dimensions = check_problem(spec, givens)
        templates = _templates(spec, givens)
        return Problem(entry, spec, givens, dimensions, templates, _picture(entry, givens))


def texts(spec: ProblemSpec) -> Iterator[tuple[str, Translations]]:
    """Everything that has a translation, with its key."""
    yield "title", spec.title
    yield "text", spec.text
    if spec.picture_alt:
        yield "picture_alt", spec.picture_alt
    if spec.solution:
        yield "solution", spec.solution
    for count, structure in enumerate(spec.structure, 1):
        if structure.caption:
            yield f"{spec.structure_key(count)}.caption", structure.caption
    for count, ask in enumerate(spec.ask, 1):
        if ask.prompt:
            yield f"ask[{count}].prompt", ask.prompt
        for number, option in enumerate(ask.options, 1):
            yield f"ask[{count}].options[{number}].text", option.text
    for count, slip in enumerate(spec.slip, 1):
        yield f"slip[{count}].hint", slip.hint


def translation_key(key: str, text: Translations, lang: Language) -> str:
    """The key as the author wrote it: `title`, or `title.ja` where the languages differ."""
    is_shared = len(text) > 1 and len(set(text.values())) == 1
    return key if is_shared else f"{key}.{lang}"


def _templates(spec: ProblemSpec, givens: dict[str, GivenSpec]) -> dict[str, TextTemplate]:
    templates = {}
    for key, text in texts(spec):
        answers = [ask.name for ask in spec.ask if key == "solution" and not ask.diagram]
        for lang, source in text.items():
            with error_context(translation_key(key, text, lang)):
                templates[source] = TextTemplate(source, [*givens, *answers])
    return templates


def _picture(entry: ProblemEntry, givens: dict[str, GivenSpec]) -> PictureTemplate | None:
    with error_context("picture"):
        return PictureTemplate(Picture.from_uri(entry.picture), givens) if entry.picture else None
