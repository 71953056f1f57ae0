"""The one module that imports experta, with what it needs to run on Python 3.11 and later."""

import collections
import collections.abc
import logging
from collections.abc import Callable
from functools import partial
from typing import Any

# experta pins frozendict 1.2, which looks for collections.Mapping; and its import configures logging.
_handlers, _had_mapping = logging.root.handlers[:], hasattr(collections, "Mapping")
collections.Mapping = collections.abc.Mapping  # type: ignore[attr-defined]
try:
    from experta import NOT, KnowledgeEngine, P
    from experta import Fact as _Fact
    from experta import Rule as _Rule
    from experta.abstract import Strategy
    from experta.fact import InitialFact
    from experta.matchers import ReteMatcher
    from experta.matchers.rete.check import FeatureCheck, TypeCheck
    from experta.matchers.rete.token import Token
finally:
    if not _had_mapping:
        del collections.Mapping  # type: ignore[attr-defined]
    logging.root.handlers[:] = _handlers

__all__ = ["NOT", "Engine", "Fact", "InitialFact", "P", "Rule"]


class Fact(_Fact):  # type: ignore[misc]
    """A fact of numbers, words and flags, which need none of the freezing that experta gives each value."""

    @classmethod
    def of(cls, values: dict[str, Any]) -> Any:
        fact = cls()
        dict.update(fact, values)
        return fact


class Rule(_Rule):  # type: ignore[misc]
    """Equal only to itself, which saves hashing all its patterns for every activation."""

    __hash__ = object.__hash__
    __eq__ = object.__eq__


class _Token(Token):  # type: ignore[misc]
    """Copied without the checks that its original has already passed."""

    def copy(self) -> Any:
        return tuple.__new__(_Token, (self.tag, self.data, dict(self.context)))


_Sieve = list[tuple[Callable[[Any], bool] | None, Any]]  # a test and what lies behind it; or no test and a node's input


def _sieve(node: Any) -> _Sieve:
    """The tests below a node of the network that look at one fact and bind nothing."""
    branches: _Sieve = []
    for child in node.children:
        check = getattr(child.node, "matcher", None)
        if isinstance(check, TypeCheck):
            branches.append((partial(_is_of_type, check.fact_type), _sieve(child.node)))
        elif isinstance(check, FeatureCheck) and isinstance(check.how, P):
            branches.append((partial(_field_passes, check.what, check.how.match), _sieve(child.node)))
        else:
            branches.append((None, child.callback))
    return branches


def _is_of_type(fact_type: type, fact: Any) -> bool:
    return type(fact) is fact_type


def _field_passes(name: str, predicate: Callable[[Any], bool], fact: Any) -> bool:
    return name in fact and predicate(fact[name])


def _sift(sieve: _Sieve, fact: Any, token: Any) -> None:
    for test, behind in sieve:
        if test is None:
            behind(token)
        elif test(fact):
            _sift(behind, fact, token)


class _Matcher(ReteMatcher):  # type: ignore[misc]
    """experta's network, with less bookkeeping between firings: it matches exactly as the original does."""

    def __init__(self, engine: Any) -> None:
        super().__init__(engine)
        nodes, pending = {}, [self.root_node]
        while pending:
            node = pending.pop()
            if id(node) not in nodes:
                nodes[id(node)] = node
                pending += [child.node for child in node.children]
        self._sieve = _sieve(self.root_node)
        self._terminals = [node for node in nodes.values() if hasattr(node, "get_activations")]
        self._with_memory = [node for node in nodes.values() if hasattr(node, "memory") or hasattr(node, "left_memory")]

    @staticmethod
    def prepare_ruleset(engine: Any) -> set[Any]:
        """Our rules are plain conjunctions that start with a pattern, so they need no normalising."""
        return set(engine.get_rules())

    def changes(self, adding: Any = None, deleting: Any = None) -> tuple[list[Any], list[Any]]:
        """The original copies a token for each test that it tries, and polls every rule after every firing."""
        added: list[Any] = []
        removed: list[Any] = []
        if adding or deleting:
            for fact in deleting or ():
                self.root_node.remove(fact)
            for fact in adding or ():
                _sift(self._sieve, fact, tuple.__new__(_Token, (Token.TagType.VALID, {fact}, {})))
            for node in self._terminals:
                if node.added or node.removed:
                    new, gone = node.get_activations()
                    added += new
                    removed += gone
        return added, removed

    def reset(self) -> None:
        """Clear each memory once; the original walks every path to it."""
        for node in self._with_memory:
            node._reset()


class _BySalience(Strategy):  # type: ignore[misc]
    """Orders the agenda by salience alone.

    experta's own strategy looks for a withdrawn activation only among its neighbours on the agenda.
    With many of equal rank it misses, and the rule then fires although its NOT has become false.
    """

    def _update_agenda(self, agenda: Any, added: list[Any], removed: list[Any]) -> None:
        if removed:
            withdrawn = {(id(activation.rule), frozenset(activation.facts)) for activation in removed}
            agenda.activations = [a for a in agenda.activations if (id(a.rule), frozenset(a.facts)) not in withdrawn]
        if added:
            agenda.activations = sorted([*agenda.activations, *added], key=lambda activation: activation.rule.salience)


class Engine(KnowledgeEngine):  # type: ignore[misc]
    """Takes its rules as a list. Each engine needs Rule objects of its own, and one thread at a time."""

    __matcher__ = _Matcher
    __strategy__ = _BySalience

    def __init__(self, rules: list[Any]) -> None:
        self._rules = rules
        super().__init__()

    def get_rules(self) -> list[Any]:
        return self._rules

    def get_deffacts(self) -> list[Any]:
        return [_initial_fact]


def _initial_fact() -> list[Any]:
    return [InitialFact()]
