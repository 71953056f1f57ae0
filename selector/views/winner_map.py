"""The flow-head plane, coloured and numbered by the type that wins on one liquid."""

import math
from collections.abc import Mapping
from itertools import pairwise, product

from selector.duty.cases import settle_cases
from selector.explanation.sensitivity import winner_at
from selector.rules.base import KnowledgeBase
from selector.service.model import Service
from selector.units.display import Units, to_si
from selector.views.chart import Axis, Plot
from selector.views.envelopes import SCREEN_WIDTH, flow_head_plot

_COLUMNS, _ROWS = 18, 12
_COLOURS = (
    "#8ecae6", "#ffc233", "#8fd9a8", "#c9a7e0", "#f4976c", "#fff0a8", "#a9b86b", "#ffb8d9",
    "#8c9eea", "#d9d4cf", "#4fc1b5", "#e07f92", "#c9f2ee", "#c79f6e", "#cdea6a", "#9aa5b1",
)  # fmt: skip
_CLEARLY_APART = 70  # as a distance between colours in red, green and blue


def _edges(axis: Axis, count: int) -> list[tuple[float, float]]:
    edges = [
        to_si(axis.low * (axis.high / axis.low) ** (step / count), axis.kind, axis.units) for step in range(count + 1)
    ]
    return list(pairwise(edges))


def _distance(one: str, other: str) -> float:
    return math.dist(bytes.fromhex(one[1:]), bytes.fromhex(other[1:]))


def colours_of(winners: Mapping[tuple[int, int], str]) -> dict[str, str]:
    """A colour for each type of these cells: far from those of the types that it touches, and its own if it can be."""
    touching: dict[str, set[str]] = {name: set() for name in winners.values()}
    for (row, column), name in winners.items():
        around = product((row - 1, row, row + 1), (column - 1, column, column + 1))
        touching[name] |= {winners[cell] for cell in around if cell in winners} - {name}
    colours: dict[str, str] = {}
    for name in sorted(touching, key=lambda name: -len(touching[name])):
        beside = [colours[other] for other in touching[name] if other in colours]
        gaps = {colour: min((_distance(colour, other) for other in beside), default=math.inf) for colour in _COLOURS}
        clear = [colour for colour in _COLOURS if gaps[colour] >= _CLEARLY_APART]
        unused = [colour for colour in clear if colour not in colours.values()]
        colours[name] = max(unused or _COLOURS, key=gaps.__getitem__)
    return colours


def winner_plot(service: Service, base: KnowledgeBase, units: Units) -> tuple[Plot, list[tuple[int, str, str]]]:
    """The plot, and its key of number, colour and name. The engine is run at the middle of each cell."""
    ledgers = settle_cases(service, base)
    flow, head = ledgers[0]["flow"], ledgers[0]["head"]
    plot = flow_head_plot("The winning type at each flow and head", [flow], [head], units, 320, SCREEN_WIDTH)
    heads, flows = _edges(plot.y, _ROWS), _edges(plot.x, _COLUMNS)
    middles = {
        (row, column): (math.sqrt(math.prod(flows[column])), math.sqrt(math.prod(heads[row])))
        for row, column in product(range(_ROWS), range(_COLUMNS))
    }
    winners = {cell: name for cell, middle in middles.items() if (name := winner_at(service, ledgers, base, *middle))}
    colours = colours_of(winners)
    numbers = {name: number for number, name in enumerate(dict.fromkeys(winners.values()), 1)}
    for (row, column), name in winners.items():
        plot.box(flows[column], heads[row], (colours[name], ""), 0, 1.0)
        plot.symbol(*middles[row, column], str(numbers[name]), "#15191e")
    plot.point(flow, head, radius=6)
    return plot, [(number, colours[name], base.types[name].name) for name, number in numbers.items()]
