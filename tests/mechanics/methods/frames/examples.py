"""Frames of horizontal and vertical members: some by name, and others at random."""

from dataclasses import replace
from fractions import Fraction
from itertools import accumulate, product
from string import ascii_uppercase

from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad
from tests.mechanics.build import KINDS, uniform

METHODS = ("slope-deflection", "moment-distribution")


def push(P, node):
    return PointLoad(P, node=node, direction="right")


def portal(height, span, bases, *loads, right_height=None, **more):
    """Columns AB and DC, and the beam BC."""
    foot = 0 if right_height is None else height - right_height
    nodes = {"A": (0, 0), "B": (0, height), "C": (span, height), "D": (span, foot)}
    supports = {"A": KINDS[bases[0]], "D": KINDS[bases[1]]}
    return Structure(nodes=nodes, supports=supports, loads=loads, **more)


def grid(bays, storeys, bases, *loads, **more):
    """Nodes are lettered from the left, floor by floor from the ground."""
    xs, ys = [0, *accumulate(bays)], [0, *accumulate(storeys)]
    nodes = {name: (x, y) for name, (y, x) in zip(ascii_uppercase, product(ys, xs), strict=False)}
    names, width = list(nodes), len(xs)
    columns = [a + b for a, b in zip(names, names[width:], strict=False)]
    beams = [names[i - 1] + names[i] for i in range(width, len(names)) if i % width]
    supports = {node: KINDS[kind] for node, kind in zip(names, bases, strict=False)}
    return Structure(nodes, (*columns, *beams), supports, loads=loads, **more)


UNEQUAL_COLUMNS = portal(6, 8, "FP", *uniform(12, "BC"), push(40, "B"), right_height=4)
SYMMETRIC = portal(4, 6, "FF", *uniform(20, "BC"))
TWO_BY_TWO = grid(
    [5, 7],
    [4, 3],
    "FFP",
    *uniform(16, "DE", "EF", "GH"),
    *uniform(8, "AD", "DG", direction="right"),
    PointLoad(30, on="HI", at=2),
    push(12, "G"),
    EI=20000,
    stiffness={"HI": 30000},
)
T_FRAME = Structure(
    {"A": (0, 4), "B": (6, 4), "C": (10, 4), "D": (6, 0), "E": (12, 4)},
    ("AB", "BC", "BD", "CE"),
    {"A": "fixed", "C": "roller", "D": "pin"},
    loads=(*uniform(12, "AB", "CE"), MomentLoad(9, node="B"), PointLoad(5, node="E")),
)
SETBACK = Structure(
    {
        "A": (0, 0),
        "B": (6, 0),
        "C": (10, 1),
        "D": (0, 4),
        "E": (6, 4),
        "F": (10, 4),
        "G": (0, 7),
        "H": (6, 7),
    },
    ("AD", "BE", "CF", "DE", "EF", "DG", "EH", "GH"),
    {"A": "fixed", "B": "pin", "C": "fixed"},
    EI=9000,
    settlements={"B": Fraction(1, 100)},
    loads=(push(10, "G"), push(20, "D"), *uniform(10, "EF")),
)
TALL_COLUMN = Structure(
    {
        "A": (0, 0),
        "B": (4, 0),
        "C": (9, 0),
        "D": (0, 3),
        "E": (4, 3),
        "F": (0, 7),
        "G": (4, 7),
        "H": (9, 7),
    },
    ("HC", "AD", "BE", "DE", "DF", "EG", "FG", "GH"),
    {"A": "fixed", "B": "fixed", "C": "fixed"},
    loads=(push(10, "F"), *uniform(3, "HC", direction="left")),
)
CRANE_BRACKET = Structure(
    {
        "A": (0, 0),
        "E": (0, 3),
        "B": (0, 5),
        "G": (2, 5),
        "C": (6, 5),
        "D": (6, 0),
        "F": (1, 3),
        "H": (1, 2),
    },
    ("AE", "EB", "GB", "GC", "CD", "EF", "FH"),
    {"A": "fixed", "D": "roller"},
    loads=(PointLoad(20, node="F"), push(4, "H"), PointLoad(9, node="G"), MomentLoad(3, node="G")),
)
HINGED_BEAM = Structure(
    {"A": (0, 0), "B": (0, 4), "E": (2, 4), "C": (6, 4), "D": (6, 0)},
    supports={"A": "fixed", "D": "fixed"},
    hinges=("E",),
    loads=(*uniform(10, "BE", "EC"), PointLoad(7, node="E")),
)
NAMED = {
    "unequal columns": UNEQUAL_COLUMNS,
    "symmetric": SYMMETRIC,
    "antisymmetric": portal(4, 6, "PP", push(10, "B")),
    "symmetric, but pushed": portal(4, 6, "FF", *uniform(20, "BC"), push(10, "B")),
    "symmetric, two bays": grid([6, 6], [4, 3], "FPF", *uniform(9, "DE", "EF")),
    "pinned beam": portal(4, 6, "FF", *uniform(6, "AB", direction="right"), pinned=("BC", "CB")),
    "two by two": TWO_BY_TWO,
    "T frame": T_FRAME,
    "setback": SETBACK,
    "tall column": TALL_COLUMN,
    "crane bracket": CRANE_BRACKET,
    "hinged beam": HINGED_BEAM,
    "cantilever": Structure(
        {"A": (0, 0), "B": (0, 3), "C": (2, 3)},
        supports={"A": "fixed"},
        loads=(PointLoad(5, node="C"), *uniform(2, "AB", direction="right")),
    ),
}


