"""Choose a centrifugal pump's speed, stages and suction for its duty on water."""

import math
from typing import NamedTuple

from selector.calculations import centrifugal as formulas
from selector.calculations.method import interpolate
from selector.sizing.machine import Machine
from selector.sizing.suction import npshr_allowed

_motor_speed, _specific_speed = formulas.motor_speed.function, formulas.specific_speed.function
_npshr, _speed_for = formulas.npsh_required.function, formulas.speed_for.function
_efficiency = formulas.process_pump_efficiency.function


class Speed(NamedTuple):
    """One way to make the head. `poles` is None where a gear or a belt sets the speed."""

    speed: float
    poles: int | None
    stages: int
    specific_speed: float


class Layout(NamedTuple):
    """`inducer` says that it has one which the type does not always have."""

    speed: float
    poles: int | None
    stages: int
    eyes: int
    specific_speed: float
    suction_specific_speed: float
    inducer: bool = False


def diameter_of(speed: float, flow: float, stage_head: float, eyes: int = 1) -> float:
    """The impeller must both make the head and pass the flow."""
    for_head = formulas.impeller_diameter.function(speed, stage_head, _specific_speed(speed, flow / eyes, stage_head))
    return max(for_head, formulas.diameter_for_flow.function(speed, flow, eyes))


def choose_layout(machine: Machine, flow: float, head: float) -> Layout:
    """The fastest pump that the suction allows, since it is the smallest and mostly the most efficient.

    For NPSH it is slowed only as far as that costs little power. Next comes a larger eye, then an inducer. If none
    keeps the margin, the layout that comes nearest is taken.
    """
    design, value = machine.design, machine.base.value
    cap = machine.caps.suction_specific_speed
    usual = design.inducer or min(cap, value("usual_suction_specific_speed"))
    most = design.inducer or min(cap, max(usual, value("most_suction_specific_speed")))
    layouts = [
        Layout(speed, poles, stages, eyes, specific_speed, usual)
        for speed, poles, stages, specific_speed in _sound_speeds(machine, flow, head)
        for eyes in _eyes(machine)
    ]
    quiet = [one for one in layouts if _npshr(one.speed, flow, one.eyes, usual) <= design.npshr_ceiling]
    layouts = quiet or layouts[-1:]
    least_efficiency = _efficiency(flow, layouts[0].specific_speed) / (1 + design.power_for_npsh)
    layouts = [one for one in layouts if _efficiency(flow, one.specific_speed) >= least_efficiency]
    # Each kind of first stage: its greatest suction specific speed, and the NPSHr under which nothing is gained.
    eyes = [(usual, design.npshr, False), (most, design.npshr, False)]
    allowed = npshr_allowed(machine)
    if 0 < design.optional_inducer <= cap and not machine.has("abrasive"):
        with_inducer = (design.optional_inducer, design.npshr * value("inducer_npshr_share"), True)
        if machine.most("temperature") < value("cryogenic"):
            eyes = [with_inducer]
        else:
            eyes = [*(eyes if allowed >= design.npshr else ()), with_inducer]
    for greatest, floor, inducer in eyes:
        for layout in layouts:
            needed = (
                usual * max(1.0, _npshr(layout.speed, flow, layout.eyes, usual) / max(allowed, floor, 1e-3)) ** 0.75
            )
            if needed <= greatest:
                return layout._replace(suction_specific_speed=max(needed, most) if inducer else needed, inducer=inducer)
    return layouts[-1]._replace(suction_specific_speed=eyes[-1][0], inducer=eyes[-1][2])


def _eyes(machine: Machine) -> tuple[int, ...]:
    if not machine.design.double_suction:
        return (1,)
    return (2,) if machine.design.stages[0] == 1 else (1, 2)


def _sound_speeds(machine: Machine, flow: float, head: float) -> list[Speed]:
    """Fastest first. Solids get a slower, larger impeller wherever one will do."""
    design, options = machine.design, _speeds(machine, flow, head)

    def diameter(option: Speed) -> float:
        return diameter_of(option.speed, flow, head / option.stages)

    options = [one for one in options if one.specific_speed <= design.most_specific_speed] or options[-1:]
    options = [one for one in options if diameter(one) >= design.least_diameter] or options[-1:]
    low = machine.base.value("low_specific_speed")
    if machine.has("fibrous") or machine.has("abrasive"):
        slow = [one for one in options if one.poles not in (None, 2) and one.stages == 1 and one.specific_speed >= low]
        options = slow or options
    if design.passage and (largest := machine.most("largest_particle")):
        wide = [one for one in options if design.passage * diameter(one) >= largest and one.specific_speed >= low]
        options = wide or options
    return options


