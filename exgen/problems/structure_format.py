"""The keys of a `[structure]` table."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from exgen.mechanics.methods.names import Method
from exgen.mechanics.structure.checks import MOST_LOADS, MOST_MEMBERS
from exgen.mechanics.structure.loads import Per
from exgen.problems.expressions import Node, names
from exgen.problems.fields import Expression, Name, OneOrMore, Text, TomlTable

# For each type of load: the keys that it needs, and those that it may have.
_LOAD_KEYS = {
    "point": ({"P"}, {"node", "on", "at", "direction", "angle"}),
    "moment": ({"M"}, {"node", "on", "at"}),
    "uniform": ({"on", "w"}, {"from", "to", "direction", "per"}),
    "linear": ({"on", "w1", "w2"}, {"from", "to", "direction", "per"}),
}


class LoadSpec(TomlTable):
    type: Literal["point", "moment", "uniform", "linear"]
    node: str | None = None
    on: Annotated[list[str], OneOrMore] = Field([], min_length=1, max_length=MOST_MEMBERS)
    at: Expression | None = None
    P: Expression | None = None
    M: Expression | None = None
    w: Expression | None = None
    w1: Expression | None = None
    w2: Expression | None = None
    start: Expression | None = Field(None, alias="from")
    to: Expression | None = None
    direction: str = "down"
    per: Per = "length"
    angle: Expression | None = None
    when: Expression | None = None

    @model_validator(mode="after")
    def _keys_fit_type(self) -> Self:
        written = {"from" if key == "start" else key for key in self.model_fields_set}
        needed, optional = _LOAD_KEYS[self.type]
        takes = f"A {self.type} load takes {', '.join([*sorted(needed), *sorted(optional)])}."
        if extra := written - needed - optional - {"type", "when"}:
            raise ValueError(f"'{min(extra)}' does not belong here. {takes}")
        if missing := needed - written:
            raise ValueError(f"'{min(missing)}' is missing. {takes}")
        if "at" in optional and written & {"node", "on", "at"} not in ({"node"}, {"on", "at"}):
            raise ValueError('place the load with node = "B", or with on = "AB" and at = 2.')
        return self


class SupportSpec(TomlTable):
    type: str
    angle: Expression | None = None  # of the surface that a roller runs on


def _support(value: object) -> object:
    if not isinstance(value, str | dict):
        raise ValueError('write a support as "pin", or as { type = "roller", angle = 30 }.')
    return {"type": value} if isinstance(value, str) else value


def _coordinates(value: object) -> object:
    if isinstance(value, list) and len(value) != 2:
        raise ValueError("write a node as x, or as [x, y].")
    return value if isinstance(value, list) else [value, 0]


class StructureSpec(TomlTable):
    nodes: dict[str, Annotated[list[Expression], BeforeValidator(_coordinates)]] = Field(
        max_length=26
    )
    members: list[str] = Field(default_factory=list, max_length=MOST_MEMBERS)
    bars: list[str] = Field(default_factory=list, max_length=MOST_MEMBERS)
    supports: dict[str, Annotated[SupportSpec, BeforeValidator(_support)]] = Field(
        default_factory=dict
    )
    springs: dict[str, Expression] = Field(default_factory=dict)
    hinges: Annotated[list[str], OneOrMore] = Field(default_factory=list)
    pinned: Annotated[list[str], OneOrMore] = Field(default_factory=list)
    EI: Expression = ("name", "EI")
    stiffness: dict[str, Expression] = Field(default_factory=dict)
    EA: Expression | None = None
    axial: dict[str, Expression] = Field(default_factory=dict)
    settlements: dict[str, Expression] = Field(default_factory=dict)
    loads: list[LoadSpec] = Field(default_factory=list, max_length=MOST_LOADS)
    name: Name = ""
    caption: Text | None = None
    method: Annotated[list[Method], OneOrMore] = Field(default_factory=list, max_length=6)
    redundants: Annotated[list[str], OneOrMore] = Field(default_factory=list, max_length=2)
    worked: bool = True
    when: Expression | None = None

    @property
    def is_truss(self) -> bool:
        return bool(self.bars) and all(m in self.bars or m[::-1] in self.bars for m in self.members)

    @property
    def axial_rigidity(self) -> Node | None:
        """EA as written. A truss without one has the name EA, as a beam has EI."""
        return self.EA or (("name", "EA") if self.is_truss else None)

    def names(self) -> set[str]:
        """Every name that it may depend on."""
        conditions = filter(None, (self.when, *(load.when for load in self.loads)))
        nodes = (*conditions, *(node for _, node, _ in self.quantities()))
        words = (
            *(support.type for support in self.supports.values()),
            *(load.direction for load in self.loads),
        )
        return {*words, *(name for node in nodes for name in names(node))}

    def quantities(self) -> Iterator[tuple[str, Node, str]]:
        """Each expression, with its key and the unit that its dimension must match."""
        for node, coordinates in self.nodes.items():
            yield from ((f"nodes.{node}", part, "m") for part in coordinates)
        yield "EI", self.EI, "kN*m^2"
        yield from ((f"stiffness.{key}", EI, "kN*m^2") for key, EI in self.stiffness.items())
        if self.axial_rigidity:
            yield "EA", self.axial_rigidity, "kN"
        yield from ((f"axial.{key}", EA, "kN") for key, EA in self.axial.items())
        yield from ((f"springs.{key}", k, "kN/m") for key, k in self.springs.items())
        for node, support in self.supports.items():
            if support.angle:
                yield f"supports.{node}.angle", support.angle, "deg"
        yield from ((f"settlements.{key}", drop, "m") for key, drop in self.settlements.items())
        for index, load in enumerate(self.loads, 1):
            for key, unit in _LOAD_UNITS.items():
                if part := getattr(load, "start" if key == "from" else key):
                    yield f"loads[{index}].{key}", part, unit


_LOAD_UNITS = {
    "P": "kN", "M": "kN*m", "w": "kN/m", "w1": "kN/m", "w2": "kN/m",
    "at": "m", "from": "m", "to": "m", "angle": "deg",
}  # fmt: skip


class StructureFile(TomlTable):
    """What `exgen solve` reads."""

    structure: StructureSpec
    title: Text | None = None
    method: Method | None = None
