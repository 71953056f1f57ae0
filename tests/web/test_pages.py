import openpyxl
import pytest
from playwright.sync_api import expect

from selector.tutor.exercises import Progress, next_exercise

expect.set_options(timeout=60_000)


def test_select_follows_the_typing_and_can_be_shared(page):
    page.goto("/")
    page.get_by_label("Flow", exact=True).focus()
    page.keyboard.type("50")
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    page.keyboard.type("40")
    expect(page.locator("#headline")).to_contain_text("End-suction")
    expect(page.locator("#sensitivity")).to_contain_text("viscosity above")
    page.fill("#specific_gravity", "998")
    expect(page.locator("#specific_gravity-error")).to_contain_text("kg/m3")
    page.fill("#specific_gravity", "1.4")
    page.fill("#viscosity", "20000")
    expect(page.locator("#headline")).to_contain_text("screw pump")
    expect(page.locator("#specific_gravity-error")).to_be_empty()
    page.goto(page.url)
    expect(page.locator("#viscosity")).to_have_value("20000")
    page.locator("#other-types > summary").click()
    page.locator("#type-end_suction > summary").click()
    page.locator("#type-end_suction").get_by_role("link", name="viscosity.centrifugal-never").click()
    expect(page.locator("main")).to_contain_text("Stewart 2019, Table 2.1")


def test_the_map_and_the_report(page):
    page.goto("/?flow=50+m3/h&head=40+m&tag=<b>P/1")
    page.locator("#map-section > summary").click()
    expect(page.locator("#map figcaption")).to_contain_text("Plunger pump")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the PDF").click()
    assert download.value.suggested_filename.startswith("b_P_1.")


def test_screen_from_the_file_to_the_workbook(page, write, tmp_path):
    rows = "Item,Service,Q,TDH [m],Visc [cP]\nP-1,<b>Water</b>,50,40,1\nP-2,Molasses,9,40,9000\nP-3,Bad,-1,40,1\n"
    page.goto("/screen")
    page.set_input_files("#file", write("list.csv", rows))
    expect(page.get_by_role("alert")).to_contain_text("no column is known to hold the flow")
    page.get_by_label("What Q is").select_option("flow")
    expect(page.locator("#run")).to_be_enabled()
    page.get_by_label("Unit of Q").fill("m3/h")
    with page.expect_response("**/screen/columns*"):
        page.keyboard.press("Tab")
    page.locator("#run").click()
    tags = page.locator("#rows tbody tr:visible td:first-child")
    expect(tags).to_have_text(["P-1", "P-2", "P-3"])
    expect(page.locator("#rows")).to_contain_text("<b>Water</b>")
    page.get_by_role("button", name="Flow").click()
    expect(tags).to_have_text(["P-3", "P-2", "P-1"])
    page.fill("#filter", "molasses")
    expect(tags).to_have_text(["P-2"])
    with page.expect_download() as download:
        page.get_by_role("link", name="Download results.xlsx").click()
    download.value.save_as(tmp_path / "results.xlsx")
    assert openpyxl.load_workbook(tmp_path / "results.xlsx")["Results"]["G3"].value == "gear"
    page.goto(page.get_by_role("link", name="P-2").get_attribute("href"))
    expect(page.locator("#headline")).to_have_text("Gear pump")


def test_learn(page, base):
    page.goto("/learn")
    page.get_by_role("link", name="Gear pump").click()
    expect(page.get_by_role("img", name="Sketch: Gear pump")).to_be_visible()
    exercise = next_exercise(Progress(7), base)
    page.goto("/learn/exercise?seed=7")
    page.get_by_label(exercise.decision.recommended.name).check()
    page.get_by_label(exercise.reasons[exercise.topic]).check()
    page.keyboard.press("Enter")
    expect(page.locator("#feedback")).to_contain_text("Credit: 1 of 1")
    page.get_by_role("link", name="Next exercise").click()
    expect(page.locator("main")).to_contain_text("Score 1 of 1")
    page.goto("/learn/exercise?seed=7&round=3")
    page.get_by_label("Your answer").fill("0.5")
    page.keyboard.press("Enter")
    expect(page.locator("#feedback")).to_contain_text("Not quite")


@pytest.mark.parametrize(
    "path", ["/?flow=50+m3/h&head=40+m", "/screen", "/learn", "/learn/types/barrel", "/learn/exercise?seed=1"]
)
def test_nothing_spills_off_a_narrow_screen(page, path):
    page.set_viewport_size({"width": 340, "height": 700})
    page.goto(path)
    assert page.locator("html").evaluate("root => root.scrollWidth") <= 340
