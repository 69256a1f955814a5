"""Figures of results: diagrams, bar forces and deflected shapes."""
