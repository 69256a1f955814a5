"""Who may use the app: only a page that it served itself, at the address with the secret."""

import hmac
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Response

from exgen.support.messages import languages, translate

LOOPBACK = "127.0.0.1"
MOST_UPLOAD_BYTES = 500_000_000
MOST_FORM_BYTES = 5_000_000
MOST_FILES = 2_000

_PAGE_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "font-src 'self'; connect-src 'self'; frame-src 'self'; form-action 'self'; "
    "base-uri 'none'; frame-ancestors 'none'"
)
# A file of the course may hold an instructor's template or a student's upload. It runs no script.
FILE_POLICY = (
    "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; "
    "frame-ancestors 'self'"
)


class Guard:
    """The secret is part of the path. A cookie would also go to other servers on this computer."""

    def __init__(self, app: WSGIApplication, secret: str) -> None:
        self._app, self._secret = app, secret

    def __call__(self, environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        given, _, rest = environ.get("PATH_INFO", "").removeprefix("/").partition("/")
        knows_secret = hmac.compare_digest(given.encode(), self._secret.encode())
        if not (knows_secret and _is_own_request(environ)):
            text = "\n".join(translate(lang, "app.forbidden") for lang in languages())
            return with_headers(Response(text, 403, mimetype="text/plain"))(environ, start)
        environ["SCRIPT_NAME"], environ["PATH_INFO"] = f"/{self._secret}", f"/{rest}"
        return self._app(environ, start)


def _is_own_request(environ: WSGIEnvironment) -> bool:
    """Host defeats DNS rebinding, and Origin a form on another site."""
    host, port = environ.get("HTTP_HOST", ""), environ["SERVER_PORT"]
    is_own_host = host in (f"{LOOPBACK}:{port}", f"localhost:{port}")
    return is_own_host and environ.get("HTTP_ORIGIN", f"http://{host}") == f"http://{host}"


def with_headers(response: Response) -> Response:
    response.headers.setdefault("Content-Security-Policy", _PAGE_POLICY)
    response.headers.setdefault("Cache-Control", "no-store")
    response.headers["Referrer-Policy"] = "same-origin"
    response.headers["X-Content-Type-Options"] = "nosniff"
    return response
