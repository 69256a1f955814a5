"""Seeded texts for holding the two readers to each other: noise, and real cases with typos."""

import random

from exgen.answers.key import AnswerForm
from tests.answers.cases import CASES, Case, sample_letters

_SIGNS = "0123456789+-*/^().,:=' PLEIawxmMNt_#\\$\t\n"
_BEYOND_ASCII = "θπ√²³⁻½−ー・×÷％（）［］１．＜▲約対°㎜ℓ𝑃₁\u2028İſΣ😀↑↓ω⌟?"
_NUMERALS = "12|200|0.5|1,200|e3|E-2|^2|^(1/3)|10^"
_WORDS = "EI|L1|kN|mm|rad| or |sqrt|pi|M_BA=|以下|メートル| cw|\\frac|Mar|__proto__"
_WORDS += "| C|(T)|上向き|分の|\\mathrm{|(1) "
PIECES = [*_SIGNS, *_BEYOND_ASCII, *_NUMERALS.split("|"), *_WORDS.split("|")]
FORMS = [
    AnswerForm("number"),
    AnswerForm("number", "mm"),
    AnswerForm("number", "kN*m", sample_letters(["P", "L"])),
    AnswerForm("formula", "", sample_letters(["P", "L", "EI", "a", "w"])),
    AnswerForm("formula", "rad", sample_letters(["M", "m", "L_1", "x", "theta", "EI", "I"])),
    AnswerForm("formula"),
    AnswerForm("number", "kip", positive="tension"),
    AnswerForm("formula", "", sample_letters(["P", "e", "E"]), positive="up"),
    AnswerForm("ratio", terms=2),
    AnswerForm("ratio", "", sample_letters(["P", "L"]), terms=3),
]


def generated_cases(count, seed=0):
    rng = random.Random(seed)
    return [rng.choice([_noise, _typo, _typo, _formula])(rng) for _ in range(count)]


def _noise(rng):
    text = "".join(rng.choices(PIECES, k=rng.randint(1, 7)))
    column = rng.choice(["", "", "cm", "kN·m", rng.choice(PIECES)])
    return Case(text, rng.choice(FORMS), column, rng.choice([None, True]))


def _typo(rng):
    case = rng.choice(CASES)
    start = rng.randint(0, len(case.text))
    text = case.text[:start] + rng.choice(["", *PIECES]) + case.text[start + rng.randint(0, 1) :]
    return case._replace(text=text)


def _formula(rng):
    atoms = ["P", "L", "L^2", "EI", "E", "a", "2w", "3", "0.125", "(L-a)", "(2L)", "√2", "l"]
    joins = ["", "", " ", "*", "/", "/", "+", "-"]
    parts = [rng.choice(joins) + rng.choice(atoms) for _ in range(rng.randint(1, 5))]
    return Case(rng.choice(atoms) + "".join(parts), FORMS[3])
