"""Small problems with fixed numbers, keyed by exgen, and the marks for answers to them."""

from functools import cache

from tests.grading.keys import marks
from tests.helpers import key_at, problem_of


@cache
def keyed(method, asks, structure, given=""):
    """`asks` are names with spaces between them, and `structure` is the body of its table."""
    head = f'title = "T"\ntext = "T"\nmethod = "{method}"\n[given]\n{given}\n'
    tail = "".join(f'[[ask]]\nname = "{name}"\n' for name in asks.split())
    return key_at(problem_of(f"{head}[structure]\n{structure}\n{tail}"))


def marked(problem, *answers, lang="en"):
    """Numbers are typed to three digits, as the sheet asks. None leaves a box blank."""
    texts = ("" if a is None else a if isinstance(a, str) else f"{a:.3g}" for a in answers)
    return marks(problem, *texts, lang=lang)


def uniform(on, w):
    return f'{{ type = "uniform", on = "{on}", w = {w} }}'


def point(node, P, direction="down"):
    return f'{{ type = "point", node = "{node}", P = {P}, direction = "{direction}" }}'


def beam(lengths, supports, *loads, more=""):
    """`supports` has F, P, R or - for each node."""
    names, kinds = "ABCDE"[: len(supports)], {"F": "fixed", "P": "pin", "R": "roller"}
    nodes = ", ".join(f"{name} = {sum(lengths[:n])}" for n, name in enumerate(names))
    held = ", ".join(
        f'{n} = "{kinds[k]}"' for n, k in zip(names, supports, strict=True) if k != "-"
    )
    return f"nodes = {{ {nodes} }}\nsupports = {{ {held} }}\nloads = [{', '.join(loads)}]\n{more}"


def portal(height, span, base, *loads):
    nodes = f"A = [0, 0], B = [0, {height}], C = [{span}, {height}], D = [{span}, 0]"
    supports = f'supports = {{ A = "{base}", D = "{base}" }}'
    return f"nodes = {{ {nodes} }}\n{supports}\nloads = [{', '.join(loads)}]"
