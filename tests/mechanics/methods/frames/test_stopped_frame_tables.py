"""The expected moments are from tables worked here in floats, rounded as a student would."""

from itertools import product

import numpy as np
import pytest

from exgen.mechanics.methods.solve import solve, stopped_results
from tests.mechanics.methods.frames.examples import UNEQUAL_COLUMNS, grid, push

# UNEQUAL_COLUMNS: AB of 6 m is fixed at A, BC of 8 m carries 12 kN/m, and CD of 4 m is pinned at D.
LENGTHS = {"AB": 6, "BA": 6, "BC": 8, "CB": 8, "CD": 4, "DC": 4}
LOADED = {"BC": -64, "CB": 64}
SWAYED = {"AB": -40, "BA": -40, "CD": -90, "DC": -90}  # as 1/h²


def four_digits(value):
    return float(f"{value:.4g}")


def table(fixed_end, order, cycles, last_carry_over_to):
    """If D is not in `order`, it is released beforehand, and CD has 3/4 of its stiffness."""
    sums = dict.fromkeys(LENGTHS, 0) | fixed_end
    k = {end: 1 / length for end, length in LENGTHS.items()}
    is_released = "D" not in "".join(order)
    if is_released:
        k["CD"] *= 3 / 4
        sums |= {"CD": sums["CD"] - sums["DC"] / 2, "DC": 0}
    for cycle, place in product(range(1, cycles + 1), range(len(order))):
        distributed = {}
        for joint in order[place]:
            ends = [end for end in LENGTHS if end[0] == joint]
            unbalanced, sum_k = -sum(sums[end] for end in ends), sum(k[end] for end in ends)
            distributed |= {e: four_digits(unbalanced * four_digits(k[e] / sum_k)) for e in ends}
        for end, M in distributed.items():
            sums[end] += M
            arrives = cycle < cycles or end[1] in last_carry_over_to + "".join(order[place + 1 :])
            if arrives and not (is_released and end == "CD"):
                sums[end[::-1]] += four_digits(M / 2)
    return sums


def by_hand(*habits):
    def shear(sums):
        return -(sums["AB"] + sums["BA"]) / 6 - (sums["CD"] + sums["DC"]) / 4

    held, swayed = table(LOADED, *habits), table(SWAYED, *habits)
    X = four_digits((40 - shear(held)) / shear(swayed))
    return {end: held[end] + X * swayed[end] for end in LENGTHS}


@pytest.fixture(scope="module")
def is_allowed():
    solution = solve(UNEQUAL_COLUMNS, "moment-distribution")
    allowed = [solution.results, *stopped_results(solution)]
    slack = 0.0015 * max(abs(solution.results[f"M_{end}"]) for end in LENGTHS)
    return lambda sums: any(
        all(abs(results[f"M_{end}"] - M) <= slack for end, M in sums.items()) for results in allowed
    )


@pytest.mark.parametrize("order", ["BCD", "BC", "B C D", "D C B", "B C", "C B"])
@pytest.mark.parametrize("last_carry_over_to", ["", "A", "ABCD"])
def test_any_order_and_ending_with_sway(is_allowed, order, last_carry_over_to):
    for cycles in (3, 4, 6):
        assert is_allowed(by_hand(order.split(), cycles, last_carry_over_to))
    assert not is_allowed(by_hand(order.split(), 1, last_carry_over_to))


def test_the_table_with_sway_held_is_not_the_answer(is_allowed):
    assert not is_allowed(table(LOADED, ["BC"], 8, "A"))


def test_the_key_stops_as_the_course_does():
    stopped = solve(UNEQUAL_COLUMNS, "moment-distribution").stopped
    for end, M in by_hand(["BC"], 3, "A").items():
        assert float(stopped[f"M_{end}"]) == pytest.approx(M, abs=0.05)


def half_table(fixed_end, order):
    """The left half of a two-storey frame with every k = 1, so that each beam has 3/2."""
    factors = {"C": {"CA": 2 / 7, "CE": 2 / 7, "CD": 3 / 7}, "E": {"EC": 0.4, "EF": 0.6}}
    sums = dict.fromkeys(("AC", "CA", "CE", "CD", "EC", "EF"), 0) | fixed_end
    for cycle, joint in product((1, 2, 3), order):
        unbalanced = -sum(sums[end] for end in factors[joint])
        for end, factor in factors[joint].items():
            sums[end] += factor * unbalanced
            if end[::-1] in sums and (cycle < 3 or end[1] != order[0]):
                sums[end[::-1]] += factor * unbalanced / 2
    return sums


@pytest.mark.parametrize("order", ["CE", "EC"])
def test_half_tables_in_which_one_floor_moves_at_a_time(order):
    """The key moves a floor with all above it. Holding the upper floor instead is as right."""
    tables = [
        half_table({"AC": -60, "CA": -60, "CE": 60, "EC": 60}, order),
        half_table({"CE": -60, "EC": -60}, order),
    ]
    shears = [[-2 * (t[end] + t[end[::-1]]) / 4 for t in tables] for end in ("AC", "CE")]
    X = np.linalg.solve(shears, [30, 20])
    expected = {f"M_{end}": X @ [table[end] for table in tables] for end in tables[0]}
    structure = grid([4], [4, 4], "FF", push(10, "C"), push(20, "E"))
    assert any(
        all(abs(results[name] - M) < 0.04 for name, M in expected.items())
        for results in stopped_results(solve(structure, "moment-distribution"))
    )
