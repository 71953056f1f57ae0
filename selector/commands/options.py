"""Options and output that several commands share."""

import json
import re
import sys
from collections.abc import Iterable, Iterator
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

from typer import Argument, Option

if TYPE_CHECKING:
    from selector.reading.model import ReadOptions
    from selector.units.display import Units

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_LONG_ENOUGH = 4  # items worth a progress bar


class UnitSystem(StrEnum):
    si = "si"
    us = "us"

    @property
    def units(self) -> "Units":
        return "us" if self is UnitSystem.us else "si"


class DecimalMark(StrEnum):
    point = "point"
    comma = "comma"


class HiddenChoice(StrEnum):
    keep = "keep"
    skip = "skip"


ListFile = Annotated[
    Path, Argument(metavar="FILE", help="One service or many: YAML, JSON, CSV, TSV, xlsx, xls or ods.")
]
Json = Annotated[bool, Option("--json", help="Print only JSON, in SI units.")]
ShownUnits = Annotated[
    UnitSystem, Option("--units", case_sensitive=False, help="Units of the terminal, the reports and the workbook.")
]
Jobs = Annotated[int | None, Option("--jobs", min=1, metavar="N", help="Processes to use; by default, as many as pay.")]
Knowledge = Annotated[
    Path | None, Option("--knowledge", metavar="DIR", help="A folder of company rules to lay over the built-in ones.")
]
Tag = Annotated[str | None, Option("--tag", help="The service, where the file has several.")]
Sheet = Annotated[str | None, Option("--sheet", help="The workbook's sheet, by name or number.")]
Columns = Annotated[
    list[str] | None, Option("--column", help='What a column is: "Q=flow [m3/h]", or "Q=ignore". May be repeated.')
]
Settings = Annotated[
    list[str] | None,
    Option("--set", metavar="NAME=VALUE", help="Fill an input where it is blank, as in standard=api. May be repeated."),
]
Decimal = Annotated[DecimalMark | None, Option("--decimal", help="The decimal mark, where the numbers do not show it.")]
Encoding = Annotated[str | None, Option("--encoding", help="The code page of a text file, such as cp1251.")]
HiddenRows = Annotated[
    HiddenChoice | None, Option("--hidden-rows", help="Keep or skip a workbook's hidden and struck-out rows.")
]
Mapping = Annotated[
    Path | None,
    Option("--mapping", metavar="FILE", help="Read the columns as a saved mapping says; --column adds to it."),
]


def read_options(
    sheet: str | None,
    columns: list[str] | None,
    decimal: DecimalMark | None,
    encoding: str | None,
    settings: list[str] | None = None,
    hidden_rows: HiddenChoice | None = None,
    mapping: Path | None = None,
) -> "ReadOptions":
    from selector.reading.mapping import with_mapping
    from selector.reading.model import ReadOptions

    mark: Literal["point", "comma"] = "comma" if decimal is DecimalMark.comma else "point"
    hidden: Literal["keep", "skip"] = "skip" if hidden_rows is HiddenChoice.skip else "keep"
    given = ReadOptions(
        sheet,
        tuple(columns or ()),
        mark if decimal else None,
        encoding,
        tuple(settings or ()),
        hidden if hidden_rows else None,
    )
    return with_mapping(given, mapping) if mapping else given


def say(lines: Iterable[str], aside: bool = False) -> None:
    """Print lines, with nothing in them that a terminal would act on. An aside goes to standard error."""
    stream = sys.stderr if aside else sys.stdout
    for line in lines:
        stream.write(_CONTROL.sub(" ", line) + "\n")
    stream.flush()


def say_error(lines: Iterable[str]) -> None:
    say((f"Error: {line}" for line in lines), aside=True)


def say_json(data: Any) -> None:
    print(json.dumps(data, indent=1, allow_nan=False))


def with_progress(items: Iterable[Any], total: int, task: str) -> Iterator[Any]:
    """A bar on a terminal. It is redrawn from this loop, as a thread of its own would rule out forking workers."""
    if total < _LONG_ENOUGH or not sys.stderr.isatty():
        yield from items
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), auto_refresh=False, transient=True, redirect_stdout=False) as progress:
        bar = progress.add_task(task, total=total)
        for done, item in enumerate(items, 1):
            progress.update(bar, completed=done, refresh=done % (1 + total // 200) == 0)
            yield item
