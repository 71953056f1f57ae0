"""The pumps of an EPANET input file, as EPANET takes them."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from selector.curves.curve import Curve, Pump, Series, spread
from selector.curves.records import CurveUnits, Record
from selector.errors import UnreadableFile
from selector.service.fields import printable
from selector.units.parsing import parse_unit

# Keyword -> the unit of flow, a factor on it, and the unit of head.
_UNITS = {
    "CFS": ("cfs", 1.0, "ft"),
    "GPM": ("gpm", 1.0, "ft"),
    "MGD": ("mgd", 1.0, "ft"),
    "IMGD": ("igal/d", 1e6, "ft"),
    "AFD": ("ft3/d", 43560.0, "ft"),
    "LPS": ("L/s", 1.0, "m"),
    "SI": ("L/s", 1.0, "m"),
    "LPM": ("L/min", 1.0, "m"),
    "MLD": ("m3/d", 1e3, "m"),
    "CMH": ("m3/h", 1.0, "m"),
    "CMD": ("m3/d", 1.0, "m"),
    "CMS": ("m3/s", 1.0, "m"),
}
_TOKEN = re.compile(r'"([^"]*)"?|(\S+)')
_STEEPEST = 20  # EPANET's limit on C in H = A - B Q^C
_Points = list[tuple[float, float]]


class _Line(NamedTuple):
    """`above` is the comment on the line before, where EPANET 2.2 writes a curve's type."""

    where: str
    tokens: list[str]
    above: str

    def word(self, index: int) -> str:
        return self.tokens[index].upper() if -len(self.tokens) <= index < len(self.tokens) else ""

    def number(self, index: int, what: str) -> float:
        try:
            value = float(self.word(index))
        except ValueError:
            value = math.nan
        if not (value == 0 or 1e-9 < value < 1e9):
            raise UnreadableFile(
                f"{self.where}, {what}: '{printable(self.word(index))[:40]}' is not possible;"
                " give a number of zero or more"
            )
        return value


@dataclass(frozen=True)
class _Link:
    """What the file says of one pump. A speed of zero means that it is closed."""

    curve: str | None = None
    speed: float = 1.0
    has_pattern: bool = False
    efficiency: str | None = None


_Sections = dict[str, list[_Line]]
_Curves = dict[str, list[_Line]]  # by id


def epanet_pumps(text: str, name: str, options: CurveUnits) -> list[Pump]:
    """Pumps that are alike in all but their ids are one. A curve's id serves too, where no pump has it."""
    sections = _sections(text, name)
    curves = _curves(sections)
    links = _links(sections) or _bare_links(curves, sections)
    alike: dict[_Link, list[str]] = {}
    for label, link in links.items():
        if link.curve is not None:
            alike.setdefault(link, []).append(label)
    if not alike:
        raise UnreadableFile(
            f"{name} has no head curve; give a pump HEAD and a curve's id in [PUMPS], as constant POWER has no curve"
        )
    on_flow, on_head, unit_notes = _scales(sections, options)

    pumps = []
    for link, (label, *others) in alike.items():
        where, speed = f"{name}, pump {printable(label)}", link.speed or 1.0
        if not 0.01 <= speed <= 100:
            raise UnreadableFile(f"{where}: a speed of {speed:g} is not possible; give it as a ratio, such as 0.8")
        head = _head(_points(curves, link.curve or "", where, "head", on_flow, on_head), where)
        notes = [*unit_notes, *_speed_notes(link)]
        efficiency = None
        if link.efficiency is not None:
            efficiency = _efficiency(_points(curves, link.efficiency, where, "efficiency", on_flow, 0.01), head, speed)
        elif overall := _global_efficiency(sections):
            efficiency = _efficiency([(head.start, overall)], head, 1.0)
            notes.append(f"The pump has no efficiency curve, so the global {overall:.0%} holds at every flow.")
        curve = Curve(head, efficiency).by_affinity(speed, trim=False)
        aliases = (*others, *([] if link.curve in links else [link.curve or ""]))
        pumps.append(Pump(printable(label), (curve,), notes=tuple(notes), aliases=tuple(map(printable, aliases))))
    return pumps


