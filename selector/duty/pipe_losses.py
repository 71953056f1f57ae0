"""Friction in a service's pipe runs."""

from collections.abc import Sequence

from selector.calculations import system
from selector.calculations.method import INCH
from selector.duty.worksheet import Worksheet
from selector.service.pipework import FITTINGS, PipeRun


def pipe_loss(
    sheet: Worksheet, runs: Sequence[PipeRun], side: str, flow: float, viscosity: float, usual_roughness: float
) -> float:
    """The head lost in these runs, in m."""
    loss = 0.0
    for number, run in enumerate(runs, 1):
        assert run.length is not None
        label, bore = f"{side} run {number}", run.bore
        velocity = sheet.run(system.pipe_velocity, flow, bore, label=label)
        reynolds = sheet.run(system.reynolds_number, velocity, bore, viscosity, label=label)
        if run.friction_factor:
            factor = run.friction_factor
        elif reynolds < system.LAMINAR_LIMIT:
            factor = sheet.run(system.laminar_friction_factor, reynolds, label=label)
        else:
            roughness = run.roughness.value if run.roughness else usual_roughness
            factor = sheet.run(system.turbulent_friction_factor, reynolds, min(roughness, bore / 2), bore, label=label)
        fittings = (run.k or 0) + sum(count * _resistance(name, bore, reynolds) for name, count in run.fittings.items())
        loss += sheet.run(system.friction_loss, factor, run.length.value, bore, fittings, velocity, label=label)
    return loss


def _resistance(fitting: str, bore: float, reynolds: float) -> float:
    """Hooper's two-K method, which holds in laminar flow too."""
    from fluids.fittings import Hooper2K

    entry = FITTINGS[fitting]
    return float(Hooper2K(Di=bore / INCH, Re=reynolds, name=entry)) if isinstance(entry, str) else entry
