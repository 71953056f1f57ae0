"""Write results as a record's JSON: compact ASCII, with the fields of each part in the order of their names.

A field at its default is left out, and a text keeps its US wording where that differs. Most of a decision is findings
that stand under several types and in many services, so a part that has been written is not written again.
"""

import json
import math
from collections.abc import Callable
from dataclasses import MISSING, fields
from functools import cache, lru_cache
from itertools import chain
from json.encoder import encode_basestring_ascii as quoted
from typing import Any, NamedTuple

from selector.decision.model import Finding, NotEvaluated
from selector.units.display import Text

_SHARED = (Finding, NotEvaluated)  # frozen, and with no dict in them
_REMEMBERED = 1500
# By identity, as texts that are equal in SI may differ in US units. Each part is held, so its id is not used again.
_written: dict[int, tuple[object, str]] = {}
_GAP = "\0"  # stands for a dict; JSON never holds this character
_AS_IT_STANDS, _SORTED = (json.JSONEncoder(separators=(",", ":"), sort_keys=sort).encode for sort in (False, True))


class Encoded(NamedTuple):
    """`line` keeps the order of a dict, such as a row's cells. In `in_order`, which is hashed, every key is sorted."""

    line: str
    in_order: str


def encoded(value: Any) -> Encoded:
    dicts: list[Any] = []
    pieces = _any(value, dicts).split(_GAP)

    def filled(write: Callable[[Any], str]) -> str:
        return "".join(chain.from_iterable(zip(pieces, [*map(write, dicts), ""], strict=True)))

    return Encoded(filled(_AS_IT_STANDS), filled(_SORTED))


def _text(text: Text) -> str:
    us = text.us
    return quoted(text) if us == text else f'{{"si":{quoted(text)},"us":{quoted(us)}}}'


def _float(number: float) -> str:
    return repr(number) if math.isfinite(number) else json.dumps(number)


_SCALARS: dict[type, Callable[[Any], str]] = {
    str: lru_cache(maxsize=2048)(quoted),  # sources and names, which come again and again
    Text: _text,
    float: _float,
    int: repr,
    bool: {True: "true", False: "false"}.__getitem__,
}


def _any(value: Any, dicts: list[Any]) -> str:
    kind = type(value)
    if kind in _SHARED:
        return _shared(value)
    if scalar := _SCALARS.get(kind):
        return scalar(value)
    if isinstance(value, (tuple, list)):
        return f"[{','.join([_any(item, dicts) for item in value])}]"
    if hasattr(value, "__dataclass_fields__"):
        return _part(value, dicts)
    if isinstance(value, dict):
        dicts.append(value)
        return _GAP
    return json.dumps(value)


def _shared(value: Any) -> str:
    if (known := _written.get(id(value))) is None:
        if len(_written) >= _REMEMBERED:
            _written.clear()
        known = _written[id(value)] = value, _part(value, [])
    return known[1]


def _part(value: Any, dicts: list[Any]) -> str:
    members = []
    for key, name, default in _fields(value.__class__):
        item = getattr(value, name)
        if default is MISSING or item != default:
            scalar = _SCALARS.get(type(item))
            members.append(key + (scalar(item) if scalar else _any(item, dicts)))
    return f"{{{','.join(members)}}}"


@cache
def _fields(kind: Any) -> list[tuple[str, str, Any]]:
    """Each field's key as it is written, its attribute and its default."""
    by_key = {field.name.removesuffix("_"): field for field in fields(kind)}
    return [(f'"{key}":', by_key[key].name, by_key[key].default) for key in sorted(by_key)]
