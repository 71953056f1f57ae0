"""Specific speeds, impeller size, NPSH required and efficiency of a centrifugal pump."""

import math

from selector.calculations.method import GRAVITY, HOUR, method
from selector.errors import CalculationError

LEAST_WATER_PUMP_FLOW = 6 / HOUR
# Upper end of each class in rpm, m3/s and m (lecture notes; mixed and axial overlap from 100 to 160).
IMPELLER_CLASSES = (
    (10, "radial, below the usual range"),
    (30, "radial, low specific speed"),
    (50, "radial, medium specific speed"),
    (80, "radial, high specific speed"),
    (160, "mixed flow"),
    (450, "axial flow"),
    (math.inf, "axial flow, above the usual range"),
)
_LECTURE = "Pump lecture notes"
_NEERKEN = "Neerken 1978"


def impeller_class(specific_speed: float) -> str:
    """The shape of impeller that is most efficient at a specific speed (rpm, m3/s, m)."""
    return next(name for upper, name in IMPELLER_CLASSES if specific_speed <= upper)


@method("n = 120 × f / poles × 0.986", "f:frequency poles:number", "speed", "judgement: 1.4% slip", "induction motors")
def motor_speed(frequency: float, poles: int) -> float:
    """Speed of a direct-coupled motor."""
    return 120 * frequency / poles * 0.986


@method(
    "Ns = n × √(Q / 3600) / H^0.75",
    "n:speed Q:flow H:head",
    "specific_speed",
    f"{_NEERKEN}, specific speed",
    "head per stage",
    us="Ns = n × √(Q) / H^0.75",
)
def specific_speed(speed: float, flow: float, stage_head: float) -> float:
    """Specific speed.

    The result is in rpm, m3/s and m; times 51.65 it is in rpm, gpm and ft.
    """
    return speed * math.sqrt(flow) / math.pow(stage_head, 0.75)


@method(
    "n = Ns × H^0.75 / √(Q / 3600)",
    "Ns:specific_speed Q:flow H:head",
    "speed",
    f"{_NEERKEN}, higher pressures",
    "head per stage",
    us="n = Ns × H^0.75 / √(Q)",
)
def speed_for(wanted_specific_speed: float, flow: float, stage_head: float) -> float:
    """Speed that gives a specific speed."""
    return wanted_specific_speed * math.pow(stage_head, 0.75) / math.sqrt(flow)


@method(
    "NPSHr = (n × √(Q / 3600 / eyes) / Nss)^(4 / 3)",
    "n:speed Q:flow eyes:number Nss:specific_speed",
    "head",
    f"{_NEERKEN}, eq. 2",
    "Nss of 136 to 252 (rpm, m³/s, m), which is 7,000 to 13,000 (rpm, gpm, ft); more with an inducer",
    us="NPSHr = (n × √(Q / eyes) / Nss)^(4 / 3)",
)
def npsh_required(speed: float, flow: float, eyes: int, suction_specific_speed: float) -> float:
    """NPSH required, from suction specific speed."""
    return math.pow(speed * math.sqrt(flow / eyes) / suction_specific_speed, 4 / 3)


@method(
    "σH = (n × √(Q / 3600) / (126 × H^0.75))^(4 / 3) × H",
    "n:speed Q:metric_flow H:metric_head",
    "metric_head",
    "Pumps Selection, cavitation factor, in our reading (H to the 3/4, n in rpm)",
    "flow per eye; a conservative cross-check",
)
def cavitation_head(speed: float, flow: float, stage_head: float) -> float:
    """NPSHr cross-check by the cavitation factor."""
    return math.pow(speed * math.sqrt(flow) / (126 * math.pow(stage_head, 0.75)), 4 / 3) * stage_head


@method(
    "Hc = 0.3 × (Q / 3600 × (n / 60)^2)^(2 / 3)",
    "n:speed Q:metric_flow",
    "metric_head",
    "Pumps Selection, head margin against cavitation",
    "flow per eye; a conservative cross-check",
)
def cavitation_margin(speed: float, flow: float) -> float:
    """NPSHr cross-check by the head margin."""
    return 0.3 * math.pow(flow * (speed / 60) ** 2, 2 / 3)


