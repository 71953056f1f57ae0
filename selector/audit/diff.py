"""Compare two revisions of a list, and say whether an input or a rule changed each recommendation."""

import json
import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from selector.audit.opening import is_record, load_record
from selector.audit.record import Record
from selector.audit.replay import outcome
from selector.decision.model import Decision
from selector.errors import InvalidService
from selector.reading.files import read_listing
from selector.reading.model import Entry, ReadOptions
from selector.rules.base import TOLERANCE, KnowledgeBase
from selector.screening.entries import decide_entry, service_of
from selector.screening.parallel import in_order
from selector.service.fields import printable
from selector.units.parsing import Measure


class Screened(NamedTuple):
    """What is compared of a service: its input, its recommendation, and that with its motor."""

    tag: str
    input: Entry
    outcome: str
    result: str
    winner: str | None


class Revision(NamedTuple):
    """Services by tag; a repeated tag is numbered."""

    base: KnowledgeBase
    services: dict[str, Screened]


@dataclass(frozen=True)
class Change:
    """`inputs` maps a field to its old and new value. `cause` is set where the recommendation or its motor changed."""

    tag: str
    inputs: dict[str, tuple[str | None, str | None]]
    old: str
    new: str
    cause: str | None
    rules: list[str]


@dataclass(frozen=True)
class Difference:
    added: list[str]
    removed: list[str]
    changed: list[Change]
    knowledge_changed: bool

    def __bool__(self) -> bool:
        return bool(self.added or self.removed or self.changed)


def load_revision(path: Path, today: KnowledgeBase, options: ReadOptions, jobs: int | None) -> Revision:
    """A record, an output folder that holds one, or a list, which is screened with today's knowledge."""
    if path.is_dir():
        zipped = path / "record.json.gz"
        path = zipped if zipped.exists() and not (path / "record.json").exists() else path / "record.json"
    if is_record(path):
        return recorded_revision(load_record(path))
    return screened_revision(read_listing(path, options).entries, today, jobs)


def recorded_revision(record: Record) -> Revision:
    return _revision(record.base(), (_screened(service.input, service.decision) for service in record.services))


def screened_revision(entries: list[Entry], today: KnowledgeBase, jobs: int | None) -> Revision:
    return _revision(today, in_order(_screen, entries, today, jobs))


def _revision(base: KnowledgeBase, services: Iterable[Screened]) -> Revision:
    seen: Counter[str] = Counter()
    by_tag = {}
    for service in services:
        seen[tag := service.tag] += 1
        by_tag[tag if seen[tag] == 1 else f"{tag} (#{seen[tag]})"] = service
    return Revision(base, by_tag)


def _screened(entry: Entry, decision: Decision) -> Screened:
    first = decision.recommended
    return Screened(decision.tag, entry, outcome(decision), _result(decision), first.type if first else None)


def _screen(entry: Entry, base: KnowledgeBase) -> Screened:
    return _screened(entry, decide_entry(entry, base))


def compare(old: Revision, new: Revision) -> Difference:
    changes = (_change(tag, old, new) for tag in new.services if tag in old.services)
    return Difference(
        added=[tag for tag in new.services if tag not in old.services],
        removed=[tag for tag in old.services if tag not in new.services],
        changed=[change for change in changes if change.inputs or change.cause],
        knowledge_changed=old.base.fingerprint != new.base.fingerprint,
    )


def _result(decision: Decision) -> str:
    first = decision.recommended
    return outcome(decision) + (f", {first.sizing.motor}" if first and first.sizing and first.sizing.motor else "")


def _change(tag: str, old: Revision, new: Revision) -> Change:
    before, after = old.services[tag], new.services[tag]
    inputs = _changed_inputs(before.input, after.input)
    if before.result == after.result:
        return Change(tag, inputs, before.result, after.result, None, [])
    # Cross the revisions with today's formulas: each input under each knowledge.
    view, was = (outcome, before.outcome) if before.outcome != after.outcome else (_result, before.result)
    same_rules = old.base.fingerprint == new.base.fingerprint
    start, new_input, end = (
        decide_entry(*pair) for pair in ((before.input, old.base), (after.input, old.base), (after.input, new.base))
    )
    by_input = bool(inputs) and view(new_input) != view(start)
    by_rule = not same_rules and view(decide_entry(before.input, new.base)) != view(start)
    if not (inputs or by_rule) or (view(start) == view(end) and view(start) != was):
        cause = "program"
    elif same_rules or (by_input and not by_rule and view(new_input) == view(end)):
        cause = "input"
    else:
        cause = "rule" if by_rule and not by_input else "input and rule"
    rules = _changed_rules(new_input, end, {before.winner, after.winner}) if "rule" in cause else []
    return Change(tag, inputs, before.result, after.result, cause, rules)


def _changed_rules(under_old: Decision, under_new: Decision, winners: set[str | None]) -> list[str]:
    """The rules that treat either revision's winner differently, on the same input."""
    rules: set[str] = set()
    for name in winners:
        sides = [[c for c in decision.ranking if c.type == name] for decision in (under_old, under_new)]
        excluded = [side for side in sides if side and side[0].status == "excluded"]
        found = [{(f.rule, f.points, f.status) for c in side for f in c.findings} for side in sides]
        differing = {entry for entry in found[0] ^ found[1] if entry[1] or entry[2] != "suitable"}
        rules |= {rule for rule, _, status in differing if not excluded or status == "excluded"}
    return sorted(rules)


def _understood(entry: Entry) -> dict[str, Any]:
    """Validated values, so that the same flow in other units is no change; as typed if the service is invalid."""
    service = service_of(entry)
    values = {name: value for name, value in service.stated().items() if name != "cases"}
    return values | {
        f"{name} (case '{case.case}')": value for case in service.cases for name, value in case.stated().items()
    }


def _changed_inputs(old: Entry, new: Entry) -> dict[str, tuple[str | None, str | None]]:
    try:
        before, after = _understood(old), _understood(new)
    except InvalidService:
        before, after = old.typed, new.typed
    return {
        printable(name): (_shown(before.get(name)), _shown(after.get(name)))
        for name in sorted(before.keys() | after.keys())
        if not _same(before.get(name), after.get(name))
    }


def _same(old: Any, new: Any) -> bool:
    if isinstance(old, Measure) and isinstance(new, Measure):
        return (old.kind, old.datum) == (new.kind, new.datum) and math.isclose(old.value, new.value, rel_tol=TOLERANCE)
    return bool(old == new)


def _shown(value: Any) -> str | None:
    if value is None or isinstance(value, bool):
        return {None: None, True: "yes", False: "no"}[value]
    if isinstance(value, Measure | str):
        return printable(value.text if isinstance(value, Measure) else value)
    return json.dumps(value, default=lambda block: block.model_dump(exclude_defaults=True))
