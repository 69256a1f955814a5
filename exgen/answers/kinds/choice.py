"""One of several options, answered by its number. `form.terms` says how many there are."""

from exgen.answers.cleaning import within_limit
from exgen.answers.key import AnswerForm, Key, Values
from exgen.answers.kinds.base import AnswerKind, ExactTerms, ToTex
from exgen.answers.notation import Unreadable, pattern, rewrite
from exgen.answers.reading import Reading


class Choice(AnswerKind):
    is_quantity = False
    instruction = "check.type-choice"

    def read(self, text: str, form: AnswerForm, unit: str, decimal_comma: bool) -> Reading:
        bare = rewrite("choice", rewrite("spelling", within_limit(text)))
        if pattern("blank").search(bare):
            return Reading("blank")
        if not pattern("option_number").search(bare) or int(bare) > form.terms:
            # It may be the option's own text or value, which the instructor can recognise.
            raise Unreadable("option_number", review=True, count=str(form.terms))
        return Reading("read", (float(bare),), f"({bare})")

    def comparable(self, values: Values, target: Values) -> Values | None:
        """No tolerance lets a neighbouring option pass."""
        return values if values == target else None

    def guessing_chance(self, form: AnswerForm) -> float:
        return 1 / form.terms

    def key_text(self, terms: ExactTerms, values: Values) -> str:
        return f"{values[0]:g}"

    def key_tex(self, terms: ExactTerms, values: Values, tex: ToTex) -> str:
        return f"({values[0]:g})"

    def example_text(self, values: Values, key: Key) -> str:
        return f"{values[0]:g}"
