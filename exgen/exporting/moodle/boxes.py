"""An item as a Moodle box: what is right, within what, and a hint for what each slip leads to."""

from collections import defaultdict
from collections.abc import Sequence
from html import escape

from exgen.answers.compare import is_right
from exgen.answers.key import Item, ProblemKey, Slip
from exgen.exporting.moodle.cloze import Alternative, ClozeBox, cloze_text, number_range
from exgen.exporting.moodle.typesetter import literal
from exgen.grading.diagnosis import note, offered, slip_sentence
from exgen.grading.fit import SCALING_TAGS
from exgen.support.messages import Language

# Moodle sees one answer at a time, so it cannot tell a slip from a lucky match by the others.
# The slips are therefore few, and match only as closely as an answer to three digits does.
MOST_SLIPS = 12
_SLIP_SHARE = 0.005
_SIGN, _POWER_OF_TEN = SCALING_TAGS


def number_box(item: Item, problem: ProblemKey, lang: Language) -> ClozeBox:
    key, tolerance = item.key, item.key.tolerance
    allowed = {
        value: max(tolerance.relative * abs(value), tolerance.absolute, *key.floors)
        for (value,) in (key.values, *key.also)
    }
    right = [Alternative(number_range(*each), True) for each in allowed.items()]
    # As in exgen's own marking, 0 never passes for an answer that is not 0.
    covers_zero = key.values[0] and any(abs(value) <= most for value, most in allowed.items())
    zero = [Alternative(number_range(0, 0), False)] if covers_zero else []
    wrong = [
        Alternative(
            number_range(value, _SLIP_SHARE * abs(value)), False, _hint(slips, item, problem, lang)
        )
        for value, slips in list(_slips_by_value(item, problem).items())[:MOST_SLIPS]
    ]
    return ClozeBox("NUMERICAL", [*zero, *right, *wrong])


def choice_box(item: Item, options: Sequence[str], problem: ProblemKey, lang: Language) -> ClozeBox:
    """`options` are HTML. They are radio buttons, since a drop-down list cannot show maths."""
    alternatives = []
    for number, option in enumerate(options, 1):
        is_key = (number,) == item.key.values
        slips = [slip for slip in item.slips if slip.values == (number,) and not is_key]
        hint = _hint(slips, item, problem, lang) if slips else ""
        alternatives.append(Alternative(cloze_text(option), is_key, hint))
    return ClozeBox("MULTICHOICE_V", alternatives)


def _slips_by_value(item: Item, problem: ProblemKey) -> dict[float, list[Slip]]:
    """The author's own come first, then a wrong sign or unit, then the classic slips."""
    (right,) = item.key.values
    scaled = [Slip(_SIGN, (-right,)), *(Slip(_POWER_OF_TEN, (right * f,)) for f in (1e3, 1e-3))]
    slips = sorted(
        [*scaled, *item.slips], key=lambda slip: (slip.tag not in problem.hints, bool(slip.place))
    )
    found: dict[float, list[Slip]] = defaultdict(list)
    for slip in slips:
        (value,) = slip.values
        if value and not is_right(slip.values, item.form, item.key):  # people type 0 when stuck
            alike = (each for each in found if abs(each - value) <= _SLIP_SHARE * abs(each))
            found[next(alike, value)].append(slip)
    return found


def _hint(slips: Sequence[Slip], item: Item, problem: ProblemKey, lang: Language) -> str:
    """The author's own hint stands alone, as it does in exgen's feedback."""
    told = [slip for slip in slips if slip.tag in problem.hints] or slips
    sentences = offered([slip_sentence(slip.tag, slip.place) for slip in told])
    return literal(escape(note(sentences, item.name, lang, problem.hints), quote=False))
