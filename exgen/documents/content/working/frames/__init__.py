"""The working of slope-deflection and moment distribution for frames."""

from exgen.documents.content.working.frames import moment_distribution, slope_deflection

WRITERS = {
    "slope-deflection": slope_deflection.write,
    "moment-distribution": moment_distribution.write,
}
