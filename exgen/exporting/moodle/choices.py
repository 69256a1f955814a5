"""A formula or a ratio as a choice among slips, since Moodle compares typed ones as text."""

import math
from collections.abc import Sequence
from dataclasses import replace
from random import Random

from exgen.answers.key import AnswerForm, Item, Key, Values
from exgen.documents.content.options import option_texts
from exgen.documents.maths.notation import tex
from exgen.problems.calculator import rounded
from exgen.problems.distractors import APART, FILLER, Choice, are_equal, choices_for
from exgen.problems.kinds.base import AskKind
from exgen.problems.shuffle import shuffled
from exgen.support.errors import ExgenError
from exgen.support.messages import Language

MOST_OPTIONS, FEWEST_OPTIONS = 5, 3
_WRONG_POWERS = (
    1 / 4,
    1 / 2,
    3 / 4,
    5 / 4,
    3 / 2,
    2,
)  # of a ratio's terms, where slips are too few


def as_choice(ask: AskKind, item: Item, lang: Language) -> tuple[Item, Sequence[str]] | None:
    """The item as a multiple-choice one, and its options as prose. None if it cannot be one."""
    offer = _OFFERS.get(item.form.kind)
    chance = Random(f"{sorted(ask.variant.instance.drawn.items())} {item.name}")
    choices = offer(ask, item, chance, lang) if offer else []
    if len(choices) < FEWEST_OPTIONS:
        return None
    numbered = list(enumerate(choices, 1))
    right = next(float(number) for number, each in numbered if not each.slips)
    slips = [slip._replace(values=(float(n),)) for n, each in numbered for slip in each.slips]
    form = AnswerForm("choice", terms=len(choices))
    chosen = replace(item, form=form, key=Key((right,), f"{right:g}"), slips=slips)
    return chosen, [each.text for each in choices]


def _formulas(ask: AskKind, item: Item, chance: Random, lang: Language) -> list[Choice]:
    if not all(item.key.values):  # the other options are multiples of the answer
        return []
    choices = choices_for(ask, item, MOST_OPTIONS, chance)
    if not all(each.text for each in choices):
        return []
    typed = tuple(f"{each.text} {item.form.unit}".strip() for each in choices)
    try:
        texts = option_texts(ask.variant.instance, ask.ask, replace(item, choices=typed), lang)
    except ExgenError:  # a formula that only SymPy can write
        return []
    return [replace(each, text=text) for each, text in zip(choices, texts, strict=True)]


def _ratios(_ask: AskKind, item: Item, chance: Random, _lang: Language) -> list[Choice]:
    """Each starts with 1 and has three digits, so that the right one looks like the rest."""
    if not item.key.values[0]:
        return []
    choices = [_ratio(item.key.values)]
    slips = sorted(shuffled(item.slips, chance), key=lambda slip: bool(slip.place))
    fillers = (
        FILLER._replace(values=tuple(math.copysign(abs(x) ** power, x) for x in choices[0].values))
        for power in shuffled(_WRONG_POWERS, chance)
    )
    for slip in (slip for slip in (*slips, *fillers) if slip.values[0]):
        wrong = replace(_ratio(slip.values), slips=(slip,))
        if not any(are_equal(wrong.values, each.values, APART) for each in choices):
            choices.append(wrong)
    return shuffled(choices[:MOST_OPTIONS], chance)


def _ratio(values: Values) -> Choice:
    shares = tuple(value / values[0] for value in values)
    return Choice(f"${' : '.join(tex(float(rounded(each, 3))) for each in shares)}$", shares)


_OFFERS = {"formula": _formulas, "ratio": _ratios}
