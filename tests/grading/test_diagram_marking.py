"""Part credit, follow-through and faults of diagrams, in the grader and in the page."""

import json
import random
import re
from dataclasses import replace

import pytest

from exgen.answers.cell import AnswerCell
from exgen.answers.notation import table
from exgen.answers.storage import dump_key
from exgen.documents.html.page_script import bundle
from exgen.grading.diagnosis import shipped_hints
from exgen.grading.diagram import judge_diagram
from exgen.grading.marking import mark_problem
from exgen.support.messages import catalogue
from tests.grading.test_browser_marking import MARK
from tests.problems.diagram_samples import (
    COUPLE,
    OVERHANG,
    PINNED_BEAM,
    POINT,
    POINT_IN_LETTERS,
    PORTAL,
    PROPPED_IN_LETTERS,
    RAFTER,
    TEE,
    THREE_SPANS,
    TRIANGLE,
    item_of,
    mark_of,
    solved,
    times,
)

# The problem, the diagram, what was drawn, and the fault with its place.
FAULTS = [
    (COUPLE, "M_d", "AB: -40 ~ 80; BC: -30 ~ 0", "compression-side", ""),
    (COUPLE, "M_d", "AB: 40 ~ 80; BC: 30 ~ 0", "end-moments-as-ordinates", "B"),
    (COUPLE, "M_d", "AB: 40 ~ -80; BC: -80 ~ 0", "no-jump-at-couple", "B"),
    (COUPLE, "M_d", "AB: 40 ~ -80; BC: -30 ~ 0", "wrong-jump-at-couple", "B"),
    (COUPLE, "M_d", "AB: 40 ~ -80; BC: 30 ~ -15", "not-zero-at-pin", "C"),
    (COUPLE, "M_d", "AB: 40 ~ 10 ~ -80; BC: 30 ~ 0", "curved-without-load", "AB"),
    (COUPLE, "M_d", "AB: 52 ~ -104; BC: 39 ~ 0", "diagram-scaled", ""),
    (COUPLE, "M_d", "AB: 55 ~ -80; BC: 30 ~ 0", "diagram-ordinates", "A"),
    (OVERHANG, "M_d", "AJ: 0 ~ 72; JB: 72 ~ -24; BC: -24 ~ 0", "straight-under-load", "AJ, JB"),
    (PORTAL, "M_d", "AB: 0 ~ 30; BC: 30 ~ -21 ~ 0", "curve-reversed", "BC"),
    (PORTAL, "M_d", "AB: 0 ~ 30; BC: -30 ~ 21 ~ 0", "jump-without-couple", "B"),
    (PORTAL, "M_d", "AB: 0 ~ 30; BC: 30 ~ 52.56 ~ 0", "peak-for-middle", "BC"),
    (PORTAL, "M_d", "AB: 0 ~ 30; BC: 30 ~ 36 ~ 0", "middle-from-axis", "BC"),
    (PINNED_BEAM, "M_d", "BC: -13 ~ 20 ~ 0", "not-zero-at-pin", "B"),
    (POINT, "M_d", "AB: -90 ~ 0", "no-kink-under-load", "J"),
    (TEE, "M_d", "AB: -10 ~ -50; CB: 0 ~ -20; BD: -30 ~ 0", "joint-not-balanced", "B"),
    (PROPPED_IN_LETTERS, "M_d", "AB: wL^2/8 ~ -wL^2/16 ~ 0", "compression-side", ""),
    (PROPPED_IN_LETTERS, "M_d", "AB: -wL^2/8 ~ 0", "straight-under-load", "AB"),
    (OVERHANG, "Q_d", "AJ: -46 ~ -26; JB: 4 ~ 44; BC: -12", "shear-sign-reversed", ""),
    (OVERHANG, "Q_d", "AJ: 46; JB: -4 ~ -44; BC: 12", "shear-constant-under-load", "AJ"),
    (OVERHANG, "Q_d", "AJ: 46 ~ 26; JB: -4 ~ -44; BC: 12 ~ 0", "shear-varies-without-load", "BC"),
    (OVERHANG, "Q_d", "AJ: 46 ~ 26; JB: 26 ~ -44; BC: 12", "no-jump-at-force", "J"),
    (OVERHANG, "Q_d", "AJ: 46 ~ 26; JB: -4 ~ -44; BC: -12", "wrong-jump-at-force", "B"),
    (PORTAL, "Q_d", "AB: 10; BC: 19 ~ 9 ~ -29", "curved-without-varying-load", "BC"),
    (TRIANGLE, "Q_d", "AB: 0 ~ -36", "straight-under-varying-load", "AB"),
    (TRIANGLE, "Q_d", "AB: 0 ~ -27 ~ -36", "slope-against-load", "AB"),
    (PORTAL, "N_d", "AB: 19; CD: 29", "axial-sign-reversed", ""),
    (PORTAL, "N_d", "AB: -19 ~ 0; CD: -29", "axial-varies-without-load", "AB"),
    (RAFTER, "N_d", "AJ: -15; JB: 0 ~ 15", "axial-constant-under-load", "AJ"),
    (RAFTER, "N_d", "AJ: -15 ~ 0; JB: 5 ~ 15", "jump-without-force", "J"),
]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("source", "name", "text", "tag", "place"), FAULTS, ids=[row[3] for row in FAULTS]
)
def test_the_fault_is_named_and_located(source, name, text, tag, place):
    for lang in ("en", "ja"):
        mark = mark_of(source, name, text, lang)
        assert (mark.verdict, mark.diagnosis) == ("wrong", tag)
        assert catalogue("diagram", lang)[f"hint-{tag}"].replace("<<place>>", place) in mark.note
        assert 0 < mark.points < mark.max_points