@method(
    "D = 84580 / n × √(H / (1.21 × exp(-0.0077 × min(Ns, 200))))",
    "n:speed H:metric_head Ns:metric_specific_speed",
    "metric_size",
    "judgement: a head coefficient that falls with specific speed",
    "about ±10%",
)
def impeller_diameter(speed: float, stage_head: float, specific_speed: float) -> float:
    """Impeller diameter."""
    head_coefficient = 1.21 * math.exp(-0.0077 * min(specific_speed, 200))
    return 60 / (math.pi * speed) * math.sqrt(2 * GRAVITY * stage_head / head_coefficient)


@method(
    "D = 5500 × (Q / 3600 / eyes / n)^(1 / 3)",
    "n:speed Q:metric_flow eyes:number",
    "metric_size",
    "judgement: the eye that passes the flow, with its hub and vanes",
    "governs from a specific speed of about 80 (rpm, m³/s, m)",
)
def diameter_for_flow(speed: float, flow: float, eyes: int = 1) -> float:
    """Impeller diameter that passes the flow."""
    return 5.5 * math.cbrt(flow / eyes / speed)


SHUT_OFF_RISE = 1.2


@method(
    "Hc = Hb × (1.2 - 0.2 × x^2)",
    "Hb:head x:number",
    "head",
    "judgement: a parabola that rises by a fifth to shut-off",
    "x is flow over design flow",
)
def head_on_curve(design_head: float, share_of_design_flow: float) -> float:
    """Head on the pump's curve."""
    return design_head * (SHUT_OFF_RISE - (SHUT_OFF_RISE - 1) * share_of_design_flow**2)


@method(
    "Hc = Hb × (r - (r - 1) × x^(1 + 0.2 / (r - 1)))",
    "Hb:head x:number r:number",
    "head",
    "judgement: a parabola for a radial impeller, and straighter as the curve steepens",
    "x is flow over best-efficiency flow, and r is shut-off head over best-efficiency head",
)
def head_on_estimated_curve(best_head: float, share_of_best_flow: float, shut_off: float) -> float:
    """Head on the pump's curve."""
    if shut_off <= 1:
        return best_head
    return best_head * (shut_off - (shut_off - 1) * math.pow(share_of_best_flow, 1 + 0.2 / (shut_off - 1)))


@method(
    "Pc = Pb × (r - (r - 1) × x^(1 + 0.2 / (r - 1))) / (2 - x)",
    "Pb:power x:number r:number",
    "power",
    "judgement: the estimated head, with efficiency as a parabola",
    "x is flow over best-efficiency flow, and r is shut-off head over best-efficiency head",
)
def power_on_curve(best_power: float, share_of_best_flow: float, shut_off: float) -> float:
    """Power on the pump's curve."""
    return best_power * head_on_estimated_curve.function(1.0, share_of_best_flow, shut_off) / (2 - share_of_best_flow)


@method(
    "nc = n × s",
    "n:speed s:number",
    "speed",
    "the affinity laws",
    "s is the share of full speed at which the curve passes through the case",
)
def speed_in_case(full_speed: float, share: float) -> float:
    """Speed on the drive."""
    return full_speed * share


@method(
    "ηw = k / (1.1 + 4.1 / Q^0.59 + (7.3 / Ns)^2)",
    "Q:metric_flow Ns:metric_specific_speed k:number",
    "efficiency",
    "calibrated on the purchased pumps; the factor k for the type is judgement",
    "2.5 to 4,600 m³/h, specific speed 4 to 60 (rpm, m³/s, m)",
    within=lambda flow, specific_speed, _: 2.5 <= flow * HOUR <= 4600 and 4 <= specific_speed <= 60,
)
def process_pump_efficiency(flow: float, specific_speed: float, type_factor: float = 1.0) -> float:
    """Efficiency on water at the rated point.

    The terms are the losses that every pump has, those of small size, and disc friction and
    leakage, which take over at low specific speed.
    """
    return type_factor / (1.1 + 4.1 / math.pow(flow * HOUR, 0.59) + (7.3 / specific_speed) ** 2)


