"""Small problems that ask for diagrams, with the closed form of each."""

import re
from functools import cache

from exgen.answers.cell import AnswerCell
from exgen.grading.marking import mark_problem
from exgen.problems.assignment import Assignment
from exgen.problems.keys import problem_key
from exgen.problems.variant import solve_instance
from tests.helpers import instance_at, problem_of

# Problem 3.4 of the course: M_AB, M_BA, M_BC = 4, 8, 3 times M/11.
COUPLE = """
method = "slope-deflection"
structure.nodes = { A = 0, B = 3, C = 9 }
structure.supports = { A = "fixed", B = "roller", C = "pin" }
structure.loads = [{ type = "moment", node = "B", M = 110 }]
ask = [{ name = "M_AB" }, { name = "M_BA" }, { name = "M_BC" }, { name = "M_d", diagram = "M" }]
"""
# Figure 3.9 of the course: M_AB = -21.25 and M_BA = 77.5; a stopped table gives -21.4 and 77.2.
THREE_SPANS = """
method = "moment-distribution"
structure.nodes = { A = 0, B = 4, C = 10, D = 14 }
structure.supports = { A = "fixed", B = "roller", C = "roller", D = "fixed" }
structure.loads = [
  { type = "uniform", on = "AB", w = 30 },
  { type = "uniform", on = "BC", w = 30 },
  { type = "uniform", on = "CD", w = 30 },
]
ask = [{ name = "M_AB" }, { name = "M_BA" }, { name = "M_d", diagram = "M", tolerance = "0.01%" }]
"""
# V_A = (60·3 + 30·4 − 12·2)/6 = 46 and V_B = 56.
OVERHANG = """
method = "statics"
structure.nodes = { A = 0, B = 6, C = 8 }
structure.supports = { A = "pin", B = "roller" }
structure.loads = [
  { type = "uniform", on = "AB", w = 10 },
  { type = "point", on = "AB", at = 2, P = 30 },
  { type = "point", node = "C", P = 12 },
]
ask = [
  { name = "V_A" }, { name = "V_B" },
  { name = "Q_d", diagram = "Q" }, { name = "M_d", diagram = "M" },
]
"""
# H_A = -10, V_D = (48·3 + 10·3)/6 = 29 and V_A = 19.
PORTAL = """
method = "statics"
structure.nodes = { A = [0, 0], B = [0, 3], C = [6, 3], D = [6, 0] }
structure.supports = { A = "pin", D = "roller" }
structure.loads = [
  { type = "uniform", on = "BC", w = 8 },
  { type = "point", node = "B", P = 10, direction = "right" },
]
ask = [
  { name = "V_A" }, { name = "H_A" },
  { name = "N_d", diagram = "N" }, { name = "Q_d", diagram = "Q" }, { name = "M_d", diagram = "M" },
]
"""
# M_AB = -wL²/8, and V_A = 5wL/8.
PROPPED_IN_LETTERS = """
method = "slope-deflection"
given = { w = { symbol = true, unit = "kN/m" }, L = { symbol = true, unit = "m" } }
structure.nodes = { A = 0, B = "L" }
structure.supports = { A = "fixed", B = "roller" }
structure.loads = [{ type = "uniform", on = "AB", w = "w" }]
ask = [{ name = "M_AB" }, { name = "Q_d", diagram = "Q" }, { name = "M_d", diagram = "M" }]
"""
# M = P₁ab/(a + b) under the load. The member is listed from right to left.
POINT_IN_LETTERS = """
method = "statics"
given.P1 = { symbol = true, unit = "kN" }
given.a = { symbol = true, unit = "m" }
given.b = { symbol = true, unit = "m" }
structure.nodes = { A = 0, B = "a + b" }
structure.members = ["BA"]
structure.supports = { A = "pin", B = "roller" }
structure.loads = [{ type = "point", on = "AB", at = "a", P = "P1" }]
ask = [{ name = "V_A" }, { name = "M_d", diagram = "M" }]
"""
# A load that grows to 12 kN/m over 6 m, on a cantilever fixed at its heavy end.
TRIANGLE = """
method = "statics"
structure.nodes = { A = 0, B = 6 }
structure.supports = { B = "fixed" }
structure.loads = [{ type = "linear", on = "AB", w1 = 0, w2 = 12 }]
ask = [{ name = "Q_d", diagram = "Q" }, { name = "M_d", diagram = "M" }]
"""
POINT = """
method = "statics"
structure.nodes = { A = 0, B = 6 }
structure.supports = { A = "fixed" }
structure.loads = [
  { type = "point", on = "AB", at = 2, P = 30 },
  { type = "point", node = "B", P = 5 },
]
ask = [{ name = "M_d", diagram = "M" }]
"""
# A column with a beam on each side: 10 × 2 to the left and 10 × 3 to the right.
TEE = """
method = "statics"
structure.nodes = { A = [2, 0], B = [2, 3], C = [0, 3], D = [5, 3] }
structure.members = ["AB", "CB", "BD"]
structure.supports = { A = "fixed" }
structure.loads = [{ type = "point", node = "C", P = 10 }, { type = "point", node = "D", P = 10 }]
ask = [{ name = "M_d", diagram = "M" }]
"""
# 50 kN hangs evenly on a 3-4-5 rafter, so N runs from -15 to 15. The couples only add a place.
RAFTER = """
method = "statics"
structure.nodes = { A = [0, 0], B = [4, 3] }
structure.supports = { A = "pin", B = "roller" }
structure.loads = [
  { type = "uniform", on = "AB", w = 10 },
  { type = "moment", on = "AB", at = 2.5, M = 8 },
  { type = "moment", node = "B", M = -8 },
]
ask = [{ name = "N_d", diagram = "N" }]
"""
# wL²/8 = 100 kip·ft.
IN_KIPS = """
given = { w = { value = 2, unit = "kip/ft" }, L = { value = 20, unit = "ft" } }
structure.nodes = { A = 0, B = "L" }
structure.supports = { A = "pin", B = "roller" }
structure.loads = [{ type = "uniform", on = "AB", w = "w" }]
ask = [{ name = "M_d", diagram = "M" }]
"""
# A 3-4-5 truss under 12 kN at its apex: the rafters carry -10 and the tie 8.
TRUSS = """
structure.nodes = { A = [0, 0], B = [8, 0], C = [4, 3] }
structure.bars = ["AB", "AC", "BC"]
structure.supports = { A = "pin", B = "roller" }
structure.loads = [{ type = "point", node = "C", P = 12 }]
ask = [{ name = "V_A" }, { name = "N_d", diagram = "N" }]
"""
# A beam pinned to the top of a fixed column: a simple beam, with wL²/8 = 20.
PINNED_BEAM = """
structure.nodes = { A = [0, 0], B = [0, 3], C = [4, 3] }
structure.supports = { A = "fixed", C = "roller" }
structure.pinned = ["BC"]
structure.loads = [{ type = "uniform", on = "BC", w = 10 }]
ask = [{ name = "V_C" }, { name = "M_d", diagram = "M" }]
"""


def times(factor, text):
    """With every signed numeral multiplied."""
    return re.sub(r"-?\d+(?:\.\d+)?", lambda numeral: f"{factor * float(numeral[0]):g}", text)


@cache
def solved(source, lang="en"):
    """The variant and its key."""
    problem = problem_of(f'title = "Diagrams"\ntext = "Draw them."\n{source}')
    variant = solve_instance(instance_at(problem))
    return variant, problem_key(variant, "Q1", Assignment("", (problem.entry,), lang=lang))


def item_of(source, name):
    return next(item for item in solved(source)[1].items if item.name == name)


def mark_of(source, name, text, lang="en", **others):
    cells = {f"Q1.{ask}": AnswerCell(typed) for ask, typed in {name: text, **others}.items()}
    marks = mark_problem(solved(source)[1], cells, lang)
    return next(mark for mark in marks if mark.item == f"Q1.{name}")
