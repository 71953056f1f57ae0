"""Seals, materials, pressures, flows and spares. Figures are worked by hand from the stated methods."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector import select
from selector.calculations import enquiry
from selector.errors import KnowledgeError
from selector.rules.loading import load_knowledge
from selector.specification.casing import flange_class
from selector.specification.spares import units_in_tag

BASE = load_knowledge()
DUTY = {"flow": "100 m3/h", "head": "60 m"}
LEAST_TEMPERATURE = {"(LCB)": -46, "(LC2)": -73, "(LC3)": -100, "A-7": -273, "A-8": -273, "C-276": -273, "oxygen": -273}


def specified(knowledge=None, **service):
    return select(DUTY | service, knowledge=knowledge).selected.specification


def of_type(name):
    return {"chosen_type": name, "chosen_reason": "to specify it"}


@pytest.mark.parametrize(
    ("service", "arrangement", "plans", "material"),
    [
        ({"fluid": "cooling water"}, 1, ("11", "61"), "S-5"),
        ({"fluid": "boiler feed water", "temperature": "120 degC"}, 1, ("23", "61"), "S-5"),
        ({"fluid": "propane", "temperature": "40 degC"}, 2, ("11", "52"), "S-5 (LCB)"),
        ({"fluid": "sour water"}, 3, ("11", "53A"), "D-1"),
        ({"fluid": "diesel", "temperature": "40 degC"}, 1, ("11", "61"), "S-1"),
        ({"fluid": "caustic soda 20%"}, 1, ("11", "62"), "S-5"),
        ({"fluid": "ethylene", "temperature": "-102 degC"}, 3, ("11", "53A"), "A-7"),
    ],
)
def test_seal_and_least_material_of_an_api_pump(service, arrangement, plans, material):
    found = specified(standard="api", **of_type("api_overhung"), **service)
    assert (found.seal.arrangement, found.seal.plans, found.materials[0]) == (arrangement, plans, material)


@pytest.mark.parametrize(
    ("name", "kind"), [("plunger", "packing"), ("diaphragm", "sealless"), ("jet", "none"), ("sealless", "sealless")]
)
def test_a_pump_without_a_mechanical_seal_has_no_arrangement(name, kind):
    seal = specified(fluid="water", **of_type(name)).seal
    assert (seal.kind, seal.arrangement, seal.plans) == (kind, None, ())


def test_an_unknown_liquid_gets_a_question_and_no_class():
    found = specified(specific_gravity=1.1)
    assert (found.materials, len(found.questions)) == ((), 1)
    assert "materials" in found.holds


def test_only_the_recommended_and_the_chosen_type_are_specified():
    ranking = select(DUTY | of_type("gear")).ranking
    assert [c.type for c in ranking if c.specification] == [ranking[0].type, "gear"]


def test_the_design_pressure_of_a_centrifugal():
    found = specified(specific_gravity=0.8, max_suction_pressure="10 barg", **of_type("end_suction"))
    assert 70 <= found.shutoff_head_m <= 78
    assert found.max_discharge_pressure_barg == pytest.approx(10 + 1.05 * found.shutoff_head_m * 0.0784532)
    assert (found.design_pressure_barg, found.flange_class) == (pytest.approx(16.5, abs=0.5), 150)


def test_the_design_pressure_goes_back_to_the_engine():
    decision = select(DUTY | {"fluid": "water", "max_suction_pressure": "45 barg"})
    pump = decision.candidate("end_suction")
    assert pump.status == "excluded"
    assert any(finding.text.startswith("Design pressure of 52.4") for finding in pump.findings)  # 45 + 1.26 * 5.87


def test_a_displacement_pump_has_a_relief_valve():
    service = {"flow": "5 m3/h", "differential_pressure": "100 bar", "fluid": "water", **of_type("plunger")}
    found = select(service).selected.specification
    assert (found.relief_pressure_barg, found.design_pressure_barg) == pytest.approx((110, 121), abs=1)
    assert any(reason.caution and "relief valve" in reason.text for reason in found.reasons)


@pytest.mark.parametrize(
    ("bar", "celsius", "expected"), [(19, 38, 150), (19, 100, 300), (36, 200, 600), (240, 100, 2500), (5, 420, None)]
)
def test_the_flange_class_follows_the_temperature(bar, celsius, expected):
    assert flange_class(BASE, bar * 1e5, celsius + 273.15, 150) == expected


def test_published_examples():
    assert enquiry.thermal_flow(50e3, 1000, 4180, 8.3) * 3600 == pytest.approx(5.2, abs=0.05)
    assert enquiry.boiling_point(293.15, 8.375 / 1.013) - 273.15 == pytest.approx(-42, abs=1.5)  # propane


@pytest.mark.parametrize(
    ("service", "rated"),
    [({}, 110), ({"service": "Column reflux"}, 120), ({"intermittent": True}, 100), ({"flow": "105 m3/h"}, 105)],
)
def test_a_margin_is_added_once(service, rated):
    found = select({"normal_flow": "100 m3/h", "head": "60 m", **service}).selected.specification
    assert (found.normal_flow_m3h, found.rated_flow_m3h) == pytest.approx((100, rated))


@pytest.mark.parametrize(("normal", "bypass"), [("15 m3/h", True), ("90 m3/h", False), (None, None)])
def test_a_deep_turndown_needs_a_bypass(normal, bypass):
    assert specified(normal_flow=normal).needs_bypass is bypass


@pytest.mark.parametrize(
    ("tag", "count"),
    [
        ("P-101 A/B", 2),
        ("P-101A/B/C", 3),
        ("10-p-7 a,b", 2),
        ("P-3 A-D", 4),
        ("P-1AB", 2),
        ("P-101", None),
        ("P-1A", None),
    ],
)
def test_a_tag_names_its_pumps(tag, count):
    assert units_in_tag(tag) == count


@pytest.mark.parametrize(
    ("service", "units"),
    [
        ({}, (1, 1)),
        ({"intermittent": True}, (1, 0)),
        ({"tag": "P-1 A/B/C"}, (2, 1)),
        ({"tag": "P-1 A/B/C", "duty_units": 1}, (1, 2)),
        ({"tag": "P-1 A/B", "standby_units": 0}, (2, 0)),
    ],
)
def test_duty_and_standby_units(service, units):
    found = specified(**service)
    assert (found.duty_units, found.standby_units) == units


def test_a_company_adds_a_clause_and_switches_one_off(write):
    rules = """
