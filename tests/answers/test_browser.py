"""The page's reader, in real Chromium, against the table of cases and against Python's."""

import json
import math
import random
from collections import Counter
from dataclasses import asdict

import pytest
from playwright.sync_api import Error

from exgen.answers.compare import close, is_right
from exgen.answers.key import AnswerForm, Key, Tolerance
from exgen.answers.kinds import KINDS
from exgen.answers.notation import table
from exgen.answers.reader import read
from exgen.answers.trees import evaluate
from exgen.documents.html.page_script import bundle
from exgen.support.messages import catalogue
from tests.answers.cases import CASES, SHOWN, Case, outcome, sample_letters
from tests.answers.generated import generated_cases
from tests.answers.test_compare import COMPARISONS
from tests.answers.test_trees import ANSWERS, TREES

pytestmark = pytest.mark.slow

MODULES = ("reader", "reading", "compare", "trees", "kinds/index")
READ = """([text, form, unit, decimalComma, key]) => {
    const reading = exgen.read(text, form, { unit, decimalComma });
    const right = key && exgen.isRight(reading.values, form, key);
    return { ...reading, right, explanation: exgen.explain(reading, messages) };
}"""


def reader_script():
    script = bundle(*(f"answers/{name}.js" for name in MODULES))
    messages = json.dumps({"reading": catalogue("reading", "ja")})
    return f"<script>const exgen = {script}, messages = {messages};</script>"


@pytest.fixture(scope="module")
def page(browser):
    page = browser.new_page()
    page.set_content(reader_script())
    yield page
    page.close()


def run(page, function, rows):
    """`function` on each row. JSON text crosses to the page much faster than objects do."""
    script = f"rows => JSON.stringify(JSON.parse(rows).map({function}))"
    return json.loads(page.evaluate(script, json.dumps(rows, default=asdict)), parse_int=float)


def read_all(page, cases):
    return run(page, READ, [case[:5] for case in cases])


def assert_read_alike(page, cases):
    for case, theirs in zip(cases, read_all(page, cases), strict=True):
        ours = read(case.text, case.form, unit=case.column, decimal_comma=case.decimal_comma)
        expected = asdict(ours) | {"explanation": ours.explain("ja")}
        expected["values"] = pytest.approx(list(ours.values), rel=1e-13, abs=0)
        assert {name: theirs[name] for name in expected} == expected, case.text
        if KINDS[case.form.kind].is_quantity:
            assert bool(theirs["mathml"]) == (ours.status in ("read", "wrong_kind")), case.text


def test_the_table_of_cases(page):
    found = [
        outcome(r["status"], r["reason"], r["review"], r["right"]) for r in read_all(page, CASES)
    ]
    assert [(c.text, f) for c, f in zip(CASES, found, strict=True) if f != c.expected] == []
    assert [r["read_as"] for r in read_all(page, SHOWN)] == [case.expected for case in SHOWN]


def test_generated_texts_are_read_alike(page):
    cases = (
        CASES + generated_cases(8000) + [Case("𝑃" * n, AnswerForm("number")) for n in (200, 201)]
    )
    assert_read_alike(page, cases)
    statuses = Counter(read(case.text, case.form).status for case in cases)
    assert min(statuses["read"], statuses["unreadable"]) > 2000


def test_every_unit_is_converted_alike(page):
    units = table("units")["units"]
    names = [name for symbol, entry in units.items() for name in (symbol, *entry["names"])]
    forms = [AnswerForm("number", unit) for unit in ("N", "cm", "N/mm^2", "kN/m", "deg", "kN^2")]
    texts = [f"1.234565 {spelt}" for name in names for spelt in (name, name.upper())]
    assert_read_alike(page, [Case(text, form) for text in texts for form in forms])


def test_the_table_of_comparisons(page):
    found = run(page, "row => exgen.isRight(...row)", [row[:3] for row in COMPARISONS])
    assert found == [row[3] for row in COMPARISONS]


def near_a_limit(rng):
    kind = rng.choice(["number", "formula", "ratio"])
    size = 1 if kind == "number" else 3
    aims = [rng.choice([0, 1, 1, -1]) * round(10 ** rng.uniform(-3, 5), 4) for _ in range(size)]
    tolerance = rng.choice([Tolerance(), Tolerance(0.005), Tolerance(0, 0.05), Tolerance(0)])
    floors = rng.choice([(), (0.03,) * size])
    values, index = list(aims), rng.randrange(size)
    allowed = rng.choice([tolerance.relative * aims[index], tolerance.absolute, *floors])
    edge = aims[index] + rng.choice([-1, 1]) * allowed * rng.choice([1, 1 + 1e-10, 1.001])
    values[index] = math.nextafter(edge, rng.choice([edge, math.inf, -math.inf]))
    return tuple(values), AnswerForm(kind), Key(tuple(aims), "", tolerance, floors)


def test_values_at_the_limits_of_tolerance_get_the_same_verdicts(page):
    rng = random.Random(0)
    rows = [near_a_limit(rng) for _ in range(5000)]
    ours = [[is_right(v, form, key), close(v, key.values, form, key)] for v, form, key in rows]
    both = (
        "([v, form, key]) => [exgen.isRight(v, form, key), exgen.close(v, key.values, form, key)]"
    )
    assert run(page, both, rows) == ours
    assert 1000 < sum(right for right, _ in ours) < 4500


def test_trees(page):
    function = "([tree, answers]) => exgen.evaluate(tree, new Map(Object.entries(answers)))"
    found = run(page, function, [[tree, ANSWERS] for tree, _ in TREES])
    assert found == [evaluate(tree, ANSWERS) for tree, _ in TREES]


@pytest.mark.parametrize(
    ("text", "form", "selector", "shown"),
    [
        ("0.002 m", AnswerForm("number", "mm"), "math", "0.002m=2mm"),
        ("-2", AnswerForm("number", "mm"), "math", "−2mm"),
        (
            "PL^3/3EI",
            AnswerForm("formula", "", sample_letters(["P", "L", "EI"])),
            "mfrac > :last-child",
            "3EI",
        ),
        ("-(theta1-2)", AnswerForm("formula", "", sample_letters(["theta1"])), "math", "−(θ1−2)"),
        ("2*3L", AnswerForm("formula", "", sample_letters(["L"])), "math", "2×3L"),
        ("1:1", AnswerForm("ratio", terms=2), "math", "1:1"),
        ("a&b", AnswerForm("number"), "math", None),
        ("<img src=x>", AnswerForm("number"), "img", None),
    ],
)
def test_mathml(page, text, form, selector, shown):
    (reading,) = read_all(page, [Case(text, form)])
    look = """([markup, selector]) => {
        document.body.innerHTML = markup;
        return document.querySelector(selector)?.textContent;
    }"""
    assert page.evaluate(look, [reading["mathml"], selector]) == shown


def test_both_readers_know_the_same_kinds(page):
    traits = "[name, kind.isScalar, kind.isSampled, kind.isScaleFree, kind.isQuantity]"
    assert page.evaluate(f"[...exgen.KINDS].map(([name, kind]) => {traits})") == [
        [name, kind.is_scalar, kind.is_sampled, kind.is_scale_free, kind.is_quantity]
        for name, kind in KINDS.items()
    ]


def test_an_unknown_kind_is_an_error(page):
    with pytest.raises(Error, match='"essay" is not a kind of answer'):
        read_all(page, [Case("1", AnswerForm("essay"))])
