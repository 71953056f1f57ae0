"""The knowledge base in its checked form: names resolved, quantities in SI."""

import math
import operator
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any, NamedTuple

from selector.decision.model import BUILT_IN, Status
from selector.rules import schema
from selector.rules.lexicon import Lexicon
from selector.rules.vocabulary import FACTS, SIZING_FACTS, label
from selector.units.display import Text, joined, quantity, say

# Limits are inclusive, and must stay so when 300 gpm is typed as 68.14 m3/h.
TOLERANCE = 1e-4
PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


def exceeds(value: float, limit: float) -> bool:
    """Whether a value is above a limit by more than rounding."""
    return value > limit + TOLERANCE * abs(limit)


def falls_under(value: float, limit: float) -> bool:
    """Whether a value is below a limit by more than rounding."""
    return value < limit - TOLERANCE * abs(limit)


def shown_against(name: str, value: float, limits: Iterable[float]) -> Text:
    """A fact's value, with more figures next to a limit, to show which side it is on."""
    for limit in limits:
        if abs(value - limit) < 0.01 * abs(limit):
            return quantity(value, FACTS[name].kind, 5)
    return quantity(value, FACTS[name].kind, 3)


class Layer(NamedTuple):
    """A folder of knowledge files as plain data, which is also how a record keeps it."""

    name: str
    files: dict[str, Any]


@dataclass(frozen=True)
class Test:
    """One condition on one fact or conclusion."""

    fact: str
    low: float = -math.inf
    high: float = math.inf
    low_included: bool = True
    high_included: bool = True
    values: frozenset[str | bool] | None = None
    known: bool = True

    @property
    def on_conclusion(self) -> bool:
        return self.fact not in FACTS

    @property
    def bounds(self) -> list[float]:
        return [bound for bound in (self.low, self.high) if math.isfinite(bound)]

    @cached_property
    def holds(self) -> Callable[[Any], bool]:
        """Whether a value, or None for an unknown one, passes."""
        if not self.known:
            return partial(operator.is_, None)
        if self.values is not None:
            return self.values.__contains__
        if not self.bounds:
            return partial(operator.is_not, None)
        # A bound that is included reaches a little further, and one that is not stops as much short.
        low, high = (
            bound + (outward if included else -outward) * TOLERANCE * abs(bound) if math.isfinite(bound) else bound
            for bound, included, outward in ((self.low, self.low_included, -1), (self.high, self.high_included, 1))
        )
        low = low if self.low_included else math.nextafter(low, math.inf)
        high = high if self.high_included else math.nextafter(high, -math.inf)
        return lambda value: value is not None and low <= value <= high

    def describe(self) -> Text:
        if self.values is not None:
            words = sorted({True: "yes", False: "no"}.get(value, value) for value in self.values)  # type: ignore[arg-type]
            return Text(f"{self.fact} is {' or '.join(map(str, words))}")
        signs = []
        if self.low > -math.inf:
            signs.append("≥" if self.low_included else ">")
        if self.high < math.inf:
            signs.append("≤" if self.high_included else "<")
        parts = [
            say("{s} {b}", s=s, b=quantity(b, FACTS[self.fact].kind)) for s, b in zip(signs, self.bounds, strict=True)
        ]
        return say(
            "{fact} {test}", fact=self.fact, test=joined(" and ", parts) or ("is known" if self.known else "is unknown")
        )


@dataclass(frozen=True)
class Message:
    """A sentence with {blanks}. Blanks are looked up by whole name and nothing else, so a template cannot run code."""

    parts: tuple[str, ...]  # words and blanks alternate
    constants: Mapping[str, Text]
    near: tuple[float, ...] = ()  # the limits that its values are held against

    @cached_property
    def has_blanks(self) -> bool:
        """For facts, that is; a constant's blank is always filled alike."""
        return any(name not in self.constants for name in self.parts[1::2])

    def fill(self, facts: Mapping[str, Any]) -> Text:
        if len(self.parts) == 1:
            return Text(self.parts[0])
        filled = list(self.parts)
        filled[1::2] = [self._value(name, facts) for name in self.parts[1::2]]
        return joined("", filled)

    def _value(self, name: str, facts: Mapping[str, Any]) -> str:
        if name in self.constants:
            return self.constants[name]
        value = facts.get(name)
        if value is None:
            return f"[{label(name)}]"
        if isinstance(value, (str, bool)):
            return {True: "yes", False: "no"}.get(value, str(value))  # type: ignore[arg-type]
        return shown_against(name, value, self.near)


