"""Judge one offer against the duty: its figures, its checks and the cost of its power."""

from dataclasses import dataclass, replace
from pathlib import Path

from selector.calculations import cost, driver
from selector.calculations.method import HOUR
from selector.curves.checking import correction_checks, duty_check, most_power, point_at, supply
from selector.curves.curve import Pump
from selector.curves.doubts import curve_doubts, doubts
from selector.curves.enquiry import revised_since
from selector.curves.loading import load_pump
from selector.curves.matching import Arrangement, Matcher
from selector.curves.records import CurveUnits, Record
from selector.curves.replies import Reply
from selector.curves.system import SystemCurve
from selector.curves.verdicts import greatest_head_check, minimum_flow_check, npsh_check, region_check, usual_margin
from selector.decision.model import Check
from selector.duty.ledger import Ledger
from selector.duty.worksheet import Worksheet
from selector.errors import UnreadableFile, suggestion
from selector.rules.base import KnowledgeBase
from selector.rules.vocabulary import label
from selector.service.fields import identifier
from selector.units.display import Text, joined, quantity, say, stored

_ROUNDING = 0.03  # judgement: what rounding explains between a bid's own figures


@dataclass(frozen=True)
class Bid:
    """`vessel_rise_m` is what the full NPSH margin would take. A bid with a failed check is not acceptable."""

    name: str
    build: Text | None = None
    price_usd: float | None = None
    efficiency: float | None = None
    shaft_power_kw: float | None = None
    end_of_curve_power_kw: float | None = None
    npshr_m: float | None = None
    vessel_rise_m: float | None = None
    power_cost_usd: float | None = None
    evaluated_cost_usd: float | None = None
    acceptable: bool = False
    checks: tuple[Check, ...] = ()


