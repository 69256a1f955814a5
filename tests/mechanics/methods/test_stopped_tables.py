"""The expected sums are from the course's figure 3.9, or from a table worked here in floats."""

from itertools import product

import pytest

from exgen.mechanics.methods.solve import solve, stopped_results
from tests.mechanics.build import beam, uniform

FIGURE_3_9 = beam([4, 6, 4], "FRRF", *uniform(30, "AB", "BC", "CD"))
ENDS = ("AB", "BA", "BC", "CB", "CD", "DC")


def is_allowed(structure, sums):
    solution = solve(structure, "moment-distribution")
    slack = 0.001 * max(abs(solution.results[f"M_{end}"]) for end in ENDS)
    return any(
        all(abs(results[f"M_{end}"] - M) <= slack for end, M in sums.items())
        for results in (solution.results, *stopped_results(solution))
    )


@pytest.mark.parametrize(
    ("M_AB", "M_BA", "M_BC", "allowed"),
    [
        pytest.param(-21.4, 77.2, -77.2, True, id="as the course"),
        pytest.param(-22, 77.2, -77.2, True, id="ending at D3"),
        pytest.param(-21.4, 77.2, -77.6, True, id="with all of C3"),
        pytest.param(-21.4, 77.44, -77.44, True, id="ending at D4"),
        pytest.param(-21.28, 77.44, -77.44, True, id="four cycles"),
        pytest.param(-22, 76, -76, False, id="two cycles"),
        pytest.param(-25, 76, -76, False, id="ending at D2"),
        pytest.param(-40, 77.2, -77.2, False, id="nothing carried to the fixed end"),
    ],
)
def test_figure_3_9(M_AB, M_BA, M_BC, allowed):
    assert is_allowed(FIGURE_3_9, {"AB": M_AB, "BA": M_BA, "BC": M_BC}) == allowed


def by_hand(lengths, order, cycles, last_carry_over_to):
    """Under 30 kN/m, without effective stiffnesses. `order` lists the joints released together."""
    length = {end: lengths[place // 2] for place, end in enumerate(ENDS)}
    sums = {end: (-30 if end[0] < end[1] else 30) * length[end] ** 2 / 12 for end in ENDS}
    for cycle, place in product(range(1, cycles + 1), range(len(order))):
        distributed = {}
        for joint in order[place]:
            k = {end: 1 / length[end] for end in ENDS if end[0] == joint}
            unbalanced = -sum(sums[end] for end in k)
            distributed |= {end: unbalanced * k[end] / sum(k.values()) for end in k}
        for end, M in distributed.items():
            sums[end] += M
            if cycle < cycles or end[1] in last_carry_over_to + "".join(order[place + 1 :]):
                sums[end[::-1]] += M / 2
    return sums


@pytest.mark.parametrize("order", [["BCD"], ["B", "C", "D"], ["D", "C", "B"]], ids=str)
@pytest.mark.parametrize("last_carry_over_to", ["", "A", "ABCD"])
def test_any_order_and_ending_with_a_pinned_end(order, last_carry_over_to):
    structure = beam([4, 5, 8], "FRRR", *uniform(30, "AB", "BC", "CD"))
    for cycles in (3, 4, 5, 8):
        assert is_allowed(structure, by_hand([4, 5, 8], order, cycles, last_carry_over_to))
    assert not is_allowed(structure, by_hand([4, 5, 8], order, 1, last_carry_over_to))


def test_no_other_method_may_stop_early():
    assert stopped_results(solve(FIGURE_3_9, "slope-deflection")) == []
