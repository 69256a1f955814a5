"""An installed Firefox, driven by WebDriver BiDi. Playwright needs a build of its own."""

import base64
import json
import os
import re
import shutil
import subprocess
import time
from contextlib import contextmanager
from itertools import count

import pytest
from axe_playwright_python.sync_playwright import Axe
from websockets.sync.client import connect

ENTER, TAB, ARROW_UP = "\ue007", "\ue004", "\ue013"  # WebDriver's codes for these keys
_NAMES = ("firefox", "firefox-esr")
_PATIENCE = 90  # seconds


@contextmanager
def started(folder):
    """Headless, with a new profile and its downloads in `folder`."""
    program = os.environ.get("EXGEN_FIREFOX") or next(filter(None, map(shutil.which, _NAMES)), None)
    if not program:
        pytest.fail("Firefox was not found. Install it, or set EXGEN_FIREFOX to it.")
    preferences = {"browser.download.folderList": 2, "browser.download.dir": str(folder)}
    lines = (f"user_pref({json.dumps(k)}, {json.dumps(v)});\n" for k, v in preferences.items())
    (folder / "user.js").write_text("".join(lines), encoding="utf-8")
    log = folder / "firefox.log"
    command = [program, "--headless", "--no-remote", "--profile", folder]
    with log.open("wb") as output:
        process = subprocess.Popen(
            [*command, "--remote-debugging-port", "0"], stdout=output, stderr=output
        )
    try:
        found = wait_for(lambda: re.search(rb"BiDi listening on (\S+)\s", log.read_bytes()))
        with connect(f"{found[1].decode()}/session", max_size=None, proxy=None) as socket:
            yield Firefox(socket, folder)
    finally:
        process.kill()
        process.wait()


def wait_for(condition):
    deadline = time.monotonic() + _PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, "Firefox did not get there in time"
        time.sleep(0.05)
    return result


class Firefox:
    """One tab. `errors` collects what the open page's script throws or logs."""

    def __init__(self, socket, downloads):
        self._socket, self._ids, self.downloads, self.errors = socket, count(), downloads, []
        self._send("session.new", capabilities={})
        self._send("session.subscribe", events=["log.entryAdded"])
        self._tab = self._send("browsingContext.create", type="tab")["context"]

    def open(self, path, width=1000, height=800):
        self.errors.clear()
        viewport = {"width": width, "height": height}
        self._send("browsingContext.setViewport", context=self._tab, viewport=viewport)
        self._send(
            "browsingContext.navigate", context=self._tab, url=path.as_uri(), wait="complete"
        )

    def evaluate(self, expression):
        """Its value, once any promise has settled, by way of JSON."""
        outcome = self._send(
            "script.evaluate",
            expression=f"(async () => JSON.stringify(await ({expression}) ?? null))()",
            target={"context": self._tab},
            awaitPromise=True,
        )
        assert outcome["type"] == "success", outcome["exceptionDetails"]["text"]
        return json.loads(outcome["result"]["value"])

    def get(self, selector, member):
        """Such as get("#check", "textContent")."""
        return self.evaluate(f"document.querySelector({json.dumps(selector)}).{member}")

    def click(self, selector):
        self.drag(selector, 0, 0)

    def drag(self, selector, right, down, pointer="mouse"):
        self.get(selector, "scrollIntoView({ block: 'nearest' })")
        box = self.get(selector, "getBoundingClientRect()")
        x, y = round(box["x"] + box["width"] / 2), round(box["y"] + box["height"] / 2)
        moves = [{"type": "pointerMove", "x": x + right, "y": y + down}] if right or down else []
        actions = [
            {"type": "pointerMove", "x": x, "y": y},
            {"type": "pointerDown", "button": 0},
            *moves,
            {"type": "pointerUp", "button": 0},
        ]
        self._perform(
            type="pointer", id=pointer, parameters={"pointerType": pointer}, actions=actions
        )

    def fill(self, selector, text):
        self.get(selector, "focus()")
        self.get(selector, "select()")
        self.press(text)

    def press(self, keys):
        actions = [{"type": kind, "value": key} for key in keys for kind in ("keyDown", "keyUp")]
        self._perform(type="key", id="keyboard", actions=actions)

    def axe_violations(self):
        self.evaluate(f"(() => {{ {Axe().axe_script}\n}}).call(window)")
        violations = self.evaluate("axe.run().then(({ violations }) => violations)")
        return [(violation["id"], violation["nodes"][0]["html"]) for violation in violations]

    def screenshot(self):
        """Of the viewport, as a PNG."""
        shot = self._send("browsingContext.captureScreenshot", context=self._tab)
        return base64.b64decode(shot["data"])

    def _perform(self, **source):
        self._send("input.performActions", context=self._tab, actions=[source])

    def _send(self, method, **params):
        number = next(self._ids)
        self._socket.send(json.dumps({"id": number, "method": method, "params": params}))
        while (message := json.loads(self._socket.recv(_PATIENCE))).get("id") != number:
            self.errors.append(message["params"]["text"])
        assert message["type"] == "success", message
        return message["result"]
