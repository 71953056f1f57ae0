"""A cell is a value, a blank or unreadable, alike in xlsx, xls and ods; and limits hold before memory is spent."""

import contextlib
import io
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.styles import Font

from selector import screen
from selector.errors import UnreadableFile
from selector.reading import limits
from selector.reading.documents import parse_yaml
from selector.reading.files import read_content, read_listing
from selector.reading.formats import shown
from selector.reading.grids import delimited_sheet, workbook_sheets
from selector.reading.model import ReadOptions
from selector.reading.pages import UNCALCULATED
from selector.reading.tables import merit

DATA = Path(__file__).parents[1] / "data"
FAULTS = DATA / "faults"
# One workbook, as LibreOffice saves it in each format.
KINDS = [DATA / "workbooks" / f"cell-kinds.{suffix}" for suffix in ("xlsx", "xls", "ods")]
HEAD = ["tag", "flow [m3/h]", "head [m]", "viscosity [cP]"]


def saved(book):
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def grid_of(content):
    return workbook_sheets(content if isinstance(content, bytes) else content.read_bytes(), "a")[0].grid


def rewritten(path, member, pattern, replacement):
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(stream := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(pattern, replacement, old.read(name)) if name == member else old.read(name))
    return stream.getvalue()


@pytest.mark.parametrize(
    ("name", "said"),
    [("error-cells.xlsx", "#REF!"), ("formula-no-cache.xlsx", "recalculate"), ("formula-zero.xlsx", "recalculate")],
)
def test_a_cell_that_cannot_be_read_refuses_its_row(name, said):
    assert said in " ".join(problem.message for problem in read_listing(FAULTS / name).entries[0].problems)


def test_a_failed_lookup_or_a_lost_name_is_not_unknown():
    book = openpyxl.Workbook()
    for row in ([*HEAD, "fluid"], ["P-1", 5, 9, "#N/A"], ["P-2", 5, 9, 1, "#REF!"], ["#3", 5, 9, "N/A"]):
        book.active.append(row)
    entries = read_content(saved(book), "a.xlsx", ReadOptions()).entries
    assert [[problem.field for problem in entry.problems] for entry in entries] == [["viscosity"], ["fluid"], []]


def test_merges_and_percent_formats_of_the_fault_files():
    assert [row[3] for row in grid_of(FAULTS / "merged.ods")[1:]] == [5000, 5000]
    assert [decision.duty.solids_vol_pct for decision in screen(FAULTS / "percent-padding.xlsx")] == [0.5]
    assert any("75 %" in row for row in grid_of(FAULTS / "curve-percent.xls"))


@pytest.mark.parametrize("path", KINDS, ids=lambda path: path.suffix)
def test_every_format_gives_the_same_cells(path):
    assert grid_of(path)[1:] == [
        ["P-1", "12 gpm", 50, "#DIV/0!", "25 %"],
        ["P-2", 20, 50, 5000, 0.5],
        ["P-3", 20, 50, 5000, 0.5],
        ["P-4", 20, 50, "#N/A (a formula found no value)"],
        ["P-5", 20, 50, None, 0],
    ]


@pytest.mark.parametrize("path", KINDS, ids=lambda path: path.suffix)
def test_hidden_and_struck_out_rows_are_the_users_choice(path):
    def read(choice):
        listing = read_listing(path, ReadOptions(hidden_rows=choice))
        warned = [entry.tag for entry in listing.entries if "--hidden-rows" in "".join(entry.warnings)]
        return len(listing.entries), warned, [remark for remark in listing.source.remarks if "row 5, 6" in remark]

    assert read(None)[:2] == (5, ["P-4", "P-5"]) and "--hidden-rows" in read(None)[2][0]
    assert read("skip") == (3, [], ["Hidden or struck out, and left out: row 5, 6."])
    assert read("keep") == (5, [], [])


@pytest.mark.parametrize("units_last", [False, True])
def test_services_in_columns_are_merged_and_hidden_across(units_last):
    book = openpyxl.Workbook()
    rows = [["tag", "P-1", "P-2", "P-3"], ["flow", 5, 6, 7], ["head", 9, 9, 9], ["viscosity", 500, None, 1]]
    for row, unit in zip(rows, [None, "m3/h", "ft", "cP"], strict=True):
        book.active.append([*row, unit] if units_last else [f"{row[0]} [{unit}]" if unit else row[0], *row[1:]])
    book.active.merge_cells("B4:C4")
    book.active["D1"].font = Font(strike=True)
    entries = read_content(saved(book), "a.xlsx", ReadOptions(hidden_rows="skip")).entries
    assert [(entry.tag, float(entry.values["viscosity"].split()[0])) for entry in entries] == [
        ("P-1", 500),
        ("P-2", 500),
    ]