def test_every_fault_has_a_case():
    tags = {tag for each in table("check/diagrams")["tags"].values() for tag in each.values()}
    assert tags == {row[3] for row in FAULTS}


def test_a_diagram_on_the_wrong_side_is_told_its_other_faults_too():
    note = mark_of(COUPLE, "M_d", "AB: -40 ~ 80; BC: -30 ~ 15").note
    assert re.search("compression side.*zero at C", note)


@pytest.mark.parametrize(
    ("text", "share"),
    [
        ("AB: 55 ~ -80; BC: 30 ~ 0", 0.7 * 2 / 3 + 0.3),
        ("AB: 40 ~ -80", 0.7 * 2 / 3 + 0.3 / 2),
        ("AB: 40 ~ -80; BC: 30 ~ -15", 0.7 * 3 / 4 + 0.3),  # a zero counts once it is missed
        ("AB: 40 ~ 10 ~ -80; BC: 30 ~ 0", 0.7 + 0.3 / 2),
        ("AB: 52 ~ -104; BC: 39 ~ 0", 0.3),
        ("AB: -40 ~ 80; BC: -30 ~ 0", 0.3),
        ("AB: 7 ~ -3; BC: 2 ~ 9", 0),  # one shape, by luck
    ],
)
def test_ordinates_earn_seven_tenths_and_shapes_the_rest(text, share):
    assert mark_of(COUPLE, "M_d", text).points == pytest.approx(share)


@pytest.mark.parametrize("source", [COUPLE, OVERHANG, PORTAL, PROPPED_IN_LETTERS, TRIANGLE])
def test_a_filler_earns_nothing(source):
    for item in (item for item in solved(source)[1].items if item.form.diagram):
        pieces = item.form.diagram.pieces
        texts = ["0", "1", times(0, item.key.text), re.sub(r"-?[\d.]+", "1", item.key.text)]
        texts += ["; ".join(f"{p}: {each}" for p in pieces) for each in ("0", "-1", "5", "1 ~ 2")]
        for text in texts:
            assert mark_of(source, item.name, text).points == 0, text


def test_zeros_earn_nothing_even_where_a_stopped_table_comes_near_zero():
    item = item_of(COUPLE, "M_d")
    lowest = (0, *item.key.values[1:])
    item = replace(item, key=replace(item.key, also=(lowest, item.key.values)))
    assert judge_diagram(item, (0.0,) * 6, (), 0.5).share == 0


FOLLOWERS = [
    (COUPLE, "M_d", "AB: 33 ~ -66; BC: 44 ~ 0", {"M_AB": "33", "M_BA": "66", "M_BC": "44"}),
    (
        THREE_SPANS,  # the right half by symmetry
        "M_d",
        "AB: -30 ~ 10 ~ -70; BC: -70 ~ 65 ~ -70; CD: -70 ~ 10 ~ -30",
        {"M_AB": "-30", "M_BA": "70"},
    ),
    (OVERHANG, "Q_d", "AJ: 50 ~ 30; JB: 0 ~ -40; BC: 12", {"V_A": "50", "V_B": "52"}),
    (OVERHANG, "M_d", "AJ: 0 ~ 45 ~ 80; JB: 80 ~ 48 ~ -24; BC: -24 ~ 0", {"V_A": "50"}),
    # From the right: M_J = 52·4 − 12·6 − 10·4²/2.
    (OVERHANG, "M_d", "AJ: 0 ~ 33 ~ 56; JB: 56 ~ 36 ~ -24; BC: -24 ~ 0", {"V_B": "52"}),
    (PORTAL, "N_d", "AB: -24; CD: -24", {"V_A": "24", "H_A": "-10"}),
    (PROPPED_IN_LETTERS, "M_d", "AB: -wL^2/12 ~ wL^2/12 ~ 0", {"M_AB": "-wL^2/12"}),
    (PROPPED_IN_LETTERS, "Q_d", "AB: 7wL/12 ~ -5wL/12", {"M_AB": "-wL^2/12"}),
    (POINT_IN_LETTERS, "M_d", "AJ: 0 ~ P1 a/2; JB: P1 a/2 ~ 0", {"V_A": "P1/2"}),
]


