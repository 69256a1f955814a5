import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.documents.maths import check_tex, measure
from exgen.documents.maths.mathml import mathml
from exgen.documents.maths.parse import parse
from exgen.documents.maths.plain import plain
from exgen.support.errors import ExgenError
from tests.documents.sample_pages import TEX_PARTS


@pytest.mark.parametrize(
    ("short", "full"),
    [
        (r"\frac12", r"\frac{1}{2}"),
        ("x^23", "x^{2}3"),
        ("x_1^2", "x^2_1"),
        ("y'", r"y^{\prime}"),
        (r"\bigl( x \bigr)", "(x)"),
        (r"\theta \le \infty", "θ ≤ ∞"),
        (r"\mathrm{m}", r"{\rm m}"),
        (r"30\degree", "30°"),
    ],
)
def test_spellings_that_tex_treats_alike(short, full):
    assert parse(short) == parse(full)


@pytest.mark.parametrize(
    ("tex", "reason"),
    [
        (r"\frac{1}{2", "a } is missing"),
        ("x}", "stray }"),
        (r"\frac{1}", r"\frac needs something"),
        ("x^", "^ needs something"),
        ("M_A_B", "_ comes twice"),
        (r"\thta", r"\thta is not a command"),
        (r"\check{x}", r"\check is not a command"),
        (r"\underbrace{x}", r"\underbrace is not a command"),
        (r"\href{a}{b}", r"\href is not a command"),
        (r"\left( x", r"\right is missing"),
        (r"\left x \right)", "needs a bracket"),
        (r"\text{abc", "a } is missing"),
        (r"\begin{tabular}x\end{tabular}", "use one of"),
        (r"\begin{cases}x\end{matrix}", r"\end{cases} is missing"),
        ("a & b", r"write \&"),
        (r"\text{ส}", "U+0E2A"),
        ("{" * 41 + "x" + "}" * 41, "nested more than 40"),
        ("x" * 20_001, "longer than 20,000"),
    ],
    ids=lambda value: value[:20],
)
def test_what_cannot_be_set_is_refused_with_the_reason(tex, reason):
    with pytest.raises(ExgenError) as refusal:
        check_tex(tex)
    assert reason in str(refusal.value)


@pytest.mark.slow
@settings(derandomize=True, deadline=None, max_examples=600)
@given(st.lists(st.sampled_from(TEX_PARTS), max_size=8).map("".join))
def test_any_input_is_either_refused_or_set_in_every_form(tex):
    try:
        row = parse(tex)
    except ExgenError:
        return
    assert min(measure(tex, 10)) >= 0
    assert mathml(tex).endswith("</math>")
    assert "\\" not in plain(row)
