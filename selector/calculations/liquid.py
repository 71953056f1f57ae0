"""Properties of the liquid: water, viscosity against temperature, slurries."""

import math

from selector.calculations.method import CENTISTOKES, method
from selector.errors import CalculationError

WATER_RANGE = (273.15, 640.0)  # K
WATER_CRITICAL_POINT = (647.096, 22.064e6)  # K and Pa
_WATER = ("IAPWS formulations, by the chemicals library", "saturated liquid water, 0 to 367 °C")


def _is_liquid_water(temperature: float) -> bool:
    return WATER_RANGE[0] <= temperature <= WATER_RANGE[1]


@method("SG = IAPWS(T)", "T:temperature", "density", *_WATER, within=_is_liquid_water)
def water_density(temperature: float) -> float:
    """Density of water."""
    from chemicals.iapws import iapws95_rhol_sat

    return float(iapws95_rhol_sat(temperature))


@method("pv = IAPWS(T)", "T:temperature", "absolute_pressure", *_WATER, within=_is_liquid_water)
def water_vapor_pressure(temperature: float) -> float:
    """Vapour pressure of water."""
    from chemicals.iapws import iapws95_Psat

    return float(iapws95_Psat(temperature))


@method("μ = IAPWS(T)", "T:temperature", "dynamic_viscosity", *_WATER, within=_is_liquid_water)
def water_viscosity(temperature: float) -> float:
    """Dynamic viscosity of water."""
    from chemicals.viscosity import mu_IAPWS

    return float(mu_IAPWS(temperature, water_density.function(temperature)))


@method(
    "SG = 0.999 × 141.5 / (131.5 + API)", "API:number", "density", "definition; water is 0.999 at 60 °F", "at 60 °F"
)
def density_from_api_gravity(api_gravity: float) -> float:
    """Density of an oil, from its API gravity."""
    return 999.0 * 141.5 / (131.5 + api_gravity)


@method("ν = μ / SG", "μ:dynamic_viscosity SG:density", "viscosity", "Neerken 1978, viscous liquids")
def kinematic_viscosity(dynamic_viscosity: float, density: float) -> float:
    """Kinematic viscosity."""
    return dynamic_viscosity / density


@method(
    "ν = 10^(log10(ν1 + 0.7) × (log10(ν2 + 0.7) / log10(ν1 + 0.7))^(ln(T / T1) / ln(T2 / T1))) - 0.7",
    "T:kelvin T1:kelvin ν1:viscosity T2:kelvin ν2:viscosity",
    "viscosity",
    "after ASTM D341",
    "petroleum liquids over 2 cSt, no further from the two points than they are from each other",
    within=lambda t, t1, v1, t2, v2: min(v1, v2) >= 2 * CENTISTOKES and min(abs(t - t1), abs(t - t2)) <= abs(t2 - t1),
)
def viscosity_at(temperature: float, t1: float, viscosity1: float, t2: float, viscosity2: float) -> float:
    """Viscosity at the pumping temperature, from two points."""
    if (t2 - t1) * (viscosity2 - viscosity1) >= 0:
        raise CalculationError("the two points need different temperatures, with the lower viscosity at the higher one")
    if min(viscosity1, viscosity2) <= 0.3 * CENTISTOKES:
        raise CalculationError("the method does not reach down to 0.3 cSt; give the viscosity at pumping temperature")
    z1, z2 = (math.log10(viscosity / CENTISTOKES + 0.7) for viscosity in (viscosity1, viscosity2))
    return (math.pow(10, z1 * math.pow(z2 / z1, math.log(temperature / t1) / math.log(t2 / t1))) - 0.7) * CENTISTOKES


_SLURRY = "Neerken 1978, slurry service"


@method("SG = Sl + Cv / 100 × (Ss - Sl)", "Cv:volume_share Ss:density Sl:density", "density", _SLURRY)
def slurry_density(volume_share: float, solids_density: float, liquid_density: float) -> float:
    """Density of the slurry."""
    return liquid_density + volume_share * (solids_density - liquid_density)


@method(
    "Cv = 100 × (Cw / Ss) / (Cw / Ss + (100 - Cw) / Sl)", "Cw:mass_share Ss:density Sl:density", "volume_share", _SLURRY
)
def volume_share_in_liquid(mass_share: float, solids_density: float, liquid_density: float) -> float:
    """Solids by volume, from the carrier liquid's density."""
    solids = mass_share / solids_density
    return solids / (solids + (1 - mass_share) / liquid_density)


@method("Cv = Cw × SG / Ss", "Cw:mass_share Ss:density SG:density", "volume_share", _SLURRY)
def volume_share_in_mixture(mass_share: float, solids_density: float, mixture_density: float) -> float:
    """Solids by volume, from the mixture's density."""
    return mass_share * mixture_density / solids_density


@method("Cw = Cv × Ss / SG", "Cv:volume_share Ss:density SG:density", "mass_share", _SLURRY)
def mass_share_in_mixture(volume_share: float, solids_density: float, mixture_density: float) -> float:
    """Solids by weight."""
    return volume_share * solids_density / mixture_density


@method(
    "HR = min(1, 1 - 0.000385 × (Ss - Sl) × (1 + 4 / Ss) × Cw × ln(d50 / 0.0227))",
    "Ss:density Sl:density Cw:mass_share d50:metric_size",
    "number",
    "Warman/Cave, read second-hand in one source",
    "settling slurries in centrifugal pumps, to 70 wt%",
    within=lambda _solids, _liquid, mass_share, _size: mass_share <= 0.7,
)
def slurry_ratio(solids_density: float, liquid_density: float, mass_share: float, particle_size: float) -> float:
    """Head and efficiency ratio on slurry."""
    solids, liquid = solids_density / 1000, liquid_density / 1000
    fall = 0.000385 * (solids - liquid) * (1 + 4 / solids) * mass_share * 100 * math.log(particle_size / 0.0227e-3)
    return min(1.0, 1 - fall)


@method(
    "HR = 1 - (1 - HR0) × min(1, (350 / D)^0.9)",
    "HR0:number D:metric_size",
    "number",
    "judgement: the correlation is from small pumps, and solids matter less in a large impeller",
    "settling slurries",
)
def slurry_ratio_for_size(small_pump_ratio: float, diameter: float) -> float:
    """Head and efficiency ratio on slurry, for the impeller's size."""
    return 1 - (1 - small_pump_ratio) * min(1.0, math.pow(0.35 / diameter, 0.9))
