"""The terminal's view of `validate`: how far the rules agree with known answers."""

from collections.abc import Iterator
from typing import Any

from selector.service.fields import printable
from selector.views.terminal import block, table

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
