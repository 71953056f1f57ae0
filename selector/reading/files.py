"""The way in: any supported file, or a DataFrame, to a Listing."""

import hashlib
import json
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from selector.errors import Problem, UnreadableFile
from selector.reading import limits
from selector.reading.documents import parse_json, parse_yaml
from selector.reading.grids import Cell, delimited_sheet, frame_sheet, is_workbook, workbook_sheets
from selector.reading.grouping import name_and_group
from selector.reading.model import ANSWER_PREFIXES, Entry, Listing, ReadOptions, Source
from selector.reading.pages import is_error
from selector.reading.project_file import project_block, project_settings, restore_findings
from selector.reading.settings import apply_settings, parse_settings
from selector.reading.tables import merit, read_table
from selector.reading.text import decode, read_bytes
from selector.reading.workbooks import read_workbook
from selector.service.fields import printable
from selector.service.model import with_alternatives

if TYPE_CHECKING:
    from pandas import DataFrame

SERVICE_FORMAT = 1
DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")
_TEXT_SUFFIXES = (*DOCUMENT_SUFFIXES, ".csv", ".tsv", ".tab", ".txt", "")
_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")


def read_listing(origin: "str | PathLike[str] | DataFrame", options: ReadOptions | None = None) -> Listing:
    """Raises UnreadableFile if nothing can be read. A bad service is an entry with problems."""
    options = options or ReadOptions()
    if isinstance(origin, str | PathLike):
        return read_content(read_bytes(Path(origin)), Path(origin).name, options)
    if not hasattr(origin, "columns"):
        raise UnreadableFile(f"a {type(origin).__name__} cannot be screened; give a path or a pandas DataFrame")
    settings = parse_settings(options.settings)
    return apply_settings(_grouped(read_table([frame_sheet(origin)], Source("DataFrame"), options)), settings)


def read_content(content: bytes, name: str, options: ReadOptions) -> Listing:
    """The same, for a file that is already in memory."""
    settings = parse_settings(options.settings)
    listing = read_as_written(content, name, options)
    return apply_settings(listing, project_settings(listing.source.project) | settings)


def read_as_written(content: bytes, name: str, options: ReadOptions) -> Listing:
    """Before any setting fills a blank."""
    source, suffix = Source(printable(name), hashlib.sha256(content).hexdigest()), Path(name).suffix.lower()
    if is_workbook(content):
        return _grouped(read_workbook(workbook_sheets(content, source.file), source, options))
    if suffix not in _TEXT_SUFFIXES + _WORKBOOK_SUFFIXES:
        raise UnreadableFile(
            f"{source.file}: this kind of file is not read; use YAML, JSON, CSV, TSV, xlsx, xls or ods"
        )
    text, remark = decode(content, source.file, options.encoding)
    source.remarks += filter(None, [remark])
    if suffix in DOCUMENT_SUFFIXES:
        documents = [parse_json(text, source.file)] if suffix == ".json" else parse_yaml(text, source.file)
        listing = listing_of(documents, source)
    else:
        listing = _grouped(read_table([delimited_sheet(text, source.file, merit)], source, options))
    for entry in listing.entries:
        if remark and not "".join(str(entry.values.get(name, "")) for name in ("tag", "service", "fluid")).isascii():
            entry.warnings.append(remark)
    return listing


def _grouped(listing: Listing) -> Listing:
    for entry in listing.entries:
        entry.problems += [
            Problem(name, f"the cell holds '{printable(entry.values[name])[:60]}'; mend its formula, or type the text")
            for name in ("tag", "service", "fluid", "case")
            if is_error(entry.values.get(name))
        ]
    return Listing(listing.source, name_and_group(listing.entries))


def listing_of(documents: list[Any], source: Source) -> Listing:
    """The services of parsed documents. For the workbook, they are also set out as a table."""
    services = [service for document in documents for service in _services(document, source)]
    if not services:
        raise UnreadableFile(f"{source.file} holds no service; give at least 'flow: 50 m3/h' and 'head: 40 m'")
    if len(services) > limits.ROWS:
        raise UnreadableFile(f"{source.file} is over the limit of {limits.ROWS:,} services; split it")
    entries = []
    for number, service in enumerate(services, 1):
        entry = Entry(f"{source.file}, service {number}" if len(services) > 1 else source.file, {}, rows=[number + 1])
        if isinstance(service, dict):
            entry.typed = dict(service)
            entry.values = {key: value for key, value in service.items() if not key.startswith(ANSWER_PREFIXES)}
            if isinstance(service.get("cases"), list):
                entry.values["cases"] = list(service["cases"])
            restore_findings(entry)
        else:
            entry.problems.append(Problem("", "a service is a block of 'key: value' lines"))
        entries.append(entry)
    keys = list(dict.fromkeys(key for entry in entries for key in entry.typed))[: limits.COLUMNS]
    source.table = [[*keys], *([_as_cell(entry.typed.get(key)) for key in keys] for entry in entries)]
    return Listing(source, name_and_group(entries))


def _as_cell(value: Any) -> Cell:
    return value if value is None or isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _services(document: Any, source: Source) -> list[Any]:
    """One service, a list of them, or {format, project, defaults, services}."""
    name = source.file
    if isinstance(document, list):
        return document
    if not isinstance(document, dict):
        raise UnreadableFile(
            f"{name} holds no service; write lines such as 'flow: 50 m3/h', with a space after the colon"
        )
    content = {key: value for key, value in document.items() if key != "$schema"}
    if (version := str(content.pop("format", SERVICE_FORMAT))) != str(SERVICE_FORMAT):
        raise UnreadableFile(
            f"{name} is of format {printable(version)[:20]}, and this release reads format {SERVICE_FORMAT};"
            " upgrade pump-selector"
        )
    if "services" not in content:
        return [content] if content else []
    services, defaults = content.pop("services"), content.pop("defaults", None) or {}
    source.project |= project_block(content.pop("project", None) or {}, name)
    if content:
        raise UnreadableFile(
            f"{name}: '{printable(next(iter(content)))}' does not belong beside 'services'; move it under 'defaults'"
        )
    if not isinstance(services, list) or not isinstance(defaults, dict):
        raise UnreadableFile(f"{name}: 'services' is a list, with a dash before each, and 'defaults' is a block")
    return [_over(defaults, service) if isinstance(service, dict) else service for service in services]


def _over(defaults: dict[str, Any], service: dict[str, Any]) -> dict[str, Any]:
    replaced = with_alternatives(service)
    return service | {key: value for key, value in defaults.items() if key not in replaced}
