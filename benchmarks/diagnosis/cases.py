"""Work each mistake on a variant of its problem, and have exgen grade the answers."""

from dataclasses import dataclass
from itertools import groupby

from answers import typed
from catalogue import Mistake
from classes import MadeUpClass, agree

SPARE_VARIANTS = 8
LEAST_CHANGE = 0.02


@dataclass
class Case:
    mistake: Mistake
    givens: dict
    key: dict
    marks: list


def work(working, givens, slip, digits):
    return {ask: typed(answer, digits) for ask, answer in working(givens, slip).items()}


def check_working(problem, working, students):
    """With no mistake, the working must reproduce key.csv."""
    for id_, key in students.keys.items():
        ours = work(working, students.givens[id_], None, 9)
        if ours.keys() != key.keys() or not all(agree(ours[ask], key[ask], 1e-4) for ask in key):
            raise SystemExit(f"{problem}: the working gives {ours}, but the key is {key}")


def hand_out(chosen, students):
    """Give each mistake the first free variant in which it changes an answer."""
    handed_in = {}
    for mistake in chosen:
        for number, (id_, key) in enumerate(students.keys.items()):
            texts = work(mistake.working, students.givens[id_], mistake.name, 3 + number % 2)
            changed = not all(agree(texts[ask], key[ask], LEAST_CHANGE) for ask in key)
            if changed and id_ not in handed_in:
                handed_in[id_] = mistake, texts
                break
        else:
            print(f"Discarded, as it changes no answer: {mistake.id}")
    return handed_in


def graded_cases(mistakes, seed, folder):
    ordered = sorted(mistakes, key=lambda mistake: mistake.id)
    for problem, group in groupby(ordered, key=lambda mistake: mistake.problem):
        chosen = list(group)
        students = MadeUpClass(problem, len(chosen) + SPARE_VARIANTS, seed, folder)
        check_working(problem, chosen[0].working, students)
        handed_in = hand_out(chosen, students)
        if not handed_in:
            continue
        marks = students.grade({id_: texts for id_, (_, texts) in handed_in.items()})
        for id_, (mistake, _) in handed_in.items():
            givens = {k: v for k, v in vars(students.givens[id_]).items() if k != "worksheet"}
            yield Case(mistake, givens, students.keys[id_], marks[id_])
