"""What an engineer reads from the words, and what not."""

import json
import re

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector import InvalidService, screen, select, what_to_find_out
from selector.errors import KnowledgeError, PumpSelectorError
from selector.views.json_output import service_json

DUTY = {"flow": "30 m3/h", "head": "40 m"}


def read(fluid=None, **more):
    return {entry.input: entry.value for entry in select(DUTY | {"fluid": fluid} | more).inferred}


@pytest.mark.parametrize(
    ("fluid", "group", "is_", "is_not"),
    [
        ("PROPANE", "liquefied_gas", "flammable", "hazardous"),
        ("C₃H₈", "liquefied_gas", "flammable", "hazardous"),
        ("C3+ cut", "liquefied_gas", "flammable", "sour"),
        ("C4 Hydrocarbons + Mercaptans", "liquefied_gas", "sour", "abrasive"),
        ("Propylene glycol", "glycol", None, "flammable"),
        ("30% PG", "glycol", None, "flammable"),
        ("ammonia-free water", "water", None, "hazardous"),
        ("Water, free of oil", "water", None, "flammable"),
        ("water with 5 ppm chlorine", "water", None, "hazardous"),
        ("nitrogen-blanketed water", "water", None, "hazardous"),
        ("Diesel with 200 ppm water", "hydrocarbon", "flammable", "corrosive"),
        ("low-sulphur diesel", "hydrocarbon", "flammable", "solidifies"),
        ("H2S-free naphtha", "hydrocarbon", "flammable", "sour"),
        ("gas oil", "hydrocarbon", "flammable", "sour"),
        ("sour crude", "hydrocarbon", "sour", "lubricating"),
        ("sour cream", "food", "hygienic", "sour"),
        ("milk of lime", "slurry", "abrasive", "hygienic"),
        ("Hydrofluoric acid", "hydrofluoric_acid", "acutely_toxic", "flammable"),
        ("Raw sewage", "sewage", "fibrous", "flammable"),
        ("bitumen", "oil", "solidifies", "lubricating"),
        ("Water / HC", "hydrocarbon", "flammable", "sour"),
        ("phosphoric acid slurry", "acid", "abrasive", "flammable"),
    ],
)
def test_the_nature_of_a_liquid(fluid, group, is_, is_not):
    found = read(fluid)
    assert found["liquid_group"] == group
    assert is_ is None or found[is_] is True
    assert is_not not in found


@pytest.mark.parametrize(
    ("fluid", "celsius", "density", "centistokes"),
    [
        ("NaOH 50%", 20, 1516, 82 / 1.516),
        ("20 wt% caustic soda", 40, 1207, 2.4 / 1.207),
        ("ISO VG 46", 40, 865, 46),
        ("VG320 oil", 40, 880, 320),
        ("Ethylene glycol (30%)", 20, 1038, 2.17 / 1.038),
    ],
)
def test_a_strength_or_a_grade_is_read(fluid, celsius, density, centistokes):
    duty = select(DUTY | {"fluid": fluid, "temperature": f"{celsius} degC"}).duty
    assert duty.density_kgm3 == pytest.approx(density, rel=0.025)
    assert duty.viscosity_cst == pytest.approx(centistokes, rel=0.1)


@pytest.mark.parametrize(
    ("fluid", "same_as"),
    [
        ("Crude oil 2% sulphur", "crude oil"),
        ("Crude oil with 2% sulfur", "crude oil"),
        ("sulphur-rich crude", "crude"),
        ("crude, 10% wax", "crude"),
        ("HFO (sulphur 3.5%)", "HFO"),
        ("high sulphur fuel oil", "fuel oil"),
        ("0.1% sulphur diesel", "diesel"),
        ("Milk 3.5% fat", "milk"),
        ("full-fat milk", "milk"),
        ("mayonnaise 80% fat", "mayonnaise"),
        ("wastewater with fat", "wastewater"),
        ("UAN 32% nitrogen", "UAN"),
        ("sulphur 99.8%", "molten sulphur"),
        ("100% fat", "tallow"),
        ("hypochlorite, 12% available chlorine", "hypochlorite 12%"),
    ],
)
def test_a_content_is_not_the_liquid(fluid, same_as):
    assert read(fluid) == read(same_as)


