"""The held-out mistakes. Do not read them, or their results, while you work on the diagnosis."""

from . import (  # noqa: F401
    beam_statics,
    cross_sections,
    deflection,
    energy,
    frames,
    moment_distribution,
    slope_deflection,
    three_moment,
    trusses,
)
