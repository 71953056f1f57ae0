"""The terminal's views of `validate`, `verify` and `diff`."""

from collections.abc import Iterator
from typing import Any

from selector.audit import first_release
from selector.audit.diff import Difference
from selector.audit.record import Record
from selector.audit.replay import TURNED, Verification
from selector.rules.base import KnowledgeBase
from selector.service.fields import printable
from selector.version import VERSION
from selector.views.terminal import block, table

_MOST_MOVED = 10
_MATCHES = {
    "single_or_dual": "Single or dual seal",
    "arrangement": "Arrangement 1, 2 or 3",
    "flush_plan": "Flush plan",
    "material": "Material class among those named",
    "quantity": "Duty and standby units",
    "stages": "Stages",
    "design_pressure_within_mawp": "Design pressure within the MAWP",
}
_MOTOR = {
    "within_one_size": "Motor within one size",
    "smaller": "Motor smaller than that bought",
    "total_load": "Total load, of that bought",
}
_ERRORS = {
    "minimum_flow_error": "Minimum flow",
    "design_pressure_error": "Design pressure against MAWP",
    "impeller_error": "Impeller",
    "speed_error": "Speed",
    "npshr_error": "NPSHr",
}
CAUSES = {
    "input": "caused by the input",
    "rule": "caused by a rule",
    "input and rule": "caused by the input and a rule together",
    "program": "caused by the program's version",
}


def agreement_lines(report: dict[str, Any]) -> Iterator[str]:
    def row(name: str, figures: dict[str, Any]) -> tuple[str, ...]:
        efficiency, motor = figures["efficiency_error_points"], figures["motor_error"]
        return (
            name,
            str(figures["services"]),
            *(f"{figures[key]:.1%}" for key in ("first", "top_three", "not_excluded")),
            f"{efficiency['mean']:.1f} ({efficiency['bias']:+.1f})" if efficiency else "",
            f"{motor['median']:.0%} ({motor['bias']:+.0%})" if motor else "",
        )

    baseline = report["baseline"]
    yield f"Agreement with the column '{report['answers']}'\n"
    yield from table([
        ("", "Services", "First", "Top three", "Not excluded", "Efficiency error", "Motor error"),
        row("Overall", report),
        ("Baseline: the commonest", "", f"{baseline['first']:.1%}", f"{baseline['top_three']:.1%}", "", "", ""),
        *(row(name, figures) for name, figures in report["by_type"].items()),
    ], right=range(1, 7))  # fmt: skip
    yield f"\nThe baseline always answers {baseline['commonest']}, or the three commonest answers."
    yield "Efficiency error: mean points (bias). Motor error: median share of the known rating (bias)."
    yield f"Family in the top three: {report['family_in_top_three']:.1%} of {report['services_with_family']}."
    yield from _purchase_lines(report["specification"])
    yield "\nConfusion: the known answer, and what was ranked first"
    yield from table(
        [
            (f"  {name}", ", ".join(f"{first} {n}" for first, n in counts.items()))
            for name, counts in report["confusion"].items()
        ]
    )
    yield f"\nMisses: {len(report['misses'])}"
    for miss in report["misses"]:
        place = f"is in place {miss['place']}" if miss["place"] else "is excluded"
        yield f"  {miss['tag']}: {miss['answer']} {place}; first is {miss['first'] or 'nothing'}"
        yield from block("", ["; ".join(miss["rules"])], indent=6)
    yield from block("\nLeft out     ", map(printable, report["skipped"]))


def _purchase_lines(figures: dict[str, Any]) -> Iterator[str]:
    rows = []
    for key, label in _MATCHES.items():
        if item := figures[key]:
            baseline = f"{item['baseline']:.0%} ({printable(item['commonest'])})" if "baseline" in item else ""
            rows.append((label, str(item["count"]), f"{item['agree']:.0%}", baseline))
    if motor := figures["motor"]:
        rows += [(label, str(motor["count"]), f"{motor[key]:.0%}", "") for key, label in _MOTOR.items()]
    for key, label in _ERRORS.items():
        if item := figures[key]:
            result = f"{item['median']:.0%} ({item['bias']:+.0%})"
            rows.append((f"{label}, median error (bias)", str(item["count"]), result, ""))
    if rows:
        yield ""
        yield from table([("For the type that was bought", "Pumps", "Result", "Always the commonest"), *rows], (1, 2))


