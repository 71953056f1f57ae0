"""A curve file to its pumps."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from statistics import fmean, median
from typing import Literal

from selector.calculations.driver import hydraulic_power
from selector.calculations.method import WATER_DENSITY
from selector.curves import formats
from selector.curves.curve import Curve, Pump, Series
from selector.curves.epanet import epanet_pumps
from selector.curves.records import CurveUnits, MissingUnit, Record, load, table_records, unused_note
from selector.curves.sorting import Rows, is_in_order, is_shared_npshr, is_tangled, sort_rows
from selector.errors import UnreadableFile, suggestion
from selector.reading.grids import Sheet
from selector.service.fields import printable

_POWER_AGREEMENT = 0.08


def load_pumps(path: Path, units: CurveUnits) -> list[Pump]:
    """A pump for each name, frequency, voltage and number of stages, and for each speed that has several trims."""
    return [pump for pump, _ in _read(path, units)]


def load_pump(path: Path, units: CurveUnits, wanted: str | None = None, stages: int | None = None) -> Pump:
    """Of one model's variants, that with these `stages` is taken, or else the greatest, with a note."""
    found = _read(path, units)
    if wanted is not None:
        names = [name for pump, _ in found for name in (pump.name, *pump.aliases)]
        found = [one for one in found if one[0].name == wanted] or [one for one in found if wanted in one[0].aliases]
        if not found:
            raise UnreadableFile(f"{path.name} has no curve for a pump '{wanted}'; {suggestion(wanted, names)}")
        if len(found) == 1 and not found[0][1].variant:
            return replace(found[0][0], name=wanted)
    listed = ", ".join(pump.name for pump, _ in found)
    if len({rows.model for _, rows in found}) > 1:
        raise UnreadableFile(f"{path.name} holds several pumps ({listed}); choose one with --pump")
    found = [one for one in found if one[0].stages == stages] or found
    pump = max(found, key=lambda one: one[1].variant)[0]
    if len(found) == 1:
        return pump
    note = f"The file has several curves ({listed}). The greatest is checked; choose another with --pump."
    return replace(pump, notes=(note, *pump.notes))


def _read(path: Path, units: CurveUnits) -> list[tuple[Pump, Rows]]:
    content, name = load(path), printable(path.name)
    if isinstance(content, str):
        return [(pump, Rows(pump.name, [], pump.name)) for pump in epanet_pumps(content, name, units)]
    digitised, columns = False, []
    if not isinstance(content, Sheet):
        records = list(formats.yaml_points(content, name, units))
    elif digitised := formats.is_digitised(content):
        records = list(formats.digitised_points(content, name, units))
    else:
        records = list(table_records(content, name, units, of_curve=True))
        columns = list(records[0].others) if records else []
    if not records:
        raise UnreadableFile(f"{name} holds no curve; give at least two points of flow and head")
    found = []
    for rows in sort_rows(records, printable(path.stem)):
        pump = _pump(rows.name, rows.records, digitised)
        unused = unused_note(column for column in columns if column not in rows.sorted_by)
        aliases = (rows.model, rows.name.removeprefix(printable(path.stem)).strip())
        found.append((replace(pump, notes=(*pump.notes, *unused), aliases=tuple(filter(None, aliases))), rows))
    return found


