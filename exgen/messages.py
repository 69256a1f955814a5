"""Wording in English and Japanese, from templates/messages/<area>.toml."""

import tomllib
from functools import cache
from typing import Literal

from exgen.resources import TEMPLATES

Language = Literal["en", "ja"]


@cache
def catalogue(area: str, lang: Language) -> dict[str, str]:
    """Every message of one area. The file holds `name.en = "..."` and `name.ja = "..."`."""
    source = (TEMPLATES / "messages" / f"{area}.toml").read_text(encoding="utf-8")
    return {name: texts[lang] for name, texts in tomllib.loads(source).items()}


def say(lang: Language, key: str, /, **values: object) -> str:
    """The message `area.name`, with each `<<name>>` filled in (TeX has taken the braces)."""
    area, name = key.split(".", 1)
    parts = catalogue(area, lang)[name].replace(">>", "<<").split("<<")
    parts[1::2] = [str(values[field]) for field in parts[1::2]]
    return "".join(parts)
