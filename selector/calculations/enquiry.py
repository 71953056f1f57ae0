"""The pressures, least flows and nozzles that an enquiry states."""

import math

from selector.calculations.method import GRAVITY, method

NOMINAL_SIZES = (
    15, 20, 25, 40, 50, 80, 100, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000, 1200, 1400, 1600,
    1800, 2000, 2400, 3000,
)  # fmt: skip
# The ratings of the higher classes of ASME B16.5, over that of class 300.
FLANGE_FACTORS = {300: 1, 600: 2, 900: 3, 1500: 5, 2500: 25 / 3}
_TROUTON = 10.0
_PUBLISHED = "published practice"


@method(
    "Pmax = Ps + k × H0 × SG / 10.197",
    "Ps:gauge_pressure k:number H0:head SG:density",
    "gauge_pressure",
    f"{_PUBLISHED}; k allows for a larger impeller, and for overspeed",
    us="Pmax = Ps + k × H0 × SG / 2.3067",
)
def shut_off_pressure(suction: float, allowance: float, shut_off_head: float, density: float) -> float:
    """Greatest discharge pressure."""
    return suction + allowance * shut_off_head * density * GRAVITY


@method("Pr = Ps + dP × (1 + m)", "Ps:gauge_pressure dP:pressure m:number", "gauge_pressure", "judgement: the margin")
def relief_pressure(suction: float, rise: float, margin: float) -> float:
    """Set pressure of the relief valve."""
    return suction + rise * (1 + margin)


@method("Pd = Pmax + m × dP", "Pmax:gauge_pressure m:number dP:pressure", "gauge_pressure", "after API 610")
def casing_pressure(greatest: float, margin: float, rise: float) -> float:
    """Least rating of the casing."""
    return greatest + margin * rise


@method("Qs = k × Qb", "k:number Qb:flow", "flow", f"{_PUBLISHED}; judgement: k, by the impeller's shape")
def stable_flow(share: float, best_flow: float) -> float:
    """Minimum stable flow."""
    return share * best_flow


@method(
    "Qt = 3600 × P / (SG × cp × dT)",
    "P:power SG:density cp:number dT:number",
    "flow",
    _PUBLISHED,
    "cp in J/(kg K) and dT in K; all the power goes to heat",
    us="Qt = 11820 × P / (SG × cp × dT)",
)
def thermal_flow(power: float, density: float, specific_heat: float, rise: float) -> float:
    """Minimum thermal flow."""
    return power / (density * specific_heat * rise)


@method("Tb = T × (1 - ln(n) / 10)", "T:kelvin n:number", "kelvin", "judgement: Trouton's rule", "n is in atmospheres")
def boiling_point(temperature: float, atmospheres: float) -> float:
    """Boiling point in the open, from the vapour pressure."""
    return temperature * (1 - math.log(atmospheres) / _TROUTON)


def nozzle_size(flow: float, most_velocity: float) -> float | None:
    """The least nominal size, in m, that keeps the velocity down; None past the largest."""
    bore = math.sqrt(4 * flow / (math.pi * most_velocity))
    return next((size / 1000 for size in NOMINAL_SIZES if size / 1000 >= bore), None)
