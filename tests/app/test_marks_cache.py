from dataclasses import replace

from exgen.answers.cell import AnswerCell
from exgen.answers.key import AnswerForm, Item, Key, ProblemKey
from exgen.commands.queries.marks_cache import MarksCache


def test_another_key_with_the_same_text_is_marked_afresh():
    cache, cells = MarksCache(), {"Q1.x": AnswerCell("5")}
    item = Item("x", AnswerForm("number"), Key((4.0,), "4"))
    lenient = replace(item, key=replace(item.key, also=((5.0,),)))
    marks = [cache.mark_problem(ProblemKey("Q1", (each,)), cells, "en") for each in (item, lenient)]
    assert [mark.verdict for (mark,) in marks] == ["wrong", "correct"]
