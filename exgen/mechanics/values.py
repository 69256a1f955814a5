"""Exact values: a Fraction, or a SymPy expression once a letter or a surd is involved."""

from typing import Any, TypeAlias

# `Fraction | sympy.Expr`. SymPy is untyped, and is imported only when a value needs it.
Value: TypeAlias = Any
