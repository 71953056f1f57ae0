"""A small plot: axes, boxes, lines and points in pixels, for the template to write as inline SVG."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from selector.units.display import Units, figure, from_si, unit_label

# Colours that stay apart for colour-blind readers; each has its own dashes, so colour is never the only signal.
STYLES = (
    ("#0b5cad", ""),
    ("#c2570c", "7 3"),
    ("#0a7d5a", "2 2"),
    ("#8e3b8e", "9 3 2 3"),
    ("#6b5b00", "4 4"),
    ("#444444", "1 3"),
)
# The outline of each character that can mark a point, in pixels about its middle, as an SVG path.
MARKS = {
    "●": "m-2.4 0a2.4 2.4 0 0 0 4.8 0a2.4 2.4 0 0 0-4.8 0z",
    "■": "m-2.2-2.2h4.4v4.4h-4.4z",
    "▲": "m0-3.2 3 5.4h-6z",
    "◆": "m0-3.2 3.2 3.2-3.2 3.2-3.2-3.2z",
    "▼": "m0 3.2 3-5.4h-6z",
    "+": "m-.7-3h1.4v2.3h2.3v1.4h-2.3v2.3h-1.4v-2.3h-2.3v-1.4h2.3z",
}
FAINT = ("#9aa3ad", "")
_LEFT, _RIGHT, _TOP, _BOTTOM = 52, 14, 10, 36
_LETTER, _LINE = 5.2, 10.5  # the width and height of a label's letter
_MARK = 5  # the width of a mark


@dataclass(frozen=True)
class Axis:
    """`low` and `high` are in the unit shown."""

    title: str
    kind: str
    units: Units
    low: float
    high: float
    logarithmic: bool

    @classmethod
    def around(cls, title: str, kind: str, units: Units, values: Sequence[float], logarithmic: bool = False) -> "Axis":
        """An axis with round ends that holds these SI values."""
        shown = [from_si(value, kind, units) for value in values]
        if logarithmic:
            return cls(
                title,
                kind,
                units,
                10.0 ** math.floor(math.log10(min(shown)) - 0.01),
                10.0 ** math.ceil(math.log10(max(shown)) + 0.01),
                True,
            )
        step = _round_step((max(shown) - min(0, *shown)) or 1)
        return cls(
            title,
            kind,
            units,
            step * math.floor(min(0, *shown) / step),
            step * math.ceil(max(*shown, step / 2) * 1.03 / step),
            False,
        )

    @property
    def label(self) -> str:
        return f"{self.title}, {unit_label(self.kind, self.units)}"

    def share(self, shown: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        shown = min(max(shown, self.low), self.high)
        if self.logarithmic:
            return math.log(shown / self.low) / math.log(self.high / self.low)
        return (shown - self.low) / (self.high - self.low)

    def ticks(self) -> list[tuple[float, str]]:
        if self.logarithmic:
            values = [10.0**power for power in range(round(math.log10(self.low)), round(math.log10(self.high)) + 1)]
        else:
            step = _round_step(self.high - self.low)
            values = [
                step * number for number in range(math.ceil(self.low / step), math.floor(self.high / step + 1e-9) + 1)
            ]
        return [(self.share(value), figure(value)) for value in values]


def _round_step(span: float) -> float:
    power = 10.0 ** math.floor(math.log10(span / 6))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= span / 7)


class Shape(NamedTuple):
    points: str
    colour: str
    dashes: str
    width: float
    fill: str = "none"
    opacity: float = 0.07


class Label(NamedTuple):
    x: float
    y: float
    text: str
    colour: str


class Marker(NamedTuple):
    x: float
    y: float
    radius: float
    colour: str
    title: str


@dataclass
class Plot:
    """Its methods take SI values."""

    title: str
    x: Axis
    y: Axis
    width: int = 700
    height: int = 330
    shapes: list[Shape] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    symbols: list[Label] = field(default_factory=list)
    markers: list[Marker] = field(default_factory=list)
    legend: list[tuple[str, str, str]] = field(default_factory=list)  # text, colour, dashes
    scatters: list[tuple[str, str]] = field(default_factory=list)  # path, colour

    @property
    def frame(self) -> tuple[int, int, int, int]:
        """Left, top, right, bottom."""
        return _LEFT, _TOP, self.width - _RIGHT, self.height - _BOTTOM

    @property
    def grid(self) -> str:
        """An SVG path with a line at every tick."""
        left, top, right, bottom = self.frame
        upright = [f"M{left + share * (right - left):.1f} {top}V{bottom}" for share, _ in self.x.ticks()]
        level = [f"M{left} {bottom - share * (bottom - top):.1f}H{right}" for share, _ in self.y.ticks()]
        return "".join(upright + level)

    def pixel(self, x: float, y: float) -> tuple[float, float]:
        left, top, right, bottom = self.frame
        across, up = (
            self.x.share(from_si(x, self.x.kind, self.x.units)),
            self.y.share(from_si(y, self.y.kind, self.y.units)),
        )
        return round(left + across * (right - left), 1), round(bottom - up * (bottom - top), 1)

    def _path(self, points: Sequence[tuple[float, float]]) -> str:
        return " ".join("{},{}".format(*self.pixel(*point)) for point in points)

    def line(
        self, points: Sequence[tuple[float, float]], style: tuple[str, str], legend: str = "", width: float = 1.8
    ) -> None:
        self.shapes.append(Shape(self._path(points), *style, width))
        if legend:
            self.legend.append((legend, *style))

    def box(
        self,
        xs: tuple[float, float],
        ys: tuple[float, float],
        style: tuple[str, str],
        width: float,
        opacity: float = 0.0,
    ) -> None:
        corners = [(xs[0], ys[0]), (xs[1], ys[0]), (xs[1], ys[1]), (xs[0], ys[1]), (xs[0], ys[0])]
        self.shapes.append(Shape(self._path(corners), *style, width, style[0] if opacity else "none", opacity))

    def point(self, x: float, y: float, title: str = "", colour: str = "#000000", radius: float = 4.5) -> None:
        self.markers.append(Marker(*self.pixel(x, y), radius, colour, title))

    def scatter(self, points: Sequence[tuple[float, float]], mark: str, colour: str) -> None:
        """Many points as one path, which is quick to draw. Of those that would hide each other, one is kept."""
        pixels = [self.pixel(*point) for point in points]
        apart = {(round(across / _MARK), round(down / _MARK)): (across, down) for across, down in pixels}
        self.scatters.append(("".join(f"M{across} {down}{MARKS[mark]}" for across, down in apart.values()), colour))

    def symbol(self, x: float, y: float, character: str, colour: str) -> None:
        across, down = self.pixel(x, y)
        self.symbols.append(Label(across, down + 3, character, colour))

    def label(
        self,
        x: float,
        y: float,
        text: str,
        colour: str = "#000000",
        anchor: str = "start",
        shift: tuple[float, float] = (7, -6),
    ) -> None:
        """Written beside a point, inside the frame, and moved down until it clears the labels already there."""
        left, top, right, bottom = self.frame
        across, down = (place + step for place, step in zip(self.pixel(x, y), shift, strict=True))
        length = _LETTER * len(text)
        start = min(max(across - length * {"start": 0, "middle": 0.5, "end": 1}[anchor], left + 2), right - length - 2)
        down = max(down, top + _LINE)
        while down < bottom - _LINE and any(
            abs(other.y - down) < _LINE
            and start < other.x + _LETTER * len(other.text) / 2
            and other.x - _LETTER * len(other.text) / 2 < start + length
            for other in self.labels
        ):
            down += 2
        self.labels.append(Label(round(start + length / 2, 1), down, text, colour))
