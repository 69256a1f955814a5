"""Seeded random structures, from those of a textbook to ones far more crowded."""

import random
from fractions import Fraction as F
from itertools import accumulate, pairwise
from string import ascii_uppercase

from exgen.mechanics.algebra.values import letter
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad


def beam(seed, *, wild=False, symbolic=False):
    rng = random.Random(seed)
    spans = rng.choice([1, 2, 3, 5, 8] if wild else [1, 1, 2, 2, 3, 4][: 4 if symbolic else 6])
    choices = ["0.1", "0.25", "1", "4", "12.125", "30"] if wild else ["2", "3", "4", "4.5", "6"]
    lengths = [F(rng.choice("123" if symbolic else choices)) for _ in range(spans)]
    names = ascii_uppercase[: spans + 1]
    xs = accumulate(lengths, initial=F(0))
    supports = dict.fromkeys(names, "roller") | {"A": rng.choice(["fixed", "pin"])}
    last = rng.choice(["roller", "roller", "fixed", "pin", "free"])
    supports[names[-1]] = last
    if last == "free":
        del supports[names[-1]]
        supports["A"] = "fixed" if spans == 1 else supports["A"]
    hinges = ()
    if spans > 1 and supports["A"] == "fixed" and last != "free" and rng.random() < 0.4:
        hinges = ("B",)
        del supports["B"]
    if wild and spans > 3 and rng.random() < 0.3:
        supports["C"] = "fixed"
    nodes = {name: (x, F(0)) for name, x in zip(names, xs, strict=True)}
    return _loaded(rng, nodes, None, supports, hinges, wild, symbolic)


def frame(seed, *, wild=False, symbolic=False):
    rng = random.Random(seed)
    sizes = [1, 2] if symbolic else [1, 3, 4, 12] if wild else [3, 4, 5]
    h, g, s = (F(rng.choice(sizes)) for _ in range(3))
    pins = rng.choice([("pin", "roller"), ("pin", "pin"), ("fixed", "fixed")])
    points, members, kinds, hinges = rng.choice(
        [
            ([(0, 0), (0, h), (2 * s, h), (2 * s, 0)], None, pins, ()),
            ([(0, 0), (0, h), (2 * s, h), (2 * s, h - g)], None, pins, ()),
            ([(0, 0), (0, h), (s, h), (2 * s, h), (2 * s, 0)], None, ("pin", "pin"), ("C",)),
            ([(0, 0), (0, h), (s, h)], None, rng.choice([("fixed", None), pins]), ()),
            ([(0, 0), (0, h), (4, h + 3), (8, h), (8, 0)], None, ("pin", "pin"), ("C",)),
            ([(0, 0), (3, 4), (3 + s, 4), (3 + s, 0)], None, pins, ()),
            ([(0, h), (s, h), (s + g, h), (s, 0)], ("AB", "BC", "DB"), pins, ()),
        ]
    )
    nodes = {name: (F(x), F(y)) for name, (x, y) in zip(ascii_uppercase, points, strict=False)}
    ends = zip(("A", list(nodes)[-1]), kinds, strict=True)
    supports = {node: kind for node, kind in ends if kind}
    if members and kinds[1] == "roller":
        supports["D"] = "pin"
    return _loaded(rng, nodes, members, supports, hinges, wild, symbolic)


def _loaded(rng, nodes, members, supports, hinges, wild, symbolic):
    if symbolic:
        nodes = {name: (x * letter("L"), y * letter("L")) for name, (x, y) in nodes.items()}
    members = members or tuple(a + b for a, b in pairwise(nodes))
    bare = Structure(nodes, members, supports, hinges)
    count = rng.randint(3, 9) if wild else rng.randint(1, 3)
    loads = tuple(_load(rng, bare, wild, symbolic) for _ in range(count))
    EI = letter("EI") if symbolic else F(20000)
    stiffness = {rng.choice(members): 2 * EI} if rng.random() < 0.25 else {}
    drop = letter("delta") if symbolic else F(rng.choice([10, 15, -5]), 1000)
    settlements = {rng.choice(list(supports)): drop} if rng.random() < 0.15 else {}
    return Structure(nodes, members, supports, hinges, EI, stiffness, settlements, loads)


