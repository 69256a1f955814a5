from xml.etree.ElementTree import fromstring

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exgen.documents.content.prose import (
    check_prose,
    escape_prose,
    maths_html,
    prose_html,
    prose_text,
)
from exgen.support.errors import ExgenError
from tests.documents.sample_pages import LONG_EQUATION


def test_bold_breaks_and_dollars():
    assert prose_html("a **b** \\$5\nc\n\nd ** e") == (
        'a <strong>b</strong> $5<br>c<span class="paragraph">d ** e</span>'
    )


def test_maths_becomes_mathml():
    assert prose_html(r"$\frac{M_A}{2}$") == (
        "<math><mfrac><msub><mi>M</mi><mi>A</mi></msub><mn>2</mn></mfrac></math>"
    )


def test_text_stays_text_inside_and_outside_maths():
    html = prose_html(r"<img> & $a<b \text{<script>&</script>}$")
    page = fromstring(f"<p>{html}</p>")
    assert {element.tag for element in page.iter()} == {"p", "math", "mi", "mo", "mtext"}
    assert "".join(page.itertext()) == "<img> & a<b<script>&</script>"


def test_only_a_long_formula_is_cut_so_that_it_can_wrap():
    assert maths_html("a = b + c").count("<math") == 1
    assert maths_html(LONG_EQUATION).count("<math") == 26


@pytest.mark.parametrize(
    ("prose", "text"),
    [
        (r"**Find** $M_{BA}$ for $L = 4\,\mathrm{m}$.", "Find M_BA for L = 4 m."),
        (r"$-\frac{wL^2}{8EI}$", "−wL²/(8EI)"),
        (r"$\frac{a+b}{2}$", "(a + b)/2"),
        (r"$\frac{1}{2}wL$", "(1/2)wL"),
        (r"$2\frac{a}{b}$", "2(a/b)"),
        (r"${\frac{a}{b}}^2$", "(a/b)²"),
        (r"$M_A L$", "M_A L"),
        (r"$\delta_1:\delta_2$", "δ_1 : δ_2"),
        (r"$2\times10^{-5}\,\mathrm{kN\cdot m}$", "2 × 10⁻⁵ kN·m"),
        (r"$\sqrt{x+1}$ at $30^\circ$", "√(x + 1) at 30°"),
        (r"$x^{n+1}$", "x^(n + 1)"),
    ],
)
def test_plain_text_keeps_the_meaning(prose, text):
    assert prose_text(prose) == text


@pytest.mark.parametrize("prose", ["costs $5", "$a$ and $b", "$a\n\nb$", "$$"])
def test_a_lone_dollar_is_refused(prose):
    with pytest.raises(ExgenError, match="no partner"):
        check_prose(prose)


def test_bad_tex_in_prose_is_refused():
    with pytest.raises(ExgenError, match="frak"):
        check_prose(r"Find $\frak{1}{2}$.")


@pytest.mark.slow
@settings(derandomize=True, deadline=None)
@given(st.text("$*\\ a{_<梁"))
def test_escaped_text_reads_as_itself(text):
    assert prose_text(escape_prose(text)) == text
