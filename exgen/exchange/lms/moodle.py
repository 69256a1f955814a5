"""Moodle: its grading worksheet, gradebook export and downloads, and the zip of feedback files."""

import io
import re
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import ClassVar

from exgen.exchange.lms.base import Lms, LmsAccount, matching_headings
from exgen.exchange.messages import listed, message
from exgen.exchange.roster.students import Student, StudentDirectory, fold
from exgen.exchange.tables.rows import Row
from exgen.exchange.tables.table import InputTable
from exgen.support.errors import ExgenError
from exgen.support.messages import Language

PARTICIPANT = re.compile(r"(?:participante?|参加者|teilnehmer\D{0,4}) ?(\d+)")
SUBMISSION = re.compile(r"(.*?)_(\d+)_assignsubmission_")
GRADE_ITEM = re.compile(r"(?:[^:]*: *)?(.*?) ?\((?:real|実データ|punkte|brut)\)")
PERCENTAGE = re.compile(r".*\((percentage|パーセンテージ|prozent)\)")
TOTAL = re.compile(r"(^| )(total|gesamt)$|合計$|^total d|^summe ")
NOT_SUBMITTED = re.compile("no submission|提出(なし|無し)|未提出|keine abgabe|nenhum envio")
LATE = re.compile(r"\blate\b|遅|verspätet|später|zu spät")
YES, NO = {"yes", "はい", "ja", "oui", "sí", "sim"}, {"no", "いいえ", "nein", "non", "não"}
GROUPS = {"groups", "グループ", "gruppen"}


class Moodle(Lms):
    name = "Moodle"
    headings: ClassVar[Mapping[str, str]] = {
        "id": "Identifiant, Identificador",
        "sis": "ID number, IDナンバ, IDナンバー, ID番号, ID-Nummer, Numéro d'identification,"
        " Número de ID",
        "login": "Anmeldename",
        "email": "Adresse de courriel, Dirección de correo, Endereço de email",
        "name": "Vollständiger Name, Nom complet, Nombre completo, Nome completo",
        "status": "Status, ステータス, 状態",
        "maximum": "Maximum grade, 最大評点, Bestwertung, Note maximale, Calificación máxima,"
        " Nota máxima",
    }
    id_kind = "participant"
    ids_last_one_assignment = True
    upload_format = "csv"

    def exported(self, table: InputTable) -> bool:
        is_gradebook = matching_headings(table, GRADE_ITEM) or matching_headings(table, PERCENTAGE)
        return _is_worksheet(table) or bool(is_gradebook) or self.may_list_staff(table)

    def roles(self, table: InputTable) -> list[str]:
        """In any language, a worksheet has the grade just before the maximum."""
        roles = list(table.roles)
        if _is_worksheet(table):
            roles[roles.index("id")] = self.id_kind
            if (maximum := table.column("maximum")) and "grade" not in roles:
                roles[maximum - 1] = roles[maximum - 1] or "grade"
        return roles

    def identity(self, kind: str, text: str) -> str:
        match = PARTICIPANT.fullmatch(fold(text)) if kind == self.id_kind else None
        return match[1] if match else text

    def may_list_staff(self, table: InputTable) -> bool:
        """The download of the Participants page ends with Groups, and gives no roles."""
        return table.keys[-1] in GROUPS and "email" in table.roles and "role" not in table.roles

    def assignments(self, table: InputTable) -> dict[int, str] | None:
        items = matching_headings(table, GRADE_ITEM)
        return {i: item[1] for i, item in items.items() if not TOTAL.search(item[1])} or None

    def maximum(self, table: InputTable, column: int, row: Row) -> str:
        is_percentage = PERCENTAGE.fullmatch(fold(table.header[column]))
        return "100" if is_percentage else super().maximum(table, column, row)

    def reason_to_keep(self, table: InputTable, column: int, row: Row) -> str:
        if fold(row.cell(_changeable_column(table, row))) in NO:
            return "moodle_locked"
        return super().reason_to_keep(table, column, row)

    def upload_advice(
        self, table: InputTable, column: int, filled: Sequence[Row], lang: Language
    ) -> Iterable[str]:
        if self.id_kind not in table.roles:
            yield message(lang, "moodle_gradebook")
        elif early := [row.number for row in filled if _shows_no_submission(table, row)]:
            yield message(lang, "moodle_old_worksheet", rows=listed(early))

    def lists_times(self, table: InputTable) -> bool:
        return self.id_kind in table.roles and "maximum" in table.roles

    def hand_in_time(self, table: InputTable, row: Row) -> tuple[str, bool | None]:
        """The time of submission follows "Grade can be changed" in every language."""
        changeable, status = _changeable_column(table, row), fold(row.cell(table.column("status")))
        if changeable is None or _shows_no_submission(table, row):
            return "", None
        time = row.cell(changeable + 1)
        return time if re.search(r"\d", time) else "", True if LATE.search(status) else None

    def folder_account(
        self, name: str, child: str, directory: StudentDirectory
    ) -> LmsAccount | None:
        return self.file_account(name, directory)

    def file_account(self, name: str, directory: StudentDirectory) -> LmsAccount | None:
        if not (match := SUBMISSION.match(name)):
            return None
        person, number = match.groups()
        numbered = directory.by_identity(self.id_kind, number)
        named = directory.by_display_name(person)
        # A number that contradicts the name was taken from another assignment's worksheet.
        if numbered and (not named or numbered[0] in named):
            return LmsAccount(self, number, person, numbered)
        return LmsAccount(self, number, person, named, by_name=bool(named))


def _is_worksheet(table: InputTable) -> bool:
    first_id = table.rows[0].cell(table.column("id")) if table.rows else ""
    return bool(PARTICIPANT.fullmatch(fold(first_id)))


def _changeable_column(table: InputTable, row: Row) -> int | None:
    """The column "Grade can be changed" follows the maximum, or the marking workflow."""
    maximum = table.column("maximum")
    after = () if maximum is None else (maximum + 1, maximum + 2)
    return next((column for column in after if fold(row.cell(column)) in YES | NO), None)


def _shows_no_submission(table: InputTable, row: Row) -> bool:
    """By the status, or by "Last modified (submission)", which follows "Grade can be changed"."""
    if NOT_SUBMITTED.match(fold(row.cell(table.column("status")))):
        return True
    changeable = _changeable_column(table, row)
    return (
        changeable is not None and "status" not in table.roles and row.cell(changeable + 1) == "-"
    )


def is_participant(student: Student) -> bool:
    return Moodle.id_kind in student.aliases


def moodle_zip(files: Mapping[str, Sequence[Path]], students: Sequence[Student]) -> bytes | None:
    """For "Upload feedback files in a zip". None if no file has a participant to go to."""
    members = {
        f"{_folder(student)}/{path.name}": path
        for student in students
        if is_participant(student)
        for path in files.get(student.id, ())
    }
    if not members:
        return None
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, path in members.items():
            member = zipfile.ZipInfo(name)  # undated, so that equal files give equal zips
            member.external_attr = 0o644 << 16
            archive.writestr(member, _content(path), zipfile.ZIP_DEFLATED, compresslevel=1)
    return packed.getvalue()


def _folder(student: Student) -> str:
    """Moodle splits the name at `_` and goes by the number. Every version takes the last `_`."""
    name = re.sub(r"[\W_]+", " ", student.name or student.id)[:40].strip() or "Student"
    return f"{name}_{student.aliases[Moodle.id_kind]}_assignsubmission_file_"


def _content(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise ExgenError(
            f"{path}: cannot be read for the Moodle zip ({error.strerror}). Run the command again."
        ) from error
