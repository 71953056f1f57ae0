"""Screening costs in US dollars. The correlations are for 2013; `escalated` brings them to 2023."""

import math

from selector.calculations.method import FOOT, GPM, HORSEPOWER, method

BASIS = "2023 US dollars, from 2013 correlations; good to about ±50% (judgement); bare pump and motor"
MATERIAL_FACTORS = {"cast iron": 1.0, "cast steel": 1.35, "stainless steel": 2.0}
_SEIDER = "Seider et al., read second-hand"


CENTRIFUGAL_SIZES, GEAR_FLOWS = (400.0, 100_000.0), (10 * GPM, 900 * GPM)
PLUNGER_POWERS, MOTOR_POWERS = (HORSEPOWER, 200 * HORSEPOWER), (HORSEPOWER, 700 * HORSEPOWER)


def _within(value: float, ends: tuple[float, float]) -> bool:
    return ends[0] * (1 - 1e-9) <= value <= ends[1] * (1 + 1e-9)


def size_factor(flow: float, head: float) -> float:
    return flow / GPM * math.sqrt(head / FOOT)


def centrifugal_type_factor(stages: int, split_case: bool, fast: bool) -> float:
    """Seider's factor for the build; `fast` is a two-pole motor."""
    if stages > 1:
        return 2.7 if stages == 2 else 8.9
    if split_case:
        return 1.7 if fast else 2.0
    return 1.0 if fast else 1.5


@method(
    "Cp = FT × FM × exp(12.1656 - 1.1448 × ln(Q × √(H)) + 0.0862 × ln(Q × √(H))^2)",
    "Q:us_flow H:us_head FT:number FM:number",
    "money",
    _SEIDER,
    "Q√H of 400 to 100,000 in gpm and ft; 2013 dollars",
    within=lambda flow, head, *_: _within(size_factor(flow, head), CENTRIFUGAL_SIZES),
)
def centrifugal_cost(flow: float, head: float, type_factor: float = 1.0, material_factor: float = 1.0) -> float:
    """Cost of a centrifugal pump."""
    size = math.log(size_factor(flow, head))
    return type_factor * material_factor * math.exp(12.1656 - 1.1448 * size + 0.0862 * size**2)


@method(
    "Cp = FM × exp(8.2816 - 0.2918 × ln(Q) + 0.0743 × ln(Q)^2)",
    "Q:us_flow FM:number",
    "money",
    _SEIDER,
    "10 to 900 gpm; 2013 dollars",
    within=lambda flow, _: _within(flow, GEAR_FLOWS),
)
def gear_cost(flow: float, material_factor: float = 1.0) -> float:
    """Cost of a gear pump."""
    size = math.log(flow / GPM)
    return material_factor * math.exp(8.2816 - 0.2918 * size + 0.0743 * size**2)


@method(
    "Cp = FM × exp(7.9361 + 0.26986 × ln(Ps) + 0.06718 × ln(Ps)^2)",
    "Ps:us_power FM:number",
    "money",
    _SEIDER,
    "1 to 200 hp; 2013 dollars",
    within=lambda power, _: _within(power, PLUNGER_POWERS),
)
def plunger_cost(shaft_power: float, material_factor: float = 1.0) -> float:
    """Cost of a plunger pump."""
    size = math.log(shaft_power / HORSEPOWER)
    return material_factor * math.exp(7.9361 + 0.26986 * size + 0.06718 * size**2)


@method(
    "Cm = exp(5.9332 + 0.16829 × ln(Pm) - 0.110056 × ln(Pm)^2 + 0.071413 × ln(Pm)^3 - 0.0063788 × ln(Pm)^4)",
    "Pm:us_power",
    "money",
    _SEIDER,
    "1 to 700 hp (our limits: the fit turns over beyond); 2013 dollars",
    within=lambda power: _within(power, MOTOR_POWERS),
)
def motor_cost(rating: float) -> float:
    """Cost of the motor."""
    p = math.log(rating / HORSEPOWER)
    return math.exp(5.9332 + 0.16829 * p - 0.110056 * p**2 + 0.071413 * p**3 - 0.0063788 * p**4)


@method("C = (Cp + Cm) × 798 / 567", "Cp:money Cm:money", "money", "CEPCI of 2023 and 2013", BASIS)
def escalated(pump: float, motor: float) -> float:
    """Purchase cost."""
    return (pump + motor) * 798 / 567


@method(
    "Ce = E × price × years", "E:energy price:number years:number", "money", "Neerken 1978, Table I", "undiscounted"
)
def energy_cost(yearly_energy: float, price_per_kwh: float, years: float = 1.0) -> float:
    """Cost of energy."""
    return yearly_energy / 3.6e6 * price_per_kwh * years


@method("LCC = C + Ce", "C:money Ce:money", "money", "Neerken 1978, Table I", "no installation or maintenance")
def life_cycle_cost(purchase: float, energy: float) -> float:
    """Life-cycle cost."""
    return purchase + energy


@method(
    "Cp = C0 × F × r^0.6",
    "C0:money F:number r:number",
    "money",
    "judgement: F for the construction; the six-tenths rule where the size is r times the correlation's nearest",
    "a guide to relative cost only",
)
def scaled_cost(reference: float, construction_factor: float, size_ratio: float = 1.0) -> float:
    """Cost of this construction and size."""
    return reference * construction_factor * math.pow(size_ratio, 0.6)
