"""Refuse a liquid that is surely frozen or boiling, and doubt one that may be."""

from selector.duty.ledger import Ledger
from selector.names.properties import critical_point, freezing_point
from selector.units.display import quantity

_NOT_THAT = "or set read_names to no if the name misleads"


def check_temperature(ledger: Ledger) -> None:
    """Only one liquid at a stated temperature is sure enough; what is mixed into it could keep it liquid."""
    parts, temperature = ledger.named.naming.parts, ledger.stated.temperature
    if len(parts) != 1 or not temperature or ledger.stated.vacuum_duty or ledger.named.naming.unsure:
        return
    liquid, grade, shown = parts[0].liquid, parts[0].grade, temperature.text
    if (freezes := freezing_point(liquid, grade)) and temperature.value < freezes:
        said = f"{liquid.name} freezes at about {quantity(freezes, 'temperature', 3)}"
        if temperature.value < freezes - ledger.base.value("freezing_margin"):
            ledger.refuse(
                "temperature", f"{said}, so it is solid at {shown}; correct the temperature or the fluid, {_NOT_THAT}"
            )
        ledger.warn(
            "At {value}, {name} is on the point of freezing; check temperature.",
            value=quantity(temperature.value, "temperature"),
            name=liquid.name,
        )
    critical = critical_point(liquid) if grade is None or liquid.basis else None
    if critical and temperature.value > critical[0]:
        pressure = _suction_pressure(ledger)
        if pressure[1] < critical[1] if pressure else not liquid.dense_phase:
            ledger.refuse(
                "temperature",
                f"{liquid.name} is a gas at {shown}, which is above its critical"
                f" {quantity(critical[0], 'temperature', 3)}; correct the temperature or the fluid, {_NOT_THAT}",
            )
        ledger.warn(
            "It is above its critical temperature: it can be pumped only as a dense phase, well above {pressure}.",
            pressure=quantity(critical[1], "absolute_pressure", 3),
        )


def _suction_pressure(ledger: Ledger) -> tuple[str, float] | None:
    """The stated field, and its absolute pressure. One that is not marked is read as gauge, which is the higher."""
    for name in ("suction_pressure", "source_pressure"):
        if pressure := getattr(ledger.stated, name):
            return name, pressure.value + (0 if pressure.datum == "absolute" else ledger["atmosphere"])
    return None


def check_boiling(ledger: Ledger) -> None:
    """With free gas stated, the stream is known to be of two phases."""
    vapor, case = ledger.values.get("vapor_pressure"), ledger.stated
    if vapor is None or case.vacuum_duty:
        return
    if not (pressure := _suction_pressure(ledger)):
        return
    field, absolute = pressure
    if vapor <= absolute * (1 + ledger.tolerance) or case.gas:
        return
    values = {"vapor": quantity(vapor, "absolute_pressure", 3), "absolute": quantity(absolute, "absolute_pressure", 3)}
    is_sure = case.vapor_pressure or (case.temperature and len(ledger.named.naming.parts) == 1)
    if is_sure and vapor * least_share(ledger) > absolute:
        ledger.refuse(
            field,
            f"the liquid boils there: its vapour pressure is {values['vapor']} against {values['absolute']};"
            " correct the pressure or the temperature, and check gauge against absolute",
        )
    ledger.warn(
        "Its vapour pressure of {vapor} is above the {absolute} at the suction; check both, and the temperature.",
        **values,
    )


def least_share(ledger: Ledger) -> float:
    """The least that the true vapour pressure can be, as a share of the one that is used."""
    if ledger.origins["vapor_pressure"] != "inferred":
        return ledger.base.value("least_share_of_known_vapor_pressure")
    rough = ledger.inferred["vapor_pressure"].rough
    return ledger.base.value(f"least_share_of_{'rough' if rough else 'pure'}_vapor_pressure")
