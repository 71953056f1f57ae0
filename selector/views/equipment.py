"""A pump's line of the equipment list and of the load list."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from selector.decision.model import Decision, Seal
from selector.views.specified import plans_text

LOAD_BASIS = (
    "Absorbed is the shaft power of the pumps that run. Running and standby are motor ratings, and connected is"
    " their sum. Turbines, engines and air drives are no electrical load."
)


class Load(NamedTuple):
    """In kW, for all the units of a service."""

    absorbed: float
    running: float
    standby: float
    connected: float


@dataclass(frozen=True, slots=True)
class Equipment:
    """The selected type. `standby_units` is None in a record that has no specification."""

    name: str
    status: str
    duty_units: int
    standby_units: int | None
    speed_rpm: float | None
    npsh_margin_m: float | None
    driver_kw: float | None
    driver_case: str
    seal: str
    materials: tuple[str, ...]
    load: Load | None

    @property
    def units(self) -> str:
        return str(self.duty_units) if self.standby_units is None else f"{self.duty_units} + {self.standby_units}"


def _seal_in_short(seal: Seal) -> str:
    kind = f"arrangement {seal.arrangement}" if seal.arrangement else seal.kind
    return f"{kind}, {plans_text(seal)}" if seal.plans else kind


def equipment_of(decision: Decision) -> Equipment | None:
    selected = decision.selected
    if not selected or not selected.sizing:
        return None
    sizing, specification = selected.sizing, selected.specification
    duty = specification.duty_units if specification else decision.units_in_parallel
    standby = specification.standby_units if specification else 0
    load = None
    if motor := sizing.motor_kw:
        load = Load(duty * sizing.shaft_power_kw, duty * motor, standby * motor, (duty + standby) * motor)
    return Equipment(
        name=selected.name,
        status=selected.status,
        duty_units=duty,
        standby_units=standby if specification else None,
        speed_rpm=sizing.speed_rpm,
        npsh_margin_m=sizing.npsh_margin_m,
        driver_kw=sizing.driver_kw or sizing.motor_kw,
        driver_case=sizing.driver_case or "",
        seal=_seal_in_short(specification.seal) if specification else "",
        materials=(specification.materials or ("on hold",)) if specification else (),
        load=load,
    )


def total_load(items: Iterable[Equipment | None]) -> Load:
    loads = [item.load for item in items if item and item.load]
    return Load(*map(sum, zip(*loads, strict=True))) if loads else Load(0, 0, 0, 0)
