"""What the engine was given. With the knowledge, it is all that the reasoning rests on."""

from dataclasses import dataclass, field

Facts = dict[str, float | bool | str]


@dataclass(frozen=True, slots=True)
class CaseFacts:
    """The facts of one operating case, and what sizing found in it for each type that was sized."""

    case: str | None
    duty: Facts
    sized: dict[str, Facts]


@dataclass(frozen=True, slots=True)
class Attempt:
    """One run of the engine over every case, for a number of pumps in parallel."""

    units: int
    cases: tuple[CaseFacts, ...]


@dataclass(frozen=True, slots=True)
class EngineFacts:
    attempts: tuple[Attempt, ...]
    priorities: dict[str, str | None] = field(default_factory=dict)
    preferences: dict[str, int] = field(default_factory=dict)
