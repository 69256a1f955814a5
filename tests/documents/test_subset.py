import re
from base64 import b64decode
from io import BytesIO

from fontTools.ttLib import TTFont

from exgen.documents.subset import font_css


def carried(text):
    """Each font in the style sheet, by its family and weight."""
    rules = re.findall(r"family: (\S+); font-weight: (\w+);.*?base64,(.*?)\)", font_css(text))
    return {(family, weight): TTFont(BytesIO(b64decode(data))) for family, weight, data in rules}


def test_japanese_is_carried_in_two_weights_and_only_as_far_as_it_is_used():
    fonts = carried("梁の𠮷")
    for weight, number in (("normal", 400), ("bold", 700)):
        font = fonts["exgen-japanese", weight]
        assert set(font.getBestCmap()) == set(map(ord, "梁の𠮷"))
        assert font["OS/2"].usWeightClass == number


def test_an_english_page_carries_no_japanese():
    fonts = carried("Nguyễn")
    assert {family for family, _ in fonts} == {"exgen-serif"}
    assert ord("ễ") in fonts["exgen-serif", "normal"].getBestCmap()
    assert len(font_css("Nguyễn")) < 60_000


def test_two_students_share_every_face_but_that_of_their_names():
    first, second = (font_css(f"{name}の梁と山", name).splitlines() for name in ("山田", "川口"))
    assert first[:-2] == second[:-2]
    for rules, points in ((first, "U+7530"), (second, "U+53E3,U+5DDD")):
        assert all(f"unicode-range: {points};" in rule for rule in rules[-2:])
