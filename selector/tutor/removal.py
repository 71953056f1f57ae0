"""Find what decides a service: take each told fact away, and run the engine again."""

from collections.abc import Mapping
from typing import Any

from selector.decision.model import Candidate
from selector.errors import InvalidService
from selector.pipeline.deciding import first_choice
from selector.rules.base import KnowledgeBase
from selector.service.model import validate_service
from selector.tutor.amounts import amount, spoken
from selector.tutor.lessons import teaching
from selector.units.display import Units


def without(values: Mapping[str, str], topic: str, units: Units) -> dict[str, str]:
    """The service with a fact left out, or set to its ordinary value."""
    about = teaching("exercises")["topics"][topic]
    return {name: value for name, value in values.items() if name not in about["inputs"]} | _ordinary(about, units)


def supposition(topic: str, units: Units) -> str:
    """What `without` does, as the start of a sentence."""
    about = teaching("exercises")["topics"][topic]
    return str(about["without"]).format_map({name: spoken(value) for name, value in _ordinary(about, units).items()})


def winners_without(values: Mapping[str, str], base: KnowledgeBase, units: Units) -> dict[str, Candidate]:
    """The first choice without each fact that is told. A fact is left out if nothing fits without it."""
    winners = {}
    for topic, about in teaching("exercises")["topics"].items():
        if not values.keys() & about["inputs"]:
            continue
        try:
            winner = first_choice(validate_service(without(values, topic, units)), base)
        except InvalidService:  # the ordinary value contradicts the rest
            continue
        if winner:
            winners[topic] = winner
    return winners


def _ordinary(about: Mapping[str, Any], units: Units) -> dict[str, str]:
    parts = {name: value.partition(" ") for name, value in about.get("ordinary", {}).items()}
    return {name: amount(float(number), unit, units) for name, (number, _, unit) in parts.items()}
