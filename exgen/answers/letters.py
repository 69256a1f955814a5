"""The letters of a problem, and the ways to type each: L_1, L1, l1; theta, θ; EI, E I."""

import math
from collections.abc import Mapping
from functools import lru_cache

from exgen.answers.key import Values
from exgen.answers.notation import pattern, table

_LOOK_ALIKES = table("notation")["look_alikes"]
_TO_LATIN = str.maketrans(_LOOK_ALIKES["typed"], _LOOK_ALIKES["meant"])


@lru_cache(maxsize=8192)
def match_letter(text: str, names: tuple[str, ...], fold: bool = True) -> tuple[str, int] | None:
    """The letter that `text` starts with, and the length of its spelling.

    The longest spelling wins. With `fold`, the wrong case will do where only one letter fits.
    A look-alike, such as ω for w, will do where it is not a letter itself.
    """
    latin = text.translate(_TO_LATIN)
    found = _longest(text, names, fold)
    as_latin = _longest(latin, names, fold) if latin != text else None
    return as_latin if as_latin and (not found or as_latin[1] > found[1]) else found


def _longest(text: str, names: tuple[str, ...], fold: bool) -> tuple[str, int] | None:
    spellings = _spellings(names)
    for size in range(min(len(text), max(map(len, spellings), default=0)), 0, -1):
        start = text[:size]
        if start in spellings:
            return spellings[start], size
        fits = {name for spelt, name in spellings.items() if spelt.lower() == start.lower()}
        if fold and len(fits) == 1 and not _is_exact_pair(start, spellings):
            return fits.pop(), size
    return None


def _is_exact_pair(text: str, spellings: dict[str, str]) -> bool:
    """Whether `text` is two letters as they stand: Pa is P times a, even beside a letter P_A."""
    return text[:1] in spellings and text[1:] in spellings


def sample_points(letters: Mapping[str, Values]) -> list[dict[str, float]]:
    """Every letter's value at each sample point; one empty point if there are no letters."""
    columns = zip(*letters.values(), strict=True)
    points = [dict(zip(letters, values, strict=True)) for values in columns]
    for index, point in enumerate(points):
        for whole, head, tail in _compounds(tuple(letters)):
            # E and I get values whose product is EI, and of which neither can pass for it.
            point.setdefault(head, point[whole] / point[tail] if tail in point else math.pi + index)
            point.setdefault(tail, point[whole] / point[head])
    return points or [{}]


@lru_cache(maxsize=256)
def _compounds(names: tuple[str, ...]) -> list[tuple[str, str, str]]:
    """Such as ("EI", "E", "I")."""
    matches = (pattern("compound_letter").search(name) for name in names)
    return [(match[0], match[1], match[2]) for match in matches if match]


@lru_cache(maxsize=256)
def _spellings(names: tuple[str, ...]) -> dict[str, str]:
    every = [part for _, *parts in _compounds(names) for part in parts] + list(names)
    variants = {spelt: name for name in every for spelt in _variants(name)}
    return variants | {name: name for name in names}


def _variants(name: str) -> list[str]:
    base, subscript = pattern("letter_parts").findall(name)[0]
    bases = next((pair for pair in table("notation")["greek"].items() if base in pair), (base,))
    endings = [subscript, f"_{subscript}", f"_({subscript})"] if subscript else [""]
    return [start + ending for start in bases for ending in endings]