def _most_stages(machine: Machine) -> int:
    """A cap under the fewest that the type has cannot be met."""
    fewest, most = machine.design.stages
    return max(fewest, int(min(most, machine.caps.stages)))


def _direct_speeds(machine: Machine) -> list[tuple[float, int]]:
    """The type's motor speeds within the cap, with their poles; the slowest if none is."""
    frequency, cap = machine.points[0].ledger["frequency"], machine.caps.speed
    speeds = [(_motor_speed(frequency, poles), poles) for poles in machine.design.poles]
    reach = cap * (1 + machine.base.value("nameplate_speed_gap"))
    return [(min(speed, cap), poles) for speed, poles in speeds if speed <= reach] or speeds[-1:]


def _fewest_stages(machine: Machine, speed: float, flow: float, head: float) -> int:
    design = machine.design
    fewest, most = design.stages[0], _most_stages(machine)
    stages = max(fewest, math.ceil(head / design.stage_head - 1e-9))
    if design.wanted_specific_speed:
        workable = min(design.wanted_specific_speed, machine.base.value("least_multistage_specific_speed"))
        wanted_head, most_head = (
            (speed * math.sqrt(flow) / one) ** (4 / 3) for one in (design.wanted_specific_speed, workable)
        )
        wanted = head / max(wanted_head, design.least_stage_head) - machine.base.value("stage_rounding")
        stages = max(
            stages, math.ceil(wanted), math.ceil(head / most_head) if workable < design.wanted_specific_speed else 1
        )
    return min(most, stages)


def _speeds(machine: Machine, flow: float, head: float) -> list[Speed]:
    design, frequency = machine.design, machine.points[0].ledger["frequency"]
    most, two_pole, cap = _most_stages(machine), _motor_speed(frequency, 2), machine.caps.speed
    shares = [share for _, share in machine.base.tables["geared_speeds"].rows]

    def option(speed: float, poles: int | None, stages: int) -> Speed:
        return Speed(speed, poles, stages, _specific_speed(speed, flow, head / stages))

    if design.belt_speeds:
        stages = _fewest_stages(machine, two_pole, flow, head)
        wanted = interpolate(flow, machine.base.tables[design.belt_speeds].rows)
        best = min(_speed_for(wanted, flow, head / stages), design.geared_speed or two_pole, cap)
        belted = [option(best * share, None, stages) for share in shares]
        return [one for one in belted if diameter_of(one.speed, flow, head / stages) <= design.diameter] or belted[:1]
    direct, motor_speeds = [], _direct_speeds(machine)
    for speed, poles in motor_speeds:
        for stages in range(_fewest_stages(machine, speed, flow, head), most + 1):
            if diameter_of(speed, flow, head / stages, _eyes(machine)[-1]) <= design.diameter:
                direct.append(option(speed, poles, stages))
                break
            if formulas.diameter_for_flow.function(speed, flow, _eyes(machine)[-1]) > design.diameter:
                break  # more stages do not help
    workable = machine.base.value("least_multistage_specific_speed")
    always = design.inducer or design.always_geared
    may_gear = cap >= two_pole * machine.base.value("least_step_up")
    if design.geared_speed and (always or (may_gear and (not direct or direct[0].specific_speed < workable))):
        # A pump that is always geared up cannot meet a cap near a motor's speed.
        fastest = min(design.geared_speed, cap) if may_gear else design.geared_speed
        stages = _fewest_stages(machine, fastest, flow, head)
        best = min(fastest, _speed_for(design.wanted_specific_speed or workable, flow, head / stages))
        geared = [option(best * share, None, stages) for share in (shares if always else shares[:1])]
        direct = [one for one in geared if one.speed > two_pole] or direct
    return direct or [option(*motor_speeds[0], most)]
