"""Decisions as text for a terminal. Nothing here is read as markup, so users' text stays text."""

import re
import shutil
import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from selector.decision.model import BUILT_IN, Candidate, Decision, Finding, Specification, Step
from selector.explanation.reasons import PROVISIONAL, Separation, cautions, deciding_reasons, lost_because
from selector.explanation.sensitivity import Flip, Question
from selector.reading.model import Source
from selector.units.display import Units, worded
from selector.views.brief import Brief
from selector.views.facts import duty_line, inferred_lines, shown, sizing_line

_LABEL = 13  # characters
_MOST_CAUTIONS = 4


def _width() -> int:
    return max(60, min(shutil.get_terminal_size((110, 24)).columns, 140))


def block(label: str, items: Iterable[str], units: Units = "si", indent: int = _LABEL) -> Iterator[str]:
    """Items under one label, each wrapped with a hanging indent."""
    for number, item in enumerate(items):
        lead = ("" if number else label).ljust(indent)
        yield textwrap.fill(
            worded(item, units),
            _width(),
            initial_indent=lead,
            subsequent_indent=" " * (indent + 2),
            break_on_hyphens=False,
        )


def table(rows: Sequence[Sequence[str]], right: Iterable[int] = ()) -> Iterator[str]:
    """Aligned columns; the first row is the heading."""
    widths, numeric = [max(map(len, column)) for column in zip(*rows, strict=True)], set(right)
    for row in rows:
        cells = (
            cell.rjust(width) if i in numeric else cell.ljust(width)
            for i, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        yield "  ".join(cells).rstrip()


def _verdict(candidate: Candidate) -> str:
    return f"{candidate.name} [{candidate.type}], {candidate.status}, score {candidate.score}"


def _specification_lines(specification: Specification, units: Units) -> Iterator[str]:
    def figure(value: float, kind: str, digits: int = 3) -> str:
        return worded(shown(value, kind, digits), units)

    seal, material = [specification.seal.description], [" or ".join(specification.materials) or "on hold"]
    if specification.seal.plans:
        seal.append(f"plan {' + '.join(specification.seal.plans)}")
    if specification.elastomer:
        material.append(f"elastomer {specification.elastomer}")
    pressure = figure(specification.design_pressure_barg, "gauge_pressure")
    design = [f"{pressure} at {figure(specification.design_temperature_c, 'temperature')}"]
    if specification.flange_class:
        design.append(f"class {specification.flange_class} flanges")
    if specification.relief_pressure_barg:
        design.append(f"relief valve at {figure(specification.relief_pressure_barg, 'gauge_pressure')}")
    if specification.minimum_flow_m3h:
        bypass = ", which needs a bypass" if specification.needs_bypass else ""
        design.append(f"minimum flow {figure(specification.minimum_flow_m3h, 'flow', 2)}{bypass}")
    design.append(f"{specification.duty_units} duty + {specification.standby_units} standby")
    yield from block("Seal", ["; ".join(seal)])
    yield from block("Material", ["; ".join([*material, "a materials engineer confirms it"])])
    yield from block("Design", ["; ".join(design)])


def one_screen(decision: Decision, units: Units) -> Iterator[str]:
    """The recommendation, the runners-up and the few reasons that decided."""
    yield "  ".join(
        filter(None, (decision.tag, decision.service, decision.fluid, "PROVISIONAL" if decision.provisional else None))
    )
    yield from block("", [PROVISIONAL] if decision.provisional else [], indent=0)
    duties = [duty for duty in (decision.duty, *decision.other_cases) if duty]
    yield from block("Duty", [f"{d.case}: " * (len(duties) > 1) + worded(duty_line(d), units) for d in duties])
    yield from block("Inferred", inferred_lines(decision), units)
    yield ""
    first, reasons = decision.recommended, [text for text, _ in deciding_reasons(decision)]
    if first:
        yield from block(
            "Recommended", [f"{decision.units_in_parallel} × " * (decision.units_in_parallel > 1) + _verdict(first)]
        )
        yield from block("Why", reasons, units)
    else:
        yield "No pump type fits this service."
        yield from block("Nearest", reasons, units)
    if decision.chosen and decision.selected:
        yield from block("Chosen", [f"{_verdict(decision.selected)}; the engineer's reason: {decision.chosen.reason}"])
    if decision.selected and (sizing := decision.selected.sizing):
        npsh = [check.text for check in sizing.checks[:1] if check.status != "not_evaluated"]
        governs = [
            f"case '{decision.selected.governing_case}' governs the choice, '{sizing.governing_case}' the power"
        ] * (len(duties) > 1)
        if sizing.driver_case:
            governs.append(f"driver sized for {sizing.driver_case}")
        yield from block("Sizing", [sizing.arrangement, sizing_line(sizing), *npsh, *governs], units)
    specification = decision.selected.specification if decision.selected else None
    if specification:
        yield from _specification_lines(specification, units)
    if first:
        yield from block(
            "Runners-up",
            [
                f"{c.type} ({c.status}, {c.score}): {worded(lost_because(c, first), units)}"
                for c in decision.shortlist[1:]
            ],
        )
    notes = cautions(decision)
    vital = [
        note
        for note in notes[_MOST_CAUTIONS:]
        if note in decision.warnings or note.startswith(("Condition", "Close call"))
    ]
    left_out = len(notes[_MOST_CAUTIONS:]) - len(vital)
    specified = [reason.text for reason in specification.reasons if reason.caution] if specification else []
    left_out -= sum(note in specified and note not in vital for note in notes[_MOST_CAUTIONS:])
    listed = dict.fromkeys([*notes[:_MOST_CAUTIONS], *vital, *specified])
    yield from block("Cautions", [*listed, *[f"and {left_out} more: see --trace"] * bool(left_out)], units)
    questions = dict.fromkeys([*decision.questions, *(specification.questions if specification else ())])
    yield from block("Ask", questions, units)
    if assumed := [text for text in decision.assumptions if not text.startswith("For energy")]:
        yield from block("Assumed", [" ".join(worded(text, units) for text in assumed)])


def _finding(finding: Finding, units: Units) -> str:
    effect = f" ({finding.status})" * (finding.status != "suitable")
    marks = [
        finding.rule,
        *([f"layer {finding.layer}"] if finding.layer != BUILT_IN else []),
        *([f"case {finding.case}"] if finding.case else []),
    ]
    return f"{finding.points:+4d}{effect} {worded(finding.text, units)} [{', '.join(marks)}; {finding.source}]"


def _steps(steps: Sequence[Step], units: Units) -> list[str]:
    return [
        f"{step.name}: {worded(step.formula, units)} = {worded(step.working, units)} = {worded(step.result, units)}"
        f" [{step.source}]" + f" OUTSIDE ITS RANGE: {step.validity}" * (not step.in_range)
        for step in steps
    ]


def full_trace(decision: Decision, units: Units) -> Iterator[str]:
    """Every step from fact to conclusion to finding."""
    yield ""
    yield from block(
        "Worked out", [line for d in (decision.duty, *decision.other_cases) if d for line in _steps(d.steps, units)]
    )
    yield from block(
        "Concluded",
        [
            f"{', '.join(c.facts) or 'always'} -> {c.fact}:"
            f" {worded(c.text, units)} [{c.rule}{f', layer {c.layer}' * (c.layer != BUILT_IN)}; {c.source}]"
            for c in decision.conclusions
        ],
    )
    yield from block("Guide", [f"{row.criterion}: {row.priority}, set by the {row.set_by}" for row in decision.guide])
    yield from block("Cautions", cautions(decision), units)
    yield from block("Assumed", decision.assumptions, units)
    for place, candidate in enumerate(decision.ranking, 1):
        yield f"\n{place}. {_verdict(candidate)}"
        yield from block("", [_finding(finding, units) for finding in candidate.findings], indent=3)
        if sizing := candidate.sizing:
            yield from block(
                "   Sizing",
                [sizing.arrangement, *_steps(sizing.steps, units), *(c.text for c in sizing.checks), *sizing.advice],
                units,
            )
        if specification := candidate.specification:
            reasons = [f"{worded(r.text, units)} [{r.rule}; {r.source}]" for r in specification.reasons]
            yield from block("   Specified", [*reasons, *_steps(specification.steps, units)])
    waiting: dict[str, list[str]] = {}
    for entry in decision.not_evaluated:
        waiting.setdefault(", ".join(entry.needs), []).append(entry.rule)
    yield "\nNot evaluated, for want of"
    yield from block("", [f"{needs}: {', '.join(rules)}" for needs, rules in waiting.items()], indent=3)


def separation_lines(separation: Separation, units: Units) -> Iterator[str]:
    yield separation.verdict
    for candidate, findings in ((separation.first, separation.of_first), (separation.other, separation.of_other)):
        if findings:
            yield f"\n{_verdict(candidate)}"
            yield from block("", [_finding(finding, units) for finding in findings], indent=1)


def sensitivity_lines(flips: Sequence[Flip], questions: Sequence[Question], units: Units) -> Iterator[str]:
    yield "\nWhat would change it"
    yield from block("", [flip.text for flip in flips] or ["Nothing within reach of the search."], units, indent=2)
    yield "\nWhat to find out next"
    yield from block("", [q.text for q in questions] or ["No single unknown fact changes it."], units, indent=2)


def reading_lines(source: Source) -> Iterator[str]:
    """How each column was understood, and which were not used."""
    if used := [column for column in source.columns if column.field]:
        yield f"{source.file}{f', sheet {source.sheet!r}' if source.sheet else ''}: columns understood as"
        yield from table(
            [(f"  {c.heading}", "->", f"{c.field}{f' [{c.unit}]' if c.unit else ''}", c.note or "") for c in used]
        )
    if unused := [column.heading for column in source.columns if not column.field and not column.note]:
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
        more = f" and {len(numbers) - 8} more" if len(numbers) > 8 else ""
        yield f"{start}{'s' if len(numbers) > 1 else ''} {', '.join(numbers[:8])}{more}{fault}" if fault else start


def warning_lines(briefs: Sequence[Brief]) -> Iterator[str]:
    """Each warning once, with the tags that it concerns."""
    tags: dict[str, dict[str, None]] = {}
    for brief in briefs:
        for warning in brief.warnings:
            tags.setdefault(warning, {})[brief.tag] = None
    for warning, concerned in tags.items():
        more = f" and {len(concerned) - 3} more" * (len(concerned) > 3)
        yield f"Warning, {', '.join(list(concerned)[:3])}{more}: {warning}"