@pytest.mark.parametrize(
    ("fluid", "same_as"),
    [
        ("gasoline 10% ethanol", "gasoline"),
        ("bitumen 5% diesel", "bitumen"),
        ("propane 95% ethane 5%", "propane"),
        ("lube oil 1% water", "lube oil"),
        ("water with 5% oil", "water"),
        ("oleum 20% SO3", "oleum"),
        ("formaldehyde 37% 10% methanol", "formaldehyde 37%"),
        ("sulphuric acid 2% water", "sulphuric acid 98%"),
        ("methanol (20% water)", "methanol 80%"),
        ("tailings 60% water", "tailings 40%"),
        ("70% water 30% glycol", "glycol 30%"),
        ("water 70% glycol 30%", "glycol 30%"),
        ("glycol/water 30%", "glycol 30%"),
        ("caustic 20% water solution", "caustic 20%"),
        ("caustic 5% water", "caustic 5%"),
        ("acid 20% HCl", "HCl 20%"),
        ("caustic, 20% NaOH", "caustic 20%"),
        ("MEG/water 60/40", "MEG 60%"),
        ("70:30 water/EG", "MEG 30%"),
        ("bitumen 40/60", "bitumen"),
        ("methanol (water content: 0.1%)", "methanol"),
        ("glycol, water 70%", "glycol 30%"),
        ("sludge, 80% moisture", "sludge 20%"),
        ("sulphur 0.1% moisture", "molten sulphur"),
        ("ethanol 5% denaturant", "ethanol"),
        ("glycol 30% + inhibitor", "glycol 30%"),
        ("black liquor 70% solids", "black liquor 70%"),
        ("milk 9% solids", "milk"),
    ],
)
def test_a_percentage_goes_with_the_liquid_that_it_measures(fluid, same_as):
    one, other = (select(DUTY | {"fluid": name}).duty for name in (fluid, same_as))
    assert (one.density_kgm3, one.viscosity_cst) == pytest.approx((other.density_kgm3, other.viscosity_cst))


@pytest.mark.parametrize(
    ("service", "same_as"),
    [
        ("Caustic transfer pump (2 x 50%)", "Caustic transfer pump"),
        ("Sulphuric acid pumps 3x33%", "Sulphuric acid pumps"),
        ("Sulphur pumps 3 × 50 %", "Sulphur pumps"),
        ("Tailings pumps (50% x 3)", "Tailings pumps"),
        ("Methanol pumps, 2 off 50%", "Methanol pumps"),
        ("Methanol pump, 50% standby", "Methanol pump"),
        ("Caustic dosing pump (turndown: 10%)", "Caustic dosing pump"),
        ("Caustic pumps 2x100% (20%)", "20% caustic pumps"),
        ("Caustic 50% standby pump", "50% caustic pump"),
        ("Standby 20% caustic pump", "20% caustic pump"),
    ],
)
def test_a_percentage_that_rates_the_pump_is_no_strength(service, same_as):
    assert read(service=service) == read(service=same_as)


@pytest.mark.parametrize(
    ("fluid", "carrier", "solids"),
    [
        ("water with 25% solids", "water", 25),
        ("water (TSS max 0.5%)", "water", 0.5),
        ("crude, 15% sand", "crude", 15),
        ("sulphuric acid with 2% solids", "sulphuric acid", 2),
        ("sulphuric acid 20% with 2% solids", "sulphuric acid 20%", 2),
    ],
)
def test_the_solids_in_a_name_are_carried_by_its_liquid(fluid, carrier, solids):
    mixture, clear = (select(DUTY | {"fluid": name, "solids_specific_gravity": 2.5}) for name in (fluid, carrier))
    volume_of_a_kilogram = solids / 100 / 2500 + (1 - solids / 100) / clear.duty.density_kgm3
    assert mixture.duty.density_kgm3 == pytest.approx(1 / volume_of_a_kilogram, rel=0.002)
    assert not mixture.provisional


