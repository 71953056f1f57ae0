"""The speeds and stages at which a centrifugal type can make a duty on water."""

import math
from functools import lru_cache
from typing import NamedTuple

from selector.calculations import centrifugal as formulas
from selector.calculations.method import interpolate
from selector.rules.base import KnowledgeBase
from selector.rules.schema import Design
from selector.sizing.caps import Caps

_motor_speed, _specific_speed = formulas.motor_speed.function, formulas.specific_speed.function
_speed_for = formulas.speed_for.function


class Frame(NamedTuple):
    """All that the speeds depend on beside the duty, so that a search which leaves these alone works them out once."""

    base: KnowledgeBase
    design: Design
    caps: Caps
    frequency: float
    carries_solids: bool
    largest_particle: float


class Speed(NamedTuple):
    """One way to make the head. `poles` is None where a gear or a belt sets the speed."""

    speed: float
    poles: int | None
    stages: int
    specific_speed: float


def diameter_of(speed: float, flow: float, stage_head: float, eyes: int = 1) -> float:
    """The impeller must both make the head and pass the flow."""
    for_head = formulas.impeller_diameter.function(speed, stage_head, _specific_speed(speed, flow / eyes, stage_head))
    return max(for_head, formulas.diameter_for_flow.function(speed, flow, eyes))


def eyes_offered(design: Design) -> tuple[int, ...]:
    if not design.double_suction:
        return (1,)
    return (2,) if design.stages[0] == 1 else (1, 2)


@lru_cache(maxsize=128)
def sound_speeds(frame: Frame, flow: float, head: float) -> tuple[Speed, ...]:
    """Fastest first. Solids get a slower, larger impeller wherever one will do."""
    design, options = frame.design, _speeds(frame, flow, head)

    def diameter(option: Speed) -> float:
        return diameter_of(option.speed, flow, head / option.stages)

    options = [one for one in options if one.specific_speed <= design.most_specific_speed] or options[-1:]
    options = [one for one in options if diameter(one) >= design.least_diameter] or options[-1:]
    low = frame.base.value("low_specific_speed")
    if frame.carries_solids:
        slow = [one for one in options if one.poles not in (None, 2) and one.stages == 1 and one.specific_speed >= low]
        options = slow or options
    if design.passage and (largest := frame.largest_particle):
        wide = [one for one in options if design.passage * diameter(one) >= largest and one.specific_speed >= low]
        options = wide or options
    return tuple(options)


def _most_stages(frame: Frame) -> int:
    """A cap under the fewest that the type has cannot be met."""
    fewest, most = frame.design.stages
    return max(fewest, int(min(most, frame.caps.stages)))


def _direct_speeds(frame: Frame) -> list[tuple[float, int]]:
    """The type's motor speeds within the cap, with their poles; the slowest if none is."""
    frequency, cap = frame.frequency, frame.caps.speed
    speeds = [(_motor_speed(frequency, poles), poles) for poles in frame.design.poles]
    reach = cap * (1 + frame.base.value("nameplate_speed_gap"))
    return [(min(speed, cap), poles) for speed, poles in speeds if speed <= reach] or speeds[-1:]


def _fewest_stages(frame: Frame, speed: float, flow: float, head: float) -> int:
    design = frame.design
    fewest, most = design.stages[0], _most_stages(frame)
    stages = max(fewest, math.ceil(head / design.stage_head - 1e-9))
    if design.wanted_specific_speed:
        workable = min(design.wanted_specific_speed, frame.base.value("least_multistage_specific_speed"))
        wanted_head, most_head = (
            (speed * math.sqrt(flow) / one) ** (4 / 3) for one in (design.wanted_specific_speed, workable)
        )
        wanted = head / max(wanted_head, design.least_stage_head) - frame.base.value("stage_rounding")
        stages = max(
            stages, math.ceil(wanted), math.ceil(head / most_head) if workable < design.wanted_specific_speed else 1
        )
    return min(most, stages)


def _speeds(frame: Frame, flow: float, head: float) -> list[Speed]:
    design, frequency = frame.design, frame.frequency
    most, two_pole, cap = _most_stages(frame), _motor_speed(frequency, 2), frame.caps.speed
    shares = [share for _, share in frame.base.tables["geared_speeds"].rows]

    def option(speed: float, poles: int | None, stages: int) -> Speed:
        return Speed(speed, poles, stages, _specific_speed(speed, flow, head / stages))

    if design.belt_speeds:
        stages = _fewest_stages(frame, two_pole, flow, head)
        wanted = interpolate(flow, frame.base.tables[design.belt_speeds].rows)
        best = min(_speed_for(wanted, flow, head / stages), design.geared_speed or two_pole, cap)
        belted = [option(best * share, None, stages) for share in shares]
        return [one for one in belted if diameter_of(one.speed, flow, head / stages) <= design.diameter] or belted[:1]
    direct, motor_speeds = [], _direct_speeds(frame)
    for speed, poles in motor_speeds:
        for stages in range(_fewest_stages(frame, speed, flow, head), most + 1):
            if diameter_of(speed, flow, head / stages, eyes_offered(design)[-1]) <= design.diameter:
                direct.append(option(speed, poles, stages))
                break
            if formulas.diameter_for_flow.function(speed, flow, eyes_offered(design)[-1]) > design.diameter:
                break  # more stages do not help
    workable = frame.base.value("least_multistage_specific_speed")
    always = design.inducer or design.always_geared
    may_gear = cap >= two_pole * frame.base.value("least_step_up")
    if design.geared_speed and (always or (may_gear and (not direct or direct[0].specific_speed < workable))):
        # A pump that is always geared up cannot meet a cap near a motor's speed.
        fastest = min(design.geared_speed, cap) if may_gear else design.geared_speed
        stages = _fewest_stages(frame, fastest, flow, head)
        best = min(fastest, _speed_for(design.wanted_specific_speed or workable, flow, head / stages))
        geared = [option(best * share, None, stages) for share in (shares if always else shares[:1])]
        direct = [one for one in geared if one.speed > two_pole] or direct
    return direct or [option(*motor_speeds[0], most)]
