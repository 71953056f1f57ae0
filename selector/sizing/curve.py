"""The estimated curve of a centrifugal pump, on the liquid of one case."""

from typing import NamedTuple

from selector.calculations import centrifugal as formulas
from selector.calculations import driver
from selector.decision.model import CurvePoint
from selector.sizing.machine import Machine, Point
from selector.units.display import stored

_INTERVALS = 6


class OnCurve(NamedTuple):
    flow: float
    head: float
    efficiency: float
    shaft_power: float


def on_curve(machine: Machine, point: Point, share: float) -> OnCurve:
    """At a share of the best-efficiency flow, at the speed of this case."""
    flow, head, efficiency = point.best
    best_power = driver.hydraulic_power.function(flow, head, point.ledger["density"]) / efficiency
    return OnCurve(
        flow * share,
        formulas.head_on_estimated_curve.function(head, share, machine.shut_off),
        efficiency * formulas.part_load_factor.function(share),
        formulas.power_on_curve.function(best_power, share, machine.shut_off),
    )


def curve_shares(machine: Machine) -> list[float]:
    """Even steps from shut-off to the end of the curve."""
    end = machine.base.value("end_of_curve")
    return [end * step / _INTERVALS for step in range(_INTERVALS + 1)]


def estimated_curve(machine: Machine) -> tuple[CurvePoint, ...]:
    """For the design case, whose own flow is one of the points. Only a centrifugal has one."""
    if machine.design.method != "centrifugal":
        return ()
    point = machine.points[0]
    rated = point.flow / point.best[0]
    shares = sorted({round(share, 9) for share in (*curve_shares(machine), rated)})
    return tuple(
        CurvePoint(
            stored(at.flow, "flow"),
            stored(at.head, "head"),
            stored(at.efficiency, "number"),
            stored(at.shaft_power, "power"),
        )
        for at in (on_curve(machine, point, share) for share in shares)
    )
