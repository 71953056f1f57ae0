"""Heads, pipe losses and NPSH available, from the process sketch."""

import math

from selector.calculations.method import GRAVITY, method

LAMINAR_LIMIT = 2040  # Reynolds number at which fluids changes from 64/Re to Colebrook
LARGEST_NPSHR_REDUCTION = 3.048  # m


@method("H = 10.197 × p / SG", "p:pressure SG:density", "head", "Stewart 2019, eq. 2.1", us="H = 2.3067 × p / SG")
def head_from_pressure(pressure: float, density: float) -> float:
    """Head from pressure."""
    return pressure / (density * GRAVITY)


@method("Δp = H × SG / 10.197", "H:head SG:density", "pressure", "Stewart 2019, eq. 2.5", us="Δp = H × SG / 2.3067")
def pressure_from_head(head: float, density: float) -> float:
    """Differential pressure."""
    return head * density * GRAVITY


@method(
    "pa = 1.01325 × (1 - 0.0000225577 × z)^5.25588",
    "z:head",
    "absolute_pressure",
    "after the ISO standard atmosphere",
    "up to 11,000 m",
    us="pa = 14.696 × (1 - 0.0000068756 × z)^5.25588",
    within=lambda altitude: altitude <= 11000,
)
def atmospheric_pressure(altitude: float) -> float:
    """Atmospheric pressure at the site."""
    return 101325 * math.pow(1 - 2.25577e-5 * altitude, 5.25588)


@method(
    "Hs = 10.197 × p1 / SG + z1 - hf1",
    "p1:gauge_pressure z1:head hf1:head SG:density",
    "head",
    "Stewart 2019, eq. 2.15",
    "velocity head neglected",
    us="Hs = 2.3067 × p1 / SG + z1 - hf1",
)
def suction_head(gauge_pressure: float, level: float, loss: float, density: float) -> float:
    """Suction head."""
    return gauge_pressure / (density * GRAVITY) + level - loss


@method(
    "Hd = 10.197 × p2 / SG + z2 + hf2 + hc",
    "p2:gauge_pressure z2:head hf2:head hc:head SG:density",
    "head",
    "Stewart 2019, eq. 2.17",
    "velocity head neglected",
    us="Hd = 2.3067 × p2 / SG + z2 + hf2 + hc",
)
def discharge_head(gauge_pressure: float, level: float, loss: float, control_loss: float, density: float) -> float:
    """Discharge head."""
    return gauge_pressure / (density * GRAVITY) + level + loss + control_loss


@method("H = Hd - Hs", "Hd:head Hs:head", "head", "Stewart 2019, eq. 2.19")
def total_head(discharge: float, suction: float) -> float:
    """Total head."""
    return discharge - suction


@method(
    "hf = H - 10.197 × Δp / SG - Δz",
    "H:head Δp:pressure Δz:head SG:density",
    "head",
    "Pumps Selection, calculation of head",
    us="hf = H - 2.3067 × Δp / SG - Δz",
)
def loss_from_head(head: float, pressure_rise: float, lift: float, density: float) -> float:
    """Line loss that a known head overcomes."""
    return head - pressure_rise / (density * GRAVITY) - lift


@method(
    "NPSHa = 10.197 × (p1 - pv) / SG + z1 - hf1",
    "p1:absolute_pressure pv:absolute_pressure z1:head hf1:head SG:density",
    "head",
    "Stewart 2019, eq. 2.21a and 2.22",
    "true vapour pressure, lowest level, greatest flow",
    us="NPSHa = 2.3067 × (p1 - pv) / SG + z1 - hf1",
)
def npsh_available(absolute_pressure: float, vapor_pressure: float, level: float, loss: float, density: float) -> float:
    """NPSH available.

    At the bubble point the two pressures are equal, and only the level less the loss remains.
    """
    return (absolute_pressure - vapor_pressure) / (density * GRAVITY) + level - loss


@method(
    "NPSHn = max(NPSHr + M, F × NPSHr)",
    "NPSHr:head M:head F:number",
    "head",
    "Stewart 2019, 2.2.2.15, for a margin or a factor; judgement: taking the stricter, and a rotary pump's margin",
    "any pump",
)
def npsh_needed(npshr: float, margin: float, safety_factor: float) -> float:
    """NPSH that the system should offer."""
    return max(npshr + margin, safety_factor * npshr)