def in_water_pump_range(flow: float, specific_speed: float) -> bool:
    """Where the EU formula is trusted: its own range, less the low specific speeds at which it misses."""
    return LEAST_WATER_PUMP_FLOW <= flow <= 1000 / HOUR and 10 <= specific_speed <= 80


@method(
    "ηw = (88.59 × ln(Ns) + 13.46 × ln(Q) - 11.48 × ln(Ns)^2 - 0.85 × ln(Q)^2 - 0.38 × ln(Ns) × ln(Q) - C) / 100",
    "Q:metric_flow Ns:metric_specific_speed C:number",
    "efficiency",
    "after Regulation (EU) 547/2012; judgement: an in-line or borehole pump borrows another type's C",
    "water pumps of 6 to 1,000 m³/h, specific speed 10 to 80 (rpm, m³/s, m)",
    within=lambda flow, specific_speed, _: in_water_pump_range(flow, specific_speed),
)
def water_pump_efficiency(flow: float, specific_speed: float, constant: float) -> float:
    """Efficiency of a general-duty pump on water."""
    x, y = math.log(specific_speed), math.log(flow * HOUR)
    return (88.59 * x + 13.46 * y - 11.48 * x**2 - 0.85 * y**2 - 0.38 * x * y - constant) / 100


@method(
    "Cx = x × (2 - x)",
    "x:number",
    "number",
    "judgement: efficiency as a parabola through the design point",
    "x is flow over design flow, from 0.3",
    within=lambda share: 0.3 <= share <= 1.2,
)
def part_load_factor(share_of_design_flow: float) -> float:
    """Factor on efficiency at reduced flow."""
    return share_of_design_flow * (2 - share_of_design_flow)


@method("η = ηw × Cη × HR × Cx", "ηw:efficiency Cη:number HR:number Cx:number", "efficiency", "definition")
def derated_efficiency(on_water: float, viscous: float, slurry: float, part_load: float) -> float:
    """Efficiency on the liquid."""
    return on_water * viscous * slurry * part_load


@method("Hw = H / (CH × HR)", "H:head CH:number HR:number", "head", "definition of the viscous and the slurry factor")
def head_on_water(head: float, viscous: float, slurry: float) -> float:
    """Head on water to ask a maker for."""
    return head / (viscous * slurry)


@method("Qw = Q / CQ", "Q:flow CQ:number", "flow", "after ANSI/HI 9.6.7")
def flow_on_water(flow: float, viscous: float) -> float:
    """Flow on water to ask a maker for."""
    return flow / viscous


@method(
    "Q = 0.0036 × b × (π × D - δ × Z) × c",
    "b:size D:size δ:size Z:number c:velocity",
    "flow",
    "Pumps Selection, centrifugal pumps",
    "at the impeller's inlet or outlet",
    us="Q = 3.1169 × b × (π × D - δ × Z) × c",
)
def impeller_flow(width: float, diameter: float, blade_thickness: float, blades: int, radial_velocity: float) -> float:
    """Flow through an impeller."""
    if blade_thickness * blades >= math.pi * diameter:
        raise CalculationError("the blades fill the impeller's circumference; check their thickness and number")
    return width * (math.pi * diameter - blade_thickness * blades) * radial_velocity


@method(
    "He = (D × n / 19099) × (D × n / 19099 - c / tan(β)) / 9.8067",
    "D:size n:speed c:velocity β:angle",
    "head",
    f"{_LECTURE}, Euler head",
    "no swirl at the inlet, no slip, no losses",
    us="He = (D × n / 229.18) × (D × n / 229.18 - c / tan(β)) / 32.174",
)
def euler_head(diameter: float, speed: float, radial_velocity: float, outlet_angle: float) -> float:
    """Euler head.

    The blade's outlet angle is in radians from the tangent; under a right angle it curves backward.
    """
    tip_speed = math.pi * diameter * speed / 60
    return tip_speed * (tip_speed - radial_velocity / math.tan(outlet_angle)) / GRAVITY