def _load(rng, structure, wild, symbolic):
    def size(name):
        sign = -1 if rng.random() < (0.3 if wild else 0.08) else 1
        if symbolic:
            return sign * rng.choice([1, 1, 2, F(3, 2)]) * letter(name)
        return sign * F(rng.choice(["0.5", "12.75", "1500.5"] if wild else ["8", "12", "20", "30"]))

    member = rng.choice(structure.members)
    length = structure.length(member)
    shares = (
        [0, F(1, 100), F(1, 3), F(1, 2), F(51, 100), 1] if wild else [F(1, 4), F(1, 2), F(3, 4)]
    )
    start, end = (share * length for share in sorted(rng.sample(shares, 2)))
    across = "right" if structure.offset(member)[0] == 0 else "down"
    direction = rng.choice(["down", "up", "left", "right"]) if wild else across
    place = {"on": member, "at": start}
    if rng.random() < 0.3 and member[1] not in structure.hinges:
        place = {"node": member[1]}
    kind = rng.choice(["point", "point", "inclined", "moment", "uniform", "uniform", "linear"])
    if kind == "moment":
        return MomentLoad(size("M"), **place)
    if kind in ("point", "inclined"):
        angles = [10, 30, 60, 90, 135] if wild else [30, 45, 60]
        angle = F(rng.choice(angles)) if kind == "inclined" else None
        return PointLoad(size("P"), **place, direction=direction, angle=angle)
    w1 = size("w")
    ends = [w1, w1] if kind == "uniform" else rng.sample([w1, F(0), size("w")], 2)
    extent = (start, end) if rng.random() < 0.3 else (None, None)
    return DistributedLoad(member, *ends, *extent, direction)


def straight(xs, supports, *loads, **more):
    """A beam; `supports` has a letter to a node: f(ixed), p(in), r(oller) or - for none."""
    kinds = {"f": "fixed", "p": "pin", "r": "roller"}
    nodes = {name: (x, 0) for name, x in zip(ascii_uppercase, xs, strict=False)}
    held = {name: kinds[code] for name, code in zip(nodes, supports, strict=True) if code != "-"}
    return Structure(nodes, supports=held, loads=loads, **more)


def portal(*loads):
    nodes = {"A": (0, 0), "B": (0, 4), "C": (8, 4), "D": (8, 0)}
    return Structure(nodes, supports={"A": "pin", "D": "roller"}, loads=loads)


def gable(*loads):
    nodes = {"A": (0, 0), "B": (0, 4), "C": (4, 7), "D": (8, 4), "E": (8, 0)}
    return Structure(nodes, supports={"A": "pin", "E": "pin"}, hinges=("C",), loads=loads)


def triangle_truss(*loads, **more):
    """Two 3-4-5 triangles. Under a load at the apex D, the post BD carries nothing."""
    nodes = {"A": (0, 0), "B": (4, 0), "C": (8, 0), "D": (4, 3)}
    bars, supports = ("AB", "BC", "AD", "DC", "BD"), {"A": "pin", "C": "roller"}
    return Structure(nodes, supports=supports, bars=bars, loads=loads, **more)


def truss(seed):
    """Parallel chords with a diagonal in each panel, and sometimes a second one."""
    rng = random.Random(seed)
    panels, run, rise = rng.randint(2, 5), rng.choice([2, 3, 4]), rng.choice([2, 3, 4])
    low, high = ascii_uppercase[: panels + 1], ascii_uppercase[panels + 1 : 2 * panels + 2]
    nodes = {n: (i * run, y) for row, y in ((low, 0), (high, rise)) for i, n in enumerate(row)}
    diagonals = [rng.sample([low[i] + high[i + 1], high[i] + low[i + 1]], 2) for i in range(panels)]
    bars = [a + b for a, b in (*pairwise(low), *pairwise(high), *zip(low, high, strict=True))]
    bars += [first for first, _ in diagonals] + [rng.choice(diagonals)[1]] * (seed % 2)
    supports = {"A": "pin"} | rng.choice([{low[-1]: "roller"}, {high[0]: "wall-roller"}])
    loads = tuple(
        PointLoad(rng.randint(5, 90), node, direction=rng.choice(["down", "down", "left"]))
        for node in rng.sample(sorted(nodes), 3)
    )
    axial = {rng.choice(bars): 40000}
    return Structure(nodes, supports=supports, bars=bars, loads=loads, EA=80000, axial=axial)


def building(seed):
    """Up to three bays and two storeys, with a load on each beam and a wind on each floor."""
    rng = random.Random(seed)
    xs = list(accumulate(rng.choices([4, 5, 6, 8], k=rng.randint(2, 3)), initial=0))
    ys = list(accumulate(rng.choices([3, 4], k=rng.randint(1, 2)), initial=0))
    rows = [ascii_uppercase[i * len(xs) : (i + 1) * len(xs)] for i in range(len(ys))]
    nodes = {
        n: (x, y) for row, y in zip(rows, ys, strict=True) for n, x in zip(row, xs, strict=True)
    }
    columns = [a + b for low, high in pairwise(rows) for a, b in zip(low, high, strict=True)]
    beams = [a + b for row in rows[1:] for a, b in pairwise(row)]
    loads = [PointLoad(rng.randint(5, 30), row[0], direction="right") for row in rows[1:]]
    for member in beams:
        w = rng.randint(8, 30)
        loads.append(rng.choice([DistributedLoad(member, w, w), PointLoad(3 * w, on=member, at=3)]))
    supports = {node: rng.choice(["fixed", "fixed", "pin"]) for node in rows[0]}
    stiffness = {rng.choice(beams): 40000}
    return Structure(nodes, (*columns, *beams), supports, (), 20000, stiffness, {}, tuple(loads))
