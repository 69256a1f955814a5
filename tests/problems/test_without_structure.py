"""Problems of mechanics of materials, which have only givens and asks. Values are by hand."""

from math import atan, degrees, exp, log, pi, radians, sin, sqrt

import pytest

from exgen import ExgenError, validate_problems
from exgen.answers.cell import AnswerCell
from exgen.documents.content.author_solution import author_solution
from exgen.documents.content.prose import prose_text
from exgen.documents.content.question import answered_question
from exgen.grading.marking import mark_problem
from exgen.problems.variant import solve_instance
from tests.helpers import instance_at, items_at, key_at, problem_of, question_at


def source(givens, *asks, top=""):
    """From "P=50 kN; d=20 mm" and asks such as "sigma [MPa] P / A"."""
    lines = ['title = "T"', 'text = "Text."', top, "[given]"]
    for given in givens.split("; "):
        name, _, written = given.partition("=")
        value, _, unit = written.partition(" ")
        number = "symbol = true" if value == "?" else f'value = "{value}"'
        lines.append(f'{name} = {{ {number}, unit = "{unit}" }}')
    for ask in asks:
        name, unit, value = ask.split(" ", 2)
        lines += ["[[ask]]", f'name = "{name}"', f'value = "{value}"']
        lines += [f'unit = "{unit[1:-1]}"'] * (unit != "-")
    return "\n".join(lines)


ROD = ("P=50 kN; d=20 mm; L=2 m; E=200 GPa", "A [mm^2] pi*d^2/4", "sigma [MPa] P/A")
PROBLEMS = {
    "rod": (
        (*ROD, "e [%] sigma/E", "micro [με] e", "dL [mm] e*L"),
        [100 * pi, 500 / pi, 0.25 / pi, 2500 / pi, 5 / pi],
    ),
    "US bar": (
        ("P=12000 lb; A=0.5 in^2; L=10 ft; E=29e6 psi", "s [ksi] P/A", "dL [in] s*L/E"),
        [24, 24000 * 120 / 29e6],
    ),
    "gravitational units": (("M=4 tf*m; Z=500 cm^3", "s [kgf/cm^2] M/Z"), [800]),
    "restrained expansion": (
        ("a=12e-6 1/°C; T1=15 °C; T2=65 °C; E=200 GPa", "dT [°C] T2-T1", "s [MPa] E*a*dT"),
        [50, 120],
    ),
    "free expansion": (("a=6.5e-6 1/°F; dT=80 °F; L=50 ft", "dL [in] a*dT*L"), [0.312]),
    "shaft": (
        (
            "H=30 kW; n=600 rpm; d=40 mm; G=80 GPa; L=1 m",
            "T [N*m] H/(2*pi*n)",
            "tau [MPa] 16*T/(pi*d^3)",
            "phi [deg] 32*T*L/(G*pi*d^4)",
        ),
        [1500 / pi, 375 / pi**2, degrees(32 * 1500e3 / pi * 1000 / (80000 * pi * 40**4))],
    ),
    "Mohr's circle": (
        (
            "sx=80 MPa; sy=20 MPa; t=40 MPa",
            "s1 - (sx+sy)/2 + sqrt(((sx-sy)/2)^2 + t^2)",
            "theta_p [deg] atan(2*t/(sx-sy))/2",
            "s [MPa] (sx+sy)/2 + (sx-sy)/2*cos(2*theta_p) + t*sin(2*theta_p)",
        ),
        [100, degrees(atan(4 / 3)) / 2, 100],
    ),
    "inclined plane": (
        ("s=60 MPa; a=20 deg", "tau [MPa] s*sin(a)*cos(a)", "b [deg] 90 - a"),
        [30 * sin(radians(40)), 70],
    ),
    "true strain": (("L0=50 mm; L=60 mm", "e - ln(L/L0)"), [log(1.2)]),
    "true strain as a given": (("L0=50 mm; L=60 mm; e=ln(L/L0) %", "x - 2*e"), [2 * log(1.2)]),
    "slope": (("h=3 m; L=3 m; a=atan(h/L) deg", "b [deg] a", "s - sin(a)^2"), [45, 0.5]),
    "belt friction": (("T=200 N; mu=0.3", "T2 - T*exp(mu*pi)"), [200 * exp(0.3 * pi)]),
    "bolts": (("P=230 kN; R=45 kN; s=2.5", "n - ceil(P/R)", "m - round(s)"), [6, 3]),
    "pressure vessel": (("p=150 psi; r=2 ft; t=0.5 in", "s [ksi] p*r/t"), [7.2]),
    "own weight": (("g=150 pcf; b=12 in; h=24 in", "w [plf] g*b*h"), [300]),
    "period": (("W=98 kN; k=4000 kN/m; g=9.8 m/s^2", "T [s] 2*pi*sqrt(W/(g*k))"), [pi / 10]),
    "strain energy": (("P=10 kN; d=2 mm", "U [J] P*d/2"), [10]),
    "power law": (("K=500 MPa; e=0.1", "s [MPa] K*e^0.26"), [500 * 0.1**0.26]),
    "radius of gyration": (("I=800 cm^4; A=40 cm^2", "i - sqrt(I/A)"), [sqrt(20)]),
}


