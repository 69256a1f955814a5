"""Errors, files, workers, messages and resources, which every other package may use."""
