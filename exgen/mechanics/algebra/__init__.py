"""Exact values, linear equations and piecewise polynomials."""
