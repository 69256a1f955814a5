"""The list of methods. It imports no solver, so that the command line starts quickly."""

from typing import Literal

# Each is the module of that name in this package (with _ for -), which defines METHOD.
# Where a problem names no method, the first that can solve its structure is used.
Method = Literal[
    "joints",
    "sections",
    "statics",
    "mohr",
    "virtual-work",
    "slope-deflection",
    "moment-distribution",
    "three-moment",
    "force",
    "stiffness",
]
