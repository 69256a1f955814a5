import pytest

from exgen import ExgenError, generate_sheets, rekey_class
from exgen.problems import bank
from tests.helpers import PROPPED, edited, givens_of, ids, snapshot, write_roster

SET = 'title = "Set"\nproblems = ["topic/propped"]\n'


@pytest.fixture
def banks(tmp_path, monkeypatch):
    """A bank of our own, which the tests can improve."""
    folder = tmp_path / "banks"
    (folder / "topic").mkdir(parents=True)
    for name in ("propped", "other"):
        (folder / f"topic/{name}.toml").write_text(PROPPED)
    (folder / "set.toml").write_text(SET)
    (tmp_path / "own.toml").write_text(SET)
    monkeypatch.setattr(bank, "BANKS", folder)
    monkeypatch.chdir(tmp_path)
    return folder


def issue(target, out, students):
    roster = write_roster(out.with_suffix(".csv"), ids(students))
    return generate_sheets(target, roster, out, seed="s", format="html", keys="none")


@pytest.mark.slow
@pytest.mark.parametrize("target", ["set", "topic/propped", "own.toml"])
def test_latecomers_get_the_problem_that_their_classmates_got(tmp_path, banks, target):
    issue(target, tmp_path / "all", 3)
    issue(target, tmp_path / "hw", 2)
    before = snapshot(tmp_path / "hw/students")
    improved = edited(PROPPED, ("to = 60", "to = 600"), ("Propped", "Better"), ("V_B", "V_A"))
    (banks / "topic/propped.toml").write_text(improved)
    (banks / "set.toml").write_text(SET.replace('"]', '", "topic/other"]'))
    done = issue(target, tmp_path / "hw", 3)
    assert done.added == ("S003",)
    assert any("newer version of Q1" in warning for warning in done.warnings)
    assert givens_of(tmp_path / "hw") == givens_of(tmp_path / "all")
    assert snapshot(tmp_path / "hw/students") == snapshot(tmp_path / "all/students")
    assert before.items() <= snapshot(tmp_path / "hw/students").items()


def test_another_assignment_of_the_bank_is_refused(tmp_path, banks):
    issue("set", tmp_path / "hw", 1)
    with pytest.raises(ExgenError, match="list of problems has changed"):
        issue("topic/other", tmp_path / "hw", 2)


def test_rekeying_keeps_a_problem_whose_newer_version_asks_for_other_things(tmp_path, banks):
    issue("set", tmp_path / "hw", 1)
    (banks / "topic/propped.toml").write_text(edited(PROPPED, ("V_B", "V_A")))
    changed = rekey_class(tmp_path / "hw", "set")
    assert changed == {}
    assert "version that was issued is kept" in changed.warnings[0]
