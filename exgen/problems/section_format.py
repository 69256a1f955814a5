"""The keys of a `[section]` table."""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import Field, model_validator

from exgen.answers.units import parse_unit
from exgen.mechanics.sections.parts import Shape
from exgen.mechanics.sections.section import MOST_PARTS
from exgen.problems.expressions import Node
from exgen.problems.fields import Expression, OneOrMore, Text, TomlTable, UnitText

_SIZES = {"rectangle": {"b", "h"}, "circle": {"d"}}
LENGTH_KEYS = ("b", "h", "d", "x", "y", "left", "bottom")


class PartSpec(TomlTable):
    type: Shape
    b: Expression | None = None
    h: Expression | None = None
    d: Expression | None = None
    x: Expression | None = None
    y: Expression | None = None
    left: Expression | None = None
    bottom: Expression | None = None
    hole: bool = False

    @model_validator(mode="after")
    def _keys_fit_type(self) -> Self:
        if self.model_fields_set & {"b", "h", "d"} != _SIZES[self.type]:
            raise ValueError("a rectangle takes its width b and height h, and a circle its d.")
        if (self.x and self.left) or (self.y and self.bottom):
            raise ValueError(
                "place it by its centre (x, y) or by its edge (left, bottom), not both."
            )
        return self


class SectionSpec(TomlTable):
    parts: Annotated[list[PartSpec], OneOrMore] = Field(min_length=1, max_length=MOST_PARTS)
    unit: UnitText = ""
    M: Expression | None = None
    Q: Expression | None = None
    N: Expression | None = None

    @model_validator(mode="after")
    def _starts_solid(self) -> Self:
        if self.parts[0].hole:
            raise ValueError("the first part is a hole. List the part that it is cut from first.")
        if self.unit and parse_unit(self.unit).dimension != (0, 1):
            raise ValueError('unit is that of the sizes. Write a length, such as "mm".')
        return self

    def sizes(self) -> Iterator[tuple[str, Node]]:
        """Each length as written, with its key."""
        for count, part in enumerate(self.parts, 1):
            nodes = ((key, getattr(part, key)) for key in LENGTH_KEYS)
            yield from ((f"parts[{count}].{key}", node) for key, node in nodes if node)

    def forces(self) -> Iterator[tuple[str, Node, str]]:
        """Each of M, Q and N that it carries, with the unit that its dimension must match."""
        written = (("M", self.M, "kN*m"), ("Q", self.Q, "kN"), ("N", self.N, "kN"))
        return ((key, node, unit) for key, node, unit in written if node)


class SectionFile(TomlTable):
    """What `exgen solve` reads."""

    section: SectionSpec
    title: Text | None = None
