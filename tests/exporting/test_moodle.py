import re
from html import unescape
from xml.etree import ElementTree

import pytest

from exgen import ExgenError, drop_item, export_class
from exgen.exporting.moodle import quiz
from exgen.exporting.moodle.cloze import Alternative, ClozeBox, cloze_text, whole_weights
from exgen.exporting.moodle.typesetter import MoodleTypesetter
from tests.exporting.classes import ROSTER, WITH_DIAGRAM, issue
from tests.exporting.moodle_reader import EMOTICONS, read_cloze, read_quiz
from tests.helpers import PROPPED, edited

# With w = 8 and L = 5: M_AB = -wL²/8 = -25, and V_B = 3wL/8 = 15.
FIXED = edited(
    WITH_DIAGRAM,
    ("from = 3, to = 9, step = 0.5", "value = 5"),
    ("from = 5, to = 60, step = 1", "value = 8"),
    ('title = "Propped"', 'title = "Propped 1/2 <b>"'),
)
OWN_SLIP = """
[[slip]]
tag = "half"
hint = "Not {half} ~ #1: is V < 20 & (y)?"
answers = { V_B = "w*L/2" }
"""
IN_LETTERS = """
title = "Letters"
text = "A cantilever."
given.P = { from = 2, to = 90, step = 1, unit = "kN", symbol = true }
given.L = { value = 2, unit = "m", symbol = true }
given.n = { from = 2, to = 3, step = 1 }
ask = [
  { name = "M", value = "n*P*L/7" },
  { name = "sizes", ratio = ["1", "n^4"] },
  { name = "state", options = [
    { text = "Over $P_{0}$", right = "n > 1" }, { text = "Under", right = "n <= 1" },
  ] },
]
"""


def exported(root, problem, settings=""):
    done = export_class(issue(root, problem, settings), "moodle", root / "quiz.xml")
    return read_quiz(done.path), " ".join(done.notes)


def test_a_variant_has_its_figure_tolerances_slips_and_working(tmp_path):
    (question,), summary = exported(tmp_path, FIXED + OWN_SLIP)
    moment, reaction = question.boxes
    assert question.category == ["$course$", "top", "HW", "Q1 Propped 1/2 &lt;b&gt;"]
    assert [moment.mark(each)[0] for each in (-24.7, -24.75, -25.25, -25.3)] == [0, 1, 1, 0]
    assert "the sign is not" in moment.mark(25)[1]
    assert "units" in reaction.mark(15000)[1]
    assert (
        unescape(reaction.mark(20)[1]).replace("\u2060", "") == "Not {half} ~ #1: is V < 20 & (y)?"
    )
    (figure,) = question.files.values()
    assert ElementTree.fromstring(figure).tag == "{http://www.w3.org/2000/svg}svg"
    assert "3/8 as 3" in question.text
    assert "-25" not in question.text
    assert "M_{AB} = -25" in question.solution
    assert "<img" in question.solution
    assert "cannot mark them fairly: Q1.M_diagram." in summary


def test_each_distinct_variant_is_there_and_no_student(tmp_path, monkeypatch):
    questions, summary = exported(tmp_path, PROPPED, 'language = "ja"')
    for question in questions:
        w, L = (float(n) for n in re.findall(r"\\\(([\d.]+)\\,", question.text)[:2])
        assert question.boxes[1].mark(3 * w * L / 8)[0] == 1
    assert len(questions) == 3
    assert "類題 3 問" in summary
    text = (tmp_path / "quiz.xml").read_text(encoding="utf-8")
    assert [each for row in ROSTER for each in row if each in text] == []
    monkeypatch.setattr(quiz, "MOST_VARIANTS", 2)
    capped = export_class(tmp_path / "hw", "moodle", tmp_path / "quiz.xml")
    assert len(read_quiz(capped.path)) == 2
    assert "2 問まで" in " ".join(capped.notes)


def test_formulas_and_ratios_become_choices(tmp_path):
    questions, summary = exported(tmp_path, IN_LETTERS)
    for question in questions:
        formula, ratio, state = question.boxes
        n = {r"\(1 : 16 \)": 2, r"\(1 : 81 \)": 3}[ratio.right[0]]
        assert re.fullmatch(rf"\\\(\\dfrac\{{{n} ?(P ?L|L ?P)\}}\{{7\}} \\\)", formula.right[0])
        assert state.right == [r"Over \(P_{0} \)"]
        for box in (formula, ratio):
            assert len({answer for _, answer, _ in box.alternatives}) == 5
            assert all(bool(hint) != bool(share) for share, _, hint in box.alternatives)
    assert "choice among slips: Q1.M, Q1.sizes." in summary


def test_zero_does_not_pass_for_a_small_answer(tmp_path):
    problem = (
        'title = "x"\ntext = "x"\nask = [{ name = "gap", value = "0.02", tolerance = "+-0.05" }]'
    )
    ((_, _, (box,), _, _),), _ = exported(tmp_path, problem)
    assert [box.mark(each)[0] for each in (0, 0.01, 0.07, 0.08)] == [0, 1, 1, 0]


def test_an_assignment_with_nothing_to_ask_is_refused(tmp_path):
    folder = issue(tmp_path, FIXED)
    drop_item(folder, "Q1.M_AB")
    drop_item(folder, "Q1.V_B")
    with pytest.raises(ExgenError, match="--to scorm"):
        export_class(folder, "moodle", tmp_path / "quiz.xml")
    assert not (tmp_path / "quiz.xml").exists()


@pytest.mark.parametrize(
    ("points", "weights"),
    [
        ([2, 4], [2, 4]),
        ([0.75, 0.75], [1, 1]),
        ([0.5, 0.75, 2], [2, 3, 8]),
        ([6 / 7, 12 / 7], [1, 2]),
    ],
)
def test_weights_are_whole_and_in_proportion(points, weights):
    assert whole_weights(points) == weights


@pytest.mark.parametrize("html", ["a &lt; b &amp;", r"\(\{x\}^{2}\)", "=1~2#3}", "%50% &#39;"])
def test_any_text_survives_as_an_option_and_a_hint(html):
    options = [Alternative(cloze_text(html), False, html), Alternative("b", True)]
    _, (box,) = read_cloze(ClozeBox("MULTICHOICE_V", options).text(1))
    assert box.alternatives == [(0, html, html), (1, "b", "")]


def test_text_is_never_an_emoticon_maths_or_a_box():
    html = MoodleTypesetter().prose(" ".join(EMOTICONS) + r" \$\$ {1:SA:=a} {#1} $f(n) < 2$")
    assert [each for each in (*EMOTICONS, "$$", "{1:", "{#") if each in html] == []
    assert html.endswith(r"\(f(n ) &lt; 2 \)")
