"""The flow-head plane, coloured and numbered by the type that wins on one liquid."""

from itertools import pairwise

from selector.duty.cases import settle_cases
from selector.explanation.sensitivity import winner_at
from selector.rules.base import KnowledgeBase
from selector.service.model import Service
from selector.units.display import Units, to_si
from selector.views.chart import Axis, Plot
from selector.views.envelopes import flow_head_plot

_COLUMNS, _ROWS = 18, 12
_COLOURS = (
    "#8ecae6",
    "#ffb703",
    "#b7e4c7",
    "#cdb4db",
    "#f4a261",
    "#ffe5a0",
    "#a3b18a",
    "#ffafcc",
    "#90a8e0",
    "#d6ccc2",
    "#76c893",
    "#e5989b",
)


def _edges(axis: Axis, count: int) -> list[tuple[float, float]]:
    edges = [
        to_si(axis.low * (axis.high / axis.low) ** (step / count), axis.kind, axis.units) for step in range(count + 1)
    ]
    return list(pairwise(edges))


def winner_plot(service: Service, base: KnowledgeBase, units: Units) -> tuple[Plot, list[tuple[int, str, str]]]:
    """The plot, and its key of number, colour and name. The engine is run at the middle of each cell."""
    ledgers = settle_cases(service, base)
    flow, head = ledgers[0]["flow"], ledgers[0]["head"]
    plot = flow_head_plot("The winning type at each flow and head", [flow], [head], units, height=380)
    numbers: dict[str, int] = {}
    for heads in _edges(plot.y, _ROWS):
        for flows in _edges(plot.x, _COLUMNS):
            middle = (flows[0] * flows[1]) ** 0.5, (heads[0] * heads[1]) ** 0.5
            if winner := winner_at(service, ledgers, base, *middle):
                number = numbers.setdefault(winner, len(numbers))
                plot.box(flows, heads, (_COLOURS[number % len(_COLOURS)], ""), 0, 1.0)
                plot.symbol(*middle, str(number + 1), "#15191e")
    plot.point(flow, head)
    return plot, [
        (number + 1, _COLOURS[number % len(_COLOURS)], base.types[name].name) for name, number in numbers.items()
    ]
