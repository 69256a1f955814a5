import pytest

from exgen.documents.content.prose import check_prose
from exgen.documents.content.statement import statement
from tests.helpers import PROPPED, edited, instance_at, key_at, problem_of

GIVENS = """[given]
k = -3
n = 2
third = "1/3"
angle = { value = 30, unit = "deg" }
a = { symbol = true, unit = "m" }
b = { symbol = true, unit = "m" }
twice = "2 * a"
both = "a + b"
"""


def bracketed(maths):
    """The givens that get brackets, in order."""
    text = ('"The beam carries {{ w }} over {{ L }}."', f"'${maths}$'")
    problem = problem_of(edited(PROPPED, text, ("[given]", GIVENS)))
    prose = statement(instance_at(problem, L=4, w=10), "en")
    check_prose(prose)
    return [part.partition(r"\right)}")[0] for part in prose.split(r"{\left(")[1:]]


LENGTH = r"4\,\mathrm{m}"


@pytest.mark.parametrize(
    ("maths", "expected"),
    [
        ("x = {{ k }}^2", "-3"),
        ("{{ k }} ^{2}", "-3"),
        ("2 {{ k }}", "-3"),
        ("x - {{ k }}", "-3"),
        ("x + {{ k }}", "-3"),
        ("-{{ k }}", "-3"),
        (r"2 \times {{ k }}", "-3"),
        (r"\theta {{ k }}", "-3"),
        (r"M_{A}\,{{ k }}", "-3"),
        (r"\sin {{ k }}", "-3"),
        (r"\frac{1}{2} {{ n }}", "2"),
        ("3 {{ n }}", "2"),
        ("{{ n }}{{ k }}", "-3"),
        ("{{ L }}^2", LENGTH),
        ("{{ L }}²", LENGTH),
        ("P / {{ L }}", LENGTH),
        ("{{ L }} P", LENGTH),
        ("{{ third }}^2", r"\frac{1}{3}"),
        ("{{ twice }}^2", "2a"),
        ("3 {{ twice }}", "2a"),
        ("P {{ both }}", "a+b"),
        ("{{ both }} P", "a+b"),
        ("L - {{ both }}", "a+b"),
        (r"{{ both }} \cdot 2", "a+b"),
        ("$ {{ k }}^2 $", "-3"),
    ],
)
def test_brackets_where_a_given_could_be_misread(maths, expected):
    assert [each.replace(" ", "") for each in bracketed(maths)] == [expected]


@pytest.mark.parametrize(
    "maths",
    [
        "x = {{ k }}",
        r"x \le {{ k }}",
        "{{ k }} x + {{ n }}",
        "({{ k }})^2",
        r"\left({{ L }}\right)^2",
        "{{ n }}^2 + {{ a }}^2",
        "1/{{ n }}",
        "2 {{ a }}",
        "x^{{ k }}",
        r"\frac{1}{{ k }}",
        r"\frac{{ k }}{{ n }}",
        r"\frac{ {{ L }} }{2}",
        r"\sqrt{{ n }}",
        r"\sin {{ angle }}",
        r"\sin^{2} {{ angle }}",
        r"L = {{ L }},\ w = {{ w }}",
        r"{{ w }} \times {{ L }}",
        r"\text{span }{{ L }}",
        r"{{ k }}\,\mathrm{kN}",
    ],
)
def test_no_brackets_where_it_reads_rightly(maths):
    assert bracketed(maths) == []


@pytest.mark.parametrize("text", ["{{ L }}²", "{{ L }}$^2$"])
def test_a_power_after_a_given_in_running_text(text):
    problem = problem_of(edited(PROPPED, ("{{ L }}", text)))
    assert rf"$\left({LENGTH}\right)$" in statement(instance_at(problem, L=4, w=10), "en")


def test_a_power_in_a_hint():
    slip = '[[slip]]\ntag = "t"\ngiven = { w = "2 * w" }\nhint = "Use {{ w }} × {{ L }}²."'
    assert key_at(problem_of(PROPPED + slip), L=4, w=10).hints == {"t": "Use 10 kN/m × (4 m)²."}
