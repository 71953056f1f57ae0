"""Two things about an xlsx file that calamine does not tell: how far its cells reach, and which show a percentage."""

import re
import zipfile
from typing import NamedTuple
from xml.etree import ElementTree

_FILLED_CELL = re.compile(rb"<(?:\w+:)?c\s([^>]*[^/>])>")
_PLACE, _STYLE = re.compile(rb'\br="([A-Z]{1,3})(\d+)"'), re.compile(rb'\bs="(\d+)"')
_BUILT_IN_PERCENT = {"9", "10"}


class Survey(NamedTuple):
    rows: int
    columns: int
    percent_cells: list[tuple[int, int]]


def survey(archive: zipfile.ZipFile) -> dict[str, Survey]:
    """By sheet name; empty for any other kind of archive."""
    members = set(archive.namelist())
    if not {"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} <= members:
        return {}
    percent = (
        _percent_styles(ElementTree.fromstring(archive.read("xl/styles.xml"))) if "xl/styles.xml" in members else set()
    )
    links = {
        link.get("Id"): link.get("Target", "")
        for link in ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    }
    surveys = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = next((links.get(value, "") for key, value in sheet.attrib.items() if key.endswith("}id")), "")
        if (path := target[1:] if target.startswith("/") else f"xl/{target}") in members:
            surveys[sheet.get("name", "")] = _survey_sheet(archive.read(path), percent)
    return surveys


def _percent_styles(styles: ElementTree.Element) -> set[int]:
    formats = _BUILT_IN_PERCENT | {
        entry.get("numFmtId", "")
        for entry in styles.iterfind("{*}numFmts/{*}numFmt")
        if "%" in re.sub(r'"[^"]*"|\\.', "", entry.get("formatCode", ""))
    }
    return {
        index for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")) if style.get("numFmtId") in formats
    }


def _survey_sheet(xml: bytes, percent: set[int]) -> Survey:
    rows = columns = 0
    cells = []
    for cell in _FILLED_CELL.finditer(xml):
        if place := _PLACE.search(cell[1]):
            row, column = int(place[2]), 0
            for letter in place[1]:
                column = column * 26 + letter - 64
            rows, columns = max(rows, row), max(columns, column)
            if percent and (style := _STYLE.search(cell[1])) and int(style[1]) in percent:
                cells.append((row - 1, column - 1))
    return Survey(rows, columns, cells)
