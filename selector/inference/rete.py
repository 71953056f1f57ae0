"""The one module that imports experta, with what it needs to run on Python 3.11 and later."""

import collections
import collections.abc
import logging
from typing import Any

# experta pins frozendict 1.2, which looks for collections.Mapping; and its import configures logging.
_handlers, _had_mapping = logging.root.handlers[:], hasattr(collections, "Mapping")
collections.Mapping = collections.abc.Mapping  # type: ignore[attr-defined]
try:
    from experta import NOT, Fact, KnowledgeEngine, P, Rule
    from experta.abstract import Strategy
    from experta.fact import InitialFact
    from experta.matchers import ReteMatcher
finally:
    if not _had_mapping:
        del collections.Mapping  # type: ignore[attr-defined]
    logging.root.handlers[:] = _handlers

__all__ = ["NOT", "Engine", "Fact", "InitialFact", "P", "Rule"]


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
        self._terminals = [node for node in nodes.values() if hasattr(node, "get_activations")]
        self._with_memory = [node for node in nodes.values() if hasattr(node, "memory") or hasattr(node, "left_memory")]

    def changes(self, adding: Any = None, deleting: Any = None) -> tuple[list[Any], list[Any]]:
        """Poll the rules only after a fact has changed; the original does so after every firing."""
        added: list[Any] = []
        removed: list[Any] = []
        if adding or deleting:
            for fact in deleting or ():
                self.root_node.remove(fact)
            for fact in adding or ():
                self.root_node.add(fact)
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
