"""A pump being sized, and how it runs in each operating case."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from selector.duty.ledger import Ledger
from selector.duty.worksheet import Worksheet
from selector.rules.base import KnowledgeBase, PumpType
from selector.rules.vocabulary import Facts
from selector.units.display import Text


@dataclass
class Point:
    """One operating case of one pump. `facts` goes back to the engine."""

    ledger: Ledger
    flow: float
    label: str
    facts: Facts = field(default_factory=dict)
    hydraulic_power: float = 0.0
    shaft_power: float = 0.0
    acceleration_head: float = 0.0


class Machine:
    """Every type that is not excluded is sized, so wording waits in callables until a type makes the shortlist."""

    def __init__(self, pump: PumpType, ledgers: Sequence[Ledger], units: int, base: KnowledgeBase) -> None:
        self.pump, self.design, self.base, self.units = pump, pump.design, base, units
        self.service = ledgers[0].service
        several = len(ledgers) > 1
        self.points = [
            Point(ledger, ledger["flow"] / units, ledger.service.case or "" if several else "") for ledger in ledgers
        ]
        self.flow = self.points[0].flow
        self.sheet = Worksheet()
        self.run = self.sheet.run
        self.driver = "electric motor"
        self.speed: float | None = None
        self.stages: int | None = None
        self.eyes = 1
        self.arrangement: Callable[[], Text] = lambda: Text("")
        self.advice: list[Callable[[], Text]] = []

    def most(self, name: str) -> float:
        """The greatest value of a quantity in any case."""
        return max(point.ledger[name] for point in self.points)

    def has(self, flag: str) -> bool:
        """Whether any case says yes."""
        return any(getattr(point.ledger.service, flag) for point in self.points)
