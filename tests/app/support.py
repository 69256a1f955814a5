"""The app without a browser, and the app as a real process."""

import io
import subprocess
import time
from contextlib import contextmanager

from exgen.app.factory import create_app
from tests.helpers import command

ORIGIN, SECRET = "http://127.0.0.1:8000", "secret"
PATIENCE = 90  # seconds; only ever spent when a test is failing


class Client:
    def __init__(self, course):
        self.course = course
        self.raw = create_app(course, SECRET, "en").test_client()

    def get(self, path, **options):
        return self.raw.get(f"/{SECRET}{path}", base_url=ORIGIN, **options)

    def post(self, path, data=None, **options):
        return self.raw.post(f"/{SECRET}{path}", base_url=ORIGIN, data=data, **options)

    def finish(self, name):
        deadline = time.monotonic() + PATIENCE
        while self.get(f"/a/{name}/job").json["running"]:
            assert time.monotonic() < deadline
            time.sleep(0.02)


def upload(name, text):
    return io.BytesIO(text.encode()), name


@contextmanager
def running_app(course):
    arguments = command("app", course, "--no-browser")
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process.stdout.readline().strip()
        finally:
            process.terminate()
