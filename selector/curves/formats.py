"""The layouts in which curves come, each turned into one record for each point."""

import math
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from selector.curves.curve import spread
from selector.curves.records import CurveUnits, Record, block_record, decimal_of
from selector.errors import UnreadableFile
from selector.reading.grids import Sheet, cell_text
from selector.reading.headers import is_number

_POINT_FIELDS = ("flow", "head", "efficiency", "power", "npshr")
_DATASET_WORDS = {
    "npsh": "npshr",
    "eff": "efficiency",
    "eta": "efficiency",
    "pow": "power",
    "bhp": "power",
    "head": "head",
}
_EPANET_UNITS = {
    "CFS": ("cfs", "ft"),
    "GPM": ("gpm", "ft"),
    "MGD": ("mgd", "ft"),
    "IMGD": ("igal/d", "ft"),
    "AFD": ("ft3/d", "ft"),
    "LPS": ("L/s", "m"),
    "LPM": ("L/min", "m"),
    "MLD": ("mld", "m"),
    "CMH": ("m3/h", "m"),
    "CMD": ("m3/d", "m"),
    "CMS": ("m3/s", "m"),
}
_EPANET_FACTORS = {"IMGD": 1e6, "AFD": 43560.0}


def yaml_points(document: Any, name: str, units: CurveUnits) -> Iterator[Record]:
    """`points` as blocks, or `flow` and `head` as lists; at the top, or in each of `curves`."""
    top = block_record(
        {"points": document} if isinstance(document, list) else document, name, units, ("curves", "points")
    )
    blocks = (isinstance(document, dict) and document.get("curves")) or [
        document if isinstance(document, dict) else {"points": document}
    ]
    for number, block in enumerate(blocks if isinstance(blocks, list) else [blocks], 1):
        curve = block_record(block, f"{name}, curve {number}", top.units, ("curves", "points"))
        shared = {key: value for key, value in (top.cells | curve.cells).items() if key not in _POINT_FIELDS}
        columns = {field: curve.cells[field] for field in _POINT_FIELDS if field in curve.cells}
        if (
            not all(isinstance(column, list) for column in columns.values())
            or len({len(column) for column in columns.values()}) > 1
        ):
            raise UnreadableFile(
                f"{curve.where}: {', '.join(columns)} must be lists of one length; write ~ for a missing value"
            )
        points = block.get("points") or [
            dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)
        ]
        for count, point in enumerate(points if isinstance(points, list) else [points], 1):
            pair = (
                dict(zip(("flow", "head"), point, strict=True))
                if isinstance(point, list) and len(point) == 2
                else point
            )
            record = block_record(pair, f"{curve.where}, point {count}", curve.units)
            yield record._replace(cells=shared | record.cells)


def is_digitised(sheet: Sheet) -> bool:
    """X,Y pairs under the names of their data sets, or two bare columns."""
    rows = [row for row in sheet.grid[:5] if row]
    pairs = any([cell_text(cell).upper() for cell in row] == ["X", "Y"] * (len(row) // 2) for row in rows[:2])
    return pairs or (bool(rows) and all(len(row) == 2 and all(map(is_number, row)) for row in rows))


def digitised_points(sheet: Sheet, name: str, units: CurveUnits) -> Iterator[Record]:
    """A data set's name says what it holds and, by its first number, on which curve: '249_head', 'NPSH 2950'."""
    decimal, size = decimal_of(sheet), "speed" if "speed" in units and "diameter" not in units else "diameter"
    first = next(row for row in sheet.grid if row)
    for column in range(0, max(map(len, sheet.grid)), 2):
        title = cell_text(first[column]).lower() if column < len(first) else ""
        field = next(
            (field for word, field in _DATASET_WORDS.items() if word in title), "head" if len(first) <= 2 else None
        )
        if field is None:
            raise UnreadableFile(
                f"{name}, column {column + 1}: name the data set with its size and head, eff, power or npsh,"
                " as in '249_head'"
            )
        label = None if is_number(title) else re.search(r"\d+(\.\d+)?", title.replace("npsh3", ""))
        for number, row in enumerate(sheet.grid, 1):
            if len(row) > column + 1 and is_number(row[column]):
                cells = {"flow": row[column], field: row[column + 1], size: float(label[0]) if label else None}
                yield Record(f"{name}, row {number}", cells, units, decimal)


def epanet_points(text: str, name: str, units: CurveUnits) -> Iterator[Record]:
    """Each head curve of [CURVES], with the efficiency curve that [ENERGY] gives its pump."""
    sections: dict[str, list[list[str]]] = {}
    curves: dict[str, list[tuple[float, float]]] = {}
    other_curves, section, kind = set(), "", "PUMP"
    for number, line in enumerate(text.splitlines(), 1):
        if typed := re.match(r"\s*;\s*(PUMP|EFFICIENCY|VOLUME|HEADLOSS)\s*:", line.upper()):
            kind = typed[1]
        if not (tokens := line.partition(";")[0].split()):
            continue
        if tokens[0].startswith("["):
            section = tokens[0].upper()
        elif section == "[CURVES]":
            try:
                curves.setdefault(tokens[0], []).append((float(tokens[1]), float(tokens[2])))
            except (IndexError, ValueError):
                raise UnreadableFile(f"{name}, line {number}: a curve's line is its id and two numbers") from None
            other_curves |= {tokens[0]} if kind != "PUMP" else set()
        else:
            sections.setdefault(section, []).append(tokens)
    stated = next(
        (line[1].upper() for line in sections.get("[OPTIONS]", ()) if line[0].upper() == "UNITS" and line[1:]), ""
    )
    units = {**units, **dict(zip(("flow", "head"), _EPANET_UNITS.get(stated, ()), strict=False)), "efficiency": "%"}
    heads = {
        line[0]: after
        for line in sections.get("[PUMPS]", ())
        for word, after in pairwise(line[3:])
        if word.upper() == "HEAD"
    }
    efficiencies = {
        heads.get(line[1]): line[3]
        for line in sections.get("[ENERGY]", ())
        if len(line) > 3 and line[2].upper().startswith("EFFIC")
    }
    for curve in dict.fromkeys(heads.values()) or [curve for curve in curves if curve not in other_curves]:
        where = f"{name}, curve {curve}"
        for field, points in (
            ("head", _epanet_shape(curves.get(curve, []), where)),
            ("efficiency", curves.get(efficiencies.get(curve, ""), [])),
        ):
            for flow, value in points:
                yield Record(
                    where, {"name": curve, "flow": flow * _EPANET_FACTORS.get(stated, 1.0), field: value}, units
                )


def _epanet_shape(points: list[tuple[float, float]], where: str) -> list[tuple[float, float]]:
    """One point, or three from shut-off, stand for H = A - B Q^C. The three-point form is kept to its last point."""
    if len(points) == 1:
        flow, head = points[0]
        points = [(0.0, 4 / 3 * head), (flow, head), (2 * flow, 0.0)]
    if len(points) != 3 or points[0][0] != 0:
        return points
    (_, shut_off), (flow, head), (last_flow, last_head) = points
    if not (shut_off > head > last_head and 0 < flow < last_flow):
        raise UnreadableFile(f"{where}: the head of a one- or three-point curve must fall as the flow rises")
    power = math.log((shut_off - last_head) / (shut_off - head)) / math.log(last_flow / flow)
    return [(q, max(0.0, shut_off - (shut_off - head) * (q / flow) ** power)) for q in spread(0, last_flow, 41)]
