"""Hand in random wrong numbers, and count those that exgen explains by a named slip."""

import random
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from answers import typed
from catalogue import PACKAGES, mistakes_in
from classes import MadeUpClass

STUDENTS = 20
SIGN_REVERSED = 0.2


def random_answer(key, rng):
    """A third to three times the key, to three digits, but at least 5% from it."""
    key = key.lstrip("'")
    factor = 1
    while abs(factor - 1) < 0.05:
        factor = 3 ** rng.uniform(-1, 1) * (-1 if rng.random() < SIGN_REVERSED else 1)
    try:
        return typed(float(key) * factor, 3)
    except ValueError:
        return f"{typed(factor, 3)}*({key})"


def random_marks(problem, folder):
    """Yield (kind, mark) for each random answer. Diagrams, ratios and choices are left blank."""
    rng = random.Random(problem)
    students = MadeUpClass(problem, STUDENTS, "random", folder)
    keys = {
        id_: {ask: text for ask, text in key.items() if ":" not in text and ask != "state"}
        for id_, key in students.keys.items()
    }
    for kind in ("lone", "whole problem"):
        changed = {
            id_: {
                ask: random_answer(key[ask], rng)
                for ask in ([rng.choice(list(key))] if kind == "lone" else key)
            }
            for id_, key in keys.items()
        }
        graded = students.grade({id_: keys[id_] | changed[id_] for id_ in keys})
        for id_, marks in graded.items():
            for mark in marks:
                if mark.item.removeprefix("Q1.") in changed[id_] and mark.verdict != "correct":
                    yield kind, mark


def is_named_slip(tag):
    return bool(tag) and not tag.startswith("check-")


def main():
    totals, named = Counter(), {"lone": Counter(), "whole problem": Counter()}
    problems = {mistake.problem for name in PACKAGES for mistake in mistakes_in(name)}
    with TemporaryDirectory() as folder:
        for problem in sorted(problems):
            for kind, mark in random_marks(problem, Path(folder)):
                totals[kind] += 1
                if is_named_slip(mark.diagnosis):
                    named[kind][mark.diagnosis] += 1
    for kind, tags in named.items():
        share = tags.total() / totals[kind]
        print(f"{kind}: {tags.total()} of {totals[kind]} given a named slip ({share:.1%})")
        print("  " + ", ".join(f"{tag} {count}" for tag, count in tags.most_common()))


if __name__ == "__main__":
    main()
