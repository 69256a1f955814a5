"""Which frames slope-deflection and moment distribution can solve."""

from collections.abc import Iterator

from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.model import Model


def frame_obstacle(model: Model) -> str | None:
    """Why they cannot solve a frame, in words that follow "The method X"; None if they can."""
    return None if model.structure.is_beam else next(_obstacles(model.structure), None)


def _obstacles(frame: Structure) -> Iterator[str]:
    for bar in frame.bars:
        yield f"needs members that bend, but {bar} is a bar"
    for member in frame.members:
        if 0 not in frame.offset(member):
            yield f"needs horizontal and vertical members, but {member} slopes"
    for member in frame.members:
        if frame.axial_rigidity(member) is not None:
            yield f"needs members that do not stretch, but {member} has an axial rigidity"
    for node in frame.springs:
        yield f"needs rigid supports, but {node} is on a spring"
    for node in frame.slopes:
        yield f"needs level or upright rollers, but the roller at {node} slopes"
