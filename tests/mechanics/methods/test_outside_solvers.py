"""Against PyNite: its stored solutions of 36 structures, and fresh ones of random structures.

structures.json was solved by PyNite 3.2; PyCBA 1.0.2 confirmed the reactions of its beams.
"""

import json
import random
from pathlib import Path

import pytest
from Pynite import FEModel3D

from exgen.mechanics.methods.solve import largest
from exgen.mechanics.results.named import kind_of
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad
from tests.mechanics.build import from_table
from tests.mechanics.random_structures import every_solution, random_beam, random_frame

STORED = json.loads((Path(__file__).parents[1] / "structures.json").read_text(encoding="utf-8"))
AXES = {"down": ("FY", -1), "up": ("FY", 1), "left": ("FX", -1), "right": ("FX", 1)}


def assert_matches(structure, expected):
    for solution in every_solution(structure):
        sizes = {kind: largest(solution, kind) for kind in set(map(kind_of, expected))}
        for name, value in expected.items():
            slack = 1e-4 * sizes[kind_of(name)] + (1e-7 if name.islower() else 1e-4) / 10
            assert float(solution.results[name]) == pytest.approx(value, abs=slack), name


@pytest.mark.parametrize("case", STORED)
def test_stored_structures(case):
    assert_matches(from_table(case["structure"]), case["expected"])


@pytest.mark.parametrize("seed", range(50))
def test_random_structures(seed):
    structure = (random_beam if seed % 3 else random_frame)(random.Random(seed))
    nodes, expected = by_pynite(structure).nodes, {}
    for name, kind in structure.supports.items():
        expected[f"V_{name}"] = nodes[name].RxnFY["Combo 1"]
        if kind != "roller":
            expected[f"H_{name}"] = nodes[name].RxnFX["Combo 1"]
        if kind == "fixed":
            expected[f"RM_{name}"] = -nodes[name].RxnMZ["Combo 1"]
    if structure.is_beam:
        expected |= {f"delta_{name}": -node.DY["Combo 1"] for name, node in nodes.items()}
    assert_matches(structure, expected)


def by_pynite(structure):
    model = FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    rollers_only = set(structure.supports.values()) == {"roller"}
    for name, (x, y) in structure.nodes.items():
        kind = structure.supports.get(name)
        model.add_node(name, float(x), float(y), 0)
        sideways = kind in ("pin", "fixed") or (rollers_only and name == "A")
        turning = kind == "fixed" or structure.is_hinge(name)
        model.def_support(name, sideways, bool(kind), True, True, True, turning)
    for name, drop in structure.settlements.items():
        model.def_node_disp(name, "DY", -float(drop))
    for name in structure.members:
        model.add_section(name, 1e11, 1e4, float(structure.rigidity(name)), 1e4)
        model.add_member(name, name[0], name[1], "unit", name)
        model.def_releases(name, Rzi=structure.is_hinge(name[0]), Rzj=structure.is_hinge(name[1]))
    for load in structure.loads:
        add_load(model, load)
    model.analyze_linear(check_stability=False, sparse=False)
    return model


def add_load(model, load):
    axis, sign = ("MZ", -1) if isinstance(load, MomentLoad) else AXES[load.direction]
    if isinstance(load, DistributedLoad):
        limits = [None if x is None else float(x) for x in (load.start, load.end)]
        model.add_member_dist_load(
            load.on, axis, sign * float(load.w1), sign * float(load.w2), *limits
        )
        return
    size = sign * float(load.M if isinstance(load, MomentLoad) else load.P)
    if load.node:
        model.add_node_load(load.node, axis, size)
    else:
        model.add_member_pt_load(load.on, axis, size, float(load.at))
