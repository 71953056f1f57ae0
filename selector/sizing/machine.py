"""A pump being sized, and how it runs in each operating case."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from operator import attrgetter

from selector.calculations.centrifugal import SHUT_OFF_RISE
from selector.duty.ledger import Ledger
from selector.duty.worksheet import Worksheet
from selector.rules.base import KnowledgeBase, PumpType
from selector.rules.schema import Design
from selector.rules.vocabulary import Facts
from selector.sizing.caps import NO_CAPS, Caps
from selector.units.display import Text

MOTOR = "electric motor"
# Each with the threshold that holds its efficiency.
_TRANSMISSIONS = {
    "belt drive": "belt_efficiency",
    "reduction gear": "gear_efficiency",
    "step-up gear": "gear_efficiency",
    "hydraulic drive": "hydraulic_drive_efficiency",
}


@dataclass
class Point:
    """One operating case of one pump. `facts` goes back to the engine."""

    ledger: Ledger
    flow: float
    label: str
    facts: Facts = field(default_factory=dict)
    head: float = 0.0  # that the pump makes, which is more than the case needs where it is throttled
    best: tuple[float, float, float] = (0.0, 0.0, 0.0)  # a centrifugal's best flow, head and efficiency on this liquid
    speed_share: float = 1.0  # of full speed, on a speed drive
    hydraulic_power: float = 0.0
    shaft_power: float = 0.0
    acceleration_head: float = 0.0
    lift_saved: float = 0.0  # by setting the pump at the liquid's level


class Machine:
    """Every type that is not excluded is sized, so wording waits in callables until a type makes the shortlist.

    They do not refer to the machine: collecting such cycles would take an eighth of a long run.
    """

    def __init__(
        self, pump: PumpType, ledgers: Sequence[Ledger], units: int, base: KnowledgeBase, caps: Caps = NO_CAPS
    ) -> None:
        self.pump, self.base, self.units, self.caps = pump, base, units, caps
        self._cases = [ledger.service for ledger in ledgers]
        self.service = self._cases[0]
        several = len(ledgers) > 1
        self.points = [
            Point(ledger, ledger["flow"] / units, ledger.service.case or "" if several else "", head=ledger["head"])
            for ledger in ledgers
        ]
        self.design = self._build()
        self.flow = self.points[0].flow
        self.sheet = Worksheet()
        self.run = self.sheet.run
        self.driver = MOTOR
        self.speed: float | None = None
        self.stages: int | None = None
        self.eyes = 1
        self.design_point = (self.flow, self.most("head"))  # on water
        self.shut_off = SHUT_OFF_RISE  # head at no flow over that at best efficiency
        self.sizes: dict[str, float] = {}  # impeller_diameter, bore, stroke, solids_passage, submergence, setting_depth
        self.transmission: str | None = None
        self.build_limit: str | None = None
        self.cross_checked_npshr = 0.0
        self.arrangement: Callable[[], Text] = lambda: Text("")
        self.advice: list[Callable[[], Text]] = []

    def _build(self) -> Design:
        """The first of the type's builds that the service calls for, or its ordinary one."""
        builds, value = self.pump.builds, self.base.value
        if not builds:
            return self.pump.design
        solids, head = self.most("solids"), self.most("head")
        power = self.points[0].flow * self.most("differential_pressure")
        called_for = {
            "cryogenic": min(point.ledger["temperature"] for point in self.points) < value("cryogenic"),
            "well": self.service.installation == "well",
            "paste": solids > value("paste_solids")
            or (solids > value("trace_solids") and self.most("viscosity") > value("paste_viscosity")),
            "fine": 0 < self.most("particle_size") <= value("fine_particles") and solids <= value("light_slurry"),
            "solids": self.has("fibrous") or solids > value("trace_solids"),
            "fast": head > value("geared_head") or (head > value("geared_head") / 2 and power > value("geared_power")),
        }
        return next(
            (builds[name] for name, applies in called_for.items() if applies and name in builds), self.pump.design
        )

    @property
    def in_liquid(self) -> bool:
        """Whether it stands in its source."""
        abilities = self.pump.abilities
        return "needs_pit" in abilities or ("submerged" in abilities and self.service.installation in ("sump", "well"))

    @property
    def on_speed_drive(self) -> bool:
        return self.service.driver == "speed_drive" and self.driver == MOTOR

    @property
    def transmission_efficiency(self) -> float:
        return self.base.value(_TRANSMISSIONS[self.transmission]) if self.transmission else 1.0

    @property
    def relief_margin(self) -> float:
        """The relief valve's setting over the greatest pressure rise, as a share of it. One valve serves every case."""
        least = self.base.value("least_relief_margin") / self.most("differential_pressure")
        return max(self.base.value("relief_margin"), least)

    def input_power(self, point: Point) -> float:
        """What its driver supplies."""
        return point.shaft_power / self.transmission_efficiency

    def drive_slowly(self, power: float) -> None:
        """Name what brings a motor's speed down to the pump's."""
        self.transmission = "belt drive" if power <= self.base.value("largest_belt_power") else "reduction gear"

    def most(self, name: str) -> float:
        """The greatest value of a quantity in any case; zero if none knows it."""
        return max([point.ledger.values.get(name, 0.0) for point in self.points])

    def has(self, flag: str) -> bool:
        """Whether any case says yes."""
        return any(map(attrgetter(flag), self._cases))
