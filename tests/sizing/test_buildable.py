"""Sized pumps must be ones that makers build, set where they can draw, at prices in the usual proportion.

The ranges are model-labelled from general practice, not read from a catalogue.
"""

import math

import pytest

from selector import InvalidService, screen, select

G = 9.80665
ORE = {"solids_specific_gravity": 2.7, "abrasive": True}
REFLUX = {
    "service": "Naphtha splitter reflux",
    "fluid": "Naphtha",
    "flow": "120 m3/h",
    "head": "95 m",
    "temperature": "60 C",
    "npsha": "4.5 m",
    "standard": "api",
}


def sized(type_id, **service):
    return select({**service, "chosen_type": type_id, "chosen_reason": "to size it"}).selected.sizing


def check(sizing, name):
    return next(check for check in sizing.checks if check.name == name)


def said(candidate):
    return " ".join([*(f.text for f in candidate.findings), *(candidate.sizing.advice if candidate.sizing else ())])


# Suction


def test_a_pump_in_a_well_has_a_setting_depth_and_no_lift():
    well = {"fluid": "water", "temperature": "15 C", "installation": "well", "suction_lift": "30 m"}
    pump = select({"flow": "50 m3/h", "head": "60 m", **well}).recommended
    assert (pump.type, pump.status, check(pump.sizing, "NPSH").status) == ("submersible", "suitable", "pass")
    assert 30 < pump.sizing.setting_depth_m <= 36
    assert "cavitate" not in said(pump)
    assert "booster" not in said(pump)


def test_hot_water_under_a_lift_is_pumped_from_below_its_surface():
    decision = select(
        {"flow": "50 m3/h", "head": "40 m", "fluid": "water", "temperature": "90 C", "suction_lift": "6 m"}
    )
    passing = [c.sizing for c in decision.ranking if c.sizing and check(c.sizing, "NPSH").status == "pass"]
    assert passing
    # At 90 °C water boils at 70.18 kPa and weighs 965.3 kg/m3.
    at_the_surface = (101325 - 70180) / (965.3 * G)
    for sizing in passing:
        assert 6 < sizing.setting_depth_m < 9
        assert sizing.npshr_m + sizing.npsh_margin_m <= at_the_surface + sizing.setting_depth_m - 6


def test_lng_in_a_tank_takes_an_inducer_and_stays_above_the_floor():
    tank = {"fluid": "LNG", "temperature": "-162 C", "npsha": "1 m", "installation": "sump"}
    sizing = select({"flow": "300 m3/h", "head": "150 m", **tank}).recommended.sizing
    assert "inducer" in sizing.arrangement
    assert sizing.npshr_m < 1
    assert sizing.npshr_m + sizing.npsh_margin_m == pytest.approx(1)


@pytest.mark.parametrize(("celsius", "reason"), [(150, "boils"), (-20, "freezes"), (400, "critical")])
def test_water_that_is_not_liquid_is_refused(celsius, reason):
    water = {"fluid": "water", "temperature": f"{celsius} C", "suction_pressure": "0 barg", "npsha": "8 m"}
    with pytest.raises(InvalidService, match=reason):
        select({"flow": "50 m3/h", "head": "40 m", **water})


@pytest.mark.parametrize("type_id", ["gear", "twin_screw", "lobe", "progressive_cavity"])
def test_a_rotary_pump_needs_more_npsh_on_a_thicker_liquid(type_id):
    service = {"flow": "10 m3/h", "differential_pressure": "5 bar", "specific_gravity": 1, "npsha": "30 m"}
    thin, thick = (sized(type_id, **service, viscosity=f"{viscosity} cP") for viscosity in (300, 100000))
    assert thick.speed_rpm < thin.speed_rpm
    assert thick.npshr_m > 1.5 * thin.npshr_m
    assert "assumed" in check(thick, "NPSH").text


def test_a_thin_npsh_pass_is_a_caution():
    thin, ample = (select(REFLUX | {"npsha": npsha}).recommended for npsha in ("4.5 m", "9 m"))
    assert "thin" in check(thin.sizing, "NPSH").text
    assert "cross-check" in check(thin.sizing, "NPSH").text
    assert [any(f.caution and "to spare" in f.text for f in pump.findings) for pump in (thin, ample)] == [True, False]


# Machines


def test_a_slurry_impeller_is_laid_out_on_its_water_head():
    sizing = sized("slurry", flow="2500 m3/h", head="32 m", solids="62 wt%", particle_size="2 mm", **ORE)
    on_water = next(step.value for step in sizing.steps if step.name.startswith("Head on water"))
    assert 0.12 <= 1 - 32 / on_water <= 0.28
    # A radial impeller makes about u² / 2g. One laid out for 32 m would fall a fifth short of this.
    tip_speed = math.pi * sizing.impeller_diameter_mm / 1000 * sizing.speed_rpm / 60
    assert 0.9 <= on_water / (tip_speed**2 / (2 * G)) <= 1.1


def test_a_slurry_too_light_for_its_solids_is_refused():
    # 0.4 / (1 / 1.0 - 0.6 / 2.7) = 0.514
    with pytest.raises(InvalidService, match=r"specific gravity of 0\.51"):
        select({"flow": "100 m3/h", "head": "30 m", "solids": "60 wt%", "specific_gravity": 1.0, **ORE})


