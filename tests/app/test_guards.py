import re
import socket
import sys
from urllib.parse import urlsplit

import pytest

from exgen.app import guards
from tests.app.support import ORIGIN, SECRET, Client, upload
from tests.commands.homework import Homework
from tests.helpers import PROPPED, run, snapshot


@pytest.fixture
def outside(tmp_path):
    (tmp_path / "outside.toml").write_text(PROPPED.replace("Propped", "PRIVATE"))
    return tmp_path / "outside.toml"


@pytest.mark.slow
@pytest.mark.parametrize("path", ["/", "/wrong/", "/secre/", "/secret2/", "/static/app.css", "/é/"])
def test_the_secret_is_needed(client, path):
    assert client.raw.get(path, base_url=ORIGIN).status_code == 403
    assert client.get("/").status_code == 200


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example:8000"},
        {"Host": "127.0.0.1.other.example:8000"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:9000"},
        {"Origin": "null"},
    ],
)
def test_another_host_or_origin_is_refused(client, headers):
    assert client.post("/new", {"name": "hw"}, headers=headers).status_code == 403
    assert not list(client.course.iterdir())
    assert client.post("/new", {"name": "hw"}, headers={"Origin": ORIGIN}).status_code == 303


@pytest.mark.slow
def test_it_listens_on_loopback_only(address, tmp_path):
    url = urlsplit(address)
    assert (url.hostname, len(url.path) > 30) == ("127.0.0.1", True)
    if sys.platform == "linux":  # there, the port is free on 127.0.0.2 unless it is held on all
        with socket.socket() as other:
            other.bind(("127.0.0.2", url.port))
    refused = run("app", tmp_path, "--no-browser", "--port", url.port, timeout=60)
    assert (refused.returncode, "--port" in refused.stderr) == (1, True)


@pytest.mark.slow
@pytest.mark.parametrize(
    "path",
    [
        "/files/../outside.toml",
        "/files/%2e%2e/outside.toml",
        "/files/link.toml",
        "/edit/../outside.toml",
        "/edit/link.toml",
        "/zip/..",
        "/figure?use=../outside.toml",
        "/a/hw/issue?roster=../outside.toml",
        "/a/../compose",
        "/files/%00",
    ],
)
def test_nothing_outside_the_course_is_read(client, outside, path):
    client.post("/new", {"name": "hw"})
    (client.course / "link.toml").symlink_to(outside)
    assert client.get(path).status_code == 404
    assert client.get("/a/hw/issue", query_string={"roster": str(outside)}).status_code == 404


@pytest.mark.parametrize(
    "line", ['problems = ["../outside.toml"]', 'problems = ["beams/cantilever"]\ntemplates = ".."']
)
def test_an_assignment_cannot_lead_outside(client, outside, line):
    source = f'title = "T"\n{line}\n'
    (client.course / "hw.toml").write_text(source)
    answers = [client.get("/a/hw/compose"), client.get("/a/hw/sample")]
    answers.append(client.post("/preview/hw.toml", {"source": source}))
    assert all("outside the course folder" in each.text for each in answers)
    assert not any("PRIVATE" in each.text for each in answers)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["../hw", "a/b", "a\\b", ".hw", "CON", "uploads", ""])
def test_a_new_assignment_has_a_plain_name(client, name):
    assert client.post("/new", {"name": name}).status_code == 400
    assert snapshot(client.course.parent) == {}


@pytest.mark.parametrize(
    "name", ["../../../../x.csv", "..\\..\\x.csv", "..", "nul.csv", "名" * 200]
)
def test_an_upload_stays_in_its_folder(client, name):
    client.post("/new", {"name": "hw"})
    client.post("/a/hw/roster", {"roster": upload(name, "student_id\nS1\n")})
    (saved,) = set(snapshot(client.course.parent)) - {"course/hw.toml"}
    assert re.fullmatch(r"course/uploads/rosters/[^/]+/(?!nul)[^/\\]+", saved)


def test_an_upload_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(guards, "MOST_UPLOAD_BYTES", 2_000_000)
    client = Client(tmp_path)
    client.post("/new", {"name": "hw"})
    refused = client.post("/a/hw/roster", {"roster": upload("big.csv", "x" * 2_000_001)})
    assert (refused.status_code, "2 MB" in refused.text) == (413, True)
    assert list(snapshot(tmp_path)) == ["hw.toml"]


@pytest.mark.slow
@pytest.mark.parametrize("part", ["results", "students"])
def test_a_link_in_an_issued_folder_cannot_lead_outside(graded, tmp_path_factory, part):
    hw, client = graded
    elsewhere = tmp_path_factory.mktemp("elsewhere") / part
    (hw.out / part).rename(elsewhere)
    (hw.out / part).symlink_to(elsewhere)
    before = snapshot(elsewhere)
    assert "outside the course folder" in client.post("/a/hw/paper", {"Q1 S001": "2"}).text
    assert client.get(f"/zip/hw/{part}").status_code == 404
    assert snapshot(elsewhere) == before


def test_too_many_files_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(guards, "MOST_FILES", 2)
    client = Client(tmp_path)
    client.post("/new", {"name": "hw"})
    files = [upload(f"{number}.csv", "x") for number in range(3)]
    assert client.post("/a/hw/roster", {"roster": files}).status_code == 413


def test_changing_the_language_leads_back_only_into_the_app(client):
    moved = client.post("/language", {"lang": "ja", "back": "/elsewhere/"})
    assert moved.location == f"/{SECRET}/"


@pytest.mark.slow
def test_students_text_stays_text(tmp_path):
    hw, markup = Homework(tmp_path), "<img src=x onerror=alert(1)>"
    hw.hand_in("S001", markup, "5")
    hw.grade()
    for path in ("/a/hw/review", "/a/hw/student?id=S001"):
        text = Client(tmp_path).get(path).text
        assert "&lt;img src=x" in text
        assert markup not in text


def test_a_file_of_the_course_runs_no_script_and_pages_load_nothing_from_outside(client):
    (client.course / "page.html").write_text("<script>alert(1)</script>")
    (client.course / "image.svg").write_text("<svg/>")
    assert client.get("/files/page.html").headers["Content-Security-Policy"].startswith("sandbox;")
    assert client.get("/files/image.svg").headers["Content-Disposition"].startswith("attachment")
    home = client.get("/")
    assert "default-src 'none'" in home.headers["Content-Security-Policy"]
    addresses = re.findall(r'(?:href|src|action)="(.*?)"', home.text)
    assert {url.split("/")[1] for url in addresses} == {SECRET}
