"""The kinds of answer. A new kind is a module here and a line in KINDS.

Its twin in the page is listed in templates/check/answers/kinds/index.js.
"""

from exgen.answers.kinds import choice, diagram, formula, number, ratio
from exgen.answers.kinds.base import AnswerKind
from exgen.support.errors import ExgenError

KINDS: dict[str, AnswerKind] = {
    "number": number.Number(),
    "formula": formula.Formula(),
    "ratio": ratio.Ratio(),
    "choice": choice.Choice(),
    "diagram": diagram.Diagram(),
}


def answer_kind(name: str) -> AnswerKind:
    """The kind that an AnswerForm names."""
    if name not in KINDS:
        raise ExgenError(
            f"'{str(name)[:40]}' is not a kind of answer that this exgen knows "
            f"({', '.join(KINDS)}). If a newer exgen wrote it, upgrade."
        )
    return KINDS[name]
