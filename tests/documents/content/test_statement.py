from exgen.documents.content.instructions import instructions
from exgen.documents.content.prose import prose_text
from exgen.documents.content.statement import statement
from tests.helpers import PROPPED, edited, instance_at, key_at, problem_of

TEXT = "The beam carries {{ w }} over {{ L }}."
ROTATION = '[[ask]]\nname = "theta_B"\nunit = "rad"'


def text_of(source, **drawn):
    instance = instance_at(problem_of(source), **{"L": 4.5, "w": 10} | drawn)
    return prose_text(statement(instance, "en")).replace(" ", "").replace("\u2009", "")


def notes(source, **options):
    problem, givens = problem_of(source), {"L": 4, "w": 10}
    key = key_at(problem, **givens, **options)
    return " ".join(instructions([instance_at(problem, **givens)], [key], "en"))


def test_givens_print_with_their_units_inside_or_outside_maths():
    assert text_of(edited(PROPPED, ("{{ L }}", "$L = {{ L }}$"))).endswith("10kN/moverL=4.5m.")


def test_a_given_is_never_rounded():
    assert "1234.567kN/m" in text_of(PROPPED, w=1234.567)


def test_conditions():
    source = edited(PROPPED, (TEXT, "{% if L > 4 %}long{% else %}short{% endif %}"))
    assert [text_of(source, L=L) for L in (4, 5)] == ["short", "long"]


def test_a_rigidity_that_is_needed_but_not_printed_is_added():
    source = edited(PROPPED, ("[structure]", "[structure]\nEI = 8000"))
    assert "EI" not in text_of(source)
    assert "TakeEI=8000kN" in text_of(source + ROTATION)


def test_the_value_of_a_letter_is_added_for_a_numeric_ask():
    source = edited(PROPPED, ("L = { from", "L = { symbol = true, from"))
    assert "overL.TakeL=4.5m" in text_of(source).replace("\n", "")


def test_a_derived_given_that_is_asked_for_is_not_given_away():
    source = edited(PROPPED, (TEXT, "Find W."), ("[given]", '[given]\nW = "w * L"'))
    text = text_of(source + '[[ask]]\nname = "W"')
    assert "45" not in text
    assert all(given in text for given in ("w=10", "L=4.5"))


def test_a_condition_is_in_kN_and_m_like_every_other():
    source = edited(PROPPED, (TEXT, "{% if L > 5 %}long{% endif %}."), ('"m"', '"cm"'))
    assert [text_of(source, L=L) for L in (400, 600)] == [".", "long."]


def test_a_rigidity_that_the_figure_leaves_out_is_added():
    single = edited(PROPPED, ("[structure]", "[structure]\nstiffness = { AB = 8000 }"))
    assert "TakeEI=8000kN" in text_of(single + ROTATION)
    doubled = edited(
        PROPPED,
        (TEXT, "{{ EI }}"),
        ("[given]", "[given]\nEI = 4000"),
        ("[structure]", '[structure]\nEI = "2 * EI"'),
    )
    assert "=8000kN" in text_of(doubled + ROTATION)


def test_the_values_of_letters_are_added_for_a_ratio():
    source = edited(PROPPED, ("L = { from", "L = { symbol = true, from"), ('unit = "kN*m"', ""))
    source = source.replace('unit = "kN"\n', "") + '[[ask]]\nname = "r"\nratio = ["L", "1"]'
    assert "TakeL=4.5m" in text_of(source)


def test_only_the_signs_in_use_are_stated():
    assert "Reactions are positive up" in notes(PROPPED)
    assert "Rotations" not in notes(PROPPED)
    assert "Rotations are positive clockwise" in notes(PROPPED + ROTATION)


def test_a_tighter_tolerance_asks_for_more_digits():
    assert "4 significant digits and answer to at least 3. An answer within ±1%" in notes(PROPPED)
    tight = notes(PROPPED, tolerance="0.1%")
    assert "5 significant digits and answer to at least 4. An answer within ±0.1%" in tight
