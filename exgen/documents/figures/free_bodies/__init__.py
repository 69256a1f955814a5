"""Free bodies: of the whole structure, of a part that is cut off, and of a joint."""
