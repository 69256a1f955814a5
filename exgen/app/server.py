"""Serving the app on this computer alone."""

import logging
import secrets
import signal
import threading
from collections.abc import Callable
from pathlib import Path

from waitress.server import create_server

from exgen.app.context import Session, read_ahead
from exgen.app.factory import create_app
from exgen.app.guards import LOOPBACK, MOST_UPLOAD_BYTES
from exgen.support.errors import ExgenError
from exgen.support.files import reporting
from exgen.support.messages import Language


def serve(course: Path, port: int, lang: Language | None, ready: Callable[[str], None]) -> None:
    """Until Ctrl-C or Quit. Port 0 is any free one. `ready` is given the address."""
    with reporting(course):
        course.mkdir(parents=True, exist_ok=True)
    secret = secrets.token_urlsafe(24)
    app = create_app(course, secret, lang)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a page of figures is no overload
    try:
        # Above the app's own limit, so that its page explains most refusals.
        server = create_server(
            app, host=LOOPBACK, port=port, max_request_body_size=2 * MOST_UPLOAD_BYTES
        )
    except OSError as error:
        raise ExgenError(
            f"port {port} cannot be used ({error.strerror}). Leave --port out, or give another."
        ) from None
    session: Session = app.extensions["exgen"]
    session.is_starting = True
    threading.Thread(target=_read_course, args=(session,), daemon=True).start()
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a launcher may have ignored it
    ready(f"http://{LOOPBACK}:{getattr(server, 'effective_port', port)}/{secret}/")
    try:
        server.run()
    finally:
        session.jobs.stop_all()


def _read_course(session: Session) -> None:
    for assignment in session.course.assignments():
        if assignment.is_issued:
            read_ahead(assignment)
    session.is_starting = False
