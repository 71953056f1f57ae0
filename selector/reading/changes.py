"""Lay an engineer's changes over a list. The list's own cells stay, and each change is noted beside them."""

import re
from collections.abc import Collection, Mapping
from typing import Any

from selector.errors import Problem
from selector.reading.grouping import warn_of_repeats
from selector.reading.model import Entry, Listing, Source
from selector.service.fields import LONGEST_TEXT, printable
from selector.service.model import input_name
from selector.units.numbers import is_unknown

# The new value of each input. None blanks it, and sets aside what could not be read of it.
Changes = Mapping[str, Any]
WHOLE_ROW = ""  # stands for an input in a problem that names none
CHANGED = "Changed in the project"


def row_key(entry: Entry, source: Source) -> str:
    """Names a row whatever its tag becomes, and however the list's columns are read."""
    return f"{source.sheet or ''}:{entry.rows[0]}"


def by_input(values: Mapping[str, Any]) -> dict[str, Any]:
    """The stated values under their inputs' own names: 'Flow [gpm]: 50' is 'flow: 50 gpm'."""
    stated = {}
    for key, value in values.items():
        if isinstance(value, dict | list) or not is_unknown(value):
            name, unit = _name_and_unit(key)
            stated[name] = f"{value} {unit}" if unit else value
    return stated


def _name_and_unit(key: str) -> tuple[str, str]:
    unit = re.search(r"\[(.*)\]", key)
    return input_name(key.partition("[")[0].strip()), unit[1] if unit else ""


def with_changes(
    listing: Listing, changes: Mapping[str, Changes], added: Collection[str], removed: Collection[str]
) -> dict[str, Entry]:
    """The rows by their keys. The listing is changed too."""
    source = listing.source
    rows = {row_key(entry, source): entry for entry in listing.entries}
    notes: dict[int, str] = {}
    for key in added:
        if key not in removed:
            tag = _tag(changes.get(key, {}).get("tag")) or printable(key)
            source.table.append([tag])
            rows[key] = Entry("the project", {"tag": tag}, rows=[len(source.table)])
    for key, entry in rows.items():
        if key in removed:
            notes |= dict.fromkeys(entry.rows, "taken out of the project")
        elif note := _change(entry, changes.get(key, {})):
            entry.typed[CHANGED] = notes[entry.rows[0]] = note
            if key not in added:
                entry.where += ", as changed in the project"
    if notes:
        width = max(map(len, source.table))
        for number, note in (notes | {source.header_end: CHANGED}).items():
            cells = source.table[number - 1]
            cells += [*[None] * (width - len(cells)), note]
    rows = {key: entry for key, entry in rows.items() if key not in removed}
    listing.entries = list(rows.values())
    warn_of_repeats(listing.entries)
    return rows


def _tag(written: Any) -> str:
    return printable(str(written or ""))[:LONGEST_TEXT]


def _change(entry: Entry, changes: Changes) -> str:
    """Change the entry, and say how."""
    before, notes = by_input(entry.values), []
    for name, value in changes.items():
        value = (_tag(value) or entry.tag) if name == "tag" else value
        mended = [problem for problem in entry.problems if _mends(name, problem)]
        if value == before.get(name) and not mended:
            continue
        entry.values = {key: old for key, old in entry.values.items() if _name_and_unit(key)[0] != name}
        if value is not None:
            entry.values[name] = value
        entry.problems = [problem for problem in entry.problems if problem not in mended]
        entry.warnings = [warning for warning in entry.warnings if not warning.startswith(f"{name} is ")]
        if name == WHOLE_ROW:
            notes.append("accepted as read, although the row could not be read whole")
        else:
            was = "unreadable" if mended else _shown(before.get(name))
            notes.append(f"{name}: {_shown(value)}" + (f" (was {was})" if was != _shown(None) else ""))
    return printable("; ".join(notes))


def _mends(name: str, problem: Problem) -> bool:
    """A value of the service itself does not mend a cell of one of its further cases."""
    return name == "cases" if is_of_a_case(problem) else name == problem.field


def is_of_a_case(problem: Problem) -> bool:
    return re.search(r" \(case '.*'\)$", problem.message) is not None


def _shown(value: Any) -> str:
    if value is None:
        return "blank"
    if isinstance(value, dict):
        return ", ".join(f"{name} {_shown(inner)}" for name, inner in value.items())
    return " / ".join(map(_shown, value)) if isinstance(value, list) else str(value)
