"""logo, colour, working_space and templates, from the assignment file to the page."""

import shutil
from dataclasses import replace

import pytest
from PIL import Image

import exgen
from exgen.issuing.render import engine_warnings
from exgen.problems.bank import load_assignment
from exgen.support.errors import ExgenError
from tests.documents.pdf.pdfium import picture, pixels_of


def assignment_file(folder, settings):
    path = folder / "homework.toml"
    text = f'title = "Homework"\nproblems = ["statics/simple-beam"]\n{settings}'
    path.write_text(text, encoding="utf-8")
    return str(path)


@pytest.mark.parametrize(
    ("written", "millimetres"),
    [('"6 cm"', 60), ('"45mm"', 45), ('"2 in"', 50.8), ('"５ｃｍ"', 50), ('"5 lines"', 40),
     ("7.5", 75), ("40", 40), ("true", 60), ("false", 0), ("0", 0)],
)  # fmt: skip
def test_working_space(tmp_path, written, millimetres):
    assignment = load_assignment(assignment_file(tmp_path, f"working_space = {written}"))
    assert assignment.working_space == pytest.approx(millimetres)


@pytest.mark.parametrize(
    "written", ["darkgreen", "Dark Green", "#006400", "006400", "rgb(0, 100, 0)"]
)
def test_colour(tmp_path, written):
    assert load_assignment(assignment_file(tmp_path, f'colour = "{written}"')).colour == "#006400"


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ('colour = "red} body{"', "colour: .*is not a colour"),
        ('colour = "rgb(300, 0, 0)"', "colour: .*is not a colour"),
        ("colour = 3", "colour: .*is not a colour"),
        ('color = "red"', "Did you mean 'colour'"),
        ("working_space = -3", 'working_space: write a height such as "6 cm"'),
        ("working_space = nan", "working_space: write a height"),
        ('working_space = "lots"', "working_space: write a height"),
        ('working_space = "60 cm"', "working_space: .*at most 25 cm"),
        ('logo = "absent.png"', "logo: there is no picture 'absent.png'"),
    ],
)
def test_a_bad_setting_is_refused_with_its_file_and_key(tmp_path, setting, message):
    with pytest.raises(ExgenError, match=f"homework.toml: .*{message}"):
        load_assignment(assignment_file(tmp_path, setting))


def test_typst_says_that_it_leaves_templates_unused(tmp_path):
    assignment = load_assignment(assignment_file(tmp_path, 'templates = "."'))
    assert engine_warnings(assignment, "pdf") == []
    assert engine_warnings(replace(assignment, engine="typst"), "html") == []
    (warning,) = engine_warnings(replace(assignment, engine="typst"), "pdf")
    assert "templates are not used" in warning


@pytest.mark.slow
def test_the_logo_and_colour_outlive_the_files_that_they_came_from(tmp_path):
    course, out = tmp_path / "course", tmp_path / "out"
    course.mkdir()
    Image.new("RGB", (40, 40), "red").save(course / "logo.png")
    (course / "roster.csv").write_text("student_id,name\nS1,Made-up Student\n")
    path = assignment_file(course, 'logo = "logo.png"\ncolour = "blue"')
    exgen.generate_sheets(path, course / "roster.csv", out=out, keys="none", jobs=1)
    shutil.rmtree(course)
    exgen.grade_class(out, [out / "instructor/key.csv"], feedback=True, jobs=1)
    page = picture((out / "results/feedback/S1.pdf").read_bytes(), scale=2)
    assert pixels_of(page, (255, 0, 0)) == pytest.approx((2 * 14 * 72 / 25.4) ** 2, rel=0.1)
    assert pixels_of(page, (0, 0, 255)) > 500
