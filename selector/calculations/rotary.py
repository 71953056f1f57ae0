"""Displacement, slip and power of gear, screw and other rotary pumps."""

import math

from selector.calculations.defaults import built_in
from selector.calculations.method import BAR, CENTISTOKES, method

STAGE_PRESSURE = built_in("cavity_stage_pressure")
_FITTED = "judgement, fitted to the screw pump of Neerken's Table IV"
LARGEST_SLIP = 0.4


@method(
    "Qt = 2 × f × z × b × n × 0.000006",
    "f:area z:number b:size n:speed",
    "flow",
    "Pumps Selection, gear pumps",
    "two equal gears; times the volumetric efficiency for the delivered flow",
    us="Qt = 2 × f × z × b × n / 231",
)
def gear_flow_from_teeth(tooth_space_area: float, teeth: int, width: float, speed: float) -> float:
    """Theoretical flow of a gear pump, from the space between teeth."""
    return 2 * tooth_space_area * teeth * width * speed / 60


@method(
    "Qt = 2 × π × D × m × b × n × 0.00000006",
    "D:size m:size b:size n:speed",
    "flow",
    "Pumps Selection, gear pumps",
    "two equal gears; times the volumetric efficiency for the delivered flow",
    us="Qt = 2 × π × D × m × b × n / 231",
)
def gear_flow_from_module(pitch_diameter: float, module: float, width: float, speed: float) -> float:
    """Theoretical flow of a gear pump, from pitch diameter and module."""
    return 2 * math.pi * pitch_diameter * module * width * speed / 60


@method(
    "Qt = 4 × e × D × T × n × 0.00000006",
    "e:size D:size T:size n:speed",
    "flow",
    "Pumps Selection, screw pumps",
    "T is the stator's pitch; times the volumetric efficiency for the delivered flow",
    us="Qt = 4 × e × D × T × n / 231",
)
def single_screw_flow(eccentricity: float, rotor_diameter: float, pitch: float, speed: float) -> float:
    """Theoretical flow of a single-screw pump."""
    return 4 * eccentricity * rotor_diameter * pitch * speed / 60


@method(
    "stages = ceil(Δp / ps)",
    "Δp:pressure ps:pressure",
    "number",
    "judgement: 6 bar a stage, half that on abrasives",
    "progressive cavity pumps",
)
def cavity_stages(pressure: float, stage_pressure: float = STAGE_PRESSURE) -> float:
    """Stages of a progressive cavity pump."""
    return max(1, math.ceil(pressure / stage_pressure - 1e-9))


@method(
    "n = n0 × min(1, (200 / ν)^0.4, (100 / Q)^0.33)",
    "n0:speed ν:viscosity Q:metric_flow",
    "speed",
    "judgement: thick liquids and large rotors need time to fill",
    "highest viscosity",
)
def rotor_speed(top_speed: float, viscosity: float, flow: float) -> float:
    """Rotor speed."""
    return top_speed * min(1.0, math.pow(200 * CENTISTOKES / viscosity, 0.4), math.pow(100 / (flow * 3600), 0.33))


@method(
    "n2 = n × NPSHr2 / NPSHr",
    "n:speed NPSHr2:head NPSHr:head",
    "speed",
    "judgement: a rotary pump's inlet loss falls at least in proportion to its speed",
    "down to about half speed",
)
def speed_for_npshr(speed: float, wanted: float, usual: float) -> float:
    """Rotor speed, lowered for NPSH."""
    return speed * wanted / usual


@method(
    "NPSHr = N0 / 2 × (1 + n / n0 + √(ν / 200 × n / n0))",
    "N0:head n:speed n0:speed ν:viscosity",
    "head",
    "judgement: an inlet loss that grows with speed and with viscosity; N0 is the type's on a thin liquid at n0",
    "Newtonian liquids; only a maker's curve is firm",
)
def npsh_required(usual: float, speed: float, top_speed: float, viscosity: float) -> float:
    """NPSH required by a rotary pump."""
    share = speed / top_speed
    return usual / 2 * (1 + share + math.sqrt(viscosity / (200 * CENTISTOKES) * share))


def fastest_for_npshr(allowed: float, usual: float, top_speed: float, viscosity: float) -> float:
    """The speed at which `npsh_required` gives `allowed`; zero if none does."""
    thickness, room = math.sqrt(viscosity / (200 * CENTISTOKES)), max(0.0, 2 * allowed / usual - 1)
    return top_speed * ((math.sqrt(thickness**2 + 4 * room) - thickness) / 2) ** 2


def _free_slip(reference_slip: float, pressure: float, viscosity: float) -> float:
    return reference_slip * math.sqrt(pressure / (7 * BAR) * 10 * CENTISTOKES / viscosity)


@method(
    "S = min(0.4, k × √(Δp / 7 × 10 / ν))",
    "k:number Δp:metric_pressure ν:viscosity",
    "number",
    _FITTED,
    "slip under 40% of the displacement",
    within=lambda *arguments: _free_slip(*arguments) < LARGEST_SLIP,
)
def slip(reference_slip: float, pressure: float, viscosity: float) -> float:
    """Slip, as a share of displacement.

    The reference is the type's slip at 7 bar and 10 cSt.
    """
    return min(LARGEST_SLIP, _free_slip(reference_slip, pressure, viscosity))


@method("Qt = Q / (1 - S)", "Q:flow S:number", "flow", "Neerken 1978, viscous liquids", "lowest viscosity")
def flow_before_slip(flow: float, slip_share: float) -> float:
    """Flow to displace."""
    return flow / (1 - slip_share)


@method("V = 16.667 × Qt / n", "Qt:flow n:speed", "volume", "definition", us="V = Qt / n")
def displacement(theoretical_flow: float, speed: float) -> float:
    """Displacement per revolution."""
    return theoretical_flow / (speed / 60)


@method(
    "pf = 1.4 × (μ / 8)^0.45 × n / 1760",
    "μ:dynamic_viscosity n:speed",
    "metric_pressure",
    _FITTED,
    "Newtonian liquids to 100,000 cP",
    within=lambda viscosity, _: viscosity <= 100,
)
def viscous_drag(dynamic_viscosity: float, speed: float) -> float:
    """Viscous drag, as an added pressure."""
    return 1.4 * BAR * math.pow(dynamic_viscosity / 0.008, 0.45) * speed / 1760


@method(
    "η = Q × Δp / (Qt × (Δp / ηm + pf))",
    "Q:flow Qt:flow Δp:pressure pf:pressure ηm:efficiency",
    "efficiency",
    _FITTED,
    "on the required flow: any surplus goes through the bypass",
)
def rotary_efficiency(flow: float, theoretical_flow: float, pressure: float, drag: float, mechanical: float) -> float:
    """Efficiency of a rotary pump."""
    return flow * pressure / (theoretical_flow * (pressure / mechanical + drag))
