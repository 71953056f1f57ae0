import math
import re

import pytest

from selector import screen, select

FT, HP = 0.3048, 0.7457


def sized(type_id, **service):
    return select({**service, "chosen_type": type_id, "chosen_reason": "to size it"}).selected.sizing


def test_neerken_s_feed_pump_lies_among_his_bids():
    sizing = sized("end_suction", flow="500 gpm", head="350 ft", specific_gravity=0.88, frequency=60)
    assert (sizing.stages, sizing.speed_rpm) == (1, pytest.approx(3550, rel=0.005))
    assert 0.61 <= sizing.efficiency <= 0.72
    assert 9 <= sizing.npshr_m / FT <= 18
    assert sizing.motor == "75 hp NEMA"


def test_neerken_s_large_flow_goes_slow_with_double_suction():
    sizing = sized("between_bearings", flow="5000 gpm", head="350 ft", npsha="20 ft", frequency=60)
    assert "double suction" in sizing.arrangement
    assert (sizing.speed_rpm, sizing.npshr_m / FT) == pytest.approx((1760, 16), rel=0.02)


def test_neerken_s_high_pressure_pumps():
    service = {"flow": "250 gpm", "head": "2625 ft", "specific_gravity": 0.88, "frequency": 60}
    assert sized("multistage", **service).stages == 10
    assert sized("high_speed", **service).speed_rpm == pytest.approx(16236, rel=0.005)
    plunger = sized("plunger", **service)
    assert plunger.arrangement.startswith("quintuplex")
    assert plunger.efficiency_band[0] <= 0.90 <= plunger.efficiency_band[1]
    assert any("relief valve" in advice for advice in plunger.advice)


def test_neerken_s_table_iv_is_inside_the_error_bands():
    cases = [{"case": "A", "viscosity": "8 cP"}, {"case": "B", "viscosity": "150 cP"}]
    service = {
        "flow": "313 gpm",
        "differential_pressure": "50 psi",
        "specific_gravity": 0.9,
        "frequency": 60,
        "cases": cases,
    }
    for name, horsepowers in (("twin_screw", [15, 26]), ("api_overhung", [15, 21])):
        sizing = sized(name, **service)
        assert [case.shaft_power_kw / HP for case in sizing.cases] == pytest.approx(horsepowers, rel=0.2)
        assert sizing.governing_case == "B"


def test_acceleration_head_comes_off_npsha_and_a_damper_gives_most_back(examples):
    decision = screen(examples / "triplex-suction.yaml")[0]
    sizing = decision.recommended.sizing
    # Stewart's 13.62 ft is for a triplex (C = 0.066) at 360 rpm; this is a quintuplex (0.040).
    expected = 13.62 * FT * sizing.speed_rpm / 360 * 0.040 / 0.066
    assert decision.duty.npsha_m - sizing.npshr_m - sizing.npsh_margin_m == pytest.approx(expected, rel=0.005)
    service = {"flow": "80 gpm", "head": "900 m", "npsha": "8 m", "suction_pipes": [{"size": "3 in", "length": "30 m"}]}
    assert [sized("plunger", **service, suction_damper=damper).checks[0].status for damper in (False, True)] == [
        "fail",
        "pass",
    ]


def test_the_metres_named_as_the_remedy_are_enough_to_the_centimetre():
    service = {"flow": "10 m3/h", "head": "1500 m"}
    # At half speed, a usual 3 m falls to 3 × ((1 + 0.5²) / 2 + √(0.5 / 2000)) = 1.922 m. The margin is 2 m.
    advice = sized("plunger", **service, npsha="3.5 m").advice[0]
    named = float(re.search(r"raise the source or lower the pump by ([\d.]+) m", advice)[1])
    assert named == pytest.approx(1.922 + 2 - 3.5, abs=0.01)
    verdicts = [sized("plunger", **service, npsha=f"{3.5 + named + gap} m").checks[0].status for gap in (-0.01, 0.01)]
    assert verdicts == ["warning", "pass"]


def test_the_safety_factor_governs_a_large_npshr():
    service = {"flow": "1100 m3/h", "head": "3000 m"}
    needed = [
        next(
            step.value
            for step in sized("barrel", **service, suction_conditions=kind).steps
            if "should offer" in step.name
        )
        for kind in ("stable", "fluctuating")
    ]
    assert needed[1] / needed[0] == pytest.approx(1.25 / 1.1)


