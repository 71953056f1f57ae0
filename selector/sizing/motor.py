"""The standard motor for a shaft power, by the service's margin and series."""

from selector.calculations import driver
from selector.calculations.method import HORSEPOWER
from selector.duty.worksheet import Worksheet
from selector.service.model import Service
from selector.units.display import figure


def least_rating(sheet: Worksheet, service: Service, power: float) -> float:
    """A power in W with the service's margin."""
    method = driver.api_margin if (service.motor_margin or service.standard) == "api" else driver.general_margin
    return sheet.run(driver.power_with_margin, power, sheet.run(method, power))


def choose_motor(sheet: Worksheet, service: Service, shaft_power: float, with_margin: bool = True) -> tuple[float, str]:
    """The rating in W, and its name."""
    least = least_rating(sheet, service, shaft_power) if with_margin else shaft_power
    series = service.motor_standard or ("nema" if service.frequency and service.frequency.value == 60 else "iec")
    rating = driver.standard_motor(least, series)
    if series == "iec":
        size = f"{figure(rating / 1000)} kW"
    else:
        size = f"{figure(rating / HORSEPOWER, 4 if rating > 300 else 2)} hp"
    return rating, f"{size} {series.upper() if rating in driver.MOTOR_RATINGS[series] else 'built to order'}"
