"""exgen init, and the JSON Schemas that it writes."""

import json
import tomllib

import pytest
from jsonschema import Draft7Validator

from exgen import ExgenError, init_course, list_bank
from exgen.problems.bank import bank_files, load_assignment
from tests.helpers import PROPPED, edited


@pytest.fixture(scope="module")
def schemas(tmp_path_factory):
    folder = tmp_path_factory.mktemp("course")
    init_course(folder)
    return {
        name: json.loads((folder / f"{name}.schema.json").read_text("utf-8"))
        for name in ("problem", "assignment")
    }


def test_every_file_of_the_bank_meets_its_schema(schemas):
    for schema in schemas.values():
        Draft7Validator.check_schema(schema)
    for path in bank_files().values():
        data = tomllib.loads(path.read_text("utf-8"))
        Draft7Validator(schemas["assignment" if "problems" in data else "problem"]).validate(data)


@pytest.mark.parametrize(
    "change",
    [
        ("title", "titel"),
        ("step = 0.5", "stepp = 0.5"),
        ("from = 3", 'from = "3"'),
        ('"uniform"', '"even"'),
        ("slope-deflection", "slope"),
        ('unit = "kN*m"', "choices = 1"),
        ('unit = "kN*m"', 'prompt = { fr = "x" }'),
    ],
)
def test_the_schema_finds_a_mistake(schemas, change):
    validator = Draft7Validator(schemas["problem"])
    assert validator.is_valid(tomllib.loads(PROPPED))
    assert not validator.is_valid(tomllib.loads(edited(PROPPED, change)))


def test_every_key_is_described(schemas):
    """Descriptions are in exgen/problems/schema.toml."""
    tables = {
        name: table
        for title, schema in schemas.items()
        for name, table in (schema["definitions"] | {title: schema}).items()
    }
    keys = [(name, *key) for name, table in tables.items() for key in table["properties"].items()]
    assert [f"{name}.{key}" for name, key, about in keys if not about["description"]] == []


def test_each_file_links_its_schema(tmp_path):
    for path in (path for path in init_course(tmp_path) if path.suffix == ".toml"):
        directive, link = path.read_text("utf-8").partition("\n")[0].split()
        assert directive == "#:schema"
        assert (tmp_path / link).is_file()


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", ["members/euler-buckling", *(each.name for each in list_bank() if each.problems)]
)
def test_a_copy_from_the_bank_is_the_instructors_own(tmp_path, name):
    init_course(tmp_path, name)
    copied, original = load_assignment(str(tmp_path / "assignment.toml")), load_assignment(name)
    for copy, entry in zip(copied.entries, original.entries, strict=True):
        assert copy.origin.startswith(str(tmp_path))
        assert (copy.source.partition("\n")[2], copy.picture) == (entry.source, entry.picture)


def test_an_unknown_name_writes_nothing(tmp_path):
    with pytest.raises(ExgenError, match="Did you mean 'beams/cantilever'"):
        init_course(tmp_path / "new", "beams/cantilver")
    assert not (tmp_path / "new").exists()
