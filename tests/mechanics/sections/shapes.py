"""Sections to test with."""

import random
from fractions import Fraction

from exgen.mechanics.algebra.values import simplify
from exgen.mechanics.sections.parts import Part
from exgen.mechanics.sections.section import section_of


def rectangle(b, h, left=0, bottom=0, hole=False):
    b, h, left, bottom = map(simplify, (b, h, left, bottom))
    return Part("rectangle", b, h, left + b / 2, bottom + h / 2, hole)


def circle(d, x=0, y=0, hole=False):
    return Part("circle", simplify(d), simplify(d), simplify(x), simplify(y), hole)


def section(*parts):
    return section_of(parts)


def random_section(seed, symmetric=False):
    """A stack of rectangles, some with a round or square hole."""
    chance, parts, bottom = random.Random(seed), [], 0
    for _ in range(chance.randint(1, 3)):
        b, h = 4 * chance.randint(2, 20), 4 * chance.randint(2, 20)
        x = 0 if symmetric else chance.randint(-3, 3)
        parts.append(rectangle(b, h, x - b // 2, bottom))
        d, y = Fraction(min(b, h), 2), bottom + Fraction(chance.randint(3, 5) * h, 8)
        holes = [circle(d, x, y, True), rectangle(d, d, x - d / 2, y - d / 2, True), None]
        parts += filter(None, [chance.choice(holes)])
        bottom += h
    return section(*parts)
