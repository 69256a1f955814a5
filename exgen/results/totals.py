"""Joining a term's folders by student, and working out each student's total and troubles."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import fmean

from exgen.exchange.roster.students import Student, same_person, same_student
from exgen.grading.diagnosis import slip_name
from exgen.results.term import GradedFolder, StudentResult, TopicResult
from exgen.support.messages import Language

WEAK_BELOW = 0.6  # of a topic's points, in the latest work that had it

Results = list[StudentResult | None]  # by folder; None where the student had no sheet


@dataclass(frozen=True)
class Total:
    """One student's term. Assignments go by the names of their folders."""

    student_id: str
    name: str
    percents: dict[str, float | None]  # None if missing; absent if the student had no sheet
    total: float | None  # a percentage; None if nothing at all was handed in
    dropped: tuple[str, ...]
    to_review: tuple[str, ...]
    weak_topics: tuple[str, ...]
    slips: tuple[str, ...]


@dataclass(frozen=True)
class Weighting:
    weights: dict[str, float]  # by the folder's name, in order
    drop_lowest: int
    keep: frozenset[str]  # never dropped


def join_students(folders: Sequence[GradedFolder]) -> list[tuple[Student, Results]]:
    """By id, or else by address or login, as when the rosters were different exports."""
    joined: dict[str, tuple[Student, Results]] = {}
    for position, folder in enumerate(folders):
        listed = {result.student.id for result in folder.results}
        others = [student for student, _ in joined.values() if student.id not in listed]
        for result in folder.results:
            student = result.student
            known = None if student.id in joined else _recognised(student, others)
            if known:
                others.remove(known)
            key = (known or student).id
            first, results = joined.get(key, (student, [None] * len(folders)))
            results[position] = result
            aliases = student.aliases | first.aliases
            joined[key] = replace(first, name=student.name or first.name, aliases=aliases), results
    return list(joined.values())


def total_of(student: Student, results: Results, weighting: Weighting, lang: Language) -> Total:
    """Missing work counts as 0. Work that the student was never set does not count."""
    own = {name: each for name, each in zip(weighting.weights, results, strict=True) if each}
    percents = {name: each.percent for name, each in own.items() if each.has_points_to_earn}
    counted = {name: value or 0.0 for name, value in percents.items() if weighting.weights[name]}
    dropped = _lowest(counted, weighting)
    counted = {name: value for name, value in counted.items() if name not in dropped}
    handed_in = any(value is not None for value in percents.values())
    topics = _latest_by_topic(list(own.values()))
    slips = (slip_name(tag, lang) for topic in topics.values() for tag in topic.slips)
    return Total(
        student.id,
        student.name,
        percents,
        total=_weighted_mean(counted, weighting) if counted and handed_in else None,
        dropped=dropped,
        to_review=tuple(name for name, each in own.items() if each.status == "review"),
        weak_topics=tuple(name for name, topic in topics.items() if _is_weak(topic)),
        slips=tuple(dict.fromkeys(slips)),
    )


def _weighted_mean(percents: dict[str, float], weighting: Weighting) -> float:
    return fmean(percents.values(), [weighting.weights[name] for name in percents])


def _is_weak(topic: TopicResult) -> bool:
    return round(topic.points / topic.max_points, 6) < WEAK_BELOW


def _recognised(student: Student, others: Sequence[Student]) -> Student | None:
    return same_student(student.id, others) or same_person(student, others)


def _lowest(percents: dict[str, float], weighting: Weighting) -> tuple[str, ...]:
    """Of equal percentages the heavier goes, which helps the student most. One always stays."""
    droppable = [name for name in percents if name not in weighting.keep]
    droppable.sort(key=lambda name: (percents[name], -weighting.weights[name]))
    return tuple(droppable[: max(0, min(weighting.drop_lowest, len(percents) - 1))])


def _latest_by_topic(results: Sequence[StudentResult]) -> dict[str, TopicResult]:
    """A trouble is over once later work on the same topic is free of it."""
    return {
        name: topic
        for result in results
        if not result.disputed
        for name, topic in result.topics.items()
        if topic.max_points
    }
