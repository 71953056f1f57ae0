"""Power from the liquid to the meter, and the motor that supplies it."""

import math

from selector.calculations.method import GRAVITY, HORSEPOWER, HOUR, WATER_DENSITY, interpolate, method

# Preferred ratings. fluids' list stops at 500 hp and holds sizes that are not stocked, so both are here.
MOTOR_RATINGS = {
    "iec": tuple(1000 * kw for kw in (
        0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75, 90, 110,
        132, 160, 200, 250, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000, 1120, 1250, 1400, 1600, 1800,
        2000, 2240, 2500, 2800, 3150, 3550, 4000, 4500, 5000, 5600, 6300, 7100, 8000, 9000, 10000,
    )),
    "nema": tuple(HORSEPOWER * hp for hp in (
        0.25, 1 / 3, 0.5, 0.75, 1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150, 200, 250,
        300, 350, 400, 450, 500, 600, 700, 800, 900, 1000, 1250, 1500, 1750, 2000, 2250, 2500, 3000, 3500, 4000,
        4500, 5000, 5500, 6000, 7000, 8000, 9000, 10000,
    )),
}  # fmt: skip
_GENERAL_MARGINS = ((0.0, 2.0), (1e3, 1.5), (5e3, 1.2), (50e3, 1.15))
_POWER = "Pumps Selection, power consumption"


@method(
    "Ph = SG × Q × H / 367.1",
    "Q:flow H:head SG:density",
    "power",
    "Stewart 2019, eq. 2.26",
    us="Ph = SG × Q × H / 3954",
)
def hydraulic_power(flow: float, head: float, density: float) -> float:
    """Hydraulic power."""
    return density * GRAVITY * flow * head


@method("H = 367.1 × Ph / (SG × Q)", "Ph:power Q:flow SG:density", "head", _POWER, us="H = 3954 × Ph / (SG × Q)")
def head_from_power(power: float, flow: float, density: float) -> float:
    """Head from hydraulic power."""
    return power / (density * GRAVITY * flow)


@method("Ps = Ph / η", "Ph:power η:efficiency", "power", "Stewart 2019, eq. 2.29")
def shaft_power(hydraulic: float, efficiency: float) -> float:
    """Shaft power."""
    return hydraulic / efficiency


@method("β = Table(Ps)", "Ps:metric_power", "number", "after API 610", "125% under 22 kW, 115% to 55 kW, 110% above")
def api_margin(shaft: float) -> float:
    """Motor margin."""
    return 1.25 if shaft < 22e3 else 1.15 if shaft <= 55e3 else 1.10


@method(
    "β = Table(Ps)",
    "Ps:metric_power",
    "number",
    _POWER,
    "2 to 1.5 under 1 kW, to 1.2 at 5 kW, to 1.15 at 50 kW, 1.1 above; straight lines between",
)
def general_margin(shaft: float) -> float:
    """Motor margin."""
    return interpolate(shaft, _GENERAL_MARGINS) if shaft <= 50e3 else 1.1


@method("Pm = β × P", "P:power β:number", "power", _POWER)
def power_with_margin(power: float, margin: float) -> float:
    """Least motor rating."""
    return power * margin


def standard_motor(least_rating: float, standard: str = "iec") -> float:
    """The next "iec" or "nema" rating in W. Past the last one, motors are built to order: the next 500 kW."""
    ratings = MOTOR_RATINGS[standard]
    return next((rating for rating in ratings if rating >= least_rating), math.ceil(least_rating / 5e5) * 5e5)


@method(
    "ηe = 1 / (1.025 + 0.19 / Pm^0.38)",
    "Pm:metric_power",
    "efficiency",
    "judgement: premium-efficiency induction motors",
    "half to full load",
)
def motor_efficiency(rating: float) -> float:
    """Motor efficiency."""
    return 1 / (1.025 + 0.19 / math.pow(rating / 1000, 0.38))


@method(
    "Pe = Ps / (ηe × ηt)",
    "Ps:power ηe:efficiency ηt:efficiency",
    "metric_power",
    _POWER,
    us="Pe = 0.7457 × Ps / (ηe × ηt)",
)
def electrical_power(shaft: float, motor: float, transmission: float = 1.0) -> float:
    """Electrical power."""
    return shaft / (motor * transmission)


@method("E = Pe × t", "Pe:metric_power t:hours", "energy", "Stewart 2019, eq. 2.30")
def energy(electrical: float, duration: float = 24 * HOUR) -> float:
    """Energy."""
    return electrical * duration


@method("Pd = Ps / ηt", "Ps:power ηt:efficiency", "power", _POWER)
def power_before_transmission(shaft: float, transmission: float) -> float:
    """Power at the driver's shaft."""
    return shaft / transmission


@method(
    "ηp = 1 / (1 + (1 / ηe - 1) × (0.4 / x + 0.6 × x))",
    "ηe:efficiency x:number",
    "efficiency",
    "judgement: two fifths of the losses are fixed, and the rest go with the square of the load",
    "x is the share of the rating, from a quarter",
    within=lambda _, load: load >= 0.25,
)
def part_load_motor_efficiency(full_load: float, share_of_rating: float) -> float:
    """Motor efficiency at its load."""
    return 1 / (1 + (1 / full_load - 1) * (0.4 / share_of_rating + 0.6 * share_of_rating))


@method("Pw = Ps / SG", "Ps:power SG:density", "power", "definition: at one flow and head, power goes with density")
def power_on_water(shaft: float, density: float) -> float:
    """Power on water."""
    return shaft * WATER_DENSITY / density


@method(
    "dPr = dPs × (1 + a)", "dPs:pressure a:number", "pressure", "judgement: the valve's setting and its accumulation"
)
def relieving_rise(setting: float, accumulation: float) -> float:
    """Pressure rise with the relief valve open."""
    return setting * (1 + accumulation)


@method(
    "Pr = Ps + Q × (dPr - dP) / (36 × η)",
    "Ps:power Q:flow dPr:pressure dP:pressure η:efficiency",
    "power",
    "judgement: the whole flow passes the relief valve",
    "displacement pumps",
    us="Pr = Ps + Q × (dPr - dP) / (1714.3 × η)",
)
def power_at_relief(shaft: float, flow: float, relieving: float, rise: float, efficiency: float) -> float:
    """Power at the relief pressure."""
    return shaft + flow * (relieving - rise) / efficiency


@method(
    "Pr = Pm × k",
    "Pm:power k:number",
    "power",
    "judgement: the largest of the loads governs",
    "k rounds up to a standard motor, or to two figures for a turbine or an engine",
)
def driver_rating(least_rating: float, rounding: float) -> float:
    """Driver rating."""
    return least_rating * rounding
