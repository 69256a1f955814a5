"""Keep answers out of plain sight in a page. Its twin in the browser is obfuscation.js.

This is scrambling, not encryption: a page that works offline must hold all it needs to unscramble.
"""

import base64
import hashlib
import json
import zlib
from typing import Any

from pydantic_core import to_json

from exgen.answers.notation import constants

PAD_LENGTH: int = constants("obfuscation")["pad_length"]


def obfuscate(value: object, *, compressed: bool = False) -> str:
    """JSON-able data as base64 of a pad, then the data XOR that pad."""
    plain = to_json(value)  # several times quicker than json.dumps with floats
    if compressed:
        plain = zlib.compress(plain)
    pad = hashlib.shake_128(plain).digest(PAD_LENGTH)
    return base64.b64encode(pad + _scramble(plain, pad)).decode()


def deobfuscate(text: str) -> Any:
    """What was obfuscated without compression. Raises ValueError if it is damaged."""
    raw = base64.b64decode(text, validate=True)
    pad = raw[:PAD_LENGTH]
    plain = _scramble(raw[PAD_LENGTH:], pad)
    if hashlib.shake_128(plain).digest(PAD_LENGTH) != pad:
        raise ValueError("the obfuscated data is damaged")
    return json.loads(plain)


def _scramble(data: bytes, pad: bytes) -> bytes:
    stream = (pad * (len(data) // PAD_LENGTH + 1))[: len(data)]
    return (int.from_bytes(data) ^ int.from_bytes(stream)).to_bytes(len(data))
