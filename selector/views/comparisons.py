"""The terminal's views of `verify` and `diff`."""

from collections.abc import Iterator

from selector.audit import first_release
from selector.audit.diff import Difference
from selector.audit.record import Record
from selector.audit.replay import TURNED, Verification
from selector.moved import moved_to
from selector.rules.base import KnowledgeBase
from selector.service.fields import printable
from selector.version import VERSION
from selector.views.terminal import block

__getattr__ = moved_to("selector.views.agreement", staying=globals())  # agreement_lines

_MOST_MOVED = 10
CAUSES = {
    "input": "caused by the input",
    "rule": "caused by a rule",
    "input and rule": "caused by the input and a rule together",
    "program": "caused by the program's version",
}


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
            rules = f" ({', '.join(change.rules)})" if change.rules else ""
            yield f"           recommendation: {change.old} -> {change.new}; {CAUSES[change.cause]}{rules}"
        else:
            yield f"           recommendation unchanged: {change.new}"
    if not difference:
        yield "No service differs."
    if difference.knowledge_changed:
        yield "The two were decided with different knowledge."
