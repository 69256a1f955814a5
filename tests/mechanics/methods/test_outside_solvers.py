"""Against PyNite: its stored solutions of 60 structures, and fresh ones of random structures.

structures.json and frames.json were solved by PyNite 3.2; PyCBA 1.0.2 confirmed the reactions of
the beams.
"""

import json
import math
import random
from pathlib import Path

import pytest
from Pynite import FEModel3D

from exgen.mechanics.methods.solve import largest
from exgen.mechanics.results.named import kind_of
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad
from tests.mechanics.build import from_table
from tests.mechanics.random_structures import (
    every_solution,
    random_beam,
    random_frame,
    random_mixed,
    random_truss,
)

STORED = [
    case
    for name in ("structures.json", "frames.json")
    for case in json.loads((Path(__file__).parents[1] / name).read_text(encoding="utf-8"))
]
RIGID = 1e11  # the EA of a member that does not stretch
AXES = {"down": ("FY", -1), "up": ("FY", 1), "left": ("FX", -1), "right": ("FX", 1)}


def assert_matches(structure, expected):
    for solution in every_solution(structure):
        sizes = {kind: largest(solution, kind) for kind in set(map(kind_of, expected))}
        for name, value in expected.items():
            slack = 1e-4 * sizes[kind_of(name)] + (1e-7 if name.islower() else 1e-4) / 10
            assert float(solution.results[name]) == pytest.approx(value, abs=slack), name


@pytest.mark.slow
@pytest.mark.parametrize("case", STORED)
def test_stored_structures(case):
    assert_matches(from_table(case["structure"]), case["expected"])


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(50))
def test_random_structures(seed):
    structure = (random_beam if seed % 3 else random_frame)(random.Random(seed))
    assert_matches(structure, by_pynite(structure))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(40))
def test_random_trusses_and_mixed_structures(seed):
    structure = (random_truss if seed % 2 else random_mixed)(random.Random(seed))
    assert_matches(structure, by_pynite(structure))


def by_pynite(structure):
    """The reactions of the rigid, level supports, and the displacements."""
    model = pynite_model(structure)
    expected = {}
    for name in structure.nodes:
        node, kind = model.nodes[name], structure.supports.get(name)
        expected[f"delta_{name}"] = -node.DY["Combo 1"]
        if not structure.is_plain_beam:
            expected[f"u_{name}"] = node.DX["Combo 1"]
        if kind in ("pin", "fixed", "roller") and name not in structure.slopes:
            expected[f"V_{name}"] = node.RxnFY["Combo 1"]
        if kind in ("pin", "fixed", "wall-roller"):
            expected[f"H_{name}"] = node.RxnFX["Combo 1"]
        if kind == "fixed":
            expected[f"RM_{name}"] = -node.RxnMZ["Combo 1"]
    return expected | {f"N_{bar}": -model.members[bar].axial(0) for bar in structure.bars}


def pynite_model(structure):
    model = FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    slides = set(structure.supports.values()) <= {"roller"} and not structure.slopes
    for name, (x, y) in structure.nodes.items():
        kind = None if name in structure.slopes else structure.supports.get(name)
        model.add_node(name, float(x), float(y), 0)
        sideways = kind in ("pin", "fixed", "wall-roller") or (slides and name == "A")
        turning = kind == "fixed" or all(map(structure.is_pinned, structure.ends_at(name)))
        model.def_support(
            name, sideways, kind in ("pin", "fixed", "roller"), True, True, True, turning
        )
    for name in structure.members:
        area = float(structure.axial_rigidity(name) or RIGID)
        model.add_section(
            name, area, 1e4, 1 if structure.is_bar(name) else float(structure.rigidity(name)), 1e4
        )
        model.add_member(name, name[0], name[1], "unit", name)
        model.def_releases(name, Rzi=structure.is_pinned(name), Rzj=structure.is_pinned(name[::-1]))
    for name, k in structure.springs.items():
        add_link(model, structure, name, 0, float(k))
    for name, angle in structure.slopes.items():
        add_link(model, structure, name, math.radians(angle), RIGID * 10)
    for name, drop in structure.settlements.items():
        model.def_node_disp(f"{name}0" if f"{name}0" in model.nodes else name, "DY", -float(drop))
    for load in structure.loads:
        add_load(model, structure, load)
    model.analyze_linear(check_stability=False, sparse=False)
    return model


def add_link(model, structure, name, angle, k):
    """A spring to the ground, `angle` from the vertical."""
    x, y = map(float, structure.nodes[name])
    model.add_node(f"{name}0", x + 0.01 * math.sin(angle), y - 0.01 * math.cos(angle), 0)
    model.def_support(f"{name}0", *[True] * 6)
    model.add_spring(f"{name}0", f"{name}0", name, k)


def add_load(model, structure, load):
    for axis, share in shares(structure, load):
        if isinstance(load, DistributedLoad):
            limits = [None if x is None else float(x) for x in (load.start, load.end)]
            model.add_member_dist_load(
                load.on, axis, share * float(load.w1), share * float(load.w2), *limits
            )
            continue
        size = share * float(load.M if isinstance(load, MomentLoad) else load.P)
        if load.node:
            model.add_node_load(load.node, axis, size)
        else:
            model.add_member_pt_load(load.on, axis, size, float(load.at))


def shares(structure, load):
    """PyNite's axes for a load, each with the share of the load along it."""
    if isinstance(load, MomentLoad):
        return [("MZ", -1)]
    if load.on is None:
        return [AXES[load.direction]]
    angle = math.atan2(*map(float, structure.offset(load.on)[::-1]))
    cos, sin = round(math.cos(angle), 14), round(math.sin(angle), 14)
    if load.direction == "normal":
        return [("FX", sin * math.copysign(1, cos or sin)), ("FY", -abs(cos))]
    axis, sign = AXES[load.direction]
    per = {"horizontal": abs(cos), "vertical": abs(sin)}.get(getattr(load, "per", ""), 1)
    return [(axis, sign * per)]
