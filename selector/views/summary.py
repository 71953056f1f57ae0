"""The report on a whole list."""

from collections import Counter
from collections.abc import Sequence
from itertools import cycle

from selector.audit.record import Stamp
from selector.units.display import Units, to_si, unit_label, worded
from selector.views.brief import Brief
from selector.views.chart import MARKS, STYLES, Plot
from selector.views.documents import render
from selector.views.envelopes import flow_head_plot
from selector.views.equipment import LOAD_BASIS, Load, total_load
from selector.views.facts import shown
from selector.views.terminal import table

# Laying out a table is slow, so a long list is set as plain lines; a very long one is left to the workbook.
_AS_TABLE, _MOST_LISTED, _MOST_FLAGGED, _MOST_LABELLED = 250, 5000, 40, 30
_PAGE_LINES = 52


def summary_html(stamp: Stamp, briefs: Sequence[Brief], units: Units) -> str:
    plot, styles = _all_duties(briefs, units)
    counts: dict[str, list[Brief]] = {}
    for brief in briefs:
        counts.setdefault(brief.chosen or brief.type or brief.status.replace("_", " "), []).append(brief)
    flagged = sorted((brief for brief in briefs if brief.attention), key=lambda brief: (brief.attention or ())[:1])
    return render(
        "summary.html",
        units,
        stamp=stamp,
        briefs=briefs,
        statuses=Counter(brief.status for brief in briefs),
        counts=[
            (name, len(group), _load(group)) for name, group in sorted(counts.items(), key=lambda item: -len(item[1]))
        ],
        load=_load(briefs),
        load_basis=LOAD_BASIS,
        plot=plot,
        symbols=styles,
        flagged=flagged[:_MOST_FLAGGED],
        flagged_count=len(flagged),
        lines=None if len(briefs) <= _AS_TABLE else _plain_pages(briefs[:_MOST_LISTED], units),
        unlisted=max(0, len(briefs) - _MOST_LISTED),
    )


def _all_duties(briefs: Sequence[Brief], units: Units) -> tuple[Plot, dict[str, tuple[str, str]]]:
    """The plot, and the colour and mark of each family in it, the commonest first."""
    duties = [(b, to_si(b.flow_m3h, "flow"), b.head_m) for b in briefs if b.flow_m3h and b.head_m]
    plot = flow_head_plot("All duties", [flow for _, flow, _ in duties], [head for *_, head in duties], units)
    points: dict[str, list[tuple[float, float]]] = {}
    for brief, flow, head in duties:
        points.setdefault(brief.family or "no fit", []).append((flow, head))
        if len(duties) <= _MOST_LABELLED:
            plot.label(flow, head, brief.tag[:20], shift=(6, -4))
    families = sorted(points, key=lambda family: -len(points[family]))
    styles = {family: (colour, mark) for family, (colour, _), mark in zip(families, cycle(STYLES), cycle(MARKS))}
    for family, (colour, mark) in styles.items():
        plot.scatter(points[family], mark, colour)
    return plot, styles


def _load(briefs: Sequence[Brief]) -> Load:
    return total_load(brief.equipment for brief in briefs)


def _plain_row(brief: Brief, units: Units) -> tuple[str, ...]:
    def bare(value: float | None, kind: str, digits: int = 3) -> str:
        return worded(shown(value, kind, digits), units).partition(" ")[0]

    row = (brief.tag[:18], brief.service[:24], bare(brief.flow_m3h, "flow"), bare(brief.head_m, "head"))
    if not (item := brief.equipment):
        return (*row, brief.status.replace("_", " "), *[""] * 8)
    return (
        *row,
        "provisional" if brief.provisional else item.status,
        (brief.chosen or brief.type).replace("_", " "),
        item.units,
        bare(item.speed_rpm, "speed"),
        bare(item.npsh_margin_m, "head", 2),
        brief.motor[:16],
        f"{item.load.connected:.1f}" if item.load else "",
        item.seal.replace("arrangement", "arr.")[:22],
        item.materials[0][:28] if item.materials else "",
    )


def _plain_pages(briefs: Sequence[Brief], units: Units) -> list[str]:
    flow, head = unit_label("flow", units), unit_label("head", units)
    headings = (
        "Tag", "Service", f"Flow, {flow}", f"Head, {head}", "Status", "Type", "Units", "rpm", f"NPSH margin, {head}",
        "Driver", "Conn. kW", "Seal", "Material",
    )  # fmt: skip
    heading, *lines = table([headings, *(_plain_row(brief, units) for brief in briefs)], right=(2, 3, 7, 8, 10))
    return ["\n".join([heading, *lines[start : start + _PAGE_LINES]]) for start in range(0, len(lines), _PAGE_LINES)]
