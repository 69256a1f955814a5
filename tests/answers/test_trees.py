import pytest

from exgen.answers.trees import evaluate

ANSWERS = {"M_BA": (70.0,), "M_CB": (-30.0,), "ratio": (2.0, 3.0), "blank": ()}
M_BA, M_CB = ["answer", "M_BA", 0], ["answer", "M_CB", 0]
TREES = [
    (2, 2),
    (["-", 0, M_BA], -70),
    (["/", ["+", M_BA, M_CB], 4], 10),
    (["*", ["answer", "ratio", 1], 0.5], 1.5),
    (["max", ["abs", M_CB], ["min", M_BA, 5]], 30),
    (["^", 16, 0.25], 2),
    (["^", M_CB, 2], 900),
    (["+", ["answer", "M_AB", 0], 1], None),
    (["abs", ["answer", "blank", 0]], None),
    (["answer", "ratio", 2], None),
    (["answer", "constructor", 0], None),
    (["/", M_BA, 0], None),
    (["^", M_CB, 0.5], None),
    (["*", 1e200, 1e200], None),
]


@pytest.mark.parametrize(("tree", "value"), TREES)
def test_evaluate(tree, value):
    assert evaluate(tree, ANSWERS) == value
