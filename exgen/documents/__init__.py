"""Figures, maths, HTML and PDF."""
