"""Measure the rules against a list whose answers are known."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import fmean, median
from typing import Any

from selector.errors import UnreadableFile, suggestion
from selector.explanation.purchases import (
    Purchase,
    compare_purchase,
    heading_key,
    known_figure,
    purchase_figures,
    states_a_purchase,
)
from selector.explanation.reasons import why
from selector.reading.model import Entry, Listing
from selector.rules.base import KnowledgeBase
from selector.screening.entries import decide_entry
from selector.screening.parallel import in_order
from selector.service.fields import identifier
from selector.units.numbers import is_unknown
from selector.units.parsing import find_unit

_ANSWER_COLUMNS = (
    "bought_type",
    "installed_type",
    "expect_first",
    "expect_type",
    "known_type",
    "actual_type",
    "pump_type",
    "answer",
    "type",
)
_FAMILY_COLUMNS = ("bought_family", "installed_family")
# API 610 codes, for lists that give the answer that way.
_CODES = {
    "oh1": "end_suction",
    "oh2": "api_overhung",
    "oh3": "inline",
    "oh4": "inline",
    "oh5": "inline",
    "oh6": "high_speed",
    "bb1": "between_bearings",
    "bb2": "between_bearings",
    "bb3": "multistage",
    "bb4": "multistage",
    "bb5": "barrel",
    "vs1": "vertical_turbine",
    "vs2": "vertical_turbine",
    "vs3": "axial_flow",
    "vs4": "vertical_sump",
    "vs5": "vertical_sump",
    "vs6": "vertical_can",
    "vs7": "vertical_can",
}


@dataclass(frozen=True)
class Trial:
    """One service against its known answer. `place` is the answer's best place in the ranking, from 1."""

    tag: str
    answer: str
    first: str | None
    place: int
    excluded: bool
    family_in_top_three: bool
    efficiency_error: float | None
    motor_error: float | None
    rules: tuple[str, ...]
    purchase: Purchase


def measure(listing: Listing, base: KnowledgeBase, column: str | None, jobs: int | None) -> dict[str, Any]:
    """The figures of `pump-selector validate`, as its JSON has them."""
    headings = list(
        dict.fromkeys([*(c.heading for c in listing.source.columns), *(h for e in listing.entries for h in e.typed)])
    )
    by_key = {heading_key(heading): heading for heading in headings}
    heading = next(
        (by_key[key] for key in ([heading_key(column)] if column else _ANSWER_COLUMNS) if key in by_key), None
    )
    if heading is None:
        raise UnreadableFile(
            f"{listing.source.file} has no column {f'{column!r}' if column else 'of known answers'};"
            f" name it bought_type, or pass --answers with one of {', '.join(headings[:30])}"
        )
    family_heading = next((by_key[key] for key in _FAMILY_COLUMNS if key in by_key), "")
    work, skipped, family_only = [], [], []
    for entry in listing.entries:
        written = entry.typed.get(heading)
        if by_family := is_unknown(written):
            written = entry.typed.get(family_heading)
        names = (
            [] if is_unknown(written) else [_CODES.get(name, name) for name in map(identifier, str(written).split("|"))]
        )
        if not names:
            skipped.append(f"{entry.where}: no known answer")
        elif unknown := [name for name in names if not base.members(name)]:
            skipped.append(
                f"{entry.where}, {heading}: '{unknown[0]}' is not a type; {suggestion(unknown[0], base.types)}"
            )
        else:
            work.append((entry, names))
            family_only.append(by_family)
    outcomes = list(in_order(_try, work, base, jobs))
    skipped += [outcome for outcome in outcomes if isinstance(outcome, str)]
    every = [outcome for outcome in outcomes if isinstance(outcome, Trial)]
    trials = [
        outcome
        for outcome, partial in zip(outcomes, family_only, strict=True)
        if isinstance(outcome, Trial) and not partial
    ]
    if not trials:
        raise UnreadableFile(
            "\n".join([f"{listing.source.file}: no service has a usable answer in '{heading}'", *skipped[:5]])
        )
    answers = Counter(trial.answer for trial in trials).most_common()
    return {
        "format": 1,
        "answers": heading,
        **_figures(trials),
        "family_in_top_three": fmean(trial.family_in_top_three for trial in every),
        "services_with_family": len(every),
        "baseline": {
            "commonest": answers[0][0],
            "first": answers[0][1] / len(trials),
            "top_three": sum(count for _, count in answers[:3]) / len(trials),
        },
        "specification": purchase_figures([trial.purchase for trial in trials]),
        "by_type": {name: _figures([trial for trial in trials if trial.answer == name]) for name, _ in answers},
        "confusion": {
            name: dict(Counter(t.first or "no_fit" for t in trials if t.answer == name).most_common())
            for name, _ in answers
        },
        "misses": [
            {
                "tag": t.tag,
                "answer": t.answer,
                "first": t.first,
                "place": None if t.excluded else t.place,
                "rules": t.rules,
            }
            for t in trials
            if t.place > 1 or t.excluded
        ],
        "skipped": skipped,
    }


