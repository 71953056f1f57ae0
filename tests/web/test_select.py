"""The Select page in a browser."""

import math
import re
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

expect.set_options(timeout=60_000)
WATER = "/?fluid=water&flow=50+m3/h&head=40+m"
GALLON, FOOT = 3.785411784e-3, 0.3048


def unit_of(page, name):
    return page.locator(f'[name="{name}_unit"]')


def box(page, name):
    return page.locator(f'[id="{name}"]')


def open_group(page, title):
    page.locator("#service-form summary", has_text=title).click()


def figure_in(page, label):
    """The first number of a row of the duty's table."""
    expect(page.locator("#result")).not_to_have_class("stale")
    row = page.locator("#duty-table tr", has=page.get_by_role("rowheader", name=label, exact=True))
    return float(re.search(r"[\d.]+", row.locator("td").first.inner_text().replace(",", ""))[0])


def test_select_follows_the_typing_and_can_be_shared(page):
    page.goto("/")
    page.get_by_label("Flow", exact=True).focus()
    page.keyboard.type("50")
    expect(page.locator("#headline")).to_have_text("Give a head")
    expect(page.locator("#head-error")).to_be_empty()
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
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.get_by_role("link", name="Link to this service").click()
    expect(page.locator("#copied")).to_have_text("The link is copied.")
    page.goto(page.evaluate("navigator.clipboard.readText()"))
    expect(page.locator("#viscosity")).to_have_value("20000")
    page.locator("#other-types > summary").click()
    page.locator("#type-end_suction > summary").click()
    page.locator('#type-end_suction a[href*="viscosity.centrifugal-never"]').click()
    expect(page.locator("main")).to_contain_text("Stewart 2019, Table 2.1")
    page.go_back()
    page.fill("#viscosity", "1")
    expect(page.locator("#headline")).to_contain_text("End-suction")


def test_the_map_and_the_report(page):
    page.set_viewport_size({"width": 340, "height": 700})
    page.goto("/?flow=5000+m3/h&head=40+m&tag=<b>P/1")
    page.locator("#map-section > summary").click()
    expect(page.locator("#map figcaption")).to_contain_text("Plunger pump")
    assert 0 < page.locator("#map circle").bounding_box()["x"] < 330
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the PDF").click()
    assert download.value.suggested_filename.startswith("b_P_1.")


def test_us_units_are_those_of_the_boxes_and_of_the_answer_before_and_after_a_reload(page):
    page.goto("/")
    page.select_option("#units", "us")
    page.fill("#flow", "500")
    page.fill("#head", "350")
    for _ in range(2):
        expect(page.locator("#duty")).to_contain_text("500 gpm at 350 ft")
        for name, unit in {"flow": "gpm", "head": "ft", "temperature": "°F"}.items():
            expect(unit_of(page, name)).to_have_value(unit)
        page.reload()
    page.goto("/")
    expect(unit_of(page, "flow")).to_have_value("gpm")


def test_a_number_keeps_its_unit_when_the_units_change(page):
    page.goto(WATER)
    page.select_option("#units", "us")
    expect(page.locator("#duty")).to_contain_text(f"{50 / GALLON / 60:.1f} gpm at {40 / FOOT:.1f} ft")
    expect(unit_of(page, "flow")).to_have_value("m3/h")
    expect(unit_of(page, "npsha")).to_have_value("ft")
    page.fill("#flow", "10 L/s")
    expect(page.locator("#duty")).to_contain_text(f"{0.6 / GALLON:.1f} gpm")
    expect(unit_of(page, "flow")).to_be_hidden()


def test_the_liquid_completes_and_shows_what_it_brings_before_any_duty(page):
    page.goto("/")
    page.locator("#fluid").press_sequentially("toluo")
    expect(page.locator("#completions li").first).to_contain_text("toluene (toluol)")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("#fluid")).to_have_value("toluene")
    page.fill("#temperature", "110.6")  # its normal boiling point, at which handbooks give 780 kg/m3
    expect(page.locator("#liquid")).to_contain_text("111 °C")
    expect(page.locator("#liquid")).to_contain_text("Flammable")
    gravity, _, vapor = (float(text.split()[0]) for text in page.locator("#liquid dd").all_inner_texts())
    assert (gravity, vapor) == pytest.approx((0.780, 1.013), rel=0.01)
    page.fill("#fluid", "<i>zorblax")
    expect(page.locator("#liquid")).to_contain_text("'<i>zorblax' is not known")


