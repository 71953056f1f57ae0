"""Displacement, speed, efficiency and acceleration head of a reciprocating pump."""

import math

from selector.calculations.defaults import built_in, built_in_rows
from selector.calculations.method import CENTISTOKES, GRAVITY, HORSEPOWER, INCH, Rows, interpolate, method
from selector.errors import CalculationError

# (cylinders, double acting) -> C. Stewart 2.2.2.14.1; the simplex values are from outside his text.
ACCELERATION_CONSTANTS = {
    (1, False): 0.400,
    (1, True): 0.200,
    (2, False): 0.200,
    (2, True): 0.115,
    **{
        (cylinders, double): c
        for cylinders, c in ((3, 0.066), (5, 0.040), (7, 0.028), (9, 0.022))
        for double in (False, True)
    },
}
# Stewart's K, by how much the liquid gives.
LIQUID_FACTORS = {
    name: built_in(f"liquid_factor_{name}") for name in ("hot_oil", "hydrocarbon", "water", "deaerated_water", "gassy")
}
DAMPED_PIPE_DIAMETERS = built_in("damped_pipe_diameters")

_BY_STROKE, _BY_VISCOSITY = built_in_rows("crank_speed_by_stroke"), built_in_rows("crank_speed_by_viscosity")
_EFFICIENCY_BY_POWER = ((math.log(10), 0.70), (math.log(50), 0.85), (math.log(500), 0.90))
_PISTON_PUMPS = "Pumps Selection, piston pumps"


@method(
    "Qt = z × π / 4 × (a × d^2 - (a - 1) × dr^2) × s × n × 0.00000006",
    "d:size s:size n:speed z:number a:number dr:size",
    "flow",
    _PISTON_PUMPS,
    "z cylinders; a is 1 single acting, 2 double acting",
    us="Qt = z × π / 4 × (a × d^2 - (a - 1) × dr^2) × s × n / 231",
)
def swept_flow(
    bore: float, stroke: float, speed: float, cylinders: int = 1, actions: int = 1, rod: float = 0.0
) -> float:
    """Swept flow."""
    if rod >= bore:
        raise CalculationError("the rod is as thick as the piston; check both diameters")
    return cylinders * math.pi / 4 * (actions * bore**2 - (actions - 1) * rod**2) * stroke * speed / 60


@method("ηv = Q / Qt", "Q:flow Qt:flow", "efficiency", _PISTON_PUMPS, "any displacement pump")
def volumetric_efficiency(delivered_flow: float, theoretical_flow: float) -> float:
    """Volumetric efficiency."""
    share = delivered_flow / theoretical_flow
    if share > 1:
        raise CalculationError(
            f"the volumetric efficiency comes to {share:.2f}, but a pump cannot deliver more than it displaces;"
            " check the flow, the dimensions and the speed"
        )
    return share


@method(
    "ηv = max(0.6, 0.97 - Δp / 7500)",
    "Δp:metric_pressure",
    "efficiency",
    "judgement: 3% valve slip, and two swept volumes compressed at a bulk modulus of 15,000 bar",
    "gas-free liquid; light hydrocarbons give less",
)
def expected_volumetric_efficiency(pressure: float) -> float:
    """Volumetric efficiency to expect."""
    return max(0.6, 0.97 - pressure / 7.5e8)


@method(
    "n = k × Table(s, ν)",
    "s:size ν:viscosity k:number",
    "speed",
    "judgement: basic plunger speed by stroke, less 11% at 216 cSt and 35% at 1,080 cSt; k for the type",
    "strokes from 50 mm, to 1,080 cSt",
    within=lambda stroke, viscosity, _: stroke >= 2 * INCH and viscosity <= 1080 * CENTISTOKES,
)
def crank_speed(
    stroke: float,
    viscosity: float,
    type_factor: float = 1.0,
    *,
    by_stroke: Rows = _BY_STROKE,
    by_viscosity: Rows = _BY_VISCOSITY,
) -> float:
    """Crank speed, derated for viscosity."""
    return type_factor * interpolate(stroke, by_stroke) * interpolate(viscosity, by_viscosity)


@method(
    "d = √(Q / (z × (1 + (a - 1) × 0.91) × π / 4 × s × n × ηv × 0.00000006))",
    "Q:flow s:size n:speed z:number a:number ηv:efficiency",
    "size",
    f"{_PISTON_PUMPS}; judgement: the rod",
    "z cylinders; a is 2 if double acting, with a rod of 0.3 bores",
    us="d = √(231 × Q / (z × (1 + (a - 1) × 0.91) × π / 4 × s × n × ηv))",
)
def bore_for(flow: float, stroke: float, speed: float, cylinders: int, actions: int, volumetric: float) -> float:
    """Bore."""
    return math.sqrt(flow / (cylinders * (1 + (actions - 1) * 0.91) * math.pi / 4 * stroke * speed / 60 * volumetric))


@method(
    "η = Table(Ph)",
    "Ph:us_power",
    "efficiency",
    "judgement: the rule of thumb of 70% at 10 hp, 85% at 50 and 90% at 500",
    "10 to 500 hp; held at its ends",
    within=lambda power: 10 <= power / HORSEPOWER <= 500,
)
def reciprocating_efficiency(hydraulic_power: float) -> float:
    """Efficiency of a power pump."""
    return interpolate(math.log(hydraulic_power / HORSEPOWER), _EFFICIENCY_BY_POWER)


@method(
    "Ha = L × v × n × C / (K × 9.8067)",
    "L:head v:velocity n:speed C:number K:number",
    "head",
    "Stewart 2019, eq. 2.23; judgement: C of a simplex pump",
    "one section of suction pipe; add the sections",
    us="Ha = L × v × n × C / (K × 32.174)",
)
def acceleration_head(length: float, velocity: float, speed: float, constant: float, liquid_factor: float) -> float:
    """Acceleration head."""
    return length * velocity * speed * constant / (liquid_factor * GRAVITY)


@method(
    "F = π / 4 × d^2 × p / 10000", "d:metric_size p:metric_pressure", "force", "definition", "the greatest pressure"
)
def rod_load(bore: float, pressure: float) -> float:
    """Rod load."""
    return math.pi / 4 * bore**2 * pressure


@method(
    "NPSHr = N0 × ((1 + (n / n0)^2) / 2 + √(ν / 2000 × n / n0))",
    "N0:head n:speed n0:speed ν:viscosity",
    "head",
    "judgement: a valve loss that grows with viscosity and speed; N0 is the type's on a thin liquid at n0",
    "Newtonian liquids; only a maker's curve is firm",
)
def npsh_required(usual: float, speed: float, basic_speed: float, viscosity: float) -> float:
    """NPSH required by a reciprocating pump."""
    share = speed / basic_speed
    return usual * ((1 + share**2) / 2 + math.sqrt(viscosity / (2000 * CENTISTOKES) * share))
