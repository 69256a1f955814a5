"""The keys of an assignment file. docs/reference/issuing.md describes each."""

import re
from typing import Annotated, Literal, Self
from unicodedata import normalize

from pydantic import BeforeValidator, Field, PlainValidator, model_validator

from exgen.problems.assignment import DEFAULT_COLOUR, HandIn
from exgen.problems.deadlines import read_deadline, read_penalty
from exgen.problems.fields import (
    LanguageName,
    Points,
    Share,
    Text,
    ToleranceText,
    TomlTable,
)
from exgen.support.messages import DEFAULT_LANGUAGE

USUAL_SPACE, MOST_SPACE = 60.0, 250.0  # millimetres
_MILLIMETRES = {"mm": 1, "cm": 10, "in": 25.4, "inch": 25.4, "inches": 25.4, "pt": 25.4 / 72}
_MILLIMETRES |= {"line": 8, "lines": 8, "行": 8}
_LENGTH = re.compile(rf"(\d{{0,9}}\.?\d{{1,9}}) *({'|'.join(_MILLIMETRES)}|)")


def read_colour(value: object) -> str:
    """A CSS colour as "#rrggbb"."""
    from PIL.ImageColor import getrgb

    text = value.replace(" ", "") if isinstance(value, str) else ""
    try:
        red, green, blue, *_ = getrgb(f"#{text}" if re.fullmatch("[0-9A-Fa-f]{6}", text) else text)
        return "#" + bytes((red, green, blue)).hex()
    except ValueError:
        raise ValueError(
            f'{value!r} is not a colour. Write a name such as "darkgreen", or a code such as '
            '"#1c3f66".'
        ) from None


def read_working_space(value: object) -> float:
    """In millimetres. A bare number is centimetres, or millimetres if it is too big for that."""
    if isinstance(value, bool):
        return USUAL_SPACE * value
    match = _LENGTH.fullmatch(normalize("NFKC", str(value)).strip().lower())
    if not match:
        raise ValueError('write a height such as "6 cm", "40 mm" or "2 in", or true.')
    number = float(match[1])
    height = number * _MILLIMETRES[match[2] or ("cm" if 10 * number <= MOST_SPACE else "mm")]
    if height > MOST_SPACE:
        raise ValueError(f"this is more than a page. Write at most {MOST_SPACE / 10:g} cm.")
    return height


Deadline = Annotated[str, PlainValidator(read_deadline)]


class EntrySpec(TomlTable):
    use: str
    points: Points | None = None
    tolerance: ToleranceText | None = None


def _entry(value: object) -> object:
    return {"use": value} if isinstance(value, str) else value


class AssignmentSpec(TomlTable):
    title: Text
    problems: list[Annotated[EntrySpec, BeforeValidator(_entry)]] = Field(
        min_length=1, max_length=50
    )
    language: LanguageName = DEFAULT_LANGUAGE
    tolerance: ToleranceText = "1%"
    self_check: bool = False
    follow_through: Share = 0.5
    paper: Literal["A4", "A3", "A5", "B4", "B5", "letter", "legal"] = "A4"
    header: Text | None = None
    templates: str | None = None
    logo: str | None = None
    colour: Annotated[str, PlainValidator(read_colour)] = DEFAULT_COLOUR
    working_space: Annotated[float, PlainValidator(read_working_space)] = 0.0
    hand_in: HandIn = "file"
    due: Deadline = ""
    late_penalty: Annotated[str, PlainValidator(read_penalty)] = ""
    extensions: dict[str, Deadline] = Field(default_factory=dict, max_length=10_000)

    @model_validator(mode="after")
    def _extends_something(self) -> Self:
        if self.extensions and not self.due:
            raise ValueError("extensions: there is no deadline to extend. Add due.")
        return self
