"""The page's marking is the grader's own."""

import json
import random
from collections import Counter
from dataclasses import replace

import pytest

from exgen.answers.key import Tolerance
from exgen.answers.storage import dump_key
from exgen.documents.html.page_script import bundle
from exgen.grading.diagnosis import shipped_hints
from tests.grading.keys import (
    answer,
    cantilever,
    doubled,
    floor_beam,
    marks,
    number,
    problem_of,
    sum_of_two,
    two_spans,
)
from tests.grading.problems import keyed
from tests.grading.test_mistakes import LOCATED, NAMED

MARK = """([cases, wording]) => JSON.stringify(JSON.parse(cases).map(([stored, texts]) => {
  const problem = exgen.loadKey(stored);
  const readings = new Map(problem.items.map(({ name, form }, index) =>
    [`${problem.label}.${name}`, exgen.read(texts[index], form, {})]));
  return exgen.markProblem(problem, (name) => readings.get(name))
    .map((mark) => [mark.name, mark.verdict, mark.points, mark.tag,
      exgen.noteOf(mark, wording, problem.hints)]);
}))"""
TAGS = ("fem-only", "no-carry-over", "early-rounding", "mine")
TOLERANCES = (Tolerance(), Tolerance(), Tolerance(0.05), Tolerance(0, 0.5))
# Either side of each limit: the tolerance's, the diagnosis's and the follow-through's.
ERRORS = (0, 0, 0, 0.0009, -0.0011, 0.004, 0.01, -0.01, 0.0101, -0.0101, 0.03, 0.05, 0.0501)
CHECKED = ("arm-omitted", "couple-times-arm", *(case[0] for case in LOCATED), "check-last-step")
JUNK = ("", "0", "1", "-1", "1/0", "12 or 13", "3 kN", "1e300", "1e-320")


def random_problem(draw):
    items = []
    for name in "abcd":
        right = draw.choice([0, 25, 1, 1000, *[draw.uniform(-90, 90) for _ in range(8)]])
        factors = (-1, 0, 1.5, 1.004, 10, draw.uniform(0.3, 3), draw.uniform(0.3, 3))
        slips = [(draw.choice(TAGS), (right or 7) * draw.choice(factors)) for _ in range(5)]
        key = {
            "tolerance": draw.choice(TOLERANCES),
            "floors": draw.choice([(), (0.1,)]),
            "also": draw.choice([(), ((right * 1.015,),)]),
        }
        rule = ["-", answer("a"), ["*", 0.5, answer("b")]]
        items.append(number(name, right, slips, [rule], draw.choice(["m", "rad", "deg"]), **key))
    return problem_of(*items, hints={"mine": "Mine."}, follow_through=draw.choice([0, 0.5, 0.3]))


def random_texts(draw, problem):
    tag, digits = draw.choice(TAGS), draw.choice([1, 2, 3, 3, 3, 4, 12])
    values = []
    for item in problem.items:
        (right,) = item.key.values
        slipped = [slip.values[0] for slip in item.slips if slip.tag == tag]
        carried = [values[0] - values[1] / 2] * 3 if len(values) > 1 else []
        value = draw.choice([right, right, -right, right * 1e3, right * 57.3, *slipped, *carried])
        values.append(value * (1 + draw.choice(ERRORS)))
    return [draw.choice(JUNK) if draw.random() < 0.1 else f"{v:.{digits}g}" for v in values]


def formula_case(draw):
    slope = draw.choice([1 / 2, -1 / 2, 1, 5, 0])
    drop = draw.choice([1 / 3, 1 / 6, -1 / 3, 2 * slope / 3]) * (1 + draw.choice(ERRORS))
    problem = cantilever()
    tolerance = draw.choice(TOLERANCES)
    items = tuple(replace(i, key=replace(i.key, tolerance=tolerance)) for i in problem.items)
    return replace(problem, items=items), [f"{slope}PL^2/EI", f"{drop:.5f}PL^3/EI"]


def ratio_case(draw):
    drops = [value * draw.choice([1, 1, 25 / 9, 10, 0]) for value in (0.16, 1.500625, 6.25)]
    terms = draw.choice([drops, (256, 2401, 10000), (64, 343, 1000), (1, 2)])
    ratio = ":".join(f"{term * (1 + draw.choice(ERRORS)):.6g}" for term in terms)
    return floor_beam(), [*(f"{drop:.3g}" for drop in drops), ratio]


def cancelling_case(draw):
    """Terms that nearly cancel, so that the cap on the follow-through allowance decides."""
    first, step = draw.randint(101, 400), draw.randint(1, 9)
    problem = sum_of_two(first - step + draw.choice([0.5, 2 * step, 50]), step - first)
    total = step * (1 + draw.choice([-1, 1]) * draw.uniform(0, 0.3))
    return problem, [str(first), str(step - first), f"{total:.4g}"]


def filled_case(draw):
    """One number in most boxes."""
    filler = draw.choice(["1", "-1", "7", "2"])
    problem = draw.choice([sum_of_two(20, 0), doubled(3), doubled(10), cantilever()])
    return problem, [draw.choice([filler, filler, "2", "14", "0"]) for _ in problem.items]


def worked_case(draw):
    """A real key, and a mistake worked by hand with some answers moved, blanked or put right."""
    problem, answers = draw.choice(NAMED + LOCATED)[-2:]
    key = keyed(*problem)
    texts = []
    for item, given in zip(key.items, answers, strict=True):
        factor = draw.choice([1, 1, 1, 1, 1, 1.004, 0.5, 2, draw.uniform(0.3, 3)])
        if isinstance(given, str):
            given = f"{factor:.3g}*({given}){draw.choice(['', '', '*L', '/P/L^2', '+P'])}"
        elif given is not None:
            given = f"{given * factor:.3g}"
        texts.append(draw.choice([given or ""] * 5 + [item.key.text, ""]))
    return key, texts


def generated_cases():
    draw = random.Random(6)
    problems = [random_problem(draw) for _ in range(1500)] + [two_spans()] * 300
    cases = [(problem, random_texts(draw, problem)) for problem in problems]
    makers = (formula_case, ratio_case, cancelling_case, filled_case)
    cases += [worked_case(draw) for _ in range(1500)]
    return cases + [case(draw) for case in makers for _ in range(400)]


@pytest.mark.slow
def test_python_and_the_browser_give_the_same_marks(browser):
    cases = generated_cases()
    with browser.new_page() as page:
        script = bundle(
            "answers/reader.js", "answers/storage.js", "grading/marking.js", "grading/diagnosis.js"
        )
        page.add_script_tag(content=f"const exgen = {script};")
        stored = json.dumps([(dump_key(key), texts) for key, texts in cases])
        found = page.evaluate(MARK, [stored, shipped_hints("en")])
    seen = Counter()
    for (problem, texts), in_browser in zip(cases, json.loads(found), strict=True):
        expected = [
            [m.item, m.verdict, m.points, m.diagnosis, m.note if m.values else ""]
            for m in marks(problem, *texts)
        ]
        assert in_browser == expected, (problem, texts)
        seen.update(word for _, verdict, _, tag, _ in expected for word in (verdict, tag))
    verdicts = ("correct", "follow_through", "wrong", "blank", "unreadable")
    for word in (*verdicts, *TAGS, "sign", "power-of-ten", "centroid", "cubed", *CHECKED):
        assert seen[word] >= 5, word
