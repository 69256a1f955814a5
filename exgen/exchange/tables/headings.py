"""What people call the columns of class lists, gradebooks and answer files.

A column's role is what it holds, such as "number" or "answer". Each module in lms/ adds the
headings that only its system writes.
"""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache

from exgen.exchange.roster.students import fold

HEADINGS = {
    "number": "student_id, student number, student no, student id number, student code,"
    " matriculation number, matrikelnummer, registration number, roll number, roll no,"
    " 学籍番号, 学生番号, 学生証番号, 学生ID, 学籍No, 学番",
    "login": "username, user id, login, login id, netid, ユーザID, ユーザーID, ユーザ名,"
    " ユーザー名, ログインID",
    "email": "email, email address, mail, E-Mail-Adresse, メール, メールアドレス, Eメール,"
    " 電子メール",
    "id": "ID, identifier",
    "name": "name, full name, student name, student, 氏名, 名前, お名前, 学生氏名, 学生名, 姓名,"
    " フルネーム, 受講者, 受講生, 学生",
    "first": "first name, given name, forename, vorname, 名",
    "last": "last name, surname, family name, nachname, 姓",
    "role": "role, roles, ロール, 役割",
    "sheet": "sheet, sheet code, シート, シートコード, 用紙コード, 用紙番号",
    "item": "item, item id, 項目, 設問, 設問番号, 問題番号, 解答欄",
    "question": "question, 問題, 問, 質問",
    "answer": "answer, answers, your answer, response, 解答, 回答, 答え, 答",
    "unit": "unit, units, 単位",
    "grade": "grade, mark, marks, score, points, 評点, 評定, 成績, 得点, 点数",
    "submitted": "submission date, submission time, submitted at, submitted on, 提出日時",
    "late": "late submission",
    "maximum": "max score, max points, 満点",
}
NAME_ROLES = ("name", "first", "last")
BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|【[^【】]*】")
COMMENTS = re.compile("comment|feedback|note|remark|memo|備考|コメント|メモ|講評", re.IGNORECASE)
FORM_WORDING = re.compile(r"^(please)?(enter|type|whatis)?your|^あなたの|を(入力|記入).*$")
# A second spelling of a name: its reading in kana, or in Latin letters.
PHONETIC = re.compile(
    "(?:半角|全角)?(?:カタカナ|ひらがな|フリガナ|ふりがな|カナ|かな)|ヨミ|よみ|読み|ローマ字|英[語字文]"
    "|(?:kata|furi)?[kg]ana|romaji|english|phonetic"
)
KANJI = re.compile("漢字|kanji")


def heading_key(heading: str) -> str:
    """A heading's letters and digits, whatever their case and width."""
    return re.sub(r"[\W_]+", "", fold(heading))


def role_finder(*more: Mapping[str, str]) -> Callable[[str], str]:
    """A function from a heading to its role, or "". It knows HEADINGS and `more` of that shape."""
    roles = {
        heading_key(name): role
        for headings in (HEADINGS, *more)
        for role, names in headings.items()
        for name in names.split(",")
    }

    @lru_cache(maxsize=4096)
    def find(heading: str) -> str:
        if len(heading) > 100:
            return ""
        key = heading_key(BRACKETED.sub("", fold(heading)))  # 学籍番号（半角）
        name_role = roles.get(KANJI.sub("", PHONETIC.sub("", key)))
        if name_role in NAME_ROLES:
            return f"phonetic {name_role}" if PHONETIC.search(fold(heading)) else name_role
        return roles.get(key) or roles.get(FORM_WORDING.sub("", key), "")

    return find
