"""A list as text for a terminal: how it was read, a line for each service, and its faults."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from selector.reading.model import Source
from selector.reading.remarks import first_few
from selector.units.display import Units, worded
from selector.views.brief import Brief
from selector.views.facts import shown
from selector.views.terminal import block, table
from selector.views.title_block import box_for


def reading_lines(source: Source) -> Iterator[str]:
    """How each column was understood, and which were not used."""
    if used := [column for column in source.columns if column.field]:
        yield f"{source.file}{f', sheet {source.sheet!r}' if source.sheet else ''}: columns understood as"
        yield from table(
            [(f"  {c.heading}", "->", f"{c.field}{f' [{c.unit}]' if c.unit else ''}", c.note or "") for c in used]
        )
    others = [column.heading for column in source.columns if not column.field and not column.note]
    if titles := [heading for heading in others if box_for(heading)]:
        yield f"  Printed at the head of each report: {', '.join(titles)}"
    if unused := [heading for heading in others if not box_for(heading)]:
        yield from block("  Not used:", [", ".join(unused)], indent=12)
    yield from (f"  {remark}" for remark in source.remarks)


def list_lines(briefs: Sequence[Brief], units: Units) -> Iterator[str]:
    """A line for each service, then the counts."""
    rows = [("Tag", "Service", "Flow", "Head", "Recommended", "Liquid inferred", "Motor", "Look at")]
    rows += [
        (
            brief.tag[:24],
            brief.service[:26],
            worded(shown(brief.flow_m3h, "flow"), units),
            worded(shown(brief.head_m, "head"), units),
            (brief.type or brief.status.replace("_", " "))
            + (f" (chosen: {brief.chosen})" if brief.chosen else "")
            + (" (provisional)" if brief.provisional else ""),
            brief.liquid[:24],
            brief.motor,
            brief.attention[1] if brief.attention else "",
        )
        for brief in briefs
    ]
    yield from table(rows, right=(2, 3))
    counts = Counter(brief.status for brief in briefs)
    ranked, no_fit, invalid = counts["ok"], counts["no_fit"], counts["invalid"]
    yield f"\n{len(briefs)} services: {ranked} ranked, {no_fit} with no fit, {invalid} invalid."
    if any(brief.inferred for brief in briefs):
        yield "What was inferred from the names is shown by --tag, and is in the workbook."


def error_lines(briefs: Sequence[Brief]) -> Iterator[str]:
    """Each fault once, with the rows that have it."""
    rows: dict[tuple[str, str], list[str]] = {}
    for error in (error for brief in briefs for error in brief.errors):
        found = re.fullmatch(r"(?s)(.*?, (?:row|column|service)) (\d+)([,:] .*)", error)
        start, number, fault = found.groups() if found else (error, "", "")
        rows.setdefault((start, fault), []).append(number)
    for (start, fault), numbers in rows.items():
        plural = "s" if len(numbers) > 1 else ""
        yield f"{start}{plural} {first_few(numbers, 8)}{fault}" if fault else start


def warning_lines(briefs: Sequence[Brief]) -> Iterator[str]:
    """Each warning once, with the tags that it concerns."""
    tags: dict[str, dict[str, None]] = {}
    for brief in briefs:
        for warning in brief.warnings:
            tags.setdefault(warning, {})[brief.tag] = None
    for warning, concerned in tags.items():
        yield f"Warning, {first_few(list(concerned), 3)}: {warning}"
