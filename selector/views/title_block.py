"""The project and the revision at the head of a report."""

from selector.audit.record import Stamp
from selector.reading.model import Entry

_BOXES = {"project": "Project", "project no": "Project", "job": "Project", "revision": "Revision", "rev": "Revision"}


def box_for(heading: str) -> str | None:
    """The box that a list's column of this heading fills."""
    return _BOXES.get(heading.lower().strip(" ."))


def title_block(entry: Entry, stamp: Stamp) -> dict[str, str]:
    """Those of the project, or else those in columns of the list; blank, to be written in, without either."""
    boxes = {"Project": stamp.project or "", "Revision": stamp.revision or ""}
    for heading, value in entry.typed.items():
        if (box := box_for(heading)) and not boxes[box] and value is not None:
            boxes[box] = str(value)
    return boxes
