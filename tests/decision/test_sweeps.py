"""What must hold along sweeps of flow, head, NPSHa and viscosity, for water, a hydrocarbon and a slurry."""

import random
import re
from itertools import groupby

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selector import select

LIQUIDS = {
    "water": {"fluid": "water"},
    "hydrocarbon": {"specific_gravity": 0.85, "viscosity": "5 cP", "flammable": True, "standard": "api"},
    "slurry": {"solids": "20 vol%", "abrasive": True, "particle_size": "0.2 mm", "viscosity": "3 cP"},
}
STAGED_OR_GEARED = {"multistage", "barrel", "high_speed", "vertical_multistage"}
SMALL_LOSS_KW = 20  # a small pump may give up this much to be of a simpler type
liquids = st.sampled_from(list(LIQUIDS))


def spread(low, high):
    return st.integers(int(low * 23), int(high * 23)).map(lambda step: 10 ** (step / 23))


def decided(liquid, flow, head, **more):
    return select({"flow": f"{flow} m3/h", "head": f"{head} m", **LIQUIDS[liquid], **more})


DRAWS = random.Random(1)
DUTIES = [(name, 10 ** DRAWS.uniform(0, 3.5), 10 ** DRAWS.uniform(0.9, 3)) for name in LIQUIDS for _ in range(15)]


@pytest.mark.parametrize(("liquid", "flow", "head"), [*DUTIES, ("hydrocarbon", 30, 182)])
def test_more_npsha_does_not_cost_power(liquid, flow, head):
    least = float("inf")
    for npsha in (1, 1.5, 2, 2.5, 3, 4, 6, 9, 15):
        decision = decided(liquid, flow, head, npsha=f"{npsha} m")
        if decision.recommended:
            power = decision.recommended.sizing.shaft_power_kw * decision.units_in_parallel
            assert power <= max(1.25 * least, least + SMALL_LOSS_KW), npsha
            least = min(least, power)


@pytest.mark.parametrize("liquid", LIQUIDS)
@pytest.mark.parametrize("head", [3, 12, 40, 120, 185, 400, 1200])
def test_a_winner_does_not_come_back_as_the_flow_rises(liquid, head):
    firsts = [decided(liquid, 10 ** (step / 6), head).recommended for step in range(-6, 27)]
    winners = [name for name, _ in groupby(first.type for first in firsts if first)]
    assert len(winners) == len(set(winners)), winners


@given(liquids, spread(-1, 4.5), spread(0, 1.15), spread(0, 3), spread(0, 1.2))
def test_no_staged_or_geared_pump_wins_at_low_head(liquid, flow, head, viscosity, npsha):
    more = {} if liquid == "water" else {"viscosity": f"{viscosity} cP"}
    first = decided(liquid, flow, head, npsha=f"{npsha} m", **more).recommended
    assert not first or first.type not in STAGED_OR_GEARED


@settings(max_examples=200)
@given(liquids, spread(-1, 4.5), spread(0, 3.5), spread(0, 4), spread(0, 1.2))
def test_the_first_choice_can_be_built_and_its_words_fit_the_input(liquid, flow, head, viscosity, npsha):
    more = {} if liquid == "water" else {"viscosity": f"{viscosity} cP"}
    decision = decided(liquid, flow, head, npsha=f"{npsha} m", **more)
    if not (first := decision.recommended):
        return
    sizing = first.sizing
    assert "construction.cannot-be-built" not in {finding.rule for finding in first.findings}
    if sizing.impeller_diameter_mm:
        disc = 3.1416 / 4 * (sizing.impeller_diameter_mm / 1000) ** 2
        assert flow / decision.units_in_parallel / 3600 / disc < 6.5  # m/s through the whole disc
        assert 50 <= sizing.impeller_diameter_mm <= 4000
    if sizing.bore_mm:
        assert sizing.bore_mm <= 1.3 * sizing.stroke_mm or sizing.bore_mm < 150
    words = " ".join(finding.text for finding in (*first.findings, *decision.conclusions)).lower()
    if liquid == "slurry":
        assert not re.search(r"\b(is|a|the) clean\b", words)
    else:
        assert not re.search(r"\b(the|these) solids\b|is abrasive", words)
    if liquid != "hydrocarbon":
        assert "is flammable" not in words
    if "would cavitate" in words:
        assert sizing.npshr_m > npsha * 0.9
