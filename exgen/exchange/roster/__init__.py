"""Reading class lists, and matching people to students."""
