from exgen.answers.compare import is_right
from exgen.answers.diagram_form import DiagramForm
from exgen.answers.key import AnswerForm, Key
from exgen.answers.kinds import answer_kind
from exgen.documents.html.page_script import bundle

FORM = AnswerForm("diagram", diagram=DiagramForm("M", True, ("AB",), ((4.0,),)))
KIND = answer_kind("diagram")
# A correction has turned a curved diagram, with its stopped tables, into a straight one.
PRINTED = Key((-20.0, 10.0, 0.0), "", also=((-22.0, 10.0, 0.0), (-20.0, 11.0, 0.0)))
KEY = KIND.accepting(Key((40.0, 20.0, 0.0), ""), KIND.accepted(PRINTED))
DRAWN = [(40, 20, 0), (-20, 10, 0), (-21, 10.5, 0), (10, 15, 0), (-20, 20, 0)]
RIGHT = [True, True, True, False, False]


def test_either_figures_diagram_is_right_and_nothing_between_them():
    assert [is_right(values, FORM, KEY) for values in DRAWN] == RIGHT
    assert KIND.accepting(KEY, KIND.accepted(PRINTED)) == KEY


def test_the_browser_agrees(browser):
    module = bundle("answers/diagram_values.js")
    nearest = f"([all, key]) => all.map((values) => {module}.nearestRight(values, key))"
    key = {"values": list(KEY.values), "also": list(map(list, KEY.also))}
    with browser.new_page() as page:
        found = page.evaluate(nearest, [list(map(list, DRAWN)), key])
    assert [tuple(right) == values for right, values in zip(found, DRAWN, strict=True)] == RIGHT
