"""Collecting what students handed in, and working out whose it is."""
