"""Sums, products and chains of equalities, built from pieces of TeX."""

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby

_LINE = 84  # letters that fit across a page
_LAST_UNIT = re.compile(r"\\,\\mathrm\{(?:[^{}]|\{[^{}]*\})*\}$")
_INNERMOST = re.compile(r"\{[^{}]*\}|\([^()]*\)")


def _outside_brackets(tex: str) -> str:
    while _INNERMOST.search(tex):
        tex = _INNERMOST.sub("", tex)
    return tex


@lru_cache(maxsize=1024)
def is_sum(tex: str) -> bool:
    return bool(re.search(r".[-+]", _outside_brackets(tex)))


def brackets(tex: str) -> str:
    return rf"\left({tex}\right)" if r"\frac" in tex else f"({tex})"


def factor(tex: str) -> str:
    """In brackets if it is negative or a sum, so that it can be multiplied or subtracted."""
    return brackets(tex) if tex.startswith("-") or is_sum(tex) else tex


def raised(tex: str, power: int) -> str:
    if power == 1:
        return factor(tex)
    return f"{tex if re.fullmatch(r'[0-9.]+|[A-Za-z]', tex) else brackets(tex)}^{{{power}}}"


def minus(tex: str) -> str:
    return tex if tex == "0" else "-" + factor(tex)


def less(first: str, second: str) -> str:
    return added([first, minus(second)])


def added(terms: Iterable[str]) -> str:
    """The sum, without its zeros."""
    kept = [term for term in terms if term != "0"] or ["0"]
    return kept[0] + "".join(term if term.startswith("-") else "+" + term for term in kept[1:])


def times(first: str, *others: str) -> str:
    if "0" in (first, *others):
        return "0"
    return r"\times ".join([brackets(first) if is_sum(first) else first, *map(factor, others)])


def multiple(coefficient: str, symbol: str) -> str:
    if coefficient in ("1", "-1"):
        return coefficient[:-1] + symbol
    return (brackets(coefficient) if is_sum(coefficient) else coefficient) + r"\," + symbol


def over(above: str, below: str) -> str:
    if above == "0" or below == "1":
        return above
    if r"\frac" in above:  # a fraction on a fraction prints too small
        return times(over("1", below), above)
    return rf"\frac{{{above}}}{{{below}}}"


def divided(above: str, below: str) -> str:
    """As `over`, but with ÷ before a fraction."""
    is_stacked = r"\frac" in below and above != "0"
    return rf"{factor(above)}\div {factor(below)}" if is_stacked else over(above, below)


def chain(*sides: str) -> str:
    """a = b = c, without the sides that are empty or only repeat the next."""
    kept = [list(same)[-1] for _, same in groupby(filter(None, sides), key=_bare)]
    return " = ".join(kept)


def _bare(tex: str) -> str:
    return re.sub(r"\\times (?=[A-Za-z])|[{} ]|\\,", "", _LAST_UNIT.sub("", tex))


def packed(equations: Iterable[str]) -> tuple[str, ...]:
    """The equations, as many to a line as fit."""
    lines: list[str] = []
    for equation in equations:
        if lines and fits(lines[-1], equation):
            lines[-1] += r",\quad " + equation
        else:
            lines.append(equation)
    return tuple(lines)


def fits(first: str, second: str) -> bool:
    """Whether the two go on one line."""
    return _width(first) + _width(second) + 4 <= _LINE


@lru_cache(maxsize=1024)
def _width(tex: str) -> float:
    tex = re.sub(r"\\(frac|mathrm|text|left|right|bar)(?![a-z])|\\,|[\^_ ]", "", tex)
    tex = re.sub(r"\\[A-Za-z]+", "+", tex.replace(r"\quad", "++"))
    return len(re.sub("[{}]", "", tex)) + len(re.findall("[-+=]", tex))


def words(text: str) -> str:
    return rf"\text{{{text}}}"


def labelled(label: str, equation: str) -> str:
    return rf"{words(label)}\quad {equation}"
