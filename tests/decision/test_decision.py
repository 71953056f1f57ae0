import dataclasses
import json
import os

import pytest

import selector
from selector import InvalidService, select
from selector.views.json_output import service_json

WATER = {"flow": "50 m3/h", "head": "40 m"}


def test_the_public_names():
    assert {"select", "screen", "Decision", "Service", "why", "InvalidService"} <= set(selector.__all__)
    assert all(getattr(selector, name) for name in selector.__all__)


def test_json_keeps_to_the_contract():
    service = json.loads(
        service_json(select({"tag": "P-1", "flow": "500 gpm", "head": "350 ft", "temperature": "212 degF"}))
    )
    assert {"tag": "P-1", "status": "ok", "errors": [], "warnings": []}.items() <= service.items()
    duty = {
        key: service["duty"][key] for key in ("flow_m3h", "head_m", "density_kgm3", "viscosity_cst", "temperature_c")
    }
    assert duty == pytest.approx(
        {"flow_m3h": 113.562, "head_m": 106.68, "density_kgm3": 1000, "viscosity_cst": 1, "temperature_c": 100},
        rel=1e-5,
    )
    assert service["duty"]["npsha_m"] is None
    first = service["ranking"][0]
    assert {"type", "family", "status", "score", "findings", "sizing"} <= first.keys()
    assert {"rule", "points", "text", "source"} <= first["findings"][0].keys()
    assert {"efficiency", "shaft_power_kw", "motor_kw"} <= first["sizing"].keys()
    assert [candidate["sizing"] is not None for candidate in service["ranking"]] == [True] * 3 + [False] * 32


def test_a_decision_is_immutable():
    with pytest.raises(dataclasses.FrozenInstanceError):
        select(WATER).status = "no_fit"


def test_unknown_is_not_no():
    unknown, stated = select(WATER), select(WATER | {"abrasive": "no"})
    assert "abrasive" in {name for entry in unknown.not_evaluated for name in entry.needs}
    assert "abrasive" not in {name for entry in stated.not_evaluated for name in entry.needs}
    assert {"viscosity", "temperature", "specific_gravity"} <= {text.split()[0] for text in unknown.assumptions}
    assert (unknown.duty.origins["viscosity"], unknown.duty.origins["npsha"]) == ("assumed", "unknown")


def test_the_chain_runs_from_fact_to_conclusion_to_finding():
    decision = select(WATER | {"temperature": "250 degC"})
    assert [(c.facts, c.fact) for c in decision.conclusions if c.fact in ("heavy_duty", "process_duty")] == [
        (("temperature",), "heavy_duty"),
        (("heavy_duty", "temperature"), "process_duty"),
    ]
    assert ("process_duty",) in [finding.facts for finding in decision.recommended.findings]


def test_when_nothing_fits_the_nearest_misses_are_named():
    decision = select({"flow": "5 m3/h", "differential_pressure": "1600 bar"})
    assert (decision.status, decision.recommended, decision.near_misses[0]) == ("no_fit", None, "plunger")


def test_units_go_in_parallel_only_where_one_pump_cannot_do_it():
    decision = select({"flow": "20000 gpm", "differential_pressure": "300 psi", "viscosity": "5000 cSt"})
    assert (decision.units_in_parallel, decision.recommended.type, decision.recommended.status) == (
        3,
        "twin_screw",
        "conditional",
    )
    assert decision.recommended.sizing.hydraulic_power_kw == pytest.approx(20000 / 3 * 300 / 1714 * 0.7457, rel=0.002)


def test_a_failed_npsh_check_changes_the_ranking():
    ample, starved = (select({"flow": "50 m3/h", "head": "60 m", "npsha": npsha}) for npsha in ("8 m", "0.5 m"))
    assert (ample.recommended.type, starved.recommended.type) == ("end_suction", "vertical_can")
    assert "suction.npsh-fails" in [
        f.rule for f in starved.candidate("end_suction").findings if f.status == "conditional"
    ]


def test_priorities_and_preferences_weigh():
    def points(**extra):
        return {f.rule: f.points for f in select(WATER | extra).candidate("plunger").findings}

    assert "guide.energy_efficiency" not in points()
    assert (
        0
        < points(priorities={"energy_efficiency": "important"})["guide.energy_efficiency"]
        < points(priorities="energy efficiency=critical")["guide.energy_efficiency"]
    )
    assert "guide.low_viscosity_stock" not in points(priorities={"low_viscosity_stock": "not important"})
    assert select(WATER | {"preferences": {"inline": 10}}).recommended.type == "inline"
    with pytest.raises(InvalidService, match="did you mean 'reliability'"):
        select(WATER | {"priorities": {"reliabilty": "critical"}})


def test_a_type_must_serve_every_case(examples):
    decision = selector.screen(examples / "hot-residue.yaml")[0]
    assert decision.recommended.type == "twin_screw"
    assert (decision.candidate("api_overhung").status, decision.candidate("api_overhung").governing_case) == (
        "conditional",
        "upset",
    )
    assert [(f.case, f.status) for f in decision.candidate("progressive_cavity").findings] == [("hot", "excluded")]
    assert decision.recommended.sizing.governing_case == "upset"


def test_the_top_level_counts_as_a_case_when_the_cases_replace_it():
    decision = select(WATER | {"viscosity": "5000 cP", "cases": [{"case": "warm", "viscosity": "20 cP"}]})
    assert [duty.case for duty in (decision.duty, *decision.other_cases)] == ["base", "warm"]
    assert decision.recommended.family == "rotary"


def test_the_engineer_has_the_last_word():
    decision = select(WATER | {"viscosity": "3000 cP", "chosen_type": "End suction", "chosen_reason": "Spare in stock"})
    assert (decision.recommended.family, decision.selected.type, decision.selected.status) == (
        "rotary",
        "end_suction",
        "excluded",
    )
    assert decision.selected.sizing.shaft_power_kw > decision.recommended.sizing.shaft_power_kw
    assert any("chosen type" in warning and "660 cSt" in warning for warning in decision.warnings)
    with pytest.raises(InvalidService, match="chosen_reason"):
        select(WATER | {"chosen_type": "gear"})


def test_every_process_gives_the_same_bytes(command, data):
    outputs = {
        command("select", data / "text-cases.csv", "--json", env=os.environ | {"PYTHONHASHSEED": seed}).stdout
        for seed in "123"
    }
    assert len(outputs) == 1
