import math
from fractions import Fraction

import pytest

from exgen import ExgenError, preview_problem, validate_problems
from exgen.problems.calculator import calculator
from tests.helpers import PROPPED, edited, items_at, problem_of


def validated(tmp_path, *changes, more=""):
    (tmp_path / "p.toml").write_text(edited(PROPPED, *changes) + more, "utf-8")
    (found,) = validate_problems(tmp_path / "p.toml", draws=40)
    return found


def test_the_calculator_rounds_every_step():
    third = calculator(4)(1) / 3
    assert (third, third * 3, 2 - third) == tuple(map(Fraction, ("0.3333", "0.9999", "1.667")))


@pytest.mark.slow
def test_a_sound_problem(tmp_path):
    found = validated(tmp_path)
    assert (found.warnings, found.marks, found.marks_lost) == ((), 80, 0)
    assert found.distinct > 30
    assert found.disagreement < 1e-9


@pytest.mark.slow
def test_few_variants(tmp_path):
    found = validated(tmp_path, ("from = 3, to = 9", "from = 4, to = 4"), ("to = 60", "to = 6"))
    assert found.distinct == 2
    assert found.ranges == {"M_AB": "-12 to -10 kN·m", "V_B": "7.5 to 9 kN"}
    assert 0.4 < found.neighbour_rate < 0.7
    assert "neighbour" in found.warnings[0]


@pytest.mark.slow
def test_an_answer_that_four_digits_cannot_reach(tmp_path):
    more = '[[ask]]\nname = "gap"\nvalue = "V_B / V_A - 0.5999"'
    found = validated(tmp_path, more=more)
    assert found.marks_lost > 0
    assert any("can lose the mark for gap" in warning for warning in found.warnings)


@pytest.mark.slow
def test_rejected_draws_are_counted_by_reason(tmp_path):
    found = validated(tmp_path, ("[given]", 'require = "L > 6"\n[given]'))
    assert list(found.rejected) == ["require[1] is not met"]


def test_a_translation_that_is_missing_in_one_place(tmp_path):
    with pytest.raises(ExgenError, match=r"p.toml: title.ja: this translation is missing"):
        validated(tmp_path, ('title = "Propped"', 'title.en = "Propped"'))


def test_preview_shows_several_variants_with_their_working(tmp_path):
    done = preview_problem("beams/pinned-end", tmp_path / "p.html", variants=2)
    assert len(set(done.variants)) == 2
    assert done.path.read_text("utf-8").count("Two spans with a pinned end") >= 2


FRAME = """
title = "Frame"
text = "{{ P }} acts, and EI = {{ EI }}."

[given]
h = { from = 3, to = 5, step = 0.5, unit = "m" }
L = { from = 6, to = 9, step = 0.5, unit = "m" }
P = { from = 10, to = 40, step = 1, unit = "kN" }
EI = { value = 90000, unit = "kN*m^2" }

[structure]
"""
FIXED_PORTAL = """nodes = { A = [0, 0], B = [0, "h"], C = ["L", "h"], D = ["L", 0] }
supports = { A = "fixed", D = "fixed" }
loads = [{ type = "point", node = "B", P = "P", direction = "right" }]
[[ask]]
name = "M_AB"
"""
L_FRAME = """nodes = { A = [0, 0], B = [0, "h"], C = ["L", "h"] }
supports = { A = "fixed" }
loads = [{ type = "point", node = "C", P = "P" }]
[[ask]]
name = "RM_A"
[[ask]]
name = "delta_C"
"""


@pytest.mark.slow
def test_a_fixed_portal(tmp_path):
    (tmp_path / "p.toml").write_text(FRAME + FIXED_PORTAL, "utf-8")
    (found,) = validate_problems(tmp_path / "p.toml", draws=6)
    assert (found.marks, found.marks_lost) == (6, 0)


@pytest.mark.slow
@pytest.mark.parametrize(
    "method", ["", 'method = ["statics", "stiffness"]', 'method = ["stiffness", "statics"]']
)
def test_a_frames_deflection_beside_its_statics(tmp_path, method):
    source = method + FRAME + L_FRAME
    (tmp_path / "p.toml").write_text(source, "utf-8")
    assert validate_problems(tmp_path / "p.toml", draws=2)[0].marks_lost == 0
    # PL³/3EI from the beam, and PL²h/EI from the column's rotation.
    delta = items_at(problem_of(source), h=3, L=6, P=10)["delta_C"].key.values
    assert delta == pytest.approx(((10 * 6**3 / 3 + 10 * 6**2 * 3) / 90000,))


def test_a_round_section(tmp_path):
    section = '[given]\nd = { value = 20, unit = "cm" }\nE = { value = 200, unit = "GPa" }\n'
    section += 'I = { value = "pi * d^4 / 64", unit = "cm^4" }'
    changes = ("[given]", section), ("over {{ L }}", "with {{ d }} and {{ E }}")
    source = edited(PROPPED, *changes) + '[[ask]]\nname = "theta_B"\nunit = "rad"'
    (tmp_path / "p.toml").write_text(source, "utf-8")
    assert validate_problems(tmp_path / "p.toml", draws=2)[0].marks_lost == 0
    rotation = items_at(problem_of(source), L=4, w=10)["theta_B"].key.values
    assert rotation == pytest.approx((-10 * 4**3 / (48 * 2e8 * math.pi * 0.2**4 / 64),))


@pytest.mark.parametrize(("title", "encoding"), [("片持ち梁", "cp932"), ("Träger", "cp1252")])
def test_a_file_that_notepad_saved_in_a_code_page(tmp_path, title, encoding):
    (tmp_path / "p.toml").write_text(edited(PROPPED, ("Propped", title)), encoding)
    with pytest.raises(ExgenError, match=r"p.toml: line 2 is not UTF-8.*Save As.*UTF-8"):
        validate_problems(tmp_path / "p.toml")


@pytest.mark.parametrize(
    ("source", "says"),
    [
        (f"```toml{PROPPED}```", "Delete the lines that start with ```"),
        (PROPPED.replace("title = ", "title =\u00a0"), "non-breaking space"),
        ("\n", "is empty"),
    ],
    ids=["fence", "space", "empty"],
)
def test_a_file_that_was_pasted_or_never_saved(tmp_path, source, says):
    (tmp_path / "p.toml").write_text(source, "utf-8")
    with pytest.raises(ExgenError, match=says):
        validate_problems(tmp_path / "p.toml")