def test_solids_in_an_unknown_liquid_are_kept_and_the_result_is_provisional():
    assert read("zorbex, 2% solids")["solids"] == pytest.approx(2)
    assert select(DUTY | {"fluid": "zorbex, 2% solids"}).provisional


def test_eg_is_a_glycol_and_e_g_is_not():
    assert read("EG/water")["liquid_group"] == "glycol"
    assert read("hydrocarbon, e.g. naphtha") == read("naphtha")


def test_a_wax_emulsion_is_not_molten():
    found = read("wax emulsion")
    assert found["shear_sensitive"] is True and "solidifies" not in found


def test_a_small_share_adds_its_hazard_and_a_large_one_its_weight():
    assert read("naphtha 5% benzene")["hazardous"] is True
    assert read("toluene 2% HCl")["corrosive"] is True
    assert read("liquid nitrogen with 30% oxygen")["oxidising"] is True
    wet, dry = (select(DUTY | {"fluid": name}).duty for name in ("crude 30% water", "crude"))
    assert wet.density_kgm3 == pytest.approx(998, abs=1)
    assert wet.viscosity_cst * wet.density_kgm3 == pytest.approx(dry.viscosity_cst * dry.density_kgm3)


def test_a_content_alone_names_no_liquid():
    assert select(DUTY | {"fluid": "3.5% sulphur"}).provisional
    assert read(service="Amine unit sulphur pump")["liquid_group"] == "sulphur"


def test_a_slurry_s_percentage_is_its_solids():
    duty = select(DUTY | {"fluid": "Tailings 50%", "solids_specific_gravity": 3}).duty
    assert duty.density_kgm3 == pytest.approx(1 / (0.5 / 3000 + 0.5 / 998), rel=0.002)
    assert duty.origins["density"] == duty.origins["solids"] == "inferred"


def test_a_stated_density_sets_the_solids_of_a_named_slurry():
    duty = select(DUTY | {"fluid": "tailings", "specific_gravity": 1.5, "solids_specific_gravity": 3}).duty
    assert duty.solids_vol_pct == pytest.approx(25, abs=0.2)


@pytest.mark.parametrize(
    ("service", "fluid", "group"),
    [
        ("Butane cooler", "cooling water", "water"),
        ("Butane cooler cooling water pump", None, "water"),
        ("Diesel-driven fire pump", None, "water"),
        ("Butane cooler circulation", None, None),
        ("Cooling water dosing", None, None),
        ("Transfer to methanol tank", None, None),
        ("Propylene unloading", "Hydrocarbon", "liquefied_gas"),
        ("Propane transfer", "Zorblax", None),
        ("Hotwell", "condensate", "water"),
        ("Stabiliser feed", "condensate", "hydrocarbon"),
    ],
)
def test_the_service_names_the_liquid_only_where_it_can_be_trusted(service, fluid, group):
    assert read(fluid, service=service).get("liquid_group") == group


@pytest.mark.parametrize(
    ("service", "name", "value"),
    [
        ("Drain pit pump", "installation", "sump"),
        ("Closed Drain Drum Pumps", "installation", "sump"),
        ("Borehole no. 2", "installation", "well"),
        ("Sewage dry well", "installation", "dry"),
        ("Hot well extraction", "installation", None),
        ("Wellhead injection", "installation", None),
        ("Transfer to sump", "installation", None),
        ("Heater drain", "installation", None),
        ("Column reflux", "bubble_point", True),
        ("Inhibitor dosing", "metering", True),
        ("Metering station booster", "metering", None),
        ("Boiler feed", "suction_conditions", "fluctuating"),
        ("Boiler feed pump lube oil", "service_kind", None),
        ("Bilge", "self_priming", True),
    ],
)
def test_the_job(service, name, value):
    assert read(service=service).get(name) == value


