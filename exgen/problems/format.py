"""The keys of a problem file. docs/reference/problem-files.md describes each."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from exgen.mechanics.methods.names import Method
from exgen.problems.expressions import NEVER, names
from exgen.problems.fields import (
    Choice,
    Condition,
    Expression,
    Name,
    Number,
    OneOrMore,
    Points,
    Share,
    Text,
    ToleranceText,
    TomlTable,
    UnitText,
)
from exgen.problems.section_format import SectionSpec
from exgen.problems.structure_format import StructureSpec

MAX_OPTIONS = 9

_NOT_TAKEN = {
    "diagram": ("choices", "follows", "positive"),
    "options": ("choices", "follows", "positive", "unit", "tolerance"),
}


class GivenSpec(TomlTable):
    start: Number | None = Field(None, alias="from")
    to: Number | None = None
    step: Number | None = None
    choose: list[Choice] | None = Field(None, min_length=1, max_length=1000)
    value: Expression | None = None
    symbol: bool = False
    unit: UnitText = ""

    @property
    def drawn(self) -> bool:
        return self.choose is not None or self.start is not None

    @property
    def parts(self) -> list[str]:
        """The names that it is derived from."""
        return names(self.value) if self.value else []

    @property
    def words(self) -> list[str]:
        return [choice for choice in self.choose or () if isinstance(choice, str)]

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        ranged = (self.start, self.to, self.step) != (None, None, None)
        sources = ranged + (self.choose is not None) + (self.value is not None)
        if sources > 1 or not (sources or self.symbol):
            raise ValueError("give one of: from, to and step; choose; value; symbol = true.")
        if ranged and (self.start is None or self.to is None or self.step is None):
            raise ValueError("a range needs all of from, to and step.")
        if self.start is not None and self.to is not None and self.start > self.to:
            raise ValueError("from is above to. Swap them.")
        if self.step is not None and self.step <= 0:
            raise ValueError("step must be above 0.")
        if self.words and (self.symbol or self.unit or self.words != self.choose):
            raise ValueError("choose among words, or among numbers without quotes; not both.")
        return self


def _constant(value: object) -> object:
    return value if isinstance(value, dict) else {"value": value}


class OptionSpec(TomlTable):
    text: Text
    right: Condition = NEVER


class AskSpec(TomlTable):
    name: Name
    diagram: Literal["M", "Q", "N"] | None = None
    of: Name | None = None
    options: list[OptionSpec] = Field(default_factory=list, min_length=2, max_length=MAX_OPTIONS)
    choices: int | None = Field(None, ge=2, le=MAX_OPTIONS)
    value: Expression | None = None
    ratio: list[Expression] | None = Field(None, min_length=2, max_length=10)
    find: Name | None = None
    such_that: Expression | None = None
    where: dict[Name, Expression] = Field(default_factory=dict)
    unit: UnitText | None = None
    positive: Literal["up", "down", "right", "clockwise", "tension", "sagging"] | None = None
    label: str | None = None
    prompt: Text | None = None
    points: Points = 1.0
    tolerance: ToleranceText | None = None
    follows: Annotated[list[Expression], OneOrMore] = Field(default_factory=list, max_length=10)
    when: Expression | None = None

    @property
    def is_numeric(self) -> bool:
        """Whether the letters take their values."""
        return self.unit is not None or self.ratio is not None or bool(self.options)

    @property
    def terms(self) -> list[Expression]:
        """The expressions that the answer is made of. A diagram has none, and gives its name."""
        if self.diagram:
            return [("word", self.diagram)]
        if self.options:
            return [("option", *(option.right for option in self.options))]
        return self.ratio or [self.such_that or self.value or ("name", self.name)]

    @property
    def mentioned(self) -> list[str]:
        """The givens, results and earlier asks in those expressions."""
        return [name for term in self.terms for name in names(term)]

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        sources = ("value", "ratio", "find", "diagram", "options")
        source, *others = [key for key in sources if getattr(self, key)] or [""]
        if others:
            raise ValueError("give only one of value, ratio, find, diagram and options.")
        if self.of and not self.diagram:
            raise ValueError('of goes with diagram. Name a result of a structure as in "b.M_A".')
        if unused := [key for key in _NOT_TAKEN.get(source, ()) if getattr(self, key)]:
            raise ValueError(f"an ask with {source} takes no {unused[0]}. Remove the key.")
        if (self.find is None) != (self.such_that is None):
            raise ValueError('find and such_that go together: find = "L", such_that = "a == b".')
        if self.such_that and self.such_that[0] not in ("==", "<=", ">=", "<", ">"):
            raise ValueError('such_that must be one comparison, such as "theta_A <= 1/200".')
        if self.ratio and (self.unit or self.follows or self.positive):
            raise ValueError("a ratio takes no unit, positive or follows. Remove the key.")
        return self


class SlipSpec(TomlTable):
    tag: str = Field(pattern=r"^[A-Za-z][A-Za-z0-9_-]{0,59}$")
    hint: Text
    given: dict[Name, Expression] = Field(default_factory=dict)
    answers: dict[Name, Expression] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _says_what_changes(self) -> Self:
        if bool(self.given) == bool(self.answers):
            raise ValueError('give one of given = { w = "q" } and answers = { M_B = "w*L^2" }.')
        return self


class ProblemSpec(TomlTable):
    title: Text
    text: Text
    picture: str | None = None
    picture_alt: Text | None = None
    solution: Text | None = None
    method: Annotated[list[Method], OneOrMore] = Field(default_factory=list, max_length=6)
    require: Annotated[list[Expression], OneOrMore] = Field(default_factory=list, max_length=50)
    given: dict[Name, Annotated[GivenSpec, BeforeValidator(_constant)]] = Field(
        default_factory=dict, max_length=100
    )
    structure: Annotated[list[StructureSpec], OneOrMore] = Field(
        default_factory=list, max_length=20
    )
    section: SectionSpec | None = None
    ask: Annotated[list[AskSpec], OneOrMore] = Field(min_length=1, max_length=100)
    slip: Annotated[list[SlipSpec], OneOrMore] = Field(default_factory=list, max_length=30)
    sketch: Annotated[list[Literal["N", "Q", "M", "delta"]], OneOrMore] = Field(
        default_factory=list, max_length=4
    )
    points: Points | None = None
    tolerance: ToleranceText | None = None
    follow_through: Share | None = None
    effective_stiffness: bool = True

    @model_validator(mode="after")
    def _has_what_its_keys_need(self) -> Self:
        needs = ["method"] * bool(self.method) + ["sketch"] * bool(self.sketch)
        needs += [f"ask[{count}].diagram" for count, ask in enumerate(self.ask, 1) if ask.diagram]
        if needs and not self.structure:
            raise ValueError(f"{needs[0]}: needs a [structure]. Add one, or remove this key.")
        if self.picture_alt and not self.picture:
            raise ValueError('picture_alt: describes a picture. Add picture = "name.svg".')
        return self

    @property
    def conditions(self) -> list[Expression]:
        """Every `when`, of asks, structures and loads."""
        whens = [ask.when for ask in self.ask] + [part.when for part in self.structure]
        whens += [load.when for part in self.structure for load in part.loads]
        return [when for when in whens if when]

    def expressions(self) -> Iterator[Expression]:
        """Every expression in the file."""
        yield from (*self.require, *self.conditions)
        yield from (given.value for given in self.given.values() if given.value)
        yield from (node for part in self.structure for _, node, _ in part.quantities())
        if self.section:
            yield from (size for _, size in self.section.sizes())
            yield from (force for _, force, _ in self.section.forces())
        for ask in self.ask:
            yield from (*ask.terms, *ask.follows, *ask.where.values())
        for slip in self.slip:
            yield from (*slip.given.values(), *slip.answers.values())

    def structure_key(self, count: int) -> str:
        return f"structure[{count}]" if len(self.structure) > 1 else "structure"
