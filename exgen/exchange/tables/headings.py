"""What the columns of class lists, gradebooks and answer files are called."""

import re
from functools import lru_cache

from exgen.exchange.roster.students import fold

HEADINGS = {
    "number": "student_id, student number, student no, student id number, student code, sid,"
    " matriculation number, matrikelnummer, registration number, roll number, roll no,"
    " 学籍番号, 学生番号, 学生証番号, 学生ID, 学籍No, 学番",
    "sis": "SIS User ID, ID number, Display ID, IDナンバ, IDナンバー, ID番号, 表示ID,"
    " SISユーザーID",
    "login": "SIS Login ID, username, user id, login, login id, netid, ユーザID, ユーザーID,"
    " ユーザ名, ユーザー名, ログインID, SISログインID",
    "email": "email, email address, mail, メール, メールアドレス, Eメール, 電子メール",
    "id": "ID, identifier",
    "name": "name, full name, student name, student, 氏名, 名前, お名前, 学生氏名, 学生名, 姓名,"
    " フルネーム, 受講者, 受講生, 学生",
    "first": "first name, given name, forename, vorname, 名",
    "last": "last name, surname, family name, nachname, 姓",
    "role": "role, roles, ロール, 役割",
    "section": "section, セクション",
    "time": "timestamp, completion time, タイムスタンプ, 完了時刻",
    "sheet": "sheet, sheet code, シート, シートコード, 用紙コード, 用紙番号",
    "item": "item, item id, 項目, 設問, 設問番号, 問題番号, 解答欄",
    "question": "question, 問題, 問, 質問",
    "answer": "answer, answers, your answer, response, 解答, 回答, 答え, 答",
    "unit": "unit, units, 単位",
    "grade": "grade, mark, marks, score, points, 評点, 評定, 合計点, 成績, 得点, 点数",
    "maximum": "maximum grade, max score, max points, 最大評点, 満点",
}
REMARK = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|【[^【】]*】")
REQUEST = re.compile(r"^(please)?(enter|type|whatis)?your|^あなたの|を(入力|記入).*$")


def squeezed(heading: str) -> str:
    """A heading's letters and digits, whatever their case and width."""
    return re.sub(r"[\W_]+", "", fold(heading))


ROLES = {squeezed(name): role for role, names in HEADINGS.items() for name in names.split(",")}


@lru_cache(maxsize=4096)
def role_of(heading: str) -> str:
    """What a column holds, or "". A form's wording, as in 学籍番号（半角）, is passed over."""
    if len(heading) > 100:
        return ""
    bare = squeezed(REMARK.sub("", fold(heading)))
    return ROLES.get(bare) or ROLES.get(REQUEST.sub("", bare), "")
