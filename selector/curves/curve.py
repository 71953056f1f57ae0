"""A pump's curves, interpolated without overshoot and never past their ends."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from selector.calculations import affinity
from selector.calculations.driver import hydraulic_power

Points = Iterable[tuple[float, float]]
_SLACK = 1e-9


def spread(low: float, high: float, count: int) -> list[float]:
    return [float(value) for value in np.linspace(low, high, count)]


class Series:
    """One quantity against flow, by PCHIP or by `straight` lines. Outside its points it has no value."""

    def __init__(self, points: Points, may_square: bool = False, straight: bool = False) -> None:
        from scipy.interpolate import PchipInterpolator, make_interp_spline  # slow to load, so only when needed

        self.points = sorted(points)
        self._may_square, self.straight = may_square, straight
        flows, values = (np.array(column) for column in zip(*self.points, strict=True))
        self.start, self.end = float(flows[0]), float(flows[-1])

        def bend(power: int) -> float:
            return float(np.abs(np.interp(flows**power, flows[[0, -1]] ** power, values[[0, -1]]) - values).max())

        # A head curve is mostly straighter against the square of flow, and so is met better between few points.
        self._power = 2 if may_square and bend(2) < bend(1) else 1
        self._spline = (
            make_interp_spline(flows, values, k=1) if straight else PchipInterpolator(flows**self._power, values)
        )

    def at(self, flow: float) -> float | None:
        if not self.start * (1 - _SLACK) <= flow <= self.end * (1 + _SLACK):
            return None
        return float(self._spline(flow**self._power))

    def held(self, flow: float) -> float:
        """The value at the nearest flow that the series covers."""
        return float(self._spline(min(max(flow, self.start), self.end) ** self._power))

    def mapped(self, change: Callable[[float, float], tuple[float, float]]) -> "Series":
        return Series((change(*point) for point in self.points), self._may_square, self.straight)

    def sampled(self, count: int = 60) -> list[tuple[float, float]]:
        return [(flow, self.held(flow)) for flow in spread(self.start, self.end, count)]


@dataclass(frozen=True)
class Curve:
    """One impeller at one speed. `size` is what tells it from its sisters: see Pump.varies."""

    head: Series
    efficiency: Series | None = None
    npshr: Series | None = None
    size: float | None = None

    @property
    def best_flow(self) -> float | None:
        """None if the efficiency is not given, or has no peak inside its range."""
        if self.efficiency is None:
            return None
        best = max(value for _, value in self.efficiency.points)
        flows = [flow for flow, value in self.efficiency.points if value >= best - _SLACK]
        if self.efficiency.straight and (flows[0] == self.efficiency.start or flows[-1] == self.efficiency.end):
            return None
        middle = (flows[0] + flows[-1]) / 2
        return middle if self.efficiency.start < middle < self.efficiency.end else None

    def efficiency_at(self, flow: float) -> float | None:
        return self.efficiency.at(flow) if self.efficiency else None

    def npshr_at(self, flow: float) -> float | None:
        return self.npshr.at(flow) if self.npshr else None

    def power(self, flow: float, density: float) -> float | None:
        head, efficiency = self.head.at(flow), self.efficiency_at(flow)
        return hydraulic_power.function(flow, head, density) / efficiency if head and efficiency and flow else None

    def times(self, flow: float = 1, head: float = 1, efficiency: float = 1, npshr: float = 1) -> "Curve":
        """With each quantity multiplied by its own factor."""

        def scaled(series: Series | None, factor: float) -> Series | None:
            return series and series.mapped(lambda q, value: (q * flow, value * factor))

        head_series = self.head.mapped(lambda q, value: (q * flow, value * head))
        return Curve(head_series, scaled(self.efficiency, efficiency), scaled(self.npshr, npshr), self.size)

    def by_affinity(self, ratio: float, trim: bool) -> "Curve":
        """At another speed or diameter. A trim leaves the eye, and so the NPSHr at each flow, as it was."""
        on_head = affinity.scaled_head.function(1, ratio)
        curve = self.times(affinity.scaled_flow.function(1, ratio), on_head, 1, on_head)
        return replace(curve, npshr=self.npshr if trim else curve.npshr, size=self.size and self.size * ratio)


@dataclass(frozen=True)
class Pump:
    """A model's curves, smallest first. They differ by diameter (m), speed (rpm), or a number of unknown unit."""

    name: str
    curves: tuple[Curve, ...]
    varies: Literal["diameter", "speed", "size"] = "size"
    speed: float | None = None  # of the curves, unless that is what varies
    trim_step: float | None = None
    stages: int = 1  # that the curves are drawn for
    most_stages: int | None = None
    price: float | None = None
    notes: tuple[str, ...] = field(default=())
    aliases: tuple[str, ...] = ()  # other names by which it may be chosen

    def curve_at(self, size: float) -> Curve:
        """Between two curves, both are brought to the size by the affinity laws and averaged by nearness."""
        sizes = [curve.size or 1.0 for curve in self.curves]
        above = next((index for index, other in enumerate(sizes) if other >= size * (1 - _SLACK)), len(sizes) - 1)
        upper = self.curves[above].by_affinity(size / sizes[above], self.varies != "speed")
        if above == 0 or size >= sizes[above] * (1 - _SLACK):
            return upper
        lower = self.curves[above - 1].by_affinity(size / sizes[above - 1], self.varies != "speed")
        share = (size - sizes[above - 1]) / (sizes[above] - sizes[above - 1])
        head = _blend(lower.head, upper.head, share) or upper.head
        return Curve(
            head,
            _blend(lower.efficiency, upper.efficiency, share),
            _blend(lower.npshr, upper.npshr, share) or upper.npshr,
            size,
        )


def _blend(lower: Series | None, upper: Series | None, share: float) -> Series | None:
    if not (lower and upper) or (start := max(lower.start, upper.start)) >= (end := min(lower.end, upper.end)):
        return None
    return Series((flow, (1 - share) * lower.held(flow) + share * upper.held(flow)) for flow in spread(start, end, 61))
