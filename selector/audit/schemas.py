"""The JSON Schemas of the three kinds of file that users keep."""

from typing import Any

from selector.audit.record import Record, adapter
from selector.reading.project_file import FROM_LIST, PROJECT_KEYS
from selector.rules.schema import Design, KnowledgeFile
from selector.service.model import Service

_TEXT = {"type": ["string", "number"]}


def _service_file() -> dict[str, Any]:
    service = Service.model_json_schema()
    definitions = service.pop("$defs")
    version = {"format": {"enum": [1, "1"]}, "$schema": {"type": "string"}}
    service["properties"] |= version | {FROM_LIST: {"type": "object"}}
    project = {"type": "object", "properties": dict.fromkeys(PROJECT_KEYS, _TEXT), "additionalProperties": False}
    service["patternProperties"] = {"^(expect|bought|installed)_": {}}
    one = {"$ref": "#/$defs/Service"}
    several = {"type": "array", "items": one}
    wrapped = {
        "type": "object",
        "properties": version | {"project": project, "defaults": one, "services": several},
        "required": ["services"],
        "additionalProperties": False,
    }
    return {"title": "Service file", "anyOf": [one, several, wrapped], "$defs": definitions | {"Service": service}}


def _knowledge_file() -> dict[str, Any]:
    Design.model_rebuild()  # it is a default, which pydantic before 2.14 cannot write out until its model is built
    return KnowledgeFile.model_json_schema()


def schema_of(kind: str) -> dict[str, Any]:
    """`kind` is service, knowledge or record."""
    makers = {
        "service": _service_file,
        "knowledge": _knowledge_file,
        "record": adapter(Record).json_schema,
    }
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **makers[kind]()}
