"""What reading a file gives: entries ready for validation, and an account of how it was understood."""

from dataclasses import dataclass
from dataclasses import field as dataclass_field
from typing import Any, Literal

from selector.errors import Problem

# Columns and keys that hold known answers, for `validate`. Selection never reads them.
ANSWER_PREFIXES = ("expect_", "bought_", "installed_")


@dataclass(frozen=True)
class ReadOptions:
    """What settles a file that is ambiguous. `columns` are like 'Q=flow [m3/h]' or 'Old flow=ignore'.

    `settings` are like 'standard=api', and fill that input wherever it is blank. `hidden_rows` is what to do with a
    workbook's hidden and struck-out rows; with no choice they are kept, each with a warning.
    """

    sheet: str | None = None
    columns: tuple[str, ...] = ()
    decimal: Literal["point", "comma"] | None = None
    encoding: str | None = None
    settings: tuple[str, ...] = ()
    hidden_rows: Literal["keep", "skip"] | None = None


@dataclass
class Entry:
    """One service: `typed` is what the file says, by heading; `values` is how that was understood, by input name."""

    where: str
    values: dict[str, Any]
    typed: dict[str, Any] = dataclass_field(default_factory=dict)
    rows: list[int] = dataclass_field(default_factory=list)  # of the table, counted from 1
    problems: list[Problem] = dataclass_field(default_factory=list)
    warnings: list[str] = dataclass_field(default_factory=list)

    @property
    def tag(self) -> str:
        return str(self.values["tag"])


@dataclass(frozen=True)
class ColumnReading:
    heading: str
    field: str | None
    unit: str | None = None
    note: str | None = None
    number: int | None = dataclass_field(default=None, compare=False)  # of the column, counted from 1


@dataclass
class Source:
    """The file. `table` holds its rows as they were, with the headings ending at row `header_end`.

    `project` is the block of that name in a service file.
    """

    file: str
    sha256: str | None = None
    sheet: str | None = None
    columns: list[ColumnReading] = dataclass_field(default_factory=list)
    remarks: list[str] = dataclass_field(default_factory=list)
    table: list[list[str | float | None]] = dataclass_field(default_factory=list)
    header_end: int = 1
    project: dict[str, str] = dataclass_field(default_factory=dict)


@dataclass
class Listing:
    source: Source
    entries: list[Entry]
