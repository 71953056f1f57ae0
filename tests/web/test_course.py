"""The Learn section: the course, the glossary's links, and the pages of types and rules."""

import re

import pytest
from playwright.sync_api import expect

from selector.tutor.course import course
from selector.views.course import picture
from selector.views.glossary import passages_with_terms, with_terms


def shows(client, lesson, **query):
    answer = client.get(f"/learn/course/{lesson}", params=query)
    assert answer.status_code == 200
    return re.search(r'id="shows"[^>]*>(.*?)</p>', answer.text)[1]


def linked(html):
    return re.findall(r'href="/learn#term-([^"]+)"[^>]*>([^<]+)<', html)


@pytest.mark.parametrize("lesson", course().values(), ids=course())
def test_every_slider_changes_what_is_said_in_both_units(client, lesson):
    for name in lesson.sliders:
        assert shows(client, lesson.id, **{name: -1}) != shows(client, lesson.id, **{name: 999})
    assert not re.search(r"\d (m|mm|bar|kW|°C)\b", shows(client, lesson.id, units="us"))


def test_the_gauge_in_both_units(client):
    # 40 m of water is 3.92 bar; 131.2 ft over 2.307 is 56.9 psi.
    assert "3.92 bar" in shows(client, "head", gravity="not a number")
    assert "56.9 psi" in shows(client, "head", units="us")


def test_an_unknown_lesson_is_not_found(client):
    assert client.get("/learn/course/nothing").status_code == 404


@pytest.mark.parametrize("name", ["curves", "npsh", "viscosity"])
def test_axes_stay_still_and_hold_the_point(base, name):
    lesson, axes = course()[name], set()
    for first in (-1, 999):
        for second in (-1, 999):
            ends = zip(lesson.sliders.values(), (first, second), strict=False)
            plots = picture(lesson, {slider.name: slider.step_for(str(end)) for slider, end in ends}, base, "us")[1]
            axes.add(tuple((plot.x, plot.y) for plot in plots["plots"]))
            for plot in plots["plots"]:
                _, top, right, bottom = plot.frame
                assert top < plot.markers[0].y < bottom
                assert plot.markers[0].x < right
    assert len(axes) == 1


def test_terms_are_linked_once_whole_and_longest_first():
    html = with_terms("Ahead, suction specific speed and Impellers; an impeller, a diaphragm head.")
    assert linked(html) == [("suction-specific-speed", "suction specific speed"), ("impeller", "Impellers")]
    assert [len(linked(text)) for text in passages_with_terms(["A volute.", "The volute."])] == [1, 0]


def test_text_round_a_term_is_escaped():
    html = with_terms("<b>volute</b> & co")
    assert html.startswith('&lt;b&gt;<a class="term" href="/learn#term-volute" title="The spiral casing')
    assert html.endswith("volute</a>&lt;/b&gt; &amp; co")


def test_the_index_holds_what_a_lesson_links_to(client):
    index, slugs = client.get("/learn").text, dict(linked(client.get("/learn/course/seals").text))
    assert "barrier-fluid" in slugs
    assert all(f'id="term-{slug}"' in index for slug in slugs)


def test_a_rule_and_a_type_are_in_words_and_the_readers_units(client):
    rule = client.get("/learn/rules/family.high-head-low-flow?units=us").text
    assert "<h1>Family: high head low flow</h1>" in rule
    assert "is above 1,083 ft" in rule  # 330 m
    assert "displacement_duty" not in rule
    assert "up to 22 ft" in client.get("/learn/types/gear?units=us").text  # Stewart's suction lift
    assert "up to 22 ft" in client.get("/learn/rules/limit.gear.suction_lift?units=us").text


def test_a_slider_changes_the_picture(page):
    page.goto("/learn/course/head")
    needle = page.locator("#picture .leak")
    before = needle.get_attribute("d")
    page.get_by_label("Specific gravity of the liquid").press("End")
    expect(page.locator("#shows")).to_contain_text("7.06 bar")  # 1.8 × 3.92
    expect(needle).not_to_have_attribute("d", before)
    page.get_by_role("link", name="US", exact=True).click()
    expect(page.locator("#shows")).to_contain_text("102 psi")


def test_a_button_redraws_without_scripts(browser, server):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"{server}/learn/course/head?units=us")
        page.get_by_label("Specific gravity of the liquid").press("End")
        page.get_by_role("button", name="Redraw").click()
        expect(page.locator("#shows")).to_contain_text("102 psi")


def test_every_picture_fits_a_narrow_screen(page):
    page.set_viewport_size({"width": 340, "height": 700})
    for name in course():
        page.goto(f"/learn/course/{name}")
        assert page.locator("html").evaluate("root => root.scrollWidth") <= 340
        box = page.locator("#picture figure > svg").first.bounding_box()
        assert box["x"] + box["width"] <= 340
