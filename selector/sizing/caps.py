"""The user's caps on speed, stages and suction specific speed."""

import math
from typing import NamedTuple

from selector.service.model import Service

_ROUNDING = 1 + 1e-9


class Caps(NamedTuple):
    speed: float = math.inf
    stages: float = math.inf
    suction_specific_speed: float = math.inf

    def broken_by(self, speed: float, stages: int, suction_specific_speed: float) -> str | None:
        """The build limit of a machine that is past a cap."""
        limits = (
            (speed > self.speed * _ROUNDING, "it would run faster than the cap on speed"),
            (stages > self.stages, "it would take more stages than the cap on stages"),
            (
                suction_specific_speed > self.suction_specific_speed * _ROUNDING,
                "it would pass the cap on suction specific speed",
            ),
        )
        return next((limit for broken, limit in limits if broken), None)


NO_CAPS = Caps()


def caps_of(service: Service) -> Caps:
    speed, suction = service.max_speed, service.max_suction_specific_speed
    return Caps(
        speed.value if speed else math.inf, service.max_stages or math.inf, suction.value if suction else math.inf
    )
