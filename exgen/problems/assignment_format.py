"""The keys of an assignment file. docs/reference/issuing.md describes each."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from exgen.problems.fields import (
    LanguageName,
    Points,
    Share,
    Text,
    ToleranceText,
    TomlTable,
)
from exgen.support.messages import DEFAULT_LANGUAGE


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