def _figures(trials: Sequence[Trial]) -> dict[str, Any]:
    efficiency = [trial.efficiency_error for trial in trials if trial.efficiency_error is not None]
    motor = [trial.motor_error for trial in trials if trial.motor_error is not None]
    return {
        "services": len(trials),
        "first": fmean(trial.place == 1 and not trial.excluded for trial in trials),
        "top_three": fmean(trial.place <= 3 and not trial.excluded for trial in trials),
        "not_excluded": fmean(not trial.excluded for trial in trials),
        "efficiency_error_points": {
            "count": len(efficiency),
            "mean": fmean(map(abs, efficiency)),
            "bias": fmean(efficiency),
        }
        if efficiency
        else None,
        "motor_error": {"count": len(motor), "median": median(map(abs, motor)), "bias": median(motor)}
        if motor
        else None,
    }


def _try(task: tuple[Entry, list[str]], base: KnowledgeBase) -> Trial | str:
    entry, names = task
    decision = decide_entry(entry, base)
    if decision.status == "invalid":
        return "; ".join(decision.errors)
    accepted = {member for name in names for member in base.members(name)}
    place, known = next((place, c) for place, c in enumerate(decision.ranking, 1) if c.type in accepted)
    efficiency, motor = known_figure(entry.typed, "efficiency"), known_figure(entry.typed, "motor")
    specified = known
    if known.specification is None and known.status != "excluded" and states_a_purchase(entry.typed):
        choice = {"chosen_type": known.type, "chosen_reason": "the known answer"}
        specified = decide_entry(replace(entry, values=entry.values | choice), base).candidate(known.type)
    sizing = specified.sizing
    power = find_unit(motor[1]) if motor else None
    separation = why(decision, known.type)
    return Trial(
        tag=decision.tag,
        answer="|".join(names),
        first=decision.recommended.type if decision.recommended else None,
        place=place,
        excluded=known.status == "excluded",
        family_in_top_three=any(c.family in {base.types[name].family for name in accepted} for c in decision.shortlist),
        efficiency_error=sizing.efficiency * 100 - efficiency[0] * (100 if efficiency[0] <= 1 else 1)
        if sizing and efficiency
        else None,
        motor_error=sizing.motor_kw * 1000 / power.to_si(motor[0]) - 1
        if sizing and sizing.motor_kw and motor and power and power.kind == "power"
        else None,
        purchase=compare_purchase(specified, entry.typed),
        rules=tuple(
            f"{candidate.type}: {finding.rule}"
            f" {finding.status if finding.status != 'suitable' else format(finding.points, '+d')}"
            for candidate, findings in (
                (separation.first, separation.of_first),
                (separation.other, separation.of_other),
            )
            for finding in findings[:3]
        ),
    )
