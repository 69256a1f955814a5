import pytest

from exgen.documents.content.prose import passages, prose_text


def laid_out(text):
    return [(each.number, "".join(span.text for span in each.spans)) for each in passages(text)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "A beam. (1) Find $x$. (2) Use (1).",
            [("", "A beam."), ("(1)", "Find x."), ("(2)", "Use (1).")],
        ),
        (
            "梁がある。(1) $x$ を求めよ。(2) 図を描け。",
            [("", "梁がある。"), ("(1)", "x を求めよ。"), ("(2)", "図を描け。")],
        ),
        ("（１）反力。（２）応力。", [("（１）", "反力。"), ("（２）", "応力。")]),
        (
            "Find: (1) a, (2) b, and (3) c.",
            [("", "Find:"), ("(1)", "a,"), ("(2)", "b, and"), ("(3)", "c.")],
        ),
        ("(1) One\n(2) Two\nTake $E$.", [("(1)", "One"), ("(2)", "Two"), ("", "Take E.")]),
        ("(1) One.\n\n(2) Two.", [("(1)", "One."), ("(2)", "Two.")]),
        ("**(1)** One. **(2)** Two.", [("(1)", "One."), ("(2)", "Two.")]),
    ],
)
def test_numbered_parts_are_found(text, expected):
    assert laid_out(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "(1) rotation, as a formula",
        "Use (1) and (2) together.",
        "See equations (1), (2).",
        "Done. (2) Second. (3) Third.",
        "式を立てる。(1) と、(2) の和をとる。",
        "Let $f. (1) g. (2) h$ be.",
    ],
)
def test_a_reference_to_a_number_is_no_part(text):
    assert [number for number, _ in laid_out(text)] == [""]


def test_a_typed_unit_is_tied_to_its_value_but_a_word_is_not():
    ((_, text),) = laid_out("4 m and $w$ kN/m, 3 members, 2 times")
    assert text == "4\u00a0m and w\u00a0kN/\u2060m, 3 members, 2 times"


def test_plain_text_is_left_as_it_was_typed():
    assert prose_text("(1) Take 4 m. (2) Stop.") == "(1) Take 4 m. (2) Stop."