@pytest.mark.parametrize(("written", "expected"), PROBLEMS.values(), ids=PROBLEMS)
def test_key_and_working(written, expected):
    problem = problem_of(source(*written))
    key = key_at(problem)
    assert [item.key.values[0] for item in key.items] == pytest.approx(expected)
    cells = {f"Q1.{i.name}": AnswerCell(f"{i.key.text} {i.form.unit}") for i in key.items}
    assert {mark.verdict for mark in mark_problem(key, cells, "en")} == {"correct"}
    assert answered_question(solve_instance(instance_at(problem)), key, "en", worked=True).working


@pytest.mark.parametrize(
    ("written", "message"),
    [
        (("d=20 mm", "x [mm] d + M_A"), "there is no .structure."),
        (("d=20 mm", "x - ln(d)"), "ln takes a pure number"),
        (("d=2", "x - log(d)"), "ln or log10"),
        (("d=2", "x - asin(d)"), "asin gives degrees"),
        (("d=2", "x [deg] asin(d)"), "asin has no value"),
        (("a=30 deg; R=2 m", "arc [m] R*a"), "is in degrees"),
        (("h=3 m; L=4 m; a=atan(h/L)", "b [deg] a"), 'Add unit = "deg"'),
        (("h=3 m; L=4 m; a=h/L deg", "b [deg] a"), "comes out in radians"),
        (("r=0.1", "phi [deg] r", "s - sin(phi)"), "worked out in radians"),
        (("a=10 °C; b=50 °F", "d [°C] a - b"), "both °C and °F"),
        (("a=10 °C; L=2 m", "d [mm] a*L"), "where a length"),
        (("a=3 ft; P=2 kip; L=?", "x - a + L"), "some of its letters have no unit"),
    ],
)
def test_refused(written, message):
    with pytest.raises(ExgenError, match=message):
        key_at(problem_of(source(*written)))


@pytest.mark.parametrize("degree", ["°F", "°C"])
@pytest.mark.parametrize("length", ["in", "m"])
def test_a_letter_for_a_temperature_is_in_the_degrees_given(degree, length):
    written = source(f"a=6.5e-6 1/{degree}; L=400 {length}", f"dL [{length}] a*t*L")
    letter = f'[given]\nt = {{ symbol = true, unit = "{degree}" }}'
    key = key_at(problem_of(written.replace("[given]", letter)))
    (mark,) = mark_problem(key, {"Q1.dL": AnswerCell("0.0026*t")}, "en")
    assert mark.verdict == "correct"


def test_a_method_needs_a_structure():
    with pytest.raises(ExgenError, match=r"method: needs a \[structure\]"):
        problem_of(source(*ROD, top='method = "statics"'))


def test_a_given_may_be_named_as_a_newer_function():
    assert items_at(problem_of(source("floor=3", "n - 2*floor")))["n"].key.values == (6,)


def test_follow_through():
    cells = {"Q1.A": AnswerCell("400"), "Q1.sigma": AnswerCell("125")}
    marks = mark_problem(key_at(problem_of(source(*ROD))), cells, "en")
    assert [mark.verdict for mark in marks] == ["wrong", "follow_through"]


def test_givens_that_the_text_leaves_out_are_stated():
    text = prose_text(question_at(problem_of(source(*ROD))).text)
    assert "P = 50 kN" in text.replace("\u2009", " ").replace("\xa0", " ")
    assert "GPa" not in text


def test_the_authors_solution_has_givens_and_answers():
    top = """solution = '{{ P }} over {{ A }} is {{ sigma }}: {{ "safe" if sigma < 2e5 }}'"""
    variant = solve_instance(instance_at(problem_of(source(*ROD, top=top))))
    assert "".join(prose_text(author_solution(variant, "en")).split()) == (
        "50kNover314.2mm²is159.2MPa:safe"
    )


def test_the_question_cannot_print_an_answer():
    with pytest.raises(ExgenError, match="'sigma' is not a given"):
        problem_of(source(*ROD).replace("Text.", "{{ sigma }}"))


def test_validate(tmp_path):
    ranged = source(*ROD).replace('value = "50"', "from = 10, to = 900, step = 1")
    (tmp_path / "rod.toml").write_text(ranged, "utf-8")
    (found,) = validate_problems(tmp_path / "rod.toml", draws=6)
    assert (found.marks, found.marks_lost, found.has_structure) == (12, 0, False)
    assert found.neighbour_rate >= 0.5  # the area never varies
