"""Google Forms and Microsoft Forms: a table with a row, a time and an address for each response."""

from collections.abc import Mapping
from typing import ClassVar

from exgen.exchange.lms.base import Lms
from exgen.exchange.roster.students import fold
from exgen.exchange.tables.table import InputTable

NOT_SIGNED_IN = ("anonymous", "匿名")


class Forms(Lms):
    name = "Forms"
    headings: ClassVar[Mapping[str, str]] = {
        "time": "Timestamp, Completion time, タイムスタンプ, 完了時刻, Zeitstempel",
        "login": "Nutzername",
    }
    account_message = "form_account"
    unchecked_message = "unchecked_form"

    def exported(self, table: InputTable) -> bool:
        return "time" in table.roles

    def roles(self, table: InputTable) -> list[str]:
        roles = list(table.roles)
        if roles[0] == "id":
            roles[0] = ""  # Microsoft Forms numbers the responses
        if roles[:2] == ["time", "login"] and any("@" in row.cell(1) for row in table.rows):
            roles[1] = "email"  # Google's own CSV heads the address Username
        return roles

    def identity(self, kind: str, text: str) -> str:
        return "" if kind == "email" and fold(text) in NOT_SIGNED_IN else text
