"""How much input is accepted. Each limit is far above real use and is checked before the work starts."""

FILE_BYTES = 50_000_000
UNPACKED_BYTES = 300_000_000
ROWS = 100_000
COLUMNS = 2_500
CELLS = 10_000_000
NESTING = 30
DOCUMENT_VALUES = 2_000_000  # with every YAML alias expanded
RECORD_BYTES = 10_000_000_000  # unzipped
RECORD_PART_BYTES = 200_000_000  # the source table, the knowledge or one service


def excess(rows: int, columns: int, cells: int) -> str | None:
    """The limit that a table of this size is over, in words."""
    for count, most, what in ((rows, ROWS, "rows"), (columns, COLUMNS, "columns"), (cells, CELLS, "cells")):
        if count > most:
            return f"over the limit of {most:,} {what}; split it, or delete stray cells far from the table"
    return None
