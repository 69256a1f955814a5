"""How each kind of answer is keyed. A new kind is a module here and a place in ASK_KINDS.

exgen.answers.kinds reads, compares and prints the same kinds, under the same names.
"""

from exgen.problems.kinds.base import AskKind
from exgen.problems.kinds.choice import ChoiceAsk
from exgen.problems.kinds.diagram import DiagramAsk
from exgen.problems.kinds.formula import FormulaAsk
from exgen.problems.kinds.number import NumberAsk
from exgen.problems.kinds.ratio import RatioAsk
from exgen.problems.variant import Variant
from exgen.support.errors import ExgenError

# An answer is of the first kind that fits it.
ASK_KINDS: tuple[type[AskKind], ...] = (DiagramAsk, ChoiceAsk, RatioAsk, FormulaAsk, NumberAsk)


def solved_asks(variant: Variant) -> dict[str, AskKind]:
    """Each ask of a variant by name, as an object of its kind."""
    return {name: _of_its_kind(variant, name) for name in variant.answers}


def _of_its_kind(variant: Variant, name: str) -> AskKind:
    for kind in ASK_KINDS:
        if (solved := kind(variant, variant.answers[name])).fits():
            return solved
    raise ExgenError(f"the answer to '{name}' is of no kind that can be marked. Check its value.")
