"""The displacement pumps move on their own pages, and their parts keep to their mechanisms."""

import pytest

CRANKED = ["plunger", "piston", "diaphragm", "piston_diaphragm"]
RECIPROCATING = [*CRANKED, "metering", "air_diaphragm"]
SCREWS = ["progressive_cavity", "three_screw", "twin_screw"]
ROTARY = [*SCREWS, "gear", "lobe", "sliding_vane", "cam_and_piston", "peristaltic"]

RUNNING = """() => document.getAnimations()
    .filter(a => a.playState === 'running' && a.effect.target.closest('.sketch')).length"""
HOLD = """degrees => document.getAnimations().forEach(a => {
    a.pause();
    a.currentTime = a.effect.getTiming().duration * degrees / 720;
})"""
PLACES = """parts => parts.map(part => {
    const m = part.ownerSVGElement.getScreenCTM().inverse().multiply(part.getScreenCTM());
    return [m.a, m.b, m.c, m.d, m.e, m.f];
}).flat()"""
CENTRES = """parts => parts.map(part => {
    const box = part.getBBox(), m = part.ownerSVGElement.getScreenCTM().inverse().multiply(part.getScreenCTM());
    const centre = new DOMPoint(box.x + box.width / 2, box.y + box.height / 2).matrixTransform(m);
    return [centre.x, centre.y];
})"""
OVERLAP = """([one, other]) => {
    const frame = one.ownerSVGElement.getScreenCTM();
    const inside = part => {
        const m = part.getScreenCTM().inverse().multiply(frame);
        return (x, y) => part.isPointInFill(new DOMPoint(x, y).matrixTransform(m));
    };
    const inOne = inside(one), inOther = inside(other);
    let shared = 0;
    for (let x = 230; x <= 330; x++) for (let y = 160; y <= 200; y++) shared += inOne(x, y) && inOther(x, y);
    return shared;
}"""


def at(page, degrees, selector, script):
    page.evaluate(HOLD, degrees)
    return page.eval_on_selector_all(f".sketch {selector}", script)


@pytest.mark.parametrize("pump", RECIPROCATING + ROTARY)
def test_a_pump_runs_from_its_still_picture_unless_motion_is_reduced(page, pump):
    page.goto(f"/learn/types/{pump}")
    assert page.evaluate(RUNNING) > 0
    start = at(page, 0, "path", PLACES)
    assert at(page, 50, "path", PLACES) != pytest.approx(start, abs=0.1)

    page.emulate_media(reduced_motion="reduce")
    page.reload()
    assert page.evaluate(RUNNING) == 0
    assert page.eval_on_selector_all(".sketch path", PLACES) == pytest.approx(start, abs=0.1)


def test_thumbnails_stand_still(page):
    page.goto("/learn")
    assert page.locator(".sketch.small .cycle").count() >= len(RECIPROCATING + ROTARY)
    assert page.evaluate(RUNNING) == 0


@pytest.mark.parametrize("pump", ["plunger", "diaphragm", "piston_diaphragm", "metering"])
def test_the_discharge_valve_lifts_going_in_and_the_suction_valve_coming_out(page, pump):
    page.goto(f"/learn/types/{pump}")
    (_, upper_seat), (_, lower_seat) = at(page, 90, ".ball", CENTRES)
    assert upper_seat < lower_seat
    for degrees in (20, 160):
        before, after = (at(page, degrees + step, ".stroking", CENTRES)[0][0] for step in (0, 5))
        (_, upper), (_, lower) = at(page, degrees, ".ball", CENTRES)
        assert (upper < upper_seat - 5, lower < lower_seat - 5) == (after < before, after > before)


def test_the_connecting_rod_stays_on_the_crank_pin(page):
    page.goto("/learn/types/plunger")
    for degrees in range(0, 360, 30):
        page.evaluate(HOLD, degrees)
        crank_pin = page.eval_on_selector(
            ".sketch .turning",
            """crank => {
                const m = crank.ownerSVGElement.getScreenCTM().inverse().multiply(crank.getScreenCTM());
                const pin = new DOMPoint(0, 22).matrixTransform(m);
                return [pin.x, pin.y];
            }""",
        )
        assert at(page, degrees, ".swinging circle", CENTRES)[1] == pytest.approx(crank_pin, abs=0.2)


@pytest.mark.parametrize("pump", ["gear", "lobe"])
def test_the_rotors_never_overlap(page, pump):
    page.goto(f"/learn/types/{pump}")
    assert [degrees for degrees in range(0, 120, 7) if at(page, degrees, ".rotor", OVERLAP)] == []
