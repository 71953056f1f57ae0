"""Reason on one case: the rules on its duty, the limits, and then the rules on the sizing of each type that is left."""

import threading
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from selector.decision.model import SHORTLIST, STATUS_ORDER, Status
from selector.inference.engines import Engines
from selector.inference.limits import Breach, LimitTable
from selector.moved import moved_to
from selector.rules.base import KnowledgeBase
from selector.rules.vocabulary import ENVELOPE, Facts

__getattr__ = moved_to("selector.inference.engines", staying=globals())  # Duty, Concluded and Sized
Comparison = Callable[[Collection[str], Collection[str]], dict[str, Facts]]


@dataclass
class Trace:
    """What fired in one run. Sets and keyed maps only: experta's order within one salience varies by process."""

    facts: Facts
    size: Callable[[str], Facts] | None
    thorough: bool = False
    fired: set[str] = field(default_factory=set)
    fired_on_sizing: set[tuple[str, str]] = field(default_factory=set)
    concluded: set[str] = field(default_factory=set)
    raised: set[str] = field(default_factory=set)
    breaches: dict[str, list[Breach]] = field(default_factory=dict)
    sized: dict[str, Facts] = field(default_factory=dict)
    held: dict[Status, set[str]] = field(default_factory=lambda: {status: set() for status in STATUS_ORDER})
    awaiting_sizing: set[str] = field(default_factory=set)  # rules whose other conditions hold


class Network:
    """The engines and the limits of one knowledge base. Threads may share it."""

    def __init__(self, base: KnowledgeBase) -> None:
        self._base = base
        self._engines = Engines(base)
        self._limits = [LimitTable(base, name) for name in ENVELOPE]

    def run(
        self,
        facts: Facts,
        size: Callable[[str], Facts],
        thorough: bool = False,
        compare: Comparison | None = None,
        enough: int = SHORTLIST,
    ) -> Trace:
        """Chain forward from the facts.

        `size` is asked about each suitable type, and about each conditional one if `thorough` or if fewer than
        `enough` suitable ones pass their checks. `compare` is then given the sized types and those of them that are
        still suitable, and answers with further facts on some.
        """
        trace = Trace(facts, size, thorough)
        self._judge_duty(trace)
        excluded, conditional, types = trace.held["excluded"], trace.held["conditional"], self._base.types
        apt = [name for name in types if name not in excluded and name not in conditional]
        self._judge_sizing(trace, {name: size(name) for name in apt})
        if thorough or len(trace.sized.keys() - excluded - conditional) < enough:
            rest = [name for name in types if name not in excluded and name not in trace.sized]
            self._judge_sizing(trace, {name: size(name) for name in rest})
        if compare:
            # The yardstick for power is a type that suits the service, even if it needs more NPSH than there is.
            running = trace.sized.keys() - excluded
            starved = {name for name in apt if name in running and trace.sized[name].get("npsh_shortfall")}
            sound = (running - conditional) | starved
            self._judge_sizing(trace, compare(running, sound or running))
        return trace

    def replay(self, facts: Facts, sized: Mapping[str, Facts]) -> Trace:
        """Chain forward from recorded facts. Nothing is sized: the engines get exactly what they got then."""
        trace = Trace(facts, None)
        self._judge_duty(trace)
        self._judge_sizing(trace, sized)
        return trace

    def _judge_duty(self, trace: Trace) -> None:
        fired = self._engines.on_duty(trace.facts)
        trace.raised |= fired.criteria
        for rule in map(self._base.rules.__getitem__, fired.rules):
            if rule.after_sizing:
                trace.awaiting_sizing.add(rule.id)
                continue
            trace.fired.add(rule.id)
            if rule.concludes:
                trace.concluded.add(rule.concludes)
            if rule.status != "suitable":
                trace.held[rule.status].update(rule.types)
        for table in self._limits:
            if table.quantity in trace.facts:
                trace.breaches[table.quantity] = table.breaches(trace.facts)
                for breach in trace.breaches[table.quantity]:
                    trace.held[breach.status].add(breach.type)

    def _judge_sizing(self, trace: Trace, found: Mapping[str, Facts]) -> None:
        for name, facts in found.items():
            trace.sized[name] = trace.sized[name] | facts if name in trace.sized else facts
            for rule_id in self._engines.on_sizing(facts) & trace.awaiting_sizing:
                rule = self._base.rules[rule_id]
                if name in rule.types:
                    trace.fired_on_sizing.add((rule_id, name))
                    if rule.status != "suitable":
                        trace.held[rule.status].add(name)


_building = threading.Lock()
_cached_network = lru_cache(maxsize=8)(Network)


def network_for(base: KnowledgeBase) -> Network:
    with _building:
        return _cached_network(base)
