"""Check one pump's curves against one service."""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from selector.calculations.system import reduced_npshr
from selector.curves.curve import Curve, Pump, spread
from selector.curves.doubts import curve_doubts
from selector.curves.matching import HEAD_TOLERANCE, Arrangement, Build, Matcher
from selector.curves.running_cost import Drive, RunningCost, running_cost
from selector.curves.system import SystemCurve, crossings
from selector.curves.verdicts import npsh_check, region_check, usual_margin
from selector.decision.model import Check, Step
from selector.duty.cases import settle_cases
from selector.duty.ledger import Ledger
from selector.duty.worksheet import Worksheet
from selector.rules.base import KnowledgeBase
from selector.service.model import UNTAGGED, Service
from selector.sizing.motor import choose_motor
from selector.units.display import Text, joined, quantity, say, stored, stored_if_known

Status = Literal["ok", "no_intersection", "several_intersections"]
Criterion = Literal["duty_point", "end_of_curve", "largest_impeller"]


@dataclass(frozen=True)
class OperatingPoint:
    """Flow and head are those of the whole set; the rest is for each pump."""

    flow_m3h: float
    head_m: float
    flow_per_pump_m3h: float
    head_per_pump_m: float
    efficiency: float | None
    shaft_power_kw: float | None
    share_of_best_flow: float | None
    npshr_m: float | None
    npsha_m: float | None
    npsh_margin_m: float | None


@dataclass(frozen=True)
class Supply:
    """A build of the pump, in words and figures. `size` is the curves' own label where that has no unit."""

    text: Text
    diameter_mm: float | None = None
    size: float | None = None
    speed_rpm: float | None = None
    stages: int | None = None
    ratio: float | None = None


@dataclass(frozen=True)
class Motor:
    criterion: Criterion
    shaft_power_kw: float
    motor_kw: float
    motor: str


@dataclass(frozen=True)
class CurveCheck:
    """`operating_point` is unthrottled (of several, the stable one); `duty_point` is at the duty flow."""

    format: int
    tag: str
    pump: str
    status: Status
    verdict: Text
    parallel: int
    series: int
    checked: Supply
    operating_point: OperatingPoint | None
    intersections: tuple[OperatingPoint, ...]
    duty_point: OperatingPoint | None
    to_meet_duty: dict[str, Supply]
    checks: tuple[Check, ...]
    motors: tuple[Motor, ...]
    operating_cost: RunningCost | None
    warnings: tuple[Text, ...]
    assumptions: tuple[Text, ...]
    steps: tuple[Step, ...]


class Checked(NamedTuple):
    """The result, with what its charts are drawn from."""

    result: CurveCheck
    matcher: Matcher
    build: Build
    curve: Curve
    system: SystemCurve


def design_ledger(service: Service, base: KnowledgeBase | None = None) -> Ledger:
    ledger, *others = settle_cases(service, base)
    ledger.assumptions[:] = [text for text in ledger.assumptions if not text.startswith("installation")]
    if others:
        ledger.warn("Only the design case, '{case}', is checked.", case=ledger.service.case)
    return ledger


def point_at(flow: float, curve: Curve, system: SystemCurve, arrangement: Arrangement) -> OperatingPoint | None:
    """`flow` is one pump's. None if the curve does not reach it."""
    if (head := curve.head.at(flow)) is None:
        return None
    power, best = curve.power(flow, system.ledger["density"]), curve.best_flow
    npshr, npsha = curve.npshr_at(flow), system.npsha(flow * arrangement.parallel)
    if npshr and (reduction := system.ledger.service.npshr_reduction):
        npshr = reduced_npshr.function(npshr, reduction.value)

    return OperatingPoint(
        stored(flow * arrangement.parallel, "flow"),
        stored(head * arrangement.series, "head"),
        stored(flow, "flow"),
        stored(head, "head"),
        stored_if_known(curve.efficiency_at(flow), "number"),
        stored_if_known(power, "power"),
        stored_if_known(best and flow / best, "number"),
        stored_if_known(npshr, "head"),
        stored_if_known(npsha, "head"),
        None if npshr is None or npsha is None else stored(npsha - npshr, "head"),
    )


def duty_check(matcher: Matcher, curve: Curve) -> Check:
    words = {"flow": quantity(matcher.flow, "flow"), "needed": quantity(matcher.head, "head")}
    if (head := curve.head.at(matcher.flow)) is None:
        ends = {"start": quantity(curve.head.start, "flow", 3), "end": quantity(curve.head.end, "flow", 3)}
        return Check(
            "Duty",
            "fail",
            say("The duty flow of {flow} a pump is off the curve, which runs from {start} to {end}.", **words, **ends),
        )
    text = say("At {flow} a pump gives {head}, against {needed} needed.", head=quantity(head, "head"), **words)
    return Check("Duty", "pass" if head >= matcher.head * (1 - HEAD_TOLERANCE) else "fail", text)


