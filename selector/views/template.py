"""The workbook that `pump-selector template` writes for filling in."""

from datetime import datetime
from pathlib import Path

from selector.rules.base import KnowledgeBase
from selector.service.fields import Choice, YesNo
from selector.service.model import READERS, Service
from selector.units.display import Units
from selector.views.spreadsheet import ADDED_HEADING, OWN_HEADING, new_workbook, write_row

# Input -> its unit, (metric, US).
COLUMN_UNITS = {
    "flow": ("m3/h", "gpm"),
    "head": ("m", "ft"),
    "differential_pressure": ("bar", "psi"),
    "suction_pressure": ("barg", "psig"),
    "discharge_pressure": ("barg", "psig"),
    "viscosity": ("cP", "cP"),
    "temperature": ("degC", "degF"),
    "vapor_pressure": ("bara", "psia"),
    "npsha": ("m", "ft"),
    "solids": ("vol%", "vol%"),
    "particle_size": ("mm", "mm"),
    "gas": ("vol%", "vol%"),
    "frequency": ("Hz", "Hz"),
    "normal_flow": ("m3/h", "gpm"),
    "max_suction_pressure": ("barg", "psig"),
    "max_speed": ("rpm", "rpm"),
    "max_suction_specific_speed": ("metric", "us"),
}
_COLUMNS = (
    "tag", "service", "case", "fluid", "flow", "head", "differential_pressure", "suction_pressure",
    "discharge_pressure", "specific_gravity", "viscosity", "temperature", "vapor_pressure", "npsha", "solids",
    "particle_size", "gas", "installation", "standard", "frequency",
    "abrasive", "fibrous", "corrosive", "hazardous",
    "flammable", "shear_sensitive", "self_priming", "run_dry", "metering", "smooth_flow", "intermittent",
    "chosen_type", "chosen_reason", "remarks", "sector",
    "normal_flow", "max_suction_pressure", "driver", "max_speed", "max_stages", "max_suction_specific_speed",
    "duty_units", "standby_units",
)  # fmt: skip
_ROWS = 2000
_ADVICE = (
    "Fill in one row for each pump on the Pumps sheet. Only the flow and one of head, differential pressure,"
    " or suction with discharge pressure are needed.",
    "Leave blank what is not known: blank is not 'no'. A cell may carry its own unit, such as 220 gpm."
    " Add a column for any input below.",
    "Rows that share a tag and differ in case are operating cases of one pump.",
)


def write_template(path: Path, base: KnowledgeBase, units: Units) -> None:
    with new_workbook(path, datetime.now()) as book:
        pumps, notes = book.add_worksheet("Pumps"), book.add_worksheet("Notes")
        plain, needed = book.add_format(OWN_HEADING), book.add_format(ADDED_HEADING)
        pumps.set_row(0, 32)
        for column, name in enumerate(_COLUMNS):
            pumps.set_column(
                column, column, 26 if name in ("service", "chosen_reason", "remarks") else max(12, len(name) + 3)
            )
            write_row(pumps, 0, [_heading(name, units)], needed if name in ("flow", "head") else plain, column)
            source = _drop_down(name, base)
            rule = {"validate": "list", "source": source} if source else {"validate": "any"}
            pumps.data_validation(
                1,
                column,
                _ROWS,
                column,
                rule | {"input_title": name, "input_message": Service.model_fields[name].description},
            )
        pumps.freeze_panes(1, 1)
        for column, size in enumerate((26, 85, 3, 24)):
            notes.set_column(column, column, size)
        for row, advice in enumerate(_ADVICE):
            write_row(notes, row, [advice])
        write_row(notes, 4, ["Input", "Meaning", None, "Pump types"], plain)
        types = list(base.types)
        for index, name in enumerate(READERS):
            write_row(notes, 5 + index, [name, Service.model_fields[name].description, None, *types[index : index + 1]])


def _heading(name: str, units: Units) -> str:
    if name not in COLUMN_UNITS:
        return name
    metric, us = COLUMN_UNITS[name]
    return f"{name} [{us if units == 'us' else metric}]"


def _drop_down(name: str, base: KnowledgeBase) -> str | list[str] | list[int] | None:
    """An input's choices, or the cells that hold them."""
    reader = READERS[name]
    if name == "chosen_type":
        return f"=Notes!$D$6:$D${5 + len(base.types)}"
    if name == "frequency":
        return [50, 60]
    if isinstance(reader, YesNo):
        return ["yes", "no"]
    return list(reader.choices) if isinstance(reader, Choice) else None
