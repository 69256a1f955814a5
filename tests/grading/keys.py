"""Keys built by hand from closed forms."""

from exgen.answers.cell import AnswerCell
from exgen.answers.key import AnswerForm, FollowThroughRule, Item, Key, ProblemKey, Slip
from exgen.grading.diagnosis import is_slip
from exgen.grading.marking import mark_problem

LETTERS = {"P": (1.3, 2.1, 0.7), "L": (1.9, 0.6, 2.3), "E": (1.1, 1.7, 0.9), "I": (0.8, 1.4, 2.7)}


def answer(name, index=0):
    return ["answer", name, index]


def number(name, value, slips=(), rules=(), unit="kN*m", **key):
    """`slips` are (tag, value) pairs and `rules` are trees."""
    return Item(
        name,
        AnswerForm("number", unit),
        Key((float(value),), f"{value:g}", **key),
        slips=tuple(Slip(tag, (float(wrong),)) for tag, wrong in slips),
        rules=tuple(FollowThroughRule((tree,)) for tree in rules),
    )


def two_spans(**options):
    """Fixed ends, spans of 4 and 6 m under 30 kN/m: FEM 40 and 90, factors 0.6 and 0.4 at B."""

    def moments(left=40, right=90, share=0.6, carried=0.5):
        near, far = share * (right - left), (1 - share) * (right - left)
        return (-left + carried * near, left + near, -right + far, right + carried * far)

    slips = {
        "fem-simple-moment": moments(60, 135),
        "fem-sign": moments(-40, -90),
        "fem-only": (-40, 40, -90, 90),
        "no-carry-over": moments(carried=0),
        "equal-stiffness": moments(share=0.5),
    }
    rules = {
        "M_BC": [["*", -1, answer("M_BA")]],
        "M_CB": [["+", 90, ["/", ["+", answer("M_BC"), 90], 2]]],
    }
    items = [
        number(
            name,
            right,
            [(tag, wrong[index]) for tag, wrong in slips.items() if wrong[index] != right],
            rules.get(name, ()),
            floors=(0.1,),
        )
        for index, (name, right) in enumerate(
            zip(("M_AB", "M_BA", "M_BC", "M_CB"), moments(), strict=True)
        )
    ]
    return ProblemKey("Q1", tuple(items), **options)


def cantilever():
    """PL²/2EI and PL³/3EI; with the centroid at the wrong third, PL³/6EI."""

    def at_points(factor, power):
        points = zip(*LETTERS.values(), strict=True)
        return tuple(factor * p * span**power / (e * i) for p, span, e, i in points)

    form = AnswerForm("formula", letters=LETTERS)
    lever = FollowThroughRule(
        tuple(["*", 2 * L / 3, answer("theta", n)] for n, L in enumerate(LETTERS["L"]))
    )
    theta = Item("theta", form, Key(at_points(1 / 2, 2), "P*L^2/(2*E*I)"))
    slips = (Slip("centroid", at_points(1 / 6, 3)),)
    delta = Item("delta", form, Key(at_points(1 / 3, 3), "P*L^3/(3*E*I)"), 2, slips, (lever,))
    return ProblemKey("Q2", (theta, delta), {"centroid": "Where is the <b>centroid</b>?"})


def floor_beam():
    """Deflections of 5wL⁴/384EI at 4, 7 and 10 m, and their ratio; b = 60, D = 100 cm."""
    deflections = {"d1": 0.16, "d2": 1.500625, "d3": 6.25}
    items = [
        number(name, value, [("section-swapped", value * (100 / 60) ** 2)], unit="mm")
        for name, value in deflections.items()
    ]
    ratio = Item(
        "ratio",
        AnswerForm("ratio", terms=3),
        Key((256.0, 2401.0, 10000.0), "256:2401:10000"),
        slips=(Slip("cubed", (64.0, 343.0, 1000.0)),),
        rules=(FollowThroughRule(tuple(map(answer, deflections))),),
    )
    return ProblemKey("Q3", (*items, ratio))


def problem_of(*items, **options):
    return ProblemKey("Q1", items, **options)


def sum_of_two(first, second):
    rule = ["+", answer("a"), answer("b")]
    total = number("c", first + second, rules=[rule], floors=(0.1,))
    return problem_of(number("a", first), number("b", second), total)


def doubled(first, **key):
    second = number("b", 2 * first, rules=[["*", 2, answer("a")]], **key)
    return problem_of(number("a", first), second)


def marks(problem, *texts, lang="en"):
    """The marks for texts given in the order of the items. Missing ones are left out."""
    cells = {
        f"{problem.label}.{item.name}": AnswerCell(text)
        for item, text in zip(problem.items, texts, strict=False)
    }
    return mark_problem(problem, cells, lang)


def verdicts(problem, *texts):
    return [mark.verdict for mark in marks(problem, *texts)]


def tags(problem, *texts):
    """The slips named. A tag that only locates counts as none."""
    return [mark.diagnosis if is_slip(mark.diagnosis) else "" for mark in marks(problem, *texts)]
