"""What diagnosis finds, and how it is put into words. Its twin in the browser is diagnosis.js."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from exgen.answers.notation import constants
from exgen.grading.fit import SCALING_TAGS
from exgen.support.messages import DEFAULT_LANGUAGE, Language, catalogue

MOST_OFFERED: int = constants("diagnosis")["most_offered"]
_AREAS = ("slips", "diagnosis", "diagram", "sections")  # of the messages


class Sentence(NamedTuple):
    """A tag or the name of a message, and what fills its <<place>>."""

    name: str
    places: tuple[str, ...] = ()


class Diagnosis(NamedTuple):
    tag: str  # a slip's, a check's, or ""
    sentences: tuple[Sentence, ...]
    follows: bool = False  # its only fault is a mistake that an earlier answer has paid for
    share: float | None = None  # of its points, where that is more than a matter of following


def slip_sentence(tag: str, place: str) -> Sentence:
    return Sentence(tag, (place,) if place else ())


def offered(slips: Sequence[Sentence]) -> tuple[Sentence, ...]:
    """The hints of slips that lead to the same answers, each tag once."""
    by_tag: dict[str, Sentence] = {}
    for slip in slips:
        by_tag.setdefault(slip.name, slip)
    first, *others = list(by_tag.values())[:MOST_OFFERED]
    causes = [each for other in others for each in (Sentence("other-cause"), other)]
    # A wrong sign or unit is a fact, whatever its cause. Any other slip of a tie is only a guess.
    is_guess = others and first.name not in SCALING_TAGS
    return (Sentence("tie"), first, *causes) if is_guess else (first, *causes)


def note(sentences: Iterable[Sentence], item: str, lang: Language, hints: Mapping[str, str]) -> str:
    """The sentences about the answer named `item`. `hints` are the author's, and come first."""
    texts = [hints.get(each.name) or _filled(each, item, lang) for each in sentences]
    return shipped_hints(lang)["space"].join(filter(None, texts))


def hint(tag: str, lang: Language, hints: Mapping[str, str] | None = None) -> str:
    """What a student with this tag is told, with "…" for the place, which differs among them."""
    return note([Sentence(tag, ("…",))], "…", lang, hints or {})


@cache
def shipped_hints(lang: Language) -> dict[str, str]:
    """Every sentence that a note can hold, by tag or name."""
    return _messages("hint-", lang)


def slip_name(tag: str, lang: Language) -> str:
    """A short title for the class report. An author's tag is its own name."""
    return _messages("name-", lang).get(tag, tag)


def is_slip(tag: str) -> bool:
    """Whether a tag names a mistake. The other tags say only where to look for one."""
    return bool(tag) and f"name-{tag}" not in catalogue("diagnosis", DEFAULT_LANGUAGE)


@cache
def _messages(prefix: str, lang: Language) -> dict[str, str]:
    return {
        name.removeprefix(prefix): text
        for area in _AREAS
        for name, text in catalogue(area, lang).items()
        if name.startswith(prefix)
    }


@lru_cache(maxsize=4096)
def _filled(sentence: Sentence, item: str, lang: Language) -> str:
    wording = shipped_hints(lang)
    places = wording["comma"].join(_phrase(place, wording) for place in sentence.places)
    return wording.get(sentence.name, "").replace("<<place>>", places).replace("<<item>>", item)


def _phrase(place: str, wording: Mapping[str, str]) -> str:
    """Such as "the load on AB" for "load:AB". A place without a colon stands as it is."""
    kind, colon, name = place.partition(":")
    return wording[f"place-{kind}"].replace("<<place>>", name) if colon else place
