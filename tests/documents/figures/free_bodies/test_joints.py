from itertools import pairwise

from exgen.documents.figures import joint_figure, section_line_figure, styles
from exgen.mechanics.structure.loads import PointLoad
from tests.documents.figures.checks import arrows, heading, lines, texts
from tests.documents.figures.samples import triangle_truss

TRUSS = triangle_truss(PointLoad(12, "D"))


def test_a_support_has_its_reactions_and_its_bars_in_tension():
    drawing = joint_figure(TRUSS, "A")
    assert sorted(map(heading, arrows(drawing, styles.REACTION))) == [0, 0, 37, 90]
    assert set(texts(drawing)) == {r"\mathrm{A}", "H_{A}", "V_{A}", "N_{AB}", "N_{AD}", "4", "3"}


def test_a_known_compression_keeps_its_sign_and_its_arrow():
    drawing = joint_figure(TRUSS, "D", {"DA": -10})
    assert sorted(map(heading, arrows(drawing, styles.FORCE))) == [217, 270]
    assert "N_AD = −10 kN" in drawing.description
    assert "12 kN acts downward at D" in drawing.description


def test_the_section_line_crosses_just_the_cut_bars():
    def side(a, b, point):
        return (b[0] - a[0]) * (point[1] - a[1]) > (b[1] - a[1]) * (point[0] - a[0])

    def meet(one, other):
        return all(side(*s, t[0]) != side(*s, t[1]) for s, t in ((one, other), (other, one)))

    for nodes, expected in (("A", ["AB", "AD"]), ("AB", ["BC", "AD", "BD"])):
        drawing = section_line_figure(TRUSS, nodes)
        (cut,) = lines(drawing, styles.SECTION_LINE)
        bars = zip(TRUSS.bars, lines(drawing, styles.BAR), strict=True)
        longer = [
            (a, (1.01 * b[0] - 0.01 * a[0], 1.01 * b[1] - 0.01 * a[1])) for a, b in pairwise(cut)
        ]
        assert [name for name, bar in bars if any(meet(bar, piece) for piece in longer)] == expected
