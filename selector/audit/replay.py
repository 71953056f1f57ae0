"""Run a record's services again: with its own knowledge, and with today's."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from selector.audit.record import Record, RecordedService
from selector.decision.model import Decision
from selector.rules.base import KnowledgeBase
from selector.screening.entries import decide_entry
from selector.screening.parallel import in_order
from selector.version import VERSION

_NUMBERS = {
    "duty": ("flow_m3h", "head_m", "density_kgm3", "viscosity_cst", "npsha_m"),
    "sizing": ("efficiency", "shaft_power_kw", "motor_kw", "npshr_m"),
}


@dataclass(frozen=True)
class Verification:
    """A line for each service that comes out otherwise."""

    not_reproduced: list[str]
    decided_otherwise_today: list[str]


def outcome(decision: Decision) -> str:
    """The recommendation in a word or two."""
    first = decision.recommended
    return decision.status if first is None else first.type + " (conditional)" * (first.status == "conditional")


def verify(record: Record, today: KnowledgeBase, jobs: int | None) -> Verification:
    """Wording may change between releases, so it is compared only for a record of this one."""
    recorded = record.base()
    replayed = in_order(partial(_replay, record.program.version == VERSION), record.services, recorded, jobs)
    not_reproduced = [line for line in replayed if line]
    if today.fingerprint == recorded.fingerprint and not not_reproduced:
        return Verification([], [])
    return Verification(
        not_reproduced, [line for line in in_order(_decide_today, record.services, today, jobs) if line]
    )


def _replay(with_wording: bool, service: RecordedService, base: KnowledgeBase) -> str | None:
    difference = next(_differences(service.decision, decide_entry(service.input, base), with_wording), None)
    return difference and f"{service.decision.tag}: {difference}"


def _decide_today(service: RecordedService, base: KnowledgeBase) -> str | None:
    then, now = outcome(service.decision), outcome(decide_entry(service.input, base))
    return None if then == now else f"{service.decision.tag}: {then} then, {now} today"


def _differences(then: Decision, now: Decision, with_wording: bool) -> Iterator[str]:
    if outcome(then) != outcome(now):
        yield f"recorded as {outcome(then)}, replayed as {outcome(now)}"
    if (then.tag, then.chosen, [c.type for c in then.ranking]) != (now.tag, now.chosen, [c.type for c in now.ranking]):
        yield "the tag, the chosen type or the order of the ranking differs"
    yield from _number_differences("duty", then.duty, now.duty)
    for old, new in zip(then.ranking, now.ranking, strict=False):
        old_findings, new_findings = (
            [(f.rule, f.points, with_wording and f.text) for f in c.findings] for c in (old, new)
        )
        if (old.status, old.score, old_findings) != (new.status, new.score, new_findings):
            yield f"the findings on {old.type} differ"
        yield from (f"{line} for {old.type}" for line in _number_differences("sizing", old.sizing, new.sizing))


def _number_differences(part: str, then: object, now: object) -> Iterator[str]:
    for name in _NUMBERS[part]:
        old, new = getattr(then, name, None), getattr(now, name, None)
        if old != new and (old is None or new is None or not math.isclose(old, new, rel_tol=1e-6)):
            yield f"{name} was {old} and is now {new}"
