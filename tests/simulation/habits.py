"""The ways, right and wrong, in which students work each problem."""

from collections.abc import Callable
from dataclasses import dataclass

from tests.simulation import problems
from tests.simulation.hand import Hand

RUN_ON = 30  # cycles: until nothing is left to distribute
EQUATIONS = [("equations", 3)]
TABLES = [(layout, cycles) for layout in ("effective", "plain") for cycles in (3, RUN_ON)]
HONEST_TABLES = [
    *((layout, cycles) for layout in ("effective", "plain") for cycles in (3, 4, 5, 6, RUN_ON)),
    ("joint by joint", 3),
    ("joint by joint", RUN_ON),
]

ANYWHERE = {
    "sign": ["every sign reversed", "one sign lost"],
    "power-of-ten": ["one decimal point misplaced"],
    "early-rounding": ["two-digit working", "two-digit answers"],
}
AT_JOINTS = {
    "fem-only": ["stops at the FEMs"],
    "no-carry-over": ["nothing carried over", "nothing carried to the walls"],
    "equal-stiffness": ["k = 1", "DF = 1/2"],
    "stiffness-by-length": ["k = L"],
    "pinned-end-stiffness": ["pin taken as fixed", "H with the full k"],
}
UNDER_LOAD = {
    "fem-simple-moment": [
        "wL^2/8",
        "wL^2/8 and PL/4",
        "wL^2/8, but H from the table",
        "wL^2/8 and PL/4, but H from the table",
    ],
    "fem-sign": ["FEM signs swapped", "both FEMs positive"],
}
IN_TABLES = {"early-rounding": ["DF to one decimal"]}
SETTLING = {"settlement-ignored": ["no settlement"], "power-of-ten": ["settlement left in mm"]}
TRIANGLES = {"centroid": ["wrong third"]}
ANGLES = {"power-of-ten": ["degrees"], "early-rounding": ["angle to three decimals"]}
DEFLECTIONS = {"power-of-ten": ["metres for mm", "cm for mm"]}
CONJUGATE = {
    "conjugate-ends": ["arm from the wall", "shear and moment at the wall", "reads the free end"]
}
SECTIONS = {
    "section-swapped": ["b and D swapped"],
    "power-of-ten": ["E left in N/mm^2", "cm^4 as 1e-6 m^4"],
    "early-rounding": ["I to two decimals"],
}


@dataclass(frozen=True)
class Problem:
    work: Callable
    slips: tuple[dict, ...] = ()
    by_table: bool = False

    @property
    def honest_hands(self):
        layouts = EQUATIONS + (HONEST_TABLES if self.by_table else [])
        return [Hand(layout=layout, cycles=cycles) for layout, cycles in layouts]

    @property
    def slipping_hands(self):
        return [
            Hand(tag, slip, layout, cycles)
            for group in (ANYWHERE, *self.slips)
            for tag, slips in group.items()
            for slip in slips
            for layout, cycles in EQUATIONS + (TABLES if self.by_table else [])
        ]


BEAMS = {
    "Q1": Problem(problems.cantilever, (CONJUGATE, TRIANGLES, ANGLES, DEFLECTIONS)),
    "Q2": Problem(problems.floor_beam, (SECTIONS, DEFLECTIONS)),
    "Q3": Problem(problems.equal_end_moments, (TRIANGLES, ANGLES)),
    "Q4": Problem(problems.joint_moment, (AT_JOINTS,)),
    "Q5": Problem(problems.fixed_end_moment),
    "Q6": Problem(problems.continuous_beam, (AT_JOINTS, UNDER_LOAD, IN_TABLES), by_table=True),
}
OWN = {
    "Q1": Problem(problems.triangular_load, (TRIANGLES,)),
    "Q2": Problem(problems.settlement_by_three_moments, (SETTLING,)),
    "Q3": Problem(problems.settlement_by_slope_deflection, (SETTLING, AT_JOINTS, UNDER_LOAD)),
    "Q4": Problem(problems.two_spans, (AT_JOINTS, UNDER_LOAD, IN_TABLES), by_table=True),
}
