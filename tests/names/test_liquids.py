"""Every liquid's figures: against an outside one where it cites a source, and for sense over its whole range."""

from itertools import pairwise
from pathlib import Path

import pytest

from selector import select
from selector.names.properties import range_of, state_of
from selector.reading.documents import parse_yaml
from selector.units.parsing import parse_any

REFERENCES = [
    entry
    for path in sorted(Path(__file__).with_name("references").glob("*.yaml"))
    for entry in parse_yaml(path.read_text("utf-8"), path.name)[0]
]
TOLERANCES = {"density": 0.02, "viscosity": 0.25, "vapor_pressure": 0.1}


@pytest.mark.parametrize("entry", REFERENCES, ids=[f"{e['fluid']} at {e['temperature']}" for e in REFERENCES])
def test_against_an_outside_figure(entry, base):
    decision = select({"flow": "20 m3/h", "head": "30 m", "fluid": entry["fluid"], "temperature": entry["temperature"]})
    duty = decision.duty
    assert decision.inferred[0].value == base.lexicon.liquids[entry["liquid"]].name
    for name in TOLERANCES.keys() & entry.keys():
        expected = parse_any(entry[name])
        found = {
            "density": duty.density_kgm3,
            "kinematic_viscosity": duty.viscosity_cst * 1e-6,
            "dynamic_viscosity": duty.viscosity_cst * 1e-6 * duty.density_kgm3,
            "pressure": (duty.vapor_pressure_bara or 0) * 1e5,
        }[expected.kind]
        assert found == pytest.approx(expected.value, rel=TOLERANCES[name]), name


def test_a_liquid_without_an_outside_figure_is_marked_as_judgement(base):
    checked = {entry["liquid"] for entry in REFERENCES}
    unchecked = {name: base.lexicon.sources["liquids", name] for name in base.lexicon.liquids.keys() - checked}
    assert {name: source for name, source in unchecked.items() if not source.startswith("judgement")} == {}


def test_every_liquid_is_lighter_and_more_volatile_when_warmer(base):
    for liquid in base.lexicon.liquids.values():
        if liquid.group == "gas":
            continue
        low, high = range_of(liquid)
        for grade in [None, *(grade.at for grade in liquid.grades)]:
            states = [state_of(liquid, grade, low + share * (high - low)) for share in (0, 0.3, 0.6, 1)]
            assert all(20 < state.density < 14000 and 1e-6 < state.viscosity < 1e7 for state in states), liquid.id
            for cold, warm in pairwise(states):
                assert warm.density <= cold.density * 1.002, liquid.id  # water is densest at 4 °C
                assert (warm.vapor_pressure or 0) >= (cold.vapor_pressure or 0), liquid.id


def test_every_liquid_gives_a_decision_from_its_name_alone(base):
    for liquid in base.lexicon.liquids.values():
        decision = select(
            {"flow": "20 m3/h", "head": "30 m", "fluid": liquid.name, "vacuum_duty": liquid.group == "gas"}
        )
        assert not decision.provisional, liquid.id
