"""From a water curve to the curve on the liquid."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from selector.calculations import viscous
from selector.curves.curve import Curve, Series
from selector.duty.ledger import Ledger
from selector.duty.worksheet import Worksheet
from selector.errors import PumpSelectorError, QuantityError
from selector.units.numbers import parse_number

_FACTORS = ("flow", "head", "efficiency", "npshr")


def parse_factors(options: Sequence[str]) -> dict[str, float]:
    """Read --factor head=0.95,efficiency=0.9."""
    factors = {}
    for pair in (pair for option in options for pair in option.split(",")):
        name, _, value = (part.strip().lower() for part in pair.partition("="))
        try:
            factors[name] = parse_number(value)
        except QuantityError:
            factors[name] = 0
        if name not in _FACTORS or not 0.05 <= factors[name] <= 5:
            raise PumpSelectorError(
                f"--factor {pair}: write it as head=0.95, for one of {', '.join(_FACTORS)}, from 0.05 to 5"
            )
    return factors


def on_liquid(
    curve: Curve, ledger: Ledger, speed: float | None, stages: int, factors: Mapping[str, float], sheet: Worksheet
) -> Curve:
    """The viscous correction by the service's method, then the user's own factors."""
    if ledger["viscosity"] > ledger.base.value("viscous_correction_start"):
        curve = _viscous(curve, ledger, speed, stages, sheet)
    corrected = curve.times(**factors) if factors else curve
    if corrected.efficiency and any(value >= 1 for _, value in corrected.efficiency.points) and factors:
        raise PumpSelectorError("--factor efficiency takes the efficiency to 100% or more; lower it")
    return corrected


def _viscous(curve: Curve, ledger: Ledger, speed: float | None, stages: int, sheet: Worksheet) -> Curve:
    """Both methods start from the best-efficiency point; the middle of the curve stands in where that is not known."""
    run, viscosity = sheet.run, ledger["viscosity"]
    best = curve.best_flow or (curve.head.start + curve.head.end) / 2
    stage_head = max(curve.head.held(best), 1e-3) / stages
    if ledger.service.viscous_method == "pipe_flo":
        coefficient = run(viscous.pipe_flo_coefficient, best, stage_head, viscosity)
        on_flow = run(viscous.pipe_flo_flow_factor, coefficient, best)
        on_efficiency = run(viscous.pipe_flo_efficiency_factor, coefficient, best)
        run(viscous.pipe_flo_head_factor, coefficient, best, 1.0)
        on_head = partial(viscous.pipe_flo_head_factor.function, coefficient, best)
    else:
        if speed:
            parameter = run(viscous.parameter_from_water, best, stage_head, viscosity, speed)
        else:
            parameter = run(viscous.parameter_from_duty, best, stage_head, viscosity)
        parameter = min(parameter, ledger.base.value("largest_viscous_parameter"))
        on_flow = run(viscous.flow_factor, parameter)
        on_efficiency = run(viscous.efficiency_factor, parameter)
        on_head = partial(viscous.head_factor.function, on_flow)
    points = (
        curve.head.points
        if len(curve.head.points) > 20
        else sorted({*curve.head.points, *curve.head.sampled(21)[1:-1]})
    )
    spaced = {round(flow / curve.head.end, 9): (flow, head) for flow, head in points}.values()
    head = Series((flow * on_flow, head * max(0.0, on_head(flow / best))) for flow, head in spaced)
    return replace(curve.times(on_flow, 1, on_efficiency), head=head, npshr=curve.npshr)
