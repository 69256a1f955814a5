"""The working for a cross-section: its table, and the stresses on it."""
