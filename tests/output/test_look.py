"""results.xlsx keeps the look of the user's own sheet."""

from datetime import datetime

import openpyxl
import pytest
from openpyxl.styles import Alignment, Border, Color, Font, PatternFill, Side

from selector.audit.record import Options
from selector.output.run import Plan, screen_listing
from selector.reading.files import read_listing
from selector.views import sheet_look


@pytest.fixture
def schedule(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.append(["Pump schedule"])
    sheet.append([])
    sheet.append(["Tag", "Service", "Flow [m3/h]", "Head [m]", "Solids [vol%]", "Issued", "Remarks"])
    sheet.append(["P-1", "Cooling water", 50, 40, 0.005, datetime(2024, 3, 1), "=1+1"])
    sheet.append(["P-2", None, 1200, 25, None, None, "007"])
    sheet["G4"].data_type = "s"
    sheet.merge_cells("A1:G1")
    sheet.merge_cells("B4:B5")
    sheet["A1"].font = Font(name="Arial", size=16, bold=True, color="FF1F3864")
    sheet["A1"].alignment = Alignment(horizontal="center")
    for cell in sheet[3]:
        cell.fill, cell.border = PatternFill("solid", Color(theme=4)), Border(bottom=Side("double"))
    sheet["C5"].number_format, sheet["E4"].number_format = "#,##0.0", "0.0%"
    for letter in "BCEF":
        sheet.column_dimensions[letter].width = 22
    sheet.row_dimensions[1].height, sheet.row_dimensions[2].height = 30, 6
    sheet.page_setup.orientation = "landscape"
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    book.save(tmp_path / "list.xlsx")
    return tmp_path / "list.xlsx"


def results(file, base):
    out = file.parent / "out"
    screen_listing(read_listing(file), base, Plan(Options(), jobs=1, pdfs=False, original=file), out=out)
    return openpyxl.load_workbook(out / "results.xlsx")["Results"]


def test_the_sheet_keeps_its_look_and_its_values(schedule, command, tmp_path):
    command("select", schedule, "--out", tmp_path / "out", "--no-pdfs")
    own, sheet = openpyxl.load_workbook(schedule).active, openpyxl.load_workbook(tmp_path / "out/results.xlsx").active
    for cell in (cell for row in own for cell in row):
        assert (sheet[cell.coordinate].value, sheet[cell.coordinate].number_format) == (cell.value, cell.number_format)
    assert sheet["G4"].data_type == "s"
    assert sorted(map(str, sheet.merged_cells.ranges)) == ["A1:G1", "B4:B5"]
    font = sheet["A1"].font
    assert (font.name, font.sz, font.b, font.color.rgb) == ("Arial", 16, True, "FF1F3864")
    assert (sheet["A3"].fill.fgColor.rgb, sheet["A3"].border.bottom.style) == ("FF4F81BD", "double")
    assert (sheet.column_dimensions["B"].width, sheet["A1"].alignment.horizontal) == (22, "center")
    assert [sheet.row_dimensions[row].height for row in (1, 2)] == [30, 6]
    assert [sheet[place].value for place in ("H3", "I3", "I4")] == ["Result", "Recommended type", "end_suction"]


def test_a_very_large_sheet_is_plain(schedule, base, monkeypatch):
    monkeypatch.setattr(sheet_look, "_LARGEST_PART", 100)
    sheet = results(schedule, base)
    assert (sheet["A4"].value, sheet.merged_cells.ranges) == ("P-1", set())


def test_a_turned_sheet_is_plain(base, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Tag", "P-1", "P-2"], ["Flow [m3/h]", 50, 60], ["Head [m]", 40, 30]):
        book.active.append(row)
    book.save(tmp_path / "list.xlsx")
    assert [cell.value for cell in results(tmp_path / "list.xlsx", base)[2]][:3] == ["P-1", 50, 40]
