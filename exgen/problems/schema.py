"""JSON Schemas of the problem and assignment formats, which give TOML editors completion."""

import tomllib
from pathlib import Path
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue

from exgen.problems.fields import OneOrMore

_DRAFT = "http://json-schema.org/draft-07/schema#"  # the newest that Taplo and its editors read
_SHORTHAND = {"type": ["string", "number", "boolean"]}


def json_schema(form: type[BaseModel]) -> dict[str, Any]:
    """With the descriptions of schema.toml."""
    schema = form.model_json_schema(
        schema_generator=_AsWritten, ref_template="#/definitions/{model}"
    )
    tables = schema.pop("$defs", {})
    descriptions = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
    for name, table in (tables | {form.__name__: schema}).items():
        table.pop("description", None)
        for key, described in table.get("properties", {}).items():
            if "$ref" in described:  # beside which a description would be ignored
                described["allOf"] = [{"$ref": described.pop("$ref")}]
            described["description"] = descriptions.get(name, {}).get(key, "")
    return {"$schema": _DRAFT, **schema, "definitions": tables}


class _AsWritten(GenerateJsonSchema):
    """Describes what an author writes, rather than what it is read into."""

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def nullable_schema(self, schema: Any) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])  # TOML has no null

    def default_schema(self, schema: Any) -> JsonSchemaValue:
        default = schema.get("default")
        is_plain = isinstance(default, str | bool | float) and default != ""
        return self.generate_inner(schema["schema"]) | ({"default": default} if is_plain else {})

    def function_plain_schema(self, schema: Any) -> JsonSchemaValue:
        return {}

    def function_before_schema(self, schema: Any) -> JsonSchemaValue:
        """Such a validator expands a short form: one item for a list, or a value for a table."""
        full = self.generate_inner(schema["schema"])
        is_list = schema["function"]["function"] is OneOrMore.func
        return {"anyOf": [full, full["items"] if is_list else _SHORTHAND]}
