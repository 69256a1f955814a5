"""Which slips each item of a key stores."""

from collections.abc import Iterable, Mapping

from exgen.answers.compare import is_right
from exgen.answers.key import AnswerForm, Key, Slip, Values
from exgen.answers.kinds import answer_kind
from exgen.problems.reworking import WrongAnswers


def item_slips(
    slips: Iterable[WrongAnswers], keys: Mapping[str, tuple[AnswerForm, Key]]
) -> dict[str, list[Slip]]:
    """By ask name. A value that passes as right says nothing, and a repeated slip adds nothing."""
    found: dict[str, list[Slip]] = {name: [] for name in keys}
    tests = {name: _RightAnswers(*each) for name, each in keys.items()}
    seen: set[object] = set()
    for tag, answers, place in slips:
        wrong = tuple([(n, _short(values)) for n, values in answers if values not in tests[n]])
        if wrong and (tag, place, wrong) not in seen:
            seen.add((tag, place, wrong))
            for name, values in wrong:
                found[name].append(Slip(tag, values, len(seen), place))
    return found


def _short(values: Values) -> Values:
    """Six digits are more than anyone types, and keep the key small."""
    return tuple([float(f"{value:.6g}") for value in values])


class _RightAnswers:
    """As `is_right`, but most numbers are told at a glance by the range of the right ones."""

    def __init__(self, form: AnswerForm, key: Key) -> None:
        self._form, self._key = form, key
        self._is_ranged = not form.diagram and not answer_kind(form.kind).is_scale_free
        firsts = [values[0] for values in (key.values, *key.also)] if self._is_ranged else [0.0]
        allowed = (2 * key.tolerance.relative or 0.02) * max(map(abs, firsts))
        allowed += key.tolerance.absolute + max(key.floors, default=0.0)
        self._low, self._high = min(firsts) - allowed, max(firsts) + allowed

    def __contains__(self, values: Values) -> bool:
        if self._is_ranged and not self._low <= values[0] <= self._high:
            return False
        return values == self._key.values or is_right(values, self._form, self._key)
