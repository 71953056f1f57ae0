"""Name untagged services, and gather the rows that are operating cases of one."""

from collections import Counter

from selector.errors import Problem
from selector.reading.cells import is_text
from selector.reading.model import Entry
from selector.service.fields import LONGEST_TEXT, printable
from selector.service.model import UNTAGGED, OperatingCase, with_alternatives

_REPEATED = "The tag is repeated"


def name_and_group(entries: list[Entry]) -> list[Entry]:
    """Entries that share a tag and differ in `case` become one. Any other repeated tag gets a warning."""
    services: list[Entry] = []
    latest: dict[str, Entry] = {}
    for entry in entries:
        key = next((key for key in entry.values if key.strip().lower() == "tag"), "tag")
        written = entry.values.pop(key, None)
        if isinstance(written, dict | list) or len(str(written)) > LONGEST_TEXT:
            entry.problems.append(Problem("tag", f"it must be text of at most {LONGEST_TEXT} characters; shorten it"))
            written = None
        tag = printable(str(written or ""))
        if not tag and entry.rows and "case" in entry.values and services and _is_new_case(services[-1], entry):
            tag = services[-1].tag  # a tag written once for several rows
        tag = tag or (f"{UNTAGGED}-{len(services) + 1}" if len(entries) > 1 else UNTAGGED)
        entry.values = {"tag": tag, **entry.values}
        if tag in latest and _is_new_case(latest[tag], entry):
            _add_case(latest[tag], entry)
        else:
            services.append(entry)
            latest[tag] = entry
    warn_of_repeats(services)
    return services


def warn_of_repeats(services: list[Entry]) -> None:
    """Any earlier warning of this kind is replaced, as tags may have changed since."""
    counts = Counter(entry.tag for entry in services)
    for entry in services:
        entry.warnings = [warning for warning in entry.warnings if not warning.startswith(_REPEATED)]
        if counts[entry.tag] > 1:
            entry.warnings.append(
                f"{_REPEATED} {counts[entry.tag]} times. If these are one pump, name each in a 'case' column."
            )


def _is_new_case(service: Entry, entry: Entry) -> bool:
    cases = service.values.get("cases", [])
    if "cases" in entry.values or not isinstance(cases, list) or not all(isinstance(case, dict) for case in cases):
        return False
    return entry.values.get("case") not in [case.get("case") for case in (service.values, *cases)]


def _add_case(service: Entry, entry: Entry) -> None:
    """What the later row leaves blank is taken from the first, and the user is told."""
    name = entry.values.get("case") or "unnamed"
    service.values.setdefault("case", "base")
    case = {"case": name}
    for key, value in entry.values.items():
        if key.partition("[")[0].strip() in OperatingCase.model_fields:
            case[key] = value
        elif str(service.values.setdefault(key, value)).casefold() != str(value).casefold() and key not in (
            "service",
            "remarks",
        ):
            service.problems.append(
                Problem(key, f"case '{name}' gives another value, but it holds for the whole service; make them agree")
            )
    replaced = with_alternatives(case)
    if inherited := [
        key for key in service.values if key in OperatingCase.model_fields and key not in replaced and not is_text(key)
    ]:
        service.warnings.append(f"Case '{name}' gives no {', '.join(inherited)}; the first case's are used.")
    service.values.setdefault("cases", []).append(case)
    service.typed[f"case {name}"] = entry.typed
    service.where += f" and {entry.where.rpartition(' ')[2]}"
    service.rows += entry.rows
    service.problems += [Problem(problem.field, f"{problem.message} (case '{name}')") for problem in entry.problems]
    service.warnings += [warning for warning in entry.warnings if warning not in service.warnings]
