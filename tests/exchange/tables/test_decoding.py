import pytest

from exgen.exchange.tables.decoding import decode
from exgen.support.errors import ExgenError

JAPANESE = [
    "髙見本 一",
    "林",
    "ﾐﾎﾝ ｲﾁ",
    "ー7.5",
    "24 kN・m",
    "24 kN･m",
    "－７．５",
    "1.2×10^3",
    "θ",
]
WESTERN = ["Müller", "Renée", "O’Brien", "Conceição", "Éric", "kN·m", "PL³/3EI", "–PL/8", "2×10³"]
UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


@pytest.mark.parametrize(
    ("cell", "encoding"),
    [
        *((cell, "cp932") for cell in JAPANESE),
        *((cell, "cp1252") for cell in WESTERN),
        *(("髙 kN·m", encoding) for encoding in UNICODE),
        ("見本 一郎、みほん いちろう。構造力学の課題です", "euc_jp"),
    ],
)
def test_even_a_few_characters_are_read_rightly(cell, encoding):
    text = f"id,text\n1,{cell}\n"
    assert decode(text.encode(encoding), "f").content.lstrip("\ufeff") == text


@pytest.mark.parametrize("damage", [b"\xe9", b"\0"])
def test_damage_is_refused_with_its_line(damage):
    with pytest.raises(ExgenError, match=r"f\.csv, line 3"):
        decode("id,name\n1,José Müller\n2,a".encode() + damage + b"b\n", "f.csv")
