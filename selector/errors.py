"""Everything that the package raises on bad input. Each message names the place and the cure."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from typing import Any, NamedTuple


class PumpSelectorError(Exception):
    """The base of the package's errors; its text is fit to show to a user."""


class QuantityError(PumpSelectorError, ValueError):
    """A number or a unit that cannot be read."""


class CalculationError(PumpSelectorError, ValueError):
    """Inputs for which a formula has no physical answer."""


class UnreadableFile(PumpSelectorError):
    """A file from which nothing can be taken. `columns` are those of a table that was found but lacks its flow."""

    columns: Sequence[Any] = ()


class RecordError(PumpSelectorError):
    """A decision record that is damaged, edited or of an unknown format."""


class OutputError(PumpSelectorError):
    """A result that cannot be written."""


class OutsideRangeWarning(UserWarning):
    """A formula was used outside its range of validity."""


class Problem(NamedTuple):
    """What is wrong with one field."""

    field: str
    message: str

    def __str__(self) -> str:
        return f"{self.field}: {self.message}" if self.field else self.message


class InvalidService(PumpSelectorError, ValueError):
    """A service that is incomplete, impossible or contradictory."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "; ".join(map(str, self.problems))


class KnowledgeError(PumpSelectorError):
    """Faults in knowledge files, each with its file and rule."""

    def __init__(self, *faults: str) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(self.faults)


def suggestion(word: str, choices: Iterable[str]) -> str:
    """The cure for an unknown name: the nearest known one, or the list when it is short."""
    names = list(choices)
    if nearest := get_close_matches(word.lower()[:80], names, n=1):
        return f"did you mean '{nearest[0]}'?"
    shown = ", ".join(names[:14])
    return f"use one of {shown}" + (", ..." if len(names) > 14 else "")
