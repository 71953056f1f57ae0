"""Write results as a record's JSON: compact ASCII, with the fields of each part in the order of their names.

A field at its default is left out, and a text keeps its US wording where that differs. Most of a decision is findings
that stand under several types and in many services, so a part that has been written is not written again.
"""

import json
import math
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from functools import cache
from json.encoder import encode_basestring_ascii as quoted
from typing import Any

from selector.decision.model import Candidate, Conclusion, Finding, NotEvaluated, Step
from selector.units.display import Text

_UNCHANGING = frozenset((Candidate, Conclusion, Finding, NotEvaluated, Step))  # frozen, and with no dict in them
_REMEMBERED = 4000
# By identity, as texts that are equal in SI may differ in US units. Each part is held, so its id is not used again.
_written: dict[int, tuple[object, str]] = {}
_AS_THEY_STAND, _SORTED = (json.JSONEncoder(separators=(",", ":"), sort_keys=sort).encode for sort in (False, True))


def _text(text: Text) -> str:
    us = text.us
    return quoted(text) if us == text else f'{{"si":{quoted(text)},"us":{quoted(us)}}}'


def _float(number: float) -> str:
    return repr(number) if math.isfinite(number) else json.dumps(number)


_SCALARS: dict[type, Callable[[Any], str]] = {
    str: quoted,
    Text: _text,
    float: _float,
    int: repr,
    bool: {True: "true", False: "false"}.__getitem__,
}


def encoded(value: Any, sort_dicts: bool = False) -> str:
    """With `sort_dicts` every key is in order, which is the form that is hashed."""
    kind = type(value)
    if kind in _UNCHANGING:
        if (known := _written.get(id(value))) is None:
            if len(_written) >= _REMEMBERED:
                _written.clear()
            known = _written[id(value)] = value, _part(value, sort_dicts)
        return known[1]
    if scalar := _SCALARS.get(kind):
        return scalar(value)
    if isinstance(value, (tuple, list)):
        return f"[{','.join([encoded(item, sort_dicts) for item in value])}]"
    if is_dataclass(value):
        return _part(value, sort_dicts)
    return _SORTED(value) if sort_dicts else _AS_THEY_STAND(value)


def _part(value: Any, sort_dicts: bool) -> str:
    members = []
    for key, name, default in _fields(value.__class__):
        item = getattr(value, name)
        if item != default:
            scalar = _SCALARS.get(type(item))
            members.append(key + (scalar(item) if scalar else encoded(item, sort_dicts)))
    return f"{{{','.join(members)}}}"


@cache
def _fields(kind: Any) -> list[tuple[str, str, Any]]:
    """Each field's key as it is written, its attribute and its default."""
    by_key = {field.name.removesuffix("_"): field for field in fields(kind)}
    return [(f'"{key}":', by_key[key].name, by_key[key].default) for key in sorted(by_key)]
