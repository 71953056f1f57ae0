"""Services that are easy to get wrong. The answers are model-labelled from general practice."""

import pytest

from selector import select

OIL = {"specific_gravity": 0.85, "viscosity": "5 cP", "standard": "api"}


def decided(flow, head, **more):
    return select({"flow": f"{flow} m3/h", "differential_pressure" if "bar" in head else "head": head, **more})


def statuses(decision):
    return {candidate.type: candidate.status for candidate in decision.ranking}


@pytest.mark.parametrize(
    ("service", "never"),
    [
        ({"fluid": "hydrofluoric acid"}, {"self_priming", "air_diaphragm", "end_suction"}),
        ({"fluid": "chlorine"}, {"self_priming", "air_diaphragm", "end_suction"}),
        ({"specific_gravity": 0.65, "bubble_point": True, "standard": "api", "flammable": True}, {"end_suction"}),
        ({"specific_gravity": 1.83, "viscosity": "25 cP", "corrosive": True}, {"three_screw"}),
        ({"viscosity": "300 cP", "shear_sensitive": True}, {"gear", "three_screw"}),
        ({"specific_gravity": 0.5, "bubble_point": True, "self_priming": True}, {"self_priming"}),
    ],
)
def test_a_type_that_is_unfit_for_bids_is_not_suitable(service, never):
    found = statuses(decided(20, "30 m", **service))
    assert {name for name in never if found[name] == "suitable"} == set()


def test_no_suitable_type_has_a_negative_score():
    ranking = decided(85, "70 m", fluid="naphtha", bubble_point=True, standard="api", npsha="3 m").ranking
    assert all(candidate.score >= 0 for candidate in ranking if candidate.status == "suitable")


@pytest.mark.parametrize(
    ("flow", "head", "service", "right"),
    [
        (100, "1.2 m", {"fluid": "water"}, {"end_suction", "inline", "axial_flow", "mixed_flow"}),
        (
            2000,
            "35 m",
            {"suction_pressure": "180 barg", "temperature": "345 degC", "specific_gravity": 0.6},
            {"api_overhung", "between_bearings", "sealless"},
        ),
        (270, "3000 m", {"abrasive": True, "solids": "0.01 vol%"}, {"barrel"}),
        (60, "50 m", {"suction_pressure": "120 barg", "flammable": True}, {"api_overhung", "sealless"}),
        (
            6,
            "30 bar",
            {"viscosity": "30 cP", "specific_gravity": 0.87, "lubricating": True, "flammable": True},
            {"gear", "three_screw"},
        ),
        (3, "75 bar", {"fluid": "glycol"}, {"plunger"}),
        (50, "60 m", {"installation": "well", "suction_lift": "30 m"}, {"submersible", "vertical_turbine"}),
        (40, "15 m", {"fluid": "water", "service": "Heating circulator"}, {"inline"}),
    ],
)
def test_the_first_choice_is_the_usual_one(flow, head, service, right):
    assert decided(flow, head, **service).recommended.type in right


def test_more_npsha_does_not_raise_the_motor():
    motors = [decided(100, "120 m", npsha=f"{npsha} m", **OIL).recommended.sizing.motor_kw for npsha in (2.4, 2.6, 3.7)]
    assert max(motors) <= 75  # 28 kW goes into the liquid


def test_the_winner_does_not_go_back_and_forth_at_small_flows():
    winners = [decided(flow, "120 m", **OIL).recommended.type for flow in (0.5, 0.8, 1.2, 2, 3, 4, 5)]
    assert winners == sorted(winners, key=winners.index)


def test_pumps_that_are_sold_to_run_dry_are_not_excluded_for_it():
    dry = statuses(decided(30, "15 m", run_dry=True, viscosity="5 cP", lubricating=True))
    wet = statuses(decided(30, "15 m", run_dry=True, installation="sump"))
    assert "excluded" not in {dry["self_priming"], dry["sliding_vane"], wet["submersible"], wet["vertical_sump"]}


def test_thin_paper_stock_is_not_taken_for_rags():
    assert statuses(decided(300, "30 m", fluid="paper stock 3%"))["end_suction"] == "suitable"


def test_a_lobe_pump_goes_past_6_bar():
    assert statuses(decided(10, "10 bar", viscosity="2000 cP"))["lobe"] != "excluded"
