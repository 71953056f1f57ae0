"""A project in the browser, from a messy list to a package."""

import json
import zipfile

import openpyxl
import pytest
from playwright.sync_api import expect

expect.set_options(timeout=60_000)

MESSY = """Tank farm pump list;;;;;
Item;Service;Fluid;Duty A;TDH [m];Visc [cP]
P-1;<b>Wash</b>;water;50,5;40;1
P-2;Transfer;molasses;9;40;9000
P-3;Return;water;20-30;25;1
Note: by the process group;;;;;
"""
CLEAN = "tag,fluid,flow [m3/h],head [m]\nP-1,water,50,40\nP-2,,9,40\n"


def idle(page):
    expect(page.locator("#project")).not_to_have_attribute("aria-busy", "true")


def row(page, tag):
    return page.locator("#rows tr[data-key]", has=page.get_by_role("button", name=tag))


def drop(page, path):
    page.goto("/screen")
    page.set_input_files("#file", path)


def downloaded(page, button, folder):
    with page.expect_download(timeout=180_000) as download:
        page.get_by_role("button", name=button).click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_from_a_messy_list_to_a_package_whose_record_verifies(page, write, tmp_path, command):
    drop(page, write("list.csv", MESSY))
    expect(page.locator("#columns")).to_contain_text("no column is known to hold the flow")
    expect(page.locator("#columns")).not_to_contain_text("--column")
    page.get_by_label("What Duty A is").press_sequentially("flow")
    expect(page.get_by_label("What Duty A is")).to_have_value("flow")
    page.click("#run")
    expect(page.locator("#columns")).to_contain_text("No unit is given for 'Duty A'")
    page.get_by_label("Unit of Duty A").fill("m3/h")
    page.click("#run")
    expect(page.locator("#rows .open")).to_have_text(["P-3", "P-2", "P-1"])
    expect(row(page, "P-1")).to_contain_text("<b>Wash</b>")
    page.get_by_label("Name", exact=True).fill("Tank farm")
    page.get_by_label("Revision", exact=True).fill("B")
    page.keyboard.press("Tab")
    page.locator("#settings [name=frequency]").select_option("60 Hz")
    idle(page)

    expect(row(page, "P-3")).to_contain_text("is a range")
    page.get_by_role("button", name="P-3").click()
    page.fill("#flow", "30")
    page.keyboard.press("Tab")
    expect(row(page, "P-3")).to_contain_text("End-suction")
    page.get_by_role("button", name="P-2").click()
    expect(page.locator("#fluid")).to_have_value("molasses")
    page.get_by_label("Type").select_option("lobe")
    page.get_by_label("Reason").fill("Spares in stock")
    page.get_by_role("button", name="Choose", exact=True).click()
    expect(row(page, "P-2").locator("strong").first).to_have_text("Lobe pump")
    idle(page)

    page.reload()
    expect(row(page, "P-2").locator("strong").first).to_have_text("Lobe pump")
    page.get_by_role("link", name="Learn").click()
    page.go_back()
    expect(page.get_by_label("Name", exact=True)).to_have_value("Tank farm")
    package = downloaded(page, "Download the package", tmp_path)
    zipfile.ZipFile(package).extractall(out := tmp_path / "package")
    assert {"results", "summary", "datasheets", "record", "P-1", "P-2", "P-3"} <= {f.stem for f in out.rglob("*")}
    assert "all 3 decisions are reproduced" in command("verify", out / "record.json").stdout
    first, second, third = (one["decision"] for one in json.loads((out / "record.json").read_text())["services"])
    assert (first["duty"]["flow_m3h"], first["duty"]["frequency_hz"], third["duty"]["flow_m3h"]) == (50.5, 60, 30)
    assert second["chosen"]["reason"] == "Spares in stock"
    book = openpyxl.load_workbook(out / "results.xlsx")
    assert [cell.value for cell in book["Results"][5][3:7]] == ["20-30", "25", "1", "flow: 30 m3/h (was unreadable)"]
    assert book["About"]["B2"].value == "Tank farm, revision B"
    (saved,) = out.glob("*.yaml")
    assert "No service differs" in command("diff", out, saved).stdout

    page.get_by_role("button", name="P-1").click()
    expect(page.locator("#fluid")).to_have_value("water")
    page.fill("#head", "45")
    page.keyboard.press("Enter")
    expect(row(page, "P-1")).to_contain_text("was 40 m")
    page.set_input_files("#record", out / "record.json")
    expect(page.locator("#comparison")).to_contain_text("The record verifies")
    expect(page.locator("#differences tbody tr")).to_have_count(1)
    expect(page.locator("#differences")).to_contain_text("40 m → 45 m")


