from exgen import validate_problems
from exgen.problems.assignment import Assignment, ProblemEntry
from exgen.problems.draw import draw_variant, draw_variants
from exgen.problems.problem import load_problem
from exgen.problems.warnings import problem_warnings
from tests.helpers import PROPPED, edited, key_at, problem_of

TWELVE = edited(PROPPED, ("from = 3, to = 9", "from = 4, to = 5"), ("to = 60", "to = 8"))
STUDENTS = [("seed", str(number)) for number in range(30)]


def listed(source, times):
    return tuple(ProblemEntry(f"p#{count}", "p.toml", source) for count in range(times))


def givens(variants):
    return [(variant.instance.drawn["L"], variant.instance.drawn["w"]) for variant in variants]


def test_a_problem_listed_twice_gives_two_questions_and_keeps_those_that_differed():
    problems = [load_problem(entry) for entry in listed(TWELVE, 2)]
    alone = [givens(draw_variant(problem, each) for problem in problems) for each in STUDENTS]
    together = [givens(draw_variants(problems, each)) for each in STUDENTS]
    assert any(first == second for first, second in alone)
    for (first, second), sheet in zip(alone, together, strict=True):
        assert sheet[0] == first != sheet[1]
        assert sheet[1] == second or second == first


def test_a_given_that_goes_unused_makes_no_new_question():
    source = edited(TWELVE, ("[given]", "[given]\nunused = { from = 1, to = 99, step = 1 }"))
    problems = [load_problem(entry) for entry in listed(source, 4)]
    assert all(len(set(givens(draw_variants(problems, each)))) == 4 for each in STUDENTS[:8])


def test_more_listings_than_variants():
    entries = listed(edited(TWELVE, ("to = 5,", "to = 4,"), ("to = 8", "to = 5")), 2)
    first, second = (problem_warnings(Assignment("", entries), entry, []) for entry in entries)
    assert first == []
    assert "same question twice" in second[0]


def test_an_answer_that_is_always_zero(tmp_path):
    (tmp_path / "p.toml").write_text(PROPPED + '[[ask]]\nname = "delta_B"\nunit = "mm"', "utf-8")
    (found,) = validate_problems(tmp_path / "p.toml", draws=2)
    assert "delta_B is 0 in every variant" in found.warnings[0]


def test_an_answer_that_is_zero_only_in_the_variants_drawn_so_far():
    left = ("[given]", '[given]\nleft = { choose = ["fixed", "pin"] }')
    problem = problem_of(edited(PROPPED, left, ('A = "fixed"', 'A = "left"')))
    key = key_at(problem, left="pin", L=4, w=10)
    assert key.items[0].key.values == (0,)
    assert problem_warnings(Assignment("", (problem.entry,)), problem.entry, [key]) == []
