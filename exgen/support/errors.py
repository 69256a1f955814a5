"""The one exception that means "your input was refused", and help in wording it."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from difflib import get_close_matches
from typing import get_args


class ExgenError(Exception):
    """Input that exgen refuses. The message names the file, the place and the cure."""


@contextmanager
def error_context(place: object) -> Iterator[None]:
    """Put `place` in front of any refusal raised inside."""
    try:
        yield
    except ExgenError as error:
        error.args = (f"{place}: {error}",)
        raise


def suggestion(wrong: str, known: Iterable[str]) -> str:
    """The likeliest meant name as a question, or else a list of the names there are."""
    names = list(dict.fromkeys(known))
    folded = {name.casefold(): name for name in names}
    close = get_close_matches(wrong.casefold(), folded, n=1)
    if close:
        return f"Did you mean '{folded[close[0]]}'?"
    if not names:
        return "There are none to choose from."
    return f"Choose from: {', '.join(names[:20])}{', ...' if len(names) > 20 else '.'}"


def require_choice(name: str, value: str | None, choices: object) -> None:
    """Hold a caller of the Python API to a Literal type. None stands for the default."""
    require_one_of(name, value, get_args(choices))


def require_one_of(name: str, value: str | None, choices: Sequence[str]) -> None:
    if value is not None and value not in choices:
        raise ExgenError(f"{name}: '{value}' is not known. {suggestion(value, choices)}")


def require_count(name: str, count: int, most: int) -> None:
    if not 1 <= count <= most:
        raise ExgenError(f"{name}: {count} is out of range. Give a number from 1 to {most}.")
