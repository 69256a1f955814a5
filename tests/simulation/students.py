"""Kinds of student. Each takes a task and a random source, and gives an attempt."""

from dataclasses import replace

from tests.simulation.classroom import Attempt
from tests.simulation.hand import Formula, Hand


def honest(task, rng):
    hand = rng.choice(task.problem.honest_hands)
    return _written(task, hand, task.worked(hand))


def slipping(task, rng):
    """Makes one slip. Every tag is as likely as another, then every way of earning it."""
    hands = task.problem.slipping_hands
    tag = rng.choice(sorted({hand.tag for hand in hands}))
    return slip(task, rng.choice([hand for hand in hands if hand.tag == tag]), rng)


def slip(task, hand, rng):
    answers = task.worked(hand)
    signed = [ask for ask in answers if ask not in ("ratio", "L_max")]
    numbers = [ask for ask in signed if not isinstance(answers[ask], Formula)]
    spoilt, factor = {
        "every sign reversed": (signed, -1),
        "one sign lost": ([rng.choice(signed)], -1),
        "one decimal point misplaced": ([rng.choice(numbers)], rng.choice((0.1, 10))),
    }.get(hand.slip, ([], 1))
    return _written(task, hand, answers | {ask: answers[ask] * factor for ask in spoilt})


def blundering(task, rng):
    """Gets a first result wrong for no classic reason, and works on from it correctly."""
    hand = Hand(blunder=rng.choice((4 / 7, 7 / 9, 8 / 7, 9 / 7, 11 / 7)))
    return _written(task, hand, task.worked(hand))


def guessing(task, rng, spread=3):
    """Gets every answer wrong, each in its own way."""
    answers = task.worked(Hand())
    return _written(task, Hand(), {ask: _guess(answers[ask], rng, spread) for ask in answers})


def guessing_once(task, rng, spread=3):
    """Gets one answer wrong."""
    answers, ask = task.worked(Hand()), rng.choice(task.asks)
    return _written(task, Hand(), answers | {ask: _guess(answers[ask], rng, spread)})


def ordinary(task, rng):
    """Works alone, and gets about half of the problems wrong."""
    kinds = {honest: 10, slipping: 5, blundering: 2, misreading: 1, guessing: 1, guessing_once: 1}
    return rng.choices(list(kinds), list(kinds.values()))[0](task, rng)


def misreading(task, rng):
    """Takes one load or length for another round one, and so may solve a classmate's variant."""
    givens = vars(task.givens)
    name = rng.choice([name for name in ("p", "m", "q", "w", "M", "L1") if name in givens])
    misread = type(task.givens)(**givens | {name: givens[name] + rng.choice((1, 2))})
    return _written(task, Hand(), replace(task, givens=misread).worked(Hand()))


def _guess(right, rng, spread):
    """Within a factor of `spread`, where the slips are too. One in five has the other sign."""
    if isinstance(right, tuple):
        return tuple(term * spread ** rng.uniform(-1, 1) for term in right)
    sign = rng.choice((1, 1, 1, 1, -1))
    if isinstance(right, Formula):
        factors = {top / bottom for top in range(1, 13) for bottom in range(1, 13)} - {1}
        return right * (
            sign * rng.choice([f for f in sorted(factors) if 1 / spread <= f <= spread])
        )
    return right * sign * spread ** rng.uniform(-1, 1)


def _written(task, hand, answers):
    return Attempt(task, hand, {ask: hand.write(answer) for ask, answer in answers.items()})