@method("M = NPSHa + Δz - Ha - NPSHr", "NPSHa:head Δz:head Ha:head NPSHr:head", "head", "Stewart 2019, 2.2.2.15")
def npsh_margin(npsha: float, added_depth: float, acceleration_head: float, npshr: float) -> float:
    """NPSH margin."""
    return npsha + added_depth - acceleration_head - npshr


@method(
    "hs = NPSHa - z1 - NPSHn",
    "NPSHa:head z1:head NPSHn:head",
    "head",
    "definition: the NPSH balance, solved for the level",
)
def greatest_suction_lift(npsha: float, level: float, needed: float) -> float:
    """Greatest suction lift (negative: least flooded level)."""
    return npsha - level - needed


@method(
    "NPSHr = NPSHw - min(R, NPSHw / 2, 3.048)",
    "NPSHw:head R:head",
    "head",
    "Stewart 2019, 2.2.2.13.1",
    "gas-free pure hydrocarbons or hot water, steady suction",
    us="NPSHr = NPSHw - min(R, NPSHw / 2, 10)",
)
def reduced_npshr(cold_water_npshr: float, reduction: float) -> float:
    """NPSHr after the capped hydrocarbon reduction."""
    return cold_water_npshr - min(reduction, cold_water_npshr / 2, LARGEST_NPSHR_REDUCTION)


@method("v = 353.68 × Q / d^2", "Q:flow d:size", "velocity", "Stewart 2019, 2.2.2.4", us="v = 0.4085 × Q / d^2")
def pipe_velocity(flow: float, diameter: float) -> float:
    """Velocity in the pipe."""
    return flow / (math.pi / 4 * diameter**2)


@method("Re = 1000 × v × d / ν", "v:velocity d:size ν:viscosity", "number", "definition", us="Re = 7742 × v × d / ν")
def reynolds_number(velocity: float, diameter: float, viscosity: float) -> float:
    """Reynolds number."""
    return velocity * diameter / viscosity


@method("f = 64 / Re", "Re:number", "number", "Hagen-Poiseuille", "laminar flow", within=lambda re: re < LAMINAR_LIMIT)
def laminar_friction_factor(reynolds: float) -> float:
    """Darcy friction factor, laminar."""
    return 64 / reynolds


@method(
    "f = Colebrook(Re, ε / d)",
    "Re:number ε:size d:size",
    "number",
    "Colebrook's equation, solved by the fluids library",
    "Reynolds number over 4,000; uncertain from 2,040 to 4,000",
    within=lambda reynolds, *_: reynolds >= 4000,
)
def turbulent_friction_factor(reynolds: float, roughness: float, diameter: float) -> float:
    """Darcy friction factor, turbulent."""
    from fluids.friction import friction_factor

    return float(friction_factor(reynolds, eD=roughness / diameter))


@method(
    "hf = (f × 1000 × L / d + K) × v^2 / 19.613",
    "f:number L:head d:size K:number v:velocity",
    "head",
    "Pumps Selection, calculation of head",
    "Newtonian liquid, full pipe",
    us="hf = (f × 12 × L / d + K) × v^2 / 64.348",
)
def friction_loss(friction_factor: float, length: float, diameter: float, fittings: float, velocity: float) -> float:
    """Loss in pipe and fittings."""
    return (friction_factor * length / diameter + fittings) * velocity**2 / (2 * GRAVITY)


@method("hv = v^2 / 19.613", "v:velocity", "head", "Stewart 2019, 2.2.2.5", us="hv = v^2 / 64.348")
def velocity_head(velocity: float) -> float:
    """Velocity head."""
    return velocity**2 / (2 * GRAVITY)


@method(
    "S = 0.0144 × √(Q) + 0.15 × Q^0.25",
    "Q:metric_flow",
    "metric_head",
    "judgement: a bell sized for 1.7 m/s, under 1 + 2.3 Fr of its diameters",
    "an open pit with an even approach",
)
def least_submergence(flow: float) -> float:
    """Submergence against vortices."""
    return 0.0144 * math.sqrt(flow * 3600) + 0.15 * math.pow(flow * 3600, 0.25)