def test_a_case_is_added_beside_the_duty_and_removed(page):
    page.goto("/?flow=30+m3/h&head=60+m&specific_gravity=0.9")
    open_group(page, "Operating cases")
    for _ in range(2):
        page.get_by_role("button", name="Add a case").click()
    box(page, "cases.2.case").fill("cold start")
    box(page, "cases.2.viscosity").fill("thick")
    expect(box(page, "cases.2.viscosity-error")).to_contain_text("not a number")
    box(page, "cases.2.viscosity").fill("9000")
    expect(page.locator("#duty-table")).to_contain_text(f"{9000 / 0.9:,.0f} cSt")
    page.reload()
    expect(page.locator("#duty-table th[scope=col]")).to_have_text(["rated", "cold start"])
    expect(page.locator("#headline")).not_to_contain_text("End-suction")
    page.get_by_role("button", name="Remove this case").click()
    expect(page.locator("#headline")).to_contain_text("End-suction")


def test_a_pipe_run_gives_the_head(page):
    page.goto("/?fluid=water&flow=72+m3/h&static_head=10+m")
    page.get_by_role("button", name="Add a discharge pipe run").click()
    open_group(page, "Fittings")
    open_group(page, "Bore, roughness")
    for name, value in {"length": 200, "inside_diameter": 100, "friction_factor": 0.02, "fittings.exit": 3}.items():
        box(page, f"discharge_pipes.1.{name}").fill(str(value))
    velocity = 72 / 3600 / (math.pi * 0.05**2)
    head = 10 + (0.02 * 200 / 0.1 + 3) * velocity**2 / (2 * 9.80665)
    assert figure_in(page, "Head") == pytest.approx(head, abs=0.06)


def test_a_question_is_answered_with_a_click_and_back_takes_it_back(page):
    page.goto(f"{WATER}&units=us")
    page.locator("#question-standard").get_by_role("button", name="API", exact=True).click()
    expect(page.locator("#headline")).to_contain_text("API overhung")
    expect(page.locator("#standard")).to_have_value("api")
    page.go_back()
    expect(page.locator("#headline")).to_contain_text("End-suction")
    expect(page.locator("#standard")).to_have_value("")
    page.get_by_label("Your figure for NPSHa").fill("25")
    page.keyboard.press("Enter")
    expect(page.locator("#duty")).to_contain_text("NPSHa 25 ft")
    expect(page.locator("#npsha")).to_have_value("25")


@pytest.mark.parametrize("width", [340, 1300])
def test_the_answer_and_the_way_to_the_project_stay_in_view(page, width):
    page.set_viewport_size({"width": width, "height": 700})
    page.goto(f"{WATER}&row=a%26b&case=rated&cases.1.case=low&cases.1.flow=20+m3/h&chosen_type=gear&chosen_reason=x")
    expect(page.locator("#headline")).to_have_text("Gear pump")
    expect(page.locator("#sensitivity")).to_contain_text("What to find out")
    page.evaluate("document.querySelectorAll('details:not(#map-section)').forEach(part => part.open = true)")
    assert page.locator("html").evaluate("root => root.scrollWidth") <= width
    page.locator("#energy_price").click()
    page.keyboard.type("0.2")
    save = page.get_by_role("link", name="Save to the project")
    saved = urlsplit(save.get_attribute("href"))
    assert saved.path == "/screen"
    assert {"row": "a&b", "energy_price": "0.2"}.items() <= dict(parse_qsl(saved.query)).items()
    assert "row=a%26b" in page.url
    for part in (page.locator("#energy_price"), page.locator("#headline"), save):
        expect(part).to_be_in_viewport()


def test_it_works_without_scripts(browser, server):
    with browser.new_context(base_url=server, java_script_enabled=False) as context:
        page = context.new_page()
        page.goto("/")
        page.fill("#fluid", "water")
        page.fill("#flow", "50")
        page.fill("#head", "40")
        open_group(page, "Operating cases")
        page.get_by_role("button", name="Add a case").click()
        box(page, "cases.1.case").fill("low")
        box(page, "cases.1.flow").fill("40")
        page.keyboard.press("Enter")
        expect(page.locator("#duty-table th[scope=col]")).to_have_text(["rated", "low"])
        page.get_by_role("button", name="Remove this case").click()
        expect(page.locator("#duty-table th[scope=col]")).to_have_count(0)
        page.locator("#sensitivity a").click()
        page.locator("#question-standard").get_by_role("button", name="API", exact=True).click()
        expect(page.locator("#headline")).to_contain_text("API overhung")


def test_what_is_typed_before_the_script_arrives_is_not_lost(page):
    held = []
    page.route("**/static/select.js", lambda route: held.append(route))
    page.goto("/?flow=30+m3/h&head=40+m", wait_until="commit")
    page.fill("#head", "55 m")
    held[0].continue_()
    page.wait_for_url("**head=55*")
    page.unroute_all()
    page.goto("/?head=40+m&flow=30+m3/h")
    assert page.url.endswith("/?head=40+m&flow=30+m3/h")
