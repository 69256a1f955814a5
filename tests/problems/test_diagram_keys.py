"""The keys of diagrams, against closed forms and against the diagrams that worked keys draw."""

import random
import re
from itertools import pairwise

import numpy
import pytest
import sympy

from exgen.answers.diagram_values import by_piece
from exgen.answers.key import AnswerForm
from exgen.answers.kinds import answer_kind
from exgen.answers.ordinate_text import ordinate_text
from exgen.answers.reader import read
from exgen.answers.storage import dump_key, load_key
from exgen.support.errors import ExgenError
from tests.helpers import edited
from tests.problems import diagram_samples as samples
from tests.problems.diagram_samples import item_of, mark_of, solved, times

CLOSED_FORMS = [
    (samples.COUPLE, "M_d", "AB: 40 ~ -80; BC: 30 ~ 0"),
    (samples.OVERHANG, "Q_d", "AJ: 46 ~ 26; JB: -4 ~ -44; BC: 12"),
    (samples.OVERHANG, "M_d", "AJ: 0 ~ 41 ~ 72; JB: 72 ~ 44 ~ -24; BC: -24 ~ 0"),
    (samples.PORTAL, "N_d", "AB: -19; BC: 0; CD: -29"),
    (samples.PORTAL, "Q_d", "AB: 10; BC: 19 ~ -29; CD: 0"),
    (samples.PORTAL, "M_d", "AB: 0 ~ 30; BC: 30 ~ 51 ~ 0; CD: 0"),
    (samples.TEE, "M_d", "AB: -10; CB: 0 ~ -20; BD: -30 ~ 0"),
    (samples.TRIANGLE, "Q_d", "AB: 0 ~ -9 ~ -36"),
    (samples.TRIANGLE, "M_d", "AB: 0 ~ -9 ~ -72"),
    (samples.PROPPED_IN_LETTERS, "Q_d", "AB: 0.625*L*w ~ -0.375*L*w"),
    (samples.PROPPED_IN_LETTERS, "M_d", "AB: -0.125*L²*w ~ 0.0625*L²*w ~ 0"),
    (samples.POINT_IN_LETTERS, "M_d", "AJ: 0 ~ 1*P₁*a*b/(a+b); JB: 1*P₁*a*b/(a+b) ~ 0"),
    (samples.TRUSS, "N_d", "AB: 8; AC: -10; BC: -10"),
    (samples.PINNED_BEAM, "M_d", "AB: 0; BC: 0 ~ 20 ~ 0"),
    (samples.IN_KIPS, "M_d", "AB: 0 ~ 100 ~ 0"),
]
EACH = pytest.mark.parametrize(
    ("source", "name", "text"), CLOSED_FORMS, ids=[text for *_, text in CLOSED_FORMS]
)


@EACH
def test_the_key_is_the_closed_form_and_is_marked_right(source, name, text):
    assert item_of(source, name).key.text == text
    assert mark_of(source, name, text).verdict == "correct"
    key = solved(source)[1]
    assert load_key(dump_key(key)) == key


@EACH
@pytest.mark.parametrize("factor", [-1, 1.3])
def test_the_only_numerals_are_the_signed_ordinates(source, name, text, factor):
    item = item_of(source, name)
    scaled = [factor * value for value in item.key.values]
    assert read(times(factor, text), item.form).values == pytest.approx(scaled, rel=1e-5)


def test_sums_roots_and_subscripts_keep_their_numerals_out_of_the_way():
    w, a, b = sympy.symbols("w2 a b", positive=True)
    form = AnswerForm("formula", "", {"w2": (3.0,), "a": (1.5,), "b": (0.7,)})
    for formula in (
        w * a**3 * (a - 3 * b) / (8 * (2 * a + 3 * b) ** 2),
        -w * sympy.sqrt(4 * a**2 + b**2) * a / 3,
        w * sympy.sin(sympy.pi * b / 180) / 10**7,
    ):
        text, value = ordinate_text(formula), float(formula.subs({w: 3, a: 1.5, b: 0.7}))
        assert read(text, form).values == pytest.approx((value,), rel=1e-5)
        for factor in (-1, 1.3):
            assert read(times(factor, text), form).values[0] != pytest.approx(value, rel=0.02)


