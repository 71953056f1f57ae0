"""The one module that imports experta, with what it needs to run on Python 3.11 and later."""

import collections
import collections.abc
import logging
from collections.abc import Callable
from typing import Any, NamedTuple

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
    from experta.matchers.rete.check import FactCapture
    from experta.matchers.rete.token import Token
finally:
    if not _had_mapping:
        del collections.Mapping  # type: ignore[attr-defined]
    logging.root.handlers[:] = _handlers

__all__ = ["NOT", "Engine", "Fact", "InitialFact", "P", "Rule"]
_VALID = Token.TagType.VALID


class Fact(_Fact):  # type: ignore[misc]
    """A fact of numbers, words and flags under plain names, which need none of experta's freezing or inspection.

    It is equal only to itself; the engine still drops one that repeats the content of another.
    """

    __hash__ = object.__hash__
    __eq__ = object.__eq__
    is_special = frozenset(("__bind__", "__factid__")).__contains__

    @classmethod
    def of(cls, values: dict[str, Any]) -> Any:
        fact = cls()
        dict.update(fact, values)
        return fact

    def has_field_constraints(self) -> bool:
        return False

    def has_nested_accessor(self) -> bool:
        return False

    def __str__(self) -> str:
        """experta words a log line for every firing, even with its log off."""
        return "<fact>"


class Rule(_Rule):  # type: ignore[misc]
    """Equal only to itself, which saves hashing all its patterns for every activation."""

    __hash__ = object.__hash__
    __eq__ = object.__eq__


class _Token(Token):  # type: ignore[misc]
    """Copied without the checks that its original has already passed."""

    def copy(self) -> Any:
        return tuple.__new__(_Token, (self.tag, self.data, dict(self.context)))


class _End:
    """The end of a pattern: the next node's input, and what lies from that node down."""

    def __init__(self, link: Any) -> None:
        # Each token is new, so it goes in past the public input, which only logs and copies it.
        self.activate: Callable[[Any], None] = getattr(link.node, f"_{link.callback.__name__}")
        nodes, pending = {}, [link.node]
        while pending:
            node = pending.pop()
            nodes[id(node)] = node
            pending += [child.node for child in node.children]
        self.terminals = [node for node in nodes.values() if hasattr(node, "get_activations")]
        self.memories = [held for node in nodes.values() for name, held in vars(node).items() if "memory" in name]


class _Sieve(NamedTuple):
    """What lies below a node that tests one fact: further tests, by their field, and the ends of patterns."""

    tests: dict[str, list[tuple[Callable[[Any], bool], "_Sieve"]]]
    ends: list[_End]

    @classmethod
    def below(cls, node: Any) -> "_Sieve":
        sieve = cls({}, [])
        for child in node.children:
            check = child.node.matcher
            if isinstance(check, FactCapture):
                sieve.ends.extend(map(_End, child.node.children))
            else:
                sieve.tests.setdefault(check.what, []).append((check.how.match, cls.below(child.node)))
        return sieve

    def sift(self, fact: Any, reached: list[_End]) -> None:
        reached += self.ends
        for name, tests in self.tests.items():
            if name in fact:
                for passes, behind in tests:
                    if passes(fact[name]):
                        behind.sift(fact, reached)


class _Matcher(ReteMatcher):  # type: ignore[misc]
    """experta's network, with less bookkeeping between firings.

    It serves patterns whose fields are tested by P and that bind no name, and facts that are never retracted.
    """

    def __init__(self, engine: Any) -> None:
        super().__init__(engine)
        self._sieves = {child.node.matcher.fact_type: _Sieve.below(child.node) for child in self.root_node.children}
        self._used: list[_End] = []

    @staticmethod
    def prepare_ruleset(engine: Any) -> set[Any]:
        """Our rules are plain conjunctions that start with a pattern, so they need no normalising."""
        return set(engine.get_rules())

    def changes(self, adding: Any = None, deleting: Any = None) -> tuple[list[Any], list[Any]]:
        """The original copies a token for each test that it tries, and polls every rule after every firing."""
        added: list[Any] = []
        removed: list[Any] = []
        assert not deleting
        polled = []
        for fact in adding or ():
            reached: list[_End] = []
            if sieve := self._sieves.get(type(fact)):
                sieve.sift(fact, reached)
            for end in reached:
                end.activate(tuple.__new__(_Token, (_VALID, {fact}, {})))
                polled += end.terminals
            self._used += reached
        for node in polled:
            if node.added or node.removed:
                new, gone = node.get_activations()
                added += new
                removed += gone
        return added, removed

    def reset(self) -> None:
        """Clear the memories that were used; the original walks every path to every one."""
        for end in self._used:
            for memory in end.memories:
                memory.clear()
        self._used.clear()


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
