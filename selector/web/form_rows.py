"""The blocks of a service as the flat names of a form: 'cases.2.flow', 'priorities.reliability'."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from selector.service.fields import identifier
from selector.service.model import READERS, OperatingCase, input_name
from selector.service.pipework import FITTINGS, PipeRun, pairs_from_text
from selector.units.numbers import is_unknown

PRIORITIES = "priorities"
_PIPE = (*(name for name in PipeRun.model_fields if name != "fittings"), *(f"fittings.{name}" for name in FITTINGS))
# What a row of each block can hold.
ROW_INPUTS: dict[str, tuple[str, ...]] = {
    "cases": tuple(name for name in OperatingCase.model_fields if name in READERS),
    "suction_pipes": _PIPE,
    "discharge_pipes": _PIPE,
}
_IN_A_ROW = re.compile(r"(\w+)\.([1-9][0-9]{0,3})\.(.+)")
_WITH_UNIT = re.compile(r"(?s)(.*?)\s*(?:\[(.*)\])?")


def is_box(name: str) -> bool:
    """Whether a name of a query is that of one of the form's values."""
    if found := _IN_A_ROW.fullmatch(name):
        return found[3] in ROW_INPUTS.get(found[1], ())
    return name in READERS or name.startswith(f"{PRIORITIES}.")


def row_numbers(names: Iterable[str], block: str) -> list[int]:
    """A row keeps its number when one before it is removed, so there may be gaps."""
    found = (_IN_A_ROW.fullmatch(name) for name in names if is_box(name))
    return sorted({int(one[2]) for one in found if one and one[1] == block})


def nested(boxes: Mapping[str, str]) -> dict[str, Any]:
    """The values of a service from those of the boxes that are filled in."""
    values: dict[str, Any] = {}
    for name, text in boxes.items():
        *path, last = name.split(".", 1) if name.startswith(PRIORITIES) else name.split(".")
        block = values
        for step in path:
            block = block.setdefault(step, {})
        block[last] = text
    for name in ROW_INPUTS.keys() & values.keys():
        values[name] = [values[name][number] for number in sorted(values[name], key=int)]
    return values


def flattened(key: str, value: Any) -> dict[str, str] | None:
    """The boxes that hold one of a service's values; None if the form cannot hold all of it."""
    name, unit = _WITH_UNIT.fullmatch(key[:200]).groups()  # type: ignore[union-attr]
    name = input_name(name)
    if value is None and (name in READERS or name in ROW_INPUTS or name == PRIORITIES):
        return {}
    if name in READERS and _is_single(value):
        return {name: f"{value} {unit}" if unit and not is_unknown(value) else str(value)}
    if unit:
        return None
    if name == PRIORITIES:
        return _priorities(value)
    if name in ROW_INPUTS and isinstance(value, list | tuple):
        rows = [_row(name, row) for row in value]
        if all(row and any(map(str.strip, row.values())) for row in rows):
            return {
                f"{name}.{number}.{inner}": text
                for number, row in enumerate(rows, 1)
                for inner, text in (row or {}).items()
            }
    return None


def _is_single(value: Any) -> bool:
    return isinstance(value, str | int | float)


def _priorities(value: Any) -> dict[str, str] | None:
    try:
        pairs = pairs_from_text(value)
    except ValueError:
        return None
    if isinstance(pairs, dict) and all(isinstance(priority, str) and priority for priority in pairs.values()):
        return {f"{PRIORITIES}.{row}": priority for row, priority in pairs.items()}
    return None


def _row(block: str, row: Any) -> dict[str, str] | None:
    if not isinstance(row, Mapping):
        return None
    boxes: dict[str, str] = {}
    for key, value in row.items():
        held = flattened(str(key), value) if block == "cases" else _of_a_pipe(key, value)
        if held is None or held.keys() & boxes.keys() or held.keys() - ROW_INPUTS[block]:
            return None
        boxes |= held
    return boxes


def _of_a_pipe(key: str, value: Any) -> dict[str, str] | None:
    if key == "fittings" and isinstance(value, Mapping) and all(map(_is_single, value.values())):
        return {f"fittings.{identifier(str(name))}": str(count) for name, count in value.items()}
    return {key: str(value)} if _is_single(value) else None
