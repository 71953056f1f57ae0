"""Choose a centrifugal pump's speed, stages and suction."""

import math
from typing import NamedTuple

from selector.calculations import centrifugal as formulas
from selector.sizing.machine import Machine
from selector.sizing.suction import npshr_allowed

_motor_speed, _specific_speed = formulas.motor_speed.function, formulas.specific_speed.function
_npshr, _speed_for = formulas.npsh_required.function, formulas.speed_for.function


class Layout(NamedTuple):
    speed: float
    poles: int | None  # None when geared
    stages: int
    eyes: int
    specific_speed: float
    suction_specific_speed: float
    npshr: float


def choose_layout(machine: Machine, head: float) -> Layout:
    """The fastest pump that the suction allows, since it is the smallest and mostly the most efficient.

    An impeller of the usual suction specific speed is tried first, then one up to the most that is
    offered. If neither keeps the NPSH margin, the layout that comes nearest is taken. On rags or
    abrasives, two-pole speed is avoided wherever one slower impeller can make the head efficiently.
    """
    design, thresholds = machine.design, machine.base.thresholds
    usual = design.inducer or thresholds["usual_suction_specific_speed"].value
    most = design.inducer or max(usual, thresholds["most_suction_specific_speed"].value)
    layouts = [
        Layout(speed, poles, stages, eyes, specific_speed, usual, _npshr(speed, machine.flow, eyes, usual))
        for speed, poles, stages, specific_speed in _speeds(machine, head)
        for eyes in _eyes(machine)
    ]
    layouts = [layout for layout in layouts if layout.npshr <= design.npshr_ceiling] or layouts[-1:]
    allowed, low = npshr_allowed(machine), thresholds["low_specific_speed"].value
    if machine.has("fibrous") or machine.has("abrasive"):
        slow = [one for one in layouts if one.poles not in (None, 2) and one.stages == 1 and one.specific_speed >= low]
        layouts = slow or layouts
    efficient = min(low, layouts[0].specific_speed)
    for layout in layouts:
        if layout.npshr <= allowed and layout.specific_speed >= efficient:
            return layout
    # Under the NPSHr of the smallest pumps, slowing down gains nothing.
    target = max(allowed, design.npshr, 1e-3)
    for layout in layouts:
        needed = usual * max(1.0, layout.npshr / target) ** 0.75
        if needed <= most:
            return layout._replace(suction_specific_speed=needed)
    return layouts[-1]._replace(suction_specific_speed=most)


def _eyes(machine: Machine) -> tuple[int, ...]:
    if not machine.design.double_suction:
        return (1,)
    return (2,) if machine.design.stages[0] == 1 else (1, 2)


def _speeds(machine: Machine, head: float) -> list[tuple[float, int | None, int, float]]:
    """Speed, poles, stages and specific speed of each way to make the head, fastest first."""
    design, flow = machine.design, machine.flow
    fewest, most = design.stages
    frequency = machine.points[0].ledger["frequency"]
    options: list[tuple[float, int | None, int, float]] = []
    for poles in design.poles:
        speed = _motor_speed(frequency, poles)
        stages = min(most, max(fewest, math.ceil(head / design.stage_head - 1e-9)))
        if design.wanted_specific_speed:
            wanted_head = (speed * math.sqrt(flow) / design.wanted_specific_speed) ** (4 / 3)
            wanted = head / max(wanted_head, design.least_stage_head) - machine.base.value("stage_rounding")
            stages = max(stages, min(most, math.ceil(wanted)))
        while stages <= most:
            specific_speed = _specific_speed(speed, flow, head / stages)
            if formulas.impeller_diameter.function(speed, head / stages, specific_speed) <= design.diameter:
                options.append((speed, poles, stages, specific_speed))
                break
            stages += 1
    workable = machine.base.value("least_multistage_specific_speed")
    if design.geared_speed and (design.inducer or not options or options[0][3] < workable):
        best = min(design.geared_speed, _speed_for(design.wanted_specific_speed or workable, flow, head / most))
        speeds = [best * share for _, share in machine.base.tables["geared_speeds"].rows] if design.inducer else [best]
        geared = [(speed, None, most, _specific_speed(speed, flow, head / most)) for speed in speeds]
        options = [option for option in geared if option[0] > _motor_speed(frequency, 2)] or options
    if not options:
        speed = _motor_speed(frequency, design.poles[0])
        return [(speed, design.poles[0], most, _specific_speed(speed, flow, head / most))]
    return [option for option in options if option[3] <= design.most_specific_speed] or options[-1:]
