"""Resolve the thresholds, tables and weights of merged knowledge files, with the changes that layers make."""

from collections.abc import Sequence
from itertools import pairwise

from selector.rules import schema
from selector.rules.base import Bound, Table
from selector.rules.merging import Merged, reason_of
from selector.units.numbers import parse_number
from selector.units.parsing import Measure, parse_any, parse_measure

_WEIGHT_RANGES = {"most_units": (1, 20), "far_under_share": (0, 1), "close_call": (0, 1000)}


def _in_place_of(original: Measure, written: schema.Scalar | None) -> float:
    """A new value, which must be of the original's kind and sign."""
    value = parse_number(written) if original.kind == "number" else parse_measure(str(written), [original.kind]).value
    if original.value > 0 >= value:
        raise ValueError("the value must be above zero")
    return value


def thresholds(files: Merged) -> dict[str, Bound]:
    bounds = {}
    for name, placed in files.thresholds.items():
        with files.checking(placed.where, name):
            original = parse_any(str(placed.item.value))
            bounds[name] = Bound(original.value, files.cite(placed.item.source, placed.layer), placed.layer)
            for change in files.changes_to("threshold", name):
                with files.checking(change.where, name):
                    bounds[name] = Bound(_in_place_of(original, change.item.value), reason_of(change), change.layer)
    return bounds


def _table(
    written: Sequence[tuple[schema.Scalar, schema.Scalar]], like: list[Measure], source: str, layer: str
) -> Table:
    rows = tuple((_in_place_of(like[0]._replace(value=0), x), _in_place_of(like[1], y)) for x, y in written)
    if any(earlier[0] >= later[0] for earlier, later in pairwise(rows)):
        raise ValueError("the first values of the rows must rise")
    return Table(rows, "; ".join(f"{x}: {y}" for x, y in written), source, layer)


def tables(files: Merged) -> dict[str, Table]:
    found = {}
    for name, placed in files.tables.items():
        with files.checking(placed.where, name):
            like = [parse_any(str(cell)) for cell in placed.item.rows[0]]
            found[name] = _table(placed.item.rows, like, files.cite(placed.item.source, placed.layer), placed.layer)
            for change in files.changes_to("table", name):
                with files.checking(change.where, name):
                    found[name] = _table(change.item.rows or (), like, reason_of(change), change.layer)
    return found


def weights(files: Merged) -> dict[str, Bound]:
    found = {name: Bound(placed.item, "judgement") for name, placed in files.weights.items()}
    for name in found:
        for change in files.changes_to("weight", name):
            with files.checking(change.where, name):
                value, (least, most) = parse_number(change.item.value), _WEIGHT_RANGES.get(name, (-1000, 1000))
                if not least <= value <= most:
                    raise ValueError(f"give a value from {least} to {most}")
                found[name] = Bound(value, reason_of(change), change.layer)
    return found
