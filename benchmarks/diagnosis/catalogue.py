"""The register of worked problems and their mistakes."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module

DIAGRAM = "drawing the diagram"
PACKAGES = {"tuning": "tuning", "held-out": "held_out"}


@dataclass(frozen=True)
class Mistake:
    problem: str
    name: str
    method: str
    step: str
    description: str
    working: Callable

    @property
    def id(self):
        return f"{self.problem}:{self.name}"


_MISTAKES: list[Mistake] = []


def worked(problem, method, **mistakes):
    """Register `working(givens, mistake name or None)`, and each mistake's (step, description)."""

    def register(working):
        for name, (step, description) in mistakes.items():
            group = "diagrams" if step == DIAGRAM else method
            _MISTAKES.append(Mistake(problem, name, group, step, description, working))
        return working

    return register


def mistakes_in(set_name):
    package = PACKAGES[set_name]
    import_module(package)
    return [m for m in _MISTAKES if m.working.__module__.startswith(f"{package}.")]
