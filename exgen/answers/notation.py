"""The tables that this reader shares with the browser's, and the stages of notation.toml."""

import re
import tomllib
import unicodedata
from collections.abc import Callable
from functools import cache
from typing import Any

from exgen.support.resources import TEMPLATES

Replacement = str | Callable[[re.Match[str]], str]


class Unreadable(Exception):
    """Stops a reading. `reason` names a message of reading.toml and `details` fill it in."""

    def __init__(self, reason: str, *, review: bool = False, **details: str) -> None:
        super().__init__(reason)
        self.reason = f"reading.{reason}"
        self.review = review
        self.details = details


@cache
def table(name: str) -> dict[str, Any]:
    """templates/<name>.toml."""
    return tomllib.loads((TEMPLATES / f"{name}.toml").read_text(encoding="utf-8"))


def constants(section: str) -> dict[str, Any]:
    """One section of constants.toml."""
    return dict(table("constants")[section])


def limit(name: str) -> int:
    return int(table("notation")["limits"][name])


@cache
def pattern(name: str, section: str = "patterns") -> re.Pattern[str]:
    return re.compile(table("notation")[section][name], re.ASCII)


def rewrite(stage: str, text: str) -> str:
    """`text` after one stage of notation.toml, unless the stage refuses it."""
    for regex, refusal in _refusals(stage):
        if regex.search(text):
            raise Unreadable(refusal["reason"], review=refusal.get("review", False))
    for regex, replacement in _rewrites(stage):
        if regex.search(text):  # sub() is slow to start, even where nothing matches
            text = regex.sub(replacement, text)
    return text


@cache
def _refusals(stage: str) -> list[tuple[re.Pattern[str], dict[str, Any]]]:
    refusals = table("notation")[stage].get("refusals", [])
    return [(_compile(stage, refusal["pattern"]), refusal) for refusal in refusals]


@cache
def _rewrites(stage: str) -> list[tuple[re.Pattern[str], Replacement]]:
    rewrites = table("notation")[stage]["rewrites"]
    return [(_compile(stage, source), _replacement(to)) for source, to in rewrites]


def _replacement(to: str) -> Replacement:
    """The file writes groups as JavaScript does: $1."""
    if to == "NFKC":
        return lambda match: unicodedata.normalize("NFKC", match[0])
    if to == "UNSPACED":
        return lambda match: match[0].replace(" ", "")
    return re.sub(r"\$(\d)", r"\\g<\1>", to.replace("\\", "\\\\"))


def _compile(stage: str, source: str) -> re.Pattern[str]:
    ignore_case = table("notation")[stage].get("ignore_case")
    return re.compile(source, re.ASCII | re.IGNORECASE if ignore_case else re.ASCII)
