import pytest

from exgen.documents.pdf.lines import equation_lines, prose_lines


def texts(lines):
    return ["".join(run.text for run in line.runs).strip() for line in lines]


@pytest.mark.parametrize(
    ("tex", "lines"),
    [
        (r"a = 1111111111, \quad b = 2222222222", ["a=1111111111,", "b=2222222222"]),
        ("a = 1111111111 = 22222 + 33333", ["a=1111111111", "=22222+33333"]),
        ("a = 1111111111 + 2222222222", ["a=1111111111", "+2222222222"]),
        ("a = -111111111111111111111111", ["a=−111111111111111111111111"]),
    ],
)
def test_an_equation_breaks_at_its_weakest_joint(tex, lines):
    assert texts(equation_lines(tex, 11)) == lines


def test_no_japanese_line_starts_with_a_full_stop_or_ends_with_an_opening_bracket():
    assert texts(prose_lines("あいう。え（お）", 3)) == ["あい", "う。え", "（お）"]


def test_english_breaks_between_words_and_keeps_line_breaks():
    assert texts(prose_lines("one two three\nfour", 4)) == ["one two", "three", "four"]