def test_an_empty_project_is_filled_saved_and_opened_again(page, tmp_path):
    page.goto("/screen")
    page.locator("#settings [name=units]").select_option("us")
    page.locator("#settings [name=standard]").select_option("api")
    page.click("#add")
    for name, value in {"tag": "P-9", "flow": "500", "head": "350"}.items():
        page.fill(f"#{name}", value)
        page.keyboard.press("Enter")
    expect(row(page, "P-9")).to_contain_text("350 ft")
    expect(row(page, "P-9")).to_contain_text("API overhung")
    saved = downloaded(page, "Save the project", tmp_path)
    page.click("#clear")
    expect(page.locator("#rows .open")).to_have_count(0)
    page.click("#undo")
    expect(row(page, "P-9")).to_contain_text("500 gpm")
    page.click("#clear")
    expect(page.locator("#settings [name=standard]")).to_have_value("")
    page.set_input_files("#file", saved)
    expect(row(page, "P-9")).to_contain_text("API overhung")
    expect(page.locator("#settings [name=standard]")).to_have_value("api")


def test_a_question_is_answered_in_place_and_select_sends_a_row_back(page, write):
    drop(page, write("list.csv", CLEAN))
    page.get_by_role("button", name="P-2").click()
    page.locator(".question[data-input=viscosity] input").fill("3000")
    page.keyboard.press("Enter")
    expect(row(page, "P-2")).to_contain_text("viscosity: 3000")
    expect(row(page, "P-2").locator("strong").first).not_to_contain_text("centrifugal")
    idle(page)
    page.get_by_role("link", name="Open in Select").click()
    page.fill("#head", "55")
    save = page.get_by_role("link", name="Save to the project")
    page.wait_for_url("**head=55*")
    save.click()
    expect(row(page, "P-2").locator("td").nth(3)).to_have_text("55 m")
    expect(row(page, "P-2").locator(".changed")).not_to_contain_text("flow")


def test_curves_and_offers_on_a_pump(page, examples):
    drop(page, examples / "cooling-water.yaml")
    page.locator("#rows .open").click()
    page.set_input_files("#offer-files", [*(examples / "curves").iterdir(), examples / "bids" / "offers.yaml"])
    expect(page.locator("#bid-table tbody tr")).to_have_count(5)
    expect(page.get_by_role("img", name="Pump and system curves")).to_have_count(3)
    page.reload()
    page.locator("#rows .open").click()
    expect(page.locator("#bid-table tbody tr")).to_have_count(5)


def test_the_rows_sort_and_filter(page, write):
    drop(page, write("list.csv", CLEAN + "P-3,diesel,20,30\n"))
    tags = page.locator("#rows .open:visible")
    page.get_by_role("button", name="Flow").click()
    expect(tags).to_have_text(["P-2", "P-3", "P-1"])
    page.fill("#filter", "diesel")
    expect(tags).to_have_text(["P-3"])


@pytest.mark.parametrize("width", [340, 1000])
def test_an_open_row_fits_the_screen(page, examples, width):
    page.set_viewport_size({"width": width, "height": 700})
    drop(page, examples / "pump-list.csv")
    page.get_by_role("button", name="P-204").click()
    expect(page.locator("#row-answer")).to_be_visible()
    assert page.locator("html").evaluate("root => root.scrollWidth") <= width


def test_typing_survives_a_reload_and_a_server_that_does_not_answer(page, write):
    drop(page, write("list.csv", CLEAN))
    page.get_by_role("button", name="P-1").click()
    page.route("**/project/row", lambda route: route.abort(), times=1)
    page.fill("#head", "95")
    page.keyboard.press("Tab")
    expect(page.locator("#failure")).to_contain_text("There is no answer")
    page.get_by_label("Revision", exact=True).fill("C")
    page.reload()
    expect(row(page, "P-1").locator("td").nth(3)).to_have_text("95 m")
    expect(page.get_by_label("Revision", exact=True)).to_have_value("C")


def test_a_file_that_is_no_list_leaves_the_project_alone(page, write):
    drop(page, write("list.csv", CLEAN))
    expect(page.locator("#rows .open")).to_have_count(2)
    page.set_input_files("#file", write("notes.pdf", "%PDF"))
    expect(page.locator("#failure")).to_contain_text("this kind of file is not read")
    expect(page.locator("#rows .open")).to_have_count(2)
