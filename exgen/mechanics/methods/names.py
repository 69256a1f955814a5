"""The names of the methods, apart from the solvers so that the command line need not load them."""

from typing import Literal

Method = Literal[
    "statics", "mohr", "slope-deflection", "moment-distribution", "three-moment", "stiffness"
]