@dataclass(frozen=True)
class Rule:
    id: str
    when: tuple[Test, ...]
    unless: tuple[Test, ...]
    applies_to: str
    types: tuple[str, ...]
    points: int
    status: Status
    caution: bool
    concludes: str | None
    review: bool
    message: Message
    lesson: str | None
    source: str
    layer: str
    file: str

    def __hash__(self) -> int:
        return hash(self.id)

    @cached_property
    def facts(self) -> tuple[str, ...]:
        """The facts and conclusions that it needs."""
        return tuple(test.fact for test in self.when)

    @cached_property
    def after_sizing(self) -> bool:
        return any(test.fact in SIZING_FACTS for test in self.when)


@dataclass(frozen=True)
class Clause:
    """A rule of the specification. `value` is empty where the item is left open."""

    id: str
    item: str
    value: tuple[str, ...]
    when: tuple[Test, ...]
    unless: tuple[Test, ...]
    types: frozenset[str]
    applies_to: str
    caution: bool
    question: bool
    message: Message
    source: str
    layer: str


class Bound(NamedTuple):
    value: float
    source: str
    layer: str = BUILT_IN


class Table(NamedTuple):
    rows: tuple[tuple[float, float], ...]
    written: str
    source: str
    layer: str = BUILT_IN


class Limit(NamedTuple):
    """The ends of one quantity's ranges, keyed 'typical', 'widened' and 'extended'."""

    low: dict[str, Bound]
    high: dict[str, Bound]

    def suitable(self) -> tuple[float, float]:
        """The range inside which the limit raises no objection."""
        low, high = (ends.get("widened") or ends.get("typical") for ends in self)
        return low.value if low else -math.inf, high.value if high else math.inf


@dataclass(frozen=True)
class PumpType:
    id: str
    family: str
    name: str
    description: str
    preference: Bound
    abilities: frozenset[str]
    ratings: Mapping[str, str]
    limits: Mapping[str, Limit]
    design: schema.Design
    builds: Mapping[str, schema.Design]
    layer: str


@dataclass(frozen=True)
class Criterion:
    id: str
    name: str
    ratings: Mapping[str, str]
    from_prose: Mapping[str, str]
    raised_when: tuple[Test, ...] | None


class Asking(NamedTuple):
    """An input that is worth asking for, with the values to try, each as written and as read."""

    input: str
    tries: tuple[tuple[str, Any], ...]
    when: tuple[Test, ...]
    unless: tuple[Test, ...]
    only_if_unnamed: bool
    always: str | None


@dataclass(frozen=True, eq=False)
class KnowledgeBase:
    """Types are in the order that breaks ties, and rules in the order in which findings are listed."""

    layers: tuple[Layer, ...]
    fingerprint: str
    sources: Mapping[str, schema.Source]
    abilities: Mapping[str, str]
    conclusions: Mapping[str, str]
    depths: Mapping[str, int]
    families: Mapping[str, str]
    types: Mapping[str, PumpType]
    guide: Mapping[str, Criterion]
    rules: Mapping[str, Rule]
    thresholds: Mapping[str, Bound]
    threshold_texts: Mapping[str, str]
    tables: Mapping[str, Table]
    weights: Mapping[str, Bound]
    lexicon: Lexicon
    questions: tuple[Asking, ...]
    switched_off: Mapping[str, Bound] = field(default_factory=dict)
    tests: tuple[tuple[str, schema.Case], ...] = ()
    clauses: Mapping[str, Clause] = field(default_factory=dict)

    def in_order(self, rule_ids: Iterable[str]) -> list[Rule]:
        """These rules, in the order in which findings are listed."""
        return [self.rules[name] for name in sorted(rule_ids, key=self._places.__getitem__)]

    @cached_property
    def _places(self) -> dict[str, int]:
        return {name: place for place, name in enumerate(self.rules)}

    def value(self, threshold: str) -> float:
        return self.thresholds[threshold].value

    def points(self, weight: str) -> int:
        return round(self.weights[weight].value)

    def members(self, name: str) -> list[str]:
        """The types that a type id or a family name stands for."""
        return [pump.id for pump in self.types.values() if name in (pump.id, pump.family)]