class Judge:
    """Makes a bid of each kind of offer. Its warnings go to the ledger."""

    def __init__(self, ledger: Ledger, base: KnowledgeBase) -> None:
        self.ledger, self.base = ledger, base
        # A bid is judged at the duty flow, so the shape of the system curve does not matter.
        ledger.values.setdefault("static_head", 0.0)

    def offer(self, record: Record, folder: Path, units: CurveUnits) -> Bid:
        name = record.name
        if not name:
            raise UnreadableFile(f"{record.where}: the offer has no name; give a name or vendor")
        price, efficiency, power = (record.number(field) for field in ("price", "efficiency", "power"))
        if not record.text("curve"):
            return self._at_rated_point(name, record, price, efficiency, power)
        stages = record.number("stages")
        pump = load_pump(folder / str(record.cells["curve"]), units, stages=int(stages) if stages else None)
        self.ledger.warnings += doubts({"efficiency": efficiency}, self.base, f"{name}: its")
        bid = self.on_curve(
            name, pump, price, Arrangement(size=record.number("diameter"), stages=int(stages) if stages else None)
        )
        if power and bid.shaft_power_kw:
            return self._finished(bid, self._arithmetic(power, bid.shaft_power_kw * 1000, "its curve"))
        if efficiency and bid.efficiency and abs(efficiency / bid.efficiency - 1) > _ROUNDING:
            return self._finished(
                bid,
                Check(
                    "Arithmetic",
                    "fail",
                    Text(f"It states {efficiency:.1%} efficiency, but its curve gives {bid.efficiency:.1%}."),
                ),
            )
        return bid

    def reply(self, reply: Reply) -> Bid:
        kind = next((pump.id for pump in self.base.types.values() if pump.name == reply.pump_type), "")
        revised = revised_since(reply, self.ledger)
        # Its arithmetic is judged at the point that it was asked for.
        asked_for = {field: revised[field] for field in ("flow", "head") if field in revised}
        record = reply.record._replace(cells=asked_for | reply.record.cells | {"type": kind})
        name = record.name
        price, efficiency, power = (record.number(field) for field in ("price", "efficiency", "power"))
        bid = self._at_rated_point(name, record, price, efficiency, power, reply.pumps)
        if diameter := record.number("diameter"):
            impeller = say("impeller {diameter}", diameter=quantity(diameter, "size"))
            bid = replace(bid, build=joined(", ", filter(None, (bid.build, impeller))))
        if reply.pumps > 1:
            self.ledger.warn("{pumps} pumps share the flow; price and power are those of all.", pumps=reply.pumps)
        flow = self.ledger.values.get("normal_flow", self.ledger["flow"]) / reply.pumps
        checks = [Check("Departure", "warning", Text(remark)) for remark in reply.remarks]
        if revised:
            was = ", ".join(f"{label(name)} {value}" for name, value in revised.items())
            text = Text(f"It answers an earlier enquiry ({was}); send the maker the present datasheet.")
            checks.append(Check("Earlier enquiry", "fail", text))
        if least := record.number("minimum_flow"):
            checks.append(minimum_flow_check(least, flow, self.ledger["flow"] / reply.pumps))
        if greatest := record.number("shutoff_head"):
            checks.append(greatest_head_check(greatest, self.ledger["head"]))
        return self._finished(bid, *checks)

    def on_curve(self, name: str, pump: Pump, price: float | None, arrangement: Arrangement | None = None) -> Bid:
        arrangement, sheet = arrangement or Arrangement(), Worksheet()
        matcher = Matcher(pump, self.ledger, arrangement)
        build = matcher.choose()
        curve = matcher.curve(build, sheet)
        self.ledger.warnings += [
            say("{name}: {note}", name=name, note=note) for note in (*pump.notes, *curve_doubts(pump, self.base))
        ]
        duty = duty_check(matcher, curve)
        bid = Bid(name, supply(matcher, build).text, price, checks=(duty, *correction_checks(sheet.steps())))
        point = point_at(matcher.flow, curve, SystemCurve(self.ledger), arrangement)
        if point is None or duty.status == "fail":
            return bid
        most = most_power(curve, self.ledger["density"])
        bid = replace(bid, efficiency=point.efficiency, shaft_power_kw=point.shaft_power_kw, npshr_m=point.npshr_m)
        npsh, rise = npsh_check(point.npsha_m, point.npshr_m, usual_margin(self.base), self.ledger.service, self.base)
        bid = replace(bid, end_of_curve_power_kw=most and stored(most, "power"), vessel_rise_m=rise)
        return self._finished(bid, npsh, region_check(point.share_of_best_flow, self.base))

    def _at_rated_point(
        self,
        name: str,
        record: Record,
        price: float | None,
        efficiency: float | None,
        power: float | None,
        pumps: int = 1,
    ) -> Bid:
        """The record is of one pump; the bid is of the `pumps` that share the flow."""
        ledger, kind = self.ledger, identifier(record.text("type")) or "centrifugal"
        if not self.base.members(kind):
            raise UnreadableFile(
                f"{record.where}, type: '{kind}' is not known;"
                f" {suggestion(kind, [*self.base.families, *self.base.types])}"
            )
        duty_flow = ledger["flow"] / pumps
        flow, head = record.number("flow") or duty_flow, record.number("head") or ledger["head"]
        hydraulic = driver.hydraulic_power.function(flow, head, ledger["density"])
        shaft = power or (efficiency and driver.shaft_power.function(hydraulic, efficiency))
        if not shaft:
            raise UnreadableFile(f"{record.where}: give the offer's efficiency, its power or its curve")
        checks = []
        if power and efficiency:
            checks.append(
                self._arithmetic(
                    power, driver.shaft_power.function(hydraulic, efficiency), f"{efficiency:.1%} efficiency"
                )
            )
        elif shaft < hydraulic:
            checks.append(
                Check(
                    "Arithmetic",
                    "fail",
                    say(
                        "Its power is less than the {power} that the liquid receives.",
                        power=quantity(hydraulic, "power", 3),
                    ),
                )
            )
        if min(flow / duty_flow, head / ledger["head"]) < 0.995:
            checks.append(
                Check(
                    "Duty",
                    "fail",
                    say(
                        "It is rated for only {flow} at {head}.",
                        flow=quantity(flow, "flow"),
                        head=quantity(head, "head"),
                    ),
                )
            )
        npshr, best, most, speed, stages = (
            record.number(field) for field in ("npshr", "best_flow", "end_power", "speed", "stages")
        )
        stated = {field: record.number(field) for field in ("flow", "head")}
        stated |= {
            "efficiency": hydraulic / shaft if efficiency is None else efficiency,
            "NPSHr": npshr,
            "speed": speed,
        }
        ledger.warnings += doubts(stated, self.base, f"{name}: its")
        npshr = npshr or None
        npsh, rise = npsh_check(
            ledger.values.get("npsha"), npshr, usual_margin(self.base, kind), ledger.service, self.base
        )
        bid = Bid(
            name,
            _build_text(stages, speed),
            price and price * pumps,
            stored(efficiency or hydraulic / shaft, "number"),
            stored(shaft * pumps, "power"),
            most and stored(most * pumps, "power"),
            npshr and stored(npshr, "head"),
            rise,
        )
        return self._finished(bid, *checks, npsh, region_check(best and flow / best, self.base))

    @staticmethod
    def _arithmetic(stated: float, implied: float, by: str) -> Check:
        agrees = abs(stated / implied - 1) <= _ROUNDING
        text = say(
            "It states {stated}, {link} {by} gives {implied}.",
            stated=quantity(stated, "power", 3),
            link="and" if agrees else "but",
            by=by,
            implied=quantity(implied, "power", 3),
        )
        return Check("Arithmetic", "pass" if agrees else "fail", text)

    def _finished(self, bid: Bid, *checks: Check) -> Bid:
        """The cost follows from the power that the bid states, even where its arithmetic is flagged."""
        ledger, every, power_cost = self.ledger, (*bid.checks, *checks), None
        if bid.shaft_power_kw:
            yearly = driver.energy.function(bid.shaft_power_kw * 1000, ledger["operating_hours"] * HOUR)
            power_cost = round(cost.energy_cost.function(yearly, ledger["energy_price"], ledger["evaluation_years"]))
        total = None if bid.price_usd is None or power_cost is None else bid.price_usd + power_cost
        return replace(
            bid,
            power_cost_usd=power_cost,
            evaluated_cost_usd=total,
            checks=every,
            acceptable=all(c.status != "fail" for c in every),
        )


def _build_text(stages: float | None, speed: float | None) -> Text | None:
    parts = []
    if stages:
        parts.append(f"{stages:g} stages" if stages > 1 else f"{stages:g} stage")
    if speed:
        parts.append(f"{speed:,.0f} rpm")
    return Text(", ".join(parts)) if parts else None
