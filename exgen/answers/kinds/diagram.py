"""An M, Q or N diagram. diagram_text.py describes its text, and diagram_values.py its values."""

from collections.abc import Sequence
from dataclasses import replace

from exgen.answers.diagram_text import join_diagram
from exgen.answers.diagram_values import nearest_right, ranges
from exgen.answers.key import AnswerForm, Key, Values
from exgen.answers.kinds.base import Accepted, AnswerKind, ExactTerms, ToTex
from exgen.answers.kinds.diagram_reader import read_diagram
from exgen.answers.notation import pattern
from exgen.answers.ordinate_text import decimal_text, ordinate_text
from exgen.answers.reading import Reading


class Diagram(AnswerKind):
    """Its exact terms are, for each piece, its name and its one, two or three ordinates."""

    is_quantity = False
    box = "grid"
    instruction = "diagram.type_diagram"

    def read(self, text: str, form: AnswerForm, unit: str, decimal_comma: bool) -> Reading:
        return read_diagram(text, form, unit, decimal_comma)

    def right_answers(self, values: Values, key: Key) -> tuple[Values, ...]:
        return (nearest_right(values, key),) if len(values) == len(key.values) else ()

    def accepted(self, key: Key) -> list[Accepted]:
        return ranges(key)

    def accepting(self, key: Key, others: Sequence[Accepted]) -> Key:
        own, *more = dict.fromkeys([*ranges(key), *others])
        also = tuple(bound for each in (own, *more) for bound in each)
        return replace(key, also=also) if more else key

    def key_text(self, terms: ExactTerms, values: Values) -> str:
        return join_diagram([(name, list(map(ordinate_text, exact))) for name, *exact in terms])

    def key_tex(self, terms: ExactTerms, values: Values, tex: ToTex) -> str:
        return r";\quad ".join(
            rf"\mathrm{{{name}}}: " + r" \sim ".join(map(tex, exact)) for name, *exact in terms
        )

    def example_text(self, values: Values, key: Key) -> str:
        """The key's text, with the factor that gives the largest of the values."""
        right, given = max(zip(key.values, values, strict=True), key=lambda pair: abs(pair[0]))
        factor = given / right if right else 1.0
        return pattern("signed_numeral").sub(
            lambda numeral: decimal_text(factor * float(numeral[0]), 4), key.text
        )