def check_curve(service: Service, pump: Pump, base: KnowledgeBase, arrangement: Arrangement, drive: Drive) -> Checked:
    ledger = design_ledger(service, base)
    system, matcher, sheet = SystemCurve(ledger), Matcher(pump, ledger, arrangement), Worksheet()
    build = matcher.choose()
    curve = matcher.curve(build, sheet)
    parallel, series = arrangement.parallel, arrangement.series
    flows = crossings(curve.head, lambda flow: system.at(flow * parallel) / series)
    points = tuple(filter(None, (point_at(flow, curve, system, arrangement) for flow in flows)))
    running, at_duty = points[-1] if points else None, point_at(matcher.flow, curve, system, arrangement)
    checks = [duty_check(matcher, curve)]
    for place, point in (("unthrottled", running), ("at the duty", at_duty)):
        if point and not (place == "at the duty" and running and abs(running.flow_m3h / point.flow_m3h - 1) < 0.005):
            found = (
                region_check(point.share_of_best_flow, base),
                npsh_check(point.npsha_m, point.npshr_m, usual_margin(base), ledger.service, base)[0],
            )
            checks += [replace(check, name=f"{check.name}, {place}") for check in found]
    checks += correction_checks(sheet.steps())
    motors = _motors(matcher, build, curve, at_duty or running, sheet)
    if running and running.shaft_power_kw and motors and running.shaft_power_kw > motors[0].motor_kw:
        checks.append(
            Check("Motor", "warning", Text("Unthrottled, the pump overloads a motor that is sized for the duty point."))
        )
    _note_limits(matcher, build, curve, system)
    result = CurveCheck(
        format=1,
        tag=service.tag or UNTAGGED,
        pump=pump.name,
        status=_status(points),
        verdict=_verdict(points, curve, system, arrangement),
        parallel=parallel,
        series=series,
        checked=supply(matcher, build),
        operating_point=running,
        intersections=points,
        duty_point=at_duty,
        to_meet_duty=_ways(matcher, build),
        checks=tuple(checks),
        motors=motors,
        operating_cost=running_cost(curve, system, arrangement, motors[0].motor_kw * 1000, drive) if motors else None,
        warnings=(*ledger.warnings, *map(Text, pump.notes), *curve_doubts(pump, base)),
        assumptions=tuple(ledger.assumptions),
        steps=(*ledger.sheet.steps(), *sheet.steps()),
    )
    return Checked(result, matcher, build, curve, system)


def _status(points: tuple[OperatingPoint, ...]) -> Status:
    if not points:
        return "no_intersection"
    return "ok" if len(points) == 1 else "several_intersections"


def correction_checks(steps: tuple[Step, ...]) -> list[Check]:
    if all(step.in_range for step in steps):
        return []
    return [
        Check(
            "Viscous correction",
            "fail",
            Text("The liquid is outside the method's range; the corrected curve cannot be trusted."),
        )
    ]


def supply(matcher: Matcher, build: Build, ratio: float | None = None) -> Supply:
    pump, speed = matcher.pump, matcher.speed_of(build)
    stated = pump.curves[0].size is not None
    parts = [f"{build.stages} stages"] if build.stages > 1 else []
    parts.append(matcher.describe_size(build.size))
    if pump.varies != "speed" and (speed or build.speed_ratio != 1):
        parts.append(quantity(speed, "speed") if speed else f"{build.speed_ratio:.1%} of its speed")
    diameter = stored(build.size, "size") if stated and pump.varies == "diameter" else None
    size = stored(build.size, "number") if stated and pump.varies == "size" else None
    return Supply(
        joined(", ", parts),
        diameter,
        size,
        speed and stored(speed, "speed"),
        build.stages,
        ratio and stored(ratio, "number"),
    )


def _ways(matcher: Matcher, build: Build) -> dict[str, Supply]:
    """Each way of meeting the duty that the curves allow: by trim, by speed, by stages."""
    ways, by_speed = {}, matcher.pump.varies == "speed"
    full = replace(build, size=matcher.largest)
    if size := matcher.size_needed(build):
        ways["speed" if by_speed else "trim"] = supply(matcher, replace(build, size=size), size / matcher.largest)
    if not (by_speed and size and size > matcher.smallest):
        nearest = replace(build, size=size or matcher.largest) if by_speed else full
        if ratio := matcher.speed_ratio_needed(nearest):
            faster = (
                replace(nearest, size=nearest.size * ratio)
                if by_speed
                else replace(full, speed_ratio=build.speed_ratio * ratio)
            )
            ways["speed"] = supply(matcher, faster, faster.size / matcher.largest if by_speed else ratio)
    if (stages := matcher.stages_needed(full)) and (stages > build.stages or matcher.pump.most_stages):
        ways["stages"] = supply(matcher, replace(full, stages=stages))
    return ways