@pytest.mark.parametrize(
    ("source", "name", "text", "earlier"), FOLLOWERS, ids=[row[2] for row in FOLLOWERS]
)
def test_a_diagram_follows_from_the_students_own_answers(source, name, text, earlier):
    mark, alone = mark_of(source, name, text, **earlier), mark_of(source, name, text)
    assert (mark.verdict, alone.verdict) == ("follow_through", "wrong")
    assert alone.points < mark.points < mark.max_points
    assert mark.points >= 0.65 * mark.max_points - 1e-9  # half of 0.7, and the shapes


def test_a_fault_is_named_even_where_the_rest_follows():
    mark = mark_of(COUPLE, "M_d", "AB: 33 ~ -66; BC: 44 ~ 9", M_AB="33", M_BA="66", M_BC="44")
    assert (mark.verdict, mark.diagnosis) == ("wrong", "not-zero-at-pin")


def test_nothing_follows_from_fillers_or_where_the_instructor_allows_none():
    mark = mark_of(COUPLE, "M_d", "AB: 7 ~ -7; BC: 7 ~ 0", M_AB="7", M_BA="7", M_BC="7")
    assert (mark.verdict, mark.points) == ("wrong", 0)
    _, name, text, earlier = FOLLOWERS[0]
    mark = mark_of(f"follow_through = 0\n{COUPLE}", name, text, **earlier)
    assert (mark.verdict, mark.points) == ("wrong", pytest.approx(0.3))


def spoilt(draw, text, factor):
    """Some numerals scaled or replaced, and perhaps a curve flattened or a piece left out."""

    def change(numeral):
        value = factor * float(numeral[0])
        others = [0, -value, 1.008 * value, 1.02 * value, draw.uniform(-60, 60)]
        return f"{draw.choice([value] * 14 + others):.4g}"

    text = re.sub(r"-?\d+(?:\.\d+)?", change, text)
    for pattern in ("~ [^~;]+ (?=~)", "^[^;]*; "):
        text = re.sub(pattern, "", text, count=1) if draw.random() < 0.15 else text
    return text


def test_the_page_marks_as_the_grader_does(browser):
    draw = random.Random(0)
    cases = [(source, {name: text}) for source, name, text, *_ in FAULTS]
    cases += [(source, {name: text, **earlier}) for source, name, text, earlier in FOLLOWERS]
    for source in [*dict.fromkeys(source for source, _ in cases)] * 60:
        factor = draw.choice([1, 1, -1, 1.3])
        items = solved(source)[1].items
        cases.append((source, {item.name: spoilt(draw, item.key.text, factor) for item in items}))
    rows, ours = [], []
    for source, typed in cases:
        key = solved(source)[1]
        rows.append([dump_key(key), [typed.get(item.name, "") for item in key.items]])
        cells = {f"Q1.{name}": AnswerCell(text) for name, text in typed.items()}
        ours.append(mark_problem(key, cells, "en"))
    modules = ("answers/reader", "answers/storage", "grading/marking", "grading/diagnosis")
    with browser.new_context() as context:
        page = context.new_page()
        page.set_content(f"<script>const exgen = {bundle(*(f'{m}.js' for m in modules))}</script>")
        theirs = json.loads(page.evaluate(MARK, [json.dumps(rows), shipped_hints("en")]))
    verdicts = set()
    for (source, typed), marks, found in zip(cases, ours, theirs, strict=True):
        for mark, (_, verdict, points, tag, note) in zip(marks, found, strict=True):
            if item_of(source, mark.item[3:]).form.diagram:
                assert (verdict, tag) == (mark.verdict, mark.diagnosis), typed
                assert points == pytest.approx(mark.points), typed
                assert mark.note.endswith(note), typed
                verdicts.add(verdict)
    assert verdicts >= {"correct", "follow_through", "wrong"}
