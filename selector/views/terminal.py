"""Decisions as text for a terminal. Nothing here is read as markup, so users' text stays text."""

import shutil
import textwrap
from collections.abc import Iterable, Iterator, Sequence

from selector.decision.model import BUILT_IN, Candidate, Decision, Finding, Specification, Step
from selector.explanation.reasons import PROVISIONAL, Separation, cautions, deciding_reasons, lost_because
from selector.explanation.sensitivity import Flip, Question
from selector.moved import moved_to
from selector.units.display import Units, worded
from selector.views.facts import duty_line, inferred_lines, shown, sizing_line
from selector.views.specified import plans_text

__getattr__ = moved_to("selector.views.terminal_list", staying=globals())  # the lines on a list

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
        seal.append(plans_text(specification.seal))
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
    if decision.provisional:
        yield from block("", [PROVISIONAL], indent=0)
    duties = [duty for duty in (decision.duty, *decision.other_cases) if duty]
    lines = [worded(duty_line(duty), units) for duty in duties]
    if len(duties) > 1:
        lines = [f"{duty.case}: {line}" for duty, line in zip(duties, lines, strict=True)]
    yield from block("Duty", lines)
    yield from block("Inferred", inferred_lines(decision), units)
    yield ""
    first, reasons = decision.recommended, [text for text, _ in deciding_reasons(decision)]
    if first:
        count = f"{decision.units_in_parallel} × " if decision.units_in_parallel > 1 else ""
        yield from block("Recommended", [count + _verdict(first)])
        yield from block("Why", reasons, units)
    else:
        yield "No pump type fits this service."
        yield from block("Nearest", reasons, units)
    if decision.chosen and decision.selected:
        yield from block("Chosen", [f"{_verdict(decision.selected)}; the engineer's reason: {decision.chosen.reason}"])
    if decision.selected and (sizing := decision.selected.sizing):
        npsh = [check.text for check in sizing.checks[:1] if check.status != "not_evaluated"]
        governs = []
        if len(duties) > 1:
            governs.append(
                f"case '{decision.selected.governing_case}' governs the choice, '{sizing.governing_case}' the power"
            )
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
    yield from block("Cautions", _chief_cautions(decision, specification), units)
    questions = dict.fromkeys([*decision.questions, *(specification.questions if specification else ())])
    yield from block("Ask", questions, units)
    if assumed := [text for text in decision.assumptions if not text.startswith("For energy")]:
        yield from block("Assumed", [" ".join(worded(text, units) for text in assumed)])


def _chief_cautions(decision: Decision, specification: Specification | None) -> list[str]:
    """The first few, those that are never left out, and the number of the rest."""
    notes = cautions(decision)
    first, rest = notes[:_MOST_CAUTIONS], notes[_MOST_CAUTIONS:]
    vital = [note for note in rest if note in decision.warnings or note.startswith(("Condition", "Close call"))]
    if specification:
        vital += [reason.text for reason in specification.reasons if reason.caution]
    listed: list[str] = list(dict.fromkeys([*first, *vital]))
    if left_out := sum(note not in vital for note in rest):
        listed.append(f"and {left_out} more: see --trace")
    return listed


def _rule_and_layer(rule: str, layer: str) -> str:
    return rule if layer == BUILT_IN else f"{rule}, layer {layer}"


def _finding(finding: Finding, units: Units) -> str:
    effect = f" ({finding.status})" if finding.status != "suitable" else ""
    marks = [_rule_and_layer(finding.rule, finding.layer)]
    if finding.case:
        marks.append(f"case {finding.case}")
    return f"{finding.points:+4d}{effect} {worded(finding.text, units)} [{', '.join(marks)}; {finding.source}]"


def _steps(steps: Sequence[Step], units: Units) -> list[str]:
    lines = []
    for step in steps:
        working = " = ".join(worded(part, units) for part in (step.formula, step.working, step.result))
        doubt = "" if step.in_range else f" OUTSIDE ITS RANGE: {step.validity}"
        lines.append(f"{step.name}: {working} [{step.source}]{doubt}")
    return lines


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
            f" {worded(c.text, units)} [{_rule_and_layer(c.rule, c.layer)}; {c.source}]"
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
