"""What feedback lays over the right diagram, and the grid that a worksheet gives."""

import pytest

from exgen.documents.content import diagram_overlay as overlays
from exgen.documents.content.question import blank_question
from exgen.mechanics.analysis import diagram_of
from tests.helpers import edited
from tests.problems import diagram_samples as samples
from tests.problems.diagram_samples import item_of, mark_of, solved, times

IN_NEWTONS = edited(samples.COUPLE, ('diagram = "M"', 'diagram = "M", unit = "N*mm"'))


def overlay(source, name, text):
    mark = mark_of(source, name, text)
    return overlays.diagram_overlay(solved(source)[0], item_of(source, name), mark, "en")


@pytest.mark.slow
@pytest.mark.parametrize(
    "source",
    [samples.OVERHANG, samples.PORTAL, samples.POINT_IN_LETTERS, samples.IN_KIPS, IN_NEWTONS],
    ids=["beam", "frame", "letters, listed backward", "kips", "another unit"],
)
def test_twice_the_key_is_drawn_at_twice_the_right_diagram(source, monkeypatch):
    drawn, figure = [], overlays.overlay_figure
    monkeypatch.setattr(
        overlays,
        "overlay_figure",
        lambda *given, **more: drawn.append(given) or figure(*given, **more),
    )
    assert overlay(source, "M_d", times(2, item_of(source, "M_d").key.text))
    ((solution, quantity, curves),) = drawn
    for member, right in diagram_of(solution, quantity).items():
        for distance, value, *_ in curves[member].key_points:
            sides = [2 * y for x, y in right.points if x == pytest.approx(distance)]
            assert any(value == pytest.approx(side, abs=1e-9) for side in sides)


def test_only_a_wrong_diagram_has_an_overlay():
    texts = ("", "AX: 1", "AB: 40 ~ -80; BC: 30 ~ 0")
    assert [overlay(samples.COUPLE, "M_d", text) for text in texts] == [None] * 3
    assert overlay(samples.COUPLE, "M_AB", "7") is None


@pytest.mark.parametrize(
    ("typed", "typing"), [(True, "\nType as AJ: …; JB: …; BC: …"), (False, "")]
)
def test_the_grid_names_its_item_and_its_pieces(typed, typing):
    variant, key = solved(samples.OVERHANG)
    grids = blank_question(variant.instance, key, "en", typed=typed).sketches.figures
    assert grids[1].caption == f"$M$ diagram (kN·m), Q1.M_d{typing}"
    labels = [getattr(shape, "tex", "") for shape in grids[1].drawing.shapes]
    assert any("J" in label for label in labels)
