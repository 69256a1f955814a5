from fractions import Fraction

import pytest
from pytest import approx

from exgen.answers.compare import is_right
from exgen.answers.key import Tolerance
from exgen.answers.trees import evaluate
from exgen.mechanics.methods import slope_deflection
from exgen.support.errors import ExgenError
from tests.helpers import PROPPED, edited, items_at, key_at, problem_of

METHOD = 'method = "slope-deflection"'


def items(*changes, more="", **drawn):
    return items_at(problem_of(edited(PROPPED, *changes) + more), **{"L": 4, "w": 10} | drawn)


def passes(item, value):
    return is_right((value,), item.form, item.key)


def test_values_and_units():
    found = items(('unit = "kN"\n', 'unit = "N"\n'))
    assert (found["M_AB"].key.text, found["V_B"].key.text) == ("-20", "15000")


def test_givens_in_other_units():
    found = items(('unit = "m"', 'unit = "cm"'), ('"kN/m"', '"N/mm"'), L=400)
    assert found["M_AB"].key.values == (-20,)


@pytest.mark.parametrize("given", ['{ value = 400, unit = "cm" }', '"4"', "4", '"2 * 2"'])
def test_constant_givens(given):
    source = edited(PROPPED, ('{ from = 3, to = 9, step = 0.5, unit = "m" }', given))
    source = source.replace('unit = "kN*m"', "").replace('unit = "kN"\n', "")
    assert items_at(problem_of(source), w=10)["M_AB"].key.values == (-20,)


def test_the_nearest_tolerance_that_fits_is_used():
    found = items((METHOD, 'tolerance = "500 N"'), tolerance="2%")
    assert found["V_B"].key.tolerance == Tolerance(0, 0.5)
    assert found["M_AB"].key.tolerance == Tolerance(0.02)
    own = items((METHOD, 'tolerance = "5%"'), ('name = "V_B"', 'name = "V_B"\ntolerance = "+-2"'))
    assert own["V_B"].key.tolerance == Tolerance(0, 2)
    assert own["M_AB"].key.tolerance == Tolerance(0.05)


def test_a_zero_key_allows_a_thousandth_of_the_largest_of_its_kind():
    pinned = items(more='[[ask]]\nname = "M_BA"\nunit = "kN*m"')["M_BA"]
    assert [passes(pinned, value) for value in (0, 0.02, -0.02, 0.021)] == [True, True, True, False]


def test_a_pure_number_has_no_floor():
    share = items(more='[[ask]]\nname = "share"\nvalue = "V_B / V_A"')["share"]
    assert share.key.values == approx((0.6,))
    assert share.key.floors == ()


def test_rigidity_from_E_and_I():
    sizes = '[given]\nE = { value = 2e5, unit = "N/mm^2" }\nI = { value = 1e4, unit = "cm^4" }'
    found = items(("[given]", sizes), more='[[ask]]\nname = "theta_B"\nunit = "rad"')
    assert found["theta_B"].key.values == approx((-10 * 4**3 / (48 * 20000),))


def test_a_rotation_without_rigidity_is_a_formula():
    rotation = items(more='[[ask]]\nname = "theta_B"')["theta_B"]
    assert (rotation.form.kind, rotation.key.text) == ("formula", "-40/(3*EI)")


def test_points_are_shared_out_by_weight():
    found = items((METHOD, "points = 8"), ('name = "V_B"', 'name = "V_B"\npoints = 3'))
    assert [item.points for item in found.values()] == [2, 6]


def test_the_method_links_a_reaction_to_the_end_moment():
    (rule,) = items()["V_B"].rules
    assert evaluate(rule.trees[0], {"M_AB": (-12.0,)}) == approx(10 * 4 / 2 - 12 / 4)


def test_an_authors_own_link_and_slips():
    more = """
[[ask]]
name = "twice"
value = "3 * w * L / 4"
unit = "N"
follows = "2 * V_B"
[[slip]]
tag = "half"
hint = "Mind all {{ L }}."
given = { w = "w / 2" }
[[slip]]
tag = "simple"
hint = "It is not a simple beam."
answers = { V_B = "w * L / 2" }
"""
    key = key_at(problem_of(PROPPED + more), L=4, w=10)
    _, reaction, twice = key.items
    assert evaluate(twice.rules[0].trees[0], {"V_B": (7.0,)}) == approx(14000)
    slips = {slip.tag: slip.values for slip in reaction.slips}
    assert (slips["half"], slips["simple"]) == ((7.5,), (20,))
    assert key.hints["half"] == "Mind all 4 m."


def test_width_and_depth_swapped_needs_no_hint_from_the_author():
    sizes = '[given]\nb = { value = 0.3, unit = "m" }\nh = { value = 0.6, unit = "m" }'
    found = items(
        ("[given]", sizes + '\nE = { value = 20, unit = "GPa" }\nI = "b * h^3 / 12"'),
        more='[[ask]]\nname = "theta_B"\nunit = "rad"',
    )["theta_B"]
    (swapped,) = (slip.values[0] for slip in found.slips if slip.tag == "section-swapped")
    assert swapped == approx(4 * found.key.values[0])


def test_a_slip_within_tolerance_of_the_key_is_dropped():
    more = '[[slip]]\ntag = "near"\nhint = "h"\nanswers = { V_B = "1.005 * V_B" }'
    assert "near" not in {slip.tag for slip in items(more=more)["V_B"].slips}


def test_a_member_in_multiples_of_the_structures_own_rigidity():
    doubled = '[structure]\nEI = 20000\nstiffness = { AB = "2 * EI" }'
    found = items(("[structure]", doubled), more='[[ask]]\nname = "theta_B"\nunit = "rad"')
    assert found["theta_B"].key.values == approx((-10 * 4**3 / (48 * 40000),))


def test_a_letter_at_an_odd_angle_has_a_key_that_can_be_typed():
    load = '{ type = "point", node = "B", P = "P", angle = 25 }'
    reaction = items(
        ('{ type = "uniform", on = "AB", w = "w" }', load),
        ("[given]", '[given]\nP = { symbol = true, unit = "kN" }'),
    )["V_B"]
    assert reaction.key.text == "0.422618*P"


def test_a_wrong_solver_gets_no_key_issued(monkeypatch):
    right = slope_deflection.fixed_end_moments
    monkeypatch.setattr(
        slope_deflection,
        "fixed_end_moments",
        lambda *arguments: tuple(M * Fraction(101, 100) for M in right(*arguments)),
    )
    with pytest.raises(ExgenError, match=r"made-up\.toml.*stiffness"):
        # A shape of its own, since solved shapes are kept.
        items(('w = "w" }', 'w = "w", to = 3.217 }'))
