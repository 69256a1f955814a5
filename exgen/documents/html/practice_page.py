"""practice.html: many variants of each problem, with verdicts, hints and worked solutions."""

import json
from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

from exgen.answers.key import ProblemKey
from exgen.answers.storage import Json, dump_key
from exgen.documents.content.check_working import StepSheets
from exgen.documents.content.model import PageOptions, Question
from exgen.documents.html import check_working
from exgen.documents.html.obfuscation import obfuscate
from exgen.documents.html.student_page import marking_messages, render_page, templates


def practice_page(
    title: str,
    instructions: Sequence[str],
    problems: Sequence[Sequence[tuple[Question, ProblemKey]]],
    options: PageOptions,
    working: Sequence[Sequence[StepSheets | None]] = (),
) -> str:
    """`problems` holds the variants of each problem, with their answers and worked solutions.

    `working` holds the steps for "Check my working", in the same order.
    """
    parts = [
        [_variant(variant, sheets, options) for variant, sheets in zip_longest(variants, steps)]
        for variants, steps in zip(problems, working or [()] * len(problems), strict=True)
    ]
    # Each variant is compressed by itself, so the page unpacks only what it shows.
    hidden = [[obfuscate(variant, compressed=True) for variant in variants] for variants in parts]
    return render_page(
        "practice.html",
        ("page/practice.js",),
        {
            "problems": hidden,
            **marking_messages(options.lang),
            **check_working.common_data(options.lang),
        },
        options,
        json.dumps(parts, ensure_ascii=False),
        title=title,
        instructions=instructions,
        questions=[variants[0][0] for variants in problems],
    )


def _variant(
    variant: tuple[Question, ProblemKey], sheets: StepSheets | None, options: PageOptions
) -> Json:
    question, key = variant
    macros: Any = templates(options.lang).get_template("question.html").module
    return {
        "question": macros.statement(question),
        "solution": macros.solution(question),
        "key": dump_key(key),
        "step_sheets": check_working.stored(sheets),
    }
