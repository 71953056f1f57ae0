"""What is known of one operating case so far, and where each value came from."""

from typing import NoReturn

from selector.decision.model import Origin
from selector.duty.worksheet import Worksheet
from selector.errors import InvalidService, Problem
from selector.rules.base import KnowledgeBase
from selector.service.model import Service
from selector.units.display import Text, say


class Ledger:
    """Values are SI. One that is absent is unknown."""

    def __init__(self, service: Service, base: KnowledgeBase) -> None:
        self.service, self.base = service, base
        self.tolerance = base.value("contradiction_gap")
        self.values: dict[str, float] = {}
        self.origins: dict[str, Origin] = {}
        self.assumptions: list[Text] = []
        self.warnings: list[Text] = []
        self.sheet = Worksheet()

    def __getitem__(self, name: str) -> float:
        return self.values[name]

    def enter(self, name: str, value: float, origin: Origin) -> float:
        self.values[name], self.origins[name] = value, origin
        return value

    def assume(self, template: str, **values: object) -> None:
        self.assumptions.append(say(template, **values))

    def warn(self, template: str, **values: object) -> None:
        self.warnings.append(say(template, **values))

    def refuse(self, field: str, message: str) -> NoReturn:
        where = f" (case '{self.service.case}')" if self.service.case else ""
        raise InvalidService(Problem(field, message + where))

    def cross_check(self, field: str, used: float, other: float, disagreement: Text) -> None:
        """Hold a second statement of a value against the one that is used."""
        gap = abs(other - used) / abs(used)
        if gap > self.tolerance:
            self.refuse(field, f"{disagreement}: they disagree; correct one or leave it out")
        if gap > self.base.value("rounding_gap"):
            self.warn("{both}: they differ by {gap:.0%}, and the first is used.", both=disagreement, gap=gap)
