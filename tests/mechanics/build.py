"""Short ways to write the structures of the tests."""

import tomllib
from fractions import Fraction
from itertools import accumulate
from string import ascii_uppercase

from exgen.mechanics.algebra.values import letter, simplify
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, PointLoad
from exgen.problems.structure_format import StructureFile
from exgen.problems.structures import build_structure
from exgen.problems.toml_file import validate_table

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
    """A structure from the keys of `[structure]`. Any name in it is a letter."""
    spec = validate_table({"structure": table}, StructureFile).structure
    return build_structure(spec, letter, states_EI=False)


def from_toml(text):
    return from_table(tomllib.loads(text))
