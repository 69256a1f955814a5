"""A [section] in a problem. The tee has A = 2400 mm², y_G = 50 mm and I = 1.36×10⁶ mm⁴."""

import pytest

import exgen
from exgen import ExgenError
from exgen.answers.cell import AnswerCell
from exgen.documents.content.question import answered_question, blank_question, exercise_question
from exgen.grading.marking import mark_problem
from exgen.problems.draw import draw_variant
from exgen.problems.variant import solve_instance
from tests.helpers import edited, instance_at, key_at, pdf_text, problem_of, question_at

TEE = """
title = "Tee"
text = "A tee."
[given]
t = { value = 20, unit = "mm" }
L = { value = 2, unit = "m" }
P = { value = 4, unit = "kN" }
E = { value = 200, unit = "GPa" }
[section]
unit = "mm"
parts = [{ type = "rectangle", b = "t", h = 60 }, { type = "rectangle", b = "t + 40", h = "t" }]
"""
BEAM = """M = "M_C"
Q = "Q_max"
[structure]
nodes = { A = 0, C = "L / 2", B = "L" }
supports = { A = "pin", B = "roller" }
loads = [{ type = "point", node = "C", P = "P" }]
"""


def asking(source, names):
    return problem_of(source + "".join(f'[[ask]]\nname = "{n}"\n' for n in names.split()))


def marked(problem, *answers):
    key = key_at(problem)
    cells = {f"Q1.{i.name}": AnswerCell(str(a)) for i, a in zip(key.items, answers, strict=True)}
    return mark_problem(key, cells, "en")


def test_a_structure_takes_its_rigidity_and_gives_its_forces():
    """M = 2×10⁶ N·mm, Q = 2000 N and S = 25,000 mm³."""
    problem = asking(TEE + BEAM, "I sigma_top sigma_bottom sigma_max tau_max delta_C")
    assert [(*item.key.values, item.form.unit) for item in key_at(problem).items] == [
        (1.36e6, "mm^4"),
        (pytest.approx(-2e6 * 30 / 1.36e6), "N/mm^2"),
        (pytest.approx(2e6 * 50 / 1.36e6), "N/mm^2"),
        (pytest.approx(2e6 * 50 / 1.36e6), "N/mm^2"),
        (pytest.approx(2000 * 25000 / (20 * 1.36e6)), "N/mm^2"),
        (pytest.approx(4000 * 2000**3 / (48 * 200000 * 1.36e6) / 1000), "m"),
    ]
    assert question_at(problem).text.endswith(r"Take $E = 200\,\mathrm{GPa}$.")


def test_combined_stress():
    problem = asking(TEE + 'N = "-6 * P"\nM = "P * L / 4"\n', "sigma_top sigma_max")
    found = [item.key.values[0] for item in key_at(problem).items]
    assert found == pytest.approx([-10 - 60 / 1.36, -10 + 100 / 1.36])


def test_us_units():
    source = edited(TEE, ('20, unit = "mm"', '20, unit = "in"'), ('unit = "mm"', 'unit = "in"'))
    problem = asking(
        edited(source, ('"kN"', '"kip"'), ('"m"', '"ft"'), ("GPa", "ksi")) + BEAM, "Z sigma_max"
    )
    key = key_at(problem)
    assert [(*item.key.values, item.form.unit) for item in key.items] == [
        (27200, "in^3"),
        (pytest.approx(24 / 27200), "kip/in^2"),
    ]
    assert "kN" not in repr(
        answered_question(solve_instance(instance_at(problem)), key, "en", worked=True)
    )


def test_a_size_can_be_found_from_a_stress():
    """6M/(bh²) = 10 N/mm² with M = 2×10⁶ N·mm and b = 120 mm."""
    source = TEE.partition("parts")[0].replace(
        "[section]", 'h = { symbol = true, unit = "mm" }\n[section]'
    )
    source += 'parts = { type = "rectangle", b = 120, h = "h" }\n' + BEAM
    source += '[[ask]]\nname = "h_min"\nfind = "h"\nsuch_that = "sigma_max <= 10000"\nunit = "mm"'
    problem = problem_of(source)
    key = key_at(problem)
    assert key.items[0].key.values == pytest.approx((100,))
    assert answered_question(solve_instance(instance_at(problem)), key, "en", worked=True).working


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "typed", "tag"),
    [
        ("I", 400000, "no-parallel-axis"),
        ("I", 960000, "no-own-inertia"),
        ("I", 1.36e6 + 2400 * 50**2, "inertia-about-edge"),
        ("y_G", 40, "centroid-at-middle"),
        ("y_G", 30, "other-edge"),
        ("Z", 17000, "modulus-by-depth"),
        ("Z", 20 * 60**2 / 6 + 60 * 20**2 / 6, "moduli-added"),
        ("Z", 1.36e6 / 40, "half-depth"),
        ("Z", 400000 / 30, "other-axis"),
        ("tau_max", "0.8333", "mean-shear"),
        ("tau_max", "1.25", "rectangle-shear"),
    ],
)
def test_diagnosis(name, typed, tag):
    (mark,) = marked(asking(TEE + BEAM, name), typed)
    assert tag in mark.diagnosis
    assert mark.note


