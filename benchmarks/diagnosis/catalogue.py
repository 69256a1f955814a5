"""The register of worked problems and their mistakes."""

from collections.abc import Callable
from dataclasses import dataclass

DIAGRAM = "drawing the diagram"


@dataclass(frozen=True)
class Mistake:
    problem: str
    name: str
    method: str
    step: str
    description: str

    @property
    def id(self):
        return f"{self.problem}:{self.name}"


WORKINGS: dict[str, Callable] = {}
MISTAKES: list[Mistake] = []


def worked(problem, method, **mistakes):
    """Register `working(givens, mistake name or None)`, and each mistake's (step, description)."""

    def register(working):
        WORKINGS[problem] = working
        for name, (step, description) in mistakes.items():
            group = "diagrams" if step == DIAGRAM else method
            MISTAKES.append(Mistake(problem, name, group, step, description))
        return working

    return register
