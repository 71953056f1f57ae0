"""What viscosity does to a centrifugal pump: ANSI/HI 9.6.7, and PIPE-FLO's fit of the 1983 charts."""

import math
from functools import cache

from selector.calculations.defaults import built_in
from selector.calculations.method import CENTISTOKES, FOOT, GPM, HOUR, interpolate, method

CORRECTION_START = built_in("viscous_correction_start")
LARGEST_PARAMETER = built_in("largest_viscous_parameter")
LARGEST_SPECIFIC_SPEED = 60.0  # rpm, m3/s, m

_HI = "after ANSI/HI 9.6.7"
_HI_RANGE = "B under 40, radial impellers to a specific speed of 60 (rpm, m³/s, m), Newtonian liquids"


def _in_hi_range(parameter: float) -> bool:
    return parameter < LARGEST_PARAMETER


@method(
    "B = 16.5 × ν^0.5 × H^0.0625 / (Q^0.375 × n^0.25)",
    "Q:metric_flow H:metric_head ν:viscosity n:speed",
    "number",
    _HI,
    "best-efficiency flow and head per stage on water",
)
def parameter_from_water(flow: float, stage_head: float, viscosity: float, speed: float) -> float:
    """Viscous parameter, from the water curve."""
    return float(
        16.5 * math.sqrt(viscosity / CENTISTOKES) * stage_head**0.0625 / ((flow * HOUR) ** 0.375 * speed**0.25)
    )


@method(
    "B = 2.80 × ν^0.5 / (Q^0.25 × H^0.125)", "Q:metric_flow H:metric_head ν:viscosity", "number", _HI, "head per stage"
)
def parameter_from_duty(flow: float, stage_head: float, viscosity: float) -> float:
    """Viscous parameter, from the duty."""
    return float(2.80 * math.sqrt(viscosity / CENTISTOKES) / ((flow * HOUR) ** 0.25 * stage_head**0.125))


@method("CQ = 2.71^(-0.165 × log10(max(B, 1))^3.15)", "B:number", "number", _HI, _HI_RANGE, within=_in_hi_range)
def flow_factor(parameter: float) -> float:
    """Viscous factor on flow, and on head at best efficiency."""
    return math.pow(2.71, -0.165 * math.pow(math.log10(max(parameter, 1)), 3.15))


@method("CH = 1 - (1 - CQ) × x^0.75", "CQ:number x:number", "number", _HI, "x is flow over best-efficiency flow")
def head_factor(flow_correction: float, share_of_best_flow: float) -> float:
    """Viscous factor on head."""
    return 1 - (1 - flow_correction) * math.pow(share_of_best_flow, 0.75)


@method("Cη = max(B, 1)^(-0.0547 × B^0.69)", "B:number", "number", _HI, _HI_RANGE, within=_in_hi_range)
def efficiency_factor(parameter: float) -> float:
    """Viscous factor on efficiency."""
    return math.pow(max(parameter, 1), -0.0547 * math.pow(parameter, 0.69))


_PIPE_FLO = "PIPE-FLO, viscosity correction formulas"
_SMALL_PUMP = 100 * GPM * (1 - 1e-9)

# Factor -> (lower bound, coefficients in rising powers of CC).
_FITS: dict[str, tuple[float, tuple[float, ...]]] = {
    "small flow": (0.10, (1.016147, -4.256395e-3, -8.609936e-4, 1.866053e-5, -1.174946e-7)),
    "small efficiency": (0.03, (1.079527, -3.413289e-2, -2.747891e-4, 1.927002e-5, -1.649636e-7)),
    "small head": (0.67, (0.9724525, 8.957773e-3, -6.784939e-4, 1.085695e-5, -5.587139e-8)),
    "flow": (0.53, (0.9949888, 4.000308e-3, -7.056285e-4, 8.27823e-6)),
    "efficiency": (0.19, (1.03884, -3.450184e-2, 2.726508e-4, 5.229687e-7)),
    "head 0.6": (0.78, (1.003993, -1.927655e-3, -9.839067e-5, -1.012695e-6)),
    "head 0.8": (0.72, (1.004737, -2.562881e-3, -2.03951e-4, 2.132138e-6)),
    "head 1.0": (0.68, (1.011042, -5.992841e-3, -1.053868e-4, 9.923402e-7)),
    "head 1.2": (0.63, (1.010846, -9.467801e-3, 1.715598e-5, -7.677713e-7)),
}


