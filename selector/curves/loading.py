"""A curve file to its pumps."""

from collections.abc import Sequence
from pathlib import Path
from statistics import fmean, median
from typing import Literal

from selector.calculations.driver import hydraulic_power
from selector.calculations.method import WATER_DENSITY
from selector.curves import formats
from selector.curves.curve import Curve, Pump, Series
from selector.curves.records import CurveUnits, MissingUnit, Record, load, table_records
from selector.errors import UnreadableFile, suggestion
from selector.reading.grids import Sheet
from selector.service.fields import printable

_POWER_AGREEMENT = 0.08


def load_pumps(path: Path, units: CurveUnits) -> list[Pump]:
    """Most files hold one pump. A file with several names, or with trims at several speeds, holds one for each."""
    content, name, digitised = load(path), printable(path.name), False
    if isinstance(content, Sheet):
        digitised = formats.is_digitised(content)
        records = formats.digitised_points(content, name, units) if digitised else table_records(content, name, units)
    else:
        records = (
            formats.epanet_points(content, name, units)
            if isinstance(content, str)
            else formats.yaml_points(content, name, units)
        )
    by_name: dict[str, list[Record]] = {}
    for record in records:
        by_name.setdefault(
            " ".join(filter(None, (record.text("name"), record.text("model")))) or printable(path.stem), []
        ).append(record)
    pumps = []
    for label, own in by_name.items():
        speeds = list(dict.fromkeys(record.number("speed") for record in own))
        if len(speeds) > 1 and len({record.text("diameter") for record in own}) > 1:
            pumps += [
                _pump(f"{label} {speed or 0:g}", [r for r in own if r.number("speed") == speed], digitised)
                for speed in speeds
            ]
        else:
            pumps.append(_pump(label, own, digitised))
    if not pumps:
        raise UnreadableFile(f"{name} holds no curve; give at least two points of flow and head")
    return pumps


def load_pump(path: Path, units: CurveUnits, wanted: str | None = None) -> Pump:
    pumps = {pump.name: pump for pump in load_pumps(path, units)}
    if wanted is None and len(pumps) > 1:
        raise UnreadableFile(f"{path.name} holds several pumps ({', '.join(pumps)}); choose one with --pump")
    if wanted is not None and wanted not in pumps:
        raise UnreadableFile(f"{path.name} has no pump '{wanted}'; {suggestion(wanted, pumps)}")
    return pumps[wanted or next(iter(pumps))]


def _pump(name: str, records: Sequence[Record], digitised: bool) -> Pump:
    first, notes = records[0], dict[str, None]()
    speeds = [record.number("speed") for record in records]
    varies: Literal["diameter", "speed", "size"] = "speed"
    sizes = speeds
    if len(set(speeds)) == 1:
        try:
            varies, sizes = "diameter", [record.number("diameter") for record in records]
        except MissingUnit:
            varies, sizes = "size", [record.number("diameter", as_written=True) for record in records]
            notes[
                "The curves' sizes have no unit, and are used only as ratios; pass --curve-unit diameter=mm to name it."
            ] = None
    if None in sizes and len(set(sizes)) > 1:
        raise UnreadableFile(f"{records[sizes.index(None)].where}: its {varies} is missing; give it for every point")
    groups = [
        [r for r, own in zip(records, sizes, strict=True) if own == size]
        for size in sorted(set(sizes), key=lambda s: s or 0)
    ]
    curves = tuple(_curve(group, sizes[records.index(group[0])], digitised, notes) for group in groups)
    step = first.number("trim_step", as_written=varies == "size")
    stages, most = int(first.number("stages") or 1), int(first.number("most_stages") or 0)
    return Pump(
        name,
        curves,
        varies,
        None if varies == "speed" else speeds[0],
        step,
        max(1, stages),
        most or None,
        first.number("price"),
        tuple(notes),
    )


def _series(records: Sequence[Record], field: str, digitised: bool) -> list[tuple[float, float]]:
    values: dict[float, list[float]] = {}
    for record in records:
        if (value := record.number(field)) is not None:
            if (flow := record.number("flow")) is None:
                raise UnreadableFile(f"{record.where}: the flow is missing; add it")
            if not digitised and values.get(flow, [value]) != [value]:
                raise UnreadableFile(
                    f"{record.where}: a second {field} for one flow; tell the curves apart by a diameter or speed"
                )
            values[flow] = [*values.get(flow, []), value] if digitised else [value]
    return [(flow, fmean(repeats)) for flow, repeats in sorted(values.items())]


def _curve(records: Sequence[Record], size: float | None, digitised: bool, notes: dict[str, None]) -> Curve:
    heads, efficiencies, npshr = (_series(records, field, digitised) for field in ("head", "efficiency", "npshr"))
    if len(heads) < 2 or heads[0][1] <= 0:
        raise UnreadableFile(
            f"{records[0].where}: a curve needs two or more points of flow and head, starting above zero head"
        )
    head = Series(heads, may_square=True)
    try:
        powers = _series(records, "power", digitised)
    except MissingUnit:
        if not efficiencies:
            raise
        powers = []
        notes["The file's power has no unit and is not used; pass --curve-unit power=kW to check it."] = None
    from_power = [
        (flow, hydraulic_power.function(flow, at, WATER_DENSITY) / power)
        for flow, power in powers
        if power and (at := head.at(flow)) is not None
    ]
    if any(efficiency > 1 for _, efficiency in from_power):
        raise UnreadableFile(
            f"{records[0].where}: the power is less than the water receives; check the units of flow, head and power"
        )
    if len(efficiencies) > 1:
        stated = Series(efficiencies)
        gaps = [abs(value / own - 1) for flow, value in from_power if (own := stated.at(flow))]
        if gaps and median(gaps) > _POWER_AGREEMENT:
            notes[
                f"The file's power and efficiency disagree by over {_POWER_AGREEMENT:.0%}; the efficiency is used."
                " Check the power's unit."
            ] = None
            from_power = []
        from_power = [point for point in from_power if stated.at(point[0]) is None]
        if from_power:
            notes[
                "Where the file gives power but no efficiency, efficiency is worked out from it; the join may show."
            ] = None
    merged = list((dict(from_power) | dict(efficiencies)).items())
    for field, points in (("efficiency", merged), ("NPSHr", npshr)):
        if len(points) == 1:
            notes[f"One point of {field} makes no curve, and is not used."] = None
    return Curve(head, Series(merged) if len(merged) > 1 else None, Series(npshr) if len(npshr) > 1 else None, size)
