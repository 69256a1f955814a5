from dataclasses import replace
from fractions import Fraction

import pytest

from exgen.mechanics.algebra.values import letter, square_root
from exgen.mechanics.errors import StructureError
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad
from exgen.mechanics.structure.sampling import nearby_sample
from tests.mechanics.build import beam

L, a, b, P = map(letter, "LabP")
SOUND = beam([4, 6], "PRR")
FINE = PointLoad(1, node="A")


@pytest.mark.parametrize(
    ("change", "place", "reason"),
    [
        ({"nodes": {"A": (0, 0)}}, "nodes", "at least two"),
        ({"nodes": {"A": (0, 0), "b": (1, 0)}}, "nodes.b", "capital letter"),
        ({"nodes": {"A": (0, 0), "B": (0, 0), "C": (1, 0)}}, "nodes.B", "same point"),
        ({"nodes": {"A": (0, 0), "B": (5, 0), "C": (2, 0)}}, "nodes.C", "inside member AB"),
        ({"members": ("AB", "BD")}, "members[2]", "no node 'D'"),
        ({"members": ("AB", "BC", "BA")}, "members[3]", "twice"),
        ({"members": ("ABC",)}, "members[1]", "two nodes"),
        ({"members": ("AB",)}, "members", "from A to C"),
        ({"members": ("AB",) * 51}, "members", "at most 50"),
        ({"supports": {"A": "glued"}}, "supports.A", "fixed, pin, roller"),
        ({"supports": {"Z": "pin"}}, "supports.Z", "no node"),
        ({"supports": {"B": "fixed"}, "hinges": ("B",)}, "hinges", "both fixed and a hinge"),
        ({"supports": {"A": "fixed"}, "settlements": {"B": 1}}, "settlements.B", "no support"),
        ({"EI": 0}, "EI", "greater than zero"),
        ({"EI": 10**50}, "EI", "at most 40 digits"),
        ({"EI": square_root(-1)}, "EI", "not a real number"),
        ({"stiffness": {"CB": -L}}, "stiffness.CB", "greater than zero"),
        ({"stiffness": {"AC": 1}}, "stiffness.AC", "no member"),
        ({"stiffness": {"AB": 1, "BA": 2}}, "stiffness.AB", "same member"),
        ({"loads": (FINE, PointLoad(1, on="AB", at=4.5))}, "loads[2].at", "length, 4"),
        ({"loads": (PointLoad(1, on="BA", at=-1),)}, "loads[1].at", "off member"),
        (
            {"loads": (PointLoad(1, on="AB", at=4 + Fraction(1, 10**14)),)},
            "loads[1].at",
            r"4\.00000000000001 is not between 0 and its length, 4\.",
        ),
        ({"loads": (PointLoad(1, on="AB"),)}, "loads[1]", "`on` and `at`"),
        ({"loads": (PointLoad(1, node="A", direction="north"),)}, "loads[1].direction", "down"),
        ({"loads": (DistributedLoad("BC", 1, 1, end=7),)}, "loads[1].to", "off member"),
        ({"loads": (DistributedLoad("BC", 1, 1, 3, 2),)}, "loads[1].from", "no length"),
        ({"loads": (MomentLoad(1, node="B"),), "hinges": ("B",)}, "loads[1].node", "which member"),
        ({"loads": (FINE,) * 101}, "loads", "at most 100"),
    ],
)
def test_refusals(change, place, reason):
    with pytest.raises(StructureError, match=reason) as refusal:
        replace(SOUND, **change)
    assert refusal.value.place == place


@pytest.mark.slow
def test_a_load_that_is_off_its_member_for_all_values_of_the_letters():
    with pytest.raises(StructureError, match="off member AB"):
        beam([L], "PR", PointLoad(P, on="AB", at=L + a))


def test_a_member_may_be_named_from_either_end():
    structure = replace(SOUND, loads=(DistributedLoad("CB", 1, 2, start=2),), stiffness={"CB": 5})
    assert structure.loads == (DistributedLoad("BC", 2, 1, end=4),)
    assert (structure.rigidity("BC"), structure.length("CB")) == (5, 6)


@pytest.mark.parametrize("hints", [{}, {"L": Fraction(1), "a": Fraction(9)}])
def test_samples_keep_nodes_in_order_and_loads_on_members(hints):
    load = PointLoad(P, on="BC", at=b)
    structure = Structure({"A": (0, 0), "B": (a, 0), "C": (L, 0)}, loads=(load,), hints=hints)
    first, second = structure.sample, nearby_sample(structure, structure.sample)
    assert structure.length("BC") == L - a
    for sample in (first, second):
        assert 0 < sample["b"] < sample["L"] - sample["a"]
    assert all(first[name] != second[name] for name in ("L", "a", "b", "P", "EI"))


def test_a_sample_is_near_its_hints():
    structure = beam([L], "PR", hints={"L": Fraction(6000)})
    assert structure.number(L) == pytest.approx(6000, rel=0.05)


@pytest.mark.parametrize(("length", "at"), [(1.2 + 2.4, 3.6), (3.6, 1.2 + 2.4), (0.3, 0.1 + 0.2)])
def test_a_distance_that_misses_the_tip_by_float_rounding_is_at_the_tip(length, at):
    loads = PointLoad(10, on="AB", at=at), DistributedLoad("AB", 1, 1, length - at, at)
    structure = beam([length], "F-", *loads)
    point, distributed = structure.loads
    assert point.at == distributed.end == structure.length("AB")
    assert distributed.start == 0
