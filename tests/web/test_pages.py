import pytest
from playwright.sync_api import expect


def test_a_type_is_reached_from_the_index(page):
    page.goto("/learn")
    page.get_by_role("link", name="Gear pump").click()
    expect(page.get_by_role("img", name="Sketch: Gear pump")).to_be_visible()


def test_an_unknown_address_gets_a_page(page):
    assert page.goto("/nowhere").status == 404
    expect(page.locator("#message")).to_have_text("There is no page at this address.")


@pytest.mark.parametrize(
    "path", ["/?flow=50+m3/h&head=40+m", "/screen", "/learn", "/learn/types/barrel", "/learn/exercise?seed=1"]
)
def test_nothing_spills_off_a_narrow_screen(page, path):
    page.set_viewport_size({"width": 340, "height": 700})
    page.goto(path)
    assert page.locator("html").evaluate("root => root.scrollWidth") <= 340
