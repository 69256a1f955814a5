import gc

import pytest

from exgen.support.workers import long_lived


def test_the_collector_runs_again_after_a_fault():
    with pytest.raises(ValueError, match="damaged"), long_lived():
        assert not gc.isenabled()
        raise ValueError("damaged")
    assert gc.isenabled()
    assert gc.get_freeze_count() == 0


def test_a_collector_that_the_caller_stopped_stays_stopped():
    gc.disable()
    try:
        with long_lived():
            pass
        assert not gc.isenabled()
    finally:
        gc.enable()