def test_a_stated_value_wins_and_a_contradiction_is_told():
    decision = select(DUTY | {"fluid": "water", "specific_gravity": 0.5})
    assert decision.duty.density_kgm3 == 500
    assert "far below that of water" in decision.warnings[0]
    decision = select(DUTY | {"fluid": "propane", "flammable": "no", "service": "Sump", "installation": "dry"})
    assert (decision.duty.conditions["flammable"], decision.duty.conditions["installation"]) == (False, "dry")
    assert "usually flammable" in decision.warnings[0]


def test_read_names_turns_it_all_off():
    decision = select(DUTY | {"fluid": "steam", "service": "Drain pit", "read_names": "no"})
    assert (decision.inferred, decision.provisional, decision.duty.conditions) == ((), True, {})


@pytest.mark.parametrize("fluid", [None, "Zorblax", "butene oxide", "water repellent", "water + phosgenamide"])
def test_an_unknown_liquid_is_provisional_until_it_is_described(fluid):
    decision = select(DUTY | {"fluid": fluid})
    assert decision.provisional
    assert not [
        f.text for c in decision.ranking for f in c.findings if re.search("mild|harmless|Nothing marks", f.text)
    ]
    assert not select(DUTY | {"fluid": fluid, "specific_gravity": 1, "viscosity": "1 cP"}).provisional


@pytest.mark.parametrize(
    ("typed", "offered"), [("Deisel", "diesel"), ("Naptha", "naphtha"), ("sulfric acid", "sulphuric acid")]
)
def test_a_misspelling_is_offered_back(typed, offered):
    decision = select(DUTY | {"fluid": typed})
    assert decision.provisional
    assert f"Did you mean '{offered}'?" in decision.warnings[0]


def test_a_vague_name_gives_a_rough_value_and_a_question():
    decision = select(DUTY | {"fluid": "crude"})
    assert all(entry.rough for entry in decision.inferred if entry.input in ("density", "viscosity"))
    assert what_to_find_out(DUTY | {"fluid": "crude"})[0].text == decision.questions[0]
    assert not any(entry.rough for entry in select(DUTY | {"fluid": "benzene"}).inferred)


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ({"fluid": "steam"}, "is a gas"),
        ({"fluid": "Instrument air"}, "is a gas"),
        ({"fluid": "propane vapour"}, "is a gas"),
        ({"gas": "100 %"}, "is a gas"),
        ({"fluid": "nitrogen", "temperature": "20 degC"}, "is a gas"),
        ({"fluid": "water", "temperature": "400 degC"}, "is a gas"),
        ({"fluid": "water", "temperature": "-20 degC"}, "solid"),
        ({"fluid": "sulphur", "temperature": "60 degC"}, "solid"),
        ({"fluid": "water", "temperature": "150 degC", "suction_pressure": "0 barg", "npsha": "8 m"}, "boils"),
        ({"fluid": "water", "temperature": "150 degC", "suction_pressure": "2 bar"}, "boils"),
        ({"fluid": "propane", "temperature": "20 degC", "source_pressure": "2 bara"}, "boils"),
        ({"vapor_pressure": "9 bara", "suction_pressure": "2 barg"}, "boils"),
    ],
)
def test_what_is_no_liquid_is_invalid(more, said):
    with pytest.raises(InvalidService, match=said):
        select(DUTY | more)


@pytest.mark.parametrize(
    "more",
    [
        {"fluid": "air", "vacuum_duty": "yes"},
        {"fluid": "MEG 50%", "temperature": "-20 degC"},
        {"fluid": "water", "temperature": "150 degC", "suction_pressure": "4 bar"},  # liquid if that is gauge
        {"fluid": "propane", "suction_pressure": "0.1 barg"},  # it may be refrigerated
        {"fluid": "CO2", "temperature": "40 degC", "suction_pressure": "100 barg"},
    ],
)
def test_what_may_be_a_liquid_is_screened(more):
    assert select(DUTY | more).status == "ok"


def test_a_liquefied_gas_in_a_vessel_has_only_its_level_for_npsh():
    assert select(DUTY | {"fluid": "propane", "source_level": "3 m", "suction_loss": "0.5 m"}).duty.npsha_m == 2.5