def test_uncalculated_formulas_in_xls_and_ods():
    book = xlwt.Workbook()
    book.add_sheet("a").write(0, 0, xlwt.Formula("2500*2"))
    assert grid_of(saved(book)) == [[UNCALCULATED]]
    cell = rb'office:value-type="float" office:value="0.9"><text:p>0.9</text:p>'
    content = rewritten(FAULTS / "merged.ods", "content.xml", cell, b'table:formula="of:=1+1">')
    assert grid_of(content)[1][4] == UNCALCULATED


def test_cells_need_no_reference():
    assert grid_of(rewritten(KINDS[0], "xl/worksheets/sheet1.xml", rb' r="\w+"', b""))[1] == grid_of(KINDS[0])[1]


@pytest.mark.parametrize(
    ("value", "code", "right"),
    [
        (0.5, "0.0%", "50 %"),
        (0.5, "0.0_%", 0.5),
        (0.5, '0.0"%"', 0.5),
        (0.5, r"0.0\%", 0.5),
        (12.25, r"0\ \g\p\m", "12.25 gpm"),
        (-5, '0 "°F";[Red]-0 "°F"', "-5 °F"),
        (12, 'General" m³/h"', "12 m³/h"),
        (12, '0 "approx"', 12),
        (12e6, '0,,"m"', 12e6),
        (75, "[<=1]0%;0", 75),
    ],
)
def test_number_formats(value, code, right):
    assert shown(value, code) == right


def test_a_long_sheet_stops_no_other():
    path = FAULTS / "other-sheet-long.xlsx"
    assert read_listing(path, ReadOptions(sheet="Sheet")).entries
    assert "Not read" in read_listing(path).source.remarks[0]
    with pytest.raises(UnreadableFile, match="over the limit"):
        read_listing(path, ReadOptions(sheet="2"))


def test_stray_cells_are_refused():
    book = xlwt.Workbook()
    book.add_sheet("a").write(65535, 255, "x")
    for content in (saved(book), FAULTS / "stray-cell.ods"):
        with pytest.raises(UnreadableFile, match="stray cells"):
            grid_of(content)


@pytest.mark.parametrize(("text", "said"), [("- a: 1\n" * 200, "services"), ("a: [" + "1," * 2000, "values")])
def test_a_long_yaml_text_is_refused_before_it_is_parsed(text, said, monkeypatch):
    monkeypatch.setattr(limits, "ROWS", 100)
    monkeypatch.setattr(limits, "DOCUMENT_VALUES", 1000)
    with pytest.raises(UnreadableFile, match=f"{said}; split it"):
        parse_yaml(text, "a.yaml")


def test_a_quoted_cell_may_hold_line_breaks_and_commas():
    head = "tag,flow [m3/h],head [m],remarks\n"
    note = "Note:\nseal, base, guard, motor, paint\na,b,c,d,e"
    assert delimited_sheet(f'{head}P-1,5,9,"{note}"\nP-2,5,9,x', "a", merit).grid[1][3] == note
    for rest in ("P-2,5,9,x", 'P-2,5,9,"x"', 'P-2,5,9,size 4"'):
        with pytest.raises(UnreadableFile, match="row 2: a quote"):
            delimited_sheet(f'{head}P-1,5,9,"open\n{rest}', "a", merit)


FUZZ = settings(max_examples=settings.default.max_examples // 2)
CELLS = st.one_of(st.none(), st.floats(-1e9, 1e9), st.sampled_from([*HEAD, "#REF!", "=1+1", "P-1", "5 gpm", "m", True]))


@FUZZ
@given(st.lists(st.lists(CELLS, max_size=5), max_size=5), st.text('0#.,;%_"\\[]<=1 gpm', max_size=12), st.booleans())
def test_any_grid_gives_a_result_or_a_clear_error(rows, code, headed):
    book = openpyxl.Workbook()
    for row in [HEAD] * headed + rows:
        book.active.append(row)
    book.active["B2"].number_format = code or "General"
    book.active.merge_cells("C2:D3")
    book.active.row_dimensions[3].hidden = True
    with contextlib.suppress(UnreadableFile):
        read_content(saved(book), "a.xlsx", ReadOptions())


@FUZZ
@given(st.sampled_from(KINDS), st.integers(0, 9000), st.binary(max_size=4), st.text('15,;"\n P-', max_size=40))
def test_any_damage_gives_a_result_or_a_clear_error(path, place, damage, text):
    whole = path.read_bytes()
    for content in (whole[:place] + damage + whole[place + len(damage) :], f"{','.join(HEAD)}\n{text}".encode()):
        with contextlib.suppress(UnreadableFile):
            read_content(content, "a.csv", ReadOptions())
