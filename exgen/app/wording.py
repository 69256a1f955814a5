"""Messages were written for the command line. The app shows them with its own names and cures."""

import re

from exgen.commands.queries.refusals import in_language
from exgen.support.messages import Language, catalogue

_TERM = re.compile(r"(?<![\w-])--([a-z][a-z-]*)|\bexgen ([a-z]+)", re.ASCII)
_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-Z])|(?<=。)")


def in_app_terms(message: object, lang: Language) -> str:
    """An option becomes the name of its field. Advice that has no field is replaced whole."""
    terms = catalogue("app", lang)
    text = in_language(message, lang)
    for sentence in _SENTENCE_END.split(text)[1:]:
        text = text.replace(sentence, _with_cure(sentence, terms))
    return _with_fields(text, terms).strip()


def _with_cure(sentence: str, terms: dict[str, str]) -> str:
    """Where several would fit, the first in app.toml is used."""
    named = {f"cure_{option or command}" for option, command in _TERM.findall(sentence)}
    return next((text for name, text in terms.items() if name in named), sentence)


def _with_fields(text: str, terms: dict[str, str]) -> str:
    return _TERM.sub(lambda term: terms.get(f"field_{term[1] or term[2]}", term[0]), text)