def test_the_questions_fit_the_liquid():
    asked = [q.fact for q in what_to_find_out(DUTY | {"fluid": "naphtha", "temperature": "60 degC", "npsha": "4 m"})]
    assert {"vapor_pressure", "suction_pressure"} <= set(asked[:3])
    assert not {"fibrous", "solids", "abrasive"} & set(asked)


def test_every_view_marks_what_was_inferred(command, write, tmp_path, pdf_pages):
    path = write("a.yaml", "tag: P-1\nservice: Drain pit\nfluid: Propane\nflow: 30 m3/h\nhead: 40 m")
    said = "From 'drain pit': installation sump."
    assert said in command("select", path, "--out", tmp_path / "out").stdout
    assert said in pdf_pages(tmp_path / "out" / "reports" / "P-1.pdf")[0]
    assert said in " ".join(
        str(cell.value) for cell in openpyxl.load_workbook(tmp_path / "out" / "results.xlsx").active[2]
    )
    record = json.loads((tmp_path / "out" / "record.json").read_text())["services"][0]["decision"]
    for data in (record, json.loads(service_json(screen(path)[0]))):
        assert {"input": "flammable", "value": True, "from": "propane"}.items() <= next(
            e for e in data["inferred"] if e["input"] == "flammable"
        ).items()
        assert data["duty"]["origins"]["density"] == "inferred"
    command("verify", tmp_path / "out" / "record.json")


def test_a_provisional_result_says_so_on_its_first_line(command, write):
    path = write("a.csv", "fluid,flow [m3/h],head [m]\nZorblax,30,40")
    assert "PROVISIONAL" in command("select", path).stdout.splitlines()[0]


def test_set_fills_only_blanks(write):
    path = write("a.csv", "flow [m3/h],head [m],standard,density [kg/m3]\n30,40,,\n30,40,general,800\n30,40,TBD,")
    duties = [d.duty for d in screen(path, settings={"standard": "api", "specific_gravity": 1.2})]
    assert [(d.conditions["standard"], d.density_kgm3) for d in duties] == [
        ("api", 1200),
        ("general", 800),
        ("api", 1200),
    ]


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ({"standrd": "api"}, "did you mean 'standard'"),
        ({"frequency": "55 Hz"}, "50 or 60"),
        ({"sector": ""}, "NAME=VALUE"),
    ],
)
def test_a_wrong_setting_is_told_once(examples, settings, said):
    with pytest.raises(PumpSelectorError, match=said):
        screen(examples / "pump-list.csv", settings=settings)


def test_a_column_that_only_shares_a_name_with_a_new_input_stops_no_row(write):
    decision = screen(write("a.csv", "Sector,flow [m3/h],head [m]\nNorth,30,40"))[0]
    assert decision.status == "ok"
    assert "'North'" in decision.warnings[0]


def test_a_company_adds_a_liquid_and_takes_over_a_name(write):
    text = """
liquids:
  - {id: ours, name: our crude, names: [crude], group: hydrocarbon, reason: Assay.,
     density: [[0 degC, 900 kg/m3], [100 degC, 800 kg/m3]], viscosity: [[0 degC, 9 cP], [100 degC, 9 cP]]}
jobs: [{id: ours, names: [slop box], gives: {installation: sump}, reason: Our layout.}]
"""
    service = DUTY | {"fluid": "Crude", "service": "Slop box", "temperature": "30 degC"}
    duty = select(service, knowledge=write("c/a.yaml", text).parent).duty
    assert (duty.density_kgm3, duty.conditions["installation"]) == (870, "sump")
    with pytest.raises(KnowledgeError, match="did you mean 'installation'"):
        select(service, knowledge=write("d/a.yaml", text.replace("installation", "instalation")).parent)


