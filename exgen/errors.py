"""The one exception that means "your input was refused"."""


class ExgenError(Exception):
    """Input that exgen refuses. The message names the file, the place and the cure."""
