"""Settle each item of a specification by the first clause that holds in any case."""

from collections.abc import Mapping, Sequence
from typing import Any

from selector.decision.model import Reason
from selector.rules.base import Clause, KnowledgeBase
from selector.units.display import Text


class Settled:
    """`cases` holds the facts and conclusions of each case. A settled item becomes a fact for the later ones."""

    def __init__(self, base: KnowledgeBase, pump: str, cases: Sequence[dict[str, Any]]) -> None:
        self.values: dict[str, tuple[str, ...]] = {}
        self.reasons: list[Reason] = []
        self.questions: list[Text] = []
        for clause in base.clauses.values():
            if clause.item in self.values or pump not in clause.types:
                continue
            for facts in cases:
                if _holds(clause, facts):
                    self._settle(clause, facts, cases)
                    break

    def _settle(self, clause: Clause, facts: Mapping[str, Any], cases: Sequence[dict[str, Any]]) -> None:
        self._note(clause, facts)
        if clause.item != "note":
            self.values[clause.item] = clause.value
            for case in cases:
                case[clause.item] = self.one(clause.item)

    def one(self, item: str) -> str | None:
        return next(iter(self.values.get(item, ())), None)

    def _note(self, clause: Clause, facts: Mapping[str, Any]) -> None:
        text, needs = clause.message.fill(facts), tuple(test.fact for test in clause.when)
        self.reasons.append(Reason(clause.item, clause.id, text, clause.source, clause.caution, needs, clause.layer))
        if clause.question:
            self.questions.append(text)


def _holds(clause: Clause, facts: Mapping[str, Any]) -> bool:
    for test in clause.when:
        if not test.holds(facts.get(test.fact)):
            return False
    return not any(test.holds(facts.get(test.fact)) for test in clause.unless)
