"""Compile a knowledge base into two experta engines: one on the duty, and one on what sizing finds for a type.

What fires depends only on how the rules' tests come out. So each engine remembers its answers by those outcomes, and
does not run again for facts that no rule can tell apart.
"""

import threading
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any, NamedTuple

from selector.inference import rete
from selector.rules.base import KnowledgeBase, Rule, Test
from selector.rules.vocabulary import DUTY_FACTS, SIZING_FACTS, Facts

_CONCLUDING = 1000  # the salience of the shallowest conclusions, which fire before deeper ones and before findings
_REMEMBERED = 2000  # answers of one engine


class Duty(rete.Fact):
    """The facts of one case. An unknown one is None."""


class Concluded(rete.Fact):
    """One conclusion: its name, with the value True."""


class Sized(rete.Fact):
    """What sizing found for one type."""


class Fired(NamedTuple):
    """Rules and rows of the guide, by their ids."""

    rules: frozenset[str]
    criteria: frozenset[str]


class _Engine:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._constraints: dict[tuple[Test | None, Test | None], Any] = {}
        self._tests: list[tuple[str, Callable[[Any], bool]]] = []
        self._answers: dict[bytes, Fired] = {}
        self._rules: set[str] = set()
        self._criteria: set[str] = set()

    def _start(self, rules: list[Any]) -> None:
        tests = dict.fromkeys(test for pair in self._constraints for test in pair if test and not test.on_conclusion)
        self._tests = [(test.fact, test.holds) for test in tests]
        self._experta = rete.Engine(rules)

    def _constraint(self, wanted: Test | None, barred: Test | None = None) -> Any:
        """Equal tests share a predicate, and so a node of the network."""
        if (wanted, barred) not in self._constraints:
            self._constraints[wanted, barred] = rete.P(_passing(wanted, barred))
        return self._constraints[wanted, barred]

    def _fired_by(self, kind: type[rete.Fact], facts: dict[str, Any]) -> Fired:
        outcomes = bytes([name in facts and holds(facts[name]) for name, holds in self._tests])
        with self._lock:
            if outcomes not in self._answers:
                if len(self._answers) >= _REMEMBERED:
                    self._answers.clear()
                self._rules, self._criteria = set(), set()
                self._experta.reset()
                self._experta.declare(kind.of(facts))
                self._experta.run()
                self._answers[outcomes] = Fired(frozenset(self._rules), frozenset(self._criteria))
            return self._answers[outcomes]

    def _fire(self, rule: Rule) -> None:
        self._rules.add(rule.id)


def _passing(wanted: Test | None, barred: Test | None) -> Callable[[Any], bool]:
    if barred is None:
        assert wanted is not None
        return wanted.holds
    return lambda value: (wanted is None or wanted.holds(value)) and not barred.holds(value)


def _rule(patterns: list[Any], action: Callable[[], None], salience: int = 0) -> Any:
    return rete.Rule(*patterns, salience=salience)(lambda _engine, **_bound: action())


class DutyEngine(_Engine):
    """Chains forward from the facts of a case. Of a rule that also tests sizing, it matches the rest."""

    def __init__(self, base: KnowledgeBase) -> None:
        super().__init__()
        rules = [self._compile(rule, base) for rule in base.rules.values()]
        rules += [
            _rule(self._patterns(row.raised_when), partial(self._raise, row.id))
            for row in base.guide.values()
            if row.raised_when
        ]
        self._start(rules)

    def fired_by(self, facts: Facts) -> Fired:
        return self._fired_by(Duty, dict.fromkeys(DUTY_FACTS) | facts)

    def _compile(self, rule: Rule, base: KnowledgeBase) -> Any:
        patterns = self._patterns(rule.when, rule.unless)
        if rule.concludes:
            return _rule(patterns, partial(self._conclude, rule), _CONCLUDING - base.depths[rule.concludes])
        return _rule(patterns, partial(self._fire, rule))

    def _patterns(self, when: Sequence[Test], unless: Sequence[Test] = ()) -> list[Any]:
        wanted, barred = _on_duty(when), _on_duty(unless)
        on_duty = {name: self._constraint(wanted.get(name), barred.get(name)) for name in wanted | barred}
        patterns = [self._concluded(test) for test in when if test.on_conclusion]
        if on_duty or not patterns:
            patterns.append(Duty(**on_duty))
        return patterns + [rete.NOT(self._concluded(test)) for test in unless if test.on_conclusion]

    def _concluded(self, test: Test) -> Any:
        return Concluded(**{test.fact: self._constraint(test)})

    def _conclude(self, rule: Rule) -> None:
        """experta drops a conclusion that another rule has drawn already."""
        self._fire(rule)
        self._experta.declare(Concluded.of({str(rule.concludes): True}))

    def _raise(self, criterion: str) -> None:
        self._criteria.add(criterion)


def _on_duty(tests: Iterable[Test]) -> dict[str, Test]:
    return {test.fact: test for test in tests if test.fact in DUTY_FACTS}


class SizingEngine(_Engine):
    """Matches the tests on sizing. A rule fires on a type when both engines match it and it applies to that type."""

    def __init__(self, base: KnowledgeBase) -> None:
        super().__init__()
        self._start([self._compile(rule) for rule in base.rules.values() if rule.after_sizing])

    def fired_by(self, facts: Facts) -> frozenset[str]:
        return self._fired_by(Sized, facts).rules

    def _compile(self, rule: Rule) -> Any:
        tests = {test.fact: self._constraint(test) for test in rule.when if test.fact in SIZING_FACTS}
        return _rule([Sized(**tests)], partial(self._fire, rule))
