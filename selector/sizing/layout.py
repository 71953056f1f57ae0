"""Choose a centrifugal pump's speed, stages and suction for its duty on water."""

from typing import NamedTuple

from selector.calculations import centrifugal as formulas
from selector.sizing.machine import Machine
from selector.sizing.speeds import Frame, eyes_offered, sound_speeds
from selector.sizing.suction import npshr_allowed

_npshr = formulas.npsh_required.function
_efficiency = formulas.process_pump_efficiency.function


class Layout(NamedTuple):
    """`inducer` says that it has one which the type does not always have."""

    speed: float
    poles: int | None
    stages: int
    eyes: int
    specific_speed: float
    suction_specific_speed: float
    inducer: bool = False


def choose_layout(machine: Machine, flow: float, head: float) -> Layout:
    """The fastest pump that the suction allows, since it is the smallest and mostly the most efficient.

    For NPSH it is slowed only as far as that costs little power. Next comes a larger eye, then an inducer. If none
    keeps the margin, the layout that comes nearest is taken.
    """
    design, value = machine.design, machine.base.value
    cap = machine.caps.suction_specific_speed
    usual = design.inducer or min(cap, value("usual_suction_specific_speed"))
    most = design.inducer or min(cap, max(usual, value("most_suction_specific_speed")))
    carries_solids = machine.has("fibrous") or machine.has("abrasive")
    frequency = machine.points[0].ledger["frequency"]
    frame = Frame(machine.base, design, machine.caps, frequency, carries_solids, machine.most("largest_particle"))
    layouts = [
        Layout(speed, poles, stages, eyes, specific_speed, usual)
        for speed, poles, stages, specific_speed in sound_speeds(frame, flow, head)
        for eyes in eyes_offered(design)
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