def test_formulas_may_be_written_in_any_way():
    assert mark_of(samples.PROPPED_IN_LETTERS, "M_d", "-wL²/8 ~ wL^2/16 ~ 0").verdict == "correct"
    text = "AJ: 0, P1ab/(a+b); BJ: 0, P_1 b a/(b+a)"
    assert mark_of(samples.POINT_IN_LETTERS, "M_d", text).verdict == "correct"


def test_a_table_stopped_as_the_course_does_gives_a_right_diagram():
    """The tolerance is 0.01%. The middles are 60 − (21.4 + 77.2)/2 and 135 − 77.2."""
    text = "AB: -21.4 ~ 10.7 ~ -77.2; BC: -77.2 ~ 57.8 ~ -77.2; CD: -77.2 ~ 10.7 ~ -21.4"
    assert mark_of(samples.THREE_SPANS, "M_d", text).verdict == "correct"
    # With no last carry-over, the fixed ends keep 22.0; one cycle alone is too few.
    assert mark_of(samples.THREE_SPANS, "M_d", text.replace("21.4", "22")).verdict == "correct"
    assert mark_of(samples.THREE_SPANS, "M_d", text.replace("77.2", "70")).verdict == "wrong"


def random_frame(draw):
    loads = []
    for member, length in (("AB", 4), ("BC", 5), ("DC", 7)):
        start, end = sorted(draw.sample(range(length + 1), 2))
        size, way = draw.randint(2, 30), draw.choice(["down", "right"])
        loads += draw.sample(
            [
                f'"point", on = "{member}", at = 1.5, P = {size}, direction = "{way}"',
                f'"moment", on = "{member}", at = 2.5, M = {size}',
                f'"linear", on = "{member}", from = {start}, to = {end}, w1 = {size}, w2 = 3',
            ],
            2,
        )
    return f"""
    method = "stiffness"
    structure.nodes = {{ A = [0, 0], B = [0, 4], C = [4, 7], D = [4, 0] }}
    structure.members = ["AB", "BC", "DC"]
    structure.supports = {{ A = "fixed", D = "pin" }}
    structure.loads = [{", ".join(f"{{ type = {load} }}" for load in loads)}]
    ask = [{", ".join(f'{{ name = "{q}_d", diagram = "{q}" }}' for q in "NQM")}]
    """


@pytest.mark.parametrize("seed", range(4))
def test_the_key_lies_on_the_diagram_that_the_worked_key_draws(seed):
    variant, key = solved(random_frame(random.Random(seed)))
    (analysis,) = next(iter(variant.analyses.values()))
    for item in key.items:
        diagram = item.form.diagram
        pieces = zip(by_piece(item.key.values), diagram.lengths[0], strict=True)
        margin = 0.005 * max(map(abs, item.key.values))
        for member in diagram.members:
            curve, start = analysis.diagram(diagram.quantity)[member[0] + member[-1]], 0
            for _ in pairwise(member):
                ordinates, length = next(pieces)
                places = [start + length * share for share in (1e-6, 0.5, 1 - 1e-6)]
                drawn = numpy.interp(places, *zip(*curve.points, strict=True))
                assert list(ordinates) == pytest.approx(list(drawn), abs=margin)
                start += length


def test_a_made_up_student_types_a_scaled_diagram():
    key = item_of(samples.COUPLE, "M_d").key
    mirrored = tuple(-value for value in key.values)
    assert answer_kind("diagram").example_text(mirrored, key) == "AB: -40 ~ 80; BC: -30 ~ 0"


def test_a_diagram_with_too_many_loads_or_a_unit_for_letters_is_refused():
    loads = ", ".join(f'{{ type = "point", on = "AB", at = {n / 4}, P = 1 }}' for n in range(1, 20))
    crowded = re.sub(r"loads = .*", f"loads = [{loads}]", samples.TRIANGLE)
    with pytest.raises(ExgenError, match="too many loads"):
        solved(crowded)
    with pytest.raises(ExgenError, match=r"cannot be in N\*mm, since L has no value"):
        solved(
            edited(samples.PROPPED_IN_LETTERS, ('diagram = "M"', 'diagram = "M", unit = "N*mm"'))
        )
