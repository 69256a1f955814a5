"""What a typed answer was read as."""

from dataclasses import dataclass, field
from typing import Literal

from exgen.answers.key import Values
from exgen.support.messages import Language, translate


@dataclass(frozen=True)
class Reading:
    """A "wrong_kind" is legible but cannot be right, as 2 kN is for a length."""

    status: Literal["read", "blank", "unreadable", "wrong_kind"]
    values: Values = ()  # in the unit asked for; empty unless the status is "read"
    read_as: str = ""
    reason: str = ""  # the key of a message
    details: dict[str, str] = field(default_factory=dict)
    review: bool = False  # the instructor should look at it

    def explain(self, lang: Language) -> str:
        """The reason in words, or "" if there is none."""
        if not self.reason:
            return ""
        details = dict(self.details)
        if "quantity" in details:
            details["quantity"] = translate(lang, details["quantity"], **details)
        return translate(lang, self.reason, **details)


def wrong_kind(read_as: str, reason: str, **details: str) -> Reading:
    return Reading("wrong_kind", (), read_as, f"reading.{reason}", details)
