from pathlib import Path

import pytest

from exgen.documents.content.printed_values import changed_values
from exgen.problems.draw import draw_variant
from tests.helpers import PROPPED, bank_problem, edited, instance_at, key_at, problem_of

OLD = edited(
    PROPPED,
    ("{{ L }}.", "{{ L }}, and {{ P }}. Take {{ E }}, {{ b }} and 2 kN."),
    (
        "[given]",
        '[given]\nP = { value = 10, unit = "kN" }\nE = { value = 20, unit = "GPa" }\n'
        'b = { value = 30, unit = "cm" }\nI = { value = "b^4 / 6", unit = "m^4" }',
    ),
    ('w = "w" }', 'w = "w" }, { type = "point", on = "AB", at = 1, P = "P" }'),
)
OLD += '[[ask]]\nname = "theta_B"\nunit = "rad"\n'


def changes(old, new, lang="en", **drawn):
    sides = [(instance_at(each, **drawn), key_at(each, **drawn)) for each in (old, new)]
    return changed_values(*sides[0], *sides[1], lang)


def changes_by(*edits, old=OLD):
    return changes(problem_of(old), problem_of(edited(old, *edits)), L=4, w=10)


@pytest.mark.parametrize(
    ("edit", "places"),
    [
        (("value = 10", "value = 12"), {"given.P", "structure.loads"}),
        (('20, unit = "GPa"', '20, unit = "MPa"'), {"given.E"}),
        (("at = 1", "at = 2"), {"structure.loads"}),
        (('B = "L"', 'B = "2 * L"'), {"structure.nodes.B"}),
        (("and 2 kN", "and 3 kN"), {"text"}),
        (('"kN*m"', '"N*m"'), {"ask M_AB"}),
    ],
)
def test_a_printed_value_or_unit(edit, places):
    assert {change.place for change in changes_by(edit) if change.is_value} >= places


@pytest.mark.parametrize(
    ("edit", "place"),
    [
        (('A = "fixed"', 'A = "pin"'), "structure.supports.A"),
        (('P = "P"', 'P = "P", direction = "up"'), "structure.loads"),
    ],
)
def test_the_figures_layout(edit, place):
    assert [(change.place, change.is_value) for change in changes_by(edit)] == [(place, False)]


@pytest.mark.parametrize(
    "edit",
    [
        ("b^4 / 6", "b^4 / 12"),
        ("The beam carries", "(1) This beam, with {{ I }}, bears"),
        ('A = 0, B = "L"', 'A = 1, B = "L + 1"'),
        ('name = "V_B"', 'name = "V_B"\nvalue = "V_A"'),
    ],
)
def test_what_students_never_saw_may_change(edit):
    assert changes_by(edit) == []


def test_a_rigidity_that_exgen_printed():
    old = edited(OLD, ("[structure]", "[structure]\nEI = 8000"))
    assert "structure.EI" in {change.place for change in changes_by(("8000", "9000"), old=old)}


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize("name", ["beams/floor-beam", "beams/fixed-end-moment"])
def test_the_banks_rewording_changes_no_value(name, lang):
    released = Path(__file__).parents[2] / "problems" / "released" / f"{name}.toml"
    old, new = problem_of(released.read_text("utf-8")), bank_problem(name)
    assert changes(old, new, lang, **draw_variant(new, ("s",)).instance.drawn) == []
