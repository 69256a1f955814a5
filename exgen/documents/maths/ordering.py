"""The order in which a textbook writes the letters of a product and the terms of a sum."""

import re

from exgen.mechanics.algebra.values import Value

LOAD, LENGTH, RIGIDITY, DISPLACEMENT = range(4)  # the order of the letters in a product


def letter_rank(letter: Value) -> tuple[int, bool, str]:
    """Loads, then lengths (the span first), then rigidity, then displacements."""
    name = str(letter)
    stem = re.split(r"[\d_]", name)[0]
    if stem in ("EI", "EA", "E", "I", "K", "k"):
        kind = RIGIDITY
    elif stem.lower() in ("theta", "delta", "phi", "varphi", "psi"):
        kind = DISPLACEMENT
    else:
        kind = LOAD if stem in ("RM", *"PQWwqpMFHVRNC") else LENGTH
    return kind, stem not in ("L", "l"), name


def factorised_terms(formula: Value) -> list[Value]:
    """One factorised term for each load, as superposition gives them."""
    import sympy

    if formula.is_number or not formula.has(sympy.Add):
        return by_falling_powers(formula)
    if any(power.base.is_Add and power.exp.is_negative for power in formula.atoms(sympy.Pow)):
        return [sympy.factor(formula)]
    causes = [letter for letter in formula.free_symbols if letter_rank(letter)[0] != LENGTH]
    groups: dict[Value, Value] = {}
    for term in by_falling_powers(sympy.expand(formula)):
        cause = term.as_independent(*causes, as_Add=False)[1] if causes else 1
        groups[cause] = groups.get(cause, 0) + term
    return [sympy.factor(group) if group.is_Add else group for group in groups.values()]


def by_falling_powers(total: Value) -> list[Value]:
    """The terms of a sum, by falling powers of its letters."""
    ranked = sorted(total.free_symbols, key=letter_rank)

    def powers(term: Value) -> list[float]:
        found = term.as_powers_dict()
        return [-float(found[x]) if x in found and found[x].is_number else 0 for x in ranked]

    return sorted(total.args, key=powers) if total.is_Add else [total]
