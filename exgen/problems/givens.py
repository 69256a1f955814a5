"""The values that a problem's givens can take, and one repeatable draw among them."""

import hashlib
import json
import math
from fractions import Fraction

from exgen.problems.format import GivenSpec
from exgen.problems.instance import DrawnValues
from exgen.problems.problem import Problem
from exgen.problems.shuffle import ORDER


def draw_givens(problem: Problem, identity: tuple[object, ...]) -> DrawnValues:
    """By a hash rather than `random`, whose algorithms may change between Python versions."""

    def digest(name: str) -> bytes:
        return hashlib.sha256(json.dumps([*identity, name]).encode()).digest()

    givens = problem.spec.given.items()
    drawn = {name: _choice(given, digest(name)) for name, given in givens if given.drawn}
    if any(ask.options or ask.choices for ask in problem.spec.ask):
        drawn[ORDER] = f"#{digest(ORDER)[:8].hex()}"
    return drawn


def combinations(problem: Problem) -> int:
    """How many sets of givens there are, before `require` rules any out."""
    return math.prod(_size(given) for given in problem.givens.values() if given.drawn)


def _choice(given: GivenSpec, digest: bytes) -> Fraction | str:
    index = int.from_bytes(digest) % _size(given)
    if given.choose:
        return given.choose[index]
    return Fraction(given.start or 0) + index * (given.step or 0)


def _size(given: GivenSpec) -> int:
    if given.choose:
        return len(given.choose)
    return int(((given.to or 0) - (given.start or 0)) / Fraction(given.step or 1)) + 1
