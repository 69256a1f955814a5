"""Structures and the methods that solve them. Knows no files, pages or students."""