def test_the_plain_mean_of_the_centroids_is_named():
    (mark,) = marked(asking(TEE.replace("t + 40", "t + 80"), "y_G"), (30 + 70) / 2)
    assert mark.diagnosis == "centroid-unweighted"


def test_an_exercise_on_screen_shows_the_true_centroid_only_with_its_solution():
    problem = asking(TEE.replace("t + 40", "t + 80"), "y_G")
    variant, key = solve_instance(instance_at(problem)), key_at(problem)
    exercise = exercise_question(variant, key, "en")
    assert exercise.figures == blank_question(variant.instance, key, "en").figures
    assert exercise.working[0] == answered_question(variant, key, "en", worked=True).figures
    assert exercise.working[0] != exercise.figures


COLUMN = (
    TEE.replace(', { type = "rectangle", b = "t + 40", h = "t" }', "") + 'N = "-P"\nM = "P*t"\n'
)


def test_a_stress_follows_from_the_students_modulus_of_a_symmetric_section():
    # N/A = −4000/1200, and M = 80,000 N·mm.
    _, stress = marked(asking(COLUMN, "Z sigma_top"), 9100, round(-10 / 3 - 80000 / 9100, 2))
    assert stress.verdict == "follow_through"


def test_the_axial_stress_left_out_is_named():
    found = marked(asking(COLUMN, "A sigma_top sigma_bottom"), 1200, -6.67, 6.67)
    assert found[1].diagnosis == "axial-stress-omitted"


def test_a_wrong_centroid_is_paid_for_once():
    inertia = 1.36e6 + 2400 * 7**2
    problem = asking(TEE + BEAM, "y_G I Z_top sigma_top")
    marks = marked(problem, 43, inertia, inertia / 37, -2e6 * 37 / inertia)
    assert [mark.verdict for mark in marks] == ["wrong", *["follow_through"] * 3]


def test_a_deflection_follows_from_a_wrong_second_moment():
    marks = marked(asking(TEE + BEAM, "I delta_C"), 1.1e6, 4000 * 2000**3 / (48e8 * 2 * 1.1e6))
    assert [mark.verdict for mark in marks] == ["wrong", "follow_through"]


@pytest.mark.parametrize(
    ("change", "ask", "message"),
    [
        (('h = "t" }', 'h = "t", bottom = 50 }'), "A", r"section: parts 1 and 2 overlap.*line 9"),
        (('b = "t",', 'b = "tt",'), "A", r"section.parts\[1\].b: 'tt' is not a given.*line 11"),
        (('b = "t",', 'b = "P",'), "A", r"parts\[1\].b: this is a force"),
        (('b = "t",', 'd = "t",'), "A", "a rectangle takes its width b"),
        (("h = 60 }", "h = 60, hole = true }"), "A", "the first part is a hole"),
        (("A tee.", "A tee."), "tau_max", "tau_max needs the section's Q"),
        (("parts", "M = 5\nparts"), "sigma_max", "section.M: has no unit"),
        (('h = "t" }]', 'h = "t", left = -10 }]\nM = "P * L"'), "sigma_max", "neither axis"),
        (("[section]", 'Z = 3\n[section]\nM = "P * L"'), "sigma_max", "given.Z: is also"),
    ],
)
def test_refused(change, ask, message):
    with pytest.raises(ExgenError, match=message):
        draw_variant(asking(edited(TEE, change), ask), ("seed",)).verify()


def test_a_variant_whose_hole_does_not_fit_is_drawn_again():
    hole = '{ type = "circle", d = "d", hole = true }]'
    source = edited(
        TEE,
        ('"t" }]', f'"t" }}, {hole}'),
        ("[given]", '[given]\nd = { choose = [10, 30], unit = "mm" }'),
    )
    problem = asking(source, "A")
    assert {draw_variant(problem, (str(n),)).instance.drawn["d"] for n in range(6)} == {10}


@pytest.mark.slow
def test_solve(tmp_path):
    source = '[section]\nparts = { type = "rectangle", b = "b", h = "h" }\nM = "M"\nQ = "Q"'
    (tmp_path / "s.toml").write_text(source, "utf-8")
    solved = exgen.solve_structure(tmp_path / "s.toml")
    assert [solved.results[name] for name in ("I", "sigma_top", "tau_max")] == [
        "b*h**3/12",
        "-6*M/(b*h**2)",
        "3*Q/(2*b*h)",
    ]
    exgen.write_solutions([solved], tmp_path / "s.pdf")
    assert "Distribution of stress" in pdf_text(tmp_path / "s.pdf")