def test_the_flow_fits_through_a_propeller():
    assert 580 <= sized("axial_flow", flow="4000 m3/h", head="4 m").impeller_diameter_mm <= 750


def test_a_large_piston_diaphragm_pump_has_a_long_stroke_and_a_bore_that_its_rod_carries():
    service = {"flow": "270 m3/h", "solids": "50 wt%", "particle_size": "0.1 mm", **ORE}
    sizing = sized("piston_diaphragm", **service, differential_pressure="150 bar")
    assert 400 <= sizing.stroke_mm <= 600
    assert sizing.bore_mm < sizing.stroke_mm
    assert 150e5 * math.pi / 4 * (sizing.bore_mm / 1000) ** 2 <= 1500e3


def test_paste_at_80_bar_takes_a_hydraulic_piston_pump():
    paste = {"fluid": "paste backfill", "solids": "78 wt%", "non_newtonian": True, **ORE}
    decision = select({"flow": "60 m3/h", "differential_pressure": "80 bar", **paste})
    assert decision.candidate("progressive_cavity").status == "excluded"
    piston = decision.recommended
    assert piston.type == "piston"
    assert piston.sizing.transmission == "hydraulic drive"
    assert 1000 <= piston.sizing.stroke_mm <= 3000


def test_a_10_mw_boiler_feed_pump_is_geared_up_and_has_few_stages():
    feed = {"fluid": "water", "temperature": "170 C", "npsha": "100 m"}
    pump = select({"flow": "1000 m3/h", "head": "3200 m", **feed}).recommended
    assert pump.type == "barrel"
    assert 9000 <= pump.sizing.shaft_power_kw <= 11000
    assert 4 <= pump.sizing.stages <= 6
    assert 5000 <= pump.sizing.speed_rpm <= 6000


def test_an_absorber_recycle_pump_has_a_high_flow_impeller():
    gypsum = {"solids": "20 wt%", "solids_specific_gravity": 2.3, "particle_size": "0.05 mm", "abrasive": True}
    pump = select({"flow": "9000 m3/h", "head": "25 m", **gypsum}).recommended
    assert pump.type == "slurry"
    assert 500 <= pump.sizing.speed_rpm <= 600
    assert 850 <= pump.sizing.impeller_diameter_mm <= 1150


def test_a_small_multistage_pump_short_of_npsh_keeps_two_poles():
    pump = select({"flow": "20 m3/h", "head": "300 m", "npsha": "1.6 m"}).recommended
    assert 2850 <= pump.sizing.speed_rpm <= 3000
    assert pump.sizing.stages <= 24
    assert pump.sizing.npshr_m < 1.6
    assert "low-NPSH first stage" in said(pump)


def test_a_small_sewage_pump_does_not_pass_large_solids():
    decision = select({"flow": "8 m3/h", "head": "10 m", "fluid": "sewage", "particle_size": "100 mm"})
    assert not [candidate.type for candidate in decision.ranking if candidate.status == "suitable"]
    pump = decision.recommended
    assert pump.sizing.solids_passage_mm < 100
    assert check(pump.sizing, "Build").status == "warning"
    assert "a grinder or a larger pump" in said(pump)


def test_a_case_of_low_head_takes_the_power_of_the_throttled_pump():
    cases = [{"case": "low"}, {"case": "high", "flow": "250 m3/h", "head": "200 m"}]
    sizing = select({"flow": "300 m3/h", "head": "80 m", "cases": cases}).recommended.sizing
    # 300 m3/h at about 190 m and 70% is 222 kW.
    assert 190 <= next(case.shaft_power_kw for case in sizing.cases if case.case == "low") <= 250


def test_a_slow_screw_pump_names_its_gear_and_counts_the_loss():
    service = {"flow": "60 m3/h", "differential_pressure": "8 bar"}
    geared, direct = (sized("twin_screw", **service, viscosity=f"{viscosity} cSt") for viscosity in (5000, 300))
    assert geared.speed_rpm < 700
    assert (geared.transmission, direct.transmission) == ("reduction gear", None)
    assert "reduction gear" in geared.arrangement
    # Motors of these two sizes differ by under a point, and a gear loses 2 to 5%.
    with_gear, without = (sizing.shaft_power_kw / sizing.electrical_power_kw for sizing in (geared, direct))
    assert 0.95 <= with_gear / without <= 0.985


def test_a_flow_below_any_pump_fits_nothing_and_its_unit_is_doubted():
    decision = select({"flow": "0.00005 m3/h", "head": "500 m"})
    assert decision.status == "no_fit"
    for type_id in ("plunger", "metering"):
        assert "less than any industrial pump delivers; check its unit" in said(decision.candidate(type_id))


# Cost


def test_an_api_pump_costs_several_times_a_chemical_pump():
    api, chemical, inline = (
        sized(type_id, **REFLUX).purchase_cost_usd for type_id in ("api_overhung", "end_suction", "inline")
    )
    assert 2.5 <= api / chemical <= 4
    assert chemical < inline < api


def test_nearly_every_first_choice_has_a_price(shared):
    firsts = [d.recommended for d in screen(shared / "cases" / "practice-services.csv") if d.recommended]
    assert len(firsts) > 50
    assert sum(bool(pump.sizing.purchase_cost_usd) for pump in firsts) >= 0.9 * len(firsts)
