from exgen.documents.figures import free_body_figure, styles
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.structure.loads import DistributedLoad
from tests.documents.figures.checks import arrows, centre, heading, lines, texts
from tests.documents.figures.samples import straight


def test_reactions_replace_the_supports():
    drawing = free_body_figure(solve(straight([0, 6], "pr", DistributedLoad("AB", 1, 1))))
    assert sorted(map(heading, arrows(drawing, styles.REACTION))) == [0, 90, 90]
    assert {text for text in texts(drawing) if "_" in text} == {"H_{A}", "V_{A}", "V_{B}"}
    assert not lines(drawing, styles.SUPPORT)


def test_a_trapezoid_becomes_a_rectangle_and_a_triangle():
    solution = solve(straight([0, 6], "f-", DistributedLoad("AB", 4, 10)))
    drawing = free_body_figure(solution, units=None)
    across = [centre(drawing, text)[0] for text in (r"\mathrm{RM}_{A}", "3", "24", "1", "18", "2")]
    assert across == sorted(across)
    assert [*map(heading, arrows(drawing, styles.FORCE))] == [270, 270]


def test_a_screen_reader_is_told_the_reactions_and_the_loads():
    solution = solve(straight([0, 6], "pr", DistributedLoad("AB", 7, 7)))
    assert "H_A, V_A, V_B" in free_body_figure(solution).description
    assert "等分布荷重 7 kN/m" in free_body_figure(solution, lang="ja").description
