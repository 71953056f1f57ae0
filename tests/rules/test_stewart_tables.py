"""The figures here are typed from the text, not from the knowledge files."""

import pytest

from selector import select

GPM, FOOT, PSI = 6.30901964e-5, 0.3048, 6894.757

TABLE_2_4 = {
    "inline": (20, 1200, 15, 600),
    "end_suction": (35, 4000, 30, 700),
    "between_bearings": (100, 20000, 40, 900),
    "multistage": (200, 1500, 200, 4500),
    "barrel": (200, 1700, None, 9000),
    "vertical_can": (20, 2000, 55, 2000),
    "vertical_turbine": (100, 30000, 10, 1500),
    "submersible": (100, 30000, 10, 2000),
}
TABLE_2_5 = {
    "plunger": (300, 6000),
    "piston": (800, 1500),
    "diaphragm": (10, 1000),
    "gear": (150, 700),
    "progressive_cavity": (450, 200),
    "three_screw": (1000, 4500),
    "twin_screw": (8000, 4500),
}
FAMILIES = {
    "centrifugal": "inline end_suction api_overhung between_bearings multistage barrel vertical_multistage vertical_can"
    " vertical_turbine vertical_sump submersible high_speed self_priming sealless slurry non_clog mixed_flow"
    " axial_flow",
    "reciprocating": "plunger piston diaphragm piston_diaphragm metering air_diaphragm",
    "rotary": "gear progressive_cavity three_screw twin_screw lobe sliding_vane cam_and_piston peristaltic",
    "other": "regenerative_turbine jet archimedes_screw",
}
# Reciprocating, centrifugal, rotary.
TABLE_2_3 = {
    "emulsification": "fair poor good",
    "reliability": "fair good fair",
    "self_priming": "good poor good",
    "abrasives": "fair fair poor",
    "low_npsha": "poor good fair",
    "entrained_gas": "fair poor good",
    "viscous_stock": "fair poor good",
    "low_viscosity_stock": "good good poor",
    "energy_efficiency": "good fair fair",
    "installed_cost": "fair good good",
    "maintenance_cost": "poor good fair",
    "leakage": "fair good good",
}


def test_the_types_of_the_contract_each_have_a_whole_envelope(base):
    assert {family: sorted(base.members(family)) for family in FAMILIES} == {
        f: sorted(ids.split()) for f, ids in FAMILIES.items()
    }
    for pump in base.types.values():
        assert {"flow", "viscosity", "temperature", "solids", "gas"} <= pump.limits.keys(), pump.id


@pytest.mark.parametrize("name", TABLE_2_4)
def test_table_2_4(name, base):
    flow, head = base.types[name].limits["flow"], base.types[name].limits["head"]
    ends = (flow.low, GPM), (flow.high, GPM), (head.low, FOOT), (head.high, FOOT)
    assert [side["typical"].value / unit if side else None for side, unit in ends] == pytest.approx(TABLE_2_4[name])
    assert "Table 2.4" in flow.high["typical"].source


@pytest.mark.parametrize("name", TABLE_2_5)
def test_table_2_5_is_in_range_at_its_maxima_and_never_past_them(name):
    gpm, psi = TABLE_2_5[name]

    def objections(flow, pressure):
        """A poor score makes a type conditional too, but says nothing of its range."""
        candidate = select({"flow": flow, "differential_pressure": pressure, "viscosity": "100 cSt"}).candidate(name)
        return {finding.rule for finding in candidate.findings if finding.status != "suitable"} - {"ranking.outweighed"}

    assert objections(f"{gpm * 0.227125:.5g} m3/h", f"{psi * 0.0689476:.5g} bar") == set()
    assert f"limit.{name}.flow" in objections(f"{gpm * 1.002} gpm", f"{psi} psi")
    assert f"limit.{name}.pressure" in objections(f"{gpm} gpm", f"{psi * 1.002} psi")


def test_table_2_3(base):
    families = ("reciprocating", "centrifugal", "rotary")
    assert {
        name: " ".join(row.ratings[f] for f in families) for name, row in base.guide.items() if row.ratings
    } == TABLE_2_3


@pytest.mark.parametrize(
    ("flow", "viscosity", "status"),
    [
        ("4000 gpm", "220 cSt", "suitable"),
        ("4000 gpm", "221 cSt", "conditional"),
        ("4000 gpm", "660 cSt", "conditional"),
        ("4000 gpm", "661 cSt", "excluded"),
        # Two twin-screw pumps of 8,000 gpm carry this flow, so a centrifugal is not needed.
        ("12000 gpm", "661 cSt", "excluded"),
        # Six, the most in parallel, do not carry this one.
        ("50000 gpm", "1100 cSt", "conditional"),
        ("50000 gpm", "1101 cSt", "excluded"),
    ],
)
def test_viscosity_bands_of_a_centrifugal(flow, viscosity, status):
    assert (
        select({"flow": flow, "head": "200 ft", "viscosity": viscosity}).candidate("between_bearings").status == status
    )


def test_a_centrifugal_is_still_preferred_at_150_cst():
    assert select({"flow": "500 gpm", "head": "150 ft", "viscosity": "150 cSt"}).recommended.family == "centrifugal"


@pytest.mark.parametrize(("name", "viscosity"), [("plunger", 1760), ("gear", 1_320_000)])
def test_displacement_pumps_turn_conditional_with_viscosity(name, viscosity):
    service = {"flow": "20 gpm", "differential_pressure": "500 psi"}
    statuses = [select(service | {"viscosity": f"{viscosity * k} cSt"}).candidate(name).status for k in (1, 1.01)]
    assert statuses == ["suitable", "conditional"]


def test_running_under_a_minimum_costs_points_and_does_not_exclude():
    """The catalogue range starts at 3 m3/h, under the 35 gpm of Table 2.4."""
    candidate = select({"flow": "2.9 m3/h", "head": "50 ft"}).candidate("end_suction")
    assert candidate.status == "suitable"
    assert [finding.points < 0 for finding in candidate.findings if finding.rule == "limit.end_suction.flow"] == [True]