def epanet_points(text: str, name: str, units: CurveUnits) -> Iterator[Record]:
    """For programs written against release 1.0.0: the points of each head curve, and of its pump's efficiency."""
    sections = _sections(text, name)
    curves = _curves(sections)
    links = _links(sections) or _bare_links(curves, sections)
    on_flow, on_head, _ = _scales(sections, units)
    in_si = {"flow": "m3/s", "head": "m", "efficiency": "fraction"}
    for curve, link in {link.curve: link for link in links.values() if link.curve}.items():
        where = f"{name}, curve {curve}"
        for flow, head in _head(_points(curves, curve, where, "head", on_flow, on_head), where).points:
            yield Record(where, {"name": curve, "flow": flow, "head": head}, in_si)
        if link.efficiency:
            for flow, efficiency in _points(curves, link.efficiency, where, "efficiency", on_flow, 0.01):
                yield Record(where, {"name": curve, "flow": flow, "efficiency": efficiency}, in_si)


def _sections(text: str, name: str) -> _Sections:
    """The lines of each section, by its first four letters."""
    sections: _Sections = {}
    section = above = ""
    for number, line in enumerate(text.split("\n"), 1):
        data, _, comment = line.partition(";")
        tokens = [quoted or plain for quoted, plain in _TOKEN.findall(data)]
        if not tokens:
            above = comment.strip().upper() or above
            continue
        if data.lstrip().startswith("["):
            if (section := tokens[0][1:5].upper()).startswith("END"):
                break
        else:
            sections.setdefault(section, []).append(_Line(f"{name}, line {number}", tokens, above))
        above = ""
    return sections


def _curves(sections: _Sections) -> _Curves:
    curves: _Curves = {}
    for line in sections.get("CURV", ()):
        curves.setdefault(line.tokens[0], []).append(line)
    return curves


def _points(curves: _Curves, curve: str, where: str, field: str, on_flow: float, scale: float) -> _Points:
    if curve not in curves:
        raise UnreadableFile(f"{where}: its {field} curve '{printable(curve)}' is not in [CURVES]; add it")
    found = [(line.number(1, "flow") * on_flow, line.number(2, field) * scale) for line in curves[curve]]
    if any(later <= flow * (1 + 1e-9) for (flow, _), (later, _) in pairwise(found)):
        raise UnreadableFile(f"{where}: the flows of curve '{printable(curve)}' must rise; put them in order")
    return found


def _links(sections: _Sections) -> dict[str, _Link]:
    """Each pump of [PUMPS], with what [STATUS] and [ENERGY] add."""
    links: dict[str, _Link] = {}
    for line in sections.get("PUMP", ()):
        if line.tokens[0] in links:
            raise UnreadableFile(f"{line.where}: a second pump has this id; give each its own")
        links[line.tokens[0]] = _link(line)
    for line in sections.get("STAT", ()):
        for label in _named(line, links):
            if not line.word(-1).startswith("ACTIVE"):
                links[label] = replace(links[label], speed=_status_speed(line))
    for line in sections.get("ENER", ()):
        if line.word(0).startswith("PUMP") and line.word(2).startswith("EFFI") and line.tokens[1] in links:
            links[line.tokens[1]] = replace(links[line.tokens[1]], efficiency=line.tokens[-1])
    return links


def _status_speed(line: _Line) -> float:
    if line.word(-1).startswith("OPEN"):
        return 1.0
    if line.word(-1).startswith("CLOS"):
        return 0.0
    return line.number(-1, "speed")


def _link(line: _Line) -> _Link:
    link = _Link()
    for index in range(3, len(line.tokens), 2):
        word = line.word(index)[:4]
        if word not in ("HEAD", "SPEE", "PATT", "POWE") or index + 1 == len(line.tokens):
            raise UnreadableFile(
                f"{line.where}: write a pump as its id, two nodes, and HEAD, POWER, SPEED or PATTERN, each with a value"
            )
        if word == "HEAD":
            link = replace(link, curve=line.tokens[index + 1])
        elif word == "SPEE":
            link = replace(link, speed=line.number(index + 1, "speed"))
        elif word == "PATT":
            link = replace(link, has_pattern=True)
    return link


def _named(line: _Line, links: dict[str, _Link]) -> list[str]:
    """The pumps that a line of [STATUS] sets: one id, or a range of them."""
    if len(line.tokens) < 3:
        return [label for label in line.tokens[:1] if label in links]
    first, last = line.tokens[:2]
    if first.isdecimal() and last.isdecimal():
        return [label for label in links if label.isdecimal() and float(first) <= float(label) <= float(last)]
    return [label for label in links if first <= label <= last]


