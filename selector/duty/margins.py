"""The rated flow from the normal one, and the pressures that a casing must hold."""

from selector.duty.ledger import Ledger
from selector.units.display import quantity


def rate_flow(ledger: Ledger) -> None:
    """A stated flow is rated already, so only a normal flow that stands alone gets a margin."""
    service = ledger.service
    if service.flow or not (normal := service.normal_flow):
        return
    if service.intermittent or service.service_kind == "loading":
        margin = 0.0
    else:
        margin = ledger.base.value("reflux_flow_margin" if service.service_kind == "reflux" else "flow_margin")
    ledger.service = service.model_copy(update={"flow": normal._replace(value=normal.value * (1 + margin))})
    ledger.assume(
        "flow is not given: the rated flow is the normal flow plus {margin:.0%}, at the stated head.", margin=margin
    )


def settle_casing_pressure(ledger: Ledger) -> None:
    """The suction is never taken below the rated one, the liquid's own vapour or the atmosphere."""
    values, atmosphere = ledger.values, ledger["atmosphere"]
    suction = values.get("suction_pressure", 0.0)
    least = max(0.0, suction, values.get("source_pressure", 0.0), values.get("vapor_pressure", 0.0) - atmosphere)
    if "discharge_pressure" in values:
        least = max(least, ledger["discharge_pressure"] - ledger["differential_pressure"])
    if stated := ledger.service.max_suction_pressure:
        gauge = stated.value - (atmosphere if stated.datum == "absolute" else 0.0)
        if suction > 0 and gauge < suction * (1 - ledger.tolerance):
            ledger.warn(
                "max_suction_pressure is under the suction pressure of {rated}, which is used in its place.",
                rated=quantity(suction, "gauge_pressure", 3),
            )
        greatest = ledger.enter("max_suction_pressure", max(gauge, least), "given")
    else:
        greatest = ledger.enter("max_suction_pressure", least, "assumed")
    rise = ledger.base.value("usual_shut_off") * ledger.base.value("impeller_allowance")
    ledger.enter("design_pressure", greatest + rise * ledger["differential_pressure"], "derived")
