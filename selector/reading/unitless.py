"""Ask for the units that columns lack, all in one message."""

from collections.abc import Mapping, Sequence

from selector.reading.headers import Column
from selector.reading.names import field_but_for_unit
from selector.service.fields import Quantity
from selector.service.model import READERS
from selector.units.parsing import describe_kinds


def likely_inputs(columns: Sequence[Column]) -> dict[Column, str]:
    """The columns, such as 'T', that are not used only because they have no unit and no other gives their input."""
    present = {column.meaning.field for column in columns if column.meaning}
    present |= {"head"} if "differential_pressure" in present else set()
    fields = {c: field_but_for_unit(c.heading) for c in columns if not (c.meaning or c.forced)}
    return {column: field for column, field in fields.items() if field and field not in present}


def ask_for_units(fields: Mapping[Column, str]) -> str:
    columns = sorted(fields, key=lambda column: column.index)
    names = ", ".join(f"'{column.heading}'" for column in columns)
    options = " ".join(
        f'--column "{column.heading}={fields[column]} [{_example(fields[column])}]"' for column in columns
    )
    lacks = f"the column {names} has no unit" if len(columns) == 1 else f"the columns {names} have no unit"
    return f"{lacks}; put the unit in the heading, or pass {options} with the right units (or =ignore)"


def asks_for_unit(message: str, heading: str) -> bool:
    """Whether a message of `ask_for_units` names this column."""
    return message.endswith("(or =ignore)") and f'--column "{heading}=' in message


def _example(field: str) -> str:
    if field in ("particle_size", "largest_particle"):
        return "mm"
    reader = READERS[field]
    assert isinstance(reader, Quantity)
    return describe_kinds(reader.kinds).replace(" or ", ",").replace(";", ",").split(",")[0]
