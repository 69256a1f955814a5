"""The parallel-axis table, against a hand calculation."""

from tests.helpers import bank_problem, instance_at


def test_a_tee(judge):
    sheet = judge(instance_at(bank_problem("sections/tee"), B=40, t=10, b=10, h=40), "section")
    parts = {"Ay0:1": 400, "y:1": 20, "Ay:1": 8000, "Ay0:2": 400, "y:2": 45, "Ay:2": 18000}
    terms = {"Iy:1": 53333, "Aey:1": 62500, "Iy:2": 3333, "Aey:2": 62500}
    ends = {"I": 181667, "Z_bottom": 5590, "Z_top": 10381}
    sheet.assert_finds_each_error(parts | {"A": 800, "y_G": 32.5} | terms | ends)
    assert sheet.failures({"y_G": 25, "Aey:1": 10000, "Aey:2": 160000, "I": 226667}) == ["y_G"]


def test_parts_that_lie_on_the_axis(judge):
    sheet = judge(instance_at(bank_problem("sections/box"), m=7, n=6, k=2, j=2), "section")
    assert sheet.failures({"I": "(7*6^3 - 3*2^3)*a^4/12", "Aey:1": 0}) == []
    assert sheet.failures({"I": "7*6^3*a^4/12"}) == ["I"]
