"""A small sheet, and a browser tab that fails the test on any error or request."""

from contextlib import contextmanager

from exgen.documents.content.model import AnswerBox, Figures, PageOptions, Question, Sheet
from exgen.documents.content.question import blank_question
from exgen.documents.html.check_page import check_page
from tests.grading.keys import cantilever, floor_beam, two_spans
from tests.problems.diagram_samples import solved

KEYS = (two_spans(), cantilever(), floor_beam())
UNITS = {"kN*m": "kN·m"}
CHOICE = """
given.stress = 300
[[ask]]
name = "state"
options = [
  { text = "It yields: $s > 235$", right = "stress > 235" },
  { text = "It stays elastic", right = "stress <= 235" },
]
"""


def question_for(key, text="Find the answers; $EI$ is constant."):
    boxes = tuple(
        AnswerBox(
            f"{key.label}.{item.name}",
            "x",
            item.form.kind,
            UNITS.get(item.form.unit, item.form.unit),
            f"the value of {item.name}, as asked",
        )
        for item in key.items
    )
    return Question(key.label, "A beam", text, Figures(()), boxes, len(boxes))


def page_html(keys=KEYS, *, self_check=True, lang="en", student="0024017", code="K7QF", name="A"):
    questions = tuple(map(question_for, keys))
    sheet = Sheet("Homework", student, name, code, ("Clockwise is **positive**.",), questions)
    forms = {f"{key.label}.{item.name}": item.form for key in keys for item in key.items}
    return check_page(sheet, forms, keys if self_check else None, PageOptions(lang))


def solved_page(source, *, self_check=True, lang="en", collect=True):
    """For one problem with fixed givens, with its figures and controls."""
    variant, key = solved(source)
    sheet = Sheet("Homework", "S1", "", "K7QF", (), (blank_question(variant.instance, key, lang),))
    forms = {f"Q1.{item.name}": item.form for item in key.items}
    keys = [key] if self_check else None
    return check_page(sheet, forms, keys, PageOptions(lang), collect=collect)


@contextmanager
def opened(browser, path, html=None, *, before="", **options):
    """The file as a double-click opens it. `before` is a script that runs ahead of the page's."""
    if html is not None:
        path.write_text(html, encoding="utf-8")
    faults = []
    with browser.new_context(offline=True, **options) as context:
        page = context.new_page()
        page.add_init_script(before or ";")
        page.on("pageerror", faults.append)
        page.on("console", lambda message: faults.append(message.text))
        page.on("request", lambda request: request.url == path.as_uri() or faults.append(request))
        page.goto(path.as_uri())
        yield page
    assert faults == []


def box(page, item):
    return page.locator(f'input[name="{item}"]')


def row(page, item):
    return page.locator(f'[data-item="{item}"]')


def type_in(page, answers):
    for item, text in answers.items():
        box(page, item).fill(text)


def verdict(page, item):
    return row(page, item).get_attribute("data-verdict")


def saved(page, path):
    with page.expect_download() as download:
        page.click("#save")
    assert download.value.suggested_filename == "answers.csv"
    download.value.save_as(path)
    return path
