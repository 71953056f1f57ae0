import json

import openpyxl
import pytest

from selector.audit.record import Options
from selector.output.run import Plan, screen_listing
from selector.reading.files import read_listing

REFLUX = """
tag: P-201 A/B
fluid: propane
temperature: 40 degC
flow: 80 m3/h
head: 120 m
cases: [{case: rated}, {case: turndown, flow: 20 m3/h}]
"""


@pytest.fixture
def book_of(write, base, tmp_path):
    def run(name, content, units="si", **plan):
        out = tmp_path / "out"
        screen_listing(read_listing(write(name, content)), base, Plan(Options(units), jobs=1, **plan), out=out)
        return openpyxl.load_workbook(out / "datasheets.xlsx") if (out / "datasheets.xlsx").exists() else None

    return run


def lines(sheet):
    return {row[0]: [cell for cell in row[1:] if cell is not None] for row in sheet.iter_rows(values_only=True)}


def test_each_case_has_a_column_and_what_is_not_firm_is_on_hold(book_of):
    sheet = book_of("a.yaml", REFLUX).active
    said = lines(sheet)
    assert said["Duty"] == ["Unit", "rated", "turndown", "Status", "Maker's reply"]
    assert said["Flow, one pump"] == ["m³/h", 80, 20]
    assert said["Flammable"] == ["yes", "yes", "HOLD: inferred"]
    assert said["NPSH available"] == ["m", "HOLD", "HOLD", "HOLD: unknown"]
    assert said["Supply frequency"] == ["Hz", 50, "HOLD: assumed"]
    assert (said["Differential pressure"][-1], said["Design pressure"][-1]) == ("HOLD: inferred", "HOLD: assumed")
    assert said["Units"] == ["1 duty, 1 standby"]
    assert any("materials engineer confirms" in label for label in said)
    assert sheet.sheet_properties.pageSetUpPr.fitToPage


def test_us_units(book_of):
    said = lines(book_of("a.yaml", REFLUX, "us").active)
    assert (said["Flow, one pump"], said["Pumping temperature"]) == (["gpm", 352.2, 88.06], ["°F", 104, 104])


def test_any_tag_names_a_sheet_and_text_stays_text(book_of):
    tags = ["=1+1", "P/1", "p:1", "History", "'P[2]'", "a" * 40, "a" * 41]
    book = book_of("a.csv", "tag,service,flow [m3/h],head [m]\n" + "".join(f"{tag},=A1,50,40\n" for tag in tags))
    assert [lines(sheet)["Tag"] for sheet in book] == [[tag] for tag in tags]
    assert book.sheetnames[1:4] == ["P_1", "p_1 (2)", "History (2)"]
    assert not any(cell.data_type == "f" for sheet in book for row in sheet.iter_rows() for cell in row)


def test_a_run_without_reports_moves_the_earlier_datasheets_aside(book_of, tmp_path):
    book_of("a.yaml", REFLUX)
    assert book_of("a.yaml", REFLUX.replace("120 m", "130 m"), pdfs=False) is None
    assert len(list(tmp_path.glob("out/earlier/*/datasheets.xlsx"))) == 1


def test_report_writes_the_same_datasheets_and_one_tag_drops_none(book_of, command, tmp_path):
    book_of("a.csv", "tag,flow [m3/h],head [m]\nP-1,50,40\nP-2,5,40\n")
    before = (tmp_path / "out" / "datasheets.xlsx").read_bytes()
    command("report", tmp_path / "out" / "record.json", "--out", tmp_path / "out", "--tag", "P-2")
    assert (tmp_path / "out" / "datasheets.xlsx").read_bytes() == before


def test_a_record_without_a_specification_holds_the_build(command, data, tmp_path):
    record = data / "format-1" / "record.json"
    command("report", record, "--out", tmp_path, "--tag", json.loads(record.read_text("utf-8"))["tags"][0])
    assert lines(openpyxl.load_workbook(tmp_path / "datasheets.xlsx").active)["Seal"] == ["HOLD", "HOLD: unknown"]
