"""Sort a file's rows into pumps, so that rows of different curves are never joined."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from selector.curves.records import Record
from selector.errors import UnreadableFile

# Columns that tell one pump's variants apart, by the unit that labels them.
_SUPPLIES = {
    "Hz": re.compile(r"(?i)(?<![a-z])(hz|hertz|freq)|^f$"),
    "V": re.compile(r"(?i)(?<![a-z])(volt|v ?[ad]c\b)|(^|[\[(_ ])v[\])]?$"),
}
_DRIFT = 0.05  # judgement: a measured voltage or frequency wanders this much within one test
_SCATTER = 0.02  # judgement: of the greatest head, between the points of one curve


class Rows(NamedTuple):
    """The rows of one pump. `variant` holds its frequency, voltage or stages, where the file has several."""

    name: str
    records: list[Record]
    model: str
    variant: tuple[float, ...] = ()
    sorted_by: frozenset[str] = frozenset()


def sort_rows(records: Sequence[Record], default_name: str) -> list[Rows]:
    by_name: dict[str, list[Record]] = {}
    for record in records:
        by_name.setdefault(record.name or default_name, []).append(record)
    groups = [Rows(name, own, name) for name, own in by_name.items()]
    for split in (_by_supply, _by_stages, _by_speed, _by_other_column):
        groups = [part for group in groups for part in split(group)]
    return groups


def is_shared_npshr(record: Record) -> bool:
    """A point of NPSHr alone, for no one trim."""
    return record.has("npshr") and not any(map(record.has, ("head", "efficiency", "power", "diameter")))


def is_tangled(records: Sequence[Record]) -> bool:
    """Whether the head falls and then rises again, or has two values at one flow, as when two curves are mixed."""
    points = sorted(_heads(records))
    heads = [head for _, head in points]
    peaks = zip(heads, accumulate(heads, max), reversed(list(accumulate(reversed(heads), max))), strict=True)
    return any(min(before, after) - head > _SCATTER * max(before, after) for head, before, after in peaks) or any(
        one[0] == other[0] and one[1] != other[1] for one, other in pairwise(points)
    )


def is_in_order(records: Sequence[Record]) -> bool:
    flows = [flow for flow, _ in _heads(records)]
    return sorted(flows) in (flows, flows[::-1])


def _heads(records: Sequence[Record]) -> list[tuple[float, float]]:
    points = ((record.number("flow"), record.number("head")) for record in records)
    return [(flow, head) for flow, head in points if flow is not None and head is not None]


def _variants(rows: Rows, values: list[float | None], column: str, unit: str) -> Iterator[Rows]:
    stated = sorted({value for value in values if value is not None})
    if len(stated) < 2 or (unit in _SUPPLIES and stated[-1] <= stated[0] * (1 + _DRIFT)):
        yield rows
        return
    groups: dict[float, list[Record]] = {value: [] for value in stated}
    shared = []
    for record, value in zip(rows.records, values, strict=True):
        if value is not None:
            groups[value].append(record)
        elif unit not in _SUPPLIES and is_shared_npshr(record):
            shared.append(record)
        else:
            raise UnreadableFile(f"{record.where}, {column}: it is missing; give it for every point")
    for value, own in groups.items():
        name = f"{rows.name} {value:g} {'stage' if (value, unit) == (1, 'stages') else unit}"
        yield Rows(name, own + shared, rows.model, (*rows.variant, value), rows.sorted_by | {column})


def _by_supply(rows: Rows) -> list[Rows]:
    groups = [rows]
    for unit, pattern in _SUPPLIES.items():
        for column in filter(pattern.search, _other_columns(rows)):
            if _follows_speed(rows, column):
                continue
            groups = [
                part
                for group in groups
                for part in _variants(group, [r.other_number(column) for r in group.records], column, unit)
            ]
    return groups


def _follows_speed(rows: Rows, column: str) -> bool:
    """Whether the speed already tells apart all that this column does."""
    pairs = {(record.number("speed"), record.other_number(column)) for record in rows.records}
    return len(pairs) == len({speed for speed, _ in pairs})


def _by_stages(rows: Rows) -> Iterator[Rows]:
    return _variants(rows, [record.number("stages") for record in rows.records], "stages", "stages")


def _by_speed(rows: Rows) -> list[Rows]:
    """Curves differ by trim or by speed. Where they differ by both, each speed is a pump."""
    speeds: dict[float | None, list[Record]] = {}
    for record in rows.records:
        speeds.setdefault(record.number("speed"), []).append(record)
    if len(speeds) < 2 or len({record.text("diameter") for record in rows.records}) < 2:
        return [rows]
    return [_apart(rows, f"{speed or 0:g}", own) for speed, own in speeds.items()]


def _by_other_column(rows: Rows) -> list[Rows]:
    """A column of unknown meaning, such as a blade angle, parts the rows if they make no one curve without it."""
    if not any(is_tangled(curve) or not is_in_order(curve) for curve in _curves(rows.records)):
        return [rows]
    for column in _other_columns(rows):
        groups: dict[str, list[Record]] = {}
        for record in rows.records:
            groups.setdefault(record.other_text(column), []).append(record)
        curves = [curve for own in groups.values() for curve in _curves(own)]
        if len(groups) > 1 and all(len(_heads(curve)) > 1 and not is_tangled(curve) for curve in curves):
            named = rows._replace(sorted_by=rows.sorted_by | {column})
            return [_apart(named, label, own) for label, own in groups.items()]
    return [rows]


def _apart(rows: Rows, label: str, records: list[Record]) -> Rows:
    return rows._replace(name=f"{rows.name} {label}".strip(), model=f"{rows.model} {label}", records=records)


def _curves(records: Sequence[Record]) -> list[list[Record]]:
    curves: dict[tuple[str, str], list[Record]] = {}
    for record in records:
        curves.setdefault((record.text("diameter"), record.text("speed")), []).append(record)
    return list(curves.values())


def _other_columns(rows: Rows) -> list[str]:
    return list(dict.fromkeys(column for record in rows.records for column in record.others))
