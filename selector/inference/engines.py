"""Compile a knowledge base into experta engines.

One chains forward from the duty to its conclusions. Then one for each file of rules matches the duty and those
conclusions, and a last one matches what sizing finds for a type.

What fires depends only on how the rules' tests come out. So each engine remembers its answers by those outcomes, and
does not run again for facts that none of its rules can tell apart.
"""

import operator
import threading
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from selector.inference import rete
from selector.rules.base import KnowledgeBase, Rule, Test
from selector.rules.vocabulary import DUTY_FACTS, SIZING_FACTS, Facts

_REMEMBERED = 2000  # answers of one engine


class Duty(rete.Fact):
    """The facts of one case, and once they are drawn its conclusions. An unknown one is None."""


class Concluded(rete.Fact):
    """One conclusion: its name, with the value True."""


class Sized(rete.Fact):
    """What sizing found for one type."""


class Conditions(NamedTuple):
    id: str
    when: Sequence[Test]
    unless: Sequence[Test] = ()


class _Engine:
    """Gives the ids of the rules that one fact fires. Threads may share it."""

    def __init__(self, kind: type[rete.Fact]) -> None:
        self._kind = kind
        self._lock = threading.Lock()
        self._constraints: dict[tuple[Test | None, Test | None], Any] = {}
        self._tests: dict[Test, None] = {}
        self._names: list[str] = []
        self._checks: list[Callable[[Any], bool]] = []
        self._answers: dict[bytes, frozenset[str]] = {}
        self._fired: set[str] = set()

    def _start(self, rules: list[Any]) -> None:
        self._names = [test.fact for test in self._tests]
        self._checks = [test.holds for test in self._tests]
        self._experta = rete.Engine(rules)

    def fired_by(self, facts: Mapping[str, Any]) -> frozenset[str]:
        outcomes = bytes(map(operator.call, self._checks, map(facts.get, self._names)))
        if (answer := self._answers.get(outcomes)) is None:
            with self._lock:
                self._fired = set()
                self._experta.reset()
                self._experta.declare(self._kind.of({name: facts[name] for name in self._names if name in facts}))
                self._experta.run()
                if len(self._answers) >= _REMEMBERED:
                    self._answers.clear()
                answer = self._answers[outcomes] = frozenset(self._fired)
        return answer

    def _pattern(self, when: Iterable[Test], unless: Iterable[Test]) -> Any:
        wanted, barred = {test.fact: test for test in when}, {test.fact: test for test in unless}
        self._tests |= dict.fromkeys((*wanted.values(), *barred.values()))
        return self._kind(**{name: self._constraint(wanted.get(name), barred.get(name)) for name in wanted | barred})

    def _constraint(self, wanted: Test | None, barred: Test | None = None) -> Any:
        """Equal tests share a predicate, and so a node of the network."""
        if (wanted, barred) not in self._constraints:
            self._constraints[wanted, barred] = rete.P(_passing(wanted, barred))
        return self._constraints[wanted, barred]

    def _fire(self, rule_id: str) -> None:
        self._fired.add(rule_id)


def _passing(wanted: Test | None, barred: Test | None) -> Callable[[Any], bool]:
    if barred is None:
        assert wanted is not None
        return wanted.holds
    return lambda value: (wanted is None or wanted.holds(value)) and not barred.holds(value)


def _rule(patterns: list[Any], action: Callable[[], None], salience: int = 0) -> Any:
    return rete.Rule(*patterns, salience=salience)(lambda _engine, **_bound: action())


class _Matching(_Engine):
    """For rules that conclude nothing, each of which is one pattern."""

    def __init__(self, kind: type[rete.Fact], rules: Iterable[Conditions]) -> None:
        super().__init__(kind)
        self._start([_rule([self._pattern(rule.when, rule.unless)], partial(self._fire, rule.id)) for rule in rules])


class _Chaining(_Engine):
    """For the rules that conclude. Shallow conclusions fire before the deeper ones that may rest on their absence."""

    def __init__(self, base: KnowledgeBase) -> None:
        super().__init__(Duty)
        self._start(
            [
                _rule(self._patterns(rule), partial(self._conclude, rule.id, drawn), -base.depths[drawn])
                for rule in base.rules.values()
                if (drawn := rule.concludes)
            ]
        )

    def _patterns(self, rule: Rule) -> list[Any]:
        when, unless = ([test for test in tests if not test.on_conclusion] for tests in (rule.when, rule.unless))
        patterns = [self._concluded(test) for test in rule.when if test.on_conclusion]
        if when or unless or not patterns:
            patterns.append(self._pattern(when, unless))
        return patterns + [rete.NOT(self._concluded(test)) for test in rule.unless if test.on_conclusion]

    def _concluded(self, test: Test) -> Any:
        return Concluded(**{test.fact: self._constraint(test)})

    def _conclude(self, rule_id: str, conclusion: str) -> None:
        """experta drops a conclusion that another rule has drawn already."""
        self._fire(rule_id)
        self._experta.declare(Concluded.of({conclusion: True}))


class Fired(NamedTuple):
    """Rules and rows of the guide, by their ids."""

    rules: frozenset[str]
    criteria: frozenset[str]


class Engines:
    """A rule that tests sizing is matched in two parts, and fires on a type of its own when both hold."""

    def __init__(self, base: KnowledgeBase) -> None:
        self._rules = base.rules
        self._unknown: dict[str, Any] = dict.fromkeys((*DUTY_FACTS, *base.conclusions))
        by_file: dict[str, list[Conditions]] = {}
        on_sizing = []
        for rule in base.rules.values():
            if not rule.concludes:
                on_duty = [test for test in rule.when if test.fact not in SIZING_FACTS]
                by_file.setdefault(rule.file, []).append(Conditions(rule.id, on_duty, rule.unless))
            if rule.after_sizing:
                on_sizing.append(Conditions(rule.id, [test for test in rule.when if test.fact in SIZING_FACTS]))
        self._chaining = _Chaining(base)
        self._files = [_Matching(Duty, rules) for rules in by_file.values()]
        rows = [Conditions(row.id, row.raised_when) for row in base.guide.values() if row.raised_when]
        self._guide = _Matching(Duty, rows)
        self.on_sizing = _Matching(Sized, on_sizing).fired_by

    def on_duty(self, facts: Facts) -> Fired:
        known = self._unknown | facts
        concluding = self._chaining.fired_by(known)
        known |= {str(self._rules[rule].concludes): True for rule in concluding}
        judging = [engine.fired_by(known) for engine in self._files]
        return Fired(concluding.union(*judging), self._guide.fired_by(known))
