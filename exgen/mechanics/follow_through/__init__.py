"""How one result follows from others, for follow-through marks."""
