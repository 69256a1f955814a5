"""A problem's own picture."""

import shutil
from base64 import b64decode
from xml.etree import ElementTree

import pytest

import exgen
from exgen import ExgenError
from exgen.problems.bank import load_assignment
from exgen.problems.problem import load_problem
from tests.helpers import ids, pdf_text, question_at, write_roster

ROD = """title = "Rod"
text = "Find its area."
picture = "rod.svg"
[given]
d = { choose = [20, 21], unit = "mm" }
[[ask]]
name = "A"
value = "pi * d^2 / 4"
"""


def write_rod(folder, text, problem=ROD):
    folder.mkdir(exist_ok=True)
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="200" height="40">{text}</svg>'
    (folder / "rod.svg").write_text(svg, "utf-8")
    (folder / "rod.toml").write_text(problem, "utf-8")
    return folder / "rod.toml"


def question(path):
    return question_at(load_problem(load_assignment(str(path)).entries[0]), d=20)


def words(illustration):
    root = ElementTree.fromstring(b64decode(illustration.picture.uri.partition(",")[2]))
    texts = root.iter("{http://www.w3.org/2000/svg}text")
    return " ".join(" ".join("".join(each.itertext()) for each in texts).split())


@pytest.mark.parametrize(
    "text",
    [
        "<text>a &lt; {{ d }} b</text>",
        "<text>a &lt; <tspan>{{ d }} </tspan>b</text>",
        "<text><tspan>a &lt; {</tspan><tspan>{ d</tspan> }} b</text>",
        "<text>a &lt; {% if d > 1 %}<tspan>x</tspan>{% else %}{{\n\td }}{% endif %} b</text>",
    ],
)
def test_a_given_is_filled_in_however_the_editor_cut_the_text(tmp_path, text):
    shown = question(write_rod(tmp_path, text))
    assert words(shown.picture) == "a < 20 mm b"
    assert shown.text == "Find its area."  # the picture has said what d is
    assert "20" in shown.picture.description


@pytest.mark.parametrize(
    ("text", "name", "message"),
    [
        ("<text>{{ D }}</text>", "rod.svg", r"picture: 'D' is not a given.*\(line 3\)"),
        ("<text>{{ A }}</text>", "rod.svg", "'A' is not a given"),
        ("<script>1</script>", "rod.svg", "holds a script"),
        ("", "rob.svg", "Did you mean 'rod.svg'"),
        ("", "../rod.svg", "looks nowhere else"),
    ],
)
def test_refused(tmp_path, text, name, message):
    write_rod(tmp_path, "")
    with pytest.raises(ExgenError, match=message):
        question(write_rod(tmp_path / "inner", text, ROD.replace("rod.svg", name)))


@pytest.mark.slow
@pytest.mark.parametrize("engine", ["typst", "weasyprint"])
def test_the_record_keeps_the_picture_for_later_pages(tmp_path, engine):
    path = write_rod(tmp_path / "course", '<text y="20" font-family="Arial">直径 {{ d }}</text>')
    roster, out = write_roster(tmp_path / "class.csv", ids(1)), tmp_path / "out"
    exgen.generate_sheets(path, roster, out, seed="s", engine=engine)
    shutil.rmtree(tmp_path / "course")
    exgen.grade_class(out, out / "instructor" / "key.csv")
    exgen.reissue_sheet(out, "S001")
    (worksheet,) = out.glob("students/*/worksheet.pdf")
    assert "直径2" in pdf_text(worksheet).replace(" ", "")
    assert "data:image/svg+xml" in worksheet.with_name("check.html").read_text("utf-8")
