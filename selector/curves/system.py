"""The system curve of a service, and where a pump curve crosses it."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from selector.curves.curve import Series, spread
from selector.duty.ledger import Ledger
from selector.duty.pipe_losses import pipe_loss
from selector.duty.worksheet import Worksheet
from selector.service.pipework import PipeRun
from selector.units.display import quantity


class SystemCurve:
    """Pipe runs are worked out again at each flow; every other loss goes with the square of the flow."""

    def __init__(self, ledger: Ledger) -> None:
        self.ledger, self.flow, self.head = ledger, ledger["flow"], ledger["head"]
        self._suction, self._runs = (
            ledger.service.suction_pipes,
            (*ledger.service.suction_pipes, *ledger.service.discharge_pipes),
        )
        if "static_head" not in ledger.values:
            ledger.warn(
                "static_head is not given, so the whole head is taken as friction. Give it:"
                " it moves the operating point."
            )
        self.static = ledger.values.get("static_head", 0.0)
        self._other_losses = self.head - self.static - self._pipes(self._runs, self.flow)
        if self._other_losses < -1e-3 * self.head:
            needed = quantity(self.head - self._other_losses, "head")
            ledger.refuse(
                "head", f"it is less than the static head and the pipe losses, {needed}; correct it or leave it out"
            )

    def _pipes(self, runs: Sequence[PipeRun], flow: float) -> float:
        roughness = self.ledger.base.value("assumed_roughness")
        return pipe_loss(Worksheet(), runs, "", flow, self.ledger["viscosity"], roughness) if flow > 0 else 0.0

    def at(self, flow: float, with_valve: bool = True) -> float:
        """The control valve, if there is one, stays at its rated opening or is left out."""
        losses = self._other_losses - (
            0.0 if with_valve else min(self.ledger["control_valve_loss"], self._other_losses)
        )
        return self.static + self._pipes(self._runs, flow) + losses * (flow / self.flow) ** 2

    def npsha(self, flow: float) -> float | None:
        """NPSHa falls as the suction loss grows. Where that loss is not known it is held constant."""
        if "npsha" not in self.ledger.values:
            return None
        rated = self.ledger["suction_loss"]
        lumped = rated - self._pipes(self._suction, self.flow)
        return self.ledger["npsha"] + rated - self._pipes(self._suction, flow) - lumped * (flow / self.flow) ** 2


def crossings(head: Series, needed: Callable[[float], float]) -> list[float]:
    """Every flow above zero at which the curve gives exactly the head needed, lowest first."""
    from scipy.optimize import brentq  # slow to load, and a report draws the system curve without it

    def surplus(flow: float) -> float:
        gap = head.held(flow) - needed(flow)
        return 0.0 if abs(gap) < 1e-9 * abs(head.held(flow)) else gap

    flows = sorted({*spread(head.start, head.end, 120), *(flow for flow, _ in head.points)})
    samples = [(flow, surplus(flow)) for flow in flows]
    found = [flow for flow, gap in samples if gap == 0]
    found += [
        float(brentq(surplus, low, high, xtol=1e-14))
        for (low, one), (high, other) in pairwise(samples)
        if one * other < 0
    ]
    distinct = sorted(flow for flow in found if flow > 0)
    return [flow for flow, later in pairwise([*distinct, float("inf")]) if later - flow > 1e-6 * head.end]


def ratio_through(head: Series, flow: float, wanted: float) -> float | None:
    """The ratio of speed or diameter that takes a curve through a point, by the affinity laws."""
    similar = crossings(head, lambda other: wanted * (other / flow) ** 2) if wanted > 0 else []
    return flow / similar[-1] if similar else None
