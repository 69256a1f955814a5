import errno
import os

import filelock
import pytest

from exgen import ExgenError
from exgen.support.files import write_file
from exgen.support.locks import locked


def failing(error):
    def fail(*_, **__):
        raise error

    return fail


def test_no_file_has_the_name_that_onedrive_refuses(tmp_path):
    (tmp_path / ".lock").touch()
    with locked(tmp_path):
        assert not (tmp_path / ".lock").exists()


@pytest.mark.parametrize(
    "error",
    [
        NotImplementedError(),
        *(OSError(code, "no") for code in (errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP)),
    ],
)
def test_a_share_without_locks_still_keeps_a_second_run_out(tmp_path, monkeypatch, error):
    monkeypatch.setattr(filelock.FileLock, "_acquire", failing(error))
    with locked(tmp_path):
        with pytest.raises(ExgenError, match=r"another exgen.*delete"), locked(tmp_path):
            pass
        write_file(tmp_path / "written", "text")
    with locked(tmp_path):
        assert (tmp_path / "written").read_text() == "text"


def test_a_share_that_cannot_sync_is_written_to(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "fsync", failing(OSError(errno.ENOSYS, "no")))
    write_file(tmp_path / "written", "text")
    assert (tmp_path / "written").read_text() == "text"


@pytest.mark.parametrize(
    ("code", "cure"), [(errno.EIO, "network"), (errno.EROFS, "read-only"), (errno.EACCES, "Excel")]
)
def test_the_cure_fits_the_cause(tmp_path, monkeypatch, code, cure):
    monkeypatch.setattr(os, "fsync", failing(OSError(code, "no")))
    with pytest.raises(ExgenError, match=cure):
        write_file(tmp_path / "written", "text")
    assert not list(tmp_path.iterdir())
