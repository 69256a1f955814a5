import pytest

from exgen import ExgenError
from exgen.problems.toml_lines import line_of
from tests.helpers import PROPPED, edited, problem_of

SOURCE = '''title = "T"
text.en = """
[given]
x = 1"""

[given]
x = { from = 1, unit = "m" }

[structure]
loads = [
  { type = "point" },
  # a comment
  { type = "uniform", w = "w" },
]

[[ask]]
name = "a"

[[ask]]
name = "b"
unit = "kN"'''


@pytest.mark.parametrize(
    ("key", "line"),
    [
        ("title", 1),
        ("title.ja", 1),
        ("text.en", 2),
        ("given.x.unit", 7),
        ("structure.loads[2].w", 13),
        ("structure[1].loads[1]", 11),
        ("ask[1].unit", 16),
        ("ask[2].unit", 21),
        ("points", None),
        ("", None),
    ],
)
def test_line_of(key, line):
    assert line_of(key, SOURCE) == line


def test_a_refusal_ends_with_its_line():
    with pytest.raises(ExgenError, match=r"^made-up.toml: ask\[2\].unit: .* \(line 21\)$"):
        problem_of(edited(PROPPED, ('unit = "kN"\n', 'unit = "m"\n')))
