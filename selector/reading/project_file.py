"""A project as a service file: its `project` block, and what reading the list found in each row."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

import yaml

from selector.errors import Problem, PumpSelectorError, UnreadableFile, suggestion
from selector.reading.model import Entry
from selector.reading.settings import parse_settings
from selector.service.fields import LONGEST_TEXT, printable

PROJECT_INPUTS = ("standard", "sector", "frequency")
PROJECT_KEYS = ("name", "revision", "units", *PROJECT_INPUTS)
FROM_LIST = "from_list"


def project_block(block: Any, file: str) -> dict[str, str]:
    """The `project` block of a service file, checked."""
    if not isinstance(block, dict):
        raise UnreadableFile(f"{file}: 'project' is a block; indent lines such as 'name: Tank farm' under it")
    for key, value in block.items():
        if key not in PROJECT_KEYS:
            cure = suggestion(key, PROJECT_KEYS)
            raise UnreadableFile(f"{file}, project: '{printable(key)[:40]}' does not belong there; {cure}")
        if isinstance(value, dict | list) or len(str(value)) > LONGEST_TEXT:
            raise UnreadableFile(f"{file}, project, {key}: give text of at most {LONGEST_TEXT} characters")
    project = {key: printable(str(value)) for key, value in block.items() if value not in (None, "")}
    try:
        project_settings(project)
    except PumpSelectorError as error:
        raise UnreadableFile(f"{file}, project, {str(error).removeprefix('--set ')}") from None
    return project


def project_settings(project: Mapping[str, str]) -> dict[str, str]:
    """The inputs that a project gives to each service that leaves them blank."""
    return parse_settings(f"{name}={project[name]}" for name in PROJECT_INPUTS if name in project)


def restore_findings(entry: Entry) -> None:
    """A row that could not be read stays invalid in the saved project, and a warning stays with its row."""
    found = entry.values.pop(FROM_LIST, None) or {}
    if not _is_findings(found):
        entry.problems.append(Problem(FROM_LIST, "it is not as the workbench wrote it; delete it"))
        return
    for problem in found.get("problems", ()):
        entry.problems += [Problem(field, printable(message)) for field, message in problem.items()]
    entry.warnings += found.get("warnings", ())


def _is_findings(found: Any) -> bool:
    if not isinstance(found, dict) or found.keys() - {"problems", "warnings"}:
        return False
    problems, warnings = found.get("problems", []), found.get("warnings", [])
    return (
        isinstance(problems, list)
        and isinstance(warnings, list)
        and all(isinstance(problem, dict) for problem in problems)
        and all(isinstance(text, str) for text in [*warnings, *(text for one in problems for text in one.values())])
    )


def project_text(project: Mapping[str, str], entries: Sequence[Entry]) -> str:
    """The service file. The entries are as they stand before the project's settings fill their blanks."""
    counts = Counter(entry.tag for entry in entries)
    services = [_service(entry, is_repeated=counts[entry.tag] > 1) for entry in entries]
    document = {"format": 1, "project": dict(project), "services": services}
    advice = f"# A service with problems under '{FROM_LIST}' is invalid: give the value, then delete the problem.\n"
    opening = advice if any(entry.problems for entry in entries) else ""
    return opening + yaml.safe_dump(document, allow_unicode=True, sort_keys=False, width=120)


def _service(entry: Entry, is_repeated: bool) -> dict[str, Any]:
    service = dict(entry.values)
    if is_repeated:
        service.setdefault("cases", [])  # or it would be read as a case of its namesake
    found: dict[str, list[Any]] = {
        "problems": [{field: message} for field, message in entry.problems],
        "warnings": entry.warnings,
    }
    if entry.problems or entry.warnings:
        service[FROM_LIST] = {kind: list(items) for kind, items in found.items() if items}
    return service