def test_margin_and_series_follow_the_site():
    service = {"flow": "100 m3/h", "head": "50 m"}
    margins = [
        next(s.value for s in sized("api_overhung", **service, **extra).steps if s.name == "Motor margin")
        for extra in ({"standard": "api"}, {})
    ]
    assert margins[0] == 1.25
    assert 1.15 < margins[1] < 1.2
    assert sized("api_overhung", **service, frequency=60, motor_standard="iec").motor.endswith("kW IEC")


def test_a_cost_says_where_it_goes_beyond_its_correlation():
    sizing = sized(
        "end_suction", flow="100 m3/h", head="50 m", energy_price=0.2, operating_hours=4000, evaluation_years=5
    )
    assert sizing.life_cycle_cost_usd == pytest.approx(
        sizing.purchase_cost_usd + sizing.electrical_power_kw * 4000 * 0.2 * 5, abs=20
    )
    assert "2013" in sizing.cost_basis
    assert "outside" not in sizing.cost_basis
    assert " times " not in sizing.cost_basis
    # 13.2 gpm × √32.8 ft is a size factor of 76, and Seider's correlation starts at 400.
    small = sized("end_suction", flow="3 m3/h", head="10 m")
    assert "scaled from outside the correlation's range" in small.cost_basis
    assert 0 < small.purchase_cost_usd < sizing.purchase_cost_usd
    assert "times a gear pump (judgement)" in sized("twin_screw", flow="100 m3/h", head="50 m").cost_basis


def test_use_outside_a_method_s_range_is_said():
    check = sized("end_suction", flow="2 m3/h", head="10 m", viscosity="650 cSt").checks[1]
    assert (check.status, "Viscous factor on efficiency" in check.text) == ("warning", True)


def test_a_rotary_pump_is_slowed_where_npsh_is_short():
    service = {"flow": "60 m3/h", "differential_pressure": "8 bar", "viscosity": "300 cSt"}
    ample, short, least = (sized("twin_screw", **service, npsha=npsha) for npsha in ("10 m", "2.5 m", "0.5 m"))
    # The liquid allows 1750 × (200 / 300)^0.4 = 1,488 rpm, which is a four-pole motor; the floor is a quarter of that.
    assert (ample.speed_rpm, least.speed_rpm) == pytest.approx((1480, 1488 / 4), rel=0.002)
    # It is slowed only until the margin of 0.6 m is kept.
    assert short.npshr_m == pytest.approx(2.5 - 0.6)
    for sizing in (ample, short, least):
        share = sizing.speed_rpm / 1750
        assert sizing.npshr_m == pytest.approx(1 + share + math.sqrt(300 / 200 * share))
    assert [sizing.checks[0].status for sizing in (ample, short, least)] == ["pass", "pass", "fail"]
    thin = [sized("twin_screw", **service | {"viscosity": "1 cSt"}, npsha=npsha) for npsha in ("10 m", "2.5 m")]
    assert thin[0].speed_rpm == thin[1].speed_rpm


def test_a_borehole_pump_has_many_slim_stages():
    # At 2,958 rpm and 15 m3/h, a specific speed of 45 gives (2958 * (15 / 3600)^0.5 / 45)^(4/3) = 6.87 m a stage.
    service = {"flow": "15 m3/h", "head": "180 m"}
    assert sized("submersible", **service, installation="well").stages == 26
    assert sized("submersible", **service, installation="sump").stages < 10
    assert sized("submersible", flow="1 m3/h", head="90 m", installation="well").stages == 90 / 4.5


def test_rags_and_grit_are_pumped_slowly_by_one_impeller():
    service = {"flow": "200 m3/h", "head": "60 m", "installation": "sump"}
    clean, rags = sized("submersible", **service), sized("submersible", **service, fibrous=True)
    assert (clean.speed_rpm > 2900, rags.speed_rpm < 1500, rags.stages) == (True, True, 1)
    assert sized("vertical_sump", **service, abrasive=True).speed_rpm < 1500
    # A slower impeller would be too narrow here.
    assert sized("submersible", **service | {"flow": "20 m3/h"}, fibrous=True).speed_rpm > 2900


def test_a_small_light_pump_keeps_its_efficiency_across_the_end_of_the_eu_formula():
    inside, outside = (sized("vertical_multistage", flow=f"{flow} m3/h", head="100 m") for flow in (6, 5.9))
    assert outside.efficiency == pytest.approx(inside.efficiency, abs=0.01)
    assert [all(step.in_range for step in sizing.steps) for sizing in (inside, outside)] == [True, False]
