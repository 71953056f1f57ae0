"""--set NAME=VALUE: give every service of a listing an input that it leaves blank."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from selector.errors import InvalidService, PumpSelectorError, suggestion
from selector.reading.model import Listing
from selector.reading.names import TABLE_FIELDS
from selector.service.fields import printable
from selector.service.model import input_name, validate_service, with_alternatives
from selector.units.numbers import is_unknown

_SETTABLE = [name for name in TABLE_FIELDS if name not in ("tag", "case")]


def parse_settings(settings: Iterable[str]) -> dict[str, str]:
    """Each is checked here, so that a wrong one is told once and not for every row."""
    values: dict[str, str] = {}
    for setting in settings:
        written, equals, value = (part.strip() for part in setting.partition("="))
        name, where = input_name(written), f"--set {printable(setting)[:80]}"
        if not equals or is_unknown(value):
            raise PumpSelectorError(f"{where}: write it as NAME=VALUE, such as standard=api")
        if name not in _SETTABLE:
            raise PumpSelectorError(f"{where}: '{printable(written)[:40]}' is no input; {suggestion(name, _SETTABLE)}")
        if values.setdefault(name, value) != value:
            raise PumpSelectorError(f"{where}: {name} is set twice; keep one")
        try:
            validate_service({name: value})
        except InvalidService as error:
            if own := [problem.message for problem in error.problems if problem.field.partition(".")[0] == name]:
                raise PumpSelectorError(f"{where}: {own[0]}") from None
    return values


def apply_settings(listing: Listing, settings: Mapping[str, str]) -> Listing:
    """A service that says the same in another way, such as density for specific_gravity, keeps its own."""
    for name, value in settings.items():
        filled = 0
        for entry in listing.entries:
            keys = {key: input_name(re.sub(r"\[.*\]", "", key)) for key in entry.values}
            stated = {meant for key, meant in keys.items() if not _is_blank(entry.values[key])}
            if name not in with_alternatives(stated):
                entry.values = {key: cell for key, cell in entry.values.items() if keys[key] != name} | {name: value}
                filled += 1
        listing.source.remarks.append(
            f"{name} is set to {printable(value)} where it was blank: {filled} of {len(listing.entries)}."
        )
    return listing


def _is_blank(value: Any) -> bool:
    return not isinstance(value, dict | list) and is_unknown(value)
