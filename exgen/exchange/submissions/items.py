"""Recognising the names of items, such as Q4.M_BA, as people retype them."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import lru_cache

from exgen.exchange.roster.students import trim

NAME = re.compile(r"Q\d+\.[^\W\d][A-Za-z0-9_]*", re.IGNORECASE)


def _half_width(text: str) -> str:
    return unicodedata.normalize("NFKC", trim(text))


def _bare(text: str) -> str:
    return re.sub(r"[\s._\-]", "", _half_width(text)).casefold()


FORMS: tuple[Callable[[str], str], ...] = (
    _half_width,
    lambda text: _half_width(text).casefold(),
    _bare,
)


@lru_cache(maxsize=1024)
def _indexes(items: tuple[str, ...]) -> list[dict[str, list[str]]]:
    indexes: list[dict[str, list[str]]] = [{} for _ in FORMS]
    for form, index in zip(FORMS, indexes, strict=True):
        for item in items:
            for key in {form(item), form(item.partition(".")[2])} - {""}:
                index.setdefault(key, []).append(item)
    return indexes


def find_item(text: str, items: tuple[str, ...]) -> str | None:
    """The one item that fits. Width never matters; case, punctuation and `Q4.` may be lost."""
    if text in items:
        return text
    for form, index in zip(FORMS, _indexes(items), strict=True):
        if found := index.get(form(text)):
            return found[0] if len(found) == 1 else None
    return None


class ItemHeadings:
    """Finds the item at the start of a column's heading, as in `Q4.M_BA: moment at B (kN·m)`."""

    def __init__(self, items: Iterable[str]) -> None:
        self._bare = {_bare(item) for item in set(items)}

    def split(self, heading: str) -> tuple[str, str] | None:
        """The item's name and the rest of the heading."""
        text = _half_width(heading[:500])
        ends = [gap.start() for gap in re.finditer(r"[\s:(\[【]|$", text)][:4]
        for end in (ends[0], *reversed(ends[1:])):
            if _bare(text[:end]) in self._bare:
                return text[:end].strip(), text[end:].strip()
        match = NAME.match(text)
        return (match[0], text[match.end() :].strip()) if match else None
