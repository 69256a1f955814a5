import pytest

from exgen.documents.maths import measure
from exgen.documents.maths.layout import typeset


def width(tex):
    return measure(tex, 18)[0]


def run(tex, text):
    return next(run for run in typeset(tex).runs if run.text == text)


def test_a_digit_is_half_an_em_and_a_kanji_a_whole_one():
    assert measure("1234", 10)[0] == pytest.approx(20, rel=0.02)
    assert measure(r"\text{曲げの図}", 10)[0] == pytest.approx(40)
    assert len(typeset(r"\text{曲げの図}").runs) == 1  # の comes from the same font as the rest


@pytest.mark.parametrize(("sign", "eighteenths"), [("+", 8), (r"\times", 8), ("=", 10), (",", 3)])
def test_spacing_is_the_texbook_s(sign, eighteenths):
    assert width(f"1{sign}2") - width(f"1{{{sign}}}2") == pytest.approx(eighteenths)


def test_a_sign_is_not_spaced_as_a_subtraction():
    assert width("1=-2") == pytest.approx(width("1={-}2"))


def test_letters_slant_but_units_functions_and_capital_greek_do_not():
    tex = r"M \theta \Delta \sin \mathrm{k}"
    assert [run.style for run in typeset(tex).runs] == ["italic"] * 2 + ["roman"] * 3


def test_a_fraction_is_centred_over_its_bar():
    tex = r"\frac{1}{234}"
    (bar,) = typeset(tex).rules
    above, below = run(tex, "1"), run(tex, "234")
    assert below.y + 0.68 < bar.y < above.y
    assert above.x + above.width / 2 == pytest.approx(bar.x + bar.width / 2)
    assert bar.width > below.width


def test_scripts_are_smaller_and_clear_each_other():
    sub, sup = run("x_1^2", "1"), run("x_1^2", "2")
    assert sub.size == sup.size < 1
    assert sub.y < 0 < sub.y + 0.68 * sub.size < sup.y


@pytest.mark.parametrize("inner", [r"\frac{a}{b}", r"\frac{\dfrac{a}{b}}{\dfrac{c}{d}}"])
def test_brackets_grow_with_their_contents(inner):
    bracket = run(rf"\left({inner}\right)", "(")
    assert bracket.style.startswith("size")
    assert typeset(rf"\left|{inner}\right|").rules[0].height > 0.85 * sum(measure(inner, 1)[1:])


def test_a_root_s_bar_covers_a_fraction():
    inner = typeset(r"\frac{a}{b}")
    bar = typeset(r"\sqrt{\frac{a}{b}}").rules[0]
    assert bar.y > inner.ascent
    assert bar.width >= inner.width


def test_a_sum_s_limits_go_under_it_only_when_displayed():
    assert typeset(r"\sum_{i}").runs[1].x < typeset(r"\sum").width
    assert typeset(r"\sum_{i}", False).runs[1].x >= typeset(r"\sum", False).width


def test_a_matrix_has_rows_and_columns():
    a, b, c, d = (run(r"\begin{pmatrix}1&2\\3&4\end{pmatrix}", digit) for digit in "1234")
    assert a.y == b.y > c.y == d.y
    assert a.x == c.x < b.x == d.x
