"""The wording of what exgen says about files, from templates/messages/<language>/notices.toml."""

from collections.abc import Sequence

from exgen.support.errors import ExgenError
from exgen.support.messages import DEFAULT_LANGUAGE, Language, translate


def message(lang: Language, name: str, /, **values: object) -> str:
    return translate(lang, f"notices.{name}", **values)


def listed(things: Sequence[object], most: int = 10) -> str:
    """The first few, and a count of the rest that needs no translation."""
    more = f", … (+{len(things) - most})" if len(things) > most else ""
    return ", ".join(map(str, things[:most])) + more


class FileError(ExgenError):
    """A file that cannot be read. For a submission, the reason becomes a notice in the report."""

    def __init__(self, source: object, name: str, /, *, line: int = 0, **values: object) -> None:
        self._name, self._line, self._values = name, line, values
        super().__init__(f"{source}{',' if line else ':'} {self.reason(DEFAULT_LANGUAGE)}")

    def reason(self, lang: Language) -> str:
        text = message(lang, self._name, **self._values)
        return message(lang, "at_line", line=self._line, reason=text) if self._line else text
