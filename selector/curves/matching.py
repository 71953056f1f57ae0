"""Find the trim, speed or number of stages with which a pump meets a duty."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from scipy.optimize import brentq

from selector.curves.corrections import on_liquid
from selector.curves.curve import Curve, Pump
from selector.curves.system import ratio_through
from selector.duty.ledger import Ledger
from selector.duty.worksheet import Worksheet
from selector.errors import PumpSelectorError
from selector.units.display import Text, figure, quantity, say

# Judgement: how far the affinity laws are followed from a single curve.
DEEPEST_TRIM, SPEED_RANGE = 0.8, (0.3, 1.2)
HEAD_TOLERANCE = 1e-4


@dataclass(frozen=True)
class Arrangement:
    """What the user fixes. `size` is a diameter in m, or the number that labels a curve."""

    parallel: int = 1
    series: int = 1
    size: float | None = None
    speed: float | None = None
    stages: int | None = None
    factors: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Build:
    """One pump as it would be supplied. `size` is of the kind by which its curves differ."""

    size: float
    stages: int
    speed_ratio: float = 1.0


class Matcher:
    """One model of pump on one liquid."""

    def __init__(self, pump: Pump, ledger: Ledger, arrangement: Arrangement) -> None:
        self.pump, self.ledger, self.arrangement = pump, ledger, arrangement
        self.flow, self.head = ledger["flow"] / arrangement.parallel, ledger["head"] / arrangement.series
        self.smallest, self.largest = pump.curves[0].size or 1.0, pump.curves[-1].size or 1.0

    def speed_of(self, build: Build) -> float | None:
        return build.size if self.pump.varies == "speed" else self.pump.speed and self.pump.speed * build.speed_ratio

    def on_water(self, build: Build) -> Curve:
        curve = self.pump.curve_at(build.size).by_affinity(build.speed_ratio, trim=False)
        return curve.times(head=build.stages / self.pump.stages)

    def curve(self, build: Build, sheet: Worksheet | None = None) -> Curve:
        """One pump's curve on the liquid."""
        factors = self.arrangement.factors
        return on_liquid(
            self.on_water(build), self.ledger, self.speed_of(build), build.stages, factors, sheet or Worksheet()
        )

    def describe_size(self, size: float) -> Text:
        if self.pump.curves[0].size is None:
            return Text("the curve as given" if size == 1 else f"{size:.1%} of the curve's diameter")
        if self.pump.varies == "size":
            return Text(f"size {figure(size)}")
        return (
            quantity(size, "speed") if self.pump.varies == "speed" else say("a {d} impeller", d=quantity(size, "size"))
        )

    def choose(self) -> Build:
        """What is fixed stays.

        Among several curves the size is chosen for the duty; a single curve is taken as it is.
        """
        pump, fixed = self.pump, self.arrangement
        size = fixed.speed if pump.varies == "speed" else fixed.size
        ratio = 1.0
        if fixed.speed and pump.varies != "speed":
            if not pump.speed:
                raise PumpSelectorError(
                    f"--speed needs the speed at which {pump.name} was tested; pass --curve-speed too"
                )
            ratio = fixed.speed / pump.speed
        if fixed.size and (pump.varies == "speed" or pump.curves[0].size is None):
            raise PumpSelectorError(
                f"--diameter needs curves that state their diameter, and those of {pump.name} do not"
            )
        low, high = (SPEED_RANGE[0], SPEED_RANGE[1]) if pump.varies == "speed" else (DEEPEST_TRIM, 1.0)
        if size and not low * self.smallest * (1 - 1e-6) <= size <= high * self.largest * (1 + 1e-6):
            reach = f"{self.describe_size(low * self.smallest)} to {self.describe_size(high * self.largest)}"
            raise PumpSelectorError(
                f"{self.describe_size(size)} is too far from the curves of {pump.name}; they serve from {reach}"
            )
        build = Build(size or self.largest, fixed.stages or pump.stages, ratio)
        if pump.most_stages and not fixed.stages:
            build = replace(build, stages=min(pump.most_stages, self.stages_needed(build) or build.stages))
        if size is None and len(pump.curves) > 1:
            build = replace(build, size=self.size_needed(build) or build.size)
        return build

    def stages_needed(self, build: Build) -> int | None:
        """Full-size stages, as PIPE-FLO counts them before it trims."""
        head = self.curve(build).head.at(self.flow)
        return max(1, math.ceil(self.head / (head / build.stages) - HEAD_TOLERANCE)) if head else None

    def size_needed(self, build: Build) -> float | None:
        """The smallest size, in the maker's steps, that gives the head; None if none does on its curve."""
        size = self._size_for_head(build)
        return size if size and self.curve(replace(build, size=size)).head.at(self.flow) is not None else None

    def _size_for_head(self, build: Build) -> float | None:
        def surplus(size: float) -> float:
            head = self.curve(replace(build, size=size)).head
            return (head.held(self.flow) if self.flow <= head.end * (1 + 1e-9) else 0.0) - self.head

        low = self.smallest * (DEEPEST_TRIM if len(self.pump.curves) == 1 else 1)
        if (spare := surplus(self.largest)) <= 0:
            return self.largest if spare > -HEAD_TOLERANCE * self.head else None
        exact = low if surplus(low) >= 0 else float(brentq(surplus, low, self.largest, rtol=1e-9)) * (1 + 1e-7)
        step = self.pump.trim_step if self.pump.varies != "speed" else None
        return min(self.largest, math.ceil(exact / step - 1e-4) * step if step else exact)

    def speed_ratio_needed(self, build: Build) -> float | None:
        ratio = ratio_through(self.curve(build).head, self.flow, self.head)
        return ratio if ratio and SPEED_RANGE[0] <= ratio <= SPEED_RANGE[1] else None
