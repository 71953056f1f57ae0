"""What reading a file gives: entries ready for validation, and an account of how it was understood."""

from dataclasses import dataclass, field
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
    typed: dict[str, Any] = field(default_factory=dict)
    rows: list[int] = field(default_factory=list)  # of the table, counted from 1
    problems: list[Problem] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def tag(self) -> str:
        return str(self.values["tag"])


@dataclass(frozen=True)
class ColumnReading:
    heading: str
    field: str | None
    unit: str | None = None
    note: str | None = None


@dataclass
class Source:
    """The file. `table` holds its rows as they were, with the headings ending at row `header_end`."""

    file: str
    sha256: str | None = None
    sheet: str | None = None
    columns: list[ColumnReading] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    table: list[list[str | float | None]] = field(default_factory=list)
    header_end: int = 1


@dataclass
class Listing:
    source: Source
    entries: list[Entry]
