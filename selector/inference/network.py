"""Compile a knowledge base into experta rules, and run them on one case."""

import threading
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Any

from selector.decision.model import SHORTLIST, STATUS_ORDER, Status
from selector.inference import rete
from selector.inference.limits import Breach, LimitTable
from selector.rules.base import KnowledgeBase, Rule, Test
from selector.rules.vocabulary import DUTY_FACTS, ENVELOPE, SIZING_FACTS, Facts

# Conclusions fire first, shallow before deep; then findings; sizing last, once exclusions are known.
_CONCLUDING, _SIZING = 1000, -1


Comparison = Callable[[Collection[str], Collection[str]], dict[str, Facts]]


class Duty(rete.Fact):
    """The facts of one case. An unknown one is None."""


class Concluded(rete.Fact):
    """One conclusion: its name, with the value True."""


class Sized(rete.Fact):
    """What sizing found for one type."""


@dataclass
class Trace:
    """What fired in one run. Sets and keyed maps only: experta's order within one salience varies by process."""

    facts: Facts
    size: Callable[[str], Facts] | None
    thorough: bool = False
    compare: Comparison | None = None
    fired: set[str] = field(default_factory=set)
    fired_on_sizing: set[tuple[str, str]] = field(default_factory=set)
    concluded: set[str] = field(default_factory=set)
    raised: set[str] = field(default_factory=set)
    breaches: dict[str, list[Breach]] = field(default_factory=dict)
    sized: dict[str, Facts] = field(default_factory=dict)
    held: dict[Status, set[str]] = field(default_factory=lambda: {status: set() for status in STATUS_ORDER})


class Network:
    """One knowledge base as one experta engine, built once and reset for each case."""

    def __init__(self, base: KnowledgeBase) -> None:
        self._base = base
        self._lock = threading.Lock()
        self._constraints: dict[tuple[Test | None, Test | None], Any] = {}
        self._trace = Trace({}, None)
        self._apt: set[str] = set()  # the types that suit the service in hand, before they are sized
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
        rules.append(self._rule([Duty()], self._size_suitable, _SIZING))
        rules.append(self._rule([Duty()], self._size_conditional, _SIZING - 1))
        rules.append(self._rule([Duty()], self._compare, _SIZING - 2))
        self._engine = rete.Engine(rules)

    def run(
        self, facts: Facts, size: Callable[[str], Facts], thorough: bool = False, compare: Comparison | None = None
    ) -> Trace:
        """Chain forward from the facts.

        `size` is asked about each suitable type; if `thorough`, each conditional one too. `compare` is then given
        the sized types and those of them that are still suitable, and answers with further facts on some.
        """
        with self._lock:
            self._trace = trace = Trace(facts, size, thorough, compare)
            self._run(facts)
        return trace

    def replay(self, facts: Facts, sized: Mapping[str, Facts]) -> Trace:
        """Chain forward from recorded facts. Nothing is sized: the engine gets exactly what it got then."""
        with self._lock:
            self._trace = trace = Trace(facts, None, sized=dict(sized))
            self._run(facts, *(Sized.of({"type": name, **found}) for name, found in sized.items()))
        return trace

    def _run(self, facts: Facts, *sized: Sized) -> None:
        self._engine.reset()
        self._engine.declare(Duty.of(dict.fromkeys(DUTY_FACTS) | facts), *sized)
        self._engine.run()

    def _compile(self, rule: Rule) -> Any:
        patterns = self._patterns(rule.when, rule.unless, rule.types)
        salience = _CONCLUDING - self._base.depths[rule.concludes] if rule.concludes else 0
        return self._rule(patterns, partial(self._fire, rule), salience)

    @staticmethod
    def _rule(patterns: list[Any], action: Callable[..., None], salience: int = 0) -> Any:
        return rete.Rule(*patterns, salience=salience)(lambda _engine, **bound: action(**bound))

    def _patterns(self, when: Sequence[Test], unless: Sequence[Test] = (), types: Collection[str] = ()) -> list[Any]:
        wanted, barred = ({test.fact: test for test in tests if test.fact in DUTY_FACTS} for tests in (when, unless))
        on_duty = {name: self._constraint(wanted.get(name), barred.get(name)) for name in wanted | barred}
        on_sizing = {test.fact: self._constraint(test) for test in when if test.fact in SIZING_FACTS}
        patterns = [self._concluded(test) for test in when if test.on_conclusion]
        if on_sizing:
            patterns.append("sized" << Sized(type=rete.P(frozenset(types).__contains__), **on_sizing))
        if on_duty or not patterns:
            patterns.append(Duty(**on_duty))
        return patterns + [rete.NOT(self._concluded(test)) for test in unless if test.on_conclusion]

    def _concluded(self, test: Test) -> Any:
        return Concluded(**{test.fact: self._constraint(test)})

    def _constraint(self, wanted: Test | None, barred: Test | None = None) -> Any:
        """Equal tests share a predicate, and so a node of the network."""
        if (wanted, barred) not in self._constraints:
            self._constraints[wanted, barred] = rete.P(
                wanted.holds
                if wanted and not barred
                else lambda value: (not wanted or wanted.holds(value)) and not (barred and barred.holds(value))
            )
        return self._constraints[wanted, barred]

    def _fire(self, rule: Rule, sized: Any = None) -> None:
        trace = self._trace
        if sized is None:
            trace.fired.add(rule.id)
        else:
            trace.fired_on_sizing.add((rule.id, sized["type"]))
        if rule.status != "suitable":
            trace.held[rule.status].update(rule.types if sized is None else [sized["type"]])
        if rule.concludes and rule.concludes not in trace.concluded:
            trace.concluded.add(rule.concludes)
            self._engine.declare(Concluded.of({rule.concludes: True}))

    def _raise(self, criterion: str) -> None:
        self._trace.raised.add(criterion)

    def _hold_against(self, table: LimitTable) -> None:
        breaches = self._trace.breaches[table.quantity] = table.breaches(self._trace.facts)
        for breach in breaches:
            self._trace.held[breach.status].add(breach.type)

    def _size_suitable(self) -> None:
        self._size_all_but(self._trace.held["excluded"] | self._trace.held["conditional"])
        self._apt = set(self._trace.sized)

    def _size_conditional(self) -> None:
        """A conditional type matters only if too few suitable ones have passed their checks."""
        trace = self._trace
        passed = trace.sized.keys() - trace.held["excluded"] - trace.held["conditional"]
        if trace.thorough or len(passed) < SHORTLIST:
            self._size_all_but(trace.held["excluded"] | trace.sized.keys())

    def _compare(self) -> None:
        """The yardstick for power is a type that suits the service, even if it needs more NPSH than there is."""
        trace = self._trace
        if trace.compare:
            running = trace.sized.keys() - trace.held["excluded"]
            starved = {name for name in self._apt & running if trace.sized[name].get("npsh_shortfall")}
            compared = trace.compare(running, (running - trace.held["conditional"]) | starved or running)
            trace.sized |= {name: trace.sized[name] | facts for name, facts in compared.items()}
            self._engine.declare(*(Sized.of({"type": name, **facts}) for name, facts in compared.items()))

    def _size_all_but(self, left_out: Collection[str]) -> None:
        if self._trace.size is None:
            return
        sized = {name: self._trace.size(name) for name in self._base.types if name not in left_out}
        self._trace.sized |= sized
        self._engine.declare(*(Sized.of({"type": name, **facts}) for name, facts in sized.items()))


_building = threading.Lock()
_cached_network = lru_cache(maxsize=8)(Network)


def network_for(base: KnowledgeBase) -> Network:
    with _building:
        return _cached_network(base)
