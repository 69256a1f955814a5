"""The keys of `[structure]` for bars, pins, springs and loads."""

import pytest

from exgen.mechanics.methods.solve import solve
from exgen.mechanics.verification.compare import verify
from exgen.support.errors import ExgenError
from tests.mechanics.build import from_toml

BEAM = 'nodes = {A=0, B=2, C=6}\nsupports = {A="pin", C="roller"}\n'
RAFTER = 'nodes = {A=[0,0], B=[4,3]}\nsupports = {A="pin", B="roller"}\n'
TRUSS = 'nodes = {A=[0,0], B=[8,0], C=[4,3]}\nbars = ["AB", "AC", "BC"]\n'


def load(keys):
    return f"loads = [{{{keys}}}]"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (BEAM + load('type="uniform", on=["AB", "BC"], w=4'), {"V_A": 12, "M_max": 18}),
        (BEAM + load('type="uniform", on="AC", w=4, from=1, to=5'), {"V_A": 8, "V_C": 8}),
        (BEAM + load('type="linear", on="CA", w1=0, w2=6'), {"V_A": 12, "V_C": 6}),
        (BEAM + load('type="point", on="AC", at=5, P=6'), {"V_A": 1, "Q_max": 5}),
        (RAFTER + load('type="uniform", on="AB", w=2, per="horizontal"'), {"V_B": 4, "M_max": 4}),
        (
            RAFTER + load('type="uniform", on="BA", w=8, direction="normal"'),
            {"H_A": -24, "V_B": 25, "W_AB": 40, "M_max": 25, "Q_max": 20},
        ),
        (RAFTER + load('type="point", on="AB", at=5, P=8, direction="normal"'), {"V_B": 10}),
        (
            'nodes = {A=0, B=3, C=7}\nsupports = {A="fixed", C="roller"}\npinned = "BC"\n'
            + load('type="moment", node="B", M=12'),
            {"RM_A": -12, "V_C": 0},
        ),
    ],
)
def test_results(text, expected):
    solution = solve(from_toml(text))
    assert {name: solution.results[name] for name in expected} == expected
    assert verify(solution) < 1e-9


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BEAM + load('type="uniform", on="AD", w=4'), r"loads\[1\].on: There is no member 'AD'"),
        (BEAM + load('type="uniform", on=["AC", "BC"], w=4'), "named twice"),
        (BEAM + load('type="linear", on=["BC", "AB"], w1=0, w2=4'), "Name them in order"),
        (BEAM + load('type="point", on="AC", at=7, P=1'), r"loads\[1\].at: The load is off"),
        (BEAM + load('type="point", on="AC", at="a", P=1'), "leave open which member"),
        (BEAM + load('type="uniform", on="AB", w=1, per="vertical"'), "no vertical length"),
        (BEAM + load('type="point", node="B", P=1, direction="normal"'), "needs its member"),
        (BEAM + "springs = {C=5}", "springs.C: C has both a spring and a support"),
        (BEAM + "springs = {B=0}", "springs.B: The stiffness is 0"),
        (BEAM + 'pinned = "AC"', "pinned: There is no member 'AC'"),
        (TRUSS + load('type="uniform", on="AB", w=1'), "AB is a bar, which takes loads only at"),
        (TRUSS + load('type="moment", node="C", M=1'), "Only bars meet at C"),
        (TRUSS + "axial = {AB=-1}", "axial.AB: EA is -1"),
        (TRUSS + 'supports = {A={type="pin", angle=30}}', "Only a roller takes an angle"),
        (TRUSS + 'supports = {A={type="roller", angle=90}}', "wall-roller"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(ExgenError, match=message):
        from_toml(text)