def random_frame(chance):
    """Stable, with any of: missing members, pins, overhangs, extra nodes and settlement."""
    while True:
        try:
            structure = _loaded(chance, _shape(chance))
            solve(structure, "stiffness")
        except StructureError:
            continue
        if not structure.is_beam:
            return structure


def _shape(chance):
    bays = [chance.randint(3, 8) for _ in range(chance.randint(1, 2))]
    full = grid(
        bays, [chance.randint(3, 5) for _ in range(chance.randint(1, 2))], "FFF"[: len(bays) + 1]
    )
    members = [m for m in full.members if chance.random() > 0.15]
    nodes = {n: place for n, place in full.nodes.items() if n in "".join(members)}
    kinds = ("fixed", "fixed", "pin", "pin", "roller")
    supports = {node: chance.choice(kinds) for node in full.supports if node in nodes}
    nodes |= {node: (nodes[node][0], chance.randint(-1, 1)) for node in supports}
    if not members:
        raise StructureError("No member is left.")
    if chance.random() < 0.25:
        supports[list(nodes)[-1]] = chance.choice(("wall-roller", "pin", "roller"))
    if chance.random() < 0.4:
        first, second = members.pop(chance.randrange(len(members)))
        nodes["X"] = tuple(
            a + (b - a) / 4 for a, b in zip(nodes[first], nodes[second], strict=True)
        )
        members += [first + "X", "X" + second]
    if chance.random() < 0.4:
        root = max(nodes, key=nodes.get)
        nodes["Y"] = (nodes[root][0] + 2, nodes[root][1])
        members.append(root + "Y")
    members = [m[:: chance.choice((1, -1))] for m in members]
    return Structure(
        nodes,
        tuple(members),
        supports,
        EI=12000,
        stiffness={m: chance.choice((6000, 24000)) for m in members if chance.random() < 0.2},
        pinned=tuple(m for m in members if chance.random() < 0.08),
        settlements={node: Fraction(1, 200) for node in supports if chance.random() < 0.1},
    )


def _loaded(chance, structure):
    def load():
        size, on = chance.randint(1, 30), chance.choice(structure.members)
        direction, at = chance.choice(("down", "down", "right", "left")), structure.length(on) / 3
        return chance.choice(
            [
                PointLoad(size, node=on[0], direction=direction),
                PointLoad(size, on=on, at=at, direction=direction),
                DistributedLoad(on, size, size, direction=direction),
                DistributedLoad(on, 0, size, chance.choice((None, at)), direction=direction),
                MomentLoad(size, node=on[1]),
                MomentLoad(size, on=on, at=at),
            ]
        )

    return replace(structure, loads=tuple(load() for _ in range(chance.randint(1, 4))))
