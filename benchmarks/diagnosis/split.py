"""Split the mistakes into a tuning half and a held-out half, method by method."""

import random

import mistakes  # noqa: F401
from catalogue import MISTAKES


def halves():
    """Each method is shuffled on its own, so that a new method moves no other mistake."""
    held_out, tuning = [], []
    for method in sorted({mistake.method for mistake in MISTAKES}):
        group = sorted((m for m in MISTAKES if m.method == method), key=lambda m: m.id)
        random.Random(f"split {method}").shuffle(group)
        held_out += group[::2]
        tuning += group[1::2]
    return {"held-out": held_out, "tuning": tuning}
