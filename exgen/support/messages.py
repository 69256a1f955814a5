"""Wording from templates/messages/<language>/<area>.toml. What a language lacks is in English."""

import tomllib
from collections.abc import Iterable
from functools import cache
from typing import TypeAlias

from exgen.support.errors import require_one_of
from exgen.support.resources import TEMPLATES

Language: TypeAlias = str  # the name of a folder of messages, such as "ja"

DEFAULT_LANGUAGE: Language = "en"
_MESSAGES = TEMPLATES / "messages"


@cache
def languages() -> tuple[Language, ...]:
    """English, then every other language that has a folder of messages."""
    names = {path.parent.name for path in _MESSAGES.glob("*/*.toml")}
    return (DEFAULT_LANGUAGE, *sorted(names - {DEFAULT_LANGUAGE}))


def require_language(lang: Language | None) -> None:
    require_one_of("lang", lang, languages())


@cache
def catalogue(area: str, lang: Language) -> dict[str, str]:
    """Every message of one area, by name."""
    return _read(area, DEFAULT_LANGUAGE) | _read(area, lang)


def translate(lang: Language, key: str, /, **values: object) -> str:
    """The message `area.name`, with each `<<name>>` filled in (TeX has taken the braces)."""
    area, name = key.split(".", 1)
    parts = catalogue(area, lang)[name].replace(">>", "<<").split("<<")
    parts[1::2] = [str(values[field]) for field in parts[1::2]]
    return "".join(parts)


def join_sentences(lang: Language, sentences: Iterable[str]) -> str:
    """Those that are not empty, with a space between them if the language writes one."""
    return translate(lang, "sheet.space").join(filter(None, sentences))


def _read(area: str, lang: Language) -> dict[str, str]:
    path = _MESSAGES / lang / f"{area}.toml"
    return tomllib.loads(path.read_text(encoding="utf-8")) if path.is_file() else {}
