"""Compile a knowledge base into experta rules, and run them on one case."""

import threading
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Any

from selector.inference import rete
from selector.inference.limits import Breach, LimitTable
from selector.rules.base import KnowledgeBase, Rule, Test
from selector.rules.vocabulary import DUTY_FACTS, ENVELOPE, SIZING_FACTS, Facts

# Conclusions fire first, shallow before deep; then findings; sizing last, once exclusions are known.
_CONCLUDING, _SIZING = 1000, -1


class Duty(rete.Fact):  # type: ignore[misc]
    """The facts of one case. An unknown one is None."""


class Concluded(rete.Fact):  # type: ignore[misc]
    """A conclusion, by name."""


class Sized(rete.Fact):  # type: ignore[misc]
    """What sizing found for one type."""


@dataclass
class Trace:
    """What fired in one run. Sets and keyed maps only: experta's order within one salience varies by process."""

    facts: Facts
    size: Callable[[str], Facts]
    fired: set[str] = field(default_factory=set)
    fired_on_sizing: set[tuple[str, str]] = field(default_factory=set)
    concluded: set[str] = field(default_factory=set)
    raised: set[str] = field(default_factory=set)
    breaches: dict[str, list[Breach]] = field(default_factory=dict)
    sized: dict[str, Facts] = field(default_factory=dict)
    excluded: set[str] = field(default_factory=set)


class Network:
    """One knowledge base as one experta engine, built once and reset for each case."""

    def __init__(self, base: KnowledgeBase) -> None:
        self._base = base
        self._lock = threading.Lock()
        self._constraints: dict[Test, Any] = {}
        self._trace = Trace({}, lambda _: {})
        rules = [self._compile(rule) for rule in base.rules.values()]
        rules += [
            self._rule(self._patterns(row.raised_when), partial(self._raise, row.id))
            for row in base.guide.values()
            if row.raised_when
        ]
        rules += [
            self._rule(self._patterns([Test(name)]), partial(self._hold_against, LimitTable(base, name)))
            for name in ENVELOPE
        ]
        rules.append(self._rule([Duty()], self._size_survivors, _SIZING))
        self._engine = rete.Engine(rules)

    def run(self, facts: Facts, size: Callable[[str], Facts]) -> Trace:
        """Chain forward from the facts. `size` is asked about each type that is not excluded."""
        with self._lock:
            self._trace = trace = Trace(facts, size)
            self._engine.reset()
            self._engine.declare(Duty(**{name: facts.get(name) for name in DUTY_FACTS}))
            self._engine.run()
        return trace

    def _compile(self, rule: Rule) -> Any:
        patterns = self._patterns(rule.when, rule.unless, rule.types)
        salience = _CONCLUDING - self._base.depths[rule.concludes] if rule.concludes else 0
        return self._rule(patterns, partial(self._fire, rule), salience)

    @staticmethod
    def _rule(patterns: list[Any], action: Callable[..., None], salience: int = 0) -> Any:
        return rete.Rule(*patterns, salience=salience)(lambda _engine, **bound: action(**bound))

    def _patterns(self, when: Iterable[Test], unless: Iterable[Test] = (), types: Collection[str] = ()) -> list[Any]:
        on_duty = {test.fact: self._constraint(test) for test in when if test.fact in DUTY_FACTS}
        on_sizing = {test.fact: self._constraint(test) for test in when if test.fact in SIZING_FACTS}
        patterns = [Concluded(name=test.fact) for test in when if test.on_conclusion]
        if on_sizing:
            patterns.append("sized" << Sized(type=rete.P(frozenset(types).__contains__), **on_sizing))
        if on_duty or not patterns:
            patterns.append(Duty(**on_duty))
        for test in unless:
            blocker = Concluded(name=test.fact) if test.on_conclusion else Duty(**{test.fact: self._constraint(test)})
            patterns.append(rete.NOT(blocker))
        return patterns

    def _constraint(self, test: Test) -> Any:
        """Equal tests share a predicate, and so a node of the network."""
        if test not in self._constraints:
            self._constraints[test] = rete.P(test.holds)
        return self._constraints[test]

    def _fire(self, rule: Rule, sized: Any = None) -> None:
        trace = self._trace
        if sized is not None:
            trace.fired_on_sizing.add((rule.id, sized["type"]))
            return
        trace.fired.add(rule.id)
        if rule.status == "excluded":
            trace.excluded.update(rule.types)
        if rule.concludes and rule.concludes not in trace.concluded:
            trace.concluded.add(rule.concludes)
            self._engine.declare(Concluded(name=rule.concludes))

    def _raise(self, criterion: str) -> None:
        self._trace.raised.add(criterion)

    def _hold_against(self, table: LimitTable) -> None:
        breaches = self._trace.breaches[table.quantity] = table.breaches(float(self._trace.facts[table.quantity]))
        self._trace.excluded.update(breach.type for breach in breaches if breach.status == "excluded")

    def _size_survivors(self) -> None:
        trace = self._trace
        trace.sized = {name: trace.size(name) for name in self._base.types if name not in trace.excluded}
        self._engine.declare(*(Sized(type=name, **facts) for name, facts in trace.sized.items()))


_building = threading.Lock()
_cached_network = lru_cache(maxsize=8)(Network)


def network_for(base: KnowledgeBase) -> Network:
    with _building:
        return _cached_network(base)
