import json
from pathlib import Path

import pytest

import exgen
from exgen import ExgenError, solve_structure

CASES = json.loads((Path(__file__).parents[1] / "mechanics/structures.json").read_text("utf-8"))


@pytest.mark.slow
@pytest.mark.parametrize("case", CASES if isinstance(CASES, list) else CASES["cases"])
def test_structures_that_pynite_solved(case):
    results = solve_structure(case["structure"]).results
    found = {name: results[name] for name in case["expected"]}
    assert found == pytest.approx(case["expected"], rel=1e-5, abs=1e-7)


def test_decimals_are_read_exactly(tmp_path):
    (tmp_path / "s.toml").write_text(
        '[structure]\nnodes = { A = 0, B = "1.2 + 2.4" }\nsupports = { A = "fixed" }\n'
        'loads = [{ type = "point", on = "AB", at = 3.6, P = 10 }]'
    )
    assert solve_structure(tmp_path / "s.toml").results["RM_A"] == -36


@pytest.mark.parametrize(
    ("source", "says"),
    [
        ("nodes = { A = 0, B = 4 }", r"\[structure\] is missing"),
        ('title = "t"\n[given]', "exgen preview"),
        ("[structure]\nnodes = { A = 0, B = [1, 2, 3] }", r"nodes.B: write a node as x"),
        (
            '[structure]\nnodes = { A = 0, B = 4 }\nsupports = { A = "fixed" }\n'
            'loads = [{ type = "point", on = "AB", at = 5, P = 1 }]',
            r"structure.loads\[1\].at",
        ),
    ],
)
def test_refusal(tmp_path, source, says):
    (tmp_path / "s.toml").write_text(source)
    with pytest.raises(ExgenError, match=f"s.toml: .*{says}"):
        solve_structure(tmp_path / "s.toml")


def test_a_gable_at_an_odd_angle():
    nodes = {"A": [0, 0], "B": [0, 4], "C": ["5*cos(20)", "4 + 5*sin(20)"]}
    nodes |= {"D": ["10*cos(20)", 4], "E": ["10*cos(20)", 0]}
    loads = [{"type": "uniform", "on": rafter, "w": 3} for rafter in ("BC", "CD")]
    gable = {"nodes": nodes, "supports": {"A": "fixed", "E": "fixed"}, "loads": loads}
    assert solve_structure(gable).results["V_A"] == 15


@pytest.mark.slow
@pytest.mark.parametrize("power", [4, 12])
def test_a_formula_that_would_grow_without_end_is_refused(power):
    nodes = {"A": 0, "B": f"({'+'.join('abcdefghijkl')})^{power}"}
    loads = [{"type": "uniform", "on": "AB", "w": 3}]
    with pytest.raises(ExgenError, match=r"too large|grown past"):
        solve_structure({"nodes": nodes, "supports": {"A": "fixed"}, "loads": loads})


def test_every_public_name_is_there():
    assert all(callable(getattr(exgen, name)) for name in exgen.__all__)
