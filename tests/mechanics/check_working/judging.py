"""The page's judge, in real Chromium, on the step sheets of a structure or a problem."""

import json

import pytest

from exgen.documents.content.check_working import step_sheets
from exgen.documents.html.check_working import stored
from exgen.documents.html.page_script import bundle
from exgen.mechanics.check_working import step_sheet
from exgen.support.messages import catalogue

JUDGE = """text => {
    const [problem, index, attempts] = JSON.parse(text);
    const { kinds, boxes } = problem.layouts[index];
    return JSON.stringify(attempts.map((lines) => {
        const entries = problem.layouts.map(() => new Map());
        for (const [name, typed] of lines) {
            const kind = { ...kinds[boxes[name][0]] };
            kind.unit = kind.unit ?? "";
            const reading = exgen.readEntry(typed, kind, problem.values.letters);
            if (reading.status !== "read") throw new Error(`${name}: ${typed}`);
            entries[index].set(name, reading);
        }
        const { verdicts, route } = exgen.judgeProblem(problem, entries)[index];
        const named = (wanted) => [...verdicts.keys()].filter((n) => verdicts.get(n) === wanted);
        return [named("fails"), { route, rough: named("rough") }];
    }));
}"""


class Judge:
    def __init__(self, page, problem, index=0):
        self.page, self.problem, self.index = page, problem, index
        layout = problem["layouts"][index]
        self.boxes = [name for step in layout["steps"] for row in step.rows for name in row.boxes]
        assert _messages(layout) <= catalogue("check_working", "en").keys()

    def each(self, attempts):
        """For each attempt, the boxes that do not follow (the first is shown), and the rest."""
        ordered = [
            [(name, str(lines[name])) for name in sorted(lines, key=self.boxes.index)]
            for lines in attempts
        ]
        text = json.dumps([self.problem, self.index, ordered])
        return json.loads(self.page.evaluate(JUDGE, text))

    def failures(self, lines):
        return self.each([lines])[0][0]

    def rough(self, lines):
        return self.each([lines])[0][1]["rough"]

    def route(self, lines):
        return {choice: way for choice, way in self.each([lines])[0][1]["route"].items() if way}

    def assert_finds_each_error(self, lines, spared=()):
        """`lines` all follow, and a slip planted in any one of them is the first to be found."""
        assert self.failures(lines) == self.rough(lines) == []
        names = [name for name in lines if name not in spared]
        attempts = [lines | {name: _spoilt(lines[name])} for name in names]
        assert [failed[:1] for failed, _ in self.each(attempts)] == [[name] for name in names]


def _messages(layout):
    said = [layout["note"], *(route for routes in layout["choices"].values() for route in routes)]
    for step in layout["steps"]:
        said += [step.title, step.note, *(row.caption for row in step.rows)]
    return {each[0] for each in said if each} | {f"how-{kind['hint']}" for kind in layout["kinds"]}


def _spoilt(value):
    return "3" if value == 0 else f"1.3*({value})" if isinstance(value, str) else 1.3 * value + 0.3


@pytest.fixture(scope="module")
def judge(browser):
    """judge(structure, method, *asked) for numbers, or judge(instance, method) for a problem."""
    page = browser.new_page()
    script = bundle("working/judge.js", "working/entries.js")
    page.set_content(f"<script>const exgen = {script};</script>")

    def make(subject, method, *asked):
        if hasattr(subject, "problem"):
            problem = stored(step_sheets(subject))
            names = [f"{each['structure']} {each['method']}".strip() for each in problem["layouts"]]
            return Judge(page, problem, names.index(method))
        sheet, scales = step_sheet(subject, method, frozenset(asked))
        numbers = {"numbers": sheet.numbers, "scales": scales}
        own = {key: [subject.number(value) for value in each] for key, each in numbers.items()}
        values = {"sheets": [own], "letters": {}, "common": 1, "points": 1}
        return Judge(page, {"layouts": [sheet.layout()], "values": values})

    yield make
    page.close()


def table(columns, sway="", **rows):
    """Rows of a table as they are written, with _ for an empty cell. S is the row of sums."""
    return {
        ":".join(filter(None, (row.replace("S", "Σ"), column, sway))): float(cell)
        for row, cells in rows.items()
        for column, cell in zip(columns.split(), cells.split(), strict=True)
        if cell != "_"
    }
