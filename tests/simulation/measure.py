"""The classic slips on made-up classes. Run `python -m tests.simulation.measure [SEED]`."""

import random
import sys
from collections import Counter, defaultdict
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from exgen.grading.diagnosis import is_slip, shipped_hints
from tests.simulation import habits, students
from tests.simulation.classroom import Classroom

OWN_ASSIGNMENT = Path(__file__).parent / "own" / "assignment.toml"
GENERAL = ("", "sign", "power-of-ten", "early-rounding")
GUESSERS = {
    "every answer, within a factor of 3": students.guessing,
    "every answer, within a factor of 1.3": partial(students.guessing, spread=1.3),
    "one answer, within a factor of 3": students.guessing_once,
    "one answer, within a factor of 1.3": partial(students.guessing_once, spread=1.3),
}


def issue(folder, seed, size=300):
    """A class on the bank's `beams`, and a third as many on an instructor's own problems."""
    return (
        Classroom(folder / "beams", "beams", habits.BEAMS, size, seed),
        Classroom(folder / "own", OWN_ASSIGNMENT, habits.OWN, size // 3, seed),
    )


def marked(rooms, student, rounds=1):
    """Each attempt with its marks, when everyone is this kind of student."""
    rng = random.Random(1)
    for room in rooms * rounds:
        yield from room.mark([student(task, rng) for task in room.tasks])


def slip_outcomes(rooms, rounds):
    """A count by (hand, whether the answers can tell, outcome) of slips that cost a mark."""
    return Counter(
        (attempt.hand, _can_be_told(attempt), _outcome(attempt.hand.tag, marks))
        for attempt, marks in marked(rooms, students.slipping, rounds)
        if _lost(marks)
    )


def _can_be_told(attempt):
    """Not if every answer is 0, or if a slip of another name gives the very same answers."""
    if all(text.lstrip("-") == "0" for text in attempt.answers.values()):
        return False
    others = (hand for hand in attempt.task.problem.slipping_hands if hand.tag != attempt.hand.tag)
    rng = random.Random(0)
    return all(students.slip(attempt.task, hand, rng).answers != attempt.answers for hand in others)


def _outcome(tag, marks):
    """Beside the slip's own tag, `sign` is no fault: it is true of the answer that has it."""
    tags = {mark["diagnosis"] for mark in marks if is_slip(mark["diagnosis"])}
    if tag in tags and tags <= {tag, "sign"}:
        return "named"
    hint = shipped_hints("en")[tag]
    if any(hint in mark["note"] for mark in marks):
        return "offered"  # beside another slip that leads to the same answers
    return "misnamed" if tags else "located"


def guess_outcomes(rooms, guesser, rounds):
    """Of the wrong answers: how many there are, and how many were given what."""
    wrong = [mark for _, marks in marked(rooms, guesser, rounds) for mark in _lost(marks)]
    return Counter(
        wrong=len(wrong),
        method=sum(is_slip(m["diagnosis"]) and m["diagnosis"] not in GENERAL for m in wrong),
        general=sum(mark["diagnosis"] in GENERAL[1:] for mark in wrong),
        follow_through=sum(mark["verdict"] == "follow_through" for mark in wrong),
    )


def follow_through_outcomes(rooms, rounds):
    """The verdicts of the wrong answers that were worked correctly from a first wrong one."""
    found = marked(rooms, students.blundering, rounds)
    return Counter(mark["verdict"] for _, marks in found for mark in _lost(marks)[1:])


def honest_outcomes(rooms, rounds):
    """For each way of working without a slip, how often it lost a mark or kept them all."""
    found = defaultdict(Counter)
    for attempt, marks in marked(rooms, students.honest, rounds):
        found[attempt.hand]["lost" if _lost(marks) else "kept"] += 1
    return found


def copy_flags(room, rounds):
    """The flags in so many honest classes, each with its own mistakes."""
    rng, flags = random.Random(1), []
    for _ in range(rounds):
        room.mark([students.ordinary(task, rng) for task in room.tasks])
        flags += room.graded.flags
    return flags


def _lost(marks):
    return [mark for mark in marks if mark["verdict"] != "correct"]


def _share(counts, name, total=None):
    total = counts.total() if total is None else total
    return f"{counts[name] / total:.1%} of {total:,}" if total else "none"


def _print_slips(outcomes):
    every, told = defaultdict(Counter), defaultdict(Counter)
    for (hand, can_be_told, outcome), count in outcomes.items():
        kind = "ALL general" if hand.tag in GENERAL else "ALL of method"
        for row in (hand.tag, f"{hand.tag}: {hand.slip}", kind, "ALL"):
            every[row][outcome] += count
            told[row][outcome] += count * can_be_told
    print(f"{'Slips':58}{'named, if they can be':>22}{'named, of all':>18}{'misnamed, of all':>18}")
    for row in sorted(every):
        named, raw = _share(told[row], "named"), _share(every[row], "named")
        print(f"{row:58}{named:>22}{raw:>18}{_share(every[row], 'misnamed'):>18}")


def report(rooms):
    _print_slips(slip_outcomes(rooms, 10))
    for name, guesser in GUESSERS.items():
        counts = guess_outcomes(rooms, guesser, 3)
        wrong = counts.pop("wrong")
        print(f"Random, {name}:", *(f"{each} {_share(counts, each, wrong)};" for each in counts))
    print("Follow-through when due:", dict(follow_through_outcomes(rooms, 3)))
    for hand, counts in sorted(honest_outcomes(rooms, 8).items(), key=str):
        print(f"Honest, {hand.layout}, {hand.cycles} cycles:", dict(counts))
    print("Copy flags in 10 honest classes of 300:", len(copy_flags(rooms[0], 10)))


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        report(issue(Path(scratch), sys.argv[1] if sys.argv[1:] else "measure"))
