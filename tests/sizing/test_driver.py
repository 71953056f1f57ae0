"""The estimated curve, the driver and the caps. Expected values are worked by hand in the comments."""

import pytest

from selector import select
from selector.calculations import driver

WATER = {"flow": "100 m3/h", "head": "50 m", "density": "1000 kg/m3", "viscosity": "1 cP"}
OIL = {"flow": "36 m3/h", "differential_pressure": "20 bar", "density": "900 kg/m3", "viscosity": "100 cSt"}
TURNED_DOWN = {**WATER, "case": "rated", "cases": [{"case": "night", "flow": "50 m3/h", "head": "12.5 m"}]}


def chosen(type_id, **service):
    return select({**service, "chosen_type": type_id, "chosen_reason": "to size it"}).selected


def sized(type_id, **service):
    return chosen(type_id, **service).sizing


def step(sizing, name):
    return next(step.value for step in sizing.steps if step.name.startswith(name))


def test_a_radial_curve_runs_from_shut_off_through_the_rated_point():
    sizing = sized("end_suction", **WATER)
    assert [at.flow_m3h for at in sizing.curve] == pytest.approx([0, 20, 40, 60, 80, 100, 120])
    # 50 x (1.2 - 0.2 x^2)
    assert [at.head_m for at in sizing.curve] == pytest.approx([60, 59.6, 58.4, 56.4, 53.6, 50, 45.6])
    assert sizing.curve[5].shaft_power_kw == pytest.approx(sizing.shaft_power_kw)


def test_a_viscous_curve_passes_through_its_rated_point():
    sizing = sized("end_suction", **{**WATER, "viscosity": "200 cSt"})
    rated = sizing.curve[5]
    assert (rated.flow_m3h, rated.head_m, rated.efficiency) == pytest.approx((100, 50, sizing.efficiency))


def test_the_motor_covers_the_end_of_the_curve():
    sizing = sized("end_suction", **WATER)
    # 1.2 x 0.912 / 0.96 = 1.14 of rated power, and a tenth more
    assert step(sizing, "Least motor rating (the end") == pytest.approx(1.254 * sizing.shaft_power_kw)
    # 13.6 kW of hydraulic power at 70 to 77% is 22.2 to 24.4 kW there
    assert (sizing.motor_kw, sizing.driver_kw, sizing.driver_case) == (30, 30, "the end of the curve")


def test_a_propeller_takes_most_power_at_low_flow():
    sizing = sized("axial_flow", flow="9000 m3/h", head="4 m")
    assert sizing.curve[0].head_m > 2 * 4
    assert sizing.driver_case == "the peak of power at low flow"
    assert sizing.motor_kw > sizing.curve[0].shaft_power_kw > sizing.shaft_power_kw


@pytest.mark.parametrize(("temperature", "case"), [("30 C", "a water run"), ("-40 C", "the end of the curve")])
def test_a_light_liquid_s_motor_covers_a_water_run_unless_the_pump_is_kept_dry(temperature, case):
    # At 30% flow, 1.182 / 1.7 / 0.5 = 1.39 of rated power, against 1.254
    sizing = sized("api_overhung", flow="200 m3/h", head="150 m", specific_gravity=0.5, temperature=temperature)
    assert sizing.driver_case.startswith(case)


def test_a_cold_start_governs_by_name():
    cases = [{"case": "cold start", "viscosity": "500 cSt"}]
    assert "cold start" in sized("end_suction", **WATER, case="rated", cases=cases).driver_case


def test_power_at_relief():
    # 0.01 m3/s x 4.2 bar / 0.8 = 5.25 kW more
    assert driver.power_at_relief(25e3, 0.01, 24.2e5, 20e5, 0.8) == pytest.approx(30250)


def test_a_displacement_pump_s_motor_covers_the_relief_pressure():
    sizing = sized("plunger", flow="36 m3/h", differential_pressure="200 bar")
    assert step(sizing, "Pressure rise with the relief valve open") == pytest.approx(200 * 1.1 * 1.1)
    assert step(sizing, "Power at the relief") == pytest.approx(1.21 * sizing.shaft_power_kw)
    assert (sizing.driver_case, sizing.curve) == ("the relief pressure", ())


def test_a_speed_drive_follows_the_affinity_laws():
    # Half the flow at a quarter of the head is half the speed and an eighth of the power.
    sizing = sized("end_suction", **TURNED_DOWN, driver="vfd")
    rated, night = sizing.cases
    assert step(sizing, "Speed on the drive") == pytest.approx(sizing.speed_rpm / 2)
    assert night.shaft_power_kw == pytest.approx(rated.shaft_power_kw / 8)
    throttled = sized("end_suction", **TURNED_DOWN)
    assert throttled.cases[1].shaft_power_kw == pytest.approx(rated.shaft_power_kw * 1.15 / 1.5)
    assert sizing.electrical_power_kw == pytest.approx(throttled.electrical_power_kw / 0.97)


@pytest.mark.parametrize("kind", ["turbine", "engine"])
def test_a_turbine_or_an_engine_has_a_rating_and_no_motor(kind):
    sizing = sized("end_suction", **WATER, driver=kind)
    assert kind in sizing.driver
    assert (sizing.motor_kw, sizing.motor, sizing.electrical_power_kw) == (None, None, None)
    assert 0 <= sizing.driver_kw - 1.254 * sizing.shaft_power_kw < 1
    assert chosen("submersible", **WATER, installation="sump", driver=kind).status == "excluded"


@pytest.mark.parametrize(
    ("type_id", "service", "cap"),
    [
        ("end_suction", WATER, 1450),
        ("end_suction", WATER, 1800),
        ("slurry", WATER, 900),
        ("gear", OIL, 400),
        ("plunger", OIL, 150),
    ],
)
def test_a_cap_on_speed_is_kept(type_id, service, cap):
    sizing = sized(type_id, **service, max_speed=f"{cap} rpm")
    assert 0.75 * cap < sizing.speed_rpm <= cap < sized(type_id, **service).speed_rpm
    assert sizing.checks[-1].status == "pass"


def test_a_cap_on_stages_is_kept():
    duty = {"flow": "100 m3/h", "head": "700 m"}
    assert sized("multistage", **duty, max_stages=5).stages == 5 < sized("multistage", **duty).stages


def test_a_cap_on_suction_specific_speed_sets_the_npsh_required():
    sizing = sized("end_suction", **WATER, max_suction_specific_speed="8500 us")
    # (2958 x 440.3^0.5 / 8500)^(4/3) = 14.17 ft
    assert sizing.npshr_m == pytest.approx(4.32, abs=0.02)


@pytest.mark.parametrize(
    ("type_id", "cap", "words"),
    [
        ("high_speed", {"max_speed": "3000 rpm"}, "cap on speed"),
        ("high_speed", {"max_suction_specific_speed": "11000 us"}, "cap on suction specific speed"),
        ("multistage", {"max_stages": 1}, "cap on stages"),
    ],
)
def test_a_type_that_cannot_meet_a_cap_is_excluded_and_says_so(type_id, cap, words):
    candidate = chosen(type_id, flow="30 m3/h", head="700 m", **cap)
    assert candidate.status == "excluded"
    assert any(words in finding.text for finding in candidate.findings)
