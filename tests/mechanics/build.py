"""Short ways to write the structures of the tests."""

from fractions import Fraction
from itertools import accumulate
from string import ascii_uppercase

from exgen.mechanics.algebra.values import simplify
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad

KINDS = {"F": "fixed", "P": "pin", "R": "roller"}
BEAM_METHODS = ("slope-deflection", "moment-distribution", "three-moment", "stiffness")
TRUSS = Structure(
    {"A": (0, 0), "B": (4, 3), "C": (8, 0)},
    ("AB", "BC", "AC"),
    {"A": "pin", "C": "roller"},
    ("A", "B", "C"),
    loads=(PointLoad(12, node="B"),),
)


def beam(spans, ends, *loads, **more):
    """`ends` has a sign per node: F, P or R for a support, o for a hinge, - for neither."""
    places = accumulate(map(simplify, spans), initial=Fraction(0))
    nodes = {name: (x, 0) for name, x in zip(ascii_uppercase, places, strict=False)}
    signs = dict(zip(nodes, ends, strict=True))
    supports = {node: KINDS[sign] for node, sign in signs.items() if sign in KINDS}
    more.setdefault("hinges", tuple(node for node, sign in signs.items() if sign == "o"))
    return Structure(nodes=nodes, supports=supports, loads=loads, **more)


def portal(height, span, ends, *loads, **more):
    """Columns AB and CD, and a beam with E at its middle."""
    nodes = {"A": (0, 0), "B": (0, height), "E": (simplify(span) / 2, height), "C": (span, height)}
    supports = {"A": KINDS[ends[0]], "D": KINDS[ends[1]]}
    return Structure(nodes=nodes | {"D": (span, 0)}, supports=supports, loads=loads, **more)


def uniform(w, *members, **more):
    return [DistributedLoad(member, w, w, **more) for member in members]


def from_table(table):
    """A structure from the keys of `[structure]`, all numbers."""
    nodes = {n: tuple(p) if isinstance(p, list) else (p, 0) for n, p in table["nodes"].items()}
    return Structure(**table | {"nodes": nodes, "loads": tuple(map(_load, table["loads"]))})


def _load(table):
    keys = {{"from": "start", "to": "end"}.get(key, key): value for key, value in table.items()}
    kind = keys.pop("type")
    if kind == "uniform":
        keys["w1"] = keys["w2"] = keys.pop("w")
    return {"point": PointLoad, "moment": MomentLoad}.get(kind, DistributedLoad)(**keys)
