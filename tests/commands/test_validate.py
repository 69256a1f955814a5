from fractions import Fraction

import pytest

from exgen import ExgenError, preview_problem, validate_problems
from exgen.problems.calculator import calculator
from tests.helpers import PROPPED, edited


def validated(tmp_path, *changes, more=""):
    (tmp_path / "p.toml").write_text(edited(PROPPED, *changes) + more, "utf-8")
    (found,) = validate_problems(tmp_path / "p.toml", draws=40)
    return found


def test_the_calculator_rounds_every_step():
    third = calculator(4)(1) / 3
    assert (third, third * 3, 2 - third) == tuple(map(Fraction, ("0.3333", "0.9999", "1.667")))


def test_a_sound_problem(tmp_path):
    found = validated(tmp_path)
    assert (found.warnings, found.marks, found.marks_lost) == ((), 80, 0)
    assert found.distinct > 30
    assert found.disagreement < 1e-9


def test_few_variants(tmp_path):
    found = validated(tmp_path, ("from = 3, to = 9", "from = 4, to = 4"), ("to = 60", "to = 6"))
    assert found.distinct == 2
    assert found.ranges == {"M_AB": "-12 to -10 kN·m", "V_B": "7.5 to 9 kN"}
    assert 0.4 < found.neighbour_rate < 0.7
    assert "neighbour" in found.warnings[0]


def test_an_answer_that_four_digits_cannot_reach(tmp_path):
    more = '[[ask]]\nname = "gap"\nvalue = "V_B / V_A - 0.5999"'
    found = validated(tmp_path, more=more)
    assert found.marks_lost > 0
    assert any("can lose the mark for gap" in warning for warning in found.warnings)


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
