"""The way in which each ask's answer is positive, found from the problem file alone."""

import re
from collections.abc import Iterable

from exgen.answers.key import Sense
from exgen.problems.format import AskSpec
from exgen.problems.problem import Problem

_SENSES: dict[str, Sense] = {
    r"V_[A-Z]": "up",
    r"[Hu]_[A-Z]": "right",
    r"RM_[A-Z]|[MQ]_[A-Z]{2}|theta_[A-Z]([A-Z]|_left|_right)?": "clockwise",
    r"N_([A-Z]{2}|max|min)": "tension",
    r"M_([A-Z]|[A-Z]{2}_mid)(_left|_right)?|M_max|M_min": "sagging",
    r"delta_([A-Z]|[A-Z]{2}_mid|max)": "down",
}


def positive_senses(problem: Problem, asks: Iterable[AskSpec] | None = None) -> dict[str, Sense]:
    """By ask name, for `asks` or else all the file's; "" where an answer has no known sense."""
    senses: dict[str, Sense] = {}
    for ask in problem.spec.ask if asks is None else asks:
        sense = ask.positive or _sense_of(problem, ask, senses)
        # Asks of one name, chosen by `when`, may disagree.
        senses[ask.name] = sense if senses.get(ask.name, sense) == sense else ""
    return senses


def _sense_of(problem: Problem, ask: AskSpec, earlier: dict[str, Sense]) -> Sense:
    """That of the one result or earlier ask that it is. An expression has none."""
    (operator, name, *_), *more = ask.terms
    if more or operator != "name" or name in problem.givens:
        return ""
    if name in earlier:
        return earlier[name]
    result = name.rpartition(".")[2] if problem.spec.structure else ""
    for form, sense in _SENSES.items():
        if re.fullmatch(form, result) and (sense != "sagging" or is_beam(problem)):
            return sense
    return ""


def is_beam(problem: Problem) -> bool:
    return all(len({y for _, y in each.nodes.values()}) == 1 for each in problem.spec.structure)
