import pytest

from exgen import (
    ExgenError,
    drop_item,
    override_mark,
    set_tolerance,
)
from tests.commands.homework import moves
from tests.helpers import (
    snapshot,
)


def test_changing_a_tolerance_moves_only_what_it_should(hw):
    moment, reaction = hw.right("S001")
    hw.hand_in("S001", 1.03 * moment, 1.03 * reaction)
    assert hw.grade().moved is None
    set_tolerance(hw.out, "3%", "Q1.V_B")
    assert moves(hw.grade()) == [("S001", "Q1.V_B", "0 of 1", "1 of 1")]


def test_a_dropped_item_leaves_score_and_maximum(hw):
    hw.hand_in("S001", 1, hw.right("S001")[1])
    drop_item(hw.out, "Q1.M_AB")
    hw.grade()
    assert [hw.grades()["S001"][key] for key in ("score", "max_score", "percent")] == [
        "1",
        "1",
        "100",
    ]
    drop_item(hw.out, "Q1")
    hw.grade()
    assert hw.grades()["S001"]["percent"] == ""
    drop_item(hw.out, "Q1", undo=True), drop_item(hw.out, "Q1.M_AB", undo=True)
    hw.grade()
    assert hw.grades()["S001"]["percent"] == "50"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("adjust", "says"),
    [
        (lambda out: drop_item(out, "Q1.M_BA"), "Did you mean 'Q1.M_AB'"),
        (lambda out: drop_item(out, "Q1", undo=True), "no drop"),
        (lambda out: set_tolerance(out, "2"), "not a tolerance"),
        (lambda out: set_tolerance(out, "2 mm"), "applies to none"),
        (lambda out: override_mark(out, "S001", "Q1.V_B", 1), "reason"),
        (lambda out: override_mark(out, "S001", "Q1.V_B", 2, "why"), "carries 1 points"),
        (lambda out: override_mark(out, "S001", "Q1.V_B", float("nan"), "why"), "carries"),
        (lambda out: override_mark(out, "S01", "Q1.V_B", 1, "why"), "Did you mean 'S001'"),
        (lambda out: drop_item(out / "students", "Q1"), "no record here"),
    ],
)
def test_a_refused_adjustment_changes_nothing(hw, adjust, says):
    before = snapshot(hw.out)
    with pytest.raises(ExgenError, match=says):
        adjust(hw.out)
    assert snapshot(hw.out) == before
