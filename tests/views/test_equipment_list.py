import re
from dataclasses import replace

import openpyxl
import pytest

from selector import select
from selector.audit.record import Options
from selector.output.run import record_in_memory
from selector.reading.files import read_listing
from selector.screening.entries import decide_entry
from selector.views import workbook
from selector.views.brief import brief_of
from selector.views.equipment import equipment_of, total_load
from selector.views.summary import summary_html
from selector.views.terminal import one_screen


def changed(decision, **changes):
    return replace(decision, ranking=(replace(decision.ranking[0], **changes), *decision.ranking[1:]))


@pytest.fixture(scope="module")
def pumps():
    """Two run and one stands by; each absorbs 8 kW and has an 11 kW motor."""
    decision = select({"flow": "50 m3/h", "head": "40 m", "fluid": "water", "duty_units": 2, "standby_units": 1})
    return changed(decision, sizing=replace(decision.selected.sizing, shaft_power_kw=8, motor_kw=11))


def test_the_load_counts_every_unit_and_no_turbine(pumps):
    turbine = changed(pumps, sizing=replace(pumps.selected.sizing, motor_kw=None, driver_kw=11))
    assert equipment_of(pumps).load == (16, 22, 11, 33)
    assert total_load([*map(equipment_of, (pumps, pumps, turbine)), None]) == (32, 44, 22, 66)


def test_a_decision_with_no_specification_claims_no_spare_or_seal(pumps):
    earlier = changed(pumps, specification=None)
    item = equipment_of(earlier)
    assert (item.units, item.seal, item.materials, item.load) == ("1", "", (), (8, 11, 0, 11))
    assert "standby" not in " ".join(one_screen(earlier, "si"))
    assert "2 duty + 1 standby" in " ".join(" ".join(one_screen(pumps, "si")).split())


def test_a_list_becomes_an_equipment_list_and_a_load_list(command, write, tmp_path, pdf_pages):
    rows = ["P-1 A/B/C,water,50,40,Elec. motor", "P-2,water,50,40,M/T", "P-3,water,,40,Motor"]
    path = write("a.csv", "\n".join(["tag,fluid,flow [m3/h],head [m],Driver", *rows]))
    command("select", path, "--out", tmp_path / "out", status=1)
    book = openpyxl.load_workbook(tmp_path / "out" / "results.xlsx")
    _, first, second, third = book["Equipment list"].values
    assert (first[4:6], second[2], third[2]) == ((2, 1), "suitable", "invalid")
    _, first, second, _, total, _ = book["Load list"].values
    running, standby, connected = first[6:]
    assert (running, connected, total[8]) == pytest.approx((2 * standby, 3 * standby, connected + second[8]))
    summary = " ".join(pdf_pages(tmp_path / "out" / "summary.pdf"))
    assert all(words in summary for words in ("Equipment list", "2 + 1", "Load list"))


@pytest.fixture(scope="module")
def screened(base, examples):
    listing = read_listing(examples / "pump-list.csv")
    head, _ = record_in_memory(listing, base, Options("us"))
    return head, [brief_of(entry, decide_entry(entry, base), "us") for entry in listing.entries]


def test_the_workbook_of_a_long_list_is_streamed_to_the_same_cells(screened, tmp_path, monkeypatch):
    def cells(name):
        workbook.write_workbook(tmp_path / name, *screened, "us")
        return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(tmp_path / name)}

    held = cells("held.xlsx")
    monkeypatch.setattr(workbook, "_MOST_IN_MEMORY", 0)
    assert cells("streamed.xlsx") == held
    assert len(held["Equipment list"]) == 13


def test_a_long_summary_has_its_units_in_the_headings_and_marks_each_duty_once(screened):
    head, briefs = screened
    html = summary_html(head.stamp, briefs * 30, "us")
    heading, first, *_ = html[html.index("<pre>") :].splitlines()
    assert re.search(r"Flow, gpm +Head, ft", heading)
    assert re.search(r" 6,160 +138 ", first)  # 1,400 m3/h and 42 m
    assert len(re.findall(r"M[\d.]+ [\d.]+m", html)) == 12
