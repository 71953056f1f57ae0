"""Turn the conditions and the sentence of a written rule into tests and a message."""

import math
from collections.abc import Callable, Collection

from selector.errors import suggestion
from selector.rules import schema
from selector.rules.base import PLACEHOLDER, Message, Test
from selector.rules.vocabulary import FACTS, UNIT_KINDS
from selector.service.fields import YesNo
from selector.units.display import Text, quantity
from selector.units.numbers import parse_number
from selector.units.parsing import parse_measure

Lookup = Callable[[str], schema.Scalar]  # the text that a $name stands for
_SEA_LEVEL = 101325.0
_NEVER_NEGATIVE = {
    "flow",
    "head",
    "pressure",
    "differential_pressure",
    "viscosity",
    "dynamic_viscosity",
    "solids",
    "gas",
}


def value_for(fact: str, written: schema.Scalar, lookup: Lookup) -> float:
    """A bound in SI, checked against the kind of the fact that it bounds."""
    kind = FACTS[fact].kind
    text = str(lookup(written[1:]) if isinstance(written, str) and written.startswith("$") else written)
    if kind == "number":
        return parse_number(text)
    measure = parse_measure(text, UNIT_KINDS.get(kind, (kind,)))
    shift = {("gauge_pressure", "absolute"): -_SEA_LEVEL, ("absolute_pressure", "gauge"): _SEA_LEVEL}
    return measure.value + shift.get((kind, measure.datum or ""), 0.0)


def compile_tests(conditions: schema.Conditions, conclusions: Collection[str], lookup: Lookup) -> tuple[Test, ...]:
    tests = []
    for fact, condition in sorted(conditions.items()):
        if fact not in FACTS and fact not in conclusions:
            raise ValueError(f"the fact '{fact}' is not known; {suggestion(fact, [*FACTS, *conclusions])}")
        try:
            tests.append(_test(fact, condition, lookup))
        except ValueError as error:
            raise ValueError(f"{fact}: {error}") from None
    return tuple(tests)


def _test(fact: str, condition: schema.Condition | list[str] | str | bool, lookup: Lookup) -> Test:
    kind = FACTS[fact].kind if fact in FACTS else "conclusion"
    if not isinstance(condition, schema.Condition):
        words = condition if isinstance(condition, list) else [condition]
        if kind in ("flag", "conclusion"):
            values = frozenset(YesNo().read(word) for word in words)
            if kind == "conclusion" and values != {True}:
                raise ValueError("a conclusion is only ever drawn, never denied; put it under 'unless' with yes")
            return Test(fact, values=values)
        if kind != "choice":
            raise ValueError("a number takes bounds, such as {above: ...} or {at_most: ...}")
        if unknown := [str(word) for word in words if word not in FACTS[fact].choices]:
            raise ValueError(f"'{unknown[0]}' is not known; {suggestion(unknown[0], FACTS[fact].choices)}")
        return Test(fact, values=frozenset(words))
    lows = [bound for bound in (condition.above, condition.at_least) if bound is not None]
    highs = [bound for bound in (condition.below, condition.at_most) if bound is not None]
    if condition.known is not None and not (lows or highs) and kind != "conclusion":
        return Test(fact, known=condition.known)
    if kind in ("flag", "choice", "conclusion"):
        raise ValueError("it is not a number; give the value that it must have, such as yes")
    if len(lows) > 1 or len(highs) > 1 or not (lows or highs) or condition.known is False:
        raise ValueError("give one lower bound, one upper bound or one of each; or 'known' alone")
    return Test(
        fact,
        low=value_for(fact, lows[0], lookup) if lows else -math.inf,
        high=value_for(fact, highs[0], lookup) if highs else math.inf,
        low_included=condition.above is None,
        high_included=condition.below is None,
    )


def why_never(when: tuple[Test, ...], unless: tuple[Test, ...]) -> str | None:
    """Why no service can meet these conditions, if none can."""
    for test in when:
        blockers = [other for other in unless if other.fact == test.fact]
        samples: list[object]
        if not test.known:
            samples = [None]
        elif test.values is not None:
            samples = list(test.values)
        elif test.bounds:
            edges = [0.0, *test.bounds, *(bound for other in blockers for bound in other.bounds)]
            numbers = [edge + step * (abs(edge) or 1e-6) for edge in edges for step in (-1e-3, 0, 1e-3)]
            most = 1 if FACTS[test.fact].kind in ("volume_share", "percent") else math.inf
            samples = [n for n in numbers if n <= most and (n >= 0 or test.fact not in _NEVER_NEGATIVE)]
        else:
            continue
        if not any(test.holds(value) and not any(other.holds(value) for other in blockers) for value in samples):
            return f"no value meets '{test.describe()}'" + (" and escapes its 'unless'" if blockers else "")
    return None


def compile_message(sentence: str, tests: tuple[Test, ...]) -> Message:
    """Blanks name a fact, or a bound: {flow_limit}, {flow_upper}, or {threshold} where there is one bounded fact."""
    bounded = [test for test in tests if test.bounds]
    constants: dict[str, Text] = {}
    for test in bounded:
        kind = FACTS[test.fact].kind
        constants[f"{test.fact}_limit"] = quantity(test.bounds[0], kind)
        constants[f"{test.fact}_upper"] = quantity(test.bounds[-1], kind)
    if len(bounded) == 1:
        constants["threshold"] = constants[f"{bounded[0].fact}_limit"]
    parts = tuple(PLACEHOLDER.split(sentence))
    for blank in parts[1::2]:
        if blank not in FACTS and blank not in constants:
            raise ValueError(f"because: the blank {{{blank}}} is not known; {suggestion(blank, [*constants, *FACTS])}")
    return Message(parts, constants, tuple(bound for test in bounded for bound in test.bounds))
