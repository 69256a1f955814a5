"""The arrows of loads and reactions."""
