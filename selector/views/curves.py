"""A curve check and a bid table, for the terminal and as a report."""

from collections.abc import Iterator
from datetime import date

from selector.curves.bids import BidTable
from selector.curves.checking import Checked, CurveCheck, OperatingPoint
from selector.curves.judging import Bid
from selector.units.display import Text, Units, figure, say, worded
from selector.version import VERSION
from selector.views.curve_plots import curve_plots
from selector.views.documents import render
from selector.views.facts import shown
from selector.views.terminal import block, table

Rows = list[list[str]]


def _percent(share: float | None) -> str:
    return "–" if share is None else f"{share:.1%}"


def _money(dollars: float | None) -> str:
    return "–" if dollars is None else f"{dollars:,.0f}"


def _in_units(rows: Rows, units: Units) -> Rows:
    return [[worded(cell, units) for cell in row] for row in rows]


def point_rows(result: CurveCheck) -> Rows:
    def row(name: str, point: OperatingPoint) -> list[str]:
        flow, head = shown(point.flow_m3h, "flow", 4), shown(point.head_m, "head", 4)
        rest = (
            shown(point.shaft_power_kw, "power"),
            _percent(point.share_of_best_flow),
            shown(point.npshr_m, "head"),
            shown(point.npsh_margin_m, "head"),
        )
        return [name, flow, head, _percent(point.efficiency), *rest]

    rows = [row("Unthrottled", point) for point in result.intersections]
    if result.duty_point:
        rows.append(row("At duty flow", result.duty_point))
    return (
        [["", "Flow", "Head", "Efficiency", "Power a pump", "Of best flow", "NPSHr", "NPSH margin"], *rows]
        if rows
        else []
    )


def _motor_rows(result: CurveCheck) -> Rows:
    names = {
        "duty_point": "Duty point, with margin",
        "end_of_curve": "End of this curve",
        "largest_impeller": "Largest impeller",
    }
    rows = [[names[motor.criterion], shown(motor.shaft_power_kw, "power"), motor.motor] for motor in result.motors]
    return [["Sized for", "Shaft power", "Motor"], *rows] if rows else []


def _cost_rows(result: CurveCheck) -> tuple[Rows, list[str]]:
    if (cost := result.operating_cost) is None:
        return [], []
    rows = [["Flow", "Hours a year", "Throttled", "Variable speed", "Speed"]]
    rows += [
        [
            shown(load.flow_m3h, "flow"),
            figure(load.hours),
            shown(load.throttled_kw, "power"),
            shown(load.variable_speed_kw, "power"),
            _percent(load.speed_ratio),
        ]
        for load in cost.loads
    ]
    rows.append(["USD a year", "", _money(cost.throttled_usd_per_year), _money(cost.variable_speed_usd_per_year), ""])
    notes = []
    if (cost.saving_usd_per_year or 0) > 0:
        notes.append(f"Variable speed saves USD {_money(cost.saving_usd_per_year)} a year.")
    if cost.payback_years is not None:
        notes.append(f"The drive pays back in {figure(cost.payback_years, 2)} years.")
    notes += [*cost.notes, f"Powers are electrical, with a motor efficiency of {cost.motor_efficiency:.1%}."]
    return rows, notes


def _ways(result: CurveCheck) -> list[Text]:
    ways = [say("by {way}: {text}", way=way, text=supply.text) for way, supply in result.to_meet_duty.items()]
    return ways or [Text("No trim, speed or number of stages within reach meets the duty.")]


def curve_heading(result: CurveCheck) -> Text:
    sets = [
        f", {count} in {way}" for count, way in ((result.parallel, "parallel"), (result.series, "series")) if count > 1
    ]
    return say("{pump}: {build}{sets}", pump=result.pump, build=result.checked.text, sets="".join(sets))


def check_lines(result: CurveCheck, units: Units) -> Iterator[str]:
    costs, cost_notes = _cost_rows(result)
    yield from block(result.tag[:12], [curve_heading(result), result.verdict], units)
    for rows in (point_rows(result), _motor_rows(result), costs):
        if rows:
            yield ""
            yield from table(_in_units(rows, units), right=range(1, 8))
    yield from block("", cost_notes, units, indent=0)
    yield ""
    yield from block("Meets duty", _ways(result), units)
    yield from block(
        "Checks", [say("{s}: {n}. {t}", s=c.status.replace("_", " "), n=c.name, t=c.text) for c in result.checks], units
    )
    yield from block("Warnings", result.warnings, units)
    yield from block("Assumed", result.assumptions, units)


def _stamp() -> str:
    return f"{date.today().isoformat()} · pump-selector {VERSION}"


def check_html(checked: Checked, service_name: str | None, units: Units) -> str:
    result = checked.result
    costs, cost_notes = _cost_rows(result)
    return render(
        "curve_check.html",
        units,
        result=result,
        service=service_name,
        stamp=_stamp(),
        heading=curve_heading(result),
        plots=curve_plots(checked, units),
        points=point_rows(result),
        motors=_motor_rows(result),
        costs=costs,
        cost_notes=cost_notes,
        ways=_ways(result),
    )


def bid_rows(bids: BidTable) -> Rows:
    def row(bid: Bid) -> list[str]:
        flagged = "warning" if bid.acceptable else "fail"
        flags = dict.fromkeys(check.name for check in bid.checks if check.status == flagged)
        verdict = "acceptable" if bid.acceptable else "not acceptable"
        return [
            bid.name,
            _money(bid.price_usd),
            _percent(bid.efficiency),
            shown(bid.shaft_power_kw, "power"),
            _money(bid.power_cost_usd),
            _money(bid.evaluated_cost_usd),
            shown(bid.npshr_m, "head"),
            shown(bid.vessel_rise_m or None, "head"),
            f"{verdict} ({', '.join(flags)})" if flags else verdict,
        ]

    return [
        ["Offer", "Price", "Efficiency", "Power", "Power cost", "Evaluated", "NPSHr", "Raise vessel", "Verdict"],
        *map(row, bids.offers),
    ]


def _bid_notes(bids: BidTable) -> list[Text]:
    return [
        say("{name}, {status}: {text}", name=bid.name, status=check.status, text=check.text)
        for bid in bids.offers
        for check in bid.checks
        if check.status in ("fail", "warning")
    ]


def bid_verdict(bids: BidTable) -> str:
    return f"The best acceptable offer is {bids.recommended}." if bids.recommended else "No offer is acceptable."


def bid_lines(bids: BidTable, units: Units) -> Iterator[str]:
    yield f"{bids.tag}: {bid_verdict(bids)}\n"
    yield from table(_in_units(bid_rows(bids), units), right=range(1, 8))
    yield ""
    yield from block("Basis", [f"US dollars. {bids.basis}"])
    yield from block(
        "Builds", [say("{name}: {build}", name=bid.name, build=bid.build) for bid in bids.offers if bid.build], units
    )
    yield from block("Flags", _bid_notes(bids), units)
    unchecked = dict.fromkeys(
        f"{bid.name} ({check.name})" for bid in bids.offers for check in bid.checks if check.status == "not_evaluated"
    )
    if unchecked:
        yield from block("Not checked", [", ".join(unchecked)])
    yield from block("Warnings", bids.warnings, units)
    yield from block("Assumed", bids.assumptions, units)


def bids_html(bids: BidTable, service_name: str | None, units: Units) -> str:
    return render(
        "bid_table.html",
        units,
        bids=bids,
        service=service_name,
        stamp=_stamp(),
        verdict=bid_verdict(bids),
        rows=bid_rows(bids),
    )