def _bare_links(curves: _Curves, sections: _Sections) -> dict[str, _Link]:
    """In a file without pumps: one for each curve that has no other type or use."""
    used = {line.tokens[-1] for line in sections.get("ENER", ()) if line.word(2).startswith("EFFI")}
    used |= {token for line in sections.get("TANK", ()) for token in line.tokens[7:8]}
    for line in sections.get("VALV", ()):
        used.update(line.tokens[5:6] if line.word(4) == "GPV" else line.tokens[7:8])
    links = {}
    for curve, lines in curves.items():
        kinds = [lines[0].above.partition(":")[0] if ":" in lines[0].above else "", *(line.word(3) for line in lines)]
        if curve not in used and not any(kind.startswith(("EFFI", "VOLU", "HEADL", "VALV", "GENE")) for kind in kinds):
            links[curve] = _Link(curve)
    return links


def _scales(sections: _Sections, options: CurveUnits) -> tuple[float, float, list[str]]:
    """The factors that take flow and head to SI, and a note if they are the default's."""
    notes = []
    if stated := [line for line in sections.get("OPTI", ()) if line.word(0).startswith("UNIT") and line.word(1)]:
        keyword = next((key for key in _UNITS if stated[-1].word(1).startswith(key)), None)
        if keyword is None:
            raise UnreadableFile(f"{stated[-1].where}: the units are not known; use one of {', '.join(_UNITS)}")
        flow, factor, head = _UNITS[keyword]
    else:
        flow, factor, head = options.get("flow", "gpm"), 1.0, options.get("head", "ft")
        if not {"flow", "head"} <= options.keys():
            notes.append(f"The file names no units, so they are {flow} and {head}; EPANET's default is GPM.")
    return parse_unit(flow, ("flow",)).to_si(factor), parse_unit(head, ("length",)).to_si(1.0), notes


def _global_efficiency(sections: _Sections) -> float | None:
    lines = [line for line in sections.get("ENER", ()) if (line.word(0)[:4], line.word(1)[:4]) == ("GLOB", "EFFI")]
    return lines[-1].number(-1, "efficiency") / 100 if lines else None


def _speed_notes(link: _Link) -> Iterator[str]:
    if link.speed == 0:
        yield "The file has the pump closed; it is checked at full speed."
    elif link.speed != 1:
        yield f"The file sets the pump to {link.speed:.0%} of its curve's speed, and the curve is scaled to that."
    if link.has_pattern:
        yield "The pump's speed follows a pattern, which is not applied."


def _head(points: _Points, where: str) -> Series:
    """One point, or three from shut-off, stand for H = A - B Q^C. Any others are joined by straight lines."""
    if len(points) == 1:
        flow, head = points[0]
        points = [(0.0, 4 / 3 * head), (flow, head), (2 * flow, 0.0)]
    if any(later >= head for (_, head), (_, later) in pairwise(points)) or not points[1][0]:
        raise UnreadableFile(f"{where}: the head must fall as the flow rises; correct its curve")
    if len(points) != 3 or points[0][0] != 0:
        return Series(points, straight=True)
    (_, shut_off), (flow, head), (last_flow, last_head) = points
    power = math.log((shut_off - last_head) / (shut_off - head)) / math.log(last_flow / flow)
    if power > _STEEPEST:
        raise UnreadableFile(f"{where}: its three points fall too steeply for EPANET's formula; correct them")
    fitted = [(q, max(0.0, shut_off - (shut_off - head) * (q / flow) ** power)) for q in spread(0, last_flow, 41)]
    return Series(fitted, may_square=True)


def _efficiency(points: _Points, head: Series, speed: float) -> Series:
    """Level beyond its ends, and at most 100%. It changes with speed after Sarbu and Borza, as in EPANET 2.2."""
    before = [(head.start, points[0][1])] if head.start < points[0][0] * (1 - 1e-9) else []
    after = [(head.end, points[-1][1])] if head.end > points[-1][0] * (1 + 1e-9) else []
    return Series(
        ((flow, min(1.0, max(0.0, 1 - (1 - value) / speed**0.1))) for flow, value in (*before, *points, *after)),
        straight=True,
    )
