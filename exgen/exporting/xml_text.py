"""Text that an XML file can hold."""

import re

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def xml_safe(text: str) -> str:
    """XML has no way to write these characters, and one of them would spoil the whole file."""
    return _FORBIDDEN.sub(" ", text)
