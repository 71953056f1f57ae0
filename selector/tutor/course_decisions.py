"""The worked examples of the course that the engine decides. Arguments are SI."""

from functools import lru_cache
from typing import NamedTuple

from selector.decision.model import Candidate, Seal, Status
from selector.errors import PumpSelectorError
from selector.pipeline.deciding import decide
from selector.rules.base import KnowledgeBase
from selector.service.model import validate_service
from selector.units.display import Text, quantity


class Families(NamedTuple):
    """The status of each family's best type, and the first choice of all, if anything fits."""

    statuses: dict[str, Status]
    first: Candidate | None


def _written(value: float, kind: str) -> str:
    return quantity(value, kind, 6).replace(",", "")


@lru_cache(maxsize=256)
def families(base: KnowledgeBase, *, flow: float, head: float, viscosity: float, gravity: float) -> Families:
    """How the families stand on a clean liquid."""
    service = {
        "flow": _written(flow, "flow"),
        "head": _written(head, "head"),
        "viscosity": _written(viscosity, "viscosity"),
        "specific_gravity": gravity,
    }
    decision = decide(validate_service(service), base)
    statuses: dict[str, Status] = {}
    for candidate in decision.ranking:
        statuses.setdefault(candidate.family, candidate.status)
    return Families(statuses, decision.recommended)


class Sealing(NamedTuple):
    """`reasons` says why, by the item of the specification."""

    seal: Seal
    reasons: dict[str, Text]


def sealing(base: KnowledgeBase, *, flow: float, head: float, suction_pressure: float, temperature: float) -> Sealing:
    """The seal that is specified for an API overhung pump on gas oil."""
    service = {
        "fluid": "gas oil",
        "flow": _written(flow, "flow"),
        "head": _written(head, "head"),
        "suction_pressure": _written(suction_pressure, "gauge_pressure"),
        "temperature": _written(temperature, "temperature"),
        "chosen_type": "api_overhung",
        "chosen_reason": "the lesson's example",
    }
    specification = decide(validate_service(service), base).candidate("api_overhung").specification
    if specification is None:
        raise PumpSelectorError("this knowledge base gives no specification for the lesson's pump")
    return Sealing(specification.seal, {reason.item: reason.text for reason in specification.reasons})
