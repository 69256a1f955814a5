from tests.mechanics.check_working.judging import judge

__all__ = ["judge"]
