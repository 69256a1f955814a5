"""Reads the TeX of a working back as arithmetic, so that every printed equality can be tested."""

import math
import re

import numpy as np

from exgen.documents.content.model import Equations

_GROUP = r"\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}"
_NAME = r"(?:EK_\{0\}|EI|RM|\\theta|\\delta|\\psi|\\beta|[A-Za-z])(?:_\{[^{}]*\})?(?:\^\{[*lr]\})?"
_TOKEN = re.compile(rf"\\(?:cos|sin|tan|sqrt)|@|{_NAME}|\d+\.?\d*(?:e-?\d+)?|\S")


def equalities(blocks):
    """Each chain a = b = c of the working, as a list of its sides."""
    for line in (line for block in blocks if isinstance(block, Equations) for line in block.lines):
        line = re.sub(
            r"\\ \(\{.*?\}+\)|\\,\\mathrm\{(kN|m|rad)(\{\\cdot\}m(\^\{2\})?|/m)?\}", "", line
        )
        line = re.sub(r"\\text\{[^{}]*\}|\\Rightarrow", "", line)
        yield from (part.split(" = ") for part in re.split(r",?\\quad", line) if " = " in part)


def value_of(tex, names):
    """None if it has a symbol that is not among `names`."""
    tex = re.sub(r"\\mathrm\{(\w+)\}", r"\1", tex)
    if (
        r"\sum" in tex
        or "'" in tex
        or r"\int " in tex
        or re.match(r"([MQN]|\\delta|\\theta)(\\left)?\(|DF", tex.strip())
    ):
        return None
    try:
        return eval(_python(tex, names), {"math": math, "integral": _integral})
    except KeyError:
        return None


def _integral(low, high, function):
    points, weights = np.polynomial.legendre.leggauss(4)
    half = (high - low) / 2
    return half * sum(
        w * function(low + half * (1 + t)) for t, w in zip(points, weights, strict=True)
    )


def _python(tex, names):
    tex = re.sub(r"(\d)\\times10\^\{(-?\d+)\}", r"\1e\2", tex)
    tex = re.sub(rf"\\int_{_GROUP}\^{_GROUP}(.*?)\\,dx", r"<\1;\2;\3>", tex)
    tex = re.sub(r"\\(cos|sin|tan) (\d+)\^\{\\circ\}", rf"\\\1(\2*{math.pi / 180})", tex)
    tex = re.sub(r"\|(.*)\|", r"\\sqrt{(\1)^{2}}", tex).replace(r"\div", "/")
    while r"\frac" in tex:
        tex = re.sub(rf"\\frac{_GROUP}{_GROUP}", r"((\1)/(\2))", tex)
    tex = re.sub(r"\\left|\\right|\\,", " ", tex).replace(r"\times", "*")
    code, after_value, fields = "", False, 0
    for token in _TOKEN.findall(tex):
        if after_value and (token[0].isalnum() or token[0] in "({<\\"):
            code += "*"
        if token == ";":
            fields += 1
            code += "," if fields % 2 else ",lambda x:"
        else:
            code += _translated(token, names, inside="lambda" in code)
        is_function = token in (r"\cos", r"\sin", r"\tan", r"\sqrt")
        after_value = not is_function and (token[0].isalnum() or token[0] in ")}>\\")
    return code


def _translated(token, names, inside):
    signs = {"^": "**", "{": "(", "}": ")", "<": "integral(", ">": ")"}
    signs |= {rf"\{name}": f"math.{name}" for name in ("cos", "sin", "tan", "sqrt")}
    if token in signs or (token == "x" and inside) or not re.match(r"[A-Za-z\\]", token):
        return signs.get(token, token)
    return f"({float(names[token])!r})"
