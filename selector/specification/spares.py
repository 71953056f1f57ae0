"""How many pumps run, and how many stand by."""

import re

from selector.decision.model import Reason
from selector.service.model import Service
from selector.units.display import Text

_LISTED = re.compile(r"\d[\s-]*\(?([A-Z](?:\s*[/,&+]\s*[A-Z]){1,11})\)?$")
_RANGE = re.compile(r"\d[\s-]*\(?([A-Z])\s*(?:-|–|~|TO)\s*([A-Z])\)?$")
_RUN_TOGETHER = re.compile(r"\d[\s-]*(ABCD|ABC|AB)$")
_ONE_OF_A_SET = re.compile(r"\d[\s-]*[A-D]$")


def units_in_tag(tag: str) -> int | None:
    """The pumps that a tag such as P-101 A/B or P-101 A-C names."""
    tag = tag.strip().upper()
    if listed := _LISTED.search(tag) or _RUN_TOGETHER.search(tag):
        return sum(map(str.isalpha, listed[1]))
    if (span := _RANGE.search(tag)) and 0 < ord(span[2]) - ord(span[1]) < 12:
        return ord(span[2]) - ord(span[1]) + 1
    return None


def without_units(tag: str) -> str:
    """P-101 for P-101 A/B, in capitals."""
    tag = tag.strip().upper()
    letters = _LISTED.search(tag) or _RUN_TOGETHER.search(tag) or _RANGE.search(tag)
    return tag[: letters.start() + 1] if letters else tag


def spares(service: Service, in_parallel: int, usual_standby: int) -> tuple[int, int, Reason | None]:
    """Duty and standby units, and the reason where it is not that of the clause which gave `usual_standby`."""
    installed, caution = units_in_tag(service.tag or ""), False
    standby = None if service.standby_units is None else round(service.standby_units)
    if service.duty_units:
        duty = round(service.duty_units)
    elif installed:
        duty = max(1, installed - (1 if standby is None else standby))
    else:
        duty = 1
    if standby is not None:
        text = "The number of spares is as stated."
    elif installed:
        standby, caution = max(0, installed - duty), in_parallel > 1
        text = f"The tag names {installed} pumps: {duty} to run, each at the stated flow, and {standby} to stand by."
    elif _ONE_OF_A_SET.search((service.tag or "").upper()):
        standby = 0
        text = "The tag names one pump of a set, so it counts as running and its spare as having a row of its own."
    else:
        return duty * in_parallel, usual_standby, None
    if caution:
        text += f" Each that runs has to be {in_parallel} pumps in parallel, which is more than the tag names."
    return duty * in_parallel, standby, Reason("standby_units", "spares.stated", Text(text), "the service", caution)
