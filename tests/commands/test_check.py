"""The whole way, on a real sheet: a slip, its hint, the correction, the saved file, full marks."""

import csv

import pytest

import exgen
from exgen.grading.diagnosis import hint
from tests.documents.html.student_pages import opened, row, saved, type_in, verdict


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_from_a_slip_to_full_marks(browser, tmp_path, lang):
    roster, out = tmp_path / "class.csv", tmp_path / "hw"
    roster.write_text("student_id,name\n0024017,見本 一\n", encoding="utf-8")
    exgen.generate_sheets("beams", roster, out, seed="s", lang=lang, keys="none", format="html")
    folder = out / "students" / "0024017"
    key = {line["item"]: line["answer"].lstrip("'") for line in table(out / "instructor/key.csv")}
    given = {
        line["name"]: line["value"]
        for line in table(out / "instructor/givens.csv")
        if line["problem"] == "Q2"
    }
    # With b and D swapped, I is (b/D)² of what it should be.
    factor = (float(given["D"]) / float(given["b"])) ** 2
    drops = [item for item in key if item.startswith("Q2.")][:3]
    slipped = {item: f"{float(key[item]) * factor:.3g}" for item in drops}
    slipped["Q2.L_max"] = ""  # a right one would show that I was right

    with opened(browser, folder / "check.html") as page:
        type_in(page, key | slipped)
        page.click("#check")
        assert hint("section-swapped", lang) in row(page, drops[0]).inner_text()
        checked = exgen.check_answers(folder, saved(page, tmp_path / "first.csv"))
        assert [verdict(page, item) for item in key] == [mark.verdict for mark in checked.marks]
        assert [mark.item for mark in checked.marks if mark.diagnosis] == drops

        page.reload()
        type_in(page, {item: key[item] for item in slipped})
        page.click("#check")
        assert {verdict(page, item) for item in key} == {"correct"}
        handed_in = saved(page, tmp_path / "answers.csv")

    assert [line | {"answer": ""} for line in table(handed_in)] == table(folder / "answers.csv")
    assert exgen.grade_class(out, handed_in).notices == ()
    (grade,) = table(out / "results/grades.csv")
    assert (float(grade["percent"]), grade["status"]) == (100, "graded")
