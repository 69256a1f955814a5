"""Files of the course, fonts, and the state of a job."""

import io
import tempfile
import zipfile

from flask import Blueprint, abort, send_file
from flask.typing import ResponseReturnValue

from exgen.app.context import lang, session, t
from exgen.app.course import EXPORTS
from exgen.app.guards import FILE_POLICY
from exgen.commands.queries.bank import japanese_font
from exgen.support.messages import catalogue

pages = Blueprint("files", __name__)

_SHOWN = {".html": "text/html", ".pdf": "application/pdf"}  # anything else is only saved
_A_YEAR = 365 * 24 * 3600


@pages.get("/files/<path:path>")
def download(path: str) -> ResponseReturnValue:
    file = session().course.path(path)
    if not file.is_file():
        abort(404)
    # Students' pages need their script, so they are saved and opened like a student's copy.
    is_for_students = file.name == "check.html" or file.parent.name == EXPORTS
    shown = None if is_for_students else _SHOWN.get(file.suffix)
    # Read whole, since Windows cannot replace a file that a slow download holds open.
    response = send_file(
        io.BytesIO(file.read_bytes()),
        shown or "application/octet-stream",
        as_attachment=not shown,
        download_name=file.name,
    )
    # Browsers show no PDF in a sandbox.
    policy = "frame-ancestors 'none'" if file.suffix == ".pdf" else FILE_POLICY
    response.headers.update({"Content-Security-Policy": policy, "Cache-Control": "no-store"})
    return response


@pages.get("/zip/<path:path>")
def download_folder(path: str) -> ResponseReturnValue:
    course = session().course
    folder = course.path(path)
    if not folder.is_dir():
        abort(404)
    packed = tempfile.TemporaryFile(dir=course.root)  # noqa: SIM115 (the response closes it)
    with zipfile.ZipFile(packed, "w", strict_timestamps=False) as archive:
        for file in sorted(folder.rglob("*")):
            if file.is_file() and course.holds(file) and not file.name.startswith("."):
                archive.write(file, file.relative_to(folder), zipfile.ZIP_DEFLATED, 1)
    packed.seek(0)
    name = f"{path.partition('/')[0]}-{folder.name}.zip"
    response = send_file(packed, "application/zip", as_attachment=True, download_name=name)
    response.headers["Cache-Control"] = "no-store"
    return response


@pages.get("/font/<any(regular, bold):weight>")
def font(weight: str) -> ResponseReturnValue:
    return send_file(japanese_font(weight == "bold"), "font/otf", max_age=_A_YEAR)


@pages.get("/a/<name>/job")
def job(name: str) -> ResponseReturnValue:
    found = session().jobs.get(name) or abort(404)
    stage = catalogue("app", lang()).get(f"stage_{found.stage.lower()}") or t("working")
    text = f"{stage} {found.done} / {found.total}" if found.total else stage
    return {
        "running": found.state == "running",
        "text": text,
        "done": found.done,
        "total": found.total,
    }


@pages.post("/a/<name>/job/cancel")
def cancel(name: str) -> ResponseReturnValue:
    (session().jobs.get(name) or abort(404)).cancelling.set()
    return "", 204