def _verdict(points: tuple[OperatingPoint, ...], curve: Curve, system: SystemCurve, arrangement: Arrangement) -> Text:
    places = [
        say("{flow} at {head}", flow=quantity(p.flow_m3h / 3600, "flow"), head=quantity(p.head_m, "head"))
        for p in points
    ]
    if len(points) == 1:
        return say(
            "It runs at {place}: {share:.0%} of the duty flow.",
            place=places[0],
            share=points[0].flow_m3h / 3600 / system.flow,
        )
    if points:
        return say(
            "There are {n} intersections, {places}. The pump may hunt between them,"
            " or fail to start against the system.",
            n="two" if len(points) == 2 else len(points),
            places=joined(" and ", places),
        )
    end = curve.head.end * arrangement.parallel
    if curve.head.held(curve.head.end) * arrangement.series > system.at(end):
        return say(
            "No intersection: the pump would run off the end of its curve, past {flow}. Throttle it,"
            " or use a smaller pump.",
            flow=quantity(end, "flow"),
        )
    most = quantity(max(head for _, head in curve.head.points) * arrangement.series, "head")
    needed = quantity(system.at(curve.head.start * arrangement.parallel), "head")
    return say(
        "No intersection: the curve lies wholly below the system. It gives {most} at best;"
        " the system needs {needed} or more.",
        most=most,
        needed=needed,
    )


def most_power(curve: Curve, density: float) -> float | None:
    """The greatest power on the part of the curve for which it is known."""
    flows = spread(curve.head.start, curve.head.end, 200) + [
        flow for flow, _ in (curve.efficiency or curve.head).points
    ]
    return max(filter(None, (curve.power(flow, density) for flow in flows)), default=None)


def _motors(
    matcher: Matcher, build: Build, curve: Curve, point: OperatingPoint | None, sheet: Worksheet
) -> tuple[Motor, ...]:
    """PIPE-FLO's three criteria.

    The margin goes on the first; the other two are already the most that the pump can take.
    """
    density = matcher.ledger["density"]
    largest = curve if matcher.pump.varies == "speed" else matcher.curve(replace(build, size=matcher.largest))
    powers: dict[Criterion, float | None] = {
        "duty_point": point.shaft_power_kw * 1000 if point and point.shaft_power_kw else None,
        "end_of_curve": most_power(curve, density),
        "largest_impeller": most_power(largest, density),
    }
    motors = []
    for criterion, power in powers.items():
        if power:
            rating, name = choose_motor(sheet, matcher.ledger.service, power, with_margin=criterion == "duty_point")
            motors.append(Motor(criterion, stored(power, "power"), stored(rating, "power"), name))
    return tuple(motors)


def _note_limits(matcher: Matcher, build: Build, curve: Curve, system: SystemCurve) -> None:
    ledger, pump = matcher.ledger, matcher.pump
    if curve.efficiency is None:
        ledger.warn("The curve gives neither efficiency nor power, so there is no motor or cost.")
    elif curve.efficiency.end < 0.98 * curve.head.end:
        ledger.warn(
            "Power is known only up to {flow} a pump, short of the curve's end; the motors cover that much.",
            flow=quantity(curve.efficiency.end, "flow", 3),
        )
    if ledger["viscosity"] > ledger.base.value("viscous_correction_start"):
        if matcher.on_water(build).best_flow is None:
            ledger.warn(
                "The best-efficiency flow is not known, so the viscous correction rests on the middle of the curve."
            )
        if not matcher.speed_of(build) and ledger.service.viscous_method != "pipe_flo":
            ledger.warn("The curve's speed is not known, so B is from the form that needs none; pass --curve-speed.")
    if ledger.values.get("solids") and not matcher.arrangement.factors:
        ledger.warn("The curve is not derated for solids; give the maker's factors with --factor.")
    if not matcher.smallest * (1 - 1e-6) <= build.size <= matcher.largest * (1 + 1e-6) or build.speed_ratio != 1:
        ledger.warn("The curve that is checked is outside the maker's, and follows from the affinity laws.")
    if pump.varies != "speed" and not pump.trim_step and matcher.size_needed(build) not in (None, matcher.largest):
        ledger.assume("Any trim is taken as possible; give the maker's step with --trim-step.")
    if len(pump.curves) == 1:
        ledger.assume("The file has one curve, which is taken as that of the largest impeller.")
    if system.npsha(system.flow) is not None and not ledger["suction_loss"]:
        ledger.assume("No suction loss is given, so NPSHa is taken as the same at every flow.")
