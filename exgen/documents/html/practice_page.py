"""practice.html: many variants of each problem, with verdicts, hints and worked solutions."""

import json
from collections.abc import Sequence
from typing import Any

from exgen.answers.key import ProblemKey
from exgen.answers.storage import Json, dump_key
from exgen.documents.content.model import PageOptions, Question
from exgen.documents.html.obfuscation import obfuscate
from exgen.documents.html.student_page import marking_messages, render_page, templates


def practice_page(
    title: str,
    instructions: Sequence[str],
    problems: Sequence[Sequence[tuple[Question, ProblemKey]]],
    options: PageOptions,
) -> str:
    """`problems` holds the variants of each problem, with their answers and working."""
    parts = [[_variant(*variant, options) for variant in variants] for variants in problems]
    # Each variant is compressed by itself, so the page unpacks only what it shows.
    hidden = [[obfuscate(variant, compressed=True) for variant in variants] for variants in parts]
    return render_page(
        "practice.html",
        ("page/practice.js",),
        {"problems": hidden, **marking_messages(options.lang)},
        options,
        json.dumps(parts, ensure_ascii=False),
        title=title,
        instructions=instructions,
        questions=[variants[0][0] for variants in problems],
    )


def _variant(question: Question, key: ProblemKey, options: PageOptions) -> Json:
    macros: Any = templates(options.lang).get_template("question.html").module
    return {
        "question": macros.statement(question),
        "solution": macros.solution(question),
        "key": dump_key(key),
    }
