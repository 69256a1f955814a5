"""A mistake in a problem file is reported with the file, the key and a cure."""

import pytest

from exgen import ExgenError, generate_sheets
from tests.helpers import PROPPED, edited, write_course

TEXT = 'text = "The beam carries {{ w }} over {{ L }}."'
METHOD = 'method = "slope-deflection"'


def refusal(tmp_path, problem=PROPPED, settings="", **options):
    assignment, roster = write_course(tmp_path, problem, settings, students=1)
    with pytest.raises(ExgenError) as caught:
        generate_sheets(assignment, roster, tmp_path / "hw", format="html", **options)
    assert not (tmp_path / "hw").exists()
    return str(caught.value)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "place", "says"),
    [
        ("title =", "titel =", "titel", "Did you mean 'title'?"),
        ("supports =", "suports =", "structure.suports", "Did you mean 'supports'?"),
        ("step = 0.5", "stpe = 0.5", "given.L.stpe", "Did you mean 'step'?"),
        ('unit = "kN"\n', 'units = "kN"\n', "ask[2].units", "Did you mean 'unit'?"),
        ('on = "AB"', 'onn = "AB"', "structure.loads[1].onn", "Did you mean 'on'?"),
        ('"uniform"', '"unifrom"', "structure.loads[1].type", "Did you mean 'uniform'?"),
        ('w = "w" }', 'P = "w" }', "structure.loads[1]", "A uniform load takes on, w"),
        ('"roller"', '"roler"', "structure.supports.B", "Did you mean 'roller'?"),
        ('"slope-deflection"', '"slope deflection"', "method", "Did you mean 'slope-deflection'?"),
        ('"slope-deflection"', '"statics"', "structure", "indeterminate"),
        ('B = "L"', 'B = "l"', "structure.nodes.B", "Did you mean 'L'?"),
        ('B = "L"', 'B = "L + w"', "structure.nodes.B", "cannot be added"),
        ('B = "L"', 'B = "w * L"', "structure.nodes.B", "a force (kN), where a length (m)"),
        ('on = "AB"', 'on = "AC"', "structure.loads[1].on", "AB"),
        ('A = "fixed", ', "", "structure.supports", "mechanism"),
        ('unit = "kN"\n', 'unit = "kN*m"\n', "ask[2].unit", "a force"),
        ('unit = "kN/m"', 'unit = "kN/mtr"', "given.w.unit", "not a unit"),
        ('name = "V_B"', 'name = "V_C"', "ask[2]", "no result 'V_C'"),
        ('name = "V_B"', 'name = "VB"', "ask[2].name", "Did you mean 'V_B'?"),
        ('name = "V_B"\nunit = "kN"', 'name = "M_AB"', "ask[2].name", "asked twice"),
        ('name = "V_B"', 'name = "V_B"\ntolerance = "2 mm"', "ask[2].tolerance", "cannot apply"),
        ('name = "V_B"', 'name = "V_B"\nwhen = "L > 4"', "points", "different totals"),
        ('name = "V_B"', 'name = "V_B"\nfollows = "M_AB / L"', "ask[2]: follows", "Correct"),
        ('"AB", w = "w" }', '"AC", w = "w", when = "L < 9" }', "loads[1].on", "no member 'AC'"),
        (METHOD, "tolerance = 0.05", "tolerance", '"2%"'),
        (METHOD, 'require = ["L > 10"]', "require[1]", "widen the ranges"),
        (METHOD, 'require = ["L > w"]', "require[1]", "cannot be added or compared"),
        (METHOD, 'require = ["L + 1"]', "require[1]", "a condition is needed"),
        (METHOD, "require = [\"L == 'pin'\"]", "require[1]", "never 'pin'"),
        ("from = 3, to = 9", "from = 9, to = 3", "given.L", "Swap them"),
        ("step = 0.5", "step = 0", "given.L", "above 0"),
        ("step = 0.5", "step = nan", "given.L.step", "must lie between"),
        (", step = 0.5", "", "given.L", "from, to and step"),
        ("from = 3,", 'from = "3 m",', "given.L.from", "without quotes or a unit"),
        ("[given]", '[given]\na = "b"\nb = "a"', "given.", "derived from itself"),
        ("[given]", "[given]\nV_B = 5", "ask[2]", "both a given and a result"),
        (
            "[given]",
            '[given]\nt = { value = 1, unit = "rad" }\nc = "cos(t)"',
            "given.c",
            "Give this angle in deg",
        ),
        (
            "[given]",
            'require = "theta_B < t"\n[given]\nt = { value = 1, unit = "deg" }',
            "require[1]",
            "Give it in rad",
        ),
        (
            "L = { from = 3, to = 9",
            "L = { symbol = true, from = -9, to = -3",
            "given.L",
            "positive",
        ),
        ('name = "V_B"\nunit = "kN"', 'name = "w"', "ask[2]", "figure would show"),
        ('name = "V_B"\nunit = "kN"', 'name = "theta_B"\nunit = "mrad"', "ask[2]", "EI has no"),
        ('name = "V_B"', 'name = "R_B"', "ask[2]", "Did you mean 'V_B'"),
        ("{{ w }}", "{{ W }}", "text", "Did you mean 'w'?"),
        ("{{ w }}", "{{ w }", "text", "line 1"),
        ("{{ w }}", "$w", "text", "$"),
        ("{{ w }}", r"$\theta$", "text", "single quotes"),
        ("{{ w }}", r"$\delta$", "line 3", "single quotes"),
        (TEXT, 'text.ja = "梁"', "text.en", "translation is missing"),
        (TEXT, 'text.jp = "梁"', "text.jp", "'jp' is not known"),
        (TEXT, "", "text", "missing"),
    ],
)
def test_problem(tmp_path, old, new, place, says):
    message = refusal(tmp_path, edited(PROPPED, (old, new)))
    assert "propped.toml" in message
    assert place in message
    assert says in message


