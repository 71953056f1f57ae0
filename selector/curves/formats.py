"""The layouts in which curves come, each turned into one record for each point."""

import re
from collections.abc import Iterator
from typing import Any

from selector.curves.records import CurveUnits, Record, block_record, decimal_of, is_comment, is_error
from selector.errors import UnreadableFile
from selector.moved import moved_to
from selector.reading.grids import Cell, Sheet, cell_text
from selector.reading.headers import is_number

__getattr__ = moved_to("selector.curves.epanet", staying=globals())  # epanet_points

_POINT_FIELDS = ("flow", "head", "efficiency", "power", "npshr")
_DATASET_WORDS = {
    "npsh": "npshr",
    "eff": "efficiency",
    "eta": "efficiency",
    "pow": "power",
    "bhp": "power",
    "head": "head",
}
_LABELS = {"hz": "frequency", "v": "voltage", "rpm": "speed", "stage": "stages", "stages": "stages"}
_LABELLED = re.compile(r"(\d+(?:\.\d+)?)[ -]?(hz|v|rpm|stages?)(?![a-z])")
_TRIM_AND_STAGES = re.compile(r"(all|\d+(?:\.\d+)?)_(\d{1,3})_")


def yaml_points(document: Any, name: str, units: CurveUnits) -> Iterator[Record]:
    """`points` as blocks, or `flow` and `head` as lists; at the top, or in each of `curves`."""
    whole = {"points": document} if isinstance(document, list) else document
    top = block_record(whole, name, units, ("curves", "points"))
    blocks = whole.get("curves") or [whole]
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
            yield record._replace(cells=shared | record.cells, others={"curve": f"curve {number}"})


def is_digitised(sheet: Sheet) -> bool:
    """X,Y pairs under the names of their data sets, or two bare columns."""
    rows = [row for row in sheet.grid[:5] if row]
    return any(map(_is_axes, rows[:2])) or (
        bool(rows) and all(len(row) == 2 and all(is_number(cell) or is_error(cell) for cell in row) for row in rows)
    )


def _is_axes(row: list[Cell]) -> bool:
    return bool(row) and [cell_text(cell).upper() for cell in row] == ["X", "Y"] * (len(row) // 2)


def digitised_points(sheet: Sheet, name: str, units: CurveUnits) -> Iterator[Record]:
    """A data set's name says what it holds and on which curve: '249_head', 'NPSH 2950', '149_1_headxflow'."""
    decimal, size = decimal_of(sheet), "speed" if "speed" in units and "diameter" not in units else "diameter"
    first = next(row for row in sheet.grid if row)
    start = next((index for index, row in enumerate(sheet.grid[:5]) if _is_axes(row)), -1) + 1
    seen: list[dict[str, float]] = []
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
        labels = {} if is_number(title) else _labels(title, size)
        if field == "head":
            if labels in seen:
                raise UnreadableFile(
                    f"{name}, column {column + 1}: a second data set of head for one curve;"
                    " name each with its size, as in '249_head'"
                )
            seen.append(labels)
        supply = {key: value for key, value in labels.items() if key in ("frequency", "voltage")}
        for number, row in enumerate(sheet.grid[start:], start + 1):
            flow, value = [*row[column : column + 2], None, None][:2]
            if (flow, value) != (None, None) and not is_comment(row):
                cells = {**labels, "flow": flow, field: value}
                yield Record(f"{name}, row {number}", cells, units, decimal, others=supply)


def _labels(title: str, size: str) -> dict[str, float]:
    """What a data set's name says of its curve. A bare number is its size, and 'all' serves every curve."""
    if both := _TRIM_AND_STAGES.match(title):
        return {} if both[1] == "all" else {size: float(both[1]), "stages": float(both[2])}
    labels = {_LABELS[word]: float(number) for number, word in _LABELLED.findall(title)}
    bare = re.search(r"\d+(\.\d+)?", re.sub(r"npsh3|m3", "", _LABELLED.sub("", title)))
    return {size: float(bare[0])} | labels if bare else labels
