"""Encrypting each student's sheet under their id. Its twin in the browser is class/encryption.js.

An id gives a secret through a slow salted hash. The secret finds an entry of the page's index,
which holds the key to the sheet. So the page lists no id, and trying ids one by one is slow.
Everything is made of PBKDF2, the one primitive that the page's script carries.
"""

import base64
import hashlib
import re
import tomllib
from collections import defaultdict
from collections.abc import Iterator, Sequence

from exgen.exchange.roster.students import Student, StudentDirectory, fold, unpadded, unspaced
from exgen.support.resources import TEMPLATES

_CONSTANTS = tomllib.loads((TEMPLATES / "check/class/constants.toml").read_text(encoding="utf-8"))
ROUNDS: int = _CONSTANTS["rounds"]
KEY_BYTES: int = _CONSTANTS["key_bytes"]

# By their `loosest` form, the spellings that open one student's sheet; "" stands for any.
Spellings = dict[str, set[str]]


def encrypt(data: bytes, key: bytes, purpose: str) -> str:
    """Base64 of the data XOR a key stream. A key may serve each purpose only once."""
    stream = _derive(key, purpose, len(data))
    return to_base64((int.from_bytes(data) ^ int.from_bytes(stream)).to_bytes(len(data)))


def entry_name(key: bytes) -> str:
    """What the page files the encrypted data under."""
    return to_base64(_derive(key, "name", KEY_BYTES))


def loosest(text: str) -> str:
    """The same for all the spellings of an id or an address that the grader takes for one."""
    return unpadded(unspaced(re.sub("(?<=.)@.*", "", fold(text))))


def spellings(students: Sequence[Student], identities: Sequence[list[str]]) -> list[Spellings]:
    """Where two students share a loosest form, such as 024017 and 24017, each types their own."""
    owners: dict[str, set[str]] = defaultdict(set)
    for student, texts in zip(students, identities, strict=True):
        for text in texts:
            owners[loosest(text)].add(student.id)
    directory, found = StudentDirectory(students), []
    for student, texts in zip(students, identities, strict=True):
        own: Spellings = defaultdict(set)
        for text in texts:
            exact = {each for each in (text, fold(text)) if directory.by_id(each) == [student]}
            own[loosest(text)] |= {""} if len(owners[loosest(text)]) == 1 else exact
        found.append(dict(own))
    return found


def index_entries(own: Spellings, salt: str, key: bytes) -> Iterator[tuple[str, str]]:
    """For each of one student's `spellings`, a name and the encrypted key of their sheet."""
    for form, texts in own.items():
        secret = hashlib.pbkdf2_hmac("sha256", form.encode(), salt.encode(), ROUNDS)
        for text in texts:
            entry_key = _derive(secret, f"spelling {text}", KEY_BYTES)
            yield entry_name(entry_key), encrypt(key, entry_key, "key")


def _derive(key: bytes, purpose: str, length: int) -> bytes:
    """With one round, PBKDF2 is HMAC-SHA-256 in counter mode."""
    return hashlib.pbkdf2_hmac("sha256", key, purpose.encode(), 1, length)


def to_base64(data: bytes) -> str:
    return base64.b64encode(data).decode()