specification:
  - {id: acme.dual, item: seal_arrangement, value: 3, when: {sealing: mechanical}, because: Always., reason: policy}
changes:
  - {rule: quench.none, enabled: no, reason: not ours}
"""
    found = specified(write("acme/seals.yaml", rules).parent, fluid="water")
    assert found.seal.arrangement == 3
    assert [reason.layer for reason in found.reasons if reason.item == "seal_arrangement"] == ["acme"]
    assert "quench.none" not in load_knowledge(write("acme/seals.yaml", rules).parent).clauses


@pytest.mark.parametrize(
    ("entry", "fault"),
    [
        ("specification: [{id: a, item: seal, value: 3, because: x, reason: y}]", "the item 'seal' is not known"),
        ("specification: [{id: a, item: seal_arrangement, value: 4, because: x, reason: y}]", "'4' is not known"),
        (
            "specification: [{id: a, item: sealing, when: {seal_arrangement: '1'}, because: x, reason: y}]",
            "not known when",
        ),
        (
            "rules: [{id: a, when: {sealing: none}, applies_to: all, points: 1, because: x, reason: y}]",
            "after the ranking",
        ),
    ],
)
def test_a_faulty_clause_is_refused(write, entry, fault):
    with pytest.raises(KnowledgeError, match=fault):
        load_knowledge(write("acme/bad.yaml", entry).parent)


services = st.fixed_dictionaries(
    {
        "flow": st.sampled_from(["0.3 m3/h", "12 m3/h", "150 m3/h", "2000 m3/h"]),
        "head": st.sampled_from(["6 m", "70 m", "400 m", "1800 m"]),
        "specific_gravity": st.sampled_from([0.45, 0.8, 1.3]),
        "temperature": st.integers(-190, 420).map("{} degC".format),
        "chosen_type": st.sampled_from(list(BASE.types)),
        "chosen_reason": st.just("to specify it"),
    },
    optional={
        "liquid_group": st.sampled_from(["liquefied_gas", "hydrocarbon", "chemical", "caustic", "halide", "chlorine"]),
        "vapor_pressure": st.sampled_from(["0.1 bara", "2 bara", "25 bara"]),
        "max_suction_pressure": st.sampled_from(["0 barg", "60 barg"]),
        "standard": st.just("api"),
        **{name: st.booleans() for name in ("hazardous", "flammable", "acutely_toxic", "sour")},
    },
)


@given(services)
def test_safety_comes_before_agreement(service):
    decision = select(service)
    found, duty = decision.selected.specification, decision.duty
    flashes = service.get("flammable") and (duty.vapor_pressure_bara or 0) > 1.03
    if found.seal.arrangement == 1 and (service.get("hazardous") or service.get("acutely_toxic") or flashes):
        assert any(reason.caution and reason.item == "seal_arrangement" for reason in found.reasons)
    assert found.min_metal_temperature_c <= duty.temperature_c < found.design_temperature_c
    for material in found.materials:
        least = min([-29, *(limit for mark, limit in LEAST_TEMPERATURE.items() if mark in material)])
        assert found.min_metal_temperature_c >= least - 0.05, material
    greatest = found.max_suction_pressure_barg + duty.differential_pressure_bar
    assert found.design_pressure_barg >= found.max_discharge_pressure_barg >= greatest * (1 - 1e-6)
