"""Keeping uploaded files in the course folder, under their own names: an LMS says much in those."""

import re
import shutil
from datetime import datetime
from itertools import count
from pathlib import Path

from flask import request

from exgen.app.context import session
from exgen.app.course import UPLOADS
from exgen.support.files import replacing, reporting

_UNSAFE = re.compile(
    r'[\x00-\x1f<>:"|?*]|^[. ]+|[. ]+$|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))', re.I
)
_LONGEST_NAME = 200  # bytes


def save_uploads(field: str, topic: str, inside: str = "") -> list[Path]:
    """In a new folder of the topic, or in the subfolder `inside` of that."""
    saved: list[Path] = []
    for file in request.files.getlist(field):
        if not file.filename:
            continue
        name = _safe_name(file.filename)
        # Every student's file may be called answers.csv.
        is_free = saved and not saved[-1].with_name(name).exists()
        path = saved[-1].with_name(name) if is_free else new_folder(topic) / inside / name
        with replacing(path) as out:
            shutil.copyfileobj(file.stream, out)
        saved.append(path)
    return saved


def save_upload(field: str, topic: str, inside: str = "") -> Path | None:
    return next(iter(save_uploads(field, topic, inside)), None)


def new_folder(topic: str) -> Path:
    stamp = f"{datetime.now():%Y-%m-%d at %H.%M.%S}"
    names = (f"{UPLOADS}/{topic}/{stamp}{f' +{number}' if number else ''}" for number in count())
    folder = next(path for path in map(session().course.path, names) if not path.exists())
    with reporting(folder):
        folder.mkdir(parents=True)
    return folder


def _safe_name(given: str) -> str:
    name = _UNSAFE.sub("_", re.split(r"[/\\]", given)[-1]) or "upload"
    return name.encode(errors="replace")[-_LONGEST_NAME:].decode(errors="ignore")
