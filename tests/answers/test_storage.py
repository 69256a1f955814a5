import json

import pytest

from exgen.answers.key import AnswerForm, FollowThroughRule, Item, Key, ProblemKey, Slip, Tolerance
from exgen.answers.storage import dump_form, dump_key, load_form, load_key
from exgen.support.errors import ExgenError
from tests.grading.keys import cantilever, floor_beam, two_spans

STORED = """{"label": "Q4", "follow_through": 0.25, "hints": {"mine": "Look again."}, "items": [{
    "name": "M_BC", "points": 2,
    "form": {"kind": "number", "unit": "kN*m", "letters": {}, "terms": 1},
    "key": {"values": [-77.5], "text": "-77.5", "tolerance": {"relative": 0, "absolute": 0.5},
            "floors": [0.1], "also": [[-77.2]]},
    "slips": [["mine", -90]], "links": [[["*", -1, ["answer", "M_BA", 0]]]]}]}"""


def test_the_stored_format_never_changes():
    key = Key((-77.5,), "-77.5", Tolerance(0, 0.5), (0.1,), ((-77.2,),))
    rule = FollowThroughRule((["*", -1, ["answer", "M_BA", 0]],))
    item = Item("M_BC", AnswerForm("number", "kN*m"), key, 2, (Slip("mine", (-90,)),), (rule,))
    problem = ProblemKey("Q4", (item,), {"mine": "Look again."}, 0.25)
    assert load_key(json.loads(STORED)) == problem
    assert dump_key(problem) == json.loads(STORED)


@pytest.mark.parametrize("problem", [two_spans(), cantilever(), floor_beam()])
def test_a_key_survives_json(problem):
    assert load_key(json.loads(json.dumps(dump_key(problem)))) == problem


def test_a_form_keeps_its_positive_sense():
    form = AnswerForm("number", "kN", positive="tension")
    assert dump_form(form)["positive"] == "tension"
    assert load_form(dump_form(form)) == form


def test_an_unknown_kind_is_refused_on_loading():
    with pytest.raises(ExgenError, match="'essay' is not a kind of answer"):
        load_key(json.loads(STORED.replace('"number"', '"essay"')))
