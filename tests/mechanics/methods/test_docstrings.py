import doctest
from importlib import import_module

import pytest

from exgen.mechanics.methods.solve import METHODS

SOLVERS = [*(f"methods.{name.replace('-', '_')}" for name in METHODS), "verification.solver"]


@pytest.mark.parametrize("solver", SOLVERS)
def test_each_solver_has_an_example_that_is_right(solver):
    outcome = doctest.testmod(import_module(f"exgen.mechanics.{solver}"))
    assert outcome.attempted
    assert not outcome.failed
