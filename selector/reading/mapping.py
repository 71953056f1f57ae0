"""The options that settle a list, saved as a file for its next revision."""

from dataclasses import asdict, fields, replace
from pathlib import Path
from typing import Any, Literal

import yaml
from pydantic import ConfigDict, ValidationError, create_model

from selector.errors import UnreadableFile
from selector.reading.documents import parse_yaml
from selector.reading.headers import heading_key
from selector.reading.model import ReadOptions
from selector.reading.text import decode, read_bytes
from selector.service.fields import problems_of

_MOST_BYTES = 1_000_000
# The file's keys, each with its type and default: the number of the format, then the options.
_KEYS: dict[str, Any] = {"mapping_format": (Literal["1", 1], ...)}
_KEYS |= {option.name: (option.type, option.default) for option in fields(ReadOptions)}
_Saved = create_model("_Saved", __config__=ConfigDict(extra="forbid", defer_build=True), **_KEYS)


def mapping_text(options: ReadOptions) -> str:
    values = {"mapping_format": 1} | asdict(options)
    stated = {name: list(value) if isinstance(value, tuple) else value for name, value in values.items() if value}
    return yaml.safe_dump(stated, allow_unicode=True, sort_keys=False)


def _read(path: Path) -> ReadOptions:
    documents = parse_yaml(decode(read_bytes(path, _MOST_BYTES), path.name)[0], path.name)
    try:
        saved = _Saved.model_validate(documents[0] if documents else None)
    except ValidationError as error:
        field, message = problems_of(error, _Saved.model_fields, ())[0]
        raise UnreadableFile(
            f"{path.name}, {field or 'top level'}: {message}; a mapping is written by select --save-mapping"
        ) from None
    return ReadOptions(**saved.model_dump(exclude={"mapping_format"}))


def is_mapping(path: Path) -> bool:
    try:
        _read(path)
    except UnreadableFile:
        return False
    return True


def with_mapping(given: ReadOptions, path: Path) -> ReadOptions:
    """What is given on the command line replaces what the mapping says of the same thing."""
    saved = _read(path)
    headings = {heading_key(option.rpartition("=")[0]) for option in given.columns}
    inputs = {heading_key(option.partition("=")[0]) for option in given.settings}
    return replace(
        given,
        sheet=given.sheet or saved.sheet,
        columns=(*(c for c in saved.columns if heading_key(c.rpartition("=")[0]) not in headings), *given.columns),
        decimal=given.decimal or saved.decimal,
        encoding=given.encoding or saved.encoding,
        settings=(*(s for s in saved.settings if heading_key(s.partition("=")[0]) not in inputs), *given.settings),
        hidden_rows=given.hidden_rows or saved.hidden_rows,
    )
