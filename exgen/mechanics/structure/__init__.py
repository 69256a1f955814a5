"""Structures, their loads, and the checks that they must pass."""
