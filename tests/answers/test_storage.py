import json

import pytest

from exgen.answers.key import (
    AnswerForm,
    Check,
    FollowThroughRule,
    Item,
    Key,
    ProblemKey,
    Slip,
    Term,
    Tolerance,
)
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


def test_checks_and_numbered_slips_come_back_whole():
    slips = Slip("load-omitted", (1.0, 2.0), 1, "load:AB"), Slip("centroid", (3.0, 4.0), 2)
    form = AnswerForm("formula", letters={"L": (1.0, 2.0)})
    item = Item("V_B", form, Key((5.0, 6.0), "L + 4"), slips=slips, step="reaction")
    check = Check("check-moments", "A", "", (Term(-4.0, "V_B", "V_B", 4.0), Term(20.0)))
    problem = ProblemKey("Q1", (item,), checks=(check,), lengths=(2.0, 4.0))
    loaded = load_key(json.loads(json.dumps(dump_key(problem))))
    assert loaded == problem
    assert loaded.items[0].slips[1].case == 2
