"""Filling marks into a copy of a gradebook export."""
