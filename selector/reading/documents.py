"""YAML and JSON as plain data.

Every scalar stays text, so that a tag '010' or 'NO' is not turned into something else.
"""

import json
import re
from dataclasses import dataclass
from typing import Any

import yaml

from selector.errors import UnreadableFile
from selector.reading import limits

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NO_KEY = object()
_PROSE = re.compile(r"""#.*|"[^"\n]*"|'[^'\n]*'""")  # comments and quoted text


@dataclass
class _Open:
    """A list or mapping that is still being read."""

    content: Any
    anchor: str | None = None
    values_before: int = 0
    key: Any = _NO_KEY


def parse_yaml(text: str, name: str) -> list[Any]:
    """The documents of a YAML text. Built from the parser's events, so that limits hold before memory is spent."""
    _check_size(text, name)
    stack = [_Open([])]
    anchors: dict[str | None, tuple[Any, int]] = {}
    count = 0
    try:
        for event in yaml.parse(text, Loader=_LOADER):
            where = f"{name}, line {event.start_mark.line + 1 if event.start_mark else 1}"
            value: Any
            if isinstance(event, yaml.CollectionStartEvent):
                stack.append(_Open({} if isinstance(event, yaml.MappingStartEvent) else [], event.anchor, count))
                if len(stack) > limits.NESTING:
                    raise UnreadableFile(f"{where}: nested deeper than the limit of {limits.NESTING}; flatten it")
                continue
            if isinstance(event, yaml.CollectionEndEvent):
                done = stack.pop()
                value, count = _merged(done.content, where), count + 1
                anchors[done.anchor] = value, count - done.values_before
            elif isinstance(event, yaml.ScalarEvent):
                value = None if not event.style and event.value in ("", "~", "null", "Null", "NULL") else event.value
                anchors[event.anchor], count = (value, 1), count + 1
            elif isinstance(event, yaml.AliasEvent):
                if event.anchor not in anchors:
                    raise UnreadableFile(f"{where}: the alias *{event.anchor} has no anchor before it; define it first")
                value, size = anchors[event.anchor]
                count += size
            else:
                continue
            if count > limits.DOCUMENT_VALUES:
                raise UnreadableFile(f"{where}: over the limit of {limits.DOCUMENT_VALUES:,} values, aliases expanded")
            _add(stack[-1], value, where)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        raise UnreadableFile(
            f"{name}{f', line {mark.line + 1}' if mark else ''}:"
            f" not valid YAML ({getattr(error, 'problem', 'a control character')});"
            " indent with spaces, not tabs, and put quotes round text that holds a colon"
        ) from None
    return [document for document in stack[0].content if document is not None]


def _check_size(text: str, name: str) -> None:
    """Counting a long text's punctuation takes a moment, and parsing it many seconds."""
    if len(text) < limits.DOCUMENT_VALUES:
        return
    first = re.search(r"(?m)^(?:services:.*\n(?:[ ]*(?:#.*)?\n)*( *))?- ", text)
    if first and text.count(f"\n{first[1] or ''}- ") > limits.ROWS:
        raise UnreadableFile(f"{name} is over the limit of {limits.ROWS:,} services; split it")
    if _values(text) > limits.DOCUMENT_VALUES and _values(_PROSE.sub("", text)) > limits.DOCUMENT_VALUES:
        raise UnreadableFile(f"{name} is over the limit of {limits.DOCUMENT_VALUES:,} values; split it")


def _values(text: str) -> int:
    blocks = 2 * (text.count(": ") + text.count(":\n")) + text.count("\n- ") + text.count("  - ")
    return max(blocks, text.count(",") if "[" in text else 0, text.count("\n---"))


def _add(parent: _Open, value: Any, where: str) -> None:
    if isinstance(parent.content, list):
        parent.content.append(value)
    elif parent.key is not _NO_KEY:
        parent.content[parent.key], parent.key = value, _NO_KEY
    elif not isinstance(value, str):
        raise UnreadableFile(f"{where}: a key must be a word; put quotes round text that starts with a bracket")
    elif value in parent.content:
        raise UnreadableFile(f"{where}: '{value}' is given twice; keep one")
    else:
        parent.key = value


def _merged(content: Any, where: str) -> Any:
    """Apply YAML's merge key."""
    if isinstance(content, dict) and "<<" in content:
        bases = content.pop("<<")
        for base in bases if isinstance(bases, list) else [bases]:
            if not isinstance(base, dict):
                raise UnreadableFile(f"{where}: '<<' takes an alias of a block, such as *defaults")
            content = base | content
    return content


def parse_json(text: str, name: str) -> Any:
    """A JSON text, with repeated keys refused."""

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        content: dict[str, Any] = {}
        for key, value in pairs:
            if key in content:
                raise UnreadableFile(f"{name}: '{key}' is given twice; keep one")
            content[key] = value
        return content

    too_deep = UnreadableFile(f"{name}: nested deeper than the limit of {limits.NESTING}; flatten it")
    try:
        document = json.loads(text, object_pairs_hook=mapping, parse_constant=str, parse_int=str, parse_float=str)
    except json.JSONDecodeError as error:
        raise UnreadableFile(
            f"{name}, line {error.lineno}: not valid JSON ({error.msg}); JSON allows no comments or trailing commas"
        ) from None
    except RecursionError:
        raise too_deep from None
    if re.search(r"(?i)\\ud[89a-f]", text) and re.search("[\ud800-\udfff]", json.dumps(document, ensure_ascii=False)):
        raise UnreadableFile(f"{name}: it holds half of a Unicode character (\\ud800 to \\udfff); remove it")
    level = [document]
    for _ in range(limits.NESTING):
        level = [
            v
            for item in level
            if isinstance(item, dict | list)
            for v in (item.values() if isinstance(item, dict) else item)
        ]
    if level:
        raise too_deep
    return document
