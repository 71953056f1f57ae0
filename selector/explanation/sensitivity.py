"""What would change the recommendation, found by running the engine again."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from selector.duty.cases import facts_of, settle_cases
from selector.duty.ledger import Ledger
from selector.errors import InvalidService
from selector.pipeline.deciding import winning_type
from selector.rules.base import Asking, KnowledgeBase
from selector.rules.vocabulary import FACTS, label
from selector.service.model import DISCHARGE_SIDE, OperatingCase, Service, with_alternatives
from selector.units.display import Text, quantity, say, stored, unit_label
from selector.units.parsing import Measure

NO_FIT = "no type fits"
# How far each search reaches, as factors on the present value. A narrower island between two steps is missed.
_STEPS = (1.05, 1.12, 1.25, 1.45, 1.75, 2.2, 3.0, 4.5, 7.0, 10.0)
_VISCOSITY_STEPS = (*_STEPS[1::2], 20, 45, 100, 200, 450, 1e3, 3e3, 1e4, 1e5)
_PRECISION = 1.003
_KINDS = {"flow": "flow", "head": "length", "viscosity": "kinematic_viscosity", "npsha": "length"}
_INVALID = object()


@dataclass(frozen=True)
class Flip:
    """At `holds_at` the recommendation still stands; at `flips_at` it is `to` (None: nothing fits). Both were run."""

    quantity: str
    direction: str
    holds_at: float
    flips_at: float
    unit: str
    to: str | None
    text: Text


@dataclass(frozen=True)
class Question:
    """An unknown or assumed fact, a value of it that changes the recommendation, and the type that then wins.

    One that must be asked whatever the answer has an empty `value`, and the present type.
    """

    fact: str
    value: str
    to: str | None
    text: Text


def _winner(service: Service, base: KnowledgeBase) -> Any:
    try:
        return winning_type(service, base)
    except InvalidService:
        return _INVALID


def _altered(service: Service, changes: Callable[[Service], dict[str, Any]]) -> Service:
    """The service with each of its cases changed, all inherited values written out."""
    cases = [case.model_copy(update=changes(case)) for case in service.operating_cases()]
    if len(cases) == 1:
        return cases[0]
    shared = {name: value for name, value in service.stated().items() if name not in OperatingCase.model_fields}
    own = [
        OperatingCase.model_construct(**{name: getattr(case, name) for name in OperatingCase.model_fields})
        for case in cases
    ]
    return Service.model_construct(**shared).model_copy(update={"cases": tuple(own)})


def _setting(name: str, value: Any, ledger: Ledger | None = None) -> dict[str, Any]:
    """Set one input, and clear the others that would contradict it."""
    cleared = with_alternatives([name]) | (set(DISCHARGE_SIDE) if name == "head" else set())
    changes = {other: Service.model_fields[other].default for other in cleared} | {name: value}
    if name == "head" and ledger and ledger.origins["density"] == "derived":
        changes["specific_gravity"] = ledger["density"] / 1000  # it may have followed from the head
    return changes


def scaled(service: Service, ledgers: list[Ledger], **factors: float) -> Service:
    """The service with quantities multiplied, in every case alike."""
    by_case = {ledger.service.case: ledger for ledger in ledgers}

    def changes(case: Service) -> dict[str, Any]:
        ledger, update = by_case[case.case], dict[str, Any]()
        for name in factors.keys() & ledger.values.keys():
            update |= _setting(name, Measure(ledger[name] * factors[name], _KINDS[name], ""), ledger)
        return update

    return _altered(service, changes)


def winner_at(service: Service, ledgers: list[Ledger], base: KnowledgeBase, flow: float, head: float) -> str | None:
    """The first type for the same liquid and site at another flow and head, if any fits."""
    winner = _winner(scaled(service, ledgers, flow=flow / ledgers[0]["flow"], head=head / ledgers[0]["head"]), base)
    return None if winner is _INVALID else winner


def find_flips(service: Service, base: KnowledgeBase) -> list[Flip]:
    """Values are those of the design case; other cases move in proportion."""
    ledgers = settle_cases(service, base)
    present = _winner(service, base)
    flips = []
    for name in _KINDS:
        if (value := ledgers[0].values.get(name, 0.0)) <= 0:
            continue
        for direction, power in (("below", -1), ("above", 1)):
            steps = _VISCOSITY_STEPS if name == "viscosity" else _STEPS
            factors = [step**power for step in steps if name != "viscosity" or 1e-7 < value * step**power < 10]
            found = _search(lambda f, name=name: _winner(scaled(service, ledgers, **{name: f}), base), present, factors)  # type: ignore[misc]
            if found:
                holds, flips_at, to = value * found[0], value * found[1], found[2]
                kind = FACTS[name].kind
                text = say(
                    "{name} {direction} {value}{case}: {to}",
                    name=label(name),
                    direction=direction,
                    value=quantity((holds + flips_at) / 2, kind, 3),
                    case=f" in case '{ledgers[0].service.case}', the others in proportion" if len(ledgers) > 1 else "",
                    to=base.types[to].name if to else NO_FIT,
                )
                flips.append(
                    Flip(name, direction, stored(holds, kind), stored(flips_at, kind), unit_label(kind), to, text)
                )
    return flips


def _search(winner_at: Callable[[float], Any], present: Any, factors: list[float]) -> tuple[float, float, Any] | None:
    """Step outward until the winner changes, then halve the last step."""
    holds = 1.0
    for flips in factors:
        if (winner := winner_at(flips)) != present:
            while max(flips / holds, holds / flips) > _PRECISION:
                middle = (holds * flips) ** 0.5
                if (there := winner_at(middle)) == present:
                    holds = middle
                else:
                    flips, winner = middle, there
            return None if winner is _INVALID else (holds, flips, winner)
        holds = flips
    return None


def _is_open(name: str, ledger: Ledger) -> bool:
    """Neither stated in any way, nor worked out, nor known from a name better than roughly."""
    if with_alternatives([name]) & ledger.stated.stated().keys():
        return False
    held_as = "density" if name == "specific_gravity" else name
    if inferred := ledger.inferred.get(held_as):
        return inferred.rough
    return ledger.origins.get(held_as, "assumed") == "assumed"


def _if_open(name: str, value: Any, case: Service) -> dict[str, Any]:
    return {name: value} if getattr(case, name) is None else {}


def _plausible(ledger: Ledger, base: KnowledgeBase) -> Iterator[Asking]:
    facts = facts_of(ledger, ledger["flow"], 1)
    is_named = bool(ledger.named.parts) and not ledger.provisional
    for asking in base.questions:
        holds = [[test.holds(facts.get(test.fact)) for test in tests] for tests in (asking.when, asking.unless)]
        if (
            all(holds[0])
            and not any(holds[1])
            and not (asking.only_if_unnamed and is_named)
            and _is_open(asking.input, ledger)
        ):
            yield asking


def _turning(asking: Asking, service: Service, base: KnowledgeBase, present: Any) -> Question | None:
    """The first of its values at which another type wins."""
    name = asking.input
    for written, value in asking.tries:
        if name in OperatingCase.model_fields:
            trial = _altered(service, partial(_if_open, name, value))
        else:
            trial = service.model_copy(update={name: value})
        if (winner := _winner(trial, base)) not in (present, _INVALID):
            shown = (
                quantity(value.value, FACTS[name].kind, 3) if isinstance(value, Measure) and name in FACTS else written
            )
            words = {"name": label(name), "value": shown, "to": base.types[winner].name if winner else NO_FIT}
            template = "{asked} If {value}: {to}" if asking.always else "{name}: if {value}, {to}"
            return Question(name, written, winner, say(template, asked=asking.always, **words))
    return None


def find_questions(service: Service, base: KnowledgeBase) -> list[Question]:
    """What a vague name leaves open comes first, then the knowledge's questions that are plausible for this liquid."""
    ledger, present = settle_cases(service, base)[0], _winner(service, base)
    questions: dict[str, Question] = {}
    for asking in _plausible(ledger, base):
        if asking.input not in questions:
            if question := _turning(asking, service, base, present):
                questions[asking.input] = question
            elif asking.always:
                questions[asking.input] = Question(asking.input, "", present, Text(asking.always))
    doubted = "viscosity" if "viscosity" in ledger.inferred else "specific_gravity"
    of_the_name = [Question(doubted, "", present, text) for text in ledger.questions if not ledger.provisional]
    return [*of_the_name, *questions.values()]