@pytest.mark.parametrize(
    "share",
    ["30% v/v", "30 vol%", "30% (v/v)", "Cv=30%", "(Cv: 30%)", "30% by volume", "30% solids by volume", "30% vol."],
)
def test_solids_by_volume_are_not_taken_by_weight(share):
    duty = select(DUTY | {"fluid": f"tailings {share}", "solids_specific_gravity": 2.7}).duty
    assert duty.solids_vol_pct == pytest.approx(30)
    assert duty.density_kgm3 == pytest.approx(0.3 * 2700 + 0.7 * 1000, rel=0.01)


def test_sand_in_water_may_be_by_volume():
    assert select(DUTY | {"fluid": "river water, 2 vol% sand"}).duty.solids_vol_pct == pytest.approx(2)


@pytest.mark.parametrize(
    "fluid",
    [
        "tailings Cw=55%",
        "Cw 55% tailings",
        "tailings Cw 55% Cv 31%",
        "tailings 55% w/w (31% v/v)",
        "tailings 55%, high volume",
    ],
)
def test_solids_by_weight_stay_so_beside_other_words(fluid):
    duty = select(DUTY | {"fluid": fluid, "solids_specific_gravity": 2.7}).duty
    assert duty.density_kgm3 == pytest.approx(1 / (0.55 / 2700 + 0.45 / 1000), rel=0.01)
    assert read(fluid)["fluid"] == "tailings"


def test_cw_is_cooling_water_beside_a_solution():
    assert read("CW + 30% glycol")["fluid"].startswith("cooling water")


def test_water_is_named_once():
    assert read("Water + 30% MEG")["fluid"] == "water and ethylene glycol"
    assert read("Water + 30% MEG", service="Chilled water primary")["fluid"] == "glycol and water"


def test_each_liquid_of_a_mixture_keeps_its_whole_name():
    assert read("C3+ and C4+")["fluid"] == "C3 and heavier and C4 and heavier"


@pytest.mark.parametrize("fluid", ["ethanol 70% (v/v)", "water, 2% sand (v/v)", "tailings 30% volumetric"])
def test_the_words_for_by_volume_are_understood(fluid):
    decision = select(DUTY | {"fluid": fluid})
    assert not decision.provisional and "not understood" not in str(service_json(decision))


def test_sea_water_brine_is_saltier_than_the_sea():
    assert select(DUTY | {"fluid": "Seawater brine"}).duty.density_kgm3 > 1035


@pytest.mark.parametrize(
    ("service", "kind"),
    [
        ("Acid dosing to neutralisation", None),
        ("Effluent dosing pump", None),
        ("Acid to neutralisation", "drainage"),
    ],
)
def test_a_dosing_pump_is_not_of_the_kind_that_it_treats(service, kind):
    assert read("sulphuric acid 98%", service=service).get("service_kind") == kind


def test_a_record_of_the_first_release_knows_only_water(data):
    from selector.audit.opening import load_record

    then = load_record(data / "format-1" / "record.json").base()
    assert select(DUTY | {"fluid": "propane", "service": "Water sump"}, knowledge=then).inferred == ()
    assert select(
        DUTY | {"fluid": "Cooling water", "temperature": "80 degC"}, knowledge=then
    ).duty.density_kgm3 == pytest.approx(971.8, abs=0.1)


WORDS = [
    "water",
    "oil",
    "sulphur",
    "with",
    "5%",
    "no",
    "free",
    "50%",
    "0%",
    "900%",
    "ppm",
    "5",
    "#",
    "+",
    "/",
    "(",
    ")",
    "to",
    "in",
    "gas",
    "sour",
    "slurry",
    "VG",
    "46",
    "C3",
    "-",
    "caustic",
    "trace",
    "İ",
    "½",
    "x",
]


@given(
    st.lists(st.sampled_from(WORDS), max_size=7),
    st.lists(st.sampled_from(WORDS), max_size=5),
    st.sampled_from(["", " "]),
)
def test_any_words_give_a_decision_or_a_clear_error(fluid, service, gap):
    try:
        assert select(DUTY | {"fluid": gap.join(fluid), "service": " ".join(service)}).duty.density_kgm3 > 0
    except InvalidService as error:
        assert error.problems[0].field == "fluid"
