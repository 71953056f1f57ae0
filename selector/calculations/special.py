"""The pumps of Stewart's Table 2.6 that need a formula of their own."""

import math

from selector.calculations.method import method


@method(
    "Qa = 1.5 × Q × (Δp + 1.013) / 1.013",
    "Q:metric_flow Δp:metric_pressure",
    "metric_flow",
    "judgement: air at the liquid's pressure, plus half for dead space and the air valve",
    "free air",
)
def air_consumption(flow: float, pressure: float) -> float:
    """Air that an air-driven diaphragm pump uses."""
    return 1.5 * flow * (pressure + 1.013e5) / 1.013e5


@method(
    "Qm = Q / (3 × η)",
    "Q:flow η:efficiency",
    "flow",
    "judgement: a motive head of four times the lift",
    "liquid-driven eductors",
)
def motive_flow(flow: float, efficiency: float) -> float:
    """Motive flow of a jet pump."""
    return flow / (3 * efficiency)


@method(
    "D = 1000 × (Q / 850)^(3 / 7)",
    "Q:metric_flow",
    "metric_size",
    "judgement: three flights at 30°, turning at 50 / D^(2/3) rpm with D in m",
    "0.3 to 5 m",
    within=lambda flow: 50 <= flow * 3600 <= 40000,
)
def screw_diameter(flow: float) -> float:
    """Diameter of an Archimedes screw."""
    return math.pow(flow * 3600 / 850, 3 / 7)


@method("η = η0", "η0:efficiency", "efficiency", "judgement: the middle of the type's usual band")
def typical_efficiency(usual: float) -> float:
    """Efficiency to expect."""
    return usual