def _pump(name: str, records: Sequence[Record], digitised: bool) -> Pump:
    own = [record for record in records if not is_shared_npshr(record)]
    shared: list[Record] = []
    if own and len({record.number("speed") for record in own}) == 1:
        speed = own[0].number("speed")
        if all(record.number("speed") in (None, speed) for record in records):
            records, shared = own, list(filter(is_shared_npshr, records))
    first = records[0]
    notes: list[str] = []
    speeds = [record.number("speed") for record in records]
    varies: Literal["diameter", "speed", "size"] = "speed"
    sizes = speeds
    if len(set(speeds)) == 1:
        try:
            varies, sizes = "diameter", [record.number("diameter") for record in records]
        except MissingUnit:
            varies, sizes = "size", [record.number("diameter", as_written=True) for record in records]
            notes.append(
                "The curves' sizes have no unit, and are used only as ratios; pass --curve-unit diameter=mm to name it."
            )
    if None in sizes and len(set(sizes)) > 1:
        raise UnreadableFile(f"{records[sizes.index(None)].where}: its {varies} is missing; give it for every point")
    groups: dict[float | None, list[Record]] = {}
    for record, size in zip(records, sizes, strict=True):
        groups.setdefault(size, []).append(record)
    curves = tuple(
        _curve(groups[size], shared, size, digitised, notes) for size in sorted(groups, key=lambda size: size or 0)
    )
    step = first.number("trim_step", as_written=varies == "size")
    stages = int(next(filter(None, (record.number("stages") for record in records)), 1))
    most = int(first.number("most_stages") or 0)
    return Pump(
        name,
        curves,
        varies,
        None if varies == "speed" else speeds[0],
        step,
        max(1, stages),
        most or None,
        first.number("price"),
        tuple(dict.fromkeys(notes)),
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
    points = [(flow, fmean(repeats)) for flow, repeats in sorted(values.items())]
    # Flows that differ only by rounding are one point.
    return points[:1] + [point for before, point in pairwise(points) if point[0] - before[0] > 1e-12 * points[-1][0]]


def _curve(
    records: Sequence[Record], shared: Sequence[Record], size: float | None, digitised: bool, notes: list[str]
) -> Curve:
    heads, efficiencies, npshr = (_series(records, field, digitised) for field in ("head", "efficiency", "npshr"))
    if len(heads) < 2 or heads[0][1] <= 0:
        raise UnreadableFile(
            f"{records[0].where}: a curve needs two or more points of flow and head, starting above zero head"
        )
    if not digitised and is_tangled(records):
        if not is_in_order(records):
            raise UnreadableFile(
                f"{records[0].where}: the rows from here look like more than one curve; tell them apart by a"
                " diameter, speed or model column, or sort them by flow if they are one"
            )
        notes.append("The head falls and then rises again; check that the rows are all of one curve.")
    head = Series(heads, may_square=True)
    if shared and (size is None or len(npshr) < 2):
        npshr = _series([*records, *shared] if size is None else shared, "npshr", digitised)
    if not all(value for _, value in npshr):
        notes.append("No pump has an NPSHr of zero, so those points are taken as not known.")
        npshr = [point for point in npshr if point[1]]
    if idle := {flow for flow, value in efficiencies if not value and flow and head.at(flow)}:
        notes.append("No pump gives flow and head at an efficiency of zero, so those points are taken as not known.")
        efficiencies = [point for point in efficiencies if point[0] not in idle]
    try:
        powers = _series(records, "power", digitised)
    except MissingUnit:
        if not efficiencies:
            raise
        powers = []
        notes.append("The file's power has no unit and is not used; pass --curve-unit power=kW to check it.")
    if not all(power for flow, power in powers if flow):
        notes.append("No pump gives flow at a power of zero, so those points are taken as not known.")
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
            notes.append(
                f"The file's power and efficiency disagree by over {_POWER_AGREEMENT:.0%}; the efficiency is used."
                " Check the power's unit."
            )
            from_power = []
        from_power = [point for point in from_power if stated.at(point[0]) is None]
        if from_power:
            notes.append(
                "Where the file gives power but no efficiency, efficiency is worked out from it; the join may show."
            )
    merged = list((dict(from_power) | dict(efficiencies)).items())
    for field, points in (("efficiency", merged), ("NPSHr", npshr)):
        if len(points) == 1:
            notes.append(f"One point of {field} makes no curve, and is not used.")
    return Curve(head, Series(merged) if len(merged) > 1 else None, Series(npshr) if len(npshr) > 1 else None, size)
