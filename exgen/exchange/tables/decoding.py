"""Working out the encoding of a text file."""

import codecs
import re
from dataclasses import dataclass

from exgen.exchange.messages import FileError

BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",  # before UTF-16, whose mark it starts with
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
CODE_PAGES = ["cp932", "cp1252", "euc_jp", "gb18030", "cp1251"]
KANJI = "\u4e00-\u9fff\uf900-\ufaff"
# Western text read as cp932 gives a lone kanji inside a word (Müller) or a lone half-width
# kana (kN·m, L³). Japanese gives kana, full-width signs, and kanji apart from Latin letters.
JAPANESE = re.compile(
    f"[\u0391-\u03c9\u2010-\u33ff\uff01-\uff5e×÷±°]|[{KANJI}]{{2}}"
    f"|(?<![A-Za-z])[{KANJI}](?![A-Za-z])|[ｱ-ﾝ][ｧ-ﾟ]{{2,}}|(?<=N)･|ｰ(?=\\w)"
)
NOT_JAPANESE = re.compile("[\x80\ue000-\uf8ff｡-､]|(?<![ｦ-ﾟ])[ｦ-ｯﾞﾟ]")
NOT_WESTERN = re.compile("[^\x00-\x7f]{4}")


@dataclass(frozen=True)
class Text:
    """A decoded file. A byte-order mark stays as its first character."""

    content: str
    encoding: str


def decode(data: bytes, source: str) -> Text:
    encoding = _unicode_encoding(data) or _code_page(data) or "utf-8"
    try:
        content = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise FileError(source, "not_text", line=line) from error
    if "\0" in content.rstrip("\0"):
        line = content.count("\n", 0, content.index("\0")) + 1
        raise FileError(source, "binary", line=line)
    return Text(content, encoding)


def is_japanese(data: bytes) -> bool:
    """Whether the bytes read as Japanese in cp932. Detectors need more than a few characters."""
    text = _read(data, "cp932") or ""
    return len(JAPANESE.findall(text)) > len(NOT_JAPANESE.findall(text))


def _read(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None


def _unicode_encoding(data: bytes) -> str | None:
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    if data[:200].rstrip(b"\0").count(0) > max(1, len(data[:200]) // 10):
        return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    # UTF-8 with a damaged byte is still UTF-8: a code page would garble the rest in silence.
    text = data.decode("utf-8", "replace")
    damaged = text.count("\ufffd") - data.count("\ufffd".encode())
    intact = len(text) - len(text.encode("ascii", "ignore")) - damaged
    return "utf-8" if intact >= 2 * damaged else None


def _code_page(data: bytes) -> str | None:
    if is_japanese(data):
        return "cp932"
    western = _read(data, "cp1252")
    if western and not NOT_WESTERN.search(western):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(data, cp_isolation=CODE_PAGES).best()
    return best.encoding if best else None
