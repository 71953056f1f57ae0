"""The JSON Schemas of the three kinds of file that users keep."""

from typing import Any

from selector.audit.record import Record, adapter
from selector.rules.schema import KnowledgeFile
from selector.service.model import Service


def _service_file() -> dict[str, Any]:
    service = Service.model_json_schema()
    definitions = service.pop("$defs")
    version = {"format": {"enum": [1, "1"]}, "$schema": {"type": "string"}}
    service["properties"] |= version
    service["patternProperties"] = {"^(expect|bought|installed)_": {}}
    one = {"$ref": "#/$defs/Service"}
    several = {"type": "array", "items": one}
    wrapped = {
        "type": "object",
        "properties": version | {"defaults": one, "services": several},
        "required": ["services"],
        "additionalProperties": False,
    }
    return {"title": "Service file", "anyOf": [one, several, wrapped], "$defs": definitions | {"Service": service}}


def schema_of(kind: str) -> dict[str, Any]:
    """`kind` is service, knowledge or record."""
    makers = {
        "service": _service_file,
        "knowledge": KnowledgeFile.model_json_schema,
        "record": adapter(Record).json_schema,
    }
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **makers[kind]()}
