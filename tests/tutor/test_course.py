"""The course's examples against hand calculations, and its answers against its own pictures."""

import pytest
from pytest import approx

from selector.tutor import course_decisions, course_hydraulics
from selector.tutor.course import course, neighbours

HOUR, KELVIN, CENTISTOKES = 3600, 273.15, 1e-6


def example(lesson, **sliders):
    return {**course()[lesson].figures, **sliders}


def test_the_lessons_follow_one_another():
    assert list(course()) == ["head", "curves", "npsh", "specific-speed", "viscosity", "family", "seals"]
    assert neighbours(course()["head"]) == (None, course()["curves"])
    assert neighbours(course()["seals"]) == (course()["family"], None)


@pytest.mark.parametrize(
    ("sent", "gravity"),
    [("2", 0.6), ("2.4", 0.6), ("-5", 0.5), ("1e999", 1.8), ("nan", 1), ("heavy", 1), ("", 1), (None, 1)],
)
def test_a_slider_is_held_to_its_stops(sent, gravity):
    slider = course()["head"].sliders["gravity"]
    assert slider.stops[slider.step_for(sent)] == gravity


def test_a_column_of_petrol():
    # 750 × 9.807 × 40 = 294.2 kPa; times 100 / 3600 m³/s is 8.17 kW.
    assert course_hydraulics.column(**example("head", gravity=0.75)) == approx((294.2e3, 8170), rel=1e-3)


@pytest.mark.parametrize(("valve", "speed", "flow"), [(1, 1, 100.27), (0.1, 1, 46.18), (1, 0.8, 62.04), (1, 0.6, 0)])
def test_where_the_curves_cross(valve, speed, flow):
    # At 100 m³/h the velocity head is 0.2612 m and fL/d is 72. With x in hundreds of m³/h,
    # 48 speed² - 8 x² = 20 + 0.2612 (72 + 4 / valve²) x².
    found = course_hydraulics.crossing(**example("curves", valve=valve, speed=speed))
    assert found.flow * HOUR == approx(flow, abs=0.05)


def test_slowing_down_takes_less_than_half_the_power_of_throttling():
    throttled = course_hydraulics.crossing(**example("curves", valve=0.1, speed=1))
    slowed = course_hydraulics.crossing(**example("curves", valve=1, speed=0.74))
    assert slowed.flow > throttled.flow
    assert slowed.shaft_power < throttled.shaft_power / 2


@pytest.mark.parametrize(
    ("celsius", "level", "npsha", "state"),
    [(20, -2, 7.61, "safe"), (80, -1.5, 3.66, "marginal"), (80, -3, 2.16, "cavitating"), (95, -2, -0.73, "boiling")],
)
def test_npsh_from_the_steam_tables(base, celsius, level, npsha, state):
    # 20 °C: 2.339 kPa, 998.2 kg/m³. 80 °C: 47.41, 971.8. 95 °C: 84.61, 961.9.
    # NPSHr is (2950 × √440.3 / 11,000)^(4/3) = 10.0 ft.
    found = course_hydraulics.suction(base, **example("npsh", temperature=celsius + KELVIN, level=level))
    assert (found.npsha, found.npshr) == approx((npsha, 3.05), abs=0.01)
    assert found.state == state


def test_the_highest_level_makes_the_hottest_water_safe(base):
    highest = {name: slider.stops[-1] for name, slider in course()["npsh"].sliders.items()}
    assert course_hydraulics.suction(base, **example("npsh", **highest)).state == "safe"


@pytest.mark.parametrize(
    ("head", "expected", "shape"), [(200, 14.67, "radial"), (12, 121, "mixed"), (3, 342.2, "axial")]
)
def test_specific_speed_names_the_shape(head, expected, shape):
    # 1480 × √(1000 / 3600) = 780.0, over the head to the three quarters.
    found = course_hydraulics.impeller(**example("specific-speed", head=head))
    assert found.specific_speed == approx(expected, rel=1e-3)
    assert found.shape.startswith(shape)


def test_efficiency_halves_at_500_cst_with_most_of_the_head_left():
    # B = 16.5 × 22.36 × 1.277 / (5.623 × 7.370) = 11.37, so CQ = 0.823 and Cη = 0.491.
    thin, thick = (course_hydraulics.derated(**example("viscosity", viscosity=v * CENTISTOKES)) for v in (1, 500))
    assert (thick.flow * HOUR, thick.head) == approx((82.3, 41.1), abs=0.1)
    assert thick.efficiency / thin.efficiency == approx(0.491, abs=0.002)


@pytest.mark.parametrize(
    ("flow", "head", "viscosity", "family"),
    [(50, 50, 1, "centrifugal"), (50, 50, 3000, "rotary"), (2, 2000, 1, "reciprocating")],
)
def test_each_family_leads_where_stewart_puts_it(base, flow, head, viscosity, family):
    duty = example("family", flow=flow / HOUR, head=head, viscosity=viscosity * CENTISTOKES)
    assert course_decisions.families(base, **duty).first.family == family


def test_heating_the_oil_changes_the_seal_twice(base):
    stops = course()["seals"].sliders["temperature"].stops
    found = [course_decisions.sealing(base, **example("seals", temperature=stop)).seal.arrangement for stop in stops]
    assert found == sorted(found)
    assert set(found) == {1, 2, 3}
