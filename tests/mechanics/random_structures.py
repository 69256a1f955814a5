"""Random beams, frames and trusses, from a `random.Random` that a test seeds."""

from dataclasses import replace
from fractions import Fraction

from hypothesis import settings
from hypothesis import strategies as st

from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.solve import choose_method, possible_methods, solve
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad
from tests.mechanics.build import KINDS, beam

SEEDED = settings(derandomize=True, deadline=None, max_examples=60, database=None)


def random_beam(chance, signs="FPRRR--o"):
    """A stable one, with any of the loads, supports, hinges, rigidities and settlements."""
    while True:
        spans = [Fraction(chance.randint(3, 16), 2) for _ in range(chance.randint(1, 5))]
        bare = beam(spans, chance.choices(signs, k=len(spans) + 1), EI=chance.choice((4000, 9000)))
        pinned = [node for node, kind in bare.supports.items() if kind != "fixed"]
        members = [m[::-1] if chance.random() < 0.15 else m for m in bare.members]
        hinges = (*bare.hinges, *(node for node in pinned if chance.random() < 0.08))
        bare = replace(bare, members=tuple(members), hinges=hinges)
        settled = {n: Fraction(chance.randint(1, 9), 500) for n in _some(chance, bare.supports)}
        if structure := _loaded(chance, replace(bare, settlements=settled), "down"):
            return structure


def random_frame(chance):
    """A portal, a gable, two bays or a tied gable. Sloping members are 3:4:5."""
    h, w = chance.randint(3, 6), chance.choice((4, 8))
    while True:
        nodes = {"A": (0, 0), "B": (0, h), "E": (w, h + chance.choice((0, w * 3 // 4)))}
        nodes |= {"C": (2 * w, h), "D": (2 * w, chance.choice((0, 1)))}
        members = ["AB", "BE", "EC", chance.choice(("CD", "DC"))]
        supports = {node: KINDS[chance.choice("FPPR")] for node in "AD"}
        if chance.random() < 0.3:
            nodes |= {"F": (2 * w + 3, h), "G": (2 * w + 3, 0)}
            members += ["CF", "FG"]
            supports |= {"G": "pin"} if chance.random() < 0.6 else {}
        if nodes["E"][1] > h and chance.random() < 0.4:
            members.append("BC")
        hinges = tuple(node for node in "BEC" if chance.random() < 0.3)
        bare = Structure(nodes, tuple(members), supports, hinges, EI=8000)
        if structure := _loaded(chance, bare, "right"):
            return structure


def random_truss(chance):
    """Triangles added one by one, with up to two more bars or reactions."""
    while True:
        points = chance.sample(
            [(4 * x, 3 * y) for x in range(4) for y in range(3)], chance.randint(3, 7)
        )
        nodes = dict(zip("ABCDEFG", points, strict=False))
        names = list(nodes)
        bars = [
            "AB",
            *(a + b for n, b in enumerate(names[2:], 2) for a in chance.sample(names[:n], 2)),
        ]
        bars += ["".join(chance.sample(names, 2)) for _ in range(chance.choice((0, 0, 0, 1, 2)))]
        first, second = chance.sample(names, 2)
        supports = {first: "pin", second: chance.choice(("roller", "roller", "wall-roller", "pin"))}
        loads = tuple(
            PointLoad(
                chance.randint(1, 60), node, direction=chance.choice(("down", "down", "left"))
            )
            for node in chance.sample(names, 2)
        )
        axial = dict.fromkeys(_some(chance, bars), 30000)
        try:
            truss = Structure(
                nodes, supports=supports, bars=bars, loads=loads, EA=80000, axial=axial
            )
            truss = _with_other_supports(chance, truss)
            choose_method(truss)
        except StructureError:
            continue
        return truss


def random_mixed(chance):
    """A beam or a frame with pinned ends, a bar, EA, springs, inclined rollers or normal loads."""
    while True:
        plain = chance.choice((random_beam, random_frame))(chance)
        ends = [end for member in plain.members for end in (member, member[::-1])]
        loads = tuple(_turned(chance, load) for load in plain.loads)
        bars = ["".join(chance.sample(list(plain.nodes), 2))] if chance.random() < 0.5 else []
        bars = [bar for bar in bars if bar not in ends]
        pinned = [end for end in ends if chance.random() < 0.08]
        axial = dict.fromkeys([*_some(chance, plain.members), *bars[: chance.randint(0, 3)]], 50000)
        EA = chance.choice((None, None, 200000))
        try:
            mixed = replace(plain, loads=loads, bars=bars, pinned=pinned, axial=axial, EA=EA)
            mixed = _with_other_supports(chance, mixed)
            solve(mixed, "stiffness")
        except StructureError:
            continue
        return mixed


def every_solution(structure):
    """By each method that applies."""
    return [solve(structure, method) for method in possible_methods(structure)]


def _with_other_supports(chance, structure):
    supports, slopes, springs = dict(structure.supports), {}, {}
    for node in [node for node, kind in supports.items() if kind == "roller"]:
        if (draw := chance.random()) < 0.25:
            slopes[node] = chance.choice((45, -45, 20))
        elif draw < 0.5:
            springs[node] = chance.choice((800, 3000))
            del supports[node]
    settlements = dict(structure.settlements)
    for node in _some(chance, sorted({*supports, *springs})):
        settlements[node] = Fraction(1, 100)
    return replace(
        structure, supports=supports, slopes=slopes, springs=springs, settlements=settlements
    )


def _turned(chance, load):
    if isinstance(load, DistributedLoad) and chance.random() < 0.3:
        return replace(load, per=chance.choice(("horizontal", "vertical")))
    is_turned = load.on and not isinstance(load, MomentLoad) and chance.random() < 0.4
    return replace(load, direction="normal") if is_turned else load


def _some(chance, things):
    return [thing for thing in things if chance.random() < 0.2]


def _loaded(chance, bare, usual):
    loads = tuple(_load(chance, bare, usual) for _ in range(chance.randint(1, 4)))
    stiffness = {member: chance.choice((3000, 16000)) for member in _some(chance, bare.members)}
    try:
        structure = replace(bare, loads=loads, stiffness=stiffness)
        choose_method(structure)
    except StructureError:
        return None
    return structure


def _load(chance, bare, usual):
    on = chance.choice(bare.members)[:: chance.choice((1, 1, -1))]
    start, end = sorted(bare.length(on) * Fraction(n, 8) for n in chance.sample(range(9), 2))
    size = chance.randint(1, 60)
    direction = chance.choice(("down", "down", "down", usual, usual, "up", "left"))
    other = chance.choice((0, size, size, chance.randint(1, 60)))
    return chance.choice(
        (
            PointLoad(size, on=on, at=start, direction=direction),
            PointLoad(size, node=on[0], direction=direction),
            MomentLoad(size - 25, on=on, at=end),
            MomentLoad(size - 25, node=on[0]),
            DistributedLoad(on, size, other, direction=direction),
            DistributedLoad(on, other, size, direction=direction),
            DistributedLoad(on, other, size, start, end, direction),
        )
    )


beams = st.randoms(use_true_random=True).map(random_beam)
frames = st.randoms(use_true_random=True).map(random_frame)
trusses = st.randoms(use_true_random=True).map(random_truss)
mixed = st.randoms(use_true_random=True).map(random_mixed)