@pytest.mark.parametrize(
    ("settings", "says"),
    [
        ("selfcheck = true", "Did you mean 'self_check'?"),
        ('self_check = "yes"', "true or false"),
        ('language = "jp"', "language: 'jp' is not known"),
        ('paper = "a4"', "Did you mean 'A4'?"),
        ('templates = "nowhere"', "no folder 'nowhere'"),
        ("follow_through = 2", "from 0 to 1"),
        ("deep = " + "[" * 5000 + "]" * 5000, "nest"),
        ("# " + "x" * 300_000, "larger than"),
    ],
)
def test_assignment(tmp_path, settings, says):
    message = refusal(tmp_path, settings=settings)
    assert "assignment.toml" in message
    assert says in message


@pytest.mark.parametrize(
    "text",
    [
        "{{ ''.__class__.__mro__ }}",
        "{{ L.__class__ }}",
        "{{ cycler.__init__.__globals__ }}",
        "{{ lipsum }}",
        "{% include 'roster.csv' %}",
        "{% import 'roster.csv' as r %}",
        "{% extends 'roster.csv' %}",
        "{% for i in range(10) %}x{% endfor %}",
        "{% set x = 1 %}",
        "{{ 'x' * 1000000000 }}",
        "{% if 9 ** 999999999 %}x{% endif %}",
        "{{ L | attr('numerator') }}",
    ],
)
def test_text_runs_nothing(tmp_path, text):
    assert "propped.toml: text:" in refusal(tmp_path, edited(PROPPED, ("{{ w }}", text)))


def test_unknown_problem_is_named_with_the_nearest(tmp_path):
    assignment, roster = write_course(tmp_path)
    assignment.write_text('title = "HW"\nproblems = ["beams/pined-end"]')
    with pytest.raises(ExgenError, match=r"problems\[1\].*Did you mean 'beams/pinned-end'"):
        generate_sheets(assignment, roster, tmp_path / "hw")
