"""A pump being sized, and how it runs in each operating case."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from selector.duty.ledger import Ledger
from selector.duty.worksheet import Worksheet
from selector.rules.base import KnowledgeBase, PumpType
from selector.rules.schema import Design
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
    """Every type that is not excluded is sized, so wording waits in callables until a type makes the shortlist.

    They do not refer to the machine: collecting such cycles would take an eighth of a long run.
    """

    def __init__(self, pump: PumpType, ledgers: Sequence[Ledger], units: int, base: KnowledgeBase) -> None:
        self.pump, self.base, self.units = pump, base, units
        self.service = ledgers[0].service
        several = len(ledgers) > 1
        self.points = [
            Point(ledger, ledger["flow"] / units, ledger.service.case or "" if several else "") for ledger in ledgers
        ]
        self.design = self._build()
        self.flow = self.points[0].flow
        self.sheet = Worksheet()
        self.run = self.sheet.run
        self.driver = "electric motor"
        self.speed: float | None = None
        self.stages: int | None = None
        self.eyes = 1
        self.arrangement: Callable[[], Text] = lambda: Text("")
        self.advice: list[Callable[[], Text]] = []

    def _build(self) -> Design:
        """The type's build for a well, or for rags or more than a trace of solids, where it has one."""
        builds = self.pump.builds
        if "well" in builds and self.service.installation == "well":
            return builds["well"]
        if "solids" in builds:
            solids = max(point.ledger.values.get("solids", 0.0) for point in self.points)
            if self.has("fibrous") or solids > self.base.thresholds["trace_solids"].value:
                return builds["solids"]
        return self.pump.design

    def most(self, name: str) -> float:
        """The greatest value of a quantity in any case."""
        return max(point.ledger[name] for point in self.points)

    def has(self, flag: str) -> bool:
        """Whether any case says yes."""
        return any(getattr(point.ledger.service, flag) for point in self.points)