def verification_lines(record: Record, result: Verification, today: KnowledgeBase) -> Iterator[str]:
    stamp = record.stamp
    yield printable(f"Record {stamp.id} of {stamp.created}, from {stamp.file}, by pump-selector {stamp.version}")
    for heading, lines in verification_parts(record, result, today).items():
        yield from block(heading, lines)


def verification_parts(record: Record, result: Verification, today: KnowledgeBase) -> dict[str, list[str]]:
    """The four answers of `verify`."""
    names = [layer.name for layer in today.layers]
    changed = len(result.decided_otherwise_today)
    if today.fingerprint == record.knowledge.fingerprint:
        verdict = "today's knowledge is the same" + (f"; today's figures decide {changed} otherwise" if changed else "")
    else:
        how = f"{changed} otherwise" if changed else "the same"
        verdict = f"today's knowledge ({' + '.join(names)}) differs, and would decide {how}"
    missing = [
        f"the record also has the layer '{layer.name}'; pass --knowledge to compare with today's copy of it"
        for layer in record.knowledge.layers[len(names) :]
    ]
    parts = {
        "Digest": ["intact: the record has not been changed"],
        "Reasoning": _reasoning(record, result),
        "Figures": _figures(record, result),
        "Today": [verdict, *result.decided_otherwise_today, *missing],
    }
    return {heading: [printable(line) for line in lines] for heading, lines in parts.items()}


def _reasoning(record: Record, result: Verification) -> Iterator[str]:
    count, knowledge = len(record.services), record.stamp.knowledge
    if result.reasoning_fails:
        yield f"FAILED: {len(result.reasoning_fails)} of {count} decisions come out otherwise with {knowledge}"
    else:
        decisions = "the decision is" if count == 1 else f"all {count} decisions are"
        yield f"holds: {decisions} reproduced from the recorded facts and knowledge, {knowledge}"
    yield from result.reasoning_fails
    if record.program.version == first_release.RELEASE:
        yield "that release kept no facts of sizing, so the rules that they fired are taken as recorded"


def _figures(record: Record, result: Verification) -> Iterator[str]:
    share, release = f"{len(result.figures_differ)} of {len(record.services)}", record.program.version
    if not result.figures_differ:
        yield "today's formulas give the same"
    elif release == VERSION:
        yield f"FAILED: {share} decisions differ from what the same release gives"
        yield from result.figures_differ
    else:
        yield f"{share} decisions have figures that moved between release {release}, which made them, and {VERSION}"
        # Those that would turn the recommendation are all listed.
        turned = [line for line in result.figures_differ if TURNED in line]
        others = [line for line in result.figures_differ if TURNED not in line]
        yield from turned + others[:_MOST_MOVED]
        if others[_MOST_MOVED:]:
            yield f"and {len(others) - _MOST_MOVED} more, whose recommendation stands"


def difference_lines(difference: Difference) -> Iterator[str]:
    yield from (f"Added    {printable(tag)}" for tag in difference.added)
    yield from (f"Removed  {printable(tag)}" for tag in difference.removed)
    for change in difference.changed:
        yield f"Changed  {printable(change.tag)}"
        yield from (
            f"           {name}: {old or 'blank'} -> {new or 'blank'}" for name, (old, new) in change.inputs.items()
        )
        if change.cause:
            rules = f" ({', '.join(change.rules)})" * bool(change.rules)
            yield f"           recommendation: {change.old} -> {change.new}; {CAUSES[change.cause]}{rules}"
        else:
            yield f"           recommendation unchanged: {change.new}"
    if not difference:
        yield "No service differs."
    if difference.knowledge_changed:
        yield "The two were decided with different knowledge."
