"""The kinds of value that problem, structure and assignment files are made of."""

import keyword
import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Annotated, Any

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    PlainValidator,
    WithJsonSchema,
)

from exgen.answers.units import find_unit, parse_unit
from exgen.problems.expressions import ALWAYS, NEVER, RESERVED, Node, exact, parse
from exgen.problems.tolerance import check_tolerance
from exgen.support.errors import ExgenError, suggestion
from exgen.support.messages import Language, languages

MAX_POINTS = 1000
_USUAL_UNITS = ["kN", "m", "kN*m", "kN/m", "mm", "N/mm^2", "cm^4", "rad", "deg", "kip", "ft", "ksi"]

Translations = dict[Language, str]


class TomlTable(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, strict=True, defer_build=True)


def _reported(read: Callable[[Any], Any]) -> PlainValidator:
    """pydantic adds the place only to a ValueError."""

    def validate(value: Any) -> Any:
        try:
            return read(value)
        except ExgenError as error:
            raise ValueError(str(error)) from None

    return PlainValidator(validate)


def _written(*types: str, **rules: object) -> WithJsonSchema:
    """How a value is written, for the JSON Schema."""
    return WithJsonSchema({"type": types[0] if len(types) == 1 else list(types), **rules})


def _number(value: object) -> Fraction:
    if isinstance(value, bool) or not isinstance(value, int | float | Decimal):
        raise ValueError("write a number here, without quotes or a unit.")
    return exact(str(value) if isinstance(value, float) else value)


def fixed_quantity(text: str) -> tuple[Fraction, str] | None:
    """The number and the unit of a text such as "20 ft"."""
    found = re.fullmatch(r"(\d{1,12}(?:\.\d{1,12})?) +([A-Za-z][\w*/^·]{0,20})", text)
    return (Fraction(found[1]), found[2]) if found and find_unit(found[2]) else None


def _expression(value: object) -> Node:
    if isinstance(value, str) and fixed_quantity(value.removeprefix("-")):
        name = ("name", value.removeprefix("-"))  # the problem gets a given of this name
        return ("negative", name) if value.startswith("-") else name
    return parse(value) if isinstance(value, str) else ("number", _number(value))


def _condition(value: object) -> Node:
    if isinstance(value, bool):
        return ALWAYS if value else NEVER
    return _expression(value)


def _choice(value: object) -> Fraction | str:
    if not isinstance(value, str):
        return _number(value)
    # TOML has no fractions, so "1/3" comes as text.
    return Fraction(value) if re.fullmatch(r"-?\d{1,9}(\.\d{1,9}|/[1-9]\d{0,8})?", value) else value


def _unit(value: object) -> str:
    if not isinstance(value, str):
        raise ValueError('write the unit in quotes, such as "kN*m".')
    parse_unit(value)
    return value


def _points(value: object) -> float:
    if not 0 < _number(value) <= MAX_POINTS:
        raise ValueError(f"points must be above 0 and at most {MAX_POINTS}.")
    return float(_number(value))


def _share(value: object) -> float:
    percent = re.fullmatch(r"(\d{1,3}(\.\d+)?) ?%", value) if isinstance(value, str) else None
    share = Fraction(percent[1]) / 100 if percent else _number(value)
    if not 0 <= share <= 1:
        raise ValueError("write a share from 0 to 1, such as 0.5.")
    return float(share)


def _name(name: str) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", name):
        raise ValueError(f"'{name}' cannot be a name. Use a letter, then letters, digits or _.")
    if name == "lambda":
        raise ValueError(r"'lambda' cannot be a name. Use lam, and in an ask label = '\lambda'.")
    if keyword.iskeyword(name) or name in RESERVED:
        raise ValueError(f"'{name}' has a meaning in expressions. Choose another name.")
    return name


def _language(value: object) -> Language:
    if value not in languages():
        raise ValueError(f"'{value}' is not known here. {suggestion(str(value), languages())}")
    return str(value)


def _in_every_language(value: object) -> object:
    return dict.fromkeys(languages(), value) if isinstance(value, str) else value


def _listed(value: object) -> object:
    return value if isinstance(value, list) else [value]


OneOrMore = BeforeValidator(_listed)

Number = Annotated[Fraction, _reported(_number), _written("number")]
Expression = Annotated[Node, _reported(_expression), _written("string", "number")]
Condition = Annotated[Node, _reported(_condition), _written("string", "boolean")]
Choice = Annotated[Fraction | str, _reported(_choice), _written("string", "number")]
UnitText = Annotated[str, _reported(_unit), _written("string", examples=_USUAL_UNITS)]
ToleranceText = Annotated[str, _reported(check_tolerance), _written("string", examples=["1%"])]
Points = Annotated[float, _reported(_points), _written("number", exclusiveMinimum=0)]
Share = Annotated[float, _reported(_share), _written("number", "string")]
Name = Annotated[str, AfterValidator(_name)]
LanguageName = Annotated[Language, _reported(_language), _written("string", enum=[*languages()])]
Text = Annotated[
    dict[LanguageName, str],
    BeforeValidator(_in_every_language),
    _written(
        "string",
        "object",
        properties={lang: {"type": "string"} for lang in languages()},
        additionalProperties=False,
    ),
]
