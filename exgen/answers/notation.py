"""The tables that this reader shares with the browser's, and the evening-out of keyboards."""

import re
import tomllib
import unicodedata
from collections.abc import Callable
from functools import cache
from typing import Any

from exgen.resources import TEMPLATES

Rewrite = tuple[re.Pattern[str], str | Callable[[re.Match[str]], str]]


@cache
def table(name: str) -> dict[str, Any]:
    """templates/<name>.toml."""
    return tomllib.loads((TEMPLATES / f"{name}.toml").read_text(encoding="utf-8"))


def limit(name: str) -> int:
    return int(table("notation")["limits"][name])


@cache
def pattern(name: str) -> re.Pattern[str]:
    return re.compile(table("notation")["patterns"][name], re.ASCII)


def rewrite(stage: str, text: str) -> str:
    """`text` after each rewrite of one stage of notation.toml."""
    for regex, replacement in _rewrites(stage):
        text = regex.sub(replacement, text)
    return text


@cache
def _rewrites(stage: str) -> list[Rewrite]:
    return [
        (re.compile(source, re.ASCII), _nfkc if to == "NFKC" else re.sub(r"\$(\d)", r"\\g<\1>", to))
        for source, to in table("notation")[stage]["rewrites"]
    ]


def _nfkc(match: re.Match[str]) -> str:
    return unicodedata.normalize("NFKC", match[0])
