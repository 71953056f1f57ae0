"""The types that lost, gathered by the reason."""

from collections.abc import Sequence
from typing import NamedTuple

from selector.decision.model import Candidate, Decision, Finding
from selector.explanation.reasons import objections, with_case
from selector.rules.vocabulary import label
from selector.units.display import Text


class Losers(NamedTuple):
    status: str
    reason: Text
    source: str
    names: list[str]


def losers(decision: Decision, shown_already: Sequence[Candidate]) -> list[Losers]:
    """In the order of the ranking. Types that are each outside their own range of one quantity share a line."""
    groups: dict[tuple[str, str], list[tuple[Candidate, Finding | None]]] = {}
    for candidate in decision.ranking:
        if candidate not in shown_already:
            worst = next(iter(objections(candidate, decision.ranking[0])), None)
            groups.setdefault((candidate.status, _shared_reason(worst)), []).append((candidate, worst))
    lines = []
    for (status, shared), members in groups.items():
        names, worst = [candidate.name for candidate, _ in members], members[0][1]
        if worst and len({finding.text for _, finding in members if finding}) == 1:
            lines.append(Losers(status, with_case(worst), worst.source, names))
        else:
            lines.append(Losers(status, Text(shared), "each type’s own range" if worst else "", names))
    return lines


def _shared_reason(worst: Finding | None) -> str:
    if worst is None:
        return "No objection, but a lower score."
    if worst.rule.startswith("limit.") and worst.facts:
        return f"The {label(worst.facts[0])} is outside their {'' if worst.status == 'excluded' else 'usual '}range."
    return worst.text
