"""Print the rates that docs/reference/class-report.md quotes: python -m tests.grading.copy_rates"""

import random

from exgen.grading.copying import find_copies
from tests.grading.classroom import Classroom

CLASSES = {12: 300, 60: 200, 300: 100, 1000: 20}  # how many classes of each size


def plans(draw):
    """Which problems each copier takes. Q1 has only formulas; Q5 has six givens and six items."""
    return {
        "all six": range(1, 7),
        "any three": draw.sample(range(1, 7), 3),
        "two of Q2 to Q6": draw.sample(range(2, 7), 2),
        "Q1 and one other": [1, draw.randint(2, 6)],
        "Q5 alone": [5],
    }


def trial(size, seed):
    """Whether an honest class has a flag, then whether each copier put into it is found."""
    room = Classroom(size, seed)
    outcome = {"honest class": bool(find_copies(room.grades, room.keys))}
    copied = plans(random.Random(seed))
    pairs = dict(zip(copied, zip(room.ids[::2], room.ids[1::2], strict=True), strict=False))
    for name, pair in pairs.items():
        room.copy(*pair, copied[name])
    flagged = {(flag.student_id, flag.source_id) for flag in find_copies(room.grades, room.keys)}
    return outcome | {name: pair in flagged for name, pair in pairs.items()}


if __name__ == "__main__":
    for size, count in CLASSES.items():
        trials = [trial(size, seed) for seed in range(count)]
        rates = (f"{name} {sum(each[name] for each in trials)}" for name in trials[0])
        print(f"Flagged, in {count} classes of {size}:", ", ".join(rates))
