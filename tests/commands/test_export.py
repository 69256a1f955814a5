import pytest

from exgen import ExgenError, export_class


def test_a_folder_or_a_bare_name_gets_the_right_ending(hw):
    assert export_class(hw.out, "page", hw.root).path == hw.root / "class.html"
    assert export_class(hw.out, "scorm", hw.root / "new" / "hw1").path.name == "hw1.zip"


@pytest.mark.parametrize(
    ("to", "out", "cure"),
    [
        ("page", "instructor/record.db", "End its name with .html"),
        ("page", "students/S001/check.html", "another --out"),
        ("scorn", "hw.zip", "Did you mean 'scorm'"),
    ],
)
def test_bad_requests_are_refused_and_change_nothing(hw, to, out, cure):
    before = {path: path.read_bytes() for path in hw.out.rglob("*.*")}
    with pytest.raises(ExgenError, match=cure):
        export_class(hw.out, to, hw.out / out)
    assert {path: path.read_bytes() for path in hw.out.rglob("*.*")} == before