def _polynomial(name: str, coefficient: float) -> float:
    return sum(factor * coefficient**power for power, factor in enumerate(_FITS[name][1]))


@cache
def _end_of_fall(name: str) -> float:
    """The CC at which a fit reaches its lower bound or turns upward; past it the factor is held."""
    coefficient = 10.0
    while _FITS[name][0] < _polynomial(name, coefficient) > _polynomial(name, coefficient + 0.05):
        coefficient += 0.05
    return coefficient


def _fit(name: str, coefficient: float) -> float:
    return min(1.0, max(_FITS[name][0], _polynomial(name, min(coefficient, _end_of_fall(name)))))


def in_pipe_flo_range(flow: float, stage_head: float, viscosity: float) -> bool:
    """Whether a pump lies inside the charts that PIPE-FLO fitted."""
    gpm, feet, cst = flow / GPM, stage_head / FOOT, viscosity / CENTISTOKES
    if flow < _SMALL_PUMP:
        return gpm > 10 and 6 < feet < 400 and cst < 2200
    return gpm < 10000 and 15 < feet < 600 and cst < 3300


@method(
    "CC = 8 × ν^0.5 / (H^0.125 × Q^0.25)",
    "Q:us_flow H:us_head ν:viscosity",
    "number",
    _PIPE_FLO,
    "10 to 100 gpm, 6 to 400 ft, to 2,200 cSt; or 100 to 10,000 gpm, 15 to 600 ft, to 3,300 cSt",
    within=in_pipe_flo_range,
)
def pipe_flo_coefficient(flow: float, stage_head: float, viscosity: float) -> float:
    """PIPE-FLO's correction coefficient."""
    return float(8 * math.sqrt(viscosity / CENTISTOKES) / ((stage_head / FOOT) ** 0.125 * (flow / GPM) ** 0.25))


_HELD = "held at its lower bound or its minimum"


@method("CQ = Polynomial(CC, Q)", "CC:number Q:us_flow", "number", f"{_PIPE_FLO}, eq. 4 and 7", _HELD)
def pipe_flo_flow_factor(coefficient: float, flow: float) -> float:
    """PIPE-FLO's factor on flow."""
    return _fit("small flow" if flow < _SMALL_PUMP else "flow", coefficient)


@method("Cη = Polynomial(CC, Q)", "CC:number Q:us_flow", "number", f"{_PIPE_FLO}, eq. 5 and 8", _HELD)
def pipe_flo_efficiency_factor(coefficient: float, flow: float) -> float:
    """PIPE-FLO's factor on efficiency."""
    return _fit("small efficiency" if flow < _SMALL_PUMP else "efficiency", coefficient)


@method("CH = Polynomial(CC, Q, x)", "CC:number Q:us_flow x:number", "number", f"{_PIPE_FLO}, eq. 6 and 9", _HELD)
def pipe_flo_head_factor(coefficient: float, flow: float, share_of_best_flow: float = 1.0) -> float:
    """PIPE-FLO's factor on head.

    It is read between the fits for 60, 80, 100 and 120% of best-efficiency flow, and held outside them.
    """
    if flow < _SMALL_PUMP:
        return _fit("small head", coefficient)
    return interpolate(share_of_best_flow, tuple((x, _fit(f"head {x}", coefficient)) for x in (0.6, 0.8, 1.0, 1.2)))
