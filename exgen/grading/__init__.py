"""Marks, follow-through, diagnosis and class statistics."""
